package exercise

import (
	"cmp"
	"context"
	"slices"

	"plimsoll/internal/engine/pace"
	"plimsoll/internal/words"
)

// PaperFormat names the version of a student's result file.
const PaperFormat = "plimsoll-answers/1"

// Paper is a student's result file. It holds no marks, since those are made again wherever it is read.
type Paper struct {
	Format  string `json:"format" file:"optional"`
	Set     string `json:"set"` // its Code
	Title   string `json:"title,omitempty"`
	Student string `json:"student"`
	Saved   string `json:"saved,omitempty"` // in RFC 3339, by the student's clock
	// Answers has each question's attempts in order. Starboard and by the stern are positive.
	Answers [][]float64 `json:"answers"`
}

// Takes says why a paper does not belong with the set, or is nil.
func (s *Set) Takes(p Paper) error {
	most := MostAttempts
	if s.Exam {
		most = 1
	}
	switch {
	case p.Set != s.Code():
		return words.M("exercise.other-set", p.Title, p.Set)
	case Identity(p.Student) == "":
		return words.M("exercise.no-student")
	case len(p.Answers) != len(s.Questions),
		slices.ContainsFunc(p.Answers, func(attempts []float64) bool { return len(attempts) > most }):
		return words.M("exercise.altered")
	}
	return nil
}

// Score is how a student did on one question.
type Score struct {
	Answers []float64
	Target  Target // of the first attempt, made or not
	First   Mark
	RightAt int // the first attempt that was right, counted from 1; or 0
}

// Score marks a student's attempts at the ith question.
func (s *Set) Score(student string, i int, answers []float64) (Score, error) {
	score := Score{Answers: answers}
	for attempt := 0; attempt < max(1, len(answers)) && score.RightAt == 0; attempt++ {
		q, err := s.Question(student, i, attempt)
		if err != nil {
			return score, err
		}
		var mark Mark
		if attempt < len(answers) {
			mark = q.Mark(answers[attempt])
		}
		if attempt == 0 {
			score.Target, score.First = q.Target, mark
		}
		if mark.Right {
			score.RightAt = attempt + 1
		}
	}
	return score, nil
}

// Handed is a paper with the name of the file that it came in.
type Handed struct {
	File  string `json:"file"`
	Paper Paper  `json:"paper"`
}

// Row is one student's line in the teacher's table.
type Row struct {
	Handed
	Scores           []Score
	FirstTime, InAll int  // the questions that were right
	Disputed         bool // another row has the same name, and other answers
}

// Class is the teacher's table, by name.
type Class struct {
	Rows  []Row
	Notes []words.Message // on each file that repeats another, or disagrees with it
}

// Collect marks papers that the set Takes. Of a student's files, one that another carries on from is left out.
// Files that disagree are all kept, since only the teacher can say which is the true first attempt.
func (s *Set) Collect(ctx context.Context, handed []Handed) (*Class, error) {
	handed, class := slices.Clone(handed), &Class{}
	slices.SortStableFunc(handed, func(a, b Handed) int {
		return cmp.Or(cmp.Compare(Identity(a.Paper.Student), Identity(b.Paper.Student)),
			cmp.Compare(b.Paper.attempts(), a.Paper.attempts()))
	})
	own := 0 // where this student's rows begin
	for i, next := range handed {
		if i > 0 && Identity(next.Paper.Student) != Identity(handed[i-1].Paper.Student) {
			own = len(class.Rows)
		}
		others := class.Rows[own:]
		if k := slices.IndexFunc(others, func(r Row) bool { return r.Paper.includes(next.Paper) }); k >= 0 {
			class.Notes = append(class.Notes, words.M("exercise.repeated", next.File, others[k].File, next.Paper.Student))
			continue
		}
		row, err := s.row(ctx, next)
		if err != nil {
			return nil, err
		}
		if len(others) > 0 {
			row.Disputed, others[0].Disputed = true, true
			class.Notes = append(class.Notes, words.M("exercise.disputed", next.File, others[0].File, next.Paper.Student))
		}
		class.Rows = append(class.Rows, row)
	}
	return class, nil
}

func (s *Set) row(ctx context.Context, handed Handed) (Row, error) {
	row := Row{Handed: handed}
	if err := s.Takes(handed.Paper); err != nil {
		return row, words.M("%s: %s", handed.File, err)
	}
	for i, answers := range handed.Paper.Answers {
		score, err := s.Score(handed.Paper.Student, i, answers)
		if err = cmp.Or(err, pace.Yield(ctx)); err != nil {
			return row, err
		}
		row.Scores, row.InAll = append(row.Scores, score), row.InAll+min(1, score.RightAt)
		if score.First.Right {
			row.FirstTime++
		}
	}
	return row, nil
}

func (p Paper) attempts() int { return len(slices.Concat(p.Answers...)) }

// includes reports whether the paper is an earlier one, or carries on from it.
func (p Paper) includes(earlier Paper) bool {
	return slices.EqualFunc(p.Answers, earlier.Answers, func(all, some []float64) bool {
		return len(some) <= len(all) && slices.Equal(all[:len(some)], some)
	})
}

// Commonest is how many had the ith question right first time, and the mistake that was made most, with how often.
func (c *Class) Commonest(i int) (right int, mistake words.Message, times int) {
	counts := map[string]int{}
	for _, row := range c.Rows {
		first := row.Scores[i].First
		if first.Right {
			right++
		} else if counts[first.Mistake.Key]++; !first.Mistake.IsZero() && counts[first.Mistake.Key] > times {
			mistake, times = first.Mistake, times+1
		}
	}
	return right, mistake, times
}
