package panel

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/cells"
)

// A Race is several runs that are kept equal in some effort.
type Race struct {
	Sides        []Rival
	Chosen       int
	Effort, Unit string // Such as "time" and "ms".
}

// A Rival is one of the runs in a race.
type Rival struct {
	Input
	Name   string
	Effort func(iteration int) float64 // How far it had come at an iteration.
}

// DrawSide draws one run's map or pheromone, framed in its colour if it is the chosen one.
func (r Race) DrawSide(g cells.Grid, side, number int) {
	v, colour, border := r.Sides[side], ink.Series(side), ink.Border
	title := []ink.Span{colour.In(v.Name).Bold()}
	if side == r.Chosen {
		border, title = colour, slices.Insert(title, 0, colour.In("▸ "))
	}
	inside := g.Frame(border)
	v.Side, v.Rival, v.Layers.Names = side, true, v.Layers.Names && inside.W >= 60
	var c cells.Captions
	if p := For(v.Input, number); p != nil {
		p.Draw(v.Input, inside)
	} else {
		inside.Paragraph(0, ink.Dim.In(v.Snapshot.Algorithm.Name+" has no pheromone."))
	}
	if v.Snapshot.Tour != nil {
		c.Legend = [][]ink.Span{{ink.Dim.In("best "), colour.In(format.Digits(v.Snapshot.Best, 6))}}
	}
	g.Caption(title, c)
}

// chart returns a chart of one measure of every run over their effort, and the iterations of the first for a unit of that.
func (r Race) chart(g cells.Grid, c *cells.Captions, shape cells.Shape, measure func(*solver.Sample) float64) (cells.Chart, float64) {
	chart, reach, first := cells.Chart{XName: r.Unit, AxisInk: ink.Border, LabelInk: ink.Dim}, 20.0, r.Sides[0]
	for side, v := range r.Sides {
		curve := v.curve(ink.Series(side), shape, measure)
		for i := range curve.X {
			curve.X[i] = v.Effort(int(curve.X[i]))
			reach = max(reach, curve.X[i])
		}
		curve.Tag = format.Letter(side)
		chart.Curves = slices.Insert(chart.Curves, 0, curve) // What a fork shares is drawn in the first run's colour.
		// What a fork has in common with the first run is marked only once.
		own := slices.DeleteFunc(slices.Clone(v.Snapshot.Changes), func(c solver.Change) bool {
			return c.Automatic || side > 0 && slices.Contains(first.Snapshot.Changes, c)
		})
		for _, mark := range v.marks(own) {
			mark.X, mark.Ink = v.Effort(int(mark.X)), ink.Series(side)
			chart.Marks = append(chart.Marks, mark)
		}
		c.Add(ink.Series(side), v.Name)
	}
	if g.Width(slices.Concat(c.Legend...)...)+2*len(c.Legend) > g.W { // The others' names say how they differ from the first.
		c.Legend[0][0].Text = format.Letter(0)
	}
	slices.SortStableFunc(chart.Marks, func(a, b cells.Mark) int { return cmp.Compare(a.X, b.X) })
	chart.X.Max = AxisEnd(reach)
	return chart, float64(first.Snapshot.Iteration) / max(first.Effort(first.Snapshot.Iteration), 1e-9)
}

// DrawLengths draws each run's best so far.
func (r Race) DrawLengths(frame cells.Grid) cells.Ruler {
	g, v, c := frame.Frame(ink.Border), r.Sides[r.Chosen], cells.Captions{}
	scaled := v.lengthScale(&cells.Chart{})
	chart, iterations := r.chart(g, &c, cells.Steps, func(s *solver.Sample) float64 { return scaled(s.Best) })
	low, high := math.Inf(1), math.Inf(-1)
	for _, curve := range chart.Curves {
		if len(curve.Y) > 0 {
			low, high = min(low, slices.Min(curve.Y)), max(high, curve.Y[len(curve.Y)/25])
		}
	}
	if low <= high {
		v.fitLengths(&chart, &c, low, high)
		c.Ruler = chart.Draw(g).Scaled(iterations)
	}
	frame.Caption(numbered(2, "Best so far"), c)
	return c.Ruler
}

// DrawNATS draws each run's nATS.
func (r Race) DrawNATS(frame cells.Grid) cells.Ruler {
	g, c := frame.Frame(ink.Border), cells.Captions{}
	chart, iterations := r.chart(g, &c, cells.Line, func(s *solver.Sample) float64 { return s.NATS.Mean })
	if low, _ := settled(0.15, chart.Curves...); low <= 1 {
		chart.Y = cells.Axis{Min: min(math.Floor(low*20)/20, 0.85), Max: 1, Capped: true}
		c.Ruler = chart.Draw(g).Scaled(iterations)
	}
	frame.Caption(numbered(3, "nATS"), c)
	return c.Ruler
}

// DrawRanking lists the runs, the best first.
func (r Race) DrawRanking(frame cells.Grid) {
	lengths, order := make([]float64, len(r.Sides)), make([]int, len(r.Sides))
	for side, v := range r.Sides {
		if order[side], lengths[side] = side, v.Snapshot.Best; v.Snapshot.Tour == nil {
			lengths[side] = math.Inf(1)
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(lengths[a], lengths[b]) })
	g, y := frame.Frame(ink.Border), 0
	row := func(name ink.Span, colour ink.Ink, best, gap, tours string) {
		end := g.W - 1
		if g.W >= 52 {
			g.TextRight(end, y, ink.Dim.In(tours))
			end -= 10
		}
		g.Part(cells.Box(0, 0, end-17, g.H)).Text(1, y, name)
		g.TextRight(end-9, y, colour.In(best))
		g.TextRight(end, y, ink.Dim.In(gap))
		y++
	}
	if g.H > len(order) {
		row(ink.Span{}, ink.Dim, "best", "behind", "tours")
	}
	for _, side := range order {
		v, place, best, behind := r.Sides[side], job.Place(lengths[side], lengths), "–", ""
		if v.Snapshot.Tour != nil {
			best = format.Digits(lengths[side], 6)
			if least := lengths[order[0]]; place > 1 && least > 0 {
				behind = format.Gap(100 * (lengths[side]/least - 1))
			}
		}
		row(ink.Series(side).In(fmt.Sprint(place, " ", v.Name)), ink.Series(side), best, behind, fmt.Sprint(v.Snapshot.Tours))
	}
	frame.Caption(cells.Title("Ranking"), cells.Captions{Value: []ink.Span{ink.Dim.In("level in " + r.Effort)}})
}
