package fleet

import (
	"fmt"
	"strconv"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stowage"
)

// A sample's containers lie beside it in a list of their own, which is a sixth of their JSON and much quicker to read.
// A line has bay, row, tier, type, mass and the two ports. Then may come a temperature, or a class and a UN number.

// BoxesFile is the name of the list that goes with a sample's file.
func BoxesFile(sample string) string { return strings.TrimSuffix(sample, ".json") + ".boxes" }

// WriteBoxes makes such a list. It leaves out what readBoxes makes up.
func WriteBoxes(boxes []model.Container) (list []byte) {
	for _, b := range boxes {
		list = fmt.Append(list, b.Bay, b.Row, b.Tier, " "+b.Type+" ", b.Mass, " "+b.LoadPort+" "+b.DischargePort)
		if b.Temperature != nil {
			list = fmt.Append(list, " ", *b.Temperature)
		} else if len(b.DangerousGoods) > 0 {
			list = fmt.Append(list, " "+b.DangerousGoods[0].Class+" "+b.DangerousGoods[0].UNNumber)
		}
		list = append(list, '\n')
	}
	return list
}

// HeaviestEmpty is the mass in tonnes under which a sample's box is empty. Any other mass is a verified one.
const HeaviestEmpty = 4.5

// readBoxes gives each box an invented number, by its cell. The list is compiled in and tested.
func readBoxes(list []byte) (boxes []model.Container) {
	for line := range strings.Lines(string(list)) {
		fields := strings.Fields(line)
		figure := func(i int) float64 {
			value, _ := strconv.ParseFloat(fields[i], 64)
			return value
		}
		b := model.Container{
			Bay: int(figure(0)), Row: int(figure(1)), Tier: int(figure(2)), Type: fields[3], Mass: figure(4),
			LoadPort: fields[5], DischargePort: fields[6],
		}
		b.Empty, b.Verified = b.Mass < HeaviestEmpty, b.Mass >= HeaviestEmpty
		b.ID = "PLMU" + strconv.Itoa(100_000+(b.Bay*10_000+b.Row*100+b.Tier)*4729%899_981)
		digit, _ := stowage.CheckDigit(b.ID)
		b.ID += strconv.Itoa(digit)
		switch len(fields) {
		case 8:
			b.Temperature = new(figure(7))
		case 9:
			b.DangerousGoods = []model.DangerousGood{{Class: fields[7], UNNumber: fields[8]}}
		}
		boxes = append(boxes, b)
	}
	return boxes
}
