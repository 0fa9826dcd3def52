package study

import (
	"fmt"
	"image"
	"slices"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// boxes plots a box for each cell, with the first at the top.
func boxes(all group, size image.Point) picture.Picture {
	rows := size.Y - 1 // The last has the lengths.
	g, which := all.best(rows)
	tested := g.tested()
	p := picture.Picture{Axes: &picture.Axes{Y: onRows(len(g.cases), rows)}}
	p.Title = g.Name + ": final length" + which
	if tested == byEffort {
		p.Title = g.Name + ": tours built, by the trials that reached the target" + which
	}
	var seen []float64
	for c, trials := range g.trials {
		name := ansi.Truncate(g.cases[c].Label, 44, "…")
		values := each(trials, finalLength)
		colour := ink.Series(c)
		if tested == byEffort {
			values = each(thatReached(trials), toursBuilt)
			name = fmt.Sprintf("%s (%d of %d)", ansi.Truncate(name, 34, "…"), len(values), len(trials))
		}
		if c >= mostCurves { // It has no curve to share a colour with.
			colour = ink.Dim
		}
		p.Axes.Y.Names = slices.Insert(p.Axes.Y.Names, 0, name)
		if len(values) > 0 {
			p.Marks = append(p.Marks, box(values, float64(len(g.cases)-1-c), min(0.35, 0.06*float64(len(g.cases))), colour)...)
			seen = append(seen, values...)
		}
	}
	p.Key(ink.Dim, "░", "middle half")
	p.Key(ink.Dim, "━", "median")
	p.Key(ink.Plain, "■", "mean")
	p.Key(ink.Dim, "•", "beyond 1.5 boxes")
	low := slices.Min(seen)
	high := slices.Max(seen)
	if g.Optimum != nil && tested == byLength && low-*g.Optimum <= high-low {
		low = min(low, *g.Optimum)
		line := []picture.Point{{X: low, Y: p.Axes.Y.Min}, {X: low, Y: p.Axes.Y.Max}}
		p.Marks = append(p.Marks, picture.Lines{Pen: picture.Pen{Ink: ink.Optimal, Width: 1.3, Dashed: true}, Paths: [][]picture.Point{line}})
		p.Key(ink.Optimal, "╌", "optimum")
	}
	margin := max((high-low)/30, high/1e4)
	p.Axes.X = picture.Axis{Min: low - margin, Max: high + margin}
	return p
}

// onRows returns an axis for so many names, on which each falls in the very middle of a row of text.
func onRows(names, rows int) picture.Axis {
	const overhang = 3.0 / 8 // How far an axis reaches beyond the middle of its outer rows.
	apart := rows / names
	below := (rows - 1 - apart*(names-1)) / 2
	low := -(float64(below) + overhang) / float64(apart)
	return picture.Axis{Min: low, Max: low + (float64(rows-1)+2*overhang)/float64(apart)}
}

// box returns Tukey's box for some values, at a height. Its whiskers reach the last values within 1.5 of its lengths.
func box(values []float64, y, half float64, colour ink.Ink) []picture.Mark {
	lower, median, upper := stats.Quartiles(values)
	least := lower
	most := upper
	outliers := picture.Dots{Ink: colour, Shape: picture.Disc, Radius: 3.5}
	for _, v := range values {
		if reach := 1.5 * (upper - lower); v < lower-reach || v > upper+reach {
			outliers.At = append(outliers.At, picture.Point{X: v, Y: y})
		} else {
			least = min(least, v)
			most = max(most, v)
		}
	}
	along := func(from, to float64) []picture.Point { return []picture.Point{{X: from, Y: y}, {X: to, Y: y}} }
	across := func(x, half float64) []picture.Point {
		return []picture.Point{{X: x, Y: y - half}, {X: x, Y: y + half}}
	}
	ring := picture.Bounds{MinX: lower, MaxX: upper, MinY: y - half, MaxY: y + half}.Box()
	return []picture.Mark{
		picture.Area{Ink: colour, Wash: true, Rings: [][]picture.Point{ring}},
		picture.Lines{Pen: picture.Pen{Ink: colour, Width: 1.5}, Paths: [][]picture.Point{
			append(slices.Clone(ring), ring[0]), along(least, lower), along(upper, most), across(least, half/2), across(most, half/2),
		}},
		picture.Lines{Pen: picture.Pen{Ink: colour, Width: 3.5}, Paths: [][]picture.Point{across(median, half)}},
		outliers,
		picture.Dots{Ink: ink.Plain, Shape: picture.Square, Radius: 3.5, At: []picture.Point{{X: stats.Mean(values), Y: y}}},
	}
}
