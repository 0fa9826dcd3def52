package dialog

import (
	"image"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
)

// Help lists a key map: first the keys that matter most, and on a second page all of them.
// A click on a key presses it.
type Help struct {
	Keys  keymap.Map
	Mouse bool // Whether to say what the mouse does.

	buttons
	all      bool // Whether the second page is shown.
	scrolled int
	hidden   int // The rows that do not fit the box.
}

const (
	helpColumn    = 36 // The width of a column of keys.
	meaningColumn = 11
	mostMainKeys  = 12

	mouseHelp = "Mouse: drag sliders and the map, wheel to zoom, click a title to enlarge a panel or a curve to rewind."
)

// mainKeys names the bindings of the first page, each by its first key. They follow those of a screen's own.
var mainKeys = []string{" ", "-", "up", "left", "n", "s", "o", "m", "f", "L", "w"}

// main returns the bindings that matter most. The last is the one that quits.
func (d *Help) main() (keys keymap.Map) {
	listed := slices.Concat(d.Keys.Groups()...)
	for _, b := range listed {
		if !b.Group.Shared() {
			keys = append(keys, b)
		}
	}
	find := func(name string) keymap.Map {
		return slices.DeleteFunc(slices.Clone(listed), func(b keymap.Binding) bool {
			return !b.Group.Shared() || b.Keys()[0] != name
		})
	}
	for _, name := range mainKeys {
		keys = append(keys, find(name)...)
	}
	return append(keys[:min(len(keys), mostMainKeys-1)], find("q")...)
}

// Press implements [Dialog].
func (d *Help) Press(key tea.KeyMsg) message.Msg {
	switch name := key.String(); name {
	case "tab":
		return d.turnPage()
	case "up", "k":
		return d.scroll(-1)
	case "down", "j":
		if !d.all && d.scrolled >= d.hidden {
			return d.turnPage()
		}
		return d.scroll(1)
	case "pgup":
		return d.scroll(-10)
	case "pgdown":
		return d.scroll(10)
	case "q":
		return d.closeAndPress(name)
	}
	return Close{}
}

func (d *Help) turnPage() message.Msg {
	d.all = !d.all
	d.scrolled = 0
	return nil
}

func (d *Help) scroll(rows int) message.Msg {
	d.scrolled = max(d.scrolled+rows, 0)
	return nil
}

func (d *Help) closeAndPress(name string) message.Msg {
	return message.Sequence{Close{}, d.Keys.Press(name)}
}

// View implements [Dialog].
func (d *Help) View(screen cells.Grid) {
	d.buttons = nil
	if d.all {
		d.drawAll(screen)
	} else {
		d.drawMain(screen)
	}
	d.add(screen, cells.Box(0, 0, screen.W, screen.H), func() message.Msg { return Close{} })
}

func (d *Help) drawMain(screen cells.Grid) {
	keys := d.main()
	g, shift := d.drawPage(screen, "Keys", helpColumn, len(keys), "all keys")
	for row, b := range keys {
		d.drawKey(g, row-shift, b)
	}
}

func (d *Help) drawAll(screen cells.Grid) {
	const gap = 1
	groups := d.Keys.Groups()
	columns := min(max((screen.W-boxMargin+gap)/(helpColumn+gap), 1), 3)
	places := make([]image.Point, len(groups))
	heights := make([]int, columns)
	for i, group := range groups { // Each goes into the column that is shortest so far.
		column := slices.Index(heights, slices.Min(heights))
		places[i] = image.Pt(column*(helpColumn+gap), heights[column])
		heights[column] += len(group) + 2
	}
	width := columns*(helpColumn+gap) - gap
	height := slices.Max(heights)
	var mouse []string
	if d.Mouse {
		mouse = screen.Wrap(mouseHelp, textWidth(screen, width))
	}
	g, shift := d.drawPage(screen, "All keys", width, height+len(mouse), "the main keys")
	for i, group := range groups {
		column := g.Part(cells.Box(places[i].X, 0, helpColumn, g.H))
		y := places[i].Y - shift
		column.Text(0, y, ink.Best.In(string(group[0].Group)).Bold())
		for row, b := range group {
			d.drawKey(column, y+1+row, b)
		}
	}
	for i, line := range mouse {
		g.Text(0, height+i-shift, ink.Dim.In(line))
	}
}

// drawPage draws the box for some rows, with a last line that leads to the other page and scrolls this one.
// It returns the room for the rows, and by how many they are scrolled.
func (d *Help) drawPage(screen cells.Grid, title string, width, rows int, other string) (cells.Grid, int) {
	const footRows = 2
	g := drawBox(screen, title, width, rows+footRows)
	room := max(g.H-footRows, 0)
	d.hidden = max(rows-room, 0)
	d.scrolled = min(d.scrolled, d.hidden)
	foot := g.H - 1
	g.Text(0, foot, ink.Accent.In("tab").Bold())
	end := g.Text(meaningColumn, foot, ink.Plain.In(other).Bold())
	d.add(g, cells.Box(0, foot, end, 1), d.turnPage)
	if d.hidden > 0 {
		text := "↓ more"
		by := room
		if d.scrolled == d.hidden {
			text = "↑ top"
			by = -d.hidden
		}
		g.TextRight(g.W, foot, ink.Dim.In(text))
		d.add(g, cells.Box(end, foot, g.W, 1), func() message.Msg { return d.scroll(by) })
	}
	return g.Part(cells.Box(0, 0, g.W, room)), d.scrolled
}

// drawKey draws a binding on a row. A click on one of its keys presses that one, and on its meaning the first.
func (d *Help) drawKey(g cells.Grid, y int, b keymap.Binding) {
	x := 0
	for word := range strings.FieldsSeq(b.Help().Key) {
		end := g.Text(x, y, ink.Accent.In(word))
		if presses := keymap.Hinted(word, "", 0).Presses(); len(presses) == 1 {
			d.add(g, cells.Box(x, y, end-x+1, 1), func() message.Msg { return d.closeAndPress(presses[0].Name) })
		}
		x = end + 1
	}
	g.Text(max(x, meaningColumn), y, ink.Plain.In(b.Help().Desc))
	d.add(g, cells.Box(0, y, g.W, 1), func() message.Msg { return d.closeAndPress(b.Keys()[0]) })
}

// Hints implements [Dialog].
func (d *Help) Hints() []keymap.Hint {
	other := "all keys"
	if d.all {
		other = "main keys"
	}
	hints := []keymap.Hint{keymap.Hinted("esc", "close", 0), keymap.Hinted("tab", other, 0)}
	if d.hidden > 0 {
		hints = append(hints, keymap.Hinted("↑↓", "scroll", 1))
	}
	return append(hints, keymap.Hinted("q", "quit", 2))
}
