package words

import "strings"

// missingField takes the path of a field in the vessel file, and is said with that field's plain name.
const missingField = "missing.field"

// fileKeys are the fields that other messages find missing. People read the plain sentence, and an
// error or a result file adds the key, for whoever must edit the file.
var fileKeys = map[string]string{
	"missing.deck-edge":        "deckEdge",
	"missing.deck-edge-table":  "booklet.deckEdgeAngle",
	"missing.flooding-table":   "booklet.floodingAngle",
	"missing.grain-data":       "grain, shape, grainMoment",
	"missing.grain-moment":     "grainHeelingMoment",
	"missing.openings":         "openings",
	"missing.stowage-factor":   "stowageFactor",
	"reason.service-area":      "particulars.serviceArea",
	"strength.limits-all-zero": "strengthLimits",
	"strength.no-bonjean":      "booklet.bonjean",
	"strength.no-distribution": "lightship.distribution",
	"strength.no-sea-limits":   "strengthLimits.sea",
}

// withFileKey is the English sentence, with the key of any field that it finds missing.
func (m Message) withFileKey() string {
	key := fileKeys[m.Key]
	if m.Key == missingField && len(m.Args) == 1 {
		key, _ = m.Args[0].(string)
	}
	if key == "" {
		return English.Say(m)
	}
	return strings.TrimSuffix(English.Say(m), ".") + " (" + key + ")."
}

// fieldName is the plain name of a path such as "towing.bollardPull".
func (l Language) fieldName(path string) string {
	if key := "field." + path; english()[key] != "" {
		return l.lookUp(key)
	}
	return path
}
