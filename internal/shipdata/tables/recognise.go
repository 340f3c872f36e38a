package tables

import (
	"context"
	"slices"
	"strings"
	"sync"

	"plimsoll/internal/engine/pace"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/printed"
	"plimsoll/internal/shipdata/tables/sheets"
)

// BookletKinds are the tables that are looked for in a whole booklet, in the order that they are read.
func BookletKinds() []Kind {
	return []Kind{
		Hydrostatics,
		CrossCurves,
		Tanks,
		FloodingAngles,
		DeckEdgeAngles,
		Openings,
		Windage,
		MaximumKG,
		MinimumGM,
	}
}

// subjects are what a table's titles may say that it is.
var subjects = sync.OnceValue(func() headers.Glossary[Kind] {
	return headers.Glossary[Kind]{}.
		Add(Hydrostatics, "hydrostatic|hydrostatics|静水力|гидростатика|гидростатические|кривые элементов").
		Add(CrossCurves, "cross curves|cross curve|kn|pantokarens|pantocarenes|横交曲线|稳性插值曲线|形状稳性力臂|пантокарены").
		Add(Tanks, "capacity plan|capacities|tank capacity|capacity table|舱容|вместимости").
		Add(FloodingAngles, "flooding|downflooding|flood angle|进水角|заливания").
		Add(DeckEdgeAngles, "deck edge|deck immersion|deck angle|甲板入水角|甲板浸水角|входа палубы").
		Add(Openings, "opening|openings|flooding points|downflooding points|开口|进水点|отверстия").
		Add(Windage, "wind|windage|受风|парусности|парусность").
		Add(MaximumKG, "max kg|maximum kg|kg max|max vcg|maximum vcg|limit curve|limit curves|limiting|kg limit|kg limits|"+
			"allowable|permissible kg|permissible vcg|min gm|minimum gm|gm limit|required gm|许用重心|极限重心|许用初稳性|допустимые").
		Add(StrengthLimits, "strength limits|permissible shear|allowable shear|permissible bending|allowable bending|"+
			"permissible still water|allowable still water|shear force|shear forces|bending moment|bending moments|许用剪力|许用弯矩").
		Add(MassLimits, "hold mass|mass curve|mass curves|local loading diagram|载货量曲线").
		Add(Distribution, "weight distribution|lightship distribution|lightweight distribution|重量分布").
		Add(Bonjean, "bonjean|section areas|sectional areas|邦戎|бонжана").
		Add(SoundingPipes, "sounding pipe|sounding pipes|测深管").
		Add(Sensors, "sensor|sensors|传感器").
		Add(DamageCases, "damage case|damage cases|破损工况").
		Add(Loads, "condition|loadcase|load case|loading|工况|装载|случай нагрузки")
})

// subjectOf is what the nearest title that says anything says.
func subjectOf(t *printed.Table) Kind {
	for _, title := range slices.Backward(slices.Concat(t.Earlier, t.Titles)) {
		if kind, ok := subjects().Find(title.Text()); ok && !isProse(title.Text()) && !bookletNames.In(title.Text()) {
			return kind
		}
	}
	return ""
}

// shape is how a printed table looks as one kind of table.
type shape struct {
	kind    Kind
	table   *printed.Table
	block   *grid.Block // nil if it has no headings
	missing int
	// plan marks a list of tanks, and inclined a table with a column for each trim.
	plan, inclined bool
}

func shapeOf(ctx context.Context, kind Kind, t *printed.Table) shape {
	const sample, mostTurned = 4, 60
	form, s := formOf(kind), shape{kind: kind, table: t, missing: 1 << 10}
	turned := headingsOf(kind, t) == nil
	head := printed.Table{Titles: t.Titles, Columns: t.Columns, Rows: t.Rows[:min(len(t.Rows), sample)]}
	if turned {
		if head.Rows = t.Rows[:min(len(t.Rows), mostTurned)]; form.layout.List {
			return s
		}
	}
	sheet := sheetOf(kind, &head, nil)
	if turned {
		sheet = grid.Turn(sheet)
	}
	finder := blockFinder{rowSet: &rowSet{account: &account{}}, ctx: ctx, book: &sheets.Book{}, kind: kind, form: form}
	fit, unfit := finder.blocksOf(sheet, turned)
	for _, b := range slices.Concat(fit, unfit) {
		if missing := len(form.lacks(&b.Block)); missing < s.missing {
			s.plan, s.inclined = kind.isCapacityPlan(b), len(b.inclines) > 0
			if s.block, s.missing = &b.Block, missing; kind.lacksOnlyCentres(b) {
				s.missing = 0
			}
		}
	}
	return s
}

func (s shape) fits() bool { return s.missing == 0 }

// names reports a column that is headed by one of a quantity's own names, and not by a word that others share.
func (s shape) names(q headers.Quantity) bool {
	column := s.block.Find(q)
	return column != nil && column.Rank < 2 && column.Symbol == ""
}

var levels = sync.OnceValue(func() *headers.Vocabulary {
	return headers.NewVocabulary(symbols{headers.Sounding: "h"}, headers.Sounding, headers.Ullage)
})

func isByLevel(t *printed.Table) bool {
	return slices.ContainsFunc(t.Columns[:min(2, len(t.Columns))], func(c printed.Column) bool {
		return levels().Read(c.Heading).Quantity != ""
	})
}

// isList reports rows that each have a name of their own.
func isList(t *printed.Table) bool {
	for i := range t.Columns {
		names := map[string]bool{}
		for _, row := range t.Rows {
			if cell := (sheets.Cell{Text: row.Cells[i]}); len(cell.Text) > 1 && !isFigureOrBlank(cell) {
				names[cell.Text] = true
			}
		}
		if i < 3 && 2*len(names) > len(t.Rows) {
			return true
		}
	}
	return false
}

// isSure is stricter than fits, since a booklet has many tables: its hydrostatics may well have a column of KG.
func (s shape) isSure() bool {
	subject := subjectOf(s.table)
	if s.kind == Tanks && s.block != nil && subject == Tanks && Tanks.isCapacityPlan(&block{Block: *s.block}) {
		return true
	}
	if s.kind == Tanks {
		// Corrections for heel and trim follow a tank's table, and have only its soundings in common with it.
		return s.block != nil && (s.fits() || isByLevel(s.table) && len(s.table.Columns) > 3) &&
			(s.block.Turned || !isList(s.table))
	}
	if !s.fits() {
		return false
	}
	listed := isList(s.table) && headingsOf(s.kind, s.table) != nil
	switch s.kind {
	case Hydrostatics:
		return !listed && len(s.table.Rows) > 1
	case CrossCurves:
		const leastGreatest = 15 // degrees: a row of trims never reaches it
		angles := angleColumns(s.block)
		reaches := len(angles) == 0 || angles[len(angles)-1].Angle >= leastGreatest || subject == CrossCurves
		titled := subject == CrossCurves || subject == Hydrostatics || subject == "" ||
			subject == Loads && len(s.table.Rows) > 4 && len(angles) > 4
		return reaches && titled && !listed && !isByLevel(s.table)
	case FloodingAngles:
		return !listed && (s.names(headers.FloodingAngle) || subject == s.kind)
	case DeckEdgeAngles:
		return !listed && (s.names(headers.DeckEdgeAngle) || subject == s.kind)
	case MaximumKG, MinimumGM:
		return (!listed || s.block.Turned && s.inclined) &&
			(s.names(headers.Quantity(s.kind)) || subject == MaximumKG && (len(s.table.Columns) <= 3 || s.inclined))
	case Windage:
		return !listed && (s.names(headers.Area) || subject == s.kind)
	case Loads:
		return listed && s.block.Has(headers.Name, headers.Space) &&
			(subject == Loads || subject == "" || subject == Hydrostatics) &&
			(s.block.Has(headers.Mass) || subject == Loads)
	}
	return subject == s.kind || subject == FloodingAngles && s.kind == Openings ||
		subject == StrengthLimits && s.kind == HarbourLimits
}

func recognised(ctx context.Context, kind Kind, all []*printed.Table) []*printed.Table {
	found := slices.DeleteFunc(slices.Clone(all), func(t *printed.Table) bool {
		return pace.Yield(ctx) != nil || !shapeOf(ctx, kind, t).isSure()
	})
	// Any table by draught under a row of numbers looks like cross curves. Where some are titled so, the rest are not.
	isTitled := func(t *printed.Table) bool { return subjectOf(t) == kind }
	if at := slices.IndexFunc(found, isTitled); at >= 0 && kind == CrossCurves {
		columns := found[at].Columns
		return slices.DeleteFunc(found, func(t *printed.Table) bool {
			return !isTitled(t) && !slices.Equal(t.Columns, columns)
		})
	}
	return found
}

// nearMisses are the tables that lack a column or two, which the user is then asked for.
func nearMisses(ctx context.Context, kind Kind, all []*printed.Table) []*printed.Table {
	return slices.DeleteFunc(slices.Clone(all), func(t *printed.Table) bool {
		if pace.Yield(ctx) != nil {
			return true
		}
		s := shapeOf(ctx, kind, t)
		titled := subjectOf(t) == kind && kind != Tanks && kind != Loads
		if s.plan && subjectOf(t) == Tanks {
			return false // she has no sounding tables, so her capacity plan must serve
		}
		near := kind == Hydrostatics && s.missing <= 2 || titled && s.missing <= 3 && len(t.Rows) > 3 && !isList(t)
		return !near || kindOfPrinted(ctx, t) != ""
	})
}

// kindOfPrinted is the first kind that a table surely is, or "".
func kindOfPrinted(ctx context.Context, t *printed.Table) Kind {
	for _, kind := range append(BookletKinds(), Loads) {
		if shapeOf(ctx, kind, t).isSure() {
			return kind
		}
	}
	return ""
}

// Conditions parts lists of weights into the loadings that they make up. A loading has one name, and one lightship.
func Conditions(lists []*printed.Table) (all [][]*printed.Table) {
	name, light := "", false
	for _, t := range lists {
		title, titled := ConditionTitle(t)
		own := slices.ContainsFunc(t.Rows, func(row printed.Line) bool {
			return slices.ContainsFunc(row.Cells, IsLightship)
		})
		renamed := titled && title.Text() != name && !strings.HasPrefix(title.Text(), name+" (")
		n := len(all) - 1
		if n < 0 || renamed || own && light || t.Pages[0] > slices.Max(all[n][len(all[n])-1].Pages)+1 {
			all, name, light = append(all, nil), title.Text(), false
		}
		all[len(all)-1], light = append(all[len(all)-1], t), light || own
	}
	return all
}

var conditionWords = sync.OnceValue(func() headers.Glossary[bool] {
	return headers.Glossary[bool]{}.Add(false, "conditions|load cases").
		Add(true, "condition|loadcase|load case|case|departure|arrival|工况|装载状态|出港|到港|случай нагрузки|отход|приход")
})

// ConditionTitle is the line that names the loading which a list of weights begins.
func ConditionTitle(t *printed.Table) (printed.Line, bool) {
	for _, title := range slices.Backward(t.Titles) {
		if named, _ := conditionWords().Find(title.Text()); named && !isProse(title.Text()) {
			return title, true
		}
	}
	return printed.Line{}, false
}

// IsLightship reports the name of the row that gives the empty ship.
func IsLightship(name string) bool {
	whole, _ := namings().Whole(name)
	return whole == theLightship
}
