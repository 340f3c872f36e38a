// Command aliases writes engine/types.go, which gives a public name to every type that a caller can meet.
//
// The types are aliases, so nothing is copied between the caller and the engine, and no field can be lost on the way.
// Since go doc does not look through an alias, each one's fields are written into its comment.
package main

import (
	"fmt"
	"os"
)

// folders are the packages whose types a caller meets.
var folders = []string{
	"internal/words",
	"internal/engine/model",
	"internal/engine/studies/advice",
	"internal/engine/studies/cargoplan",
	"internal/engine/studies/sequence",
	"internal/engine/studies/survey",
}

// roots lead to all the other types, by their fields and methods.
var roots = []string{
	"model.Vessel", "model.Condition", "model.Result",
	"model.Capsizing", "model.Grain", "model.NavalWindResult", "model.Survival", // in Result.Rules
	"advice.Means", "advice.Move", "sequence.StepRecord", "survey.Report",
	"cargoplan.Lift",
}

// statuses are the types whose constants are public too. The values of other types are only listed.
var statuses = []string{"Status", "State", "Severity", "CheckArea", "Goal"}

// methods are those that the documentation promises.
var methods = []string{
	"Condition.Load", "Condition.WithLoad", "Criterion.Format", "Figure.Or", "Load.WithMass", "Message.Error",
	"Moment.Reason", "Moment.When", "Result.LeastMargin", "State.Afloat", "Status.WorseThan",
	"SurveyReport.Finding", "Verdict.Check", "Verdict.Summary", "Vessel.Space",
}

func main() {
	text, err := aliases(".")
	if err == nil {
		err = os.WriteFile("engine/types.go", text, 0o644)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "aliases:", err)
		os.Exit(1)
	}
}
