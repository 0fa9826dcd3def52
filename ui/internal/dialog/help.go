package dialog

import (
	"image"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
)

// Help lists a key map.
type Help struct {
	Keys  keymap.Map
	Mouse bool // Whether to say what the mouse does.

	scrolled, most int
}

const helpColumn = 37

// Press implements [Dialog].
func (d *Help) Press(key tea.KeyMsg) message.Msg {
	switch name := key.String(); {
	case name == "up" || name == "k":
		d.scrolled = max(d.scrolled-1, 0)
	case name == "down" || name == "j":
		d.scrolled = min(d.scrolled+1, d.most)
	case name == "q":
		return message.Sequence{Close{}, d.Keys.Press(name)}
	default:
		return Close{}
	}
	return nil
}

// View implements [Dialog].
func (d *Help) View(screen cells.Grid) {
	groups := d.Keys.Groups()
	// Each group goes into the column that is shortest so far.
	columns := min(max((screen.W-4)/helpColumn, 1), 3)
	places := make([]image.Point, len(groups))
	heights := make([]int, columns)
	for i, group := range groups {
		column := slices.Index(heights, slices.Min(heights))
		places[i] = image.Pt(column*helpColumn, heights[column])
		heights[column] += len(group) + 2
	}
	height := slices.Max(heights)
	mouse := screen.Wrap("Mouse: drag sliders and the map, wheel to zoom, click a title to enlarge a panel or a curve to rewind.", columns*helpColumn)
	if !d.Mouse {
		mouse = nil
	}
	g := dialogBox(screen, "Keys", columns*helpColumn, height+len(mouse))
	d.most = max(height+len(mouse)-g.H, 0)
	shift := min(d.scrolled, d.most)
	for i, group := range groups {
		column := g.Part(cells.Box(places[i].X, 0, helpColumn, g.H))
		y := places[i].Y - shift
		column.Text(0, y, ink.Best.In(string(group[0].Group)).Bold())
		for row, b := range group {
			x := column.Text(0, y+1+row, ink.Accent.In(b.Help().Key))
			column.Text(max(x+1, 11), y+1+row, ink.Plain.In(b.Help().Desc))
		}
	}
	for i, line := range mouse {
		g.Text(0, height+i-shift, ink.Dim.In(line))
	}
}

// Hints implements [Dialog].
func (d *Help) Hints() []keymap.Hint {
	hints := []keymap.Hint{keymap.Hinted("esc", "close", 0), keymap.Hinted("q", "quit", 1)}
	if d.most > 0 {
		hints = append(hints, keymap.Hinted("↑↓", "scroll for more", 0))
	}
	return hints
}
