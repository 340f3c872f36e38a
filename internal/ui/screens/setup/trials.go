package setup

import (
	"cmp"
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/slips"
	"plimsoll/internal/shipdata/check"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels/intake"
	"plimsoll/internal/words"
)

const (
	actionNewTest    = "new-test"
	actionAddTest    = "add-test" // from the loading on screen
	actionOpenTests  = "open-tests"
	actionRemoveTest = "remove-test"
	actionShowTest   = "show-test"
	actionTestList   = "test-list" // its argument is a test's id, or "" for a new test

	// testPrefix and a test's id are the key of its part. The id is also that of its list of weights, if it has a file.
	testPrefix = "test:"

	loadsAddress, weightsAddress = "condition/loads", "condition/weights"
)

// addTest gives her a worked condition, wherever it was found. Without a water density it is taken as at sea.
func (d *draft) addTest(test model.TestCondition) (id string) {
	test.Condition.WaterDensity = cmp.Or(test.Condition.WaterDensity, model.SeaWater)
	id = d.nextID()
	d.TestIDs = adding(d.TestIDs, id)
	d.setPart(testPrefix+id, treeOf(test))
	return id
}

func (d *draft) listOf(id string) (intake.File, bool) {
	i := slices.IndexFunc(d.files, func(f intake.File) bool { return f.ID == id && f.Kind == tables.Loads })
	if i < 0 {
		return intake.File{}, false
	}
	return d.files[i], true
}

// testTree is what was typed for a test, with the rows of its file.
func (d *draft) testTree(id string) any {
	tree := d.Parts[testPrefix+id]
	if f, _ := d.listOf(id); f.Ready() {
		var condition model.Condition
		decode(valueAt(tree, "condition"), &condition)
		condition = f.Table.Into(condition)
		tree = withValue(withValue(tree, loadsAddress, treeOf(condition.Loads)), weightsAddress, treeOf(condition.Weights))
	}
	return tree
}

func (d *draft) tests(vessel string) (all []model.TestCondition) {
	for _, id := range d.TestIDs {
		var test model.TestCondition
		decode(d.testTree(id), &test)
		test.Condition.Vessel = vessel
		all = append(all, test)
	}
	return all
}

// keepRows makes the rows of a test's file its own, and lets the file go.
func (s testsPage) keepRows(c *kit.Context, id string) {
	s.setPart(testPrefix+id, s.testTree(id))
	s.files = without(s.files, func(f intake.File) bool { return f.ID == id })
	s.read(c)
}

func (s testsPage) setInTest(c *kit.Context, key, address string, value any) {
	id := strings.TrimPrefix(key, testPrefix)
	inLoads := strings.HasPrefix(address, loadsAddress)
	if f, _ := s.listOf(id); f.Ready() && (inLoads || strings.HasPrefix(address, weightsAddress)) {
		s.keepRows(c, id)
	}
	tree := s.Parts[key]
	if load, name := lastStep(address); inLoads && value != nil {
		for _, rival := range rivalsOf(name) {
			tree = withValue(tree, under(load, rival), nil)
		}
	}
	s.setPart(key, withValue(tree, address, value))
}

var amountKeys = []string{"mass", "percent", "volume", "sounding", "ullage", "sensorHead"}

// rivalsOf lists what a load cannot have together with some figure.
func rivalsOf(key string) []string {
	switch {
	case slices.Contains(amountKeys, key):
		return amountKeys
	case key == "density", key == "stowageFactor":
		return []string{"density", "stowageFactor", "fillsHold"}
	}
	return nil
}

// editTests reports whether an event changed her test conditions.
func (s testsPage) editTests(c *kit.Context, e kit.Event) bool {
	fresh := func() string {
		return s.addTest(model.TestCondition{Condition: model.Condition{
			Format: model.ConditionFormat, Name: c.T("Test condition %d", len(s.TestIDs)+1),
		}})
	}
	switch e.Action {
	case actionNewTest:
		s.chosenTest = fresh()
	case actionAddTest:
		s.chosenTest = s.addTest(model.TestCondition{Condition: c.Condition})
	case actionTestList:
		if s.chosenTest = e.Arg; e.Arg == "" {
			s.chosenTest = fresh()
		}
		s.keepRows(c, s.chosenTest)
		s.files = adding(s.files, fileOf(c, e, s.chosenTest, tables.Loads))
		s.read(c)
	case actionOpenTests:
		conditions, err := files.ReadConditions(e.Data)
		if err != nil {
			c.Notices.Complain(words.M("%s: %s", e.Value, err))
			return false
		}
		for _, condition := range conditions {
			s.chosenTest = s.addTest(model.TestCondition{Condition: condition})
		}
	case actionRemoveTest:
		s.removeTest(c, e.Arg)
	default:
		return false
	}
	return true
}

func (s testsPage) removeTest(c *kit.Context, id string) {
	at := slices.Index(s.TestIDs, id)
	if at < 0 {
		return
	}
	s.keepRows(c, id)
	tree := s.Parts[testPrefix+id]
	delete(s.Parts, testPrefix+id)
	s.TestIDs = slices.Delete(slices.Clone(s.TestIDs), at, at+1)
	c.Notices.NotifyUndo(words.M("%s has been taken out.", words.M("The test condition")), func() {
		s.TestIDs = slices.Insert(slices.Clone(s.TestIDs), min(at, len(s.TestIDs)), id)
		s.setPart(testPrefix+id, tree)
		s.changed(c)
	})
}

func weightRows() entry {
	return rows(weightsAddress, words.M("Other weights"),
		text("name", words.M("Name")), signed("mass", words.M("Mass"), "t").need(),
		position("lcg", words.M("LCG")).need(), signed("tcg", words.M("TCG"), "m").or("0"),
		signed("vcg", words.M("VCG"), "m").need(), figure("freeSurfaceMoment", words.M("Free surface"), "t·m").or("0"),
	)
}

func testHeading() []entry {
	return []entry{
		text("condition/name", words.M("Name")), figure("condition/waterDensity", words.M("Water density"), "t/m³").need(),
	}
}

// testLack names the first blank that keeps a test from being worked, or is the zero message.
func (d *draft) testLack(id string) words.Message {
	tree := d.testTree(id)
	for _, load := range rowsOf(valueAt(tree, loadsAddress)) {
		if load != nil && !slices.ContainsFunc(amountKeys, func(key string) bool { return valueAt(load, key) != nil }) {
			return words.M("%s needs a mass, a per cent or a volume.", spot{value: load}.to("space").text())
		}
	}
	return firstLack(append(testHeading(), weightRows()), tree)
}

func (s testsPage) lack() words.Message {
	for i, id := range s.TestIDs {
		if lack := s.testLack(id); !lack.IsZero() {
			return words.M("%s: %s", s.vessel.TestConditions[i].Condition.Name, lack)
		}
	}
	return words.Message{}
}

// trials are those of the ship as she is now. There are none while they are being worked again.
func (s testsPage) trials() []slips.Trial {
	if s.review == nil || len(s.review.trials) != len(s.TestIDs) {
		return nil
	}
	return s.review.trials
}

func (s testsPage) agree() bool { return len(s.trials()) > 0 && check.Reproduced(s.trials()) }

func (s testsPage) disagree() bool { return !check.Reproduced(s.trials()) }
