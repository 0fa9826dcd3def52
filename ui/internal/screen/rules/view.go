package rules

import (
	"fmt"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/check"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
)

// A row is one line of the screen.
type row []ink.Span

var inks = map[check.Verdict]ink.Ink{check.Pass: ink.NATS, check.Fail: ink.Error, check.Untested: ink.Dim}

func (m *model) View(frame cells.Grid) {
	g := frame.Frame(ink.Border)
	rows := m.rows()
	for y, r := range rows[min(m.top, len(rows)):] {
		g.Text(1, y, r...)
	}
	var captions picture.Captions
	if m.outcome != nil && m.outcome.err == nil {
		colour := inks[check.Fail]
		if m.outcome.report.Passed() {
			colour = inks[check.Pass]
		}
		captions.Value = []ink.Span{colour.In(strings.TrimSuffix(m.outcome.report.Summary(), "."))}
	}
	frame.Caption(cells.Title("Rules of "+m.algorithm.Title()), captions)
}

// rows returns the failures in full, and then the other rules and the parameters that were taken.
func (m *model) rows() (rows []row) {
	switch {
	case m.outcome == nil:
		return m.paragraphs(ink.Dim, 0, "Checking "+m.command+" …")
	case m.outcome.err != nil:
		return m.paragraphs(ink.Error, 0, m.outcome.err.Error())
	}
	results := m.outcome.report.Results
	for _, r := range results {
		if r.Verdict == check.Fail {
			rows = append(rows, heading(r))
			rows = append(rows, m.paragraphs(ink.Plain, 2, r.Message)...)
			rows = append(rows, nil)
		}
	}
	for _, r := range results {
		if r.Verdict == check.Fail {
			continue
		}
		start := heading(r)
		indent := m.inside.Width(start...)
		if m.inside.W < 2*indent { // Too narrow for the message to stand beside its heading.
			rows = append(rows, start)
			rows = append(rows, m.paragraphs(ink.Dim, 2, r.Message)...)
			continue
		}
		message := m.paragraphs(ink.Dim, indent, r.Message)
		message[0] = append(start, message[0][1])
		rows = append(rows, message...)
	}
	rows = append(rows, nil)
	return append(rows, m.paragraphs(ink.Dim, 0, m.outcome.report.RolesText())...)
}

func heading(r check.Result) row {
	verdict := inks[r.Verdict].In(fmt.Sprintf("%-9s", r.Verdict.Label())).Bold()
	return row{verdict, ink.Plain.In(fmt.Sprintf("%-13s", r.Name)).Bold()}
}

// paragraphs wraps a text. Each row is its indent, and then its words. A likely mistake stands out.
func (m *model) paragraphs(colour ink.Ink, indent int, text string) (rows []row) {
	margin := ink.Plain.In(strings.Repeat(" ", indent))
	for paragraph := range strings.SplitSeq(text, "\n") {
		own := colour
		if strings.HasPrefix(paragraph, check.LikelyMistake) {
			own = ink.Accent
		}
		for _, line := range m.inside.Wrap(format.Printable(paragraph), m.inside.W-indent) {
			rows = append(rows, row{margin, own.In(line)})
		}
	}
	return rows
}
