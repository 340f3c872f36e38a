package tablestest

import (
	"fmt"
	"strings"
)

// PDF is a file whose objects are numbered from 1. The first is its catalogue.
func PDF(trailer string, objects ...string) []byte {
	file, table := "%PDF-1.4\n", fmt.Sprintf("xref\n0 %d\n0000000000 65535 f \n", len(objects)+1)
	for i, object := range objects {
		table += fmt.Sprintf("%010d 00000 n \n", len(file))
		file += fmt.Sprintf("%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	return fmt.Appendf(
		nil,
		"%s%strailer\n<< /Root 1 0 R /Size %d %s >>\nstartxref\n%d\n%%%%EOF\n",
		file,
		table,
		len(objects)+1,
		trailer,
		len(file),
	)
}

// Stream is an object with some data, and more keys in its dictionary.
func Stream(keys, data string) string {
	return fmt.Sprintf("<< /Length %d %s >>\nstream\n%s\nendstream", len(data), keys, data)
}

// Drawn is a PDF with a page for each of some contents. They may use Helvetica as /F, and a picture as /P.
func Drawn(contents ...string) []byte {
	objects := []string{"<< /Type /Catalog /Pages 2 0 R >>", "", Stream("/Subtype /Image /Width 1 /Height 1", "x")}
	kids := ""
	for _, content := range contents {
		kids += fmt.Sprintf("%d 0 R ", len(objects)+1)
		objects = append(
			objects,
			fmt.Sprintf("<< /Type /Page /Parent 2 0 R /Contents %d 0 R >>", len(objects)+2),
			Stream("", content),
		)
	}
	objects[1] = fmt.Sprintf(
		"<< /Type /Pages /Count %d /Kids [%s] /MediaBox [0 0 842 595] /Resources << /XObject << /P 3 0 R >> "+
			"/Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >> >> >> >>",
		len(contents),
		kids,
	)
	return PDF("", objects...)
}

// Scan is the contents of a page that is one picture.
const Scan = "842 0 0 595 0 0 cm /P Do"

// Page is the contents of a page of comma-separated lines, in columns.
func Page(text string) string {
	escape := strings.NewReplacer("(", `\(`, ")", `\)`, "°", `\260`)
	var out strings.Builder
	for r, line := range strings.Split(text, "\n") {
		for c, cell := range strings.Split(line, ",") {
			fmt.Fprintf(&out, "BT /F 6 Tf %d %d Td (%s) Tj ET\n", 20+100*c, 570-10*r, escape.Replace(cell))
		}
	}
	return out.String()
}

// Booklet is the barge's, in five pages: particulars, hydrostatics, cross curves, a table that does not say what it
// is, and a worked condition.
func Booklet() []byte {
	return Drawn(
		Page("Name of ship: Box\nLpp,80.00 m\nBreadth,16.00 m\nDepth,12.00 m\nSummer draught,7.00 m\n\n"+
			"Lightship weight,5248 t\nLCG,40.000 m\nVCG,5.000 m"),
		Page("Hydrostatics\n\n"+Hydrostatics()),
		Page("Cross curves\n\n"+CrossCurves()),
		Page("Appendix C\n\nDraught (m),KG (m)\n3.00,8.40\n5.00,6.60\n7.00,6.35"),
		Page(
			"Condition 1: Stone\n\nItem,Weight (t),LCG (m),VCG (m)\nLightship,5248.0,40.000,5.000\nStone,1312.0,40.000,6.000\n\n"+
				"Displacement,6560.0 t\nDraught aft,5.000 m\nGM,1.567 m",
		),
	)
}
