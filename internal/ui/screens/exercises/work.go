package exercises

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/studies/exercise"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels/answer"
	"plimsoll/internal/words"
)

// work is a student at a teacher's set, or at a subject's practice. What is exported is stored.
type work struct {
	Set *exercise.Set `json:"set,omitempty"` // not in practice
	// Student is "" until a name is given. In practice it is only a seed.
	Student string `json:"student"`
	Name    string `json:"name,omitempty"` // as it is being typed
	// Sheets are by identity, so that a shared device keeps everyone's first attempts.
	Sheets map[string][]progress `json:"sheets"`

	record
	set      *exercise.Set
	subject  string
	at       int
	question *exercise.Question // in view
	mark     *exercise.Mark     // nil until it is answered, and in an exam
	scores   []exercise.Score
}

// progress is the work on one question.
type progress struct {
	Answers []float64    `json:"answers,omitempty"`
	Again   bool         `json:"again,omitempty"` // new figures have been asked for
	Entry   answer.Entry `json:"entry,omitzero"`
}

func openPractice(c *kit.Context, subject string) (*work, error) {
	w := &work{set: exercise.Practice(subject), subject: subject}
	if w.set == nil {
		return nil, words.M("There are no exercises on “%s”.", subject)
	}
	if w.read(c, practiceKey+subject, w); w.Student == "" {
		w.Student = strconv.FormatInt(c.Page.Now().UnixMilli(), 36)
		w.write(c, w)
	}
	w.follow(c)
	return w, nil
}

func openWork(c *kit.Context, code string, given *exercise.Set) (*work, error) {
	w := &work{}
	if w.read(c, workKey+code, w); w.Set == nil && given != nil {
		w.Set = given
		w.write(c, w)
	}
	if w.set = w.Set; w.set == nil || len(w.set.Questions) == 0 {
		return nil, errNoSet
	}
	w.follow(c)
	return w, nil
}

var errNoSet = words.M("That set is not on this device. Open its file or its link.")

// sheet is the present student's, with a place for each question.
func (w *work) sheet() []progress { return w.Sheets[exercise.Identity(w.Student)] }

// follow sets the question that the route names, and marks what has been answered.
func (w *work) follow(c *kit.Context) {
	if w.question, w.mark, w.scores = nil, nil, nil; w.Student == "" {
		return
	}
	if w.Sheets == nil {
		w.Sheets = map[string][]progress{}
	}
	count := len(w.set.Questions)
	sheet := append(w.sheet(), make([]progress, count)...)[:count]
	w.Sheets[exercise.Identity(w.Student)] = sheet
	number, _ := strconv.Atoi(c.Router.Param(questionParam))
	w.at = min(max(number, 1), count) - 1
	for i, p := range sheet {
		score := exercise.Score{Answers: p.Answers}
		if len(p.Answers) > 0 && !w.set.Exam {
			score, _ = w.set.Score(w.Student, i, p.Answers) // its fault is told when the question is opened
		}
		w.scores = append(w.scores, score)
	}
	p := sheet[w.at]
	attempt := len(p.Answers)
	if attempt > 0 && !p.Again {
		attempt--
	}
	var err error
	if w.question, err = w.set.Question(w.Student, w.at, attempt); err != nil {
		c.Notices.Complain(err)
	} else if attempt < len(p.Answers) && !w.set.Exam {
		w.mark = new(w.question.Mark(p.Answers[attempt]))
	}
}

func (w *work) right() int {
	return numeric.Sum(w.scores, func(s exercise.Score) int { return min(1, s.RightAt) })
}

func (w *work) update(c *kit.Context, e kit.Event) {
	switch e.Action {
	case "name":
		w.Name = e.Value
	case "start":
		if w.Student = strings.TrimSpace(w.Name); w.Student == "" {
			c.Notices.Notify(words.M("Type your name first."))
		}
		w.follow(c)
	case "other-student":
		w.Student, w.Name = "", ""
		w.follow(c)
	case "question":
		c.Fields.ForgetAll()
		c.Router.SetParam(questionParam, e.Arg)
		w.follow(c)
		c.Page.Reveal(".exercise-head")
	case "hand-in":
		w.handIn(c)
	default:
		if w.question != nil {
			w.answer(c, e)
		}
	}
	w.write(c, w)
}

func (w *work) answer(c *kit.Context, e kit.Event) {
	switch p := &w.sheet()[w.at]; {
	case e.Action == "again" && w.mayTryAgain():
		p.Again = true
		w.follow(c)
		c.Page.Reveal(".exercise-head")
	case w.mark != nil, p.Entry.Edit(e), e.Action != answer.Submit:
	default:
		given, complete := p.Entry.Take(c, w.question.Target)
		if !complete {
			return
		}
		if w.set.Exam {
			p.Answers = nil
		}
		p.Answers, p.Again = append(p.Answers, given), false
		w.follow(c)
		c.Page.Focus(".answer-mark")
	}
}

func (w *work) mayTryAgain() bool {
	return w.mark != nil && len(w.sheet()[w.at].Answers) < exercise.MostAttempts
}

func (w *work) handIn(c *kit.Context) {
	paper := exercise.Paper{
		Format: exercise.PaperFormat, Set: w.set.Code(), Title: w.set.Title, Student: w.Student,
		Saved: c.Page.Now().Format(time.RFC3339),
	}
	for _, p := range w.sheet() {
		paper.Answers = append(paper.Answers, append([]float64{}, p.Answers...))
	}
	download(c, w.Student+" - "+w.set.Title, paper)
	if i := slices.IndexFunc(w.sheet(), func(p progress) bool { return p.Entry.Figure != nil }); i >= 0 {
		c.Notices.Complain(words.M("Question %d has a figure that you typed but did not give. It is not in the file.", i+1))
	}
}
