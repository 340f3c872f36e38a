package ullage

import (
	"encoding/json"
	"reflect"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/studies/ullage"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// The actions that change what the report needs besides the loads.
const (
	actionOperation = "operation"
	actionMeasure   = "measure"
	actionShore     = "shore"
	actionTrim      = "residue-trim"
	actionResidue   = "residue-volume"
	actionDip       = "residue-dip"
	actionFromAft   = "residue-from-aft"

	actionVoyageName   = "past-name"
	actionVoyageShip   = "past-ship"
	actionVoyageShore  = "past-shore"
	actionAddVoyage    = "past-add"
	actionRemoveVoyage = "past-remove"
	actionRecall       = "past-recall"
	actionClose        = "close-voyage"
	actionNext         = "next-voyage"
)

// editReport reports whether an event was for those, and commits it.
func (s *screen) editReport(c *kit.Context, e kit.Event) bool {
	entered := ullage.Entered(c.Condition)
	switch e.Action {
	case actionOperation:
		entered.Discharge = e.Value == "discharge"
	case actionMeasure:
		entered.Measure = model.Measure(e.Value)
	case actionShore:
		load, _ := c.Condition.Load(e.Arg)
		entered.Shore = s.withShore(entered.Shore, weights.GradeOf(load), e.Number)
	case actionTrim:
		entered.ResidueTrim = widgets.Stated(e.Number)
	case actionResidue, actionDip, actionFromAft:
		entered.Residues = withResidue(entered, e)
	default:
		if !s.editVoyages(c, e, &entered) {
			return false
		}
		rememberVoyages(c, entered.Voyages)
	}
	condition := c.Condition
	if e.Action == actionNext && condition.Voyage != nil {
		condition.Voyage = new(*condition.Voyage)
		condition.Voyage.Number = ""
	}
	switch commitReport(c, condition, entered); e.Action {
	case actionClose:
		c.Notices.NotifyUndo(words.M("ullage.closed"), c.Undo)
	case actionNext:
		c.Notices.NotifyUndo(words.M("ullage.begun"), c.Undo)
	}
	return true
}

func commitReport(c *kit.Context, condition model.Condition, entered model.UllageReport) {
	if len(entered.Shore)+len(entered.Residues)+len(entered.Voyages) == 0 {
		entered.Shore, entered.Residues, entered.Voyages = nil, nil, nil
	}
	if condition.UllageReport = &entered; reflect.ValueOf(entered).IsZero() {
		condition.UllageReport = nil
	}
	c.Commit(condition)
}

// withShore also drops the figure of any grade that no tank holds, which has no field to be corrected in.
func (s *screen) withShore(shore []model.ShoreFigure, grade string, quantity model.Figure) []model.ShoreFigure {
	shore = slices.DeleteFunc(slices.Clone(shore), func(figure model.ShoreFigure) bool {
		_, held := s.grade(figure.Grade)
		return figure.Grade == grade || !held
	})
	if quantity.Known {
		shore = append(shore, model.ShoreFigure{Grade: grade, Quantity: quantity.Value})
	}
	return shore
}

func withResidue(entered model.UllageReport, e kit.Event) []model.Residue {
	residue, figure := ullage.ResidueIn(entered, e.Arg), widgets.Stated(e.Number)
	switch e.Action {
	case actionResidue:
		residue.Volume, residue.Dip = figure, nil
	case actionDip:
		residue.Volume, residue.Dip = nil, figure
	default:
		residue.FromAft = figure
	}
	residues := slices.DeleteFunc(slices.Clone(entered.Residues),
		func(r model.Residue) bool { return r.Space == e.Arg })
	if residue != (model.Residue{Space: e.Arg}) {
		residues = append(residues, residue)
	}
	return residues
}

func (s *screen) editVoyages(c *kit.Context, e kit.Event, entered *model.UllageReport) bool {
	voyages := slices.Clone(entered.Voyages)
	switch i, found := kit.Index(e.Arg, len(voyages)); {
	case e.Action == actionAddVoyage:
		voyages = append(voyages, model.PastVoyage{Discharge: entered.Discharge})
	case e.Action == actionRecall:
		voyages = slices.Clone(s.remembered)
		for k, voyage := range voyages {
			voyage.Present = true
			voyages[k].Present = slices.ContainsFunc(entered.Voyages,
				func(own model.PastVoyage) bool { return reflect.DeepEqual(own, voyage) })
		}
	case e.Action == actionClose && s.report.ShoreTotal.Known && !s.report.Experience.Filed():
		// Past voyages are summed, so all are filed in one measure, whatever this port's is.
		ship, shore := s.report.InCubicMetres()
		voyages = append(voyages, model.PastVoyage{
			Name: c.Condition.VoyageOrBlank().Number, Discharge: entered.Discharge,
			Ship: new(numeric.Round(ship, 2)), Shore: new(numeric.Round(shore, 2)), Present: true,
		})
	case e.Action == actionNext:
		voyages = allPast(voyages)
		entered.Shore, entered.Residues, entered.ResidueTrim = nil, nil, nil
	case !found:
		return false
	case e.Action == actionVoyageName:
		voyages[i].Name = e.Value
	case e.Action == actionVoyageShip:
		voyages[i].Ship = widgets.Stated(e.Number)
	case e.Action == actionVoyageShore:
		voyages[i].Shore = widgets.Stated(e.Number)
	case e.Action == actionRemoveVoyage:
		c.Fields.ForgetAction(actionVoyageShip)
		c.Fields.ForgetAction(actionVoyageShore)
		voyages = kit.Without(voyages, e.Arg)
	default:
		return false
	}
	entered.Voyages = voyages
	return true
}

// allPast is the table as a later voyage sees it.
func allPast(voyages []model.PastVoyage) []model.PastVoyage {
	voyages = slices.Clone(voyages)
	for i := range voyages {
		voyages[i].Present = false
	}
	return voyages
}

// rememberVoyages keeps a copy with the vessel, for her next loading. A table that is begun anew does not replace a
// longer one.
func rememberVoyages(c *kit.Context, voyages []model.PastVoyage) {
	if len(voyages)+1 < len(rememberedVoyages(c)) {
		return
	}
	text, err := json.Marshal(allPast(voyages))
	if err == nil {
		err = c.Storage.Set(saved.VoyagesKey(c.Ship.Vessel.ID), string(text))
	}
	if err != nil {
		c.Notices.Complain(err)
	}
}

func rememberedVoyages(c *kit.Context) (voyages []model.PastVoyage) {
	if text, _ := c.Storage.Get(saved.VoyagesKey(c.Ship.Vessel.ID)); json.Unmarshal([]byte(text), &voyages) != nil {
		return nil
	}
	return voyages
}
