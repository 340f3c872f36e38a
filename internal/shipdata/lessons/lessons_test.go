package lessons

import (
	"testing"

	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/task"
)

// answers sets each lesson's controls in their order.
var answers = map[string][]float64{
	"shifting":           {-2, 18},
	"adding":             {200, 200},
	"density":            {1, 585},
	"free-surface":       {0, 0, 100, 100},
	"loll":               {100, 100, 100, 100, 0},
	"suspended-load":     {9, 13, 15, 100},
	"beam-and-freeboard": {9, 5.5},
	"wind-and-roll":      {100, 100, 100, 100},
	"limiting-kg":        {8.3},
	"flooding":           {10, 10, 100, 100},
}

func begin(t *testing.T, lesson *task.Task) *task.Attempt {
	t.Helper()
	ship, err := stability.Prepare(t.Context(), lesson.Vessel)
	if err != nil {
		t.Fatal(err)
	}
	attempt, err := task.Begin(lesson, ship)
	if err != nil {
		t.Fatal(err)
	}
	return attempt
}

func TestEveryLessonFailsAtItsStartAndCanBeSolved(t *testing.T) {
	course, err := Course()
	if err != nil || len(course) != len(answers) {
		t.Fatalf("%d lessons for %d answers: %v", len(course), len(answers), err)
	}
	for _, lesson := range course {
		t.Run(lesson.ID, func(t *testing.T) {
			attempt := begin(t, lesson.Task)
			if attempt.Solved() || !attempt.Analysis.Result.State.Afloat() {
				t.Errorf("at the start she is %s, and solved is %t", attempt.Analysis.Result.State, attempt.Solved())
			}
			for control, value := range answers[lesson.ID] {
				if attempt, err = attempt.Set(control, value); err != nil {
					t.Fatal(err)
				}
			}
			for _, mark := range attempt.Marks {
				if !mark.Met {
					t.Errorf("%s is %v", mark.Term.Name, mark.Term.Value)
				}
			}
		})
	}
}
