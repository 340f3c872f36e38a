package weights

import (
	"slices"
	"strings"
	"unicode"
)

// The names of what the Grain Code covers: cereals, pulses and seeds. Chinese has signs, since it has no spaces.
const (
	grainWords = "grain cereal wheat durum maize corn oat rye barley malt rice paddy sorghum milo millet triticale " +
		"pulse pea chickpea bean lentil lupin soy soya canola rape sunflower safflower flax sesame"
	grainSigns = "谷 粮 麦 稻 豆 籽 玉米 大米 小米 高粱 种子"

	productWords = "meal cake pellet bran husk hull flour expeller feed oil bag bagged"
	productSigns = "粕 饼 麸 糠 壳 粉 饲 袋"
)

// NamesGrain reports the name of a grain, or of something that is made from one.
func NamesGrain(name string) bool {
	return mentions(name, grainWords, grainSigns, "seed", "bean", "wheat")
}

// NamesLooseGrain leaves out what is milled, pressed or bagged, which may not shift as grain does.
func NamesLooseGrain(name string) bool {
	return NamesGrain(name) && !mentions(name, productWords, productSigns)
}

func mentions(name, words, signs string, endings ...string) bool {
	isOne := func(word string) bool {
		word = strings.TrimSuffix(word, "s")
		return slices.Contains(strings.Fields(words), word) ||
			slices.ContainsFunc(endings, func(end string) bool { return strings.HasSuffix(word, end) })
	}
	parts := strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return r > unicode.MaxASCII || !unicode.IsLetter(r) })
	return slices.ContainsFunc(parts, isOne) ||
		slices.ContainsFunc(strings.Fields(signs), func(sign string) bool { return strings.Contains(name, sign) })
}
