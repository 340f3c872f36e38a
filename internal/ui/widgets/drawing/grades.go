package drawing

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
)

// gradeColours is how many there are in drawing.css. Further grades repeat them, but not their letters.
const gradeColours = 6

// numberGrades counts the grades from 1, in the vessel's order.
func numberGrades(fills []fill) {
	var names []string
	for i := range fills {
		if name := fills[i].gradeName; name != "" {
			if !slices.Contains(names, name) {
				names = append(names, name)
			}
			fills[i].grade = 1 + slices.Index(names, name)
		}
	}
}

func gradeLetter(grade int) string {
	if grade > 26 {
		return strconv.Itoa(grade)
	}
	return string(rune('A' + grade - 1))
}

func gradeClass(grade int) string { return "grade-" + strconv.Itoa((grade-1)%gradeColours) }

// writeFill is writeContents in the colour of the space's grade, if it has one.
func writeFill(m *chart.Markup, id string, kind model.Kind, f fill, path string) {
	if f.grade == 0 {
		writeContents(m, id, kind, path)
	} else if path != "" {
		endPath(startPath(m, "d-contents ", gradeClass(f.grade)).Raw(path))
	}
}

// drawGradeLetters marks each bay of the profile with the grades in it, and each space of a plan with its own.
func (s *Ship) drawGradeLetters(m *chart.Markup, fills []fill, withPlans bool) {
	for _, b := range s.bays {
		var letters []byte
		var seen []int
		for _, index := range b.spaces {
			if grade := fills[index].grade; grade > 0 && !slices.Contains(seen, grade) {
				seen, letters = append(seen, grade), append(letters, gradeLetter(grade)+" "...)
			}
		}
		if len(letters) > 0 {
			writeText(m, "d-grade", XY{X: b.box.centre().X, Y: b.box.top + 0.2*b.box.height()},
				string(letters[:len(letters)-1]))
		}
	}
	for _, d := range s.spaces {
		if grade := fills[d.index].grade; grade > 0 && withPlans {
			const inset = 11
			writeText(m, "d-grade", XY{X: d.plan.box.left + inset, Y: d.plan.box.top + inset}, gradeLetter(grade))
		}
	}
}

// gradeKey names the grades by their letters, or is nothing.
func gradeKey(id string, fills []fill) g.Node {
	if !slices.ContainsFunc(fills, func(f fill) bool { return f.grade > 0 }) {
		return nil
	}
	m, listed := &chart.Markup{}, 0
	m.Raw(`<ul class="sheet-key">`)
	for _, f := range fills {
		if f.grade > listed {
			listed = f.grade
			m.Raw(`<li><b class="`).Raw(gradeClass(listed)).Raw(`">`).Raw(gradeLetter(listed)).Raw("</b>")
			m.Text(f.gradeName).Raw("</li>")
		}
	}
	return widgets.Region("div", id+"-grades", g.Attr("class", "grade-key"), m.Raw("</ul>"))
}
