package panel

import (
	"cmp"
	"fmt"
	"image"
	"math"
	"slices"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
)

// A Race is several runs that are kept equal in some effort.
type Race struct {
	Sides   []Rival
	Chosen  int
	Lead    ink.Span // Which side is ahead in how many seeds, if there are many.
	Meaning string   // Whether that is more than chance.
	Unit    string   // Of the effort, such as "ms".
}

// A Rival is one of the runs in a race.
type Rival struct {
	Input
	Name   string
	Seeds  []*solver.Snapshot          // Of which the input shows one.
	Effort func(iteration int) float64 // How far it had come at an iteration.
}

// DescribeSide returns the map or the pheromone of one of the runs in a race.
func DescribeSide(v Input, number int) (p picture.Picture) {
	v.Layers.Names = v.Layers.Names && v.Size.X >= 60
	if panel := For(v, number); panel != nil {
		p = panel.Describe(v)
	} else {
		p.Note = ink.Dim.In(v.Snapshot.Algorithm.Name + " has no pheromone.")
	}
	if p.Captions = (picture.Captions{}); v.Snapshot.Tour != nil {
		p.Legend = [][]ink.Span{{ink.Dim.In("best "), ink.Series(v.Side).In(format.Digits(v.Snapshot.Best, 6))}}
	}
	if v.walking() && number == 1 {
		p.Key(ink.Ant, "◆", v.antsKey())
	}
	return p
}

// chart returns a chart of one measure of every run over their effort, and those curves.
func (r Race) chart(title string, size image.Point, steps bool, measure func(*solver.Sample) float64) (p picture.Picture, all [][]picture.Point) {
	reach, first, width := 20.0, r.Sides[0], 0
	var events []picture.Event
	var bands []picture.Mark
	for side, v := range r.Sides {
		curve := picture.Curve{Pen: v.MainPen(ink.Series(side)), Steps: steps, Tag: format.Letter(side)}
		band := picture.Band{Ink: ink.Series(side), Steps: steps}
		band.Low, curve.Points, band.High = v.quartiles(measure)
		curve.Solid = steps // Several curves that wander would hide each other.
		if len(curve.Points) > 0 {
			reach = max(reach, curve.Points[len(curve.Points)-1].X)
		}
		if len(band.Low) > 0 {
			bands = slices.Insert(bands, 0, picture.Mark(band))
		}
		// What a fork has in common with the first run is drawn in that one's colour, and marked only once.
		p.Marks, all = slices.Insert(p.Marks, 0, picture.Mark(curve)), append(all, curve.Points, band.Low, band.High)
		own := slices.DeleteFunc(slices.Clone(v.Snapshot.Changes), func(c solver.Change) bool {
			return c.Automatic || side > 0 && slices.Contains(first.Snapshot.Changes, c)
		})
		for _, e := range v.events(own) {
			e.X, e.Ink = v.Effort(int(e.X)), ink.Series(side)
			events = append(events, e)
		}
		p.Add(ink.Series(side), v.Name)
		width += ansi.StringWidth(v.Name) + 2
	}
	if width > size.X { // The others' names say how they differ from the first.
		p.Legend[0][0].Text = format.Letter(0)
	}
	if p.Marks = append(bands, p.Marks...); bands != nil {
		title += fmt.Sprintf(", %d seeds", len(first.Seeds))
		p.Key(ink.Dim, "░", "middle half, round the median")
	}
	slices.SortStableFunc(events, func(a, b picture.Event) int { return cmp.Compare(a.X, b.X) })
	for _, e := range events {
		p.Marks = append(p.Marks, e)
	}
	iterations := float64(first.Snapshot.Iteration) / max(first.Effort(first.Snapshot.Iteration), 1e-9)
	p.Title, p.Axes = title, &picture.Axes{X: picture.Axis{Max: AxisEnd(reach)}, XName: r.Unit, Iterations: iterations}
	return p, all
}

// Lengths returns each run's best so far.
func (r Race) Lengths(size image.Point) picture.Picture {
	v := r.Sides[r.Chosen]
	scaled := v.lengthScale()
	p, all := r.chart("Best so far", size, true, func(s *solver.Sample) float64 { return scaled(s.Best) })
	low, high := math.Inf(1), math.Inf(-1)
	for _, points := range all {
		if len(points) > 0 {
			low, high = min(low, picture.BoundsOf(points...).MinY), max(high, points[len(points)/25].Y)
		}
	}
	if low > high {
		p.Note = ink.Dim.In(" ")
		return p
	}
	v.fitLengths(&p, low, high)
	if r.Lead.Text != "" {
		p.Value = []ink.Span{r.Lead}
	}
	return p
}

// NATS returns each run's nATS.
func (r Race) NATS(size image.Point) picture.Picture {
	p, all := r.chart("nATS", size, false, func(s *solver.Sample) float64 { return s.NATS.Mean })
	low, _ := settled(0.15, all...)
	if p.Axes.Y = natsAxis(low); low > 1 {
		p.Note = ink.Dim.In(" ")
	}
	return p
}
