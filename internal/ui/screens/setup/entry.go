package setup

import (
	"math"
	"slices"
	"strings"

	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// entry describes one thing in a tree: how it is asked for, and whether it may be left blank.
type entry struct {
	key   string // its address in what holds it
	label words.Message
	form  entryForm
	unit  string
	usual string // what a blank stands for

	needed  bool // unless all beside it are blank too
	signed  bool
	whole   bool
	along   bool // a position along the ship
	rare    bool // a column that is drawn only where some row has it
	options func(*screen, *kit.Context) []widgets.Option
	of      []entry // the entries of a group, or of each row
}

type entryForm int

const (
	figureForm entryForm = iota
	textForm
	choiceForm
	switchForm
	groupForm
	rowsForm
	blankForm // a column with nothing in it
)

func figure(key string, label words.Message, unit string) entry {
	return entry{key: key, label: label, unit: unit}
}

func signed(key string, label words.Message, unit string) entry {
	return entry{key: key, label: label, unit: unit, signed: true}
}

func position(key string, label words.Message) entry {
	return entry{key: key, label: label, unit: "m", signed: true, along: true}
}

func text(key string, label words.Message) entry {
	return entry{key: key, label: label, form: textForm}
}

func count(key string, label words.Message) entry { return entry{key: key, label: label, whole: true} }

func toggle(key string, label words.Message) entry {
	return entry{key: key, label: label, form: switchForm}
}

func choice(key string, label words.Message, options func(*screen, *kit.Context) []widgets.Option) entry {
	return entry{key: key, label: label, form: choiceForm, options: options}
}

func group(key string, label words.Message, of ...entry) entry {
	return entry{key: key, label: label, form: groupForm, of: of}
}

func rows(key string, label words.Message, of ...entry) entry {
	return entry{key: key, label: label, form: rowsForm, of: of}
}

func (e entry) need() entry {
	e.needed = true
	return e
}

func (e entry) or(usual string) entry {
	e.usual = usual
	return e
}

func (e entry) seldom() entry {
	e.rare = true
	return e
}

// part is the key of the part that the entry lies in.
func (e entry) part() string {
	key, _, _ := strings.Cut(e.key, "/")
	return key
}

// members are the entries of a group, as entries of what holds it. Any other entry is its own only member.
func (e entry) members() []entry {
	if e.form != groupForm {
		return []entry{e}
	}
	members := slices.Clone(e.of)
	for i := range members {
		members[i].key = under(e.key, members[i].key)
	}
	return members
}

// lack names the first blank that must be filled, in the tree that holds the entry. It may be the zero message.
func (e entry) lack(holder any) words.Message {
	value := valueAt(holder, e.key)
	if number, isNumber := value.(float64); isNumber && e.whole && number != math.Trunc(number) {
		return words.M("“%s” needs a whole number.", e.label)
	}
	switch {
	case value == nil && e.needed:
		return words.M("“%s” is blank.", e.label)
	case value == nil:
	case e.form == groupForm:
		if lack := firstLack(e.of, value); !lack.IsZero() {
			return words.M("%s: %s", e.label, lack)
		}
	case e.form == rowsForm:
		for i, row := range rowsOf(value) {
			if lack := firstLack(e.of, row); row != nil && !lack.IsZero() {
				return e.inRow(i, row, lack)
			}
		}
	}
	return words.Message{}
}

// inRow says where in a list something is wrong: by the row's name, if it has one.
func (e entry) inRow(index int, row any, wrong words.Message) words.Message {
	if name, _ := valueAt(row, "name").(string); name != "" {
		return words.M("%s: %s", name, wrong)
	}
	return words.M("%s, row %d: %s", e.label, index+1, wrong)
}

func firstLack(entries []entry, holder any) words.Message {
	for _, e := range entries {
		if lack := e.lack(holder); !lack.IsZero() {
			return lack
		}
	}
	return words.Message{}
}

// shownOf leaves out the rare columns that no row has.
func shownOf(columns []entry, rows []any) []entry {
	return without(columns, func(e entry) bool {
		return e.rare && !slices.ContainsFunc(rows, func(row any) bool { return valueAt(row, e.key) != nil })
	})
}
