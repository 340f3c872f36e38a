package advice

import (
	"context"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/words"
)

// ownUpToSlack tells of a ship that is too stiff, and would pass with markedly less pumping than a proposal's
// if tanks were made slack. No proposal counts on that, but whoever tries it must not think the advice wrong.
func (aim *aim) ownUpToSlack(ctx context.Context, p *Proposal, tanks []*tank) error {
	const markedly = 0.9
	if aim.goal != model.MakePass || !fails(aim.start, model.GreatestGM) {
		return nil
	}
	start, least := aim.start, markedly*p.Tonnes
	c, _ := model.FindCriterion(start.Result.Criteria, model.GreatestGM)
	limit := start.Result.GM.Value - (c.Actual.Value - c.Required.Value)
	for _, share := range []float64{0.03, 0.06, 0.1, 0.2, 0.35, 0.5, 0.7} {
		for _, t := range paired(tanks) {
			tonnes := share * t.top
			level := t.Mass - tonnes
			if t.Mass <= hair {
				level = tonnes
			}
			if t.pool != 0 || tonnes >= least || !t.slackAt(level) {
				continue
			}
			if err := pace.Yield(ctx); err != nil {
				return err
			}
			a, err := start.Ship.Calculate(withLevels(changeable(start), []*tank{t}, []float64{level}))
			if err == nil && aim.met(a) && a.Result.GMSolid.Value-start.Result.FreeSurfaceCorrection.Value > limit {
				least = tonnes
			}
		}
	}
	if least < markedly*p.Tonnes {
		p.Caution = words.Join(" ", p.Caution, words.M("advice.less-by-slack", least))
	}
	return nil
}
