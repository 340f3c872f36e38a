package setup

import (
	"slices"

	"plimsoll/internal/words"
)

func (s *screen) judgedBy(ids ...string) bool {
	return slices.ContainsFunc(ids, func(id string) bool { return slices.Contains(s.Rules, id) })
}

func (s *screen) carriesPassengers() bool {
	return s.judgedBy("imo-passenger") || s.vessel.Type == "passenger" || s.vessel.Passengers != nil
}

func (s rulesPage) tows() bool {
	return s.judgedBy("imo-towing") || s.vessel.Type == "tug" || s.vessel.Towing != nil
}

func deckRows() entry {
	return rows("passengers.decks", words.M("Decks that they crowd on"), text("name", words.M("Name")),
		figure("area", words.M("Deck area on one side"), "m²").need(), figure("y", words.M("Its centre off the centreline"), "m").need(),
		figure("z", words.M("That deck above base"), "m").need())
}

// ruleSubjects are what few booklets give. Each is offered if it bears on her, or if she has some of it.
func (s rulesPage) ruleSubjects() (subjects []subject) {
	offer := func(bears bool, title, hint words.Message, entries ...entry) {
		typed := slices.ContainsFunc(entries, func(e entry) bool { return s.Parts[e.key] != nil })
		if bears || typed || slices.ContainsFunc(entries, s.isGiven) {
			subjects = append(subjects, subject{title, hint, entries})
		}
	}
	offer(true, words.M("Limits of list and propeller immersion"), words.Message{},
		figure("limits.heel", words.M("Greatest list"), "°"),
		group("limits.propeller", words.M("Propeller"),
			position("x", words.M("Propeller")).or("0"), signed("z", words.M("Propeller above base"), "m").need(),
			figure("diameter", words.M("Its diameter"), "m").need(), figure("immersion", words.M("Least immersion"), "%").or("100")))
	offer(true, words.M("The view from the bridge"),
		words.M("The eye is at the conning position. An obstruction is the forward top edge of anything fixed across the view."),
		group("bridge", words.M("The view from the bridge"),
			position("eye/x", words.M("Eye on the bridge")).need(), figure("eye/z", words.M("Eye above base"), "m").need(),
			signed("eye/y", words.M("Eye to starboard"), "m"),
			position("bow/x", words.M("Top of the bow")).need(),
			figure("bow/z", words.M("Top of the bow above base"), "m").need(),
			rows("obstructions", words.M("Obstructions of the view"), text("name", words.M("Name")).need(),
				position("x", words.M("Position")).need(), figure("z", words.M("Above base"), "m").need())))
	offer(s.judgedBy("naval-wind"), words.M("Height factor of the naval wind"), words.Message{},
		figure("navalWind.heightFactor", words.M("Height factor"), ""))
	offer(s.judgedBy("cn-1960"), words.M("Her booklet's wind pressure"), words.M("It takes the place of the 1960 chart in her own service area."),
		rows("windPressure", words.M("Her booklet's wind pressure"),
			figure("height", words.M("Height over the water"), "m").need(), figure("pressure", words.M("Pressure"), "kg/m²").need()))
	old, booklet := s.judgedBy("cn-1960"), s.vessel.Booklet != nil
	offer(old && s.vessel.Hull != nil, words.M("superstructure.title"), words.M("superstructure.hint"),
		superstructureRows()...)
	offer(old && booklet, words.M("superstructure.curves"), words.M("superstructure.curves-hint"),
		superstructureCurveRows(s.booklet().CrossCurves))
	if tanks := doubleBottomSwitches(s.vessel.Spaces); len(tanks) > 0 {
		offer(old, words.M("own-method.double-bottoms"), words.M("own-method.double-bottoms-hint"), tanks...)
	}
	offer(old && booklet, words.M("windage.items"), words.M("windage.items-hint"), windageItemRows())
	offer(s.judgedBy("imo-fishing") || s.vessel.Type == "fishing", words.M("Fishing vessel"), words.Message{},
		toggle("fishing.completeSuperstructure", words.M("She has a complete superstructure")))
	offer(s.tows(), words.M("More of her towing gear"), words.Message{},
		figure("towing.hook.y", words.M("Hook off the centreline, towards the pull"), "m"),
		signed("towing.propulsor.y", words.M("Propeller to starboard"), "m"),
		figure("towing.escortMoment", words.M("Heeling moment of escort work"), "kN·m"))
	offer(s.carriesPassengers(), words.M("Her booklet's table of crowding"), words.M("It takes the place of her decks."),
		toggle("passengers.international", words.M("She is on international voyages")),
		figure("passengers.personMass", words.M("Mass of a person"), "kg"),
		rows("passengers.crowding", words.M("Crowding"), count("passengers", words.M("Passengers")).need(),
			figure("moment", words.M("Heeling moment"), "t·m").need(), figure("verticalMoment", words.M("Rise of vertical moment"), "t·m").or("0")))
	offer(s.carriesPassengers() && s.judgedBy("cn-1960", "cn-2020"), words.M("Heel from passengers and rudder"),
		words.M("Give her booklet's greatest heel, or else the shares of three angles."),
		figure("passengers.turningMoment", words.M("Turning moment"), "t·m"),
		group("passengers.heelShares", words.M("Shares of three angles"),
			figure("flooding", words.M("Share of the flooding angle"), "").need(), figure("deckEdge", words.M("Share of the deck-edge angle"), "").need(),
			figure("bilge", words.M("Share of the bilge's angle"), "").need()),
		group("passengers.bilge", words.M("Bilge"),
			figure("0", words.M("Bilge off the centreline"), "m").need(), figure("1", words.M("Bilge above base"), "m").need()),
		rows("passengers.heelLimit", words.M("Greatest heel"),
			figure("displacement", words.M("Displacement"), "t").need(), figure("angle", words.M("Greatest heel"), "°").need()),
		rows("passengers.sideOpenings", words.M("Scuttles and side doors"), openingEntries()...))
	return subjects
}

func (s rulesPage) parts() []entry { return append(entriesIn(s.ruleSubjects()), deckRows()) }
