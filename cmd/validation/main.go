// Command validation prints docs/validation.md: the reference ships' answers
// beside the engine's. It fails if a figure is outside its tolerance, unless the page says why.
package main

import (
	"fmt"
	"maps"
	"os"
)

func main() {
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "validation:", err)
		os.Exit(1)
	}
}

func run() error {
	var sections []section
	for _, s := range ships {
		rows, err := s.compare()
		if err != nil {
			return fmt.Errorf("%s: %w", s.title, err)
		}
		sections = append(sections, section{s, rows})
	}
	fmt.Print(page(sections))
	for _, s := range sections {
		if err := s.check(); err != nil {
			return err
		}
	}
	return nil
}

// check fails if the rows that miss their tolerance are more, or fewer, than the page explains.
func (s section) check() error {
	missed, lines := map[string]int{}, ""
	for _, r := range s.rows {
		if !r.met() {
			missed[r.quantity.id]++
			lines += r.line()
		}
	}
	if !maps.Equal(missed, s.outside) {
		return fmt.Errorf("%s: outside their tolerance are %v, and the page explains %v\n%s", s.title, missed, s.outside, lines)
	}
	return nil
}
