package setup

import (
	"slices"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// subject is some entries under one heading.
type subject struct {
	title, hint words.Message
	entries     []entry
}

func entriesIn(subjects []subject) (all []entry) {
	for _, subject := range subjects {
		all = append(all, subject.entries...)
	}
	return all
}

func (s editor) subjectsView(c *kit.Context, subjects []subject) g.Node {
	return g.Map(subjects, func(t subject) g.Node { return s.partsPanel(c, c.Say(t.title), c.Say(t.hint), t.entries...) })
}

func (s otherPage) otherSubjects() []subject {
	name, x := text("name", words.M("Name")), words.M("Position")
	subjects := []subject{
		{words.M("Draught marks"), words.M("Where they are cut. Without them, draughts are read at the perpendiculars."), []entry{
			rows("marks", words.M("Draught marks"), name.need(), position("x", x).need()),
		}},
		{words.M("Deck edge"), words.M("Points along one side, from aft. Without them, the edge is found on her hull."), []entry{
			figure("sternDeckHeight", words.M("Working deck at the stern, above base"), "m"),
			rows("deckEdge", words.M("Deck edge"), position("0", x).need(),
				figure("1", words.M("Off the centreline"), "m").need(), figure("2", words.M("Above base"), "m").need()),
		}},
		{words.M("Timber on deck"),
			words.M("The open deck lies between her superstructures. The bow flare runs from the stem to where she is widest, 0.5 m under her deck."),
			[]entry{
				group("timberDeck", words.M("Open deck"),
					position("aft", words.M("Open deck: aft end")).need(), position("fwd", words.M("Open deck: fore end")).need()),
				figure("bowFlareLength", words.M("Length of bow flare"), "m"),
				figure("limits.timberHeight", words.M("Greatest height of the stow"), "m"),
			}},
		{words.M("Surfaces that gather ice"), words.M("The area of a side is that of both sides together. Without them, she cannot pass with ice."), []entry{
			rows("iceSurfaces", words.M("Surfaces that gather ice"), name, choice("kind", words.M("Kind"), iceKinds).need(),
				figure("area", words.M("Area"), "m²").need(), position("lcg", words.M("LCG")).need(), figure("vcg", words.M("VCG"), "m").need()),
		}},
	}
	for _, space := range s.vessel.Spaces {
		if space.Kind == model.Hold || space.Grain != nil {
			title := words.M("%s: %s", words.M("Grain heeling moments"), space.Name)
			subjects = append(subjects, subject{title, words.M("From her grain manual. Without them, they are worked out from the hold's shape."), []entry{
				group(ofSpace(space.ID, "grain"), title,
					figure("filled", words.M("When filled"), "m⁴"), figure("voidDepth", words.M("Mean depth of the void"), "m"),
					toggle("factorIncluded", words.M("The factor 1.12 is in the table")),
					rows("partlyFilled", words.M("When partly filled"),
						figure("volume", words.M("Volume"), "m³").need(), figure("moment", words.M("Moment"), "m⁴").need())),
			}})
		}
	}
	return subjects
}

func iceKinds(_ *screen, c *kit.Context) []widgets.Option {
	return []widgets.Option{
		{Label: "–"},
		{Value: string(model.IceDeck), Label: c.T("Deck")}, {Value: string(model.IceForeDeck), Label: c.T("Fore deck")},
		{Value: string(model.IceBoat), Label: c.T("Boat")}, {Value: string(model.IceBowSide), Label: c.T("Side of the bow")},
		{Value: string(model.IceHouseFront), Label: c.T("Front of the house")}, {Value: string(model.IceRigging), Label: c.T("Rigging")},
	}
}

func (s otherPage) parts() []entry { return entriesIn(s.otherSubjects()) }

func (s otherPage) given() bool { return slices.ContainsFunc(s.parts(), s.isGiven) }

func (s otherPage) view(c *kit.Context) g.Node { return s.subjectsView(c, s.otherSubjects()) }
