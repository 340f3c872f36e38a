package state

import (
	"maps"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/words"
)

// Fields holds the text of number fields that is being typed or was refused, since their values cannot show it.
type Fields struct {
	known  map[fieldKey]Field // as each was last drawn
	drafts map[fieldKey]*draft

	lang   *words.Language
	router *Router
}

// Field is what a number field says of itself when it is drawn.
type Field struct {
	View, Action, Arg string
	Label, Unit       string
	Small             bool // a comma in its figure cannot mark thousands
	Disabled          bool
	Ruler             *ruler.Ruler // that reads it, if it is a position along the ship
	Needed, OfLoading bool
	Least, Most       float64       // any number is taken if both are zero
	Why               words.Message // a number outside them is refused
}

type fieldKey struct{ view, action, arg string }

func (f Field) key() fieldKey { return fieldKey{f.View, f.Action, f.Arg} }

// draft is the text of a number field that is being typed in, or was refused.
type draft struct {
	text, label string
	refused     bool
	reason      words.Message // why a number was refused, if that was said
	ofLoading   bool          // while it is refused, the condition is not what the user means
	route       Route         // where its field is
	inView      bool          // in the last view that was made
	datum       model.Datum   // of a position, when its text was begun; "" for the aft perpendicular
}

func (d *draft) refusedInLoading() bool { return d.refused && d.ofLoading }

func (fs *Fields) keyOf(action, arg string) fieldKey {
	return fieldKey{fs.router.route.View, action, arg}
}

// Type takes a keystroke in a field of this screen. The number is not known if the text is blank or is refused.
func (fs *Fields) Type(action, arg, text string, ofLoading bool) (number model.Figure, refused bool) {
	key := fs.keyOf(action, arg)
	field, earlier := fs.known[key], fs.drafts[key]
	fs.Leave()
	d := &draft{text: text, label: field.Label, route: fs.router.route, ofLoading: ofLoading || field.OfLoading}
	if figure := withoutUnit(text, field.Unit); field.Ruler != nil {
		number = d.readPosition(*field.Ruler, earlier)
	} else if feet, inInches := feetAndInches(text, field.Unit); inInches {
		number = feet
	} else if field.Small {
		number = ParseNumber(figure)
	} else if d.reason = twoReadings(figure); d.reason.IsZero() {
		number = ParseNumber(figure)
	}
	if number.Known && field.Least != field.Most && (number.Value < field.Least || number.Value > field.Most) {
		number, d.reason = model.Figure{}, field.Why
	}
	d.refused = !number.Known && (field.Needed || !isBlank(text))
	fs.drafts[key] = d
	return number, d.refused
}

// Typed is the text that a field of this screen shows in place of its value, if it has any.
func (fs *Fields) Typed(action, arg string) (text string, refused, found bool) {
	if d := fs.drafts[fs.keyOf(action, arg)]; d != nil {
		return d.text, d.refused, true
	}
	return "", false, false
}

// Refuse marks a field that has just been typed in, for a fault that no range describes.
func (fs *Fields) Refuse(action, arg string) { fs.RefuseBecause(action, arg, words.Message{}) }

// RefuseBecause is Refuse with what to say in place of the verdict, if the field is of the loading.
// The first reason that is given for a keystroke stands.
func (fs *Fields) RefuseBecause(action, arg string, reason words.Message) {
	if d := fs.drafts[fs.keyOf(action, arg)]; d != nil {
		if d.refused = true; d.reason.IsZero() {
			d.reason = reason
		}
	}
}

// Forget drops whatever was typed in a field, so that it shows its value again.
func (fs *Fields) Forget(action, arg string) { delete(fs.drafts, fs.keyOf(action, arg)) }

// ForgetAction is Forget for the fields of this screen that send an action, whatever their args.
func (fs *Fields) ForgetAction(action string) {
	maps.DeleteFunc(fs.drafts, func(key fieldKey, _ *draft) bool { return key == fs.keyOf(action, key.arg) })
}

// ForgetAll is Forget for every field of this screen.
func (fs *Fields) ForgetAll() {
	maps.DeleteFunc(fs.drafts, func(key fieldKey, _ *draft) bool { return key.view == fs.router.route.View })
}

// Mistyped reports whether a field on this screen holds text that is no number.
func (fs *Fields) Mistyped() bool { return fs.Mistake() != nil }

// Mistake says what is wrong with the first such field, or is nil.
func (fs *Fields) Mistake() error {
	if keys := fs.refusedKeys(fs.isHere); len(keys) > 0 {
		return fs.drafts[keys[0]].problem()
	}
	return nil
}

func (fs *Fields) isHere(d *draft) bool { return d.route.View == fs.router.route.View }

// Typing lists the args of this screen's fields that show typed text. Such a field must be drawn, not remembered.
func (fs *Fields) Typing() []string {
	var args []string
	for key := range fs.drafts {
		if key.view == fs.router.route.View {
			args = append(args, key.arg)
		}
	}
	return args
}

// Leave lets every field that is not refused show its value again.
func (fs *Fields) Leave() {
	maps.DeleteFunc(fs.drafts, func(_ fieldKey, d *draft) bool { return !d.refused })
}

// Describe takes in what some fields said of themselves as they were drawn.
func (fs *Fields) Describe(drawn []Field) {
	for _, field := range drawn {
		fs.known[field.key()] = field
		if d := fs.drafts[field.key()]; d != nil {
			d.label = field.Label
		}
	}
}

// KeepOnly forgets the text of this screen's fields that were not drawn, and reports whether any was refused.
// Refused text of the loading stays, or folding its field away would bring the verdict back.
func (fs *Fields) KeepOnly(drawn []Field) (refused bool) {
	for key, d := range fs.drafts {
		d.inView = slices.ContainsFunc(drawn, func(field Field) bool { return field.key() == key && !field.Disabled })
		if key.view == fs.router.route.View && !d.inView && !d.refusedInLoading() {
			delete(fs.drafts, key)
			refused = refused || d.refused
		}
	}
	return refused
}
