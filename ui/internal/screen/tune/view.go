package tune

import (
	"math"
	"slices"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/study/tune"
	"github.com/antscope/antscope/ui/internal/cells"
)

func (m *model) name(r tune.Range) string {
	if m.Display.ASCII { // A Greek letter would be spelt out, and push the columns apart.
		return r.Name
	}
	return m.Display.Notation.Name(r.Parameter)
}

func (m *model) View(g cells.Grid) {
	m.drawLists(g)
	m.drawRanges(g.Part(m.rangesBox))
}

// drawRanges shows where each configuration lies in each range.
// Where a range has several rows, the best are at its top, beneath its name.
func (m *model) drawRanges(frame cells.Grid) {
	ranges := m.progress.Ranges
	size := frame.Inside().Size()
	if len(ranges) == 0 || size.Y < len(ranges) {
		return
	}
	p := picture.Picture{Stretch: true, Bounds: picture.Bounds{MaxX: float64(size.X), MaxY: float64(size.Y)}}
	p.Title = "Where it has looked"
	const rowsWithHeading = 4
	headed := size.Y/len(ranges) >= rowsWithHeading
	nameRoom := max(size.X/4, shortestName)
	names := 0
	ends := 0
	for _, r := range ranges {
		if !headed {
			names = max(names, min(frame.Width(ink.Plain.In(m.name(r))), nameRoom)+2)
		}
		ends = max(ends, len(r.Format(r.Low)), len(r.Format(r.High)))
	}
	for i, r := range ranges {
		first := size.Y * i / len(ranges)
		rows := size.Y*(i+1)/len(ranges) - first
		plot := picture.Bounds{MinX: float64(names+ends) + 2.5, MaxX: float64(size.X-ends) - 2.5}
		plot.MinY = float64(size.Y-first-rows) + 0.5
		plot.MaxY = plot.MinY + float64(max(rows-2, 0))
		name := picture.Label{At: picture.Point{X: 1.5, Y: plot.MinY}, Span: ink.Plain.In(m.name(r)).Bold()}
		if headed {
			name.At.Y = plot.MaxY + 1
		} else {
			name.Span.Text = ansi.Truncate(name.Span.Text, nameRoom, "…")
		}
		p.Marks = append(p.Marks, name)
		p.Marks = append(p.Marks, m.rangeMarks(i, plot)...)
	}
	p.Key(ink.Optimal, "■", "leader")
	p.Key(ink.Best, "●", "racing")
	p.Key(ink.Mean, "•", "out")
	if size.Y/len(ranges) > 2 {
		p.Value = []ink.Span{ink.Dim.In("best on top")}
	}
	frame.Panel(p)
}

// rangeMarks returns the axis of a range along the bottom of some bounds, and a dot for each configuration.
func (m *model) rangeMarks(i int, plot picture.Bounds) []picture.Mark {
	r := m.progress.Ranges[i]
	onAxis := func(x float64) picture.Point { return picture.Point{X: x, Y: plot.MinY} }
	axis := []picture.Point{onAxis(plot.MinX), onAxis(plot.MaxX)}
	marks := []picture.Mark{
		picture.Label{At: onAxis(plot.MinX - 2), Span: ink.Dim.In(r.Format(r.Low)), Align: picture.Right},
		picture.Label{At: onAxis(plot.MaxX + 2), Span: ink.Dim.In(r.Format(r.High))},
		picture.Lines{Pen: picture.Pen{Ink: ink.Border, Width: 1}, Paths: [][]picture.Point{axis}},
	}
	for place, s := range slices.Backward(m.progress.Standings) {
		x := plot.MinX + (plot.MaxX-plot.MinX)*r.Position(s.Values[i])
		y := plot.MaxY - (plot.MaxY-plot.MinY)*m.behind(s)
		marks = append(marks, dot(place, s, picture.Point{X: x, Y: y}))
	}
	return marks
}

// behind returns the share of the configurations that have a better mean than one, or 1 if it has none yet.
func (m *model) behind(s tune.Standing) float64 {
	better := 0
	for _, other := range m.progress.Standings {
		if other.Mean < s.Mean || math.IsNaN(s.Mean) {
			better++
		}
	}
	return float64(better) / float64(len(m.progress.Standings))
}

func dot(place int, s tune.Standing, at picture.Point) picture.Dots {
	d := picture.Dots{Ink: ink.Best, Shape: picture.Disc, Radius: 3.5, At: []picture.Point{at}}
	if s.Out != nil {
		d.Ink = ink.Mean
		d.Radius = 2
	} else if place == 0 && s.Runs > 0 {
		d.Ink = ink.Optimal
		d.Shape = picture.Square
		d.Radius = 5
	}
	return d
}
