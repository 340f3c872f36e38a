// Command validation prints docs/validation.md: the reference ships' answers
// beside the engine's. It fails if a figure is outside its tolerance.
package main

import (
	"fmt"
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
		for _, r := range s.rows {
			if !r.met() {
				return fmt.Errorf("%s, %s: %s is outside its tolerance", s.title, r.condition, r.name())
			}
		}
	}
	return nil
}
