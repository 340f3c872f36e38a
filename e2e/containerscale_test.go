//go:build !js

package e2e

import (
	"os"
	"slices"
	"testing"

	"plimsoll/internal/browser"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

func TestBoxesOutliveAReloadAndTheProgramsDeath(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=feeder"), browser.ExpectErrors)
	p.Type(tankTyping("WT3S").Field, "100")
	p.WaitText(displacement, "18305.7")
	p.Reload()
	p.WaitText(displacement, "18305.7")
	browser.Eval[bool](p, `plimsollBridge.paint = () => { throw new Error("broken") }, location.hash += "&view=vessel", true`)
	p.WaitText("#stopped", "Plimsoll has stopped")
	data, err := os.ReadFile(p.Download(func() { p.Tap("#rescue") }))
	if err != nil {
		t.Fatal(err)
	}
	if rescued, err := files.ReadCondition(data); err != nil || len(rescued.Containers) != 536 {
		t.Errorf("%d boxes were rescued: %v", len(rescued.Containers), err)
	}
}

func tankTyping(tank string) typing {
	return typing{Field: `[data-space="` + tank + `"][data-field="mass"]`, Shown: displacement, From: 10, Count: 15, Pause: 60}
}

// keystrokes types in two pages by turns, so that a busy machine slows both alike, and gives each one's median.
func keystrokes(pages [2]*browser.Page, tanks [2]string) (first, second float64) {
	var spent [2]times
	for range 6 {
		for i, p := range pages {
			spent[i] = append(spent[i], tankTyping(tanks[i]).run(p)...)
		}
	}
	slices.Sort(spent[0])
	slices.Sort(spent[1])
	return spent[0].median(), spent[1].median()
}

func costsWithBoxes(b *testing.B, address string, boxes int) map[string]float64 {
	b.Helper()
	const opener = `#menu input[type="file"]`
	vessel, condition := fleettest.LargeContainerShip(b, boxes)
	vesselFile, conditionFile := tempJSON(b, files.WriteVessel, vessel), tempJSON(b, files.WriteCondition, condition)
	p := browser.Open(b, address+"/#vessel=barge", watchMemory)
	defer p.Close()
	costs := map[string]float64{"open-ms": millisecondsOf(func() {
		p.Upload(opener, vesselFile)
		p.Wait(`document.querySelector('[data-space="T0"]')`)
		p.Upload(opener, conditionFile)
		p.WaitText("header", condition.Name)
	})}
	bulk := browser.Open(b, address+"/#vessel=bulk-carrier")
	defer bulk.Close()
	own, usual := keystrokes([2]*browser.Page{p, bulk}, [2]string{"T0", "DB3S"})
	costs["keystroke-of-bulk-carrier"], costs["MB"] = own/usual, megabytes(p)
	costs["reload-ms"] = millisecondsOf(func() {
		p.Reload()
		p.WaitText("header", condition.Name)
	})
	return costs
}

// BenchmarkContainers gives each cost with 10,000 boxes, and how many times that of 2,500 it is.
func BenchmarkContainers(b *testing.B) {
	address := serveTimed(b)
	few, many := costsWithBoxes(b, address, 2500), costsWithBoxes(b, address, 10_000)
	b.ReportMetric(0, "ns/op")
	for unit, cost := range many {
		b.ReportMetric(cost, unit)
		b.ReportMetric(cost/few[unit], unit+"-growth")
	}
}
