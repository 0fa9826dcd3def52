package ui

import (
	"image"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/ui/internal/plot"
)

// The helpDialog lists the key map.
type helpDialog struct{ scrolled, most int }

const helpColumn = 37

func (m *model) showHelp() { m.dialog = &helpDialog{} }

func (d *helpDialog) press(m *model, key tea.KeyMsg) {
	switch key.String() {
	case "up", "k":
		d.scrolled = max(d.scrolled-1, 0)
	case "down", "j":
		d.scrolled = min(d.scrolled+1, d.most)
	case "q":
		m.dialog = nil
		m.quit()
	default:
		m.dialog = nil
	}
}

func (d *helpDialog) draw(m *model, screen plot.Grid) {
	groups := m.liveKeys()
	// Each group goes into the column that is shortest so far.
	columns := min(max((screen.W-4)/helpColumn, 1), 3)
	places, heights := make([]image.Point, len(groups)), make([]int, columns)
	for i, group := range groups {
		column := slices.Index(heights, slices.Min(heights))
		places[i] = image.Pt(column*helpColumn, heights[column])
		heights[column] += len(group.bindings) + 2
	}
	height := slices.Max(heights)
	mouse := screen.Wrap("Mouse: drag sliders and the map, wheel to zoom, click a title to enlarge a panel or a curve to rewind.", columns*helpColumn)
	if m.display.NoMouse {
		mouse = nil
	}
	g := dialogBox(screen, "Keys", columns*helpColumn, height+len(mouse))
	d.most = max(height+len(mouse)-g.H, 0)
	shift := min(d.scrolled, d.most)
	for i, group := range groups {
		column, y := g.Part(plot.Box(places[i].X, 0, helpColumn, g.H)), places[i].Y-shift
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

// liveKeys returns the keys that now do something, with the meaning that they now have.
func (m *model) liveKeys() (groups []keyGroup) {
	var taken []string
	for i, group := range slices.Concat([]keyGroup{m.lesson.keys(), m.mode.keys()}, m.keys) {
		group.bindings = slices.DeleteFunc(slices.Clone(group.bindings), func(b binding) bool {
			key := b.Keys()[0]
			return slices.Contains(taken, key) || i > 1 && (m.mode.refuses(m, key) != "" || m.lacksSymbol(key))
		})
		for _, b := range group.bindings {
			taken = append(taken, b.Keys()...)
		}
		if len(group.bindings) > 0 {
			groups = append(groups, group)
		}
	}
	return groups
}

// lacksSymbol reports whether a key lowers a parameter by a symbol that those on screen do not have.
func (m *model) lacksSymbol(key string) bool {
	for _, k := range symbolKeys {
		if k.down == key {
			return m.display.Notation.Index(m.tuned().algorithm(), k.symbol) < 0
		}
	}
	return false
}
