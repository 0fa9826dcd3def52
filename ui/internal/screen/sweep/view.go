package sweep

import (
	"fmt"
	"image"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/screen"
)

func (m *model) SetSize(w, h int) {
	m.box = cells.Box(0, 0, w, h)
	m.details = image.Rectangle{}
	if h >= 16 {
		m.box, m.details = cells.CutBottom(m.box, 5)
	}
	m.Board.Place([4]image.Rectangle{})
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
	if now := (drawing{m.trials, m.chosen, m.present(), inside.Size(), g.Abilities}); now != m.drawn {
		m.drawn, m.heat = now, m.landscape.HeatMap(inside.Size(), inside.Device())
		m.heat.Chosen = now.chosen
		m.heat.Present = now.present
		m.heat.Colourless = !g.Shaded
		m.heat.XName, m.heat.YName = m.axisName(m.landscape.X), m.axisName(m.landscape.Y)
		m.canvas.Set(m.heat.Picture(), inside)
	}
	m.canvas.Draw(inside)
	captions := m.canvas.Picture.Captions
	if m.landscape.Warning != "" {
		captions.Value = []ink.Span{ink.Error.In("not level: use --tours")}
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

// describe returns the values of a spot.
func (m *model) describe(spot int) string {
	var words []string
	for _, name := range m.axes() {
		p, _ := m.Runs.Algorithm().Parameter(name)
		words = append(words, m.Display.Notation.Name(p)+" "+m.landscape.Points[spot].Parameters[name])
	}
	return strings.Join(words, ", ")
}

// drawDetails sets the chosen cell and the run's beside the best.
func (m *model) drawDetails(frame cells.Grid) {
	g := frame.Frame(ink.Border)
	l := m.landscape
	frame.Caption(cells.Title("Against the best"), picture.Captions{})
	if l.Best < 0 {
		return
	}
	spots := []int{m.chosen, l.Best, m.present()}
	width := 0
	for _, spot := range spots {
		width = max(width, g.Width(ink.Span{Text: m.describe(max(spot, 0))}))
	}
	for y, name := range []ink.Span{ink.Plain.In("▸ chosen"), ink.Optimal.In("* best"), ink.Best.In("● the run")} {
		g.Text(1, y, name)
		if spots[y] < 0 {
			g.Text(12, y, ink.Dim.In("is at no cell"))
			continue
		}
		s := l.Points[spots[y]]
		colour := name.Style.Ink
		mean := l.Format(s)
		if l.Measure == "gap" && s.Trials > 0 {
			mean += "%"
		}
		g.Text(12, y, colour.In(m.describe(spots[y])))
		g.Text(12+width, y, colour.In(fmt.Sprintf("%8s  ", mean)).Bold(), m.verdict(spots[y]))
	}
}

func (m *model) verdict(spot int) ink.Span {
	l := m.landscape
	s := l.Points[spot]
	ahead := fmt.Sprintf("ahead in %d of %d", s.Against.Ahead, s.Against.Seeds)
	switch {
	case s.Against.Seeds < l.Enough:
		return ink.Dim.In(format.Count(s.Against.Seeds, "trial", "trials") + ": too few to tell")
	case spot == l.Best:
		return ink.Dim.In(format.Count(l.Contenders(), "other", "others") + " may be as good")
	case l.Contends(spot):
		return ink.Plain.In("cannot be told from it: " + ahead)
	}
	return ink.Accent.In("worse: " + ahead)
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
	g.Line([]cells.Piece{
		screen.Brand,
		cells.Ranked(3, ink.Plain.In(" "+ansi.Truncate(plan.Instances[0].Name, 24, "…")).Bold()),
		cells.Ranked(4, ink.Dim.In(" · "), ink.Plain.In(plan.Cases[0].Algorithm)),
		cells.Ranked(6, ink.Dim.In(fmt.Sprintf(" · %d seeds from %d", plan.Trials, plan.Seed))),
	}, []cells.Piece{
		cells.Ranked(1, ink.Plain.In("  "), status, ink.Plain.In("  ")),
		cells.Ranked(0, ink.Plain.In(fmt.Sprint(m.trials)), ink.Dim.In(fmt.Sprintf(" of %d trials ", len(plan.Cases)*plan.Trials))),
	})
}
