package tables

import (
	"math"
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/slips"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/words"
)

// hydrostaticsReader works out the columns that a hydrostatic table lacks, and its conventions, from those it has.
type hydrostaticsReader struct{ *reader }

func readHydrostatics(from *reader) {
	r := &hydrostaticsReader{from}
	displacement, volume := r.columns.read(headers.Displacement), r.columns.read(headers.Volume)
	density := r.waterDensity(displacement, volume)
	kb, tpc, waterplane := r.columns.read(headers.KB), r.columns.read(headers.TPC), r.columns.read(headers.Waterplane)
	r.derive(displacement, words.M("volume and density"), func(i int) float64 { return volume.values[i] * density })
	r.derive(tpc, words.M("waterplane area and density"), func(i int) float64 {
		return waterplane.values[i] * density / 100
	})
	draught := r.columns.inUnits(r.columns.asWritten(headers.Draught), deepestDraught(displacement, tpc, kb))
	kmt, mtc := r.metacentre(kb), r.momentToTrim(displacement, kb)
	lcb, lcf, trimming := r.columns.read(headers.LCB), r.columns.read(headers.LCF), r.trims.read()
	if r.err != nil {
		return
	}
	r.placeCentres(lcb, lcf, draught, trimming, r.likelyLength(draught, displacement, mtc))
	trims := r.trims.byStern(trimming, func(written []float64) finding {
		slope := slopeWithTrim(written, draught.values, lcb.values)
		if math.Abs(slope) < 0.01 {
			return finding{}
		}
		return proven(sternOrHead(slope < 0), words.M("LCB moves aft as she trims by the stern"))
	})

	// A ship with no displacement has no centres, so a booklet's row at the keel is of no use.
	rows := slices.DeleteFunc(r.allRows(), func(i int) bool {
		return displacement.values[i] == 0 && draught.or(i, 0) <= 0
	})
	for _, i := range rows {
		for _, s := range []series{draught, displacement, lcb, lcf, kmt, mtc} {
			r.need(s, i)
		}
	}
	rows = r.ordered(rows, trims, draught, displacement, lcb, kmt)
	for _, i := range rows {
		r.table.Hydrostatics = append(r.table.Hydrostatics, model.HydrostaticRow{
			TrimByStern: trims[i], Draught: draught.or(i, 0),
			Displacement: displacement.or(i, 0), LCB: lcb.or(i, 0), KB: kb.or(i, 0),
			LCF: lcf.or(i, 0), KMT: kmt.or(i, 0), TPC: tpc.or(i, 0), MTC: mtc.or(i, 0),
		})
	}
	if len(rows) < 2 {
		r.fail(words.M("a hydrostatic table needs at least two rows"))
	}
	if r.table.Density = density; r.err == nil {
		r.noteDraughtDatum()
		r.offerLostSigns()
		r.placeSlips(slips.Hydrostatics(r.table.Hydrostatics, r.Lpp), rows)
	}
}

// offerLostSigns lets the user turn about midship, in one step, each run of LCF that seems to have lost its sign.
func (r *hydrostaticsReader) offerLostSigns() {
	lost := slips.LostSigns(r.table.Hydrostatics, r.Lpp)
	if len(lost) > 0 && r.settle(files.Question{
		Flag: "lost-sign", Ask: words.M("LCF seems to have lost its sign in some rows. How is it to be taken?"),
		Choices: []files.Choice{
			files.Offer("as-typed", words.M("As it is typed")), files.Offer("mend", words.M("On the other side of midship")),
		},
	}, assumed("as-typed", words.M("no figure is changed unless you say so"))) == "mend" {
		for _, i := range lost {
			r.table.Hydrostatics[i].LCF = numeric.Tidy(r.Lpp - r.table.Hydrostatics[i].LCF)
		}
	}
}

func (r *hydrostaticsReader) metacentre(kb series) series {
	kmt := r.columns.read(headers.KMT)
	if slices.ContainsFunc(kmt.values, blank) {
		bmt := r.columns.read(headers.BMT)
		r.derive(kmt, words.M("KB and BMT"), func(i int) float64 { return kb.values[i] + bmt.values[i] })
	}
	return kmt
}

func (r *hydrostaticsReader) momentToTrim(displacement, kb series) series {
	mtc := r.columns.read(headers.MTC)
	if mtc.isEmpty() {
		bml, kml := r.columns.read(headers.BML), r.columns.read(headers.KML)
		r.derive(mtc, words.M("displacement, BML and length"), func(i int) float64 {
			return displacement.values[i] * bml.or(i, kml.values[i]-kb.or(i, 0)) / (100 * r.axes.lpp())
		})
	}
	return mtc
}

func (r *hydrostaticsReader) waterDensity(displacement, volume series) float64 {
	found := assumed(plain(model.SeaWater), words.M("the file does not say, and booklets are for sea water"))
	// Displacement often includes the shell and volume does not, which adds up to 1%.
	switch ratio := ratioOf(displacement, volume, r.allRows()); {
	case 1.02 < ratio && ratio < 1.04:
		found = proven(plain(model.SeaWater), words.M("displacement over volume shows it"))
	case 0.995 < ratio && ratio < 1.01:
		found = proven("1", words.M("displacement over volume shows it"))
	case 1 < ratio && ratio < 1.3:
		found = proven(words.Fixed(ratio, 3), words.M("displacement over volume shows it"))
	}
	if column := r.blocks[0].Find(headers.Displacement); column != nil && headers.IsFreshWater(column.Text) {
		found = stated("1")
	} else if column != nil && densityUnder(column.Text) > 0 {
		found = stated(plain(densityUnder(column.Text)))
	} else if density := densityIn(r.blocks[0].notes); 0.9 < density && density < 1.3 {
		found = stated(plain(density))
	}
	density := r.settleNumber(files.Question{
		Flag: "density", Form: "T/M3", Ask: words.M("What density of water is the table for, in t/m³?"),
	}, found)
	if density < 0.9 || density > 1.3 {
		r.fail(words.M("%s t/m³ is not a density of water", plain(density)))
	}
	return density
}

// densityUnder finds that of the water in a heading such as "Displacement (t) at 1.000", or gives 0.
func densityUnder(heading string) float64 {
	for figure, rest, ok := numbers.First(withoutPowers(heading)); ok; figure, rest, ok = numbers.First(rest) {
		if 0.99 < figure && figure < 1.04 && (figure != 1 || strings.Contains(heading, "1.00")) {
			return figure
		}
	}
	return 0
}

// deepestDraught is roughly what it must be in metres:
// displacement is some 85% of waterplane times draught, and KB some 54% of it.
func deepestDraught(displacement, tpc, kb series) float64 {
	if immersion := largest(tpc.given()); immersion > 0 {
		return largest(displacement.given()) / (85 * immersion)
	}
	return largest(kb.given()) / 0.54
}

// likelyLength is Lpp, or else what MTC implies: MTC/TPC is about a fourteenth of the length for any waterplane.
func (r *hydrostaticsReader) likelyLength(draught, displacement, mtc series) float64 {
	if r.Lpp > 0 {
		return r.Lpp
	}
	shallow, deep := span(draught.given())
	light, heavy := span(displacement.given())
	return 14 * median(mtc.given()) * 100 * (deep - shallow) / (heavy - light)
}

// placeCentres brings LCB and LCF to the aft perpendicular. Some booklets measure each from a different place.
func (r *hydrostaticsReader) placeCentres(lcb, lcf, draught series, t trimming, length float64) {
	shown := func(s series) (e evidence) {
		usual, lettered := math.Abs(median(s.given())), len(signedValues([]series{s})) < len(s.given())
		switch backwards := median(s.given()) < 0 || slices.Contains(s.letters, headers.Aft); {
		case usual > 0.25*length && !backwards && !(usual > 0.8*r.Lpp && r.Lpp > 0):
			e.origin = proven("ap", words.M("it lies about half her length from there"))
		case usual < 0.2*length && lettered:
			e.origin = proven("midship", words.M("the figures are small, and marked F and A"))
		case usual < 0.2*length && r.Lpp > 0:
			e.origin = proven("midship", words.M("the figures are small beside her length"))
		}
		e.positive = func(originStated bool) finding {
			return positiveByCentres(lcb, lcf, draught, t, length, originStated)
		}
		return e
	}
	ofB, ofF := r.axes.statedSense(lcb), r.axes.statedSense(lcf)
	if math.Abs(math.Abs(median(lcb.given()))-math.Abs(median(lcf.given()))) > 0.25*length ||
		ofB.Or(ofF) != ofF.Or(ofB) {
		r.axes.fromAP("", shown(lcb), lcb)
		r.axes.fromAP("lcf-", shown(lcf), lcf)
	} else {
		r.axes.fromAP("", shown(lcb), lcb, lcf)
	}
}

// positiveByCentres finds which way positions from midship run.
func positiveByCentres(lcb, lcf, draught series, t trimming, length float64, originStated bool) finding {
	if slope := slopeWithTrim(t.values, draught.values, lcb.values) * t.positive.Along(); slope > 0.01 {
		return proven("forward", words.M("LCB moves aft as she trims by the stern"))
	} else if slope < -0.01 {
		return proven("aft", words.M("LCB moves aft as she trims by the stern"))
	}
	curve := curveAt(t.values[0], t.values, draught.values, lcf.values)
	if originStated && len(curve) > 1 && curve[len(curve)-1][1] < curve[0][1]-0.002*length {
		return assumed("forward", words.M("so LCF moves aft as she sinks, as it does in most ships"))
	}
	return finding{}
}

func (r *hydrostaticsReader) noteDraughtDatum() {
	if column := r.blocks[0].Find(headers.Draught); column != nil && column.Rank >= 4 {
		r.note(words.M("The draughts under “%s” are taken as moulded draughts amidships. Give the summer draught and heights from the same line.", column.Text))
	}
}
