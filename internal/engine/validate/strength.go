package validate

import "plimsoll/internal/engine/model"

func (c *checker) strengthData(*model.Vessel) {}
