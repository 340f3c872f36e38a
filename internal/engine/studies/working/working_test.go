package working

import (
	"go/ast"
	"go/parser"
	"go/token"
	"math"
	"strconv"
	"strings"
	"testing"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/shipdata/fleet/fleettest"
	"plimsoll/internal/words"
)

// eachSample visits every bundled loading, and the first of each vessel with her first damage case too.
func eachSample(t *testing.T, visit func(*testing.T, *stability.Analysis)) {
	for _, entry := range fleet.List() {
		vessel, _ := fleet.Vessel(entry.ID)
		ship, err := stability.Prepare(t.Context(), vessel)
		if err != nil {
			t.Fatal(err)
		}
		samples, _ := fleet.Samples(entry.ID)
		if len(vessel.DamageCases) > 0 {
			samples = append(samples, samples[0])
			samples[len(samples)-1].Damage = vessel.DamageCases[0].Damage
		}
		for _, sample := range samples {
			a, err := ship.Calculate(sample)
			if err != nil {
				t.Fatal(err)
			}
			t.Run(entry.ID+"/"+sample.Name, func(t *testing.T) { visit(t, a) })
		}
	}
}

func TestEveryFormulaGivesItsFigure(t *testing.T) { eachSample(t, checkAllWorking) }

func TestTheFormulasHoldFromEveryDatum(t *testing.T) {
	for _, id := range []string{"coaster-1960", "tug"} {
		for datum, lcg := range map[model.Datum]func(x, lpp float64) float64{
			model.ForwardOfMidship: func(x, lpp float64) float64 { return x - lpp/2 },
			model.AftOfMidship:     func(x, lpp float64) float64 { return lpp/2 - x },
			model.ByFrame:          func(x, _ float64) float64 { return x },
		} {
			ship := fleettest.Ship(t, id, func(v *model.Vessel) {
				v.Datum, v.Frames = datum, &model.Frames{Spacings: []model.FrameSpacing{{Spacing: 0.6}}}
			})
			samples, _ := fleet.Samples(id)
			a := fleettest.Calculate(t, ship, samples[2])
			checkAllWorking(t, a)
			term, _ := Read(a, "lcg")
			expect.Near(t, "LCG", term.Value.Value, lcg(a.Result.LCG.Value, ship.Vessel.Particulars.Lpp), 1e-9)
		}
	}
}

func TestTheWorkingOfABookletAtSeveralTrims(t *testing.T) {
	vessel, err := files.ReadVessel(t.Context(), reference.Read(t, "sofia/vessel.json"))
	if err != nil {
		t.Fatal(err)
	}
	ship, _ := stability.Prepare(t.Context(), vessel)
	condition, _ := files.ReadCondition(reference.Read(t, "sofia/heavy-cargo-arrival.json"))
	a, err := ship.Calculate(condition)
	if err != nil {
		t.Fatal(err)
	}
	checkAllWorking(t, a)
	km, _ := Explain(a, "kmt")
	sum := 0.0
	for _, row := range km.Table.Rows {
		sum += row.Cells[0].Value * row.Cells[7].Value
	}
	if len(km.Table.Rows) != 4 || math.Abs(sum-a.Result.KMT.Value) > 1e-9 {
		t.Errorf("%d rows give %v for KM %v", len(km.Table.Rows), sum, a.Result.KMT)
	}
	kn, _ := Explain(a, "kn@30")
	if listed := kn.Table.Total.Cells[4].Value; math.Abs(listed-kn.Value.Value) > 1e-9 {
		t.Errorf("the rows give %v for KN %v", listed, kn.Value)
	}
}

// checkAllWorking follows every term from every figure, as a reader could.
func checkAllWorking(t *testing.T, a *stability.Analysis) {
	queue, seen := strings.Fields("gm gmSolid fluidKg deadweight draughtAft draughtFwd heel lollAngle gz gz@-10 floodingAngle deckEdgeAngle maxGz range areaTo30 lcb windHeel rollPeriod"), map[string]bool{}
	queue = append(queue, "criterion@"+a.Result.Criteria[0].ID)
	for ; len(queue) > 0; queue = queue[1:] {
		id := queue[0]
		if seen[id] || id == "" {
			continue
		}
		seen[id] = true
		step, found := Explain(a, id)
		if !found {
			t.Errorf("%s has no working", id)
		}
		for _, part := range step.Formula {
			if part.Term != nil {
				queue = append(queue, part.Term.ID)
			}
		}
		for _, term := range step.Related {
			queue = append(queue, term.ID)
		}
		if step.Table != nil && len(step.Table.Rows) > 0 {
			queue = append(queue, step.Table.Rows[len(step.Table.Rows)-1].Figure)
		}
		checkStep(t, step)
	}
}

func checkStep(t *testing.T, step Step) {
	if len(step.Formula) > 0 {
		want := step.Estimate.Or(step.Value.Value)
		if got := evaluate(t, step.Formula); !(math.Abs(got-want) < 6e-4) {
			t.Errorf("%s: its formula gives %v, not %v", step.ID, got, want)
		}
	}
	if step.Table == nil || step.Table.Total == nil {
		return
	}
	last := len(step.Table.Columns) - 1
	if step.Table.Total.Label.Key == "how.total" {
		sum := 0.0
		for _, row := range step.Table.Rows {
			sum += row.Cells[last].Value
		}
		if math.Abs(sum-step.Value.Value) > 1e-5 {
			t.Errorf("%s: its rows add up to %v, not %v", step.ID, sum, step.Value)
		}
	}
}

// evaluate reads a formula as a Go expression.
func evaluate(t *testing.T, formula []Part) float64 {
	text := ""
	for _, part := range formula {
		if text += part.Signs; part.Term != nil {
			text += "(" + strconv.FormatFloat(part.Term.Value.Or(math.NaN()), 'f', -1, 64) + ")"
		}
	}
	expression, err := parser.ParseExpr(strings.NewReplacer("−", "-", "×", "*", "÷", "/", "arctan √", "loll").Replace(text))
	if err != nil {
		t.Fatal(text, err)
	}
	return valueOf(expression)
}

func valueOf(e ast.Expr) float64 {
	switch e := e.(type) {
	case *ast.BasicLit:
		value, _ := strconv.ParseFloat(e.Value, 64)
		return value
	case *ast.ParenExpr:
		return valueOf(e.X)
	case *ast.UnaryExpr:
		return -valueOf(e.X)
	case *ast.BinaryExpr:
		x, y := valueOf(e.X), valueOf(e.Y)
		return map[token.Token]float64{token.ADD: x + y, token.SUB: x - y, token.MUL: x * y, token.QUO: x / y}[e.Op]
	case *ast.CallExpr:
		x := valueOf(e.Args[0])
		return map[string]float64{
			"sin": math.Sin(geometry.Radians(x)), "cos": math.Cos(geometry.Radians(x)),
			"arctan": geometry.Degrees(math.Atan(x)), "loll": geometry.Degrees(math.Atan(math.Sqrt(x))),
		}[e.Fun.(*ast.Ident).Name]
	}
	return math.NaN()
}

func TestAnyIDIsSafeAndEveryTermHasAName(t *testing.T) {
	for name := range forms {
		if key := "term." + name; words.English.T(key) == key {
			t.Errorf("no name for %s", name)
		}
	}
	eachSample(t, func(t *testing.T, a *stability.Analysis) {
		for name := range forms {
			Explain(a, name)
		}
		for _, id := range []string{"", "nothing", "gz@200", "gz@NaN", "gz@x", "load@none", "mass"} {
			if _, found := Explain(a, id); found {
				t.Errorf("%q has a working", id)
			}
		}
	})
}
