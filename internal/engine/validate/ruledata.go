package validate

import "plimsoll/internal/engine/model"

func (c *checker) ruleData(v *model.Vessel) {
	if wind := v.NavalWind; wind != nil {
		c.positive(root("navalWind"), "ratedSpeed", wind.RatedSpeed)
	}
}

func (c *checker) conditionRuleData(*model.Vessel, model.Condition) {}
