package baplie_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/baplie"
	"plimsoll/internal/shipdata/files"
)

type box = model.Container

const second, third = "D:95B:UN:SMDG22", "D:13B:UN:SMDG31"

// message wraps some segments, and counts them.
func message(version, function, body string) string {
	return fmt.Sprintf("UNH+1+BAPLIE:%s'BGM++1+%s'TDT+20+7E++++++ABCD:103::OCEAN ONE'%sUNT+%d+1'",
		version, function, body, strings.Count(body, "'")+4)
}

func read(t testing.TB, text string) baplie.Plan {
	t.Helper()
	plan, err := baplie.Read(t.Context(), []byte(text), nil)
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

func readsBack(t testing.TB, boxes []box) {
	t.Helper()
	condition := model.Condition{Containers: boxes,
		Voyage: &model.Voyage{Number: "7+E", From: "NLRTM", To: "St John's"}}
	again := read(t, string(baplie.Write(&model.Vessel{Name: "O'Neil: 5+5?"}, condition, time.Unix(1e9, 0))))
	was, _ := json.Marshal(boxes)
	is, _ := json.Marshal(again.Containers)
	if string(was) != string(is) {
		t.Error(cmp.Diff(boxes, again.Containers))
	}
	if again.Ship != "O'NEIL: 5+5?" || again.Voyage != *condition.Voyage || again.Version != "2.2" ||
		strings.Contains(fmt.Sprint(again.Notes), "segments") {
		t.Error(again.Ship, again.Voyage, again.Version, again.Notes)
	}
}

type totals struct {
	Units, DeckUnits, Empty, WithVgm, WithTemperature, WithDangerousGoods, DgsSegments, WithDim, ZeroMass int
	Tonnes, DeckTonnes, HeaviestKg                                                                        float64
	SizeTypes                                                                                             map[string]int
	TonnesByDischargePort                                                                                 map[string]float64
}

func totalsOf(boxes []box) totals {
	sum := totals{Units: len(boxes), SizeTypes: map[string]int{}, TonnesByDischargePort: map[string]float64{}}
	for _, b := range boxes {
		for count, has := range map[*int]bool{
			&sum.DeckUnits: b.Tier >= 80, &sum.Empty: b.Empty, &sum.WithVgm: b.Verified,
			&sum.WithDim:         b.Oversize != nil,
			&sum.WithTemperature: b.Temperature != nil, &sum.WithDangerousGoods: b.DangerousGoods != nil,
			&sum.ZeroMass: b.Mass == 0,
		} {
			if has {
				*count++
			}
		}
		if sum.Tonnes += b.Mass; b.Tier >= 80 {
			sum.DeckTonnes += b.Mass
		}
		sum.HeaviestKg, sum.DgsSegments = max(sum.HeaviestKg, 1000*b.Mass), sum.DgsSegments+len(b.DangerousGoods)
		sum.SizeTypes[b.Type]++
		sum.TonnesByDischargePort[b.DischargePort] += b.Mass
	}
	return sum
}

func TestTheRealPlans(t *testing.T) {
	var expected map[string]totals
	if err := json.Unmarshal(reference.Read(t, "containers/expected.json"), &expected); err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]struct{ ship, version, notes string }{
		"smdg15-large.edi":   {"ESTELLE MAERSK", "1.5", "[]"},
		"smdg20-empties.edi": {"MARUBA ENTERPRISE", "2.0", "[]"},
		"smdg22-reefers.edi": {"DEL MONTE ROSE", "2.2", "[]"},
		"smdg22-mixed.edi":   {"X-PRESS EUPHRATES", "2.2", "6020 segments, but it has 6024"},
	} {
		plan := read(t, string(reference.Read(t, "containers/"+name)))
		if diff := cmp.Diff(expected[name], totalsOf(plan.Containers), cmpopts.EquateApprox(0, 1e-6)); diff != "" {
			t.Error(name, diff)
		}
		if plan.Ship != want.ship || plan.Version != want.version ||
			!strings.Contains(fmt.Sprint(plan.Notes), want.notes) {
			t.Error(name, plan.Ship, plan.Version, plan.Notes)
		}
		readsBack(t, plan.Containers)
	}
}

func TestTraps(t *testing.T) {
	const at, eqd = "LOC+147+0020482::5'", "EQD+CN+CSQU 3054383+42G1+++5'"
	usual := func(mass float64, change func(*box)) []box {
		b := box{Bay: 2, Row: 4, Tier: 82, ID: "CSQU3054383", Type: "42G1", Mass: mass}
		if change != nil {
			change(&b)
		}
		return []box{b}
	}
	verified := func(b *box) { b.Verified = true }
	nowhere := func(b *box) { b.Bay, b.Row, b.Tier = 0, 0, 0 }
	for name, c := range map[string]struct {
		version, body string
		want          []box
		note          string
	}{
		"VGM before WT": {second, at + "MEA+VGM++KGM:20500'MEA+WT++KGM:20000'" + eqd, usual(20.5, verified), ""},
		"VGM far off":   {second, at + "MEA+WT++KGM:29000'MEA+VGM++KGM:9000'" + eqd, usual(9, verified), "two masses"},
		"VGM blank":     {second, at + "MEA+WT++KGM:03900,5'MEA+VGM++KGM'" + eqd, usual(3.9005, nil), ""},
		"VGM zero":      {second, at + "MEA+VGM++KGM:0'MEA+WT++KGM:3900'" + eqd, usual(3.9, nil), ""},
		"pounds":        {second, at + "MEA+WT++LBR:10000'" + eqd, usual(4.535924, nil), ""},
		"unknown unit":  {second, at + "MEA+WT++STN:20'" + eqd, usual(0, nil), "no mass"},
		"negative":      {second, at + "MEA+WT++KGM:-20'" + eqd, usual(0, nil), "no mass"},
		"tonnes as kg":  {second, at + "MEA+WT++KGM:20'" + eqd, usual(0.02, nil), "wrong unit"},
		"ro-ro":         {second, "LOC+147+010020482::87'MEA+WT++KGM:9000'" + eqd, usual(9, nowhere), "ro-ro"},
		"private":       {second, "LOC+147+0020482::ZZZ'MEA+WT++KGM:9000'" + eqd, usual(9, nowhere), "private"},
		"spoilt slot": {second, "LOC+147+002O482::5'MEA+WT++KGM:9000'" + eqd, usual(9, nowhere),
			"slot cannot be read"},
		"no slot":    {second, "MEA+WT++KGM:9000'" + eqd, usual(9, nowhere), "slot cannot be read"},
		"six digits": {second, "LOC+147+020482'MEA+WT++KGM:9000'" + eqd, usual(9, nil), ""},
		"tier 102": {second, "LOC+147+00204102::5'MEA+WT++KGM:9000'" + eqd,
			usual(9, func(b *box) { b.Tier = 102 }), ""},
		"only a slot":   {second, at, []box{{Bay: 2, Row: 4, Tier: 82}}, "no mass"},
		"bundled flats": {second, at + "MEA+WT++KGM:9000'" + eqd + "EQA+CN+ABCU1'", usual(9, nil), ""},
		"repeated slot": {second, at + "MEA+WT++KGM:9000'" + eqd + at + "MEA+WT++KGM:4000'" + eqd,
			append(usual(9, nil), usual(4, nil)...), ""},
		"two in a group": {second, at + "MEA+WT++KGM:9000'" + eqd + "MEA+WT++KGM:4000'" + eqd,
			append(usual(9, nil), usual(4, nil)...), ""},
		"free text": {second, at + "FTX+AAY++SM1+2025::SIGNER'XYZ+1'MEA+WT++KGM:9000'" + eqd + "NAD+AM+SIGNER'",
			usual(9, nil), ""},
		"details": {second, at + "MEA+WT++KGM:9000'TMP+2+-013:FAH'DIM+9+INH:::10'DIM+7+CMT::30'DIM+6+CMT:122'" + eqd +
			"DGS+IMD+3+1993+23:CEL'DGS+IMD+8'", usual(9, func(b *box) {
			b.Temperature, b.Oversize = new(-25.0), &model.Oversize{Top: 0.254, Right: 0.3, Back: 1.22}
			b.DangerousGoods = []model.DangerousGood{{Class: "3", UNNumber: "1993"}, {Class: "8"}}
		}), ""},
		"break-bulk": {second, at + "MEA+WT++KGM:60000'DIM+1+CMT:900:480:400'RFF+ET:0020482'EQD+BB+P1'" +
			"LOC+147+0020282::5'MEA+WT++KGM:0'RFF+ET:0020482'EQD+BB'" +
			"LOC+147+0060282::5'MEA+WT++KGM:0'RFF+ET:0060482'EQD+BB+P2'", []box{
			{Bay: 2, Row: 4, Tier: 82, ID: "P1", Mass: 60, BreakBulk: true, Oversize: &model.Oversize{Top: 1.104}},
			{Bay: 2, Row: 2, Tier: 82, BreakBulk: true}, {Bay: 6, Row: 2, Tier: 82, ID: "P2"},
		}, "no mass that can be read: 1 (P2)"},
		"3.1": {third, "LOC+147+0020482:9711:5'EQD+CN+CSQU3054383:6346:5+42G1:6346:5+++5'NAD+CF+MSK'MEA+AAE+VGM+KGM:21000'" +
			"MEA+AAE+VCG+CMT:120'DIM+13+CMT:::135'LOC+9+NLRTM'LOC+11+SGSIN'LOC+12+MYPKG'DGS+IMD+3+1993'" +
			"MEA+AAE+AAA+KGM:25000'MEA+AAE+G+KGM:26000'EQD+CN++42P1+++4'MEA+AAE+T+KGM:1'MEA+AAE+AET+KGM:4000'CNT+8:2'" +
			"LOC+147+0020484:9711:5'CNT+8:0'", append(usual(21, func(b *box) {
			b.Verified, b.Operator, b.LoadPort, b.DischargePort = true, "MSK", "NLRTM", "SGSIN"
			b.Oversize, b.DangerousGoods = &model.Oversize{Top: 1.35},
				[]model.DangerousGood{{Class: "3", UNNumber: "1993"}}
		}), box{Bay: 2, Row: 4, Tier: 82, Type: "42P1", Mass: 4, Empty: true}), "untried on a real file"},
	} {
		t.Run(name, func(t *testing.T) {
			plan := read(t, message(c.version, "9", c.body))
			if diff := cmp.Diff(c.want, plan.Containers); diff != "" {
				t.Error(diff)
			}
			if !strings.Contains(fmt.Sprint(plan.Notes), c.note) || c.note == "" && len(plan.Notes) > 0 {
				t.Errorf("the notes are %v, want %q", plan.Notes, c.note)
			}
			readsBack(t, plan.Containers)
		})
	}
}

const oneBox = "LOC+147+0010182::5'MEA+WT++KGM:9000'EQD+CN++22G1'"

func TestWhatIsNotAWholePlanIsRefused(t *testing.T) {
	whole := message(second, "9", oneBox+oneBox)
	for end := range strings.Index(whole, "UNT") + 3 {
		if _, err := baplie.Read(t.Context(), []byte(whole[:end]), nil); err == nil {
			t.Fatalf("%q was read", whole[:end])
		}
	}
	for text, want := range map[string]string{
		whole + whole[:90]:           "cut short",
		whole[:90] + "'" + whole:     "cut short",
		whole + oneBox:               "outside any plan",
		message(second, "2", oneBox): "only changes",
		message(second, "3", oneBox): "only changes",
		message(second, "4", oneBox): "only changes",
		strings.Replace(message(third, "9", oneBox), "BGM+", "BGM+659", 1): "only changes",
		strings.Replace(whole, "BAPLIE", "MOVINS", 1):                      "a MOVINS message",
		message(second, "9", strings.Repeat("EQD'", baplie.MostBoxes+1)):   "limit of",
	} {
		if _, err := baplie.Read(t.Context(), []byte(text), nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestSeveralPlansInAFile(t *testing.T) {
	data := []byte("UNB+UNOA:2'" + message(second, "9", oneBox) + message(second, "22", oneBox+oneBox) + "UNZ+2'")
	_, err := baplie.Read(t.Context(), data, nil)
	if ask, _ := errors.AsType[files.Question](err); ask.Usage() != "--message 1|2|all" {
		t.Fatal(err)
	}
	for answer, want := range map[string]int{"1": 1, "2": 2, "all": 3} {
		plan, err := baplie.Read(t.Context(), data, files.Answers{baplie.MessageFlag: answer})
		if err != nil || len(plan.Containers) != want || len(plan.Notes) > 0 {
			t.Error(answer, err, plan)
		}
	}
}

func randomBoxes(count int) []box {
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(texts ...string) string { return texts[random.IntN(len(texts))] }
	boxes := make([]box, count)
	for i := range boxes {
		boxes[i] = box{
			Bay: 1 + random.IntN(120), Row: random.IntN(25), Tier: 2 + 2*random.IntN(52),
			Type: pick("22G1", "4532", ""),
			Mass: float64(1+random.IntN(400_000)) / 10_000, ID: pick("", "CSQU3054383", "A+B?"),
			Operator: pick("", "M:K"),
			LoadPort: pick("", "CNSHA", "上海", "Why?"), DischargePort: pick("NLRTM", "St John's", "A+"),
			Empty: random.IntN(4) == 0, Verified: random.IntN(2) == 0,
		}
		if random.IntN(5) == 0 {
			boxes[i].Temperature = new(float64(random.IntN(1200)-600) / 20)
			boxes[i].Oversize = &model.Oversize{Top: float64(1+random.IntN(3000)) / 1000, Left: 0.07, Front: 1.1}
		}
	}
	return boxes
}

func TestWhatIsWrittenReadsBackTheSame(t *testing.T) { readsBack(t, randomBoxes(1000)) }

func FuzzPlan(f *testing.F) {
	f.Add(message(second, "9", oneBox+"DGS+IMD+3'DIM+9+CMT:::5'TMP+2+05.0:FAH'RFF+ET:0010182'EQD+BB'"))
	f.Add(message(third, "9", "LOC+147+0020482:9711:5'EQD+CN+A:6346:5+42G1'MEA+AAE+VGM+LBR:21000'CNT+8:1'"))
	f.Fuzz(func(t *testing.T, text string) {
		plan, err := baplie.Read(t.Context(), []byte(text), files.Answers{baplie.MessageFlag: "all"})
		if err != nil {
			return
		}
		if _, err := json.Marshal(plan.Containers); err != nil {
			t.Fatal(err)
		}
		again := read(t, string(baplie.Write(&model.Vessel{}, model.Condition{Containers: plan.Containers},
			time.Time{})))
		was, is := totalsOf(plan.Containers), totalsOf(again.Containers)
		if was.Units != is.Units || !cmp.Equal(was.Tonnes, is.Tonnes, cmpopts.EquateApprox(1e-9, 1e-6)) {
			t.Fatalf("%v came back as %v", was, is)
		}
	})
}

func BenchmarkRead(b *testing.B) {
	for _, count := range []int{1000, 10_000} {
		data := string(baplie.Write(&model.Vessel{}, model.Condition{Containers: randomBoxes(count)}, time.Time{}))
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			for b.Loop() {
				read(b, data)
			}
		})
	}
}
