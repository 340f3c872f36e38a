package exercises

import (
	"context"
	"reflect"
	"slices"
	"strings"

	"plimsoll/internal/engine/studies/exercise"
	"plimsoll/internal/shipdata/export"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/strictjson"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels/classroom"
	"plimsoll/internal/words"
)

const marking = "exercises-marking"

// class is a teacher's finished set, with the result files that have come in. What is exported is stored.
type class struct {
	Set    *exercise.Set     `json:"set"`
	Handed []exercise.Handed `json:"handed,omitempty"`

	record
	code, link string
	table      *exercise.Class // nil while it is being marked
	refused    []words.Message // the files that were not taken
	student    string          // whose answer key is shown
	key        []*exercise.Question
	row        *exercise.Row // that student's, if it was tapped
}

func openClass(c *kit.Context, code string, given *exercise.Set) (*class, error) {
	p := &class{code: code}
	if p.read(c, classKey+code, p); p.Set == nil && given != nil {
		p.Set = given
		p.write(c, p)
	}
	if p.Set == nil {
		return nil, errNoSet
	}
	p.mark(c)
	return p, nil
}

func (p *class) mark(c *kit.Context) {
	p.table, p.row = nil, nil
	set, handed := p.Set, p.Handed
	c.Jobs.Start(marking, func(ctx context.Context) func() {
		table, err := set.Collect(ctx, handed)
		return func() {
			if p.table = table; err != nil {
				c.Notices.Complain(err)
			}
		}
	})
}

func (p *class) update(c *kit.Context, e kit.Event) {
	switch e.Action {
	case "share-link":
		if data, err := strictjson.Encode(p.Set.ForStudents()); err != nil {
			c.Notices.Complain(err)
		} else {
			p.link = classroom.CopyLink(c, linkParam, data)
		}
	case "share-file":
		download(c, p.Set.Title, p.Set.ForStudents())
	case "own-copy":
		download(c, c.T("Teacher's copy of %s", p.Set.Title), p.Set)
	case "copy":
		copyToDesk(c, *p.Set)
	case "delete":
		p.forget(c)
	case "results":
		p.collect(c, e.Value, e.Data)
	case "mark":
		p.mark(c)
	case "student":
		p.showKey(e.Value, nil)
	case "print":
		c.Print()
	default:
		if p.table != nil {
			p.useTable(c, e)
		}
	}
}

func (p *class) useTable(c *kit.Context, e kit.Event) {
	switch i, found := kit.Index(e.Arg, len(p.table.Rows)); {
	case e.Action == "csv":
		c.Page.Download(c.T("Results of %s", p.Set.Title)+".csv", "text/csv", export.Class(c.Lang, p.table))
	case e.Action == "row" && found:
		p.showKey(p.table.Rows[i].Paper.Student, &p.table.Rows[i])
		c.Page.Reveal(".exercise-key")
	case e.Action == "drop" && p.row != nil:
		dropped := p.row.Handed
		p.keep(c, slices.DeleteFunc(slices.Clone(p.Handed), same(dropped)))
		c.Notices.NotifyUndo(words.M("Deleted."), func() {
			now, _ := openClass(c, p.code, p.Set) // more may have come in since
			now.keep(c, append(now.Handed, dropped))
			c.Router.Go(View, classParam, p.code)
		})
	}
}

func same(a exercise.Handed) func(exercise.Handed) bool {
	return func(b exercise.Handed) bool { return reflect.DeepEqual(a, b) }
}

func (p *class) keep(c *kit.Context, handed []exercise.Handed) {
	p.Handed = handed
	p.write(c, p)
	p.mark(c)
}

// collect takes a result file, or an archive of them such as a school's portal gives.
func (p *class) collect(c *kit.Context, name string, data []byte) {
	refuse := func(name string, why error) {
		p.refused = append(p.refused, words.M("%s was not counted: %s", name, why))
	}
	members, err := files.Unpack(context.Background(), name, data)
	if err != nil {
		refuse(name, err)
	}
	handed := slices.Clip(p.Handed)
	for _, file := range members {
		next := exercise.Handed{File: file.Name}
		if err = files.Read(context.Background(), file.Data, exercise.PaperFormat, &next.Paper); err == nil {
			err = p.Set.Takes(next.Paper)
		}
		switch {
		case err != nil:
			refuse(file.Name, err)
		case slices.ContainsFunc(handed, same(next)):
			refuse(file.Name, words.M("it has been collected already"))
		default:
			handed = append(handed, next)
		}
	}
	p.keep(c, handed)
}

func (p *class) showKey(student string, row *exercise.Row) {
	if p.student, p.row, p.key = student, row, nil; strings.TrimSpace(student) == "" {
		return
	}
	for i := range p.Set.Questions {
		q, err := p.Set.Question(student, i, 0)
		if err != nil { // the marking has told of it
			return
		}
		p.key = append(p.key, q)
	}
}
