package headers

import "plimsoll/internal/words"

// The quantities of a list of containers, and of a table of stacks or of bays.
const (
	Cell          Quantity = "cell"
	Bay           Quantity = "bay"
	Row           Quantity = "row"
	Tier          Quantity = "tier"
	BoxNumber     Quantity = "number"
	BoxSize       Quantity = "size"
	BoxHeight     Quantity = "height"
	BoxType       Quantity = "type"
	GrossMass     Quantity = "gross-mass"
	NetMass       Quantity = "net-mass"
	TareMass      Quantity = "tare"
	VerifiedMass  Quantity = "vgm"
	LoadPort      Quantity = "load-port"
	DischargePort Quantity = "discharge-port"
	Operator      Quantity = "operator"
	FullOrEmpty   Quantity = "full-or-empty"
	HazardClass   Quantity = "imdg-class"
	UNNumber      Quantity = "un-number"
	OverHeight    Quantity = "over-height"

	Rows        Quantity = "rows"
	Spacing     Quantity = "spacing"
	LowestTier  Quantity = "lowest-tier"
	HighestTier Quantity = "highest-tier"
	BoxLength   Quantity = "length"
	Base        Quantity = "base"
	Gap         Quantity = "gap"
	GapBelow    Quantity = "gap-below"
	Top         Quantity = "top"
	StackHeight Quantity = "stack-height"
	StackMass   Quantity = "stack-mass"
	StackMass20 Quantity = "stack-mass-20"
	StackMass40 Quantity = "stack-mass-40"
)

func withContainers(all map[Quantity]description) map[Quantity]description {
	add := func(q Quantity, label words.Message, d Dimension, phrases string) {
		all[q] = description{label, d, phrases}
	}
	add(Cell, words.M("Slot"), Unitless, "cell|slot|stowage|stow|stowage position|stow position|cell position|"+
		"bay row tier|bbrrtt|bbbrrtt|箱位|船箱位|积载位置 > position|pos|location|位置")
	add(Bay, words.M("Bay"), Unitless, "bay|贝|贝位|贝号|排位")
	add(Row, words.M("Row"), Unitless, "row|列|列号|列位 > stack|排|行")
	add(Tier, words.M("Tier"), Unitless, "tier|层|层号|层位")
	add(BoxNumber, words.M("Container number"), Unitless, "container no|container number|container id|cntr no|"+
		"box no|unit no|equipment no|equipment number|箱号|集装箱号 > container|cntr|box|id > number")
	add(BoxSize, words.M("Size"), Unitless, "size|container size|length|feet|尺寸|尺码|箱长")
	add(BoxHeight, words.M("Height"), Unitless, "height|hgt|箱高|高度")
	add(BoxType, words.M("Size and type"), Unitless, "iso|iso code|iso type|size type|sztp|sz tp|container size type|"+
		"箱型尺寸|尺寸类型 > type|container type|cntr type|equipment type|箱型|类型")
	add(GrossMass, words.M("Gross mass"), OfMass, "gross|gross weight|gross mass|gross wt|gw|total weight|total mass|"+
		"毛重|总重|总重量 > "+
		"mass|weight|wt|wgt|container weight|tonnes|tons|重量|箱重|质量 > kg|kgs")
	add(NetMass, words.M("Net mass"), OfMass, "net|payload|net weight|net mass|net wt|weight net|cargo weight|"+
		"cargo mass|净重|货重|货物重量")
	add(TareMass, words.M("Tare"), OfMass, "tare|tare weight|tare mass|tare wt|empty weight|皮重|自重")
	add(VerifiedMass, words.M("Verified gross mass"), OfMass,
		"vgm|vgm weight|verified gross mass|verified weight|核实总重|验证总重")
	add(LoadPort, words.M("Port of loading"), Unitless, "pol|load port|loading port|port of loading|装货港|装港|起运港")
	add(DischargePort, words.M("Port of discharge"), Unitless, "pod|discharge port|disch port|discharging port|"+
		"port of discharge|卸货港|卸港 > destination|目的港")
	add(Operator, words.M("Operator"), Unitless, "operator|opr|carrier|container operator|箱主|持箱人|经营人")
	add(FullOrEmpty, words.M("Full or empty"), Unitless, "full empty|f e|e f|empty|空重|空重箱 > status|状态")
	add(HazardClass, words.M("IMDG class"), Unitless,
		"imdg|imdg class|imo class|dg class|dg|imo|危险品|危险品类别|危类 > class")
	add(UNNumber, words.M("UN number"), Unitless, "un|un no|un number|undg|联合国编号|危规号")
	add(OverHeight, words.M("Over-height"), OfLength, "over height|oh|oog top|oog height|oversize top|超高")

	add(Rows, words.M("Rows across"), Unitless, "rows|rows across|number of rows|列数")
	add(Spacing, words.M("Between row centres"), OfLength, "spacing|row spacing|pitch|between row centres|列距|列间距")
	add(LowestTier, words.M("Lowest tier"), Unitless,
		"lowest tier|bottom tier|first tier|from tier|min tier|最低层|底层|起始层 > tier|层")
	add(HighestTier, words.M("Highest tier"), Unitless, "highest tier|top tier|last tier|to tier|max tier|最高层|顶层")
	add(BoxLength, words.M("Length in feet"), Unitless, "length|length code|size|feet|箱长|尺寸|长度")
	add(Base, words.M("Underside above base"), OfLength, "base|bottom|underside|base height|bottom height|"+
		"bottom above base|underside above base|底高|底面|箱底")
	add(Gap, words.M("Gap between boxes"), OfLength, "gap|gap between|gap between boxes|间隙|箱间隙")
	add(GapBelow, words.M("Gap under the lowest box"), OfLength, "gap below|gap under|底部间隙")
	add(Top, words.M("Highest roof above base"), OfLength, "top|top limit|top above base|top above baseline|"+
		"highest roof above base|顶高|顶面|箱顶")
	add(StackHeight, words.M("Greatest height of the stack"), OfLength,
		"stack height|max height|maximum height|height limit|堆高|限高")
	add(StackMass, words.M("Stack limit"), OfMass, "max mass|max weight|maximum weight|stack weight|stack mass|"+
		"stack load|stack limit|weight limit|mass limit|堆重|限重")
	add(StackMass20, words.M("Stack limit, 20 ft"), OfMass, ofLength("20"))
	add(StackMass40, words.M("Stack limit, 40 ft"), OfMass, ofLength("40"))
	return all
}

// ofLength lists the headings of the stack limit for boxes of one length.
func ofLength(feet string) (phrases string) {
	for _, name := range []string{"max mass", "max weight", "stack weight", "stack wt", "stack load", "stack limit",
		"堆重"} {
		for _, length := range []string{feet, feet + " ft", feet + " 英尺"} {
			phrases += "|" + name + " " + length + "|" + length + " " + name
		}
	}
	return phrases[1:]
}
