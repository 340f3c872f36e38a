package setup

import (
	"encoding/json"
	"html"
	"maps"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"plimsoll/internal/engine/rules"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/shipdata/tables/tablestest"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
)

// notSetHere lists the fields of the vessel file that this test does not set, each with all that lies under it.
var notSetHere = map[string]string{
	"$schema":   "it is for editors, and says nothing of her",
	"asPrinted": "made by a button beside a finding, as TestAMarkMadeInTheSetUpGoesWithHer shows",
	"gauges":    "picked on the Live screen from what is heard, and saved with her from there",

	"hull.box": "the same body is given as a mesh or as offsets", "hull.prism": "likewise", "hull.parts": "likewise",
	"hull.withinHull":       "it means nothing for the hull itself",
	"spaces.shape.prism":    "the same body is given as a mesh, a box within the hull, or a table",
	"spaces.shape.stations": "likewise", "spaces.shape.parts": "likewise",

	"booklet.deckEdgeAngle.opening":   "only a flooding angle has an opening",
	"passengers.sideOpenings.leadsTo": "they only limit her heel, and take no part in damage",
	"testConditions.condition":        "any loading is made on the loading screens, and added from there",
}

// fieldsOf lists the figures, texts and switches of a schema, without the indices of lists.
func fieldsOf(defs, schema any, place string) (fields []string) {
	if _, excepted := notSetHere[place]; excepted {
		return []string{place}
	}
	if ref, isRef := valueAt(schema, "$ref").(string); isRef {
		return fieldsOf(defs, valueAt(defs, strings.TrimPrefix(ref, "#/$defs/")), place)
	}
	if items := valueAt(schema, "items"); items != nil {
		return fieldsOf(defs, items, place)
	}
	properties, isObject := valueAt(schema, "properties").(map[string]any)
	if !isObject {
		return []string{place}
	}
	for key, property := range properties {
		fields = append(fields, fieldsOf(defs, property, strings.TrimPrefix(place+"."+key, "."))...)
	}
	return fields
}

func noteGiven(given map[string]bool, tree any, place string) {
	switch tree := tree.(type) {
	case map[string]any:
		for key, value := range tree {
			noteGiven(given, value, strings.TrimPrefix(place+"."+key, "."))
		}
	case []any:
		for _, item := range tree {
			noteGiven(given, item, place)
		}
	default:
		given[place] = given[place] || !slices.Contains([]any{nil, 0.0, "", false}, tree)
	}
}

// shownControl is a field, a select, a switch or a button on the screen.
type shownControl struct {
	event kit.Event // that would leave it as it is
	other string    // a value that is not blank
}

var (
	controlTag = regexp.MustCompile(`(?s)<select[^>]*>.*?</select>|<(?:input|button)[^>]*>`)
	optionTag  = regexp.MustCompile(`<option value="([^"]*)"( selected)?`)
)

func (d driver) controls(actions ...string) (all []shownControl) {
	for _, tag := range controlTag.FindAllString(d.HTML(), -1) {
		attribute := func(name string) string {
			_, value, _ := strings.Cut(tag, " "+name+`="`)
			value, _, _ = strings.Cut(value, `"`)
			return html.UnescapeString(value)
		}
		e := kit.Event{Kind: kit.Input, Action: attribute("data-action"), Arg: attribute("data-arg"), Value: attribute("value")}
		other := "2"
		switch e.Numeric = strings.Contains(tag, " data-number"); {
		case strings.HasPrefix(tag, "<button"):
			e.Kind = kit.Click
		case attribute("type") == "checkbox":
			e.Kind, e.Value, other = kit.Change, strconv.FormatBool(strings.Contains(tag, " checked")), "true"
		case strings.HasPrefix(tag, "<select"):
			e.Kind = kit.Change
			for _, option := range optionTag.FindAllStringSubmatch(tag, -1) {
				if other = html.UnescapeString(option[1]); option[2] != "" {
					e.Value = other
				}
			}
		}
		if slices.Contains(actions, e.Action) {
			all = append(all, shownControl{e, other})
		}
	}
	return all
}

func (d driver) unfoldAll() {
	for range 2 { // a panel may hold a long table
		for _, button := range d.controls(actionUnfold) {
			d.Send(button.event)
		}
	}
}

// fillAll puts something in every blank field of the step in view.
func (d driver) fillAll() {
	d.unfoldAll()
	d.Hold = true
	for _, control := range d.controls(actionFigure, actionText, actionSet, actionSetText, actionSetSwitch,
		actionWeathertight, actionLeadsTo) {
		if e := control.event; e.Value == "" || e.Value == "false" {
			e.Value = control.other
			d.Send(e)
		}
	}
	d.Hold = false
}

func TestEveryFieldOfAVesselCanBeSetWithoutJSON(t *testing.T) {
	d, given := begun(t, kittest.NewHost()), map[string]bool{}
	note := func() { noteGiven(given, treeOf(d.s.vessel), "") }
	const byDraught, byDisplacement = "Trim by stern (m),Draught,", "Trim by stern (m),Displacement,"
	const limits = "0,3,6\n0,7,5\n1,3,6\n1,7,5\n\nNot to be used unless the hatches are closed\n"
	for _, table := range [][2]string{
		{"hydrostatics", "Trim 1 m by the stern\n" + tablestest.Hydrostatics()},
		{"cross-curves", "Trim 1 m by the stern\nAssumed KG 1 m\nDisplacement,0,10,20\n4000,0,1.2,2.4\n9000,0,1,2\n"},
		{"flooding-angles", byDraught + "Flooding angle,Opening\n1,3,50,Vent\n1,7,30,Vent\n"},
		{"deck-edge-angles", byDraught + "Deck edge angle\n1,3,45\n1,7,25\n"},
		{"windage", byDraught + "Area,Centroid above baseline,Underwater centroid,Waterline length\n1,3,720,7.5,1.5,80\n1,7,400,9.5,3.5,80\n"},
		{"maximum-kg", byDraught + "Max KG\n" + limits}, {"maximum-kg", byDisplacement + "Max KG\n" + limits},
		{"minimum-gm", byDraught + "Min GM\n" + limits}, {"minimum-gm", byDisplacement + "Min GM\n" + limits},
		{"stacks", oneSlot}, {"stacks", "Bay,Row,Tier,LCG from AP,TCG,Base,Gap\n1,1,2,60,1.3,1,0.02\n"},
		{"tank", "WB 2\nSounding (m),Trim 1 m by stern,Trim=0,LCG from AP,TCG,VCG,Inertia\n" +
			"0,1,0,60,3,0,427\n1,82,80,60,3,0.5,427\n2,162,160,60,3,1,427\n" +
			"Heel correction (m3)\nSounding (m),1° P,1° S\n1,-2,2\n2,-2,2\n"},
	} {
		d.paste(actionFile, table[0], table[1])
		note()
	}
	d.step("particulars")
	d.Choose(actionText, bilgeKey, "sharp")
	d.step(hullStep)
	d.Click("hull-draw", "")
	note()
	d.OpenFile("hull-file", "", "hull.obj", []byte(boxMesh(80, 16, 12)))
	note()
	d.step("rules")
	for _, set := range rules.Sets {
		d.Switch(actionRule, set.ID, true)
	}
	d.step(spacesStep)
	d.Type(actionText, boxForm+"name", "Hold")
	d.Choose(actionText, boxForm+"kind", "hold")
	d.figures("box.aft 30 box.fwd 50 box.port -8 box.starboard 8 box.bottom 1 box.top 12")
	d.Click(actionAdd, boxForm)
	d.Type(actionText, boxForm+"name", "Next hold")
	d.figures("box.aft 50 box.fwd 70")
	d.Click(actionAdd, boxForm)
	d.OpenFile(actionMore, "tank", "Bottom.obj", []byte(boxMesh(70, 8, 1)))
	d.step("openings")
	d.fillAll()
	d.Click(actionAdd, openingForm)
	d.step("windage")
	d.Type(actionText, blockForm+"name", "House")
	d.figures("block.aft 5 block.fwd 15 block.bottom 12 block.top 20")
	d.Click(actionAdd, blockForm)
	d.Click(actionShowBlock, "0")
	d.step(damageStep)
	d.Click(actionNewCase, "")
	d.step(testsStep)
	d.Click(actionNewTest, "")
	for _, step := range d.s.steps {
		d.step(step.name)
		if d.fillAll(); step.name == strengthStep {
			d.fillAll() // a draught brings its column of areas
		}
		note()
	}

	for _, f := range d.s.files {
		if f.Problem != nil {
			t.Errorf("%s: %v", f.Name, f.Problem)
		}
	}
	var schema any
	if text, err := os.ReadFile("../../../../docs/schemas/vessel.schema.json"); err != nil || json.Unmarshal(text, &schema) != nil {
		t.Fatal(err)
	}
	fields := fieldsOf(valueAt(schema, "$defs"), schema, "")
	for _, field := range slices.Sorted(slices.Values(fields)) {
		if !given[field] && notSetHere[field] == "" {
			t.Errorf("nothing in the set-up sets %s", field)
		}
	}
	for field := range maps.Keys(notSetHere) {
		if !slices.Contains(fields, field) {
			t.Errorf("%s is excepted, and is no field", field)
		}
	}
}

// Retyping a figure makes a typed part of all round it, which must then still hold what no field shows.
func TestEditingAVesselLosesNothing(t *testing.T) {
	for _, entry := range fleet.List() {
		d := open(t, kittest.NewHost(), entry.ID, "from", entry.ID)
		d.Hold = true
		for _, step := range d.s.steps {
			d.step(step.name)
			d.unfoldAll()
			touched := map[string]bool{}
			for _, control := range d.controls(actionSet, actionSetText, actionSetSwitch) {
				key, _, _ := strings.Cut(control.event.Arg, "/")
				if place, _, _ := strings.Cut(key, "@"); !touched[place] {
					touched[place] = true
					d.Send(control.event)
				}
			}
		}
		original, edited := *d.Ship.Vessel, *open(t, d.Host, "barge", "step", "lightship").s.vessel
		edited.ID = original.ID
		for i := range edited.TestConditions {
			edited.TestConditions[i].Condition.Vessel = original.ID
		}
		if diff := cmp.Diff(treeOf(original), treeOf(edited)); diff != "" {
			t.Errorf("%s is changed:\n%s", entry.ID, diff)
		}
	}
}
