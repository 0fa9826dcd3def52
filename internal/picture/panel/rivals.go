package panel

import (
	"cmp"
	"fmt"
	"image"
	"slices"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
)

// A Race is several runs that are kept equal in some effort.
type Race struct {
	Sides    []Rival
	Chosen   int
	Lead     ink.Span // Which side is ahead in how many seeds, if there are many.
	Meaning  string   // Whether that is more than chance.
	Unranked bool     // Whether there is no room for a table of the sides, so that only the chart can tell the lead.
	Unit     string   // Of the effort, such as "ms".
}

// A Rival is one of the runs in a race.
type Rival struct {
	Input
	Name    string
	Seeds   []*solver.Snapshot          // Of which the input shows one.
	Median  float64                     // Of their best lengths.
	Reached int                         // How many of them have stopped at a target.
	Effort  func(iteration int) float64 // How far it had come at an iteration.
}

// DescribeSide returns the map or the pheromone of one of the runs in a race.
func DescribeSide(side Rival, number int) (p picture.Picture) {
	v := side.Input
	v.Layers.Names = v.Layers.Names && v.Size.X >= 60
	if panel := For(v, number); panel != nil {
		p = panel.Describe(v)
	} else {
		p.Note = ink.Dim.In(v.Snapshot.Algorithm.Name + " has no pheromone.")
	}
	p.Captions = picture.Captions{}
	state := func(name string, length float64) {
		if stats.Finite(length) {
			p.Legend = append(p.Legend, []ink.Span{ink.Dim.In(name + " "), ink.Series(v.Side).In(format.Digits(length, 6))})
		}
	}
	if len(side.Seeds) > 1 {
		state("median", side.Median)
		state("this seed", v.Snapshot.Best)
	} else if v.Snapshot.Tour != nil {
		state("best", v.Snapshot.Best)
	}
	if v.walking() && number == 1 && !v.Still {
		p.Key(ink.Ant, "◆", v.antsKey())
	}
	return p
}

// titleMargin is the room that a frame needs round a title, with its number.
const titleMargin = 4

// chart returns a chart of one measure of every run over their effort, and those curves.
func (r Race) chart(title string, size image.Point, steps bool, measure func(*solver.Sample) float64) (p picture.Picture, all [][]picture.Point) {
	reach := 20.0
	first := r.Sides[0]
	width := 0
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
		p.Marks = slices.Insert(p.Marks, 0, picture.Mark(curve))
		all = append(all, curve.Points, band.Low, band.High)
		own := slices.DeleteFunc(slices.Clone(v.Snapshot.Changes), func(c solver.Change) bool {
			return c.Automatic || side > 0 && slices.Contains(first.Snapshot.Changes, c)
		})
		for _, e := range v.events(own) {
			e.X = v.Effort(int(e.X))
			if len(r.Sides) > 1 {
				e.Ink = ink.Series(side)
			}
			events = append(events, e)
		}
		p.Add(ink.Series(side), v.Name)
		width += ansi.StringWidth(v.Name) + 2
	}
	for side := 0; side < len(r.Sides) && width > size.X; side++ { // The first goes first: the others' names say how they differ from it.
		p.Legend[side][0].Text = format.Letter(side)
		width -= ansi.StringWidth(r.Sides[side].Name) - 1
	}
	p.Marks = append(bands, p.Marks...)
	if bands != nil {
		if longer := fmt.Sprintf("%s, %d seeds", title, len(first.Seeds)); len(longer)+titleMargin <= size.X {
			title = longer
		}
		p.Key(ink.Dim, "░", "middle half, round the median")
	}
	slices.SortStableFunc(events, func(a, b picture.Event) int { return cmp.Compare(a.X, b.X) })
	for _, e := range events {
		p.Marks = append(p.Marks, e)
	}
	iterations := float64(first.Snapshot.Iteration) / max(first.Effort(first.Snapshot.Iteration), 1e-9)
	p.Title = title
	p.Axes = &picture.Axes{X: picture.Axis{Max: AxisEnd(reach)}, XName: r.Unit, Iterations: iterations}
	return p, all
}

// Lengths returns each run's best so far.
func (r Race) Lengths(size image.Point) picture.Picture {
	v := r.Sides[r.Chosen]
	scaled := v.lengthScale()
	p, all := r.chart("Best so far", size, true, func(s *solver.Sample) float64 { return scaled(s.Best) })
	lengths := rangeOf(all...)
	if lengths.Min > lengths.Max {
		p.Note = notYet
		return p
	}
	v.fitLengths(&p, lengths)
	if r.Lead.Text == "" {
		return p
	}
	p.Value = []ink.Span{r.Lead}
	if r.Unranked && len(p.Title)+len(r.Lead.Text)+2*titleMargin > size.X {
		p.Title = r.Lead.Text
		p.Value = nil
	}
	return p
}

// NATS returns each run's nATS.
func (r Race) NATS(size image.Point) picture.Picture {
	p, all := r.chart("nATS", size, false, func(s *solver.Sample) float64 { return s.NATS.Mean })
	low := rangeOf(all...).Min
	p.Axes.Y = natsAxis(low)
	if low > 1 {
		p.Note = notYet
	}
	return p
}
