package placing

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/standard"
	"plimsoll/internal/words"
)

// PoundBreadth is the most that pound boards are taken to stand apart, across the ship.
const PoundBreadth = 3.0

// looseDepth is the least depth that the free surface of loose fish is worked for. A thinner layer is wider, but
// has all slid to one side by 20° of heel, and then heels her no more than this does.
const looseDepth = 0.5

// nature is how a kind of goods stows: the m³ in a tonne, and how high it is usually piled. Both are on the high side.
type nature struct {
	stowageFactor, height float64
	role                  model.Role
}

var natures = map[model.Goods]nature{
	model.LooseFish:   {1.15, looseDepth, model.CargoRole},
	model.PoundedFish: {1.15, 1.2, model.CargoRole},
	model.BoxedCatch:  {2, 1.8, model.CargoRole},
	model.FishIce:     {1.8, 1.5, model.IceRole},
	model.Gear:        {3, 1.5, model.FixedRole},
	model.DeckCargo:   {2, 2.6, model.CargoRole},
	model.Pipes:       {2, 1.8, model.CargoRole},
	model.Stores:      {2, 1.8, model.StoresRole},
}

func natureOf(goods model.Goods) nature { return cmp.Or(natures[goods], natures[model.DeckCargo]) }

// New is a load that has yet to be put anywhere.
func New(name string, goods model.Goods, mass float64) model.Weight {
	n := natureOf(goods)
	stow := model.Stow{Goods: goods, StowageFactor: n.stowageFactor}
	return model.Weight{Name: name, Mass: mass, Role: n.role, Stow: &stow}
}

// GoodsOf is what a weight is. For one that was not placed on the drawing it goes by its data and its name, and
// is "" if they do not tell.
func GoodsOf(w model.Weight) model.Goods {
	named := func(stems ...string) bool { return words.Mentions(w.Name, stems...) }
	switch {
	case w.Stow != nil:
		return w.Stow.Goods
	case w.PipeVolume > 0:
		return model.Pipes
	case named("net", "gear", "fishing", "trawl", "pump", "渔具", "网"):
		return model.Gear
	case named("catch", "fish", "鱼", "渔获") && w.FreeSurfaceMoment > 0:
		return model.LooseFish
	case named("catch", "fish", "鱼", "渔获"):
		return model.BoxedCatch
	case named("deck cargo", "deck load", "甲板货"):
		return model.DeckCargo
	}
	return ""
}

// Fishes reports a fishing vessel.
func Fishes(v *model.Vessel) bool {
	return v.Fishing != nil || words.Mentions(v.Type, "fish", "trawl", "渔") || slices.Contains(v.Rules, "imo-fishing")
}

// IsWorkboat reports a fishing vessel or a tug, whose own crew shift her loads.
func IsWorkboat(v *model.Vessel) bool {
	return Fishes(v) || v.Towing != nil || words.Mentions(v.Type, "tug", "拖")
}

// CanPlace reports whether a weight can be put elsewhere. A timber stow and grain have rules of their own.
func CanPlace(w model.Weight) bool { return w.Mass > 0 && w.Timber == nil && w.GrainHeelingMoment == 0 }

// StowOf is a weight's own stow, or else one that keeps all that its figures say of its size.
func StowOf(ship *stability.Ship, w model.Weight) model.Stow {
	const bulkiest = 4 // m³/t
	if w.Stow != nil {
		return *w.Stow
	}
	stow := model.Stow{Goods: cmp.Or(GoodsOf(w), model.DeckCargo)}
	stow.StowageFactor = natureOf(stow.Goods).stowageFactor
	if w.PipeVolume > 0 {
		stow.StowageFactor = w.PipeVolume / w.Mass
	}
	deck := deckOf(ship).under(w.LCG, w.LCG)
	height := 2 * (w.VCG - deck.level)
	if height <= 0 && deck.raised {
		height = 2 * (w.VCG - ship.Vessel.Particulars.Depth)
	}
	switch {
	case height <= 0 || stow.Goods == model.LooseFish:
	case (w.Aft == nil || w.Fwd == nil) && w.Windage != nil && w.Windage.Area > 0:
		stow.LeastHeight = height
	case w.Aft == nil || w.Fwd == nil: // it may hang from a derrick
		stow.LeastHeight = min(height, 2*math.Cbrt(w.Mass*stow.StowageFactor))
	case stow.Goods == model.DeckCargo:
		filled := (*w.Fwd - *w.Aft) * height * deck.breadth() / w.Mass
		stow.StowageFactor = max(stow.StowageFactor, min(filled, bulkiest))
		fallthrough
	default:
		stow.LeastHeight = height
	}
	return stow
}

// roleOf is fixed when a typed weight is first moved, since its new side area would make anything look like cargo.
func roleOf(vessel *model.Vessel, w model.Weight) model.Role {
	if goods := GoodsOf(w); goods != "" {
		return cmp.Or(w.Role, w.NamedRole(), natureOf(goods).role)
	}
	return standard.RoleOf(w, vessel)
}

// nameBelow takes the deck out of the name of a load that has left it.
func nameBelow(name string) string {
	return cmp.Or(strings.NewReplacer(
		" on deck", "", "Deck cargo", "Cargo", "Deck load", "Load",
		"甲板上的", "", "甲板货物", "货物", "甲板货", "货物", "甲板", "",
	).Replace(name), name)
}
