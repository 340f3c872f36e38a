package offsets

import (
	"slices"
	"strings"
	"unicode"

	"plimsoll/internal/shipdata/tables/numbers"
)

// role is what a column of offsets holds.
type role int

const (
	unknown role = iota
	station
	position
	waterline // half-breadths at a height
	buttock   // heights at a half-breadth
	deckBreadth
	deckHeight
	keelHeight
	pointBreadth
	pointHeight
)

// heading is a column's role, with the level and the unit that its text gives.
type heading struct {
	text  string
	role  role
	level float64
	unit  string
}

// phrase is a heading in lower case. Its words have no figures or signs.
type phrase struct {
	text  string
	words []string
}

func newPhrase(text string) phrase {
	text = strings.ToLower(text)
	return phrase{text, strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) })}
}

// has looks for any of some stems, parted by spaces. A short one in an alphabet must be a whole word.
func (p phrase) has(stems string) bool {
	return slices.ContainsFunc(strings.Fields(stems), func(stem string) bool {
		if letters := []rune(stem); len(letters) <= 3 && !unicode.Is(unicode.Han, letters[0]) {
			return slices.Contains(p.words, stem)
		}
		return strings.Contains(p.text, stem)
	})
}

// only reports that the phrase has no words but some.
func (p phrase) only(allowed string) bool {
	return !slices.ContainsFunc(p.words, func(word string) bool {
		return !slices.Contains(strings.Fields(allowed), word)
	})
}

func (p phrase) unit() string {
	for _, u := range [...][2]string{
		{"mm", "mm millimet 毫米 мм"}, {"cm", "cm centimet 厘米 см"},
		{"ft", "ft feet 英尺"}, {"in", "inch 英寸"}, {"m", "m metre meter 米 м"},
	} {
		if p.has(u[1]) {
			return u[0]
		}
	}
	return ""
}

func readHeading(text string) heading {
	p := newPhrase(text)
	level, _, levelled := numbers.First(text)
	h := heading{text: text, level: level, unit: p.unit()}
	high := p.has("height ht z 高 высот аппликат")
	switch {
	case p.has("poop forecastle focsle bulwark rail chine knuckle diagonal camber " +
		"楼 舷墙 折角 斜剖 梁拱 ют юта бак бака фальшборт"):
	case p.has("deck 甲板 палуб") && p.has("centre center cl 中心 中线 дп"):
	case p.has("deck sheer 甲板 палуб") && high:
		h.role = deckHeight
	case p.has("deck sheer 甲板 палуб"):
		h.role = deckBreadth
	case p.has("keel profile 龙骨 киль киля"):
		if h.role = keelHeight; p.has("breadth siding 宽 ширин") {
			h.role = waterline
		}
	case p.has("buttock butt 纵剖 батокс") && levelled:
		h.role = buttock
	case p.has("x distance position 距 坐标 абсцисс") && !p.has("y z") && !levelled:
		h.role = position
	case p.has("station stn sta st section frame 站 肋 шпангоут шп") && !levelled:
		h.role = station
	case levelled && (p.has("waterline wl 水线 半宽 вл ватерлин полуширот") ||
		p.only("half breadth breadths at above base z y h t mm cm m ft in мм см м 毫米 米")):
		h.role = waterline
	case levelled:
	case p.has("base bl 基线 оп"):
		h.role = waterline
	case high || p.has("waterline wl 水线 вл ватерлин"):
		h.role = pointHeight
	case p.has("y breadth 半宽 полуширот ординат"):
		h.role = pointBreadth
	}
	return h
}
