package tables

import (
	"math"
	"strings"
	"sync"
	"unicode"

	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
)

// topic is what a clause of a title or a footnote is about.
type topic int

const (
	ofNothing topic = iota
	ofTrim
	ofEvenKeel
	ofLengthwise
	ofAthwartships
	ofDensity
	ofPole
)

var topics = sync.OnceValue(func() headers.Glossary[topic] {
	return headers.Glossary[topic]{}.
		Add(ofNothing, "cm trim|cm of trim|to change trim|to trim|free trim|free to trim|"+
			"trim and stability|trim tank|trim tk|дифферентная|纵倾舱").
		Add(ofTrim, "trim|trims|дифферент|дифференте|纵倾|吃水差|首倾|艏倾|尾倾|艉倾").
		Add(ofEvenKeel, "zero trim|no trim|without trim|без дифферента|无纵倾|even keel|"+
			"level keel|level trim|ровный киль|ровном киле|平浮|正浮|平吃水").
		Add(ofLengthwise, "lcb|lcf|lcg|positions|longitudinal|origin|абсциссы|абсцисса|纵向|纵坐标|原点|浮心|漂心").
		Add(ofAthwartships, "tcg|transverse|ординаты|ордината|横向").
		Add(ofDensity, "density|sg|spgr|specific gravity|rho|ρ|плотность|плотности|密度|比重").
		Add(ofPole, "kg|vcg|pole|pole height|полюс|полюса|假定重心|假定重心高度")
})

// clausesOn finds what the notes say of a topic, each from its keyword to the next topic's.
func clausesOn(wanted topic, notes []string) (clauses []string) {
	for _, note := range notes {
		for _, sentence := range sentences(note) {
			for _, found := range topics().Split(sentence) {
				if found.Meaning == wanted {
					clauses = append(clauses, ownText(found))
				}
			}
		}
	}
	return clauses
}

// shortDensity is "S.G." or "Sp. Gr.", whose last stop ends no sentence.
var shortDensity = headers.Pattern(`(?i)\b(s\. ?g|sp\. ?gr|spec\. ?grav|dens)\. `)

func sentences(note string) []string {
	if strings.Contains(note, ". ") {
		note = shortDensity().ReplaceAllString(note, "density ")
	}
	return strings.FieldsFunc(strings.ReplaceAll(note[:min(len(note), 400)], ". ", ";"), func(r rune) bool {
		return strings.ContainsRune(";；。", r)
	})
}

// figureOn finds a figure such as that of "Density = 1.025".
func figureOn(wanted topic, notes []string) (value float64, rest string, ok bool) {
	for _, clause := range clausesOn(wanted, notes) {
		if value, rest, ok = numbers.First(withoutPowers(clause)); ok {
			return value, rest, true
		}
	}
	return 0, "", false
}

// withoutPowers keeps the 3 of "t/m3" from being taken for a figure.
func withoutPowers(text string) string {
	return strings.NewReplacer("m3", "m", "m^3", "m", "м3", "м", "M3", "M").Replace(text)
}

// senseOn is what the notes say of a topic's origin and sign.
func senseOn(wanted topic, notes []string) (sense headers.Sense) {
	for _, clause := range passagesOn(wanted, notes) {
		sense = sense.Or(headers.SenseOf(clause))
	}
	return sense
}

// senseAlong also reads a note that names no quantity, such as "(-) means forward of midship".
func senseAlong(notes []string) headers.Sense {
	sense := senseOn(ofLengthwise, notes)
	for _, note := range notes {
		for _, sentence := range sentences(note) {
			said := headers.SenseOf(sentence)
			if headers.StatesSign(sentence) && said.Origin == headers.Midship &&
				said.Positive.Along() != 0 && len(topics().Split(sentence)) == 0 {
				sense = sense.Or(said)
			}
		}
	}
	return sense
}

// densityIn finds a density in t/m³, or gives 0.
func densityIn(notes []string) float64 {
	for _, clause := range clausesOn(ofDensity, notes) {
		// A whole number is more likely a tank's, or the 15 of "at 15 °C".
		for density, rest, ok := numbers.First(withoutPowers(clause)); ok; density, rest, ok = numbers.First(rest) {
			if density > 300 {
				density /= 1000
			}
			if 0.3 <= density && density <= greatest(headers.Density) &&
				(density != math.Trunc(density) || density == 1) {
				if label := strings.TrimSpace(rest); !strings.HasPrefix(label, ":") && !strings.HasPrefix(label, "=") {
					return density
				}
			}
		}
	}
	return 0
}

// isEastern reports a heading in Chinese or Russian, whose booklets always count forward as positive.
func isEastern(heading string) bool {
	return strings.ContainsFunc(heading, func(r rune) bool {
		return unicode.Is(unicode.Han, r) || unicode.Is(unicode.Cyrillic, r)
	})
}
