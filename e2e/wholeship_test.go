//go:build !js

package e2e

import (
	"strings"
	"testing"

	"plimsoll/internal/browser"
	"plimsoll/internal/expect"
)

// fill enters addresses and figures in turn, under one address.
func (s setUp) fill(address, text string) {
	for pairs := strings.Fields(text); len(pairs) > 0; pairs = pairs[2:] {
		s.Type(`[data-action="set"][data-arg="`+address+"/"+pairs[0]+`"]`, pairs[1])
	}
}

func (s setUp) waitForTick(step string) {
	s.Wait(`document.querySelector(%s)`, `.setup-steps [data-arg="`+step+`"][data-state="done"]`)
}

// The box is 80 by 16 by 12 m. Her lightship is even, so only her cargo bends her.
func TestAShipWithStrengthAndDamageCasesWithoutJSON(t *testing.T) {
	s := beginTheBox(t, browser.Offline)
	s.step("hull")
	s.Upload(hullFileInput, spreadsheet(t, "box.obj", []byte(
		"v 0 -8 0\nv 80 -8 0\nv 80 8 0\nv 0 8 0\nv 0 -8 12\nv 80 -8 12\nv 80 8 12\nv 0 8 12\n"+
			"f 4 3 2 1\nf 5 6 7 8\nf 1 2 6 5\nf 2 3 7 6\nf 3 4 8 7\nf 4 1 5 8\n")))
	s.waitForTick("hull")

	s.step("spaces")
	s.Choose(`[data-arg="box.kind"]`, "void")
	s.figures("box.port -8 box.starboard 8 box.bottom 0 box.top 12")
	for _, space := range [][3]string{{"Aft", "5", "30"}, {"Middle", "30", "50"}, {"Fore", "50", "75"}} {
		s.Type(`[data-arg="box.name"]`, space[0])
		s.figures("box.aft " + space[1] + " box.fwd " + space[2])
		s.Tap(`[data-action="add"]`)
	}

	s.step("strength")
	s.paste(`[data-table="strength-limits"] [data-paste]`, "x from AP (m)\tShear + (t)\tShear − (t)\tHogging (t·m)\tSagging (t·m)\n"+
		"0\t2000\t2000\t15000\t10000\n25\t2000\t2000\t25000\t20000\n55\t2000\t2000\t25000\t20000\n80\t2000\t2000\t15000\t10000\n")
	s.WaitText(`[data-table="strength-limits"]`, "4 rows")
	s.fill("lightship.distribution/0", "aft 0 fwd 80 mass 5248")
	s.waitForTick("strength")
	s.CheckAccess()

	s.step("damage")
	s.paste(`[data-table="damage-cases"] [data-paste]`, "Case\tSpaces\nAll three\tAft + Middle + Fore\n")
	s.waitForTick("damage")
	s.Tap(`[data-action="new-case"]`)
	s.Tap(`[data-action="hole"][data-arg="middle"]`)
	s.fill("damageCases/1/damage/0", "permeability 0.95")
	s.CheckAccess()

	const cargo = "Item\tTonnes\tLCG from AP\tVCG\tAft end\tFwd end\nSteel\t1312\t40\t5\t30\t50\n"
	s.step("tests")
	s.paste("#setup-new-test [data-paste]", cargo)
	s.WaitText(".setup-outcome", "cannot be checked")
	s.Type(`[data-arg$="expected/draughtMid"]`, "5.3")
	s.WaitText(".trial-differences", "the booklet has 5.300 m, and her data gives 5.000 m")
	s.CheckAccess()
	s.Type(`[data-arg$="expected/draughtMid"]`, "5")
	s.waitForTick("tests")
	s.Tap("#setup-next")
	s.Tap(`[data-action="use-vessel"]`)

	s.Route("view=import")
	s.paste("main [data-paste]", cargo)
	s.Tap(`[data-action="apply"]`)
	// A load W of length l amidships gives a shear of W·(L − l)/2L and a sag of W·(L − l)/8: 492 t and 9840 t·m.
	s.WaitText(`[data-result="shear"]`, "25")
	s.WaitText(`[data-result="bending"]`, "50")
	s.Wait(`document.querySelector('[data-result="status"][data-status="pass"]')`)
	s.Type(`[data-weight="0"][data-field="mass"]`, "2700") // 20,250 t·m
	s.WaitText(`[data-result="bending"]`, "102")
	s.Wait(`document.querySelector('[data-result="status"][data-status="fail"]')`)
	s.Type(`[data-weight="0"][data-field="mass"]`, "1312")

	// With all three open, 13.5 m of her is left to bear 6560 t, and can bear 2657 t.
	s.Route("view=damage")
	s.TapText("main .tabs button", "Stored cases")
	s.WaitText(".damage-cases tbody tr:first-child", "All three")
	s.WaitText(".damage-cases tbody tr:first-child:has(.verdict.fail)", "She sinks")
	s.WaitText(".damage-cases tbody tr:last-child:has(.verdict.pass)", "Case 2")
	s.TapText(".damage-cases button", "Case 2")
	s.Route("")
	expect.Near(t, "damaged draught", s.Number(`[data-result="draughtAft"]`), 5*80/(80-0.95*20), 0.006)
}
