package baplie

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/shipdata/edifact"
	"plimsoll/internal/words"
)

// MediaType is that of a plan.
const MediaType = "application/edifact"

// FileName is the name to save a plan under.
func FileName(v *model.Vessel, c model.Condition) string {
	return strings.TrimSpace(v.Name+" "+c.Name) + ".edi"
}

// Write gives a condition's boxes as BAPLIE 2.2, dated now. A box with no slot or no mass is written with zeros.
func Write(v *model.Vessel, c model.Condition, now time.Time) []byte {
	w := writer{pieces: map[string]Cell{}}
	for _, box := range c.Containers {
		if box.BreakBulk && box.Mass > 0 {
			w.pieces[box.ID], w.anyPiece = stowage.CellOf(&box), stowage.CellOf(&box)
		}
	}
	voyage, stamp := cmp.Or(c.Voyage, &model.Voyage{}), now.Format("0601021504")
	w.add("UNH+1+BAPLIE:D:95B:UN:SMDG22")
	w.add("BGM++%s+9", stamp)
	w.add("DTM+137:%s:201", stamp)
	w.add("TDT+20+%s++++++:::%s", voyage.Number, Code(cmp.Or(v.Untranslated, v).Name))
	w.port("5", voyage.From)
	w.port("61", voyage.To)
	for _, box := range c.Containers {
		w.box(box)
	}
	w.add("UNT+%s+1", fmt.Sprint(w.segments+1))
	// Level A has only capitals, and level C small letters too. Anything more is in UTF-8.
	body, level := w.String(), "UNOA:2"
	if strings.ContainsFunc(body, func(r rune) bool { return r > '~' }) {
		level = "UNOW:4"
	} else if body != strings.ToUpper(body) {
		level = "UNOC:3"
	}
	return fmt.Appendf(nil, "UNB+%s+PLIMSOLL+TERMINAL+%s:%s+%s'\r\n%sUNZ+1+%[4]s'\r\n",
		level, stamp[:6], stamp[6:], stamp, body)
}

type writer struct {
	strings.Builder
	segments int
	pieces   map[string]Cell // the slot that has the mass of each piece of break-bulk
	anyPiece Cell
}

// add writes a segment, with some texts in the places of its verbs.
func (w *writer) add(layout string, texts ...string) {
	parts := strings.Split(layout, "%s")
	line := parts[0]
	for i, text := range texts {
		line += edifact.Escape(text) + parts[i+1]
	}
	for last := len(line) - 1; (line[last] == '+' || line[last] == ':') && line[last-1] != '?'; last-- {
		line = line[:last]
	}
	w.WriteString(line + "'\r\n")
	w.segments++
}

// port writes a UN/LOCODE as a code, and anything else as a name.
func (w *writer) port(qualifier, port string) {
	if len(port) == 5 && strings.Trim(port, "ABCDEFGHIJKLMNOPQRSTUVWXYZ23456789") == "" {
		w.add("LOC+%s+%s:139:6", qualifier, port)
	} else if port != "" {
		w.add("LOC+%s+:::%s", qualifier, port)
	}
}

func plain(value float64) string { return words.Fixed(numeric.Tidy(value), -1) }

func (w *writer) box(box model.Container) {
	kind, mass, status := "CN", "WT", "5"
	if box.BreakBulk {
		kind = "BB"
	}
	if box.Verified {
		mass = "VGM"
	}
	if box.Empty {
		status = "4"
	}
	w.add("LOC+147+%s::5", written(stowage.CellOf(&box)))
	w.add("MEA+%s++KGM:%s", mass, plain(1000*box.Mass))
	if o := box.Oversize; o != nil {
		for i, size := range []float64{o.Front, o.Back, o.Right, o.Left, o.Top} {
			if size > 0 {
				w.add("DIM+%s+CMT:"+strings.Repeat(":", i/2)+"%s", fmt.Sprint(5+i), plain(100*size))
			}
		}
	}
	if box.Temperature != nil {
		w.add("TMP+2+%s:CEL", degrees(*box.Temperature))
	}
	w.port("9", box.LoadPort)
	w.port("11", box.DischargePort)
	leading, named := w.pieces[box.ID]
	switch {
	case box.BreakBulk && box.Mass > 0:
		w.add("RFF+ET:%s", written(stowage.CellOf(&box)))
	case box.BreakBulk && named:
		w.add("RFF+ET:%s", written(leading))
	case box.BreakBulk && w.anyPiece != Cell{}:
		w.add("RFF+ET:%s", written(w.anyPiece))
	default:
		w.add("RFF+BM:1")
	}
	w.add("EQD+%s+%s+%s+++%s", kind, box.ID, box.Type, status)
	if box.Operator != "" {
		w.add("NAD+CA+%s:172:20", box.Operator)
	}
	for _, goods := range box.DangerousGoods {
		w.add("DGS+IMD+%s+%s", goods.Class, goods.UNNumber)
	}
}

// degrees has three digits and a point, as terminals expect, unless that would change the figure.
func degrees(celsius float64) string {
	switch {
	case celsius != numeric.Round(celsius, 1):
		return plain(celsius)
	case celsius < 0:
		return fmt.Sprintf("%05.1f", celsius)
	}
	return fmt.Sprintf("%04.1f", celsius)
}
