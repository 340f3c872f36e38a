package tables

import (
	"cmp"
	"slices"

	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/words"
)

// withSupplements adds to the tanks' own tables those that give only their trims or heels, in the file's order.
func (f *blockFinder) withSupplements(unfit []*block) (rest []*block) {
	more, rest := partition(unfit, func(b *block) bool {
		return f.kind == Tanks && len(b.inclines) > 0 && b.Has(headers.Sounding, headers.Ullage)
	})
	for _, b := range more {
		b.supplement = true
	}
	f.blocks = append(f.blocks, more...)
	slices.SortStableFunc(f.blocks, func(a, b *block) int { return a.order - b.order })
	return rest
}

// setSupplementsAside leaves the rows of the tanks' own tables, with their names. The others are kept by tank.
func (r *tankReader) setSupplementsAside(names []string) (own []string) {
	known, last := map[string]string{}, ""
	for i, rec := range r.records {
		if !rec.supplement && (i == 0 || names[i] != names[i-1]) {
			known[headers.Key(names[i])] = names[i]
		}
	}
	records := r.records
	r.records, r.supplements = nil, map[string][]record{}
	for i, rec := range records {
		if !rec.supplement {
			r.records, own, last = append(r.records, rec), append(own, names[i]), names[i]
			continue
		}
		tank := known[headers.Key(withoutCorrections(names[i]))]
		if tank == "" && (withoutCorrections(names[i]) == "" || len(known) == 1 && !NamesKind(names[i])) {
			tank = last
		}
		if tank == "" {
			r.note(words.M("The corrections at %s were passed over: no tank is called “%s”.",
				record{block: rec.block, row: rec.Rows[0]}.place().Message(), clipped(names[i])))
			continue
		}
		r.supplements[tank] = append(r.supplements[tank], rec)
	}
	// The first block is the one that conventions are read from, and whose columns are shown.
	slices.SortStableFunc(r.blocks, func(a, b *block) int {
		return cmp.Compare(btoi(a.supplement), btoi(b.supplement))
	})
	if len(r.records) == 0 {
		r.fail(words.M("the table has no rows"))
	}
	return own
}

func btoi(b bool) int {
	if b {
		return 1
	}
	return 0
}

// heelInTitle reads the heel of a whole table, as "Heel 2° to port".
func heelInTitle(b *block) (c incline, ok bool) {
	for _, title := range slices.Backward(b.Titles) {
		for _, clause := range inclineVocabulary().axes.Split(clipped(lineOf(title))) {
			text := clause.Text[clause.From:]
			if _, _, has := numbers.First(text); clause.Meaning == headers.Heel && has {
				c, ok = Tanks.inclineIn(text, headers.Heel)
				return c, ok && c.at != 0 && !c.correction
			}
		}
	}
	return c, false
}

// partition parts blocks into those that pass a test and the rest.
func partition[T any](all []T, passes func(T) bool) (passed, rest []T) {
	for _, b := range all {
		if passes(b) {
			passed = append(passed, b)
		} else {
			rest = append(rest, b)
		}
	}
	return passed, rest
}
