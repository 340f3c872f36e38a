// Package questions lets a reader ask what a file does not say, instead of guessing.
package questions

import (
	"slices"
	"strings"

	"plimsoll/internal/words"
)

// Question is an error that an answer cures: read the file again with Answers[Flag] set.
type Question struct {
	Flag    string // the command's flag, without its dashes
	Ask     words.Message
	Choices []Choice // none where the answer is a number
}

// Choice is one answer.
type Choice struct {
	Value string
	Label words.Message
}

func (q Question) Error() string { return q.Ask.Error() }

// Unwrap gives the question's sentence, for translation.
func (q Question) Unwrap() error { return q.Ask }

// Usage spells the flag with its choices, as "--origin ap|fp".
func (q Question) Usage() string {
	if len(q.Choices) == 0 {
		return "--" + q.Flag
	}
	values := make([]string, len(q.Choices))
	for i, choice := range q.Choices {
		values[i] = choice.Value
	}
	return "--" + q.Flag + " " + strings.Join(values, "|")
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
