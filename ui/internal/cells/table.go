package cells

import (
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/lipgloss/table"
	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/picture/ink"
)

// Table draws rows of texts across the grid, with the first column on the left and the others on the right.
// Where they do not all fit, the first is cut short.
func (g Grid) Table(rows [][]ink.Span) {
	if len(rows) == 0 || g.W == 0 {
		return
	}
	widths := make([]int, len(rows[0]))
	widths[0] = g.W
	for column := 1; column < len(widths); column++ {
		for _, row := range rows {
			widths[column] = max(widths[column], g.Width(row[column])+2)
		}
		widths[0] -= widths[column]
	}
	widths[0] = max(widths[0], 2)
	t := table.New().Border(lipgloss.Border{}).Wrap(false).
		BorderTop(false).BorderBottom(false).BorderLeft(false).BorderRight(false).BorderColumn(false)
	t.StyleFunc(func(_, column int) lipgloss.Style {
		if column == 0 {
			return lipgloss.NewStyle().Width(widths[0])
		}
		return lipgloss.NewStyle().Width(widths[column]).Align(lipgloss.Right)
	})
	for _, row := range rows {
		var texts []string
		for _, span := range row {
			texts = append(texts, g.Spell(span.Text))
		}
		t.Row(texts...)
	}
	for y, line := range strings.SplitN(t.Render(), "\n", len(rows)) {
		x := 0
		for column, span := range rows[y] {
			g.Text(x, y, ink.Span{Text: ansi.Cut(line, x, x+widths[column]), Style: span.Style})
			x += widths[column]
		}
	}
}
