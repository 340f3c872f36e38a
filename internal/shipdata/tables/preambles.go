package tables

import (
	"math"
	"slices"
	"strings"
	"sync"

	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
)

// preamble is what the lines above a tank's table say of it, each after its label. A figure that is not given is NaN.
type preamble struct {
	code, name, contents string
	aft, fwd, pipe       float64 // along the ship, as written
}

type preambleLabel int

const (
	labelsCode preambleLabel = iota + 1
	labelsName
	labelsContents
)

var preambleLabels = sync.OnceValue(func() headers.Glossary[preambleLabel] {
	labels := headers.Glossary[preambleLabel]{}.
		Add(labelsContents, "contents|content|filled with|fluid|fluid type|fluid name|liquid|medium|purpose|tank type|"+
			"назначение|содержимое|用途|介质|装载物").
		Add(labelsCode, "舱号|编号|код")
	for space := range strings.SplitSeq("|tank|space|compartment|comp|room|hold", "|") {
		for code := range strings.SplitSeq("code|id|ident|identifier|identification", "|") {
			labels.Add(labelsCode, space+" "+code)
		}
		for name := range strings.SplitSeq("name|descr|description|designation", "|") {
			labels.Add(labelsName, space+" "+name)
		}
	}
	for phrase := range nameLabels() {
		labels[phrase] = labelsName
	}
	return labels
})

var preambleFigures = headers.Pattern(
	`(?i)(?:\b(aft|fore|fwd|forward) end\b[ :]*(?:x ?=)?|\bx ?=) ?(-?\d[\d.,]*) ?m\b`)

func preambleOf(b *block) preamble {
	p, ofPipe := preamble{aft: math.NaN(), fwd: math.NaN(), pipe: math.NaN()}, false
	for _, title := range b.Titles {
		cells := title.Filled()
		for i, cell := range cells {
			label, text, colon := strings.Cut(strings.Replace(cell, "：", ":", 1), ":")
			if text = strings.TrimSpace(text); text == "" && i+1 < len(cells) && (colon || i == 0) {
				text = cells[i+1]
			}
			switch meaning, _ := preambleLabels().Whole(label); {
			case text == "":
			case meaning == labelsCode:
				p.code = text
			case meaning == labelsName:
				p.name = text
			case meaning == labelsContents:
				p.contents = text
			}
		}
		line := strings.ToLower(lineOf(title))
		ofPipe = ofPipe || slices.ContainsFunc([]string{"pipe", "sounding device"}, func(word string) bool {
			return strings.Contains(line, word)
		})
		for _, found := range preambleFigures().FindAllStringSubmatch(line, 3) {
			switch x, _, _ := numbers.First(found[2]); {
			case found[1] == "aft":
				p.aft = x
			case found[1] != "":
				p.fwd = x
			case ofPipe && blank(p.pipe):
				p.pipe = x
			}
		}
	}
	return p
}

var correctionTitle = headers.Pattern(
	`(?i)\b(?:(?:volume|sounding|ullage)s? )?(?:(?:corrections?|corr\b\.?)(?: tables?)? (?:for|due to) )?` +
		`(?:trim|heel|list)(?:ing)?\b(?: ?(?:and|&|/) ?(?:trim|heel|list)\b)?(?: corr[a-z]*\.?)?(?: tables?)?(?: (?:for|of)\b)?` +
		`(?: ?(?:in |[(\[])(?:m\^?[3³]|[cm]?m|deg)[)\]]?)?|[横纵]倾修正值?表?|поправк\S* на (?:крен|дифферент)`)

// withoutCorrections leaves the tank's name of a title such as "Heel correction (m3): WB 2", or nothing.
func withoutCorrections(title string) string {
	return strings.Trim(correctionTitle().ReplaceAllString(title, ""), " -–—:：,_")
}
