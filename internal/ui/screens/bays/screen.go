// Package bays is the bay plan: her boxes bay by bay, and the ways to change them.
package bays

import (
	"cmp"
	"slices"
	"strconv"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/engine/studies/bayplan"
	"plimsoll/internal/shipdata/baplie"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets/bayview"
	"plimsoll/internal/words"
)

// The route's parameters. Those that name a box or a criterion to show, or ask for print, are used once.
const (
	paramBay       = "bay"
	paramColouring = "colour"
	paramBox       = "box"
	paramCriterion = "criterion"
	paramPrint     = "print"
)

const (
	actionBay       = "bay"
	actionColouring = "colour"
	actionSquare    = "square"
	actionShow      = "show"
	actionClose     = "close"
	actionMove      = "move"
	actionRemove    = "remove"
	actionLower     = "lower"
	actionFind      = "find"
	actionMore      = "more"
	actionDischarge = "discharge"
	actionOpen      = "open-baplie"
	actionSave      = "save-baplie"
)

const (
	noBox        = -1
	chosenBay    = `.b-target[aria-pressed="true"]`
	chosenSquare = `.b-squares [aria-pressed="true"]`
)

type screen struct {
	condition string // its key
	plan      *bayplan.Plan
	ports     []baplie.Totals
	all       baplie.Totals

	floating, lowerable int

	bay       int // its place among her bays
	sections  []bayplan.Section
	colouring bayview.Colouring

	box    int          // the one that is chosen, or noBox
	empty  stowage.Cell // the free square that is chosen
	moving bool         // the next square that is tapped takes the box
	form   form

	query      string
	found      []int
	morePages  int    // of problems
	discharged string // the port, if that was the last change
	printout   printout
}

// New makes the screen.
func New() kit.Screen { return &screen{box: noBox, colouring: bayview.ByPort} }

func (s *screen) Update(c *kit.Context, e kit.Event) {
	s.follow(c)
	switch {
	case e.Kind == kit.Opened:
		s.open(c)
	case e.Kind == kit.Closed:
		s.moving = false
		s.printout.close(c)
	case s.updatePrintout(c, e), s.updateForm(c, e):
	default:
		s.act(c, e)
	}
}

func (s *screen) act(c *kit.Context, e kit.Event) {
	switch e.Action {
	case actionBay:
		s.goToBay(c, cmp.Or(e.Arg, e.Value))
		c.Page.Reveal(chosenBay)
	case actionColouring:
		s.colouring = bayview.Colouring(e.Arg)
		c.Router.SetParam(paramColouring, e.Arg)
	case actionSquare:
		s.tap(c, e.Arg)
	case actionShow:
		s.show(c, e.Arg)
	case actionClose:
		s.choose(noBox, stowage.Cell{})
	case actionMove:
		s.moving = !s.moving && s.box != noBox
	case actionRemove:
		s.remove(c)
	case actionLower:
		boxes, lowered := s.plan.Lower()
		if s.commit(c, boxes, nil, noBox) {
			c.Notices.NotifyUndo(words.M("Boxes lowered: %d.", lowered), c.Undo)
		}
	case actionFind:
		s.find(c, e)
	case actionMore:
		s.morePages++
	case actionDischarge:
		s.discharge(c, e.Arg)
	case actionOpen: // the screen that imports shows its totals before it is taken
		c.Router.Go("import")
		c.Settle()
		c.Dispatch(kit.Event{Kind: kit.File, Action: "list", Value: e.Value, Data: e.Data})
	case actionSave:
		c.SaveBoxes()
	}
}

// follow lays the plan out again if the ship, the condition or its boxes are others. A box is known by its place in
// the list, so none stays chosen.
func (s *screen) follow(c *kit.Context) {
	slots, boxes, condition := c.Ship.Slots(), c.Condition.Containers, conditionKey(c)
	if s.plan != nil && s.plan.Slots == slots && s.condition == condition &&
		model.SameContainers(s.plan.Containers, boxes) {
		return
	}
	if s.plan == nil || s.plan.Slots != slots {
		number, _ := strconv.Atoi(c.Router.Param(paramBay))
		s.bay, _ = slots.BayOf(number)
	}
	s.plan, s.condition, s.discharged = bayplan.Of(slots, boxes), condition, ""
	s.ports, s.all = baplie.ByPort(boxes)
	s.floating, s.lowerable = s.plan.Floating()
	s.found = s.plan.Find(s.query)
	s.choose(noBox, stowage.Cell{})
	s.setBay(s.bay)
	s.resume(c)
}

func (s *screen) open(c *kit.Context) {
	once := func(name string) string {
		defer c.Router.SetParam(name, "")
		return c.Router.Param(name)
	}
	s.goToBay(c, c.Router.Param(paramBay))
	c.Page.Reveal(chosenBay)
	s.colouring = cmp.Or(bayview.Colouring(c.Router.Param(paramColouring)), s.colouring)
	s.show(c, once(paramBox))
	s.showCriterion(c, once(paramCriterion))
	if s.printout.close(c); once(paramPrint) != "" {
		s.makePrintout(c, true)
	}
}

func (s *screen) setBay(index int) {
	if s.bay, s.sections = index, nil; index < len(s.plan.Bays) {
		s.sections = s.plan.Sections(index)
	}
}

// goToBay takes an odd or an even number, and stays where it is if she has no such bay.
func (s *screen) goToBay(c *kit.Context, number string) {
	n, _ := strconv.Atoi(number)
	if index, found := s.plan.Slots.BayOf(n); found {
		s.setBay(index)
		c.Router.SetParam(paramBay, number)
	}
}

func (s *screen) choose(box int, empty stowage.Cell) { s.box, s.empty, s.moving = box, empty, false }

// show chooses a box by its place in the list, and brings it into view.
func (s *screen) show(c *kit.Context, place string) {
	box, found := kit.Index(place, len(s.plan.Boxes))
	if !found || !s.leaveForm(c) {
		return
	}
	s.choose(box, stowage.Cell{})
	s.goToBay(c, strconv.Itoa(s.plan.Containers[box].Bay))
	c.Page.Reveal(chosenSquare)
	c.Page.Focus("#bay-box")
}

// showCriterion goes to the stack or the bay that a criterion is about.
func (s *screen) showCriterion(c *kit.Context, id string) {
	if id == model.BlindDistance && c.Analysis != nil {
		_, bay, _ := c.Analysis.SightEdge()
		s.goToBay(c, strconv.Itoa(bay))
	} else if box, found := s.plan.TopOfWorstStack(id); found {
		s.show(c, strconv.Itoa(box))
	}
}

func (s *screen) find(c *kit.Context, e kit.Event) {
	if e.Kind != kit.Key {
		s.query, s.found = e.Value, s.plan.Find(e.Value)
	} else if len(s.found) > 0 {
		s.show(c, strconv.Itoa(s.found[0]))
	}
}

// tap only chooses, unless a move has been asked for. Each tap on a shared cell chooses the next of its boxes.
func (s *screen) tap(c *kit.Context, arg string) {
	cell, place, found := bayview.SquareOf(s.sections, arg)
	if !found || !s.leaveForm(c) {
		return
	}
	switch again := slices.Index(place.Boxes, s.box); {
	case len(place.Boxes) == 0 && s.moving:
		boxes, err := s.plan.Move(s.box, cell)
		s.commit(c, boxes, err, s.box)
	case len(place.Boxes) == 0:
		s.choose(noBox, cell)
	case s.moving && again < 0:
		boxes, err := s.plan.Swap(s.box, place.Boxes[0])
		s.commit(c, boxes, err, s.box)
	default:
		s.choose(place.Boxes[(again+1)%len(place.Boxes)], stowage.Cell{})
	}
}
