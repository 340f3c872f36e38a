package bays

import (
	"cmp"
	"encoding/json"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/shipdata/baplie"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/words"
)

const (
	actionAdd    = "add"
	actionEdit   = "edit"
	actionApply  = "apply"
	actionCancel = "cancel"
	actionFigure = "figure" // with its place in the box
	actionText   = "text"   // with one of textsOf
	actionFlag   = "flag"
)

// draft is a box that is being added or changed. It is no part of the loading until it is applied.
type draft struct {
	// Place is that of the box in the list, or noBox for a new one.
	Place int             `json:"place"`
	Was   model.Container `json:"was"`
	Box   model.Container `json:"box"`
	// Of names the condition that it was begun in. A draft without one belongs to any.
	Of string `json:"of,omitempty"`
}

// conditionKey knows a sample by its place, since its name changes with the language.
func conditionKey(c *kit.Context) string {
	if i := slices.IndexFunc(c.Samples(), func(s model.Condition) bool { return s.Name == c.Condition.Name }); i >= 0 {
		return "sample " + strconv.Itoa(i)
	}
	return "named " + c.Condition.Name
}

func (d *draft) isChanged() bool { return !reflect.DeepEqual(d.Was, d.Box) }

// form keeps a vessel's draft in storage, so that it outlives the page.
type form struct {
	draft  *draft // nil while the form is closed
	stored state.StoredDraft
	last   model.Container // the last that was added, which the next is likely to be like
}

func draftKey(c *kit.Context) string { return "bays/" + c.Ship.Vessel.ID }

// resume opens the stored draft, if it is of this condition and its box is still aboard as it was.
func (s *screen) resume(c *kit.Context) {
	s.form.draft = nil
	d := &draft{}
	text, found := s.form.stored.Read(c.App, draftKey(c))
	if !found || json.Unmarshal([]byte(text), d) != nil {
		return
	}
	isIt := func(box model.Container) bool { return reflect.DeepEqual(box, d.Was) }
	switch {
	case d.Of != "" && d.Of != s.condition:
	case d.Place == noBox:
		s.form.draft, s.empty = d, stowage.CellOf(&d.Box)
	default:
		if d.Place = slices.IndexFunc(s.plan.Containers, isIt); d.Place >= 0 {
			s.form.draft, s.box = d, d.Place
		}
	}
	if s.form.draft == nil {
		c.Fields.ForgetAll() // its refused text waits in storage
	}
}

func (f *form) keep(c *kit.Context) {
	if err := f.stored.WriteJSON(c.App, draftKey(c), f.draft); err != nil {
		c.Notices.Complain(err)
	}
}

func (f *form) close(c *kit.Context) {
	f.draft = nil
	c.Fields.ForgetAll()
	f.stored.Delete(c.App, draftKey(c))
}

// leaveForm closes the form, unless that would lose something that was typed.
func (s *screen) leaveForm(c *kit.Context) (left bool) {
	if s.form.draft == nil {
		return true
	}
	if s.form.draft.isChanged() || c.Fields.Mistyped() {
		c.Notices.Notify(words.M("Apply or cancel the changes to this box first."))
		return false
	}
	s.form.close(c)
	return true
}

func (s *screen) updateForm(c *kit.Context, e kit.Event) (taken bool) {
	switch d := s.form.draft; {
	case e.Action == actionAdd:
		box := s.plan.NewBox(s.empty, s.form.last)
		s.form.draft = &draft{noBox, box, box, s.condition}
		c.Page.Focus(massField)
	case e.Action == actionEdit && s.box != noBox:
		box := s.plan.Containers[s.box]
		s.form.draft, s.moving = &draft{s.box, box, box, s.condition}, false
		c.Page.Focus("#bay-box")
	case d == nil:
		return false
	case e.Action == actionCancel:
		s.form.close(c)
		c.Page.Focus("#bay-box")
	case e.Action == actionApply:
		s.apply(c)
	case e.Action == actionFigure, e.Action == actionText, e.Action == actionFlag:
		d.take(e)
		s.form.keep(c)
	default:
		return false
	}
	return true
}

// goodsOf are a box's dangerous goods, in a list of its own with a blank entry at its end.
func goodsOf(box *model.Container) []model.DangerousGood {
	return append(slices.Clone(box.DangerousGoods), model.DangerousGood{})
}

// textsOf names the texts of a box, and those of its dangerous goods.
func textsOf(box *model.Container, goods []model.DangerousGood) map[string]*string {
	texts := map[string]*string{
		"number": &box.ID, "type": &box.Type, "code": &box.Type,
		"from": &box.LoadPort, "to": &box.DischargePort, "operator": &box.Operator,
	}
	for i := range goods {
		texts["class"+strconv.Itoa(i)], texts["un"+strconv.Itoa(i)] = &goods[i].Class, &goods[i].UNNumber
	}
	return texts
}

func (d *draft) take(e kit.Event) {
	box := &d.Box
	switch {
	case e.Action == actionText:
		goods := goodsOf(box)
		if text := textsOf(box, goods)[e.Arg]; text != nil {
			*text = e.Value
		}
		for len(goods) > 0 && goods[len(goods)-1] == (model.DangerousGood{}) {
			goods = goods[:len(goods)-1]
		}
		box.DangerousGoods = append([]model.DangerousGood(nil), goods...)
	case e.Action == actionFlag && e.Arg == "empty":
		box.Empty = e.On()
	case e.Action == actionFlag:
		box.Verified = e.On()
	case !e.Refused:
		kit.SetFigure(box, e.Arg, e.Number)
		box.Verified = box.Verified && e.Arg != "mass" // another mass is not the one that was verified
	}
}

// tidied is the box as a plan would write it. A text that was not touched stays exactly as it is.
func (d *draft) tidied() model.Container {
	box, was := d.Box, textsOf(&d.Was, d.Was.DangerousGoods)
	box.DangerousGoods = slices.Clone(box.DangerousGoods)
	for name, text := range textsOf(&box, box.DangerousGoods) {
		if *text == *cmp.Or(was[name], new("")) {
			continue
		}
		if *text = baplie.Code(strings.TrimSpace(*text)); name == "number" {
			*text = baplie.Number(*text)
		}
	}
	box.DangerousGoods = slices.DeleteFunc(box.DangerousGoods, func(goods model.DangerousGood) bool {
		return goods == model.DangerousGood{}
	})
	if box.Oversize != nil && *box.Oversize == (model.Oversize{}) {
		box.Oversize = nil
	}
	return box
}

func (s *screen) apply(c *kit.Context) {
	d := s.form.draft
	if c.Fields.Mistyped() {
		c.Notices.Post(state.Notice{Message: c.Fields.Mistake()})
		c.Page.Focus(`#bay-box [aria-invalid="true"]`)
		return
	}
	box, place := d.tidied(), d.Place
	var boxes []model.Container
	var refusal error
	switch {
	case place == noBox && box.Mass == 0:
		refusal = words.M("Enter the gross mass of the box.")
		c.Page.Focus(massField)
	case place == noBox:
		boxes, refusal = s.plan.Add(box)
		place, s.form.last = len(s.plan.Boxes), box
	case !d.isChanged():
		s.form.close(c)
		return
	default:
		boxes, refusal = s.plan.Change(place, box)
	}
	if refusal == nil {
		s.form.close(c)
		c.Page.Focus("#bay-box")
	}
	s.commit(c, boxes, refusal, place)
}
