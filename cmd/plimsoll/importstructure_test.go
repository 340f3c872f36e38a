package main

import (
	"testing"

	"plimsoll/internal/engine/model"
)

func TestImportStrengthLimitsNamesTheFlagsThatItNeeds(t *testing.T) {
	args := []string{"import", "strength-limits", "--lpp", "100",
		tempFile(t, "limits.csv", "Position,SF max,SF min,BM max,BM min\n70,1000,-2000,15000,-20000\n")}
	for _, step := range [][]string{
		{"--positions", "length"}, {"--unit", "shear=t"}, {"--shear-positive", "buoyancy"},
		{"--unit", "bending=t.m"}, {"--bending-positive", "sagging"},
	} {
		got := execute(args...)
		says(t, got, exitUnusable, got.stderr, "Answer with "+step[0])
		args = append(args, step...)
	}
	sameFigures(t, imported[model.StrengthLimits](t, execute(args...)).Sea,
		[]model.StrengthLimit{{X: 70, ShearMin: -9810, ShearMax: 19620, BendingMin: -147150, BendingMax: 196200}})
}

func TestImportedDamageCasesLeaveOutAPermeabilityThatIsNotGiven(t *testing.T) {
	got := execute("import", "damage-cases", "--vessel", "barge", tempFile(t, "cases.csv", "Case,Spaces\nSide,wb 1\n"))
	sameFigures(t, imported[[]model.DamageCase](t, got),
		[]model.DamageCase{{Name: "Side", Damage: []model.Opened{{Space: "WB1", ByContents: true}}}})
}
