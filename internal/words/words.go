// Package words turns messages into English or Simplified Chinese.
//
// A message's key is either its English text, as in the page and the file
// readers, or a dotted code such as "warning.list", as in the engine, which
// holds no display text. Each language has a folder of catalogues, one file a
// subject, that map keys to fmt formats.
package words

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"strings"
)

// Language is the tag of a language that has catalogues.
type Language string

// The languages of the product.
const (
	English Language = "en"
	Chinese Language = "zh"
)

// Choose picks the language for a browser or locale tag such as "zh-CN".
func Choose(tag string) Language {
	if strings.HasPrefix(strings.ToLower(tag), "zh") {
		return Chinese
	}
	return English
}

// Message is a sentence that has not yet been put into a language. It is also
// an error. Users' text belongs in Args, never in Key.
type Message struct {
	Key  string
	Args []any
}

// M makes a message. An argument that is a message or an error is translated too.
func M(key string, args ...any) Message { return Message{key, args} }

// Join runs messages together with a mark between them, and leaves out those with nothing to say.
func Join(mark string, messages ...Message) (all Message) {
	for _, m := range messages {
		switch {
		case m.IsZero():
		case all.IsZero():
			all = m
		default:
			all = M("%s%s%s", all, mark, m)
		}
	}
	return all
}

// List reads "a, b, c", with the language's own comma.
func List(messages ...Message) (list Message) {
	for i, m := range messages {
		if i > 0 {
			m = M("list.more", list, m)
		}
		list = m
	}
	return list
}

// IsZero reports whether there is nothing to say.
func (m Message) IsZero() bool { return m.Key == "" }

// Error gives the message in English, with the key of any field that it finds missing.
func (m Message) Error() string { return m.withFileKey() }

// MarshalJSON writes the English sentence, as Error does.
func (m Message) MarshalJSON() ([]byte, error) { return json.Marshal(m.withFileKey()) }

// T translates a key and fills in its arguments. Without arguments the text is
// not a format, so a per cent sign in it stands alone.
func (l Language) T(key string, args ...any) string { return l.Say(Message{key, args}) }

// Say puts a message into the language.
func (l Language) Say(m Message) string {
	format := l.lookUp(m.Key)
	if len(m.Args) == 0 {
		return format
	}
	args := make([]any, len(m.Args))
	for i, arg := range m.Args {
		if err, ok := arg.(error); ok {
			arg = l.Explain(err)
		} else if path, ok := arg.(string); ok && m.Key == missingField {
			arg = l.fieldName(path)
		} else if value, ok := arg.(float64); ok && math.Signbit(value) && value > -1 {
			arg = nearZero(value)
		}
		args[i] = arg
	}
	return fmt.Sprintf(format, args...)
}

// Explain translates the message that an error carries, or else gives its text.
func (l Language) Explain(err error) string {
	if m, ok := errors.AsType[Message](err); ok {
		return l.Say(m)
	}
	return err.Error()
}

// nearZero is a figure that must not read "-0.0" once it is rounded.
type nearZero float64

func (n nearZero) Format(state fmt.State, verb rune) {
	format := fmt.FormatString(state, verb)
	if strings.Trim(fmt.Sprintf(format, float64(n)), " -0.") == "" {
		n = 0
	}
	_, _ = fmt.Fprintf(state, format, float64(n))
}
