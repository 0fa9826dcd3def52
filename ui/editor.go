package ui

import (
	"image"
	"math"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/ui/internal/plot"
)

// An editor is the mode in which cities are added, moved and deleted while the run goes on.
type editor struct {
	x, y    float64 // The cursor, on the map.
	carried int     // The city that is being moved, or −1.
	undo    []instances.Edit
	blank   bool // Whether the map is empty, and waits for its first city. The run before it is then paused, out of sight.
}

// blankMap is the sheet that an empty map is drawn on.
var blankMap = plot.Bounds{MaxX: 1000, MaxY: 600}

func (m *model) edit() {
	if !m.failed(m.session.instance.Editable()) {
		e := &editor{carried: -1}
		m.enter(e)
		e.x, e.y = m.viewport.Centre(m.session.bounds)
	}
}

func (m *model) clearMap() {
	m.stage.setPaused(true)
	m.fitMap()
	m.enter(&editor{x: blankMap.MaxX / 2, y: blankMap.MaxY / 2, carried: -1, blank: true})
}

func (e *editor) keys() keyGroup {
	return keyGroup{"Editing the map", []binding{
		bind("←→↑↓ hljk", "move the cursor", e.moveCursor, "left", "right", "up", "down", "h", "l", "k", "j"),
		bind("tab", "go to the next city", twoWays(e.nextCity), "shift+tab", "tab"),
		bind("enter", "add, pick up, put down", do(e.place), "enter"),
		bind("d delete", "delete the city", do(e.remove), "d", "delete", "backspace"),
		bind("u", "undo", do(e.takeBack), "u"),
		bind("C", "start an empty map", do(e.clear), "C"),
		bind("c esc", "done", do(e.leave), "c"),
	}}
}

func (e *editor) refuses(_ *model, key string) string {
	if e.blank && !slices.Contains([]string{"q", "ctrl+c", "ctrl+z", "?", "esc", "o", "L"}, key) {
		return "The map is empty. Click on it, or press enter, to add a city."
	}
	return among(key, "Press esc first, to finish editing.", "1", "2", "3", "4", ",")
}

func (e *editor) leave(m *model) {
	if e.carried >= 0 {
		e.carried = -1
		return
	}
	m.enter(dashboard{})
}

func (e *editor) hints(m *model) []hint {
	action := "add a city"
	if e.carried >= 0 {
		return []hint{{"←→↑↓", "move it", 0}, {"enter", "put it down", 0}, {"esc", "put it back", 0}}
	} else if e.cityAt(m) >= 0 {
		action = "pick up"
	}
	return []hint{
		{"←→↑↓", "cursor", 1}, {"enter", action, 0}, {"d", "delete", 1}, {"u", "undo", 2}, {"tab", "next city", 4},
		{"C", "empty map", 3}, {"w", "write", 5}, {"space", "pause", 6}, {"esc", "done", 0},
	}
}

// projection returns how the map is drawn, and where on the screen.
func (e *editor) projection(m *model) (plot.Projection, image.Rectangle) {
	box, bounds := m.arrange().panels[0].Inset(1), m.session.bounds
	if e.blank {
		bounds = blankMap
	}
	return m.viewport.Project(bounds, box.Dx(), box.Dy()), box
}

// cursor returns the cursor's cell, which is always in view.
func (e *editor) cursor(m *model) image.Point {
	p, box := e.projection(m)
	x, y := p.Cell(e.x, e.y)
	return image.Pt(max(min(x, box.Dx()-1), 0), max(min(y, box.Dy()-1), 0))
}

func (e *editor) putCursor(m *model, cell image.Point) {
	p, _ := e.projection(m)
	e.x, e.y = p.At(cell.X, cell.Y)
	cell = e.cursor(m)
	e.x, e.y = p.At(cell.X, cell.Y)
}

func (e *editor) moveCursor(m *model, which int) {
	e.putCursor(m, e.cursor(m).Add([]image.Point{{X: -2}, {X: 2}, {Y: -1}, {Y: 1}}[which%4]))
}

// cityAt returns the city under the cursor or in a cell beside it, or −1.
func (e *editor) cityAt(m *model) int {
	if e.blank {
		return -1
	}
	p, _ := e.projection(m)
	s, cursor, found, least := m.session, e.cursor(m), -1, math.Inf(1)
	for city := range s.X {
		x, y := p.Cell(s.X[city], s.Y[city])
		if d := math.Hypot(s.X[city]-e.x, s.Y[city]-e.y); y == cursor.Y && max(x-cursor.X, cursor.X-x) <= 1 && d < least {
			found, least = city, d
		}
	}
	return found
}

func (e *editor) nextCity(m *model, way int) {
	if s := m.session; !e.blank && e.carried < 0 {
		city := (e.cityAt(m) + len(s.X) + way) % len(s.X)
		e.x, e.y = s.X[city], s.Y[city]
		if m.viewport.Zoom > 0 {
			x, y := m.viewport.Centre(s.bounds)
			m.viewport = m.viewport.Moved(s.bounds, e.x-x, e.y-y)
		}
	}
}

// mouse adds a city at a click, moves one that is dragged and deletes one at a right click. It reports whether it took the message.
func (e *editor) mouse(m *model, msg tea.MouseMsg) bool {
	_, box := e.projection(m)
	at := image.Pt(msg.X, msg.Y)
	if !at.In(box) && e.carried < 0 {
		return false
	}
	before := e.cursor(m)
	e.putCursor(m, at.Sub(box.Min))
	switch pressed := msg.Action == tea.MouseActionPress; {
	case pressed && msg.Button == tea.MouseButtonRight:
		e.remove(m)
	case pressed && msg.Button == tea.MouseButtonLeft:
		m.drag = drag{last: at}
		e.place(m)
	case msg.Action == tea.MouseActionRelease && e.carried >= 0 && at == m.drag.last && before == e.cursor(m):
		e.carried = -1 // A click on a city, and not a drag.
	case msg.Action == tea.MouseActionRelease && e.carried >= 0:
		e.place(m)
	}
	return true
}
