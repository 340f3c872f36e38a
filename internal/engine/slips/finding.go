package slips

import (
	"cmp"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/words"
)

// Finding is a figure of the vessel that her size, or the rest of her data, speaks against.
type Finding struct {
	Where words.Message `json:"where"` // the table and the row, in the user's terms
	Cause words.Message `json:"cause"`
	// Guess asks about the likely slip, where one would explain the figure.
	Guess words.Message `json:"guess,omitzero"`
	// Path is the place in the vessel file, such as "booklet.hydrostatics[12]".
	Path string `json:"path"`
	// Minor marks what is odd but may be true, or can change no verdict much. It never reaches the verdict.
	Minor bool `json:"minor"`
	// Impossible marks what no booklet can make true.
	Impossible bool `json:"impossible,omitempty"`
	// Mark is what accepts the finding, in the vessel's list. A minor or an impossible finding has none.
	Mark model.AsPrinted `json:"mark,omitzero"`
	// AsPrinted says that the vessel carries that mark.
	AsPrinted bool `json:"asPrinted,omitempty"`
	// Row and Last index the list that was checked, and differ for a run of rows. Row is −1 for the table as a whole.
	Row, Last int `json:"-"`

	figures  any                 // that the mark is tied to
	markedAs string              // stands for the cause's key in the mark, where that was another when marks were stored
	code     string              // of the warning, where it has one of its own
	leans    func(*Loading) bool // nil if every loading that uses this part of her data does
}

// Stands reports a finding that a loading which leans on it is doubted for.
func (f Finding) Stands() bool { return !f.Minor && !f.AsPrinted }

// Sentence is the place, the cause and any guess.
func (f Finding) Sentence() words.Message { return sentence(f.Where, f.Cause, f.Guess) }

func sentence(where, cause, guess words.Message) words.Message {
	return words.Join(" ", words.M("slip.sentence", where, cause), guess)
}

// settle words each finding by her datum, gives it its mark, and looks for that among the vessel's.
func settle(v *model.Vessel, found []Finding) []Finding {
	along := ruler.Of(v)
	for i := range found {
		f := &found[i]
		f.Where, f.Cause = along.Restate(f.Where), along.Restate(f.Cause)
		figures, err := json.Marshal(f.figures)
		if f.Minor || f.Impossible || err != nil {
			continue
		}
		sum := sha256.Sum256(append([]byte(cmp.Or(f.markedAs, f.Cause.Key)), figures...))
		f.Mark = model.AsPrinted{Field: f.Path, Figures: fmt.Sprintf("%X-%X-%X", sum[:2], sum[2:4], sum[4:6])}
		f.AsPrinted = slices.Contains(v.AsPrinted, f.Mark)
	}
	return found
}

// Marked is a copy of a list of marks, with one set or cleared.
func Marked(marks []model.AsPrinted, mark model.AsPrinted, set bool) []model.AsPrinted {
	marks = slices.DeleteFunc(slices.Clone(marks), func(m model.AsPrinted) bool { return m == mark })
	if set {
		return append(marks, mark)
	}
	return marks
}

func (f Finding) warning() model.Warning {
	w := model.Warn(model.Doubt, "vessel-slip", f.Sentence())
	if w.Code = cmp.Or(f.code, w.Code); f.AsPrinted {
		w = model.Warn(model.Note, "as-printed", f.Where, f.Cause)
	}
	return w.In(model.DataArea).AtVessel(f.Path)
}

// leaning says which loadings lean on some findings.
func leaning(found []Finding, leans func(*Loading) bool) []Finding {
	for i := range found {
		found[i].leans = leans
	}
	return found
}
