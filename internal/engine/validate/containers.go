package validate

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// MostStacks is several times what the largest ship has.
const MostStacks = 20_000

// containerData leaves a condition's boxes to package stowage, which lists a bad one and still counts its mass.
func (c *checker) containerData(v *model.Vessel) {
	top := root("")
	if v.ContainerCentre != 0 {
		c.within(top, "containerCentre", v.ContainerCentre, 0.1, 1)
	}
	if b := v.Bridge; b != nil {
		at := root("bridge")
		c.finite(at, b.Eye.X, b.Eye.Y, b.Eye.Z, b.Bow.X, b.Bow.Z)
		c.ordered(at, "eye.x", "bow.x", b.Eye.X, b.Bow.X)
		c.positive(at, "bow.z", b.Bow.Z)
		c.ordered(at, "bow.z", "eye.z", b.Bow.Z, b.Eye.Z)
		for i, edge := range b.Obstructions {
			c.finite(at.item("obstructions", i), edge.X, edge.Z)
		}
	}
	if !c.atMost(top, "containerStacks", len(v.ContainerStacks), MostStacks) {
		return
	}
	seen := make(map[[4]int]bool, len(v.ContainerStacks))
	for i, s := range v.ContainerStacks {
		at, key := top.item("containerStacks", i), [4]int{s.Bay, s.Row, s.LowestTier, s.Length}
		if c.stack(at, s); seen[key] {
			c.fail(at, words.M("invalid.stack-twice", s.Bay, s.Row, s.LowestTier, s.Length))
		}
		seen[key] = true
	}
}

func (c *checker) stack(at *place, s model.ContainerStack) {
	c.within(at, "bay", float64(s.Bay), 1, 999)
	c.within(at, "row", float64(s.Row), 0, 99)
	c.within(at, "lowestTier", float64(s.LowestTier), 0, 999)
	if s.HighestTier != 0 {
		c.within(at, "highestTier", float64(s.HighestTier), float64(s.LowestTier), 999)
	}
	c.within(at, "length", float64(s.Length), 10, 53)
	c.finite(at, s.LCG, s.TCG, s.Base, s.Top)
	c.within(at, "gap", s.Gap, 0, Largest)
	c.within(at, "maxMass", s.MaxMass, 0, Largest)
	if s.Top != 0 {
		c.ordered(at, "base", "top", s.Base, s.Top)
	}
}
