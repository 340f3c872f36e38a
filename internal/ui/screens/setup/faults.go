package setup

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/slips"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/shipdata/check"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// refusal is why she cannot be calculated, in the words of the field where it is mended, and the step of that field.
// The step is "" if no typed part is the cause.
func (s *screen) refusal() (step string, why words.Message) {
	if s.review == nil || s.review.problem == nil {
		return "", words.Message{}
	}
	for _, step := range s.steps {
		if why := s.refusalOf(step.entries()); !why.IsZero() {
			return step.name, why
		}
	}
	return "", words.M("%s", s.review.problem)
}

// refusalOf is why she cannot be calculated, if one of some entries is the cause. Otherwise it is the zero message.
func (s *screen) refusalOf(entries []entry) (why words.Message) {
	if fault, found := errors.AsType[validate.Fault](cmp.Or(s.review, &review{}).problem); found {
		why, _ = explain(entries, s.placeInParts(fault.Place), fault.Cause)
	}
	return why
}

// findingsIn lists the likely slips in a step's parts.
func (s *screen) findingsIn(step step) (found []slips.Finding) {
	if s.review == nil || check.Sound(s.review.findings) {
		return nil
	}
	entries := step.entries()
	for _, f := range s.review.findings {
		if _, within := explain(entries, s.placeInParts(f.Path), f.Cause); within && f.Stands() {
			found = append(found, f)
		}
	}
	return found
}

// partTroubles is what is blank, refused or doubted in a step's parts.
func (s *screen) partTroubles(c *kit.Context, step step) g.Node {
	if step.parts == nil {
		return nil
	}
	lack := s.typedLack(step)
	if lack.IsZero() && step.name == strengthStep {
		lack = s.page.strength.lack()
	}
	if refused, why := s.refusal(); lack.IsZero() && refused == step.name {
		lack = why
	}
	if !lack.IsZero() {
		return widgets.Callout(model.Doubt, c.Say(lack))
	}
	return g.Map(s.findingsIn(step), func(f slips.Finding) g.Node { return widgets.Callout(model.Caution, c.T("%s: %s", f.Where, f.Cause)) })
}

// placeInParts turns "spaces[2].sensor.x" into "sensor@WB1.x", and "openings[2].x" into "openings.2.x".
func (s *screen) placeInParts(place string) string {
	steps := strings.FieldsFunc(place, func(r rune) bool { return r == '.' || r == '[' || r == ']' })
	if len(steps) > 2 && steps[0] == "spaces" {
		if i, err := strconv.Atoi(steps[1]); err == nil && i < len(s.vessel.Spaces) {
			steps = slices.Replace(steps, 0, 3, ofSpace(s.vessel.Spaces[i].ID, steps[2]))
		}
	}
	return strings.Join(steps, ".")
}

func explain(entries []entry, place string, cause words.Message) (words.Message, bool) {
	for _, e := range entries {
		rest, found := strings.CutPrefix(place+".", e.key+".")
		if !found {
			continue
		}
		rest = strings.TrimSuffix(rest, ".")
		index, inRow, _ := strings.Cut(rest, ".")
		row, err := strconv.Atoi(index)
		isRow := e.form == rowsForm && err == nil
		if isRow {
			rest = inRow
		}
		why, found := explain(e.of, rest, cause)
		if !found || rest == "" {
			why = withLabels(cause, e.of)
		}
		if isRow {
			return words.M("%s, row %d: %s", e.label, row+1, why), true
		}
		return words.M("%s: %s", e.label, why), true
	}
	return words.Message{}, false
}

// withLabels puts labels in place of the keys that a cause names.
func withLabels(cause words.Message, entries []entry) words.Message {
	cause.Args = slices.Clone(cause.Args)
	for i, arg := range cause.Args {
		if k := slices.IndexFunc(entries, func(e entry) bool { return arg == e.key }); k >= 0 {
			cause.Args[i] = words.M("“%s”", entries[k].label)
		}
	}
	return cause
}
