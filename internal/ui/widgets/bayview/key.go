// Package bayview draws a bay plan, for the screen and for paper: the profile with her stacks, each bay in section,
// and the key to both. Its styles are in public/css/bayview.css.
package bayview

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/engine/studies/bayplan"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// Colouring is what the colour of a box shows.
type Colouring string

// The colourings. Any other is ByPort.
const (
	ByPort    Colouring = "port"
	ByMass    Colouring = "mass"
	BySpecial Colouring = "special"
)

// Drawing draws one plan in one way.
type Drawing struct {
	Plan      *bayplan.Plan
	Language  words.Language
	Colouring Colouring
}

// portColours is how many the styles have. Further ports use them again, and are told apart by their letters.
const portColours = 12

// massBands are the tonnes at which the colour of mass deepens.
var massBands = [...]float64{6, 14, 20, 26}

// portLetters are three for each port: those that follow the country in a UN/LOCODE. No two ports have the same.
func (d Drawing) portLetters() []string {
	all, taken := make([]string, len(d.Plan.Ports)), map[string]bool{}
	for i, port := range d.Plan.Ports {
		name, room := []rune(port), 3
		if len(port) == 5 && len(name) == 5 && port == strings.ToUpper(port) {
			name = name[2:]
		} else if len(port) > 2*len(name) { // Chinese is twice as wide
			room = 2
		}
		if all[i] = string(name[:min(len(name), room)]); taken[all[i]] {
			all[i] = string(name[:1]) + strconv.Itoa(i+1)
		}
		taken[all[i]] = true
	}
	return all
}

func portClass(port int) string { return "b-port" + strconv.Itoa(port%portColours) }

// paint gives a box's class and its first line, which says in letters what the colour says.
func (d Drawing) paint(box *model.Container, letters []string) (class, text string) {
	port, known := slices.BinarySearch(d.Plan.Ports, box.DischargePort)
	if text = "–"; known {
		class, text = portClass(port), letters[port]
	}
	switch {
	case d.Colouring == ByMass && box.Mass > 0:
		band := 0
		for band < len(massBands) && box.Mass >= massBands[band] {
			band++
		}
		return "b-mass" + strconv.Itoa(band), text
	case d.Colouring == BySpecial && len(box.DangerousGoods) > 0:
		class := []rune(box.DangerousGoods[0].Class)
		return "b-dangerous", "D" + string(class[:min(len(class), 3)])
	case d.Colouring == BySpecial && box.Temperature != nil:
		return "b-reefer", words.Fixed(*box.Temperature, 0) + "°"
	case d.Colouring == ByMass, d.Colouring == BySpecial:
		return "", text
	}
	return class, text
}

// marks is a box's last line: its length, and a letter for each thing that is special in it.
func marks(box *model.Container, size stowage.Size) string {
	text := strconv.Itoa(size.Feet) + " "
	for i, has := range [...]bool{
		box.Temperature != nil, len(box.DangerousGoods) > 0, box.Empty, box.Oversize != nil, box.BreakBulk,
	} {
		if has {
			text += "RDEOB"[i : i+1]
		}
	}
	return text
}

func entry(class, sign, text string) g.Node {
	return h.Li(h.B(h.Class(class), g.Text(sign)), g.Text(text))
}

// Colours is the key to the colours of the sections.
func (d Drawing) Colours() g.Node {
	l := d.Language
	var colours g.Group
	switch d.Colouring {
	case ByMass:
		colours = g.Group{entry("b-mass0", "", l.T("under %g t", massBands[0]))}
		for band, from := range massBands {
			colours = append(colours, entry("b-mass"+strconv.Itoa(band+1), "", l.T("from %g t", from)))
		}
	case BySpecial:
		colours = g.Group{
			entry("b-reefer", "-18°", l.T("reefer, with its temperature")),
			entry("b-dangerous", "D3", l.T("dangerous goods, with their class")),
		}
	default:
		for i, letters := range d.portLetters() {
			colours = append(colours, entry(portClass(i), letters, d.Plan.Ports[i]))
		}
	}
	return h.Ul(h.Class("bay-key"), colours)
}

// Signs is the key to all else in a section.
func Signs(l words.Language) g.Node {
	return g.Group{
		h.Ul(h.Class("bay-key signs"),
			entry("", "◤", l.T("high cube")), entry("", "R", l.T("running reefer")),
			entry("", "D", l.T("dangerous goods")), entry("", "E", l.T("empty box")),
			entry("", "O", l.T("oversize")), entry("", "B", l.T("box-fault.break-bulk")),
			entry("", "✕", l.T("far end of a long box")), entry("b-faulty", "!", l.T("has a problem"))),
		widgets.Hint(l.T("bays.how-to-read")),
	}
}

// Unchecked says what a bay plan does not judge.
func Unchecked(l words.Language) string {
	return l.T("warning.lashing-not-checked") + " " + l.T("warning.segregation-not-checked")
}
