package tune

import (
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/internal/study/tune"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/layout"
)

const (
	longestName, shortestName = 24, 5 // Of a parameter, in a heading.

	// The room that the words after a line need, with the frame: in full, in brief, and on a narrow screen.
	fullNote  = len("|  30% chance to beat #123 |")
	briefNote = len("|  30% to beat #123|")
	leastNote = len("|  leads|")
)

// racing returns how many of the configurations are still in the race.
func (m *model) racing() int {
	if i := slices.IndexFunc(m.progress.Standings, func(s tune.Standing) bool { return s.Out != nil }); i >= 0 {
		return i
	}
	return len(m.progress.Standings)
}

// table returns the lines of the standings, with the first so many parameters, whose names are cut to some letters.
func (m *model) table(parameters, letters int) []string {
	rows := m.progress.Table(func(r tune.Range) string { return ansi.Truncate(m.name(r), letters, "…") })
	for i, row := range rows {
		rows[i] = slices.Delete(row, 1+parameters, 1+len(m.progress.Ranges))
	}
	return strings.Split(report.Columns(rows), "\n")
}

// wantedWidth returns the width at which the lists show everything. It is in steps, so that it seldom changes.
func (m *model) wantedWidth() int {
	const step = 4
	width := ansi.StringWidth(m.table(len(m.progress.Ranges), longestName)[0]) + fullNote
	return (width + step - 1) / step * step
}

// tableWithin returns the table for a width. The names of the parameters are cut first, and then the last are left out.
func (m *model) tableWithin(width int) []string {
	parameters := len(m.progress.Ranges)
	letters := longestName
	for {
		texts := m.table(parameters, letters)
		longest := 0
		for _, r := range m.progress.Ranges[:parameters] {
			longest = max(longest, ansi.StringWidth(m.name(r)))
		}
		switch {
		case ansi.StringWidth(texts[0]) <= width || parameters == 0:
			return texts
		case min(letters, longest) > shortestName:
			letters = min(letters, longest) - 1
		default:
			parameters--
		}
	}
}

// lines returns the headings and every standing, as one table, so that the two lists line up.
func (m *model) lines(width int) []ink.Span {
	room := width - briefNote
	if width < layout.Narrow {
		room = width - leastNote
	}
	texts := m.tableWithin(room)
	tableWidth := ansi.StringWidth(texts[0]) - 1
	lines := []ink.Span{ink.Dim.In(texts[0][1:])}
	for i, s := range m.progress.Standings {
		colour := ink.Plain
		note := ""
		switch {
		case s.Out != nil && width-tableWidth >= fullNote:
			colour = ink.Dim
			note = s.Out.String()
		case s.Out != nil && width < layout.Narrow:
			colour = ink.Dim
			note = fmt.Sprintf("%3.0f%%", 100*s.Out.Chance)
		case s.Out != nil:
			colour = ink.Dim
			note = strings.NewReplacer("chance ", "", "clearly ", "").Replace(s.Out.String())
		case s.Runs == 0:
			note = "new"
		case i == 0:
			colour = ink.Optimal
			note = "leads"
		}
		lines = append(lines, colour.In(fmt.Sprintf("%-*s  %s", tableWidth, texts[i+1][1:], note)))
	}
	return lines
}

// drawLists draws the configurations that are still racing, and those that are out.
func (m *model) drawLists(g cells.Grid) {
	lines := m.lines(m.racingBox.Dx())
	headings := lines[0]
	racing := lines[1 : 1+m.racing()]
	out := lines[1+m.racing():]
	order := "ranked by their own runs and their neighbours'"
	drawList(g.Part(m.racingBox), fmt.Sprint(len(racing), " racing"), order, headings, racing)
	inSight := out[min(m.scrolled, len(out)):]
	remark := "the latest first"
	if m.outBox.Dx() < layout.Narrow {
		remark = "chance to beat the leader"
	}
	drawList(g.Part(m.outBox), fmt.Sprint(len(out), " out"), remark, headings, inSight)
}

func drawList(frame cells.Grid, title, remark string, headings ink.Span, lines []ink.Span) {
	g := frame.Frame(ink.Border)
	g.Text(0, 0, headings)
	for y, line := range lines {
		g.Text(0, 1+y, line)
	}
	c := picture.Captions{Value: []ink.Span{ink.Dim.In(remark)}}
	if hidden := 1 + len(lines) - g.H; hidden > 0 {
		c.Add(ink.Dim, fmt.Sprint(hidden, " more"))
	}
	frame.Caption(cells.Title(title), c)
}
