package study

import (
	"fmt"
	"slices"

	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// mostBoxes is how many fit a page.
const mostBoxes = 20

// boxes plots a box for each case, with the first at the top.
func (p plotter) boxes(all group) Figure {
	g, which := p.best(all, mostBoxes, mostBoxes)
	c := StripChart{Title: g.Name + ": final length", XTitle: "length"}
	counts := succeeded
	value := finalLength
	if all.measure() == ByEffort {
		c.Title = g.Name + ": tours built, by the trials that reached the target"
		c.XTitle = "tours to the target"
		counts = Trial.Reached
		value = toursBuilt
	} else if p.Gap {
		reference := p.reference(g)
		c.XTitle = gapTitle(g)
		value = func(t Trial) float64 { return percentAbove(finalLength(t), reference) }
	}
	var seen []float64
	for i, trials := range g.trials {
		values := mapped(only(trials, counts), value)
		seen = append(seen, values...)
		label := p.names.label(g.cases[i].Label)
		if len(values) < len(trials) || all.measure() == ByEffort {
			label += fmt.Sprintf(" (%d of %d)", len(values), len(trials))
		}
		colour := ink.Dim
		if len(all.cases) <= mostCurves { // It has a curve to share a colour with.
			colour = ink.Series(p.style(g, i))
		}
		c.Strips = append(c.Strips, Strip{label, func(place func(float64) float64, y, half float64) []picture.Mark {
			return box(mapped(values, place), y, half, colour)
		}})
	}
	if seen != nil {
		c.Low = slices.Min(seen)
		c.High = slices.Max(seen)
	}
	var captions picture.Captions
	captions.Key(ink.Dim, "░", "middle half")
	captions.Key(ink.Dim, "│", "median")
	captions.Key(ink.Plain, "■", "mean")
	captions.Key(ink.Dim, "•", "beyond 1.5 boxes")
	for _, note := range which {
		captions.Add(ink.Dim, note)
	}
	c.Legend = captions.Legend
	return c.Figure("boxes")
}

// box returns Tukey's box for some values, at a height. Its whiskers reach the last values within 1.5 of its lengths.
func box(values []float64, y, half float64, colour ink.Ink) []picture.Mark {
	if len(values) == 0 {
		return nil
	}
	lower, median, upper := stats.Quartiles(values)
	fence := 1.5 * (upper - lower)
	least := lower
	most := upper
	outliers := picture.Dots{Ink: colour, Shape: picture.Disc, Radius: 3.5}
	for _, v := range values {
		if v < lower-fence || v > upper+fence {
			outliers.At = append(outliers.At, picture.Point{X: v, Y: y})
		} else {
			least = min(least, v)
			most = max(most, v)
		}
	}
	across := func(x, half float64) []picture.Point { return line(x, y-half, x, y+half) }
	ring := picture.Bounds{MinX: lower, MaxX: upper, MinY: y - half, MaxY: y + half}.Box()
	outline := [][]picture.Point{
		append(slices.Clone(ring), ring[0]),
		line(least, y, lower, y),
		line(upper, y, most, y),
		across(least, half/2),
		across(most, half/2),
	}
	mean := picture.Point{X: stats.Mean(values), Y: y}
	return []picture.Mark{
		picture.Area{Ink: colour, Wash: true, Rings: [][]picture.Point{ring}},
		picture.Lines{Pen: picture.Pen{Ink: colour, Width: 1.5}, Paths: outline},
		outliers,
		picture.Dots{Ink: ink.Plain, Shape: picture.Square, Radius: 2.8, At: []picture.Point{mean}},
		picture.Lines{Pen: picture.Pen{Ink: colour, Width: 3.5}, Paths: [][]picture.Point{across(median, half)}},
	}
}
