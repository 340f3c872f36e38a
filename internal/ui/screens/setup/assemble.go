package setup

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
)

// The keys of the texts and figures that are no plain field of the vessel.
const (
	nameKey, typeKey, sourceKey = "name", "type", "source"
	bilgeKey, areaKey, driveKey = "bilge", "serviceArea", "towing.drive"
	passengersKey               = "passengers.count"
	hullSourceKey               = "hull.source"
	kindPrefix, densityPrefix   = "kind:", "density:"
	spaceNamePrefix             = "name:"
)

// assemble makes the vessel as it stands, which may not yet be valid. It changes nothing that the draft holds.
func (d *draft) assemble(taken func(id string) bool) *model.Vessel {
	v := d.base
	v.Format, v.Name, v.Type = model.VesselFormat, strings.TrimSpace(d.text(nameKey, v.Name)), d.text(typeKey, v.Type)
	if v.ID = d.InUse.ID; v.ID == "" || v.Name != d.InUse.Name {
		v.ID = idFor(v.Name, taken)
	}
	v.Source = cmp.Or(d.text(sourceKey, v.Source), d.filesNamed())
	v.Rules, v.Openings, v.AsPrinted = d.Rules, d.Openings, d.AsPrinted
	d.applyEntries(&v)
	d.applyTables(&v)
	v.Spaces = d.spaces()
	// A gauge goes with its space, and cannot give a level in one that has lost its soundings.
	v.Gauges = without(v.Gauges, func(g model.Gauge) bool {
		space, has := v.Space(g.Space)
		return g.Gives.OfSpace() && (!has || g.Gives.IsLevel() && model.LacksSoundings(space))
	})
	d.leadOpenings(&v)
	d.applyParts(&v)
	d.applySlots(&v)
	d.placeLightship(&v)
	// Blocks that were added by hand stand on a hull that a booklet does not draw.
	if v.Hull == nil && len(v.Windage) > 0 && d.BuiltProfile && !slices.ContainsFunc(v.Windage, func(p model.WindagePart) bool { return lowest(p) < v.Particulars.SummerDraught }) {
		v.Windage = adding(v.Windage, block("Hull", 0, v.Particulars.Lpp, 0, v.Particulars.Depth))
	}
	v.TestConditions = d.tests(v.ID)
	return &v
}

func (d *draft) applyEntries(v *model.Vessel) {
	for _, f := range allFields() {
		value, typed := d.Figures[f.key]
		if _, cleared := d.Texts[f.key]; typed || cleared && kit.FigureAt(&d.base, f.place()).Known {
			kit.SetFigure(v, f.place(), model.Figure{Value: value, Known: typed})
		}
	}
	p := &v.Particulars
	p.Bilge, p.ServiceArea = model.Bilge(d.text(bilgeKey, string(p.Bilge))), d.text(areaKey, p.ServiceArea)
	if count, typed := d.Figures[passengersKey]; typed {
		own(&v.Passengers).Count = int(count)
	}
	if drive := d.Texts[driveKey]; drive != "" {
		own(&v.Towing).Drive = model.Drive(drive)
	}
}

// filesNamed is the source of a vessel for which none was typed.
func (d *draft) filesNamed() string {
	const most = 8
	var names []string
	for _, f := range d.files {
		if !slices.Contains(names, f.Name) && len(names) < most {
			names = append(names, f.Name)
		}
	}
	if hull := d.Texts[hullSourceKey]; hull != "" {
		names = append(names, hull)
	}
	return strings.Join(names, ", ")
}

// idFor makes an id from a name, unlike any that is taken.
func idFor(name string, taken func(string) bool) string {
	const longest = 40
	letters := []rune(strings.Join(strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }), "-"))
	stem := cmp.Or(string(letters[:min(len(letters), longest)]), "vessel")
	id := stem
	for n := 2; taken(id); n++ {
		id = stem + "-" + strconv.Itoa(n)
	}
	return id
}

// block is a rectangle of the side view.
func block(name string, aft, fwd, bottom, top float64) model.WindagePart {
	return model.WindagePart{Name: name, Outline: [][2]float64{{aft, bottom}, {fwd, bottom}, {fwd, top}, {aft, top}}}
}

func lowest(part model.WindagePart) float64 {
	if len(part.Outline) == 0 {
		return 0
	}
	return slices.MinFunc(part.Outline, func(a, b [2]float64) int { return cmp.Compare(a[1], b[1]) })[1]
}
