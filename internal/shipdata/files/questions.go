package files

import (
	"slices"
	"strings"

	"plimsoll/internal/words"
)

// Question is an error that an answer cures: read the file again with Answers[Flag] set.
type Question struct {
	// Flag is the command's, without its dashes. One such as "unit:draught" is given as --unit draught=cm.
	Flag    string
	Ask     words.Message
	Choices []Choice
	Form    string // of an answer that is no choice, such as "METRES"
}

// Choice is one answer.
type Choice struct {
	Value string
	Label words.Message
}

// Offer makes a choice.
func Offer(value string, label words.Message) Choice { return Choice{value, label} }

func (q Question) Error() string { return q.Ask.Error() }

// Unwrap gives the question's sentence, for translation.
func (q Question) Unwrap() error { return q.Ask }

// Usage spells the flag with its choices, as "--origin ap|fp".
func (q Question) Usage() string {
	flag := q.Flag + " "
	if name, key, keyed := strings.Cut(q.Flag, ":"); keyed {
		flag = name + " " + key + "="
	}
	values := make([]string, len(q.Choices))
	for i, choice := range q.Choices {
		values[i] = choice.Value
	}
	return strings.TrimSpace("--" + flag + q.Form + strings.Join(values, "|"))
}

// Answers are what the user has said, by flag.
type Answers map[string]string

// To gives the answer to a question, if one of its choices has been made.
func (a Answers) To(q Question) (string, bool) {
	value := a[q.Flag]
	return value, slices.ContainsFunc(q.Choices, func(c Choice) bool { return c.Value == value })
}

// Settled is a convention that a reader applied, and why. Its question lets the user choose otherwise.
type Settled struct {
	Question
	Value string
	Why   words.Message
	// Assumed marks what the file neither says nor proves, which the user should look at.
	Assumed bool
}

// Label is the wording of the choice that was made.
func (s Settled) Label() words.Message {
	for _, choice := range s.Choices {
		if choice.Value == s.Value {
			return choice.Label
		}
	}
	return words.M("%s", s.Value)
}

// AsChosen is the reason for a convention that the user gave.
func AsChosen() words.Message { return words.M("as you chose") }
