package main

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/studies/problem"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/document/worked"
	"plimsoll/internal/words"
)

type solveCommand struct {
	JSON bool   `help:"Print the answers as JSON."`
	File string `arg:"" help:"A problem file."`
}

func (command solveCommand) Run(c *console) error {
	p, err := readJSON[problem.Problem](c, command.File, problem.Format)
	if err != nil {
		return err
	}
	if p.Ship == (problem.Ship{}) && p.Steps == nil && p.Simpson == nil && p.GZTable == nil {
		return inFile(command.File, words.M("problem.empty"))
	}
	s, err := problem.Solve(p)
	switch {
	case err != nil:
		return inFile(command.File, err)
	case command.JSON:
		err = c.printJSON(solutionFile(s))
	default:
		c.printSolution(p.Name, s)
	}
	unmet := func(c model.Criterion) bool { return c.Status != model.Pass }
	lost := s.State == model.Sunk || s.State == model.Capsized
	if err == nil && (lost || s.GZTable != nil && slices.ContainsFunc(s.GZTable.Criteria, unmet)) {
		return errNotPassed
	}
	return err
}

func (c *console) printSolution(name string, s *problem.Solution) {
	l := c.lang
	if name != "" {
		c.print(paper.Paragraph(name))
	}
	c.print(worked.Working(l, s))
	if chief, rest := worked.Answers(l, s); len(s.Stages) > 1 || s.Stages[0].Given != nil {
		c.print(paper.Part(l.T("problem.answers"), worked.Facts(chief), worked.Facts(rest)))
	}
	if s.Found != nil {
		c.print(paper.Part(worked.Found(l, s)))
	}
	c.print(worked.Exact(l, s), paper.Warnings(l, s.Warnings), worked.Missing(l, s))
	if s.Simpson != nil {
		c.print(worked.Simpson(l, s.Simpson, s.Units))
	}
	if j := s.GZTable; j != nil {
		c.print(worked.LeverWorking(l, j, s.Units), paper.Part(l.T("problem.gz"),
			worked.Facts(worked.LeverAnswers(l, j, s.Units)), worked.Criteria(l, j.Criteria)))
		for _, note := range notesOn(j) {
			c.print(paper.Remark(l.Say(note)))
		}
	}
}

func notesOn(j *problem.Judged) []words.Message {
	return slices.DeleteFunc(append([]words.Message{j.Doubt}, j.Notes...), words.Message.IsZero)
}

// solutionFile has the answers at its top, under the names that they have in the result of a loading.
func solutionFile(s *problem.Solution) map[string]any {
	file := map[string]any{"units": s.Units, "warnings": append([]model.Warning{}, s.Warnings...)}
	for key, value := range s.Figures {
		file[key] = numeric.Round(value, 10)
	}
	stages, missing := []any{}, []any{}
	for _, stage := range s.Stages {
		stages = append(stages, stageFile(stage, s.Units))
	}
	for _, m := range s.Missing {
		var give, unlocks []string
		for _, wanted := range m.Give {
			give = append(give, wanted.Path)
		}
		for _, q := range m.Unlocks {
			unlocks = append(unlocks, q.Key)
		}
		missing = append(missing, map[string]any{"give": give, "unlocks": unlocks, "message": m.Message(s.Units)})
	}
	file["stages"], file["missing"] = stages, missing
	if s.State != "" {
		file["state"] = s.State
	}
	if len(s.Exact) > 0 {
		file["exact"] = s.Exact
	}
	if s.Found != nil {
		file["found"] = s.Found.Value
	}
	if s.Simpson != nil {
		file["simpson"] = s.Simpson.Figures
	}
	if j := s.GZTable; j != nil {
		file["criteria"], file["notes"] = j.Criteria, notesOn(j)
		for _, line := range j.Answers {
			file[line.Key] = line.Value
		}
	}
	return file
}

func stageFile(stage problem.Stage, units problem.Units) map[string]any {
	working := []string{}
	for _, line := range stage.Lines {
		working = append(working, line.Equation(units))
	}
	return map[string]any{
		"title": stage.Title, "figures": stage.Figures, "working": working,
		"notes": append([]words.Message{}, stage.Notes...),
	}
}
