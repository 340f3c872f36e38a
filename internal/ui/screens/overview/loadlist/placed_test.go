package loadlist

import (
	"strconv"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/placing"
	"plimsoll/internal/expect"
)

func TestAPlacedLoadFollowsItsMassUntilItsCentreIsTyped(t *testing.T) {
	d := open(t, "barge") // whose deck is 6 m high
	i := len(d.Condition.Weights)
	placed, err := placing.Put(d.Ship, d.Condition, i, placing.New("Crate", model.DeckCargo, 0.5), placing.Spot{X: 30})
	if err != nil {
		t.Fatal(err)
	}
	d.Do(func() { d.Commit(placed) })
	expect.Near(t, "a cube of 1 m³", d.Condition.Weights[i].VCG, 6.5, 0.011)
	d.Type(weightPrefix+string(mass), strconv.Itoa(i), "4")
	expect.Near(t, "a cube of 8 m³", d.Condition.Weights[i].VCG, 7, 0.011)
	d.Type(weightPrefix+vcg, strconv.Itoa(i), "9")
	expect.Near(t, "as typed", d.Condition.Weights[i].VCG, 9, 0)
}
