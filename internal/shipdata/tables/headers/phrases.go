package headers

import (
	"sync"

	"plimsoll/internal/words"
)

var descriptions = sync.OnceValue(func() map[Quantity]description {
	return withContainers(withStructure(map[Quantity]description{
		Trim: {words.M("Trim"), OfLength, "trim|дифферент|纵倾|吃水差|尾倾|艉倾|首倾|艏倾"},
		Draught: {words.M("Draught"), OfLength, "moulded draught|moulded draft|molded draft|draught mld|" +
			"draft mld|draught moulded|draft moulded|draft molded|型吃水" +
			" > draught|draft|drafts|draughts|mean draught|mean draft|draught amidships|" +
			"draft amidships|draughtmid|осадка|осадка средняя|吃水|平均吃水" +
			" > extreme draught|extreme draft|draught ext|draft ext|draught extreme|draft extreme|" +
			"keel draught|keel draft|draft at lcf|draught at lcf" +
			" > draft at ap|draft at fp|draught at ap|draught at fp|draft aft|draft fwd|draught aft|draught fwd"},
		Displacement: {words.M("Displacement"), OfMass, "displacement sw|displ sw|disp sw|displacement salt|" +
			"d sw|total displacement|displacement total|displacement ext|displ ext|海水排水量|总排水量" +
			" > displacement|displ|disp|dispt|водоизмещение|водоизм|весовое водоизмещение|водоизмещение массовое|排水量" +
			" > displacement mld|displ mld|moulded displacement|displacement moulded|" +
			"型排水量 > d fw|displacement fw|displ fw|disp fw|displacement fresh|淡水排水量"},
		Volume: {words.M("Volume"), OfVolume, "net volume|volume net|vnet|netvol|净容积 > volume|vol|volm|capacity|" +
			"cap|cubic|displacement volume|volume of displacement|displaced volume|" +
			"объем|вместимость|объемное водоизмещение|водоизмещение объемное|体积|" +
			"容积|舱容|容量|排水体积 > gross volume|volume gross"},
		LCB: {words.M("LCB"), OfLength, "lcb|xcb|long centre of buoyancy|long center of buoyancy|浮心位置|" +
			"longitudinal centre of buoyancy|longitudinal center of buoyancy|абсцисса цв|абсцисса центра величины|" +
			"浮心纵向|浮心纵坐标|浮心距 > centre of buoyancy|center of buoyancy"},
		LCF: {words.M("LCF"), OfLength, "lcf|lca|xcf|абсцисса цтвл|" +
			"абсцисса цт площади|абсцисса центра тяжести площади|" +
			"абсцисса центра тяжести вл|цт ватерлинии|цт площади вл|centre of flotation|" +
			"center of flotation|centre of floatation|center of floatation|" +
			"абсцисса цт вл|абсцисса цт ватерлинии|абсцисса центра тяжести ватерлинии|漂心"},
		KB: {words.M("KB"), OfLength, "kb|vcb|zcb|浮心竖|vert centre of buoyancy|vert center of buoyancy|" +
			"centre of buoyancy above|center of buoyancy above|vertical centre of buoyancy|" +
			"vertical center of buoyancy|аппликата цв|аппликата центра величины|浮心垂向|浮心垂坐标|浮心高|浮心距基线"},
		KMT: {words.M("KMT"), OfLength, "kmt|tkm|transv metacentre|trans metacentre|横稳心高|поперечный метацентр|" +
			"возвышение метацентра|transverse metacentre|transverse metacenter|аппликата поперечного метацентра|横稳心" +
			" > km|metacentre|metacenter|метацентр|аппликата метацентра|稳心高|稳心距基线"},
		BMT: {words.M("BMT"), OfLength, "bmt|tbm|bm|поперечный метацентрический радиус|横稳心半径"},
		KML: {words.M("KML"), OfLength, "kml|lkm|纵稳心高|纵稳心距基线"},
		BML: {words.M("BML"), OfLength, "bml|lbm|продольный метацентрический радиус|纵稳心半径"},
		TPC: {words.M("TPC"), OfImmersion, "tpc|tpcm|tp1|tpc1|tpc sw|tp1cm|immersion|tonnes per cm|" +
			"tons per cm|tonnes per centimetre|тонн на 1 см|тонн на см|厘米吃水吨数|厘米吨数 > tpc fw"},
		MTC: {words.M("MTC"), OfTrimming, "mtc|mct|mctc|mct1cm|mtcm|mt1cm|mt1|mct1|mtc1|mtc1cm|mct1m|mtc1m|" +
			"m1cm|mom to trim|mom to change trim|trim moment|moment to alter trim|unit trim moment|момент на 1 см|" +
			"момент на см|удельный момент|муд|moment to change trim|moment to trim|trimming moment|" +
			"дифферентующий момент|момент дифферентующий|мдиф|纵倾力矩 > mtc fw|mct fw"},
		Waterplane: {
			words.M("Waterplane area"), OfArea,
			"waterplane|waterpl|wpa|awp|awl|площадь вл|площадь ватерлинии|水线面积|水线面面积",
		},
		Heel:       {words.M("Heel"), OfAngle, "heel|heel angle|angle|крен|угол крена|横倾角|横倾|角度"},
		KN:         {words.M("KN"), OfLength, "kn|lever|плечо|плечо формы|形状稳性力臂|力臂 > gz"},
		PoleHeight: {words.M("Pole height"), OfLength, "pole|pole height|assumed kg|assumed vcg|полюс|假定重心"},
		FloodingAngle: {words.M("Flooding angle"), OfAngle,
			"flood angle|flooding|flooding angle|downflooding|downflooding angle|" +
				"angle of flooding|угол заливания|заливания|进水角"},
		DeckEdgeAngle: {words.M("Deck-edge angle"), OfAngle,
			"deck angle|deck edge|deck edge angle|deck immersion|угол входа палубы|" +
				"входа палубы|кромки палубы|甲板入水角|甲板浸水角|甲板边缘"},
		MaximumKG: {words.M("Greatest KG"), OfLength, "max kg|kg max|maximum kg|max vcg|vcg max|maximum vcg|" +
			"limit kg|limiting kg|allowable kg|greatest kg|допустимая аппликата|许用重心高度|极限重心高度 > kg|vcg"},
		MinimumGM: {words.M("Least GM"), OfLength, "min gm|gm min|minimum gm|limit gm|required gm|" +
			"least gm|допустимая метацентрическая высота|许用初稳性高度|临界初稳性高度 > gm"},
		Area: {
			words.M("Windage area"), OfArea,
			"windage area|lateral area|wind area|площадь парусности|受风面积 > area|windage|площадь|面积",
		},
		CentroidHeight: {words.M("Height of its centre"), OfLength,
			"centroid|centroid height|centre|center|centre of area|center of area|centre of windage|vcg|" +
				"центр парусности|центра парусности|形心|面积中心|受风面积中心 > height|高度"},
		UnderwaterHeight: {
			words.M("Height of the underwater centre"), OfLength,
			"underwater|underwater centroid|underwater centroid height|underwater centre|подводной|水下面积中心|水下",
		},
		WaterlineLength: {words.M("Waterline length"), OfLength, "waterline length|wl length|lwl|длина по вл|水线长"},
		Space: {words.M("Tank or hold"), Unitless, "tank id|space id|tank code|舱号 > space|" +
			"tank|tanks|tank name|tank no|hold|hold no|compartment|" +
			"танк|цистерна|трюм|отсек|помещение|舱|舱名|舱室|液舱|货舱|舱室名称 > id|code|location|код|编号|位置"},
		Name: {words.M("Name"), Unitless, "name|item|description|opening|наименование|название|" +
			"статья нагрузки|статья|отверстие|名称|项目|货名|开口|进水点" +
			" > cargo|commodity|goods|lot|container|label|груз|货物"},
		Kind: {
			words.M("Kind"), Unitless, "kind|type|tank type|contents|content|fluid|назначение|тип|类型|种类|用途",
		},
		Sounding: {words.M("Sounding"), OfLength, "sounding|soundings|gaug|gauge|gauging|sound|sdg|snd|sndg|sdng|dip|innage|" +
			"замер|взлив|высота налива|测量深度|实高|уровень|测深|液深|液位|液面高 > level|depth|height|высота|深度|高度"},
		Ullage:     {words.M("Ullage"), OfLength, "ullage|ullages|ull|ullg|пустота|空距|空高|空档"},
		SensorHead: {words.M("Sensor head"), OfLength, "sensor head|sensor|head|напор|датчик|压头|传感器"},
		Mass: {words.M("Mass"), OfMass, "total weight|total mass|weight total|total tonnes|общая масса|" +
			"общий вес|总重|总重量 > mass|weight|wt|wgt|gross weight|cargo weight|cargo mass|tonnes|tons|" +
			"tonnage|масса|вес|масса груза|вес груза|重量|质量|货重|货物重量|吨数"},
		MassEach: {words.M("Mass of each"), OfMass, "unit weight|unit mass|weight each|mass each|" +
			"weight per unit|weight per piece|масса единицы|вес единицы|单重|单件重量"},
		Count: {
			words.M("Number of pieces"), Unitless, "count|qty|quantity|pcs|pieces|units|количество|кол во|数量|件数",
		},
		Percent: {
			words.M("Per cent full"), OfShare, "%|% of capacity|% capacity|capacity %|% cap|" +
				"percent|percentage|pct|full|fill|filling|процент|заполнение|百分比|装载率",
		},
		Density: {
			words.M("Density"), OfDensity, "density|dens|sg|sp gr|spec grav|rd|rel dens|relative density|specific gravity|" +
				"rho|ρ|плотность|удельный вес|密度|比重",
		},
		Temperature: {words.M("Temperature"), Unitless, "temperature|temp|температура|温度"},
		StowageFactor: {
			words.M("Stowage factor"), OfStowage, "stowage factor|stowage|sf|упо|погрузочный объем|积载因数|积载系数",
		},
		LCG: {
			words.M("LCG"), OfLength,
			"lcg|xcg|long arm|longitudinal arm|" +
				"cgx|cog x|longitudinal centre|longitudinal center|абсцисса|重心纵向|纵向重心|重心纵坐标|重心距|纵向位置|纵向",
		},
		TCG: {
			words.M("TCG"), OfLength,
			"tcg|ycg|trans arm|transverse arm|" +
				"cgy|cog y|transverse centre|transverse center|ордината|重心横向|横向重心|重心横坐标|重心距中线|重心距中心线|横向位置|横向",
		},
		VCG: {words.M("VCG"), OfLength, "vcg|zcg|vert arm|vertical arm|" +
			"cgz|cog z|重心竖|vertical centre|vertical center|" +
			"аппликата|重心垂向|垂向重心|重心垂坐标|重心高|重心高度|重心距基线|垂向位置|垂向 > kg"},
		AftEnd:     {words.M("Aft end"), OfLength, "aft end|aft limit|x aft|后端|尾端"},
		ForwardEnd: {words.M("Forward end"), OfLength, "fwd end|forward end|fore end|fwd limit|x fwd|前端|首端"},
		Inertia: {
			words.M("Free-surface inertia"), OfInertia,
			"inertia|fsi|second moment|2nd moment|fs inertia|imom|free surface inertia|transverse inertia|" +
				"i trans|i transv|i transverse|横向惯性矩|" +
				"moment of inertia|момент инерции|惯性矩|惯矩|自由液面惯性矩|自由液面惯矩",
		},
		FreeSurfaceMoment: {words.M("Free-surface moment"), OfMoment,
			"fsm|fsmt|frsm|mfs|fs moment|free surf mom|frs mom|" +
				"fs mom|free surface moment|момент свободной поверхности|自由液面力矩|自由液面矩|自由液面修正力矩"},
		FreeSurface: {words.M("Free surface"), Unitless, "free surface|free surf|fr surf|fs|frs|fse|fsc|свободная поверхность|自由液面"},
		X:           {words.M("Position along"), OfLength, "longitudinal|position|distance|lcg|абсцисса|纵向|位置"},
		Y:           {words.M("Position across"), OfLength, "transverse|half breadth|tcg|ордината|横向"},
		Z:           {words.M("Height"), OfLength, "vertical|height|vcg|аппликата|высота|垂向|高度"},
	}))
})
