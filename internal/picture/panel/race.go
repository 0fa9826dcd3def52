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

// A Race is several configurations that are given equal effort.
type Race struct {
	Configurations []Configuration
	Chosen         int
	Lead           ink.Span // Which is ahead in how many seeds, if there are many.
	Meaning        string   // Whether that is more than chance.
	Unranked       bool     // Whether there is no room for a table of them, so that only the chart can tell the lead.
	Unit           string   // Of the effort, such as "ms".
}

// A Configuration is one of the things that a race compares.
type Configuration struct {
	Input
	Name    string
	Seeds   []*solver.Snapshot          // Of which the input shows one.
	Median  float64                     // Of their best lengths.
	Reached int                         // How many of them have stopped at a target.
	Effort  func(iteration int) float64 // How far it had come at an iteration.
}

// DescribeInRace returns the map or the pheromone of one configuration.
func DescribeInRace(c Configuration, number int) (p picture.Picture) {
	v := c.Input
	v.Layers.Names = v.Layers.Names && v.Size.X >= 60
	if panel := For(v, number); panel != nil {
		p = panel.Describe(v)
	} else {
		p.Note = ink.Dim.In(v.Snapshot.Algorithm.Name + " has no pheromone.")
	}
	p.Captions = picture.Captions{}
	addLength := func(name string, length float64) {
		if stats.Finite(length) {
			number := ink.Series(v.Index).In(format.Digits(length, 6))
			p.Legend = append(p.Legend, []ink.Span{ink.Dim.In(name + " "), number})
		}
	}
	if v.Snapshot.Tour != nil && len(c.Seeds) > 1 {
		addLength("median", c.Median)
		addLength("this seed", v.Snapshot.Best)
	} else if v.Snapshot.Tour != nil {
		addLength("best", v.Snapshot.Best)
	}
	if v.walking() && number == 1 && !v.Still {
		p.Key(ink.Ant, "◆", v.antsKey())
	}
	return p
}

// titleMargin is the room that a frame needs round a title, with its number.
const titleMargin = 4

// A raceMeasure is what a race's chart shows.
type raceMeasure struct {
	title string
	of    func(*solver.Sample) float64
	steps bool // Whether it changes only now and then, as the best length does.
}

// chart returns a chart of one measure of every configuration over their effort, and the range of its values.
func (r Race) chart(measure raceMeasure, size image.Point) (p picture.Picture, values picture.Axis) {
	longest := 20.0
	var bands, curves []picture.Mark
	var all [][]picture.Point
	for i, c := range slices.Backward(r.Configurations) { // The first is drawn last, and so on top.
		curve := picture.Curve{Pen: c.MainPen(ink.Series(i)), Steps: measure.steps, Tag: format.Letter(i)}
		curve.Solid = measure.steps // Several curves that go up and down would hide each other in blocks.
		band := picture.Band{Ink: ink.Series(i), Steps: measure.steps}
		band.Low, curve.Points, band.High = c.quartiles(measure.of)
		if len(curve.Points) > 0 {
			longest = max(longest, curve.Points[len(curve.Points)-1].X)
		}
		if len(band.Low) > 0 {
			bands = append(bands, band)
		}
		curves = append(curves, curve)
		all = append(all, curve.Points, band.Low, band.High)
	}
	p.Title = measure.title
	p.Marks = slices.Concat(bands, curves, r.events())
	r.addNames(&p, size.X)
	first := r.Configurations[0]
	if bands != nil {
		if longer := fmt.Sprintf("%s, %d seeds", p.Title, len(first.Seeds)); len(longer)+titleMargin <= size.X {
			p.Title = longer
		}
		p.Key(ink.Dim, "░", "middle half, round the median")
	}
	iterations := float64(first.Snapshot.Iteration) / max(first.Effort(first.Snapshot.Iteration), 1e-9)
	p.Axes = &picture.Axes{X: picture.Axis{Max: AxisEnd(longest)}, XName: r.Unit, Iterations: iterations}
	return p, rangeOf(all...)
}

// events returns the user's changes in order. Those that a fork shares with the first configuration are marked once.
func (r Race) events() (marks []picture.Mark) {
	var events []picture.Event
	shared := r.Configurations[0].Snapshot.Changes
	for i, c := range r.Configurations {
		own := slices.DeleteFunc(slices.Clone(c.Snapshot.Changes), func(change solver.Change) bool {
			return change.Automatic || i > 0 && slices.Contains(shared, change)
		})
		for _, e := range c.events(own) {
			e.X = c.Effort(int(e.X))
			if len(r.Configurations) > 1 {
				e.Ink = ink.Series(i)
			}
			events = append(events, e)
		}
	}
	slices.SortStableFunc(events, func(a, b picture.Event) int { return cmp.Compare(a.X, b.X) })
	for _, e := range events {
		marks = append(marks, e)
	}
	return marks
}

// addNames puts each configuration in the legend. Where they do not fit, names give way to letters.
// The first gives way first, as the others' names say how they differ from it.
func (r Race) addNames(p *picture.Picture, room int) {
	width := 0
	for _, c := range r.Configurations {
		width += ansi.StringWidth(c.Name) + 2
	}
	for i, c := range r.Configurations {
		name := c.Name
		if width > room {
			name = format.Letter(i)
			width -= ansi.StringWidth(c.Name) - 1
		}
		p.Add(ink.Series(i), name)
	}
}

// Lengths returns each configuration's best so far.
func (r Race) Lengths(size image.Point) picture.Picture {
	v := r.Configurations[r.Chosen]
	scaled := v.lengthScale()
	best := func(s *solver.Sample) float64 { return scaled(s.Best) }
	p, lengths := r.chart(raceMeasure{title: "Best so far", of: best, steps: true}, size)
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

// NATS returns each configuration's nATS.
func (r Race) NATS(size image.Point) picture.Picture {
	p, values := r.chart(raceMeasure{title: "nATS", of: meanNATS}, size)
	p.Axes.Y = natsAxis(values.Min)
	if values.Min > values.Max {
		p.Note = notYet
	}
	return p
}
