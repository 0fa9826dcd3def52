// Package logview draws the log of a user's program.
package logview

import (
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/ui/internal/cells"
)

// Key makes the log full screen.
const Key = "5"

var inks = map[program.Kind]ink.Ink{program.Output: ink.Plain, program.ErrorOutput: ink.Dim, program.Warning: ink.Error}

// Rows returns lines as the rows of a grid. A warning has a mark, for where there is no colour.
func Rows(g cells.Grid, lines ...program.Line) (rows []ink.Span) {
	for _, line := range lines {
		first := ""
		rest := ""
		if line.Kind == program.Warning {
			first = "! "
			rest = "  "
		}
		for _, text := range g.Wrap(line.Text, g.W-len(first)) {
			rows = append(rows, inks[line.Kind].In(first+text))
			first = rest
		}
	}
	return rows
}

// Latest returns the rows at the end of a log that fit a grid. Its latest warning stays
// in sight: at the top if other lines have followed it, and from its start if it is too long.
func Latest(g cells.Grid, log *program.Log) []ink.Span {
	lines := log.Last(g.H)
	warnings := log.Warnings()
	var pinned []ink.Span
	if len(warnings) > 0 && len(lines) > 0 {
		latest := warnings[len(warnings)-1]
		pinned = Rows(g, latest)
		if at := slices.Index(lines, latest); at < 0 || len(Rows(g, lines[at:]...)) > g.H {
			lines = lines[at+1:]
		} else {
			pinned = nil
		}
	}
	rows := Rows(g, lines...)
	if room := g.H - min(len(rows), g.H/3); len(pinned) > room {
		pinned = pinned[:room]
		pinned[room-1].Text += "…"
	}
	return append(pinned, rows[max(len(rows)+len(pinned)-g.H, 0):]...)
}

// Draw draws some rows of a log in a frame.
func Draw(frame cells.Grid, log *program.Log, rows []ink.Span) {
	g := frame.Frame(ink.Border)
	if len(rows) == 0 {
		g.Paragraph(0, ink.Dim.In("Whatever the program prints, other than tours, is shown here."))
	}
	for y, row := range rows {
		g.Text(0, y, row)
	}
	c := picture.Captions{Value: []ink.Span{ink.Dim.In(format.Count(log.Count(), "line", "lines"))}}
	frame.Caption(append([]ink.Span{ink.Accent.In(Key + " ")}, cells.Title("Log")...), c)
}
