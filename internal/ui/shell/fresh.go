package shell

import (
	"strconv"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/standard"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

// newCondition empties her of all but the constant: the weights that are always aboard.
func (s *Shell) newCondition() {
	c, old := s.c, s.c.Loading()
	fresh := saved.Loading{Condition: c.EmptyCondition(), Copy: saved.Kept}
	var names []string
	for i, weight := range old.Condition.Weights {
		unfinished, refused := marksOf(old, i, len(fresh.Condition.Weights))
		blank := weight.Mass == 0 && len(refused) == 0
		if blank || standard.RoleOf(weight, c.Ship.Vessel) != model.FixedRole {
			continue
		}
		fresh.Condition.Weights, names = append(fresh.Condition.Weights, weight), append(names, weight.Name)
		fresh.Unfinished, fresh.Refused = append(fresh.Unfinished, unfinished...), append(fresh.Refused, refused...)
	}
	c.ReplaceLoading(fresh)
	if len(names) > 0 {
		const mostNamed = 4
		if len(names) > mostNamed {
			names = append(names[:mostNamed], "…")
		}
		message := words.M("The new condition keeps the weights that are always aboard: %s.", strings.Join(names, ", "))
		c.Notices.Post(state.Notice{Message: message, Topic: "constant"})
	}
}

// marksOf gives a weight's unfinished and refused entries in the loading list, for its new place in that list.
func marksOf(loading saved.Loading, from, to int) (unfinished []saved.UnfinishedWeight, refused []saved.Refusal) {
	for _, u := range loading.Unfinished {
		if u.Index == from {
			unfinished = append(unfinished, saved.UnfinishedWeight{Index: to, Field: u.Field})
		}
	}
	for _, r := range loading.Refused {
		if strings.HasPrefix(r.Action, "weight.") && r.Arg == strconv.Itoa(from) {
			r.Arg = strconv.Itoa(to)
			refused = append(refused, r)
		}
	}
	return unfinished, refused
}
