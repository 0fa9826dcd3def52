package ui

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/ui/internal/plot"
)

// The helpDialog lists the key map.
type helpDialog struct{ scrolled, most int }

const helpColumn = 37

func (m *model) showHelp() { m.dialog = &helpDialog{} }

func (d *helpDialog) press(m *model, key tea.KeyMsg) tea.Cmd {
	switch key.String() {
	case "up", "k":
		d.scrolled = max(d.scrolled-1, 0)
	case "down", "j":
		d.scrolled = min(d.scrolled+1, d.most)
	case "q":
		return tea.Quit
	default:
		m.dialog = nil
	}
	return nil
}

func (d *helpDialog) draw(m *model, screen plot.Grid) {
	columns := min(max((screen.W-4)/helpColumn, 1), 2)
	tops, height := make([]int, len(m.keys)), -1
	for i := 0; i < len(m.keys); i += columns {
		top := height + 1
		for j := i; j < min(i+columns, len(m.keys)); j++ {
			tops[j], height = top, max(height, top+1+len(m.keys[j].bindings))
		}
	}
	mouse := screen.Wrap("Mouse: drag sliders and the map, wheel to zoom, click a title to enlarge.", columns*helpColumn)
	if m.display.NoMouse {
		mouse = nil
	}
	g := dialogBox(screen, "Keys", columns*helpColumn, height+len(mouse))
	d.most = max(height+len(mouse)-g.H, 0)
	shift := min(d.scrolled, d.most)
	for i, group := range m.keys {
		column, y := g.Part(plot.Box(i%columns*helpColumn, 0, helpColumn, g.H)), tops[i]-shift
		column.Text(0, y, inkBest.In(group.title).Bold())
		for row, b := range group.bindings {
			x := column.Text(0, y+1+row, inkAccent.In(b.Help().Key))
			column.Text(max(x+1, 11), y+1+row, inkText.In(b.Help().Desc))
		}
	}
	for i, line := range mouse {
		g.Text(0, height+i-shift, inkDim.In(line))
	}
}

func (d *helpDialog) hints() []hint {
	hints := []hint{{"esc", "close", 0}, {"q", "quit", 1}}
	if d.most > 0 {
		hints = append(hints, hint{"↑↓", "scroll for more", 0})
	}
	return hints
}
