package main

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/alecthomas/kong"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/words"
)

type importCommand struct {
	Hydrostatics   importTableCommand `cmd:"" help:"A hydrostatic table, as booklet.hydrostatics."`
	CrossCurves    importTableCommand `cmd:"" help:"Cross curves, as booklet.crossCurves."`
	Tank           importTableCommand `cmd:"" aliases:"tanks" help:"Sounding tables, a capacity plan, or an STL or OBJ mesh of a tank or hold, as spaces."`
	Hull           importHullCommand  `cmd:"" help:"A hull in STL, OBJ, GHS or offsets, as a shape."`
	Loads          importTableCommand `cmd:"" help:"A cargo list or a gauge read-out, as a condition's loads and weights."`
	Openings       importTableCommand `cmd:"" help:"A list of openings, as openings."`
	FloodingAngles importTableCommand `cmd:"" help:"Flooding angles by draught, as booklet.floodingAngle."`
	DeckEdgeAngles importTableCommand `cmd:"" help:"Deck-edge angles by draught, as booklet.deckEdgeAngle."`
	Windage        importTableCommand `cmd:"" help:"Side area by draught, as booklet.windage."`
	MaximumKG      importTableCommand `cmd:"" name:"maximum-kg" help:"The booklet's greatest KG, as limits.maximumKg."`
	MinimumGM      importTableCommand `cmd:"" name:"minimum-gm" help:"The booklet's least GM, as limits.minimumGm."`
	StrengthLimits importTableCommand `cmd:"" help:"Permissible shear and bending, as strengthLimits."`
	HarbourLimits  importTableCommand `cmd:"" help:"The same in harbour, as strengthLimits.harbour."`
	MassLimits     importTableCommand `cmd:"" help:"Hold mass curves at sea, as each hold's massLimits and pair."`
	Distribution   importTableCommand `cmd:"" help:"The lightship's weight along her length, as lightship.distribution."`
	Bonjean        importTableCommand `cmd:"" help:"Section areas by station and draught, as booklet.bonjean."`
	SoundingPipes  importTableCommand `cmd:"" help:"Where the sounding pipes are, as each space's soundingPipe."`
	Sensors        importTableCommand `cmd:"" help:"Where the pressure sensors are, as each space's sensor."`
	DamageCases    importTableCommand `cmd:"" help:"The spaces that each case opens, as damageCases."`
	Stacks         importTableCommand `cmd:"" aliases:"slots" help:"An OpenVesselDefinition, or a table of stacks or of bays, as containerStacks."`
	Containers     importTableCommand `cmd:"" aliases:"boxes" help:"A spreadsheet of boxes, as a condition's containers."`

	Baplie  importBaplieCommand  `cmd:"" help:"A stowage plan in BAPLIE 1.5, 2.x or 3.1, as a condition's containers."`
	Booklet importBookletCommand `cmd:"" help:"A whole stability booklet in PDF, as a vessel."`
}

type importTableCommand struct {
	File  string `arg:"" help:"A PDF, CSV, TSV, XLSX, XLS, ODS, JSON or packed file."`
	Pages string `placeholder:"3-8,12" help:"The pages of a PDF that the table is on."`
	tableFlags
}

// tableFlags has one for each question that a table may leave open.
type tableFlags struct {
	Lpp          float64 `placeholder:"METRES" help:"Length between perpendiculars."`
	Vessel       string  `help:"A vessel file or bundled id, for her length, her hydrostatics and her spaces."`
	Hydrostatics string  `placeholder:"FILE" help:"The hydrostatic table, where this one is by draught."`
	Sheet        string  `placeholder:"NAME" help:"Read only this sheet."`

	Encoding     string   `enum:",utf-8,windows-1252,windows-1251,gbk" default:"" placeholder:"NAME" help:"Code page: utf-8, windows-1252, windows-1251 or gbk."`
	Hidden       string   `enum:",leave-out,read" default:"" placeholder:"leave-out|read" help:"What to do with a workbook's hidden sheets, rows and columns."`
	MissingLever string   `enum:",interpolate,leave-out" default:"" placeholder:"interpolate|leave-out" help:"What to do with a displacement that lacks a lever."`
	LostSign     string   `enum:",as-typed,mend" default:"" placeholder:"as-typed|mend" help:"What to do with an LCF that seems to have lost its sign."`
	LostPages    string   `enum:",go-on" default:"" placeholder:"go-on" help:"Read a table although pages of the PDF are missing beside it."`
	Decimal      string   `enum:",point,comma" default:"" placeholder:"point|comma" help:"Decimal mark."`
	Origin       string   `enum:",ap,midship,fp" default:"" placeholder:"ap|midship|fp" help:"Where positions along the ship are measured from."`
	XPositive    string   `name:"x-positive" enum:",forward,aft" default:"" placeholder:"forward|aft" help:"Which way they are positive."`
	LCFOrigin    string   `name:"lcf-origin" enum:",ap,midship,fp" default:"" placeholder:"ap|midship|fp" help:"The origin of LCF, where it is not that of LCB."`
	LCFPositive  string   `name:"lcf-x-positive" enum:",forward,aft" default:"" placeholder:"forward|aft" help:"Which way that is positive."`
	YPositive    string   `name:"y-positive" enum:",starboard,port" default:"" placeholder:"starboard|port" help:"Which way positions across the ship are positive."`
	TrimPositive string   `enum:",stern,head" default:"" placeholder:"stern|head" help:"Which way trim is positive."`
	LimitTable   string   `placeholder:"NUMBER|strictest" help:"Which of several tables of limits she is judged by."`
	HeelPositive string   `enum:",starboard,port" default:"" placeholder:"starboard|port" help:"Which way heel is positive, in a tank's corrections."`
	FreeSurface  string   `enum:",inertia,moment,none" default:"" placeholder:"inertia|moment|none" help:"What a tank's free-surface column holds."`
	HeightFrom   string   `enum:",baseline,waterline,half-draught" default:"" placeholder:"DATUM" help:"Of the centre of windage: baseline, waterline or half-draught."`
	MassOf       string   `enum:",row,piece" default:"" placeholder:"row|piece" help:"What a mass is that of, in a list that counts pieces."`
	Sides        string   `enum:",both,as-listed" default:"" placeholder:"both|as-listed" help:"Whether each opening is on both sides."`
	Kind         string   `enum:",hold,cargo-tank,ballast,fuel,diesel,lube,fresh-water,void,other" default:"" placeholder:"KIND" help:"The kind of every space in the file, such as hold, ballast or fuel."`
	Density      *float64 `placeholder:"T/M3" help:"Density that the table is worked for."`
	Trim         *float64 `placeholder:"METRES" help:"Trim by the stern of a table that names none."`
	PoleHeight   *float64 `placeholder:"METRES" help:"Height above the baseline that the levers are measured from."`

	LCG     []string `name:"lcg" sep:"none" placeholder:"[TANK=]METRES" help:"LCG from the aft perpendicular, of a tank whose table has none."`
	TCG     []string `name:"tcg" sep:"none" placeholder:"[TANK=]METRES" help:"TCG to starboard, of a tank whose table has none."`
	VCG     []string `name:"vcg" sep:"none" placeholder:"[TANK=]METRES" help:"VCG when full, of a tank whose table has none."`
	Inertia []string `sep:"none" placeholder:"[TANK=]M4" help:"Greatest free-surface inertia, of a tank whose table has none."`

	Unit      map[string]string `placeholder:"QUANTITY=UNIT" help:"A column's unit, as draught=cm."`
	Column    map[string]string `placeholder:"COLUMN=QUANTITY" help:"What a column holds, by its letter or heading, as F=lcb or G=none."`
	Use       map[string]string `placeholder:"QUANTITY=LETTER" help:"Which of several columns to use, as displacement=C."`
	TrimOf    map[string]string `placeholder:"[SHEET!]ROW=METRES" help:"Trim by the stern of the table that starts at a row."`
	ValidTrim map[string]string `placeholder:"stern|head=METRES" help:"The greatest trim that a table of limits holds for."`
	IsLoad    map[string]string `placeholder:"[SHEET!]ROW=yes|no" help:"Whether a row of a list is a load, and not a sum of others."`
	LeaveOut  []string          `sep:"none" placeholder:"[SHEET!]ROW" help:"A row to leave out."`

	// For tables of strength.
	Positions       string            `enum:",length,frames,stations,shares" default:"" placeholder:"MEASURE" help:"What positions are given in: length, frames, stations or shares."`
	Stations        *float64          `placeholder:"NUMBER" help:"How many parts the stations divide her length into."`
	LimitsFor       string            `enum:",sea,harbour" default:"" placeholder:"sea|harbour" help:"Where strength limits hold, if the file leaves it in doubt."`
	ShearPositive   string            `enum:",weight,buoyancy,lesser" default:"" placeholder:"weight|buoyancy|lesser" help:"Which is the greater aft of a station where shear is positive."`
	BendingPositive string            `enum:",hogging,sagging,lesser" default:"" placeholder:"hogging|sagging|lesser" help:"Which bending is positive."`
	Sign            map[string]string `placeholder:"QUANTITY=size|signed" help:"Whether a lower limit is printed without its minus, as sagging=size."`
	Sections        string            `enum:",whole,half" default:"" placeholder:"whole|half" help:"What each area of the Bonjean curves is that of."`
}

func (command *importTableCommand) Run(c *console, chosen *kong.Context) error {
	kind := tables.Kind(chosen.Selected().Name)
	options, err := command.options(c, answersOf(chosen))
	if err != nil {
		return err
	}
	table, err := c.readTable(kind, command.File, options)
	if err != nil {
		return err
	}
	c.describeBoxes(command.File, kind, table, options.Vessel)
	return c.printJSON(partOf(kind, table))
}

// answersOf gives the chosen command's flags as the answers that readers take. Each has the name of its question.
func answersOf(chosen *kong.Context) files.Answers {
	answers := files.Answers{}
	for _, flag := range chosen.Selected().Flags {
		switch given := flag.Target.Interface().(type) {
		case string:
			answers[flag.Name] = given
		case *float64:
			if given != nil {
				answers[flag.Name] = words.Fixed(*given, -1)
			}
		case map[string]string:
			for key, answer := range given {
				answers[flag.Name+":"+key] = answer
			}
		case []string:
			for _, item := range given {
				if at := strings.LastIndexByte(item, '='); flag.Name+":" == tables.LeaveOutFlag {
					answers[tables.LeaveOutFlag+item] = "yes"
				} else if at >= 0 {
					answers[flag.Name+":"+item[:at]] = item[at+1:]
				} else {
					answers[flag.Name] = item
				}
			}
		}
	}
	return answers
}

func (command *importTableCommand) options(c *console, answers files.Answers) (tables.Options, error) {
	o := tables.Options{Name: command.File, Lpp: command.Lpp, Answers: answers}
	if !(0 <= o.Lpp && o.Lpp <= 1000) {
		return o, words.M("--lpp %v is not the length of a ship in metres", o.Lpp)
	}
	if command.Vessel != "" {
		vessel, err := c.readVessel(command.Vessel)
		if err != nil {
			return o, err
		}
		o.Vessel, o.Booklet, o.Lpp = vessel, vessel.Booklet, cmp.Or(o.Lpp, vessel.Particulars.Lpp)
	}
	if command.Hydrostatics != "" {
		table, err := c.readTable(tables.Hydrostatics, command.Hydrostatics, tables.Options{Lpp: o.Lpp, Answers: tables.SharedAnswers(o.Answers)})
		if err != nil {
			return o, err
		}
		o.Booklet = &model.Booklet{Density: table.Density, Hydrostatics: table.Hydrostatics}
	}
	return o, nil
}

// readTable says on standard error how the file was read.
func (c *console) readTable(kind tables.Kind, name string, o tables.Options) (*tables.Table, error) {
	data, err := readFile(name)
	if err != nil {
		return nil, err
	}
	table, err := tables.Read(c.ctx, kind, data, o)
	c.printPages(name, table.Printed)
	if c.printAccount(name, table, err); err != nil {
		return nil, inFile(name, withFlag(err))
	}
	return table, nil
}

func (c *console) printAccount(name string, table *tables.Table, err error) {
	if err == nil {
		c.printSettled(name, table.Settled)
	}
	for _, note := range table.Notes {
		c.remark(name, note)
	}
	for _, slip := range table.Slips {
		c.remark(name, words.M("look at %s", slip))
	}
}

// withFlag adds to a question the flag that answers it.
func withFlag(err error) error {
	if q, ok := errors.AsType[files.Question](err); ok {
		return words.M("%s Answer with %s", q.Ask, q.Usage())
	}
	return err
}

// printSettled lists the conventions that were applied, so that none is a silent guess.
func (c *console) printSettled(file string, all []files.Settled) {
	for _, s := range all {
		if s.Assumed {
			c.remark(file, words.M("%s Assumed: %s (%s). Change it with %s", s.Ask, s.Label(), s.Why, s.Usage()))
		} else {
			c.remark(file, words.M("%s %s (%s).", s.Ask, s.Label(), s.Why))
		}
	}
}

func (c *console) remark(file string, m words.Message) {
	fmt.Fprintln(c.stderr, printable(c.lang.Explain(inFile(file, m))))
}

func partOf(kind tables.Kind, t *tables.Table) any {
	switch kind {
	case tables.Hydrostatics:
		return t.Hydrostatics
	case tables.CrossCurves:
		return t.CrossCurves
	case tables.Tanks:
		return t.Spaces
	case tables.Openings:
		return t.Openings
	case tables.Windage:
		return t.Windage
	case tables.MaximumKG, tables.MinimumGM:
		return t.Limits
	case tables.StrengthLimits:
		return t.Strength
	case tables.HarbourLimits:
		return t.Strength.Harbour
	case tables.MassLimits:
		return t.HoldCurves
	case tables.Distribution:
		return t.Distribution
	case tables.Bonjean:
		return t.Bonjean
	case tables.SoundingPipes, tables.Sensors:
		return t.Gauges
	case tables.DamageCases:
		return t.DamageCases
	case tables.Containers:
		return map[string]any{"containers": t.Plan.Containers}
	case tables.Stacks:
		return t.Slots
	case tables.Loads:
		return struct {
			Loads   []model.Load   `json:"loads"`
			Weights []model.Weight `json:"weights"`
		}{append([]model.Load{}, t.Loads...), append([]model.Weight{}, t.Weights...)}
	default:
		return t.Angles
	}
}
