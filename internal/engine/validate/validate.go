// Package validate refuses vessels and conditions that cannot be calculated,
// and names the place and the cause. What is merely unlikely is left to warnings.
package validate

import (
	"fmt"
	"math"
	"slices"

	"plimsoll/internal/engine/rules"
	"plimsoll/internal/words"
)

// Fault is a cause at a place in a file, such as "spaces[3].table[0].volume".
type Fault struct {
	Place string
	Cause words.Message
}

// At makes a fault.
func At(place string, cause words.Message) error { return Fault{place, cause} }

func (f Fault) Error() string { return f.Unwrap().Error() }

// Unwrap gives the whole message, for translation.
func (f Fault) Unwrap() error { return words.M("%s: %s", f.Place, f.Cause) }

// Largest bounds every figure, so that no sum or moment can overflow.
const Largest = 1e9

// checker keeps the first fault.
type checker struct{ err error }

// place is spelt out only when there is a fault.
type place struct {
	parent *place
	name   string
	index  int
}

func root(name string) *place { return &place{name: name, index: -1} }

func (p *place) field(name string) *place { return &place{p, name, -1} }

func (p *place) item(name string, i int) *place { return &place{p, name, i} }

func (p *place) String() string {
	text := p.name
	if p.index >= 0 {
		text += fmt.Sprintf("[%d]", p.index)
	}
	if p.parent == nil || p.parent.name == "" {
		return text
	}
	return p.parent.String() + "." + text
}

func (c *checker) fail(at *place, cause words.Message) {
	if c.err == nil {
		c.err = At(at.String(), cause)
	}
}

func (c *checker) positive(at *place, field string, value float64) {
	if !(value >= 1/Largest && value <= Largest) {
		c.fail(at.field(field), words.M("invalid.not-positive", value))
	}
}

func (c *checker) within(at *place, field string, value, low, high float64) {
	if !(low <= value && value <= high) {
		c.fail(at.field(field), words.M("invalid.out-of-range", value, low, high))
	}
}

func (c *checker) withinIfGiven(at *place, field string, value *float64, low, high float64) {
	if value != nil {
		c.within(at, field, *value, low, high)
	}
}

func (c *checker) atLeast(at *place, field string, count, fewest int) {
	if count < fewest {
		c.fail(at.field(field), words.M("invalid.too-few", count, fewest))
	}
}

// atMost reports whether a list is short enough to be looked through.
func (c *checker) atMost(at *place, field string, count, most int) bool {
	if count > most {
		c.fail(at.field(field), words.M("invalid.too-many", count, most))
	}
	return count <= most
}

func (c *checker) filled(at *place, field string, isEmpty bool) {
	if isEmpty {
		c.fail(at.field(field), words.M("invalid.empty"))
	}
}

func (c *checker) finite(at *place, values ...float64) {
	for _, value := range values {
		if !(math.Abs(value) <= Largest) {
			c.fail(at, words.M("invalid.too-large", value))
		}
	}
}

func (c *checker) ordered(at *place, lowField, highField string, low, high float64) {
	if !(low < high) {
		c.fail(at, words.M("invalid.not-ordered", lowField, low, highField, high))
	}
}

func (c *checker) extent(at *place, aft, fwd *float64) {
	if (aft == nil) != (fwd == nil) {
		c.fail(at, words.M("invalid.both-or-neither", "aft", "fwd"))
	} else if aft != nil {
		c.finite(at, *aft, *fwd)
		c.ordered(at, "aft", "fwd", *aft, *fwd)
	}
}

// extentOrPoint takes equal ends as a point load.
func (c *checker) extentOrPoint(at *place, aft, fwd *float64) {
	if aft != nil && fwd != nil && *aft == *fwd {
		c.finite(at, *aft)
	} else {
		c.extent(at, aft, fwd)
	}
}

func (c *checker) ruleSets(ids []string) {
	for i, id := range ids {
		if _, ok := rules.Find(id); !ok {
			known := make([]string, len(rules.Sets))
			for j, set := range rules.Sets {
				known[j] = set.ID
			}
			c.fail(root("").item("rules", i),
				words.M("invalid.unknown-rule-set", id, words.Nearest(id, slices.Values(known))))
		}
	}
}
