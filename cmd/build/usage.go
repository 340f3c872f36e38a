package main

import (
	"cmp"
	"slices"

	"plimsoll/cmd/build/internal/module"
	"plimsoll/cmd/build/internal/tighten"
)

// usage is which functions the page's first moments call, as moments.mjs finds it. No list repeats an earlier one.
type usage struct {
	Starting, Typing, Other []int
	// Turns has a count for every function, of its calls and loops in the typing and its pauses.
	Turns []int
}

// ahead is what the worker compiles before the page needs it: the first so many functions of the early module.
type ahead struct {
	ToStart int `json:"toStart"`
	ToType  int `json:"toType"`
	// Busiest are the places in that list of those that it has optimised too. The browser would do so by itself, but
	// in the middle of the first keystrokes.
	Busiest []int `json:"busiest"`
}

const busiest = 320

// withCounters is a module in which each function has its own counter, from an address on.
func withCounters(whole *module.Module, address int) (file []byte, err error) {
	m := *whole
	m.Bodies = make([][]byte, len(whole.Bodies))
	for i := 0; i < len(m.Bodies) && err == nil; i++ {
		m.Bodies[i], err = tighten.Counting(whole.Bodies[i], address+4*i)
	}
	file, _ = m.Write()
	return file, err
}

// ofGoType leaves out the runtime's few other functions, which the early module has anyway.
func ofGoType(code *module.Module, functions ...[]int) []int {
	_, types := module.Entries(code.Sections[module.Functions])
	return slices.DeleteFunc(slices.Concat(functions...), func(i int) bool { return types[i] != 0 })
}

func (u usage) needed(code *module.Module) []int {
	return ofGoType(code, u.Starting, u.Typing, u.Other)
}

// prepare lets the worker call the usual functions, and makes all the others pack better.
func (u usage) prepare(code *module.Module) (a ahead, err error) {
	usual := ofGoType(code, u.Starting, u.Typing)
	isUsual := make([]bool, len(code.Bodies))
	for place, i := range usual {
		isUsual[i], a.Busiest = true, append(a.Busiest, place)
	}
	work := func(place int) int { return u.Turns[usual[place]] * len(code.Bodies[usual[place]]) }
	slices.SortStableFunc(a.Busiest, func(p, q int) int { return cmp.Compare(work(q), work(p)) })
	for i := 0; i < len(code.Bodies) && err == nil; i++ {
		form := tighten.Packable
		if isUsual[i] {
			form = tighten.Idling
		}
		code.Bodies[i], err = form(code.Bodies[i])
	}
	return ahead{len(ofGoType(code, u.Starting)), len(usual), a.Busiest[:busiest]}, err
}
