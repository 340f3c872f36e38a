package cargoplan

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/words"
)

// The names of what the Grain Code covers: cereals, pulses and seeds.
const (
	grainWords = "grain cereal wheat durum maize corn oat rye barley malt rice paddy sorghum milo millet triticale " +
		"pulse pea chickpea bean lentil lupin soy soya canola rape sunflower safflower flax sesame"
	grainSigns = "谷 粮 麦 稻 豆 籽 玉米 大米 小米 高粱 种子"
)

func namesGrain(name string) bool {
	isGrain := func(word string) bool {
		word = strings.TrimSuffix(word, "s")
		return slices.Contains(strings.Fields(grainWords), word) ||
			slices.ContainsFunc([]string{"seed", "bean", "wheat"}, func(end string) bool { return strings.HasSuffix(word, end) })
	}
	parts := strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return r > unicode.MaxASCII || !unicode.IsLetter(r) })
	return slices.ContainsFunc(parts, isGrain) ||
		slices.ContainsFunc(strings.Fields(grainSigns), func(sign string) bool { return strings.Contains(name, sign) })
}

// SignOfGrain says why a parcel may be grain, whatever its kind: by its name, or by the cargo that it follows.
// With no such sign it says nothing.
func SignOfGrain(condition *model.Condition, parcel model.Parcel) words.Message {
	switch name := cmp.Or(parcel.Name, condition.VoyageOrBlank().Cargo); {
	case namesGrain(name):
		return words.M("cargoplan.named-grain", name)
	case condition.CarriesGrain():
		return words.M("cargoplan.grain-aboard")
	case slices.Contains(condition.Rules, rules.GrainID):
		return words.M("cargoplan.grain-code")
	}
	return words.Message{}
}
