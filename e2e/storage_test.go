//go:build !js

package e2e

import (
	"encoding/json"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/storage"

	"plimsoll/internal/browser"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/ui/state/saved"
)

// Scripts that make the browser's stores misbehave.
const (
	fillLocal = `for (let size = 1 << 22, n = 0; size >= 1 && location.protocol === "file:"; )
		try { localStorage.setItem("filler" + n++, "x".repeat(size)) } catch { size >>= 1 };`
	denyLocal = `Object.defineProperty(window, "localStorage", {get() { throw new DOMException("", "SecurityError") }});`

	denyDatabase = `IDBFactory.prototype.open = () => { throw new DOMException("", "SecurityError") };`
	fillDatabase = `{ const put = IDBObjectStore.prototype.put; window.full = true;
		IDBObjectStore.prototype.put = function (...what) {
			if (window.full) throw new DOMException("", "QuotaExceededError");
			return put.apply(this, what);
		} }`
	// stallDatabase loses every write without a word, as a page that is closed too soon does.
	stallDatabase = `IDBTransaction.prototype.commit = function () { this.onabort = null; this.abort() };`
)

// inDatabase is a script for what IndexedDB holds, by key.
const inDatabase = `new Promise(done => indexedDB.open("plimsoll").onsuccess = ({target: {result: db}}) => {
	const store = db.transaction("entries").objectStore("entries"), keys = store.getAllKeys(), texts = store.getAll();
	texts.onsuccess = () => done(Object.fromEntries(
		keys.result.map(([key], i) => [key, texts.result[i]]).filter(([, text]) => text !== null)));
})`

// waitUntilStored gives the length of a key's text, once the database has it.
func waitUntilStored(p *browser.Page, key string) int {
	p.Wait(inDatabase+`.then(all => %s in all)`, key)
	return browser.Eval[int](p, inDatabase+`.then(all => all[%s].length)`, key)
}

func readFixture(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(reference.Root(), path))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func writeTemp(t *testing.T, value any) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "file.json")
	data, err := json.Marshal(value)
	if err == nil {
		err = os.WriteFile(path, data, 0o600)
	}
	if err != nil {
		t.Fatal(err)
	}
	return path
}

// released is all that the released versions' fixtures hold.
func released(t *testing.T) saved.Entries {
	t.Helper()
	all := saved.Entries{}
	for _, path := range []string{
		"ui/testdata/storage-1.json", "ui/testdata/storage-2.json",
		"internal/ui/screens/library/testdata/storage-1.json",
		"internal/ui/screens/lessons/testdata/storage-1.json",
		"internal/ui/screens/setup/testdata/setup-1.json",
	} {
		if err := json.Unmarshal(readFixture(t, path), &all); err != nil {
			t.Fatal(err)
		}
	}
	all["incline/draft"] = string(readFixture(t, "internal/ui/screens/incline/testdata/draft-1.json"))
	return all
}

// olderCopy is a page on disk that stores as the first release did.
func olderCopy(t *testing.T) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "older.html")
	if err := os.WriteFile(path, []byte("<!doctype html><title>Older</title>"), 0o600); err != nil {
		t.Fatal(err)
	}
	return browser.FileURL(path)
}

func storeAsOlderCopy(p *browser.Page, entries saved.Entries) {
	browser.Eval[bool](p, `Object.entries(%s).forEach(([key, text]) => localStorage["plimsoll/" + key] = text), true`,
		entries)
}

func TestWhatTheReleaseStoredMovesToTheDatabaseWhole(t *testing.T) {
	old := released(t)
	older := browser.Open(t, olderCopy(t))
	storeAsOlderCopy(older, old)

	// The first visit ends before the database has anything.
	p := older.NewTab(browser.App(t, "vessel=tug"), browser.Before(stallDatabase))
	p.WaitText("#vessel-picker", "Pontoon")
	p.Close()
	older.Wait(`Object.keys(%s).every(key => localStorage["plimsoll/" + key])`, old)

	p = older.NewTab(browser.App(t, "vessel=tug"))
	moved := maps.Clone(old)
	maps.DeleteFunc(moved, func(key, _ string) bool {
		return strings.HasPrefix(key, "autosave") || key == "settings" || key == "replaced/kestrel"
	})
	older.Wait(`Object.keys(%s).every(key => !localStorage["plimsoll/" + key])`, moved)
	if got := browser.Eval[saved.Entries](p, inDatabase); !maps.Equal(got, moved) {
		t.Errorf("the database has %q, not %q", got.Keys(), moved.Keys())
	}

	p.Go(browser.App(t, "vessel=pontoon"))
	p.Wait(`document.documentElement.lang === "zh" && document.documentElement.dataset.theme === "night"`)
	p.TapText("#notices button", "显示另一份")
	p.WaitText(`[data-result="draughtMid"]`, "0.600")
	p.Route("vessel=barge&view=conditions")
	p.WaitText("#library-unsaved", "Ballasted")
	p.Wait(`document.querySelector("main").innerHTML.includes("Kept 压载")`)
	p.Route("view=incline")
	p.Wait(`document.querySelector('main input[value="Half done"]') && document.querySelector('input[value="4,999"]')`)
	p.Route("view=setup&step=lightship")
	p.Wait(`document.querySelector('[data-arg="lightship.mass"]').value.startsWith("5248")`)
	if strings.Contains(browser.Eval[string](p, `notices.textContent`), "无法") {
		t.Errorf("something was not read: %s", p.Text("#notices"))
	}
}

func TestWhatAnOlderCopyStoresLaterIsNeitherLostNorUsedUnasked(t *testing.T) {
	p := browser.Open(t, browser.App(t, ""))
	openTestFile(p, "kestrel-vcg-2.0.json")
	p.WaitText("#vessel-picker", "MV Kestrel")
	openTestFile(p, "kestrel-deck-cargo.json")
	p.WaitText(shownGM, "0.777")
	waitUntilStored(p, "vessel/kestrel")

	other, err := files.ReadVessel(t.Context(), readFixture(t, "ui/testdata/kestrel-vcg-2.8.json"))
	if err != nil {
		t.Fatal(err)
	}
	text, _ := saved.VesselText(other)
	older := p.NewTab(olderCopy(t))
	storeAsOlderCopy(older, saved.Entries{"vessel/kestrel": text, "vessel/pontoon": released(t)["vessel/pontoon"]})
	older.Close()
	p.WaitText("#notices", "An older copy of Plimsoll has stored something")
	for range 2 {
		p.Reload()
		p.WaitText("#notices", "two versions of: the vessel MV Kestrel")
	}
	p.WaitText("#vessel-picker", "Pontoon")
	p.WaitText(shownGM, "0.777")
	p.TapText("#notices button", "Choose")
	p.WaitText("#set-aside", "perhaps from an older copy")
	p.TapText("#set-aside button", "Use this version")
	p.Go(browser.App(t, "vessel=kestrel"))
	p.WaitText(shownGM, "0.350")
	if p.Has(".notice.grave") {
		t.Errorf("it still says: %s", p.Text(".notice.grave"))
	}
}

// finelySounded is the pontoon with a tank table whose last digits are noise, so that she does not pack small.
func finelySounded(t *testing.T) *model.Vessel {
	t.Helper()
	vessel, err := files.ReadVessel(t.Context(), readFixture(t, "ui/testdata/pontoon.json"))
	if err != nil {
		t.Fatal(err)
	}
	const rows = 110_000
	random, tank := rand.New(rand.NewPCG(1, 2)), &vessel.Spaces[0]
	about := func(value float64) float64 { return value * (1 + 1e-6*random.Float64()) }
	tank.Shape = nil
	for i := range rows + 1 {
		depth := 2 * float64(i) / rows
		tank.Table = append(tank.Table, model.CapacityRow{
			Sounding: about(depth), Volume: about(40 * depth),
			LCG: about(10), TCG: about(1) - 1, VCG: about(depth / 2), Inertia: about(10 * 64.0 / 12),
		})
	}
	return vessel
}

func TestAVesselAndALoadingOverFiveMegabytesAreKept(t *testing.T) {
	const localLimit, tank = 5 << 20, `[data-space="T"][data-field="mass"]`
	p := browser.Open(t, browser.App(t, "vessel=barge"))
	p.Upload(menuFileInput, writeTemp(t, finelySounded(t)))
	p.WaitText("#vessel-picker", "Pontoon")
	p.Upload(menuFileInput, writeTemp(t, model.Condition{
		Format: model.ConditionFormat, Vessel: "pontoon", Name: "Long", WaterDensity: 1,
		Note: strings.Repeat("Stow. ", 1<<20),
	}))
	for _, key := range []string{"vessel/pontoon", "autosave/pontoon"} {
		if size := waitUntilStored(p, key); size <= localLimit {
			t.Errorf("%s has only %d bytes", key, size)
		}
	}
	browser.Eval[bool](p, stallDatabase+"true")
	p.Choose(tank, "42")
	p.Reload()
	p.WaitText(displacement, "142.0")
	p.WaitText("#condition-picker", "Long")
}

func TestWhatIsTypedJustBeforeTheTabClosesNeedsNoTransaction(t *testing.T) {
	const displacementField = `[data-action="figure"][data-arg="displacement"]`
	p := browser.Open(t, browser.App(t, "vessel=barge&view=conditions"), browser.Before(stallDatabase))
	p.Type(`[data-action="name"]`, "Departure")
	p.Tap(`[data-action="save"]`)
	p.Route("view=incline")
	p.Tap(`[data-action="example"]`)
	p.Type(displacementField, "4999")
	p.Close()

	p = p.NewTab(browser.App(t, "vessel=barge&view=incline"))
	waitForValue(p, displacementField, "4999.00")
	p.Wait(inDatabase + `.then(all => Object.values(all).some(text => text.includes('"Departure"')))`)
	p.Wait(`!Object.keys(localStorage).some(name => name.startsWith("plimsoll-journal/"))`)
}

func TestEitherStoreAloneKeepsTheWorkAndTheTabsInStep(t *testing.T) {
	for name, script := range map[string]string{
		"local storage full": fillLocal, "local storage denied": denyLocal, "database denied": denyDatabase,
	} {
		t.Run(name, func(t *testing.T) {
			p := browser.Open(t, browser.App(t, "vessel=barge"), browser.Before(script))
			idle := p.NewTab(browser.App(t, "vessel=barge"), browser.Before(script))
			p.Choose(bargeTank, "2.75")
			idle.WaitText(displacement, "1754.0")
			openTestFile(p, "pontoon.json")
			idle.WaitText("#vessel-picker", "Pontoon")
			idle.Close()
			p.Go(browser.App(t, "vessel=barge"))
			p.WaitText(displacement, "1754.0")
			p.WaitText("#vessel-picker", "Pontoon")
			if p.Has(".notice.grave") {
				t.Errorf("it complains: %s", p.Text(".notice.grave"))
			}
		})
	}
}

func TestADatabaseThatIsRefusedAfterUseIsMissed(t *testing.T) {
	p := browser.Open(t, browser.App(t, ""))
	openTestFile(p, "pontoon.json")
	p.Wait(`localStorage["plimsoll-database"]`)
	p = p.NewTab(browser.App(t, ""), browser.Before(denyDatabase))
	p.WaitText("#notices", "has not given access to your vessels")
}

func TestAWriteThatFailsLateIsToldOfUntilItIsMade(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=barge"), browser.Before(fillLocal+fillDatabase))
	p.Type(bargeTank, "2.75")
	p.WaitText("#notices", "is full")
	p.WaitText("#header", "Not saved")
	p.Screenshot("storage-refused-late")
	const asksFirst = `!dispatchEvent(new Event("beforeunload", {cancelable: true}))`
	p.Wait(asksFirst)
	entries := readBackup(t, p.Download(func() { p.TapText("#notices button", "Back up everything") }))
	if text := entries["autosave/barge"]; !strings.Contains(text, "2.75") {
		t.Errorf("the backup has %s", text)
	}
	expectSavedTonnes(t, p.Download(func() { p.TapText("#header button", "Not saved") }), "2.75")

	browser.Eval[bool](p, `window.full = false`)
	p.Type(bargeTank, "48.75")
	// Any event tries again, but not at once.
	p.Wait(`(dispatchEvent(new Event("hashchange")), !header.textContent.includes("Not saved") && !` + asksFirst + `)`)
	p.Reload()
	p.WaitText(displacement, "1800.0")
}

func TestAVesselThatIsOverTheBrowsersOwnQuotaIsToldOf(t *testing.T) {
	site := serveSite(t).URL
	p := browser.Open(t, "about:blank")
	oneByte := storage.OverrideQuotaForOriginParams{Origin: site, QuotaSize: new(1.0)}
	browser.Call(p, storage.OverrideQuotaForOrigin, oneByte)
	p.Go(site + "/app/#vessel=barge")
	browser.Eval[bool](p, strings.Replace(fillLocal, "file:", "http:", 1)+"true")
	openTestFile(p, "pontoon.json")
	p.WaitText("#notices", "not kept on this device: the browser's storage is full")
	p.WaitText("#header", "Not saved")
}

func TestAVesselIsKeptAgainAfterTheSitesDataIsCleared(t *testing.T) {
	site := serveSite(t).URL
	p := browser.Open(t, site+"/app/#vessel=barge")
	openTestFile(p, "pontoon.json")
	waitUntilStored(p, "vessel/pontoon")
	browser.Call(p, storage.ClearDataForOrigin, storage.ClearDataForOriginParams{Origin: site, StorageTypes: "indexeddb"})
	p.Wait(`plimsollBridge.database.get("vessel/pontoon") === null`)
	openTestFile(p, "pontoon.json")
	waitUntilStored(p, "vessel/pontoon")
}

func readBackup(t *testing.T, path string) saved.Entries {
	t.Helper()
	data, _ := os.ReadFile(path)
	entries, _, err := saved.ReadBackup(data)
	if err != nil {
		t.Fatal(err)
	}
	return entries
}

func TestOneTapBacksUpAndOneRestoresOnAnotherDevice(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=barge"))
	p.Type(bargeTank, "2.75")
	openTestFile(p, "kestrel-vcg-2.8.json")
	p.WaitText("#vessel-picker", "MV Kestrel")
	p.Tap("#menu-button")
	p.Screenshot("backup-menu")
	file := p.Download(func() { p.TapText("#menu button", "Back up everything") })

	p = browser.Open(t, browser.App(t, "vessel=barge"))
	p.Type(bargeTank, "48.75")
	p.Upload(`#menu [data-action="backup-restore"]`, file)
	p.WaitText("#notices", "It took the place of")
	p.CheckAccess()
	p.Screenshot("backup-restored")
	p.Set(browser.Phone, browser.Night)
	p.Screenshot("backup-restored-phone")
	p.Set(browser.Landscape)
	p.Go(browser.App(t, "vessel=barge"))
	p.WaitText(displacement, "1754.0")
	p.WaitText("#vessel-picker", "MV Kestrel")
	p.Route("vessel=barge&view=backup")
	p.TapText("#set-aside button", "Use this version")
	p.Route("vessel=barge")
	p.WaitText(displacement, "1800.0")
}

func TestSafariIsToldToInstallAndWorkBringsAReminder(t *testing.T) {
	const safari = `Object.defineProperty(navigator, "vendor", {value: "Apple Computer, Inc."});`
	daysLater := func(days int) string {
		return fmt.Sprintf(`{ const time = Date.prototype.getTime;
			Date.prototype.getTime = function () { return time.call(this) + %d * 864e5 } }`, days)
	}
	p := browser.Open(t, browser.App(t, "vessel=barge"), browser.Before(safari))
	p.TapText("#notices button", "How")
	p.WaitText("main", "Add to Home Screen")
	p.CheckAccess()
	p.Screenshot("backup-safari")

	const installed = safari + `navigator.standalone = true;`
	p = browser.Open(t, browser.App(t, "vessel=barge"), browser.Before(installed))
	p.Type(bargeTank, "2.75")
	p.Reload()
	p.Wait(`localStorage["plimsoll/reminders"]`)
	p = p.NewTab(browser.App(t, "vessel=barge"), browser.Before(installed+daysLater(2)))
	p.WaitText("#notices", "A backup keeps it safe")
	p.Screenshot("backup-reminder")
	if text := p.Text("#notices"); strings.Contains(text, "Safari") {
		t.Errorf("the installed app says: %s", text)
	}
}
