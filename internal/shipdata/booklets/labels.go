package booklets

import (
	"strings"
	"sync"

	"plimsoll/internal/shipdata/tables/headers"
)

// label is what a figure is called. It must have one of the names, and no word but those and the harmless ones:
// so "Depth to upper deck" is the depth, and "Depth of hold" is not.
type label struct {
	key            string
	dimension      headers.Dimension
	names, allowed headers.PhraseList
}

const (
	unitWords = "m|mm|cm|ft|metre|metres|meter|meters|t|mt|ton|tons|tonne|tonnes|long|short|metric|lt|ltons|lb|lbs|kgs|feet|inch|inches|" +
		"deg|degrees|kn|knots|m3|m2|米|吨|度|节"
	senseWords = "from|of|above|abv|ab|to|at|ap|fp|a p|midship|midships|amidship|amidships|perpendicular|aft|fwd|forward|abaft|" +
		"base|baseline|line|bl|keel|cl|centreline|centerline|port|starboard|stbd|ps|sb|f|a|p|s|positive|ve|the|" +
		"距|舯|船中|尾垂线|艉垂线|基线|中线|中心线|前|后|от|кп|миделя|оп|дп"
)

var trails = headers.Phrases(unitWords + "|" + senseWords)

func labelled(key string, dimension headers.Dimension, names, harmless string) label {
	allowed := strings.TrimSuffix(names+"|"+unitWords+"|the|in|is|her|ship|s|"+harmless, "|")
	return label{key, dimension, headers.Phrases(names), headers.Phrases(allowed)}
}

func (l label) fits(text string) bool {
	return l.names.In(text) && l.allowed().Covers(text) && !strings.ContainsAny(text, "<>≥≤")
}

// labelOf finds the first label that a pair fits, and its figure in the project's units.
func labelOf(labels []label, p pair) (key string, value float64) {
	const longest = 90
	for _, l := range labels {
		if len(p.label) < longest && l.fits(p.label) {
			if value, ok := p.value(l.dimension); ok {
				return l.key, value
			}
		}
	}
	return "", 0
}

const moulded = "moulded|molded|mld|mid|midships|amidships|at|型|теоретическая"

var particulars = sync.OnceValue(func() []label {
	return []label{
		labelled(
			"lpp",
			headers.OfLength,
			"lpp|lbp|length between perpendiculars|length between perp|length between pp|length bp|"+
				"length betw perp|length pp|between perpendiculars|垂线间长|两柱间长|длина между перпендикулярами",
			"length|l|船长",
		),
		labelled(
			"loa",
			headers.OfLength,
			"loa|length overall|length oa|overall length|总长|длина наибольшая",
			"length|approx|abt|about",
		),
		labelled("breadth", headers.OfLength, "breadth|beam|型宽|船宽|ширина", moulded+"|b|bm"),
		labelled(
			"depth",
			headers.OfLength,
			"depth|型深|высота борта",
			moulded+"|d|h|to|main|upper|freeboard|deck|side|至|主甲板|上甲板",
		),
		labelled(
			"summerDraught",
			headers.OfLength,
			"summer draught|summer draft|draught summer|draft summer|summer load draught|"+
				"summer load draft|summer load line draught|summer load line draft|summer moulded draught|draught moulded summer|"+
				"draft moulded summer|draught mld summer|draft mld summer|夏季吃水|夏季载重线吃水|夏季满载吃水|осадка по летнюю|осадка по лгм",
			moulded+"|d|load|line|loadline|salt|water|sw|грузовую марку",
		),
		labelled(
			"otherDraught",
			headers.OfLength,
			"draught|draft|吃水|осадка",
			moulded+"|d|design|designed|load|loaded|full|max|maximum|设计|满载",
		),
	}
})

const (
	lightshipNames = "lightship|light ship|lightweight|空船|судно порожнем|порожнем"
	lightshipWords = lightshipNames + "|of|condition|судна"
	lcgNames       = "lcg|xg|longitudinal centre of gravity|longitudinal center of gravity|long arm|重心纵向|纵向重心|重心纵坐标|重心距舯|重心距尾|абсцисса цт"
	vcgNames       = "vcg|kg|zg|vertical centre of gravity|vertical center of gravity|vert arm|重心垂向|垂向重心|重心高|重心高度|重心距基线|аппликата цт"
	centreWords    = senseWords + "|位置|坐标|垂线"
)

var lightshipLabels = sync.OnceValue(func() []label {
	return []label{
		labelled("lightship.lcg", headers.OfLength, lcgNames, lightshipWords+"|"+centreWords),
		labelled("lightship.vcg", headers.OfLength, vcgNames, lightshipWords+"|"+centreWords),
		labelled(
			"lightship.tcg",
			headers.OfLength,
			"tcg|yg|transverse centre of gravity|transverse center of gravity|trans arm|"+
				"重心横向|横向重心|重心横坐标|ордината цт",
			lightshipWords+"|"+centreWords,
		),
		labelled(
			"lightship.mass",
			headers.OfMass,
			lightshipNames+"|weight|mass|displacement|重量|质量|排水量|масса|водоизмещение",
			lightshipWords+"|total",
		),
	}
})

// The keys of a condition's results are those of model.Expected, but for the water, and for a GM that says no more.
const waterKey, plainGMKey = "waterDensity", "plainGM"

var results = sync.OnceValue(func() []label {
	const draught, at = "draught|draft|吃水|осадка", "|at|moulded|mld|perpendicular|perp|d|型"
	const gm = "gm|gmt|gom|g0m|metacentric height|初稳性高|初稳性高度|初稳心高|初稳心高度|метацентрическая высота"
	return []label{
		labelled("displacement", headers.OfMass, "displacement|排水量|водоизмещение", "total"),
		labelled("draughtAft", headers.OfLength, "aft|ap|after|stern|ta|da|尾吃水|艉吃水|кормой", draught+at),
		labelled("draughtFwd", headers.OfLength, "fwd|forward|fore|fp|tf|df|首吃水|艏吃水|носом", draught+at),
		labelled(
			"draughtMid",
			headers.OfLength,
			"mid|midship|midships|amidships|mean|tm|平均吃水|舯吃水|中吃水|средняя|на миделе",
			draught+at,
		),
		labelled("lcg", headers.OfLength, lcgNames, centreWords),
		labelled("kg", headers.OfLength, vcgNames, centreWords+"|solid|uncorrected"),
		labelled("kmt", headers.OfLength, "kmt|km|tkm|transverse metacentre|横稳心高|横稳心高度|横稳心距基线", centreWords),
		labelled(plainGMKey, headers.OfLength, gm, "initial|transverse|h"),
		labelled("gmSolid", headers.OfLength, "solid|uncorrected|未修正|修正前", gm+"|initial|transverse"),
		labelled(
			"gm",
			headers.OfLength,
			"fluid|corrected|corr|liquid|gom|gmf|修正后|исправленная",
			gm+"|initial|transverse|for|free surface|free surfaces|fs|的|经|自由液面",
		),
		labelled(
			"freeSurfaceCorrection",
			headers.OfLength,
			"free surface correction|fs correction|fs corr|fsc|ggo|gg0|"+
				"free surface corr|自由液面修正|自由液面修正值|поправка на свободные поверхности",
			"",
		),
		labelled(
			"floodingAngle",
			headers.OfAngle,
			"flooding angle|downflooding angle|angle of flooding|angle of downflooding|进水角|угол заливания",
			"",
		),
		labelled("deckEdgeAngle", headers.OfAngle, "deck edge|deck immersion|甲板入水角|甲板浸水角", "angle|of|immersion"),
		labelled(
			waterKey,
			headers.OfDensity,
			"density|specific gravity|sg|密度|плотность",
			"water|sea|seawater|of|relative|海水|水|舷外水|воды",
		),
	}
})
