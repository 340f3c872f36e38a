package model

import (
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// Stow is how a weight lies that was placed on the drawing: a box about its centre, from its aft end to its
// forward end.
type Stow struct {
	Goods Goods `json:"goods"`
	// StowageFactor is the m³ that a tonne of it takes up.
	StowageFactor float64 `json:"stowageFactor"`
	Breadth       float64 `json:"breadth"`
	Height        float64 `json:"height"`
	// LeastHeight is that of a load which cannot be laid any lower.
	LeastHeight float64 `json:"leastHeight,omitempty"`
	// Hold is the id of the hold that it is in. Without one it is on deck.
	Hold string `json:"hold,omitempty"`
}

// Goods is what a placed weight is.
type Goods string

// The kinds of goods.
const (
	LooseFish   Goods = "loose-fish"   // free to slide from side to side
	PoundedFish Goods = "pounded-fish" // loose, between pound boards
	BoxedCatch  Goods = "boxed-catch"
	FishIce     Goods = "ice"
	Gear        Goods = "gear"
	DeckCargo   Goods = "deck-cargo"
	Pipes       Goods = "pipes"
	Stores      Goods = "stores"
)

// Choices lists the values that a file may give.
func (Goods) Choices() []string {
	return Names(LooseFish, PoundedFish, BoxedCatch, FishIce, Gear, DeckCargo, Pipes, Stores)
}

// Name is the kind as people are told it.
func (g Goods) Name() words.Message { return words.M("goods." + string(g)) }

// InHold is the id of the hold that a weight was placed in, or "".
func (w Weight) InHold() string {
	if w.Stow == nil {
		return ""
	}
	return w.Stow.Hold
}

// Raised is the weight some metres higher, with its side area and its top.
func (w Weight) Raised(by float64) Weight {
	raised := func(height float64) float64 { return numeric.Tidy(height + by) }
	if w.VCG = raised(w.VCG); w.Windage != nil && w.Windage.Area > 0 {
		w.Windage = &DeckWindage{w.Windage.Area, raised(w.Windage.CentroidHeight)}
	}
	if w.Top != nil {
		w.Top = new(raised(*w.Top))
	}
	return w
}
