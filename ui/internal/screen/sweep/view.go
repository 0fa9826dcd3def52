package sweep

import (
	"fmt"
	"image"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/layout"
	"github.com/antscope/antscope/ui/internal/screen"
)

func (m *model) SetSize(width, height int) {
	// The heat map keeps a row for each value, or for a single parameter the room for its curve.
	least := min(len(m.result.Y.Values)+5, 16)
	if len(m.result.Y.Values) == 1 {
		least = 14
	}
	layout.Stack(cells.Box(0, 0, width, height),
		layout.Row{Box: &m.box, Least: least, Grows: true},
		layout.Row{Box: &m.details, Least: detailsHeight(width), Rank: 1})
	m.Board.Place(board.Layout{})
}

// nearestToRun returns the point whose values are nearest to those of the chosen run, and whether they are the same.
func (m *model) nearestToRun() (point int, exact bool) {
	exact = true
	place := func(axis study.Axis) int {
		for _, s := range m.Runs.Settings() {
			if s.Name == axis.Name {
				nearest := axis.Nearest(s)
				exact = exact && axis.Values[nearest] == s.Format(s.Value)
				return nearest
			}
		}
		return 0
	}
	point = m.result.At(place(m.result.X), place(m.result.Y))
	return point, exact
}

// A drawing is all that the picture depends on.
type drawing struct {
	trials, chosen, present int
	size                    image.Point
	can                     cells.Abilities
}

func (m *model) View(g cells.Grid) {
	frame := g.Part(m.box)
	inside := frame.Frame(ink.Border)
	nearest, exact := m.nearestToRun()
	now := drawing{m.trials, m.chosen, nearest, inside.Size(), g.Abilities}
	if now != m.drawn {
		m.drawn = now
		m.heat = m.result.HeatMap(inside.Size(), inside.Device())
		m.heat.Between = !exact
		m.heat.Chosen = now.chosen
		m.heat.Present = now.present
		m.heat.Colourless = !g.Shaded
		m.heat.XName = m.axisName(m.result.X)
		m.heat.YName = m.axisName(m.result.Y)
		m.canvas.Set(m.heat.Picture(), inside)
	}
	m.canvas.Draw(inside)
	captions := m.canvas.Picture.Captions
	if m.result.Warning != "" {
		captions.Value = []ink.Span{ink.Error.In("unequal effort: use --tours")}
	}
	if inside.Width(ink.Plain.In(captions.Title)) > inside.W-2 { // The header names the instance too.
		captions.Title = strings.TrimPrefix(captions.Title, m.result.Instance+", ")
	}
	frame.Caption(cells.Title(captions.Title), captions)
	m.drawDetails(g.Part(m.details))
}

func (m *model) axisName(axis study.Axis) string {
	p, err := m.Runs.Algorithm().Parameter(axis.Name)
	if symbol := m.Display.Notation.Symbol(p); err == nil && symbol != "" && symbol != p.Name {
		return symbol + " " + p.Label
	}
	return axis.Name
}

// describe returns the values of a point.
func (m *model) describe(point int) string {
	var words []string
	for _, name := range m.axes() {
		p, _ := m.Runs.Algorithm().Parameter(name)
		words = append(words, m.Display.Notation.Name(p)+" "+m.result.Points[point].Parameters[name])
	}
	return strings.Join(words, ", ")
}

func (m *model) Header(g cells.Grid) {
	plan := m.work.Plan
	status := ink.NATS.In("▶ working")
	switch {
	case m.failed:
		status = ink.Error.In("■ failed").Bold()
	case m.ended:
		status = ink.Accent.In("■ done").Bold()
	case m.work.Paused():
		status = ink.Accent.In("‖ paused").Bold()
	}
	planned := len(plan.Cases) * plan.Trials
	screen.DrawHeader(g, []cells.Piece{
		screen.Brand,
		cells.Ranked(3, ink.Plain.In(" "+ansi.Truncate(m.result.Instance, 24, "…")).Bold()),
		cells.Ranked(4, ink.Dim.In(" · "), ink.Plain.In(plan.Cases[0].Algorithm)),
		cells.Ranked(6, ink.Dim.In(fmt.Sprintf(" · %d seeds from %d", plan.Trials, plan.Seed))),
	}, []cells.Piece{
		cells.Ranked(1, ink.Plain.In("  "), status, ink.Plain.In("  ")),
		cells.Ranked(0, ink.Plain.In(fmt.Sprint(m.trials)), ink.Dim.In(fmt.Sprintf(" of %d trials ", planned))),
	})
}
