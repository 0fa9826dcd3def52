package study

import (
	"slices"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// effects returns a figure for each parameter that is varied, with a curve for each algorithm that has it.
func (p plotter) effects() (figures []Figure) {
	var done []string
	for _, first := range p.Effects {
		if slices.Contains(done, first.Parameter) {
			continue
		}
		done = append(done, first.Parameter)
		effects := slices.DeleteFunc(slices.Clone(p.Effects), func(e Effect) bool { return e.Parameter != first.Parameter })
		figures = append(figures, p.effect(effects))
	}
	return figures
}

// effect draws those of one parameter.
func (p plotter) effect(effects []Effect) Figure {
	first := effects[0]
	name := "effect-" + fileName(first.Parameter)
	c := chart{title: "The effect of " + first.Parameter, xTitle: first.Parameter, yTitle: first.Unit.words()}
	symbolsDiffer := slices.ContainsFunc(effects, func(e Effect) bool { return e.symbol != first.symbol })
	if first.symbol != first.Parameter && !symbolsDiffer {
		c.xTitle = first.symbol + ", " + first.Parameter
	}
	c.spread = "95% interval"
	c.bars = true
	var values []string
	censored := false
	for _, e := range effects {
		for _, at := range e.Values {
			censored = censored || at.Censored > 0
			if !slices.Contains(values, at.Value) {
				values = append(values, at.Value)
			}
		}
	}
	if !first.alone {
		c.notes = append(c.notes, "mean over the other values and instances")
	}
	if censored {
		c.notes = append(c.notes, "too low where trials failed or missed the target")
	}
	values = inNumericOrder(values)
	numbers, numeric := asNumbers(values)
	if !numeric {
		return effectStrips(effects, c).Figure(name)
	}
	places := spaced(numbers)
	margin := (places[len(places)-1] - places[0]) / 25
	c.x = picture.Axis{Min: places[0] - margin, Max: places[len(places)-1] + margin}
	for i, value := range values {
		c.x.Ticks = append(c.x.Ticks, picture.Tick{At: places[i], Label: value})
	}
	for style, e := range effects {
		s := c.begin(e.Of, style)
		for _, at := range e.Values {
			x := places[slices.Index(values, at.Value)]
			s.add(x, orNaN(at.Mean))
			if at.Interval != nil {
				s.addSpread(x, at.Interval[0], at.Interval[1])
			}
		}
	}
	return p.figure(c, name)
}

// spaced returns where some rising numbers go on an axis: at their values or,
// if some would then crowd together as 1, 10, 100 and 1,000 do, at even steps.
func spaced(numbers []float64) []float64 {
	const mostUneven = 4
	evenStep := (numbers[len(numbers)-1] - numbers[0]) / float64(len(numbers)-1)
	steps := make([]float64, len(numbers))
	crowded := false
	for i := 1; i < len(numbers); i++ {
		steps[i] = float64(i)
		crowded = crowded || mostUneven*(numbers[i]-numbers[i-1]) < evenStep
	}
	if crowded {
		return steps
	}
	return numbers
}

// effectStrips draws the effect of a parameter whose values are names, with the words of a chart.
func effectStrips(effects []Effect, words chart) StripChart {
	c := StripChart{Title: words.title, XTitle: words.yTitle}
	var seen []float64
	for style, e := range effects {
		for _, at := range e.Values {
			ends := []float64{}
			if at.Mean != nil {
				ends = []float64{*at.Mean, *at.Mean}
			}
			if at.Interval != nil {
				ends = at.Interval[:]
			}
			seen = append(seen, ends...)
			draw := func(place func(float64) float64, y, half float64) []picture.Mark {
				return intervalMarks(mapped(ends, place), y, half/2, ink.Series(style))
			}
			c.Strips = append(c.Strips, Strip{e.Of + " " + e.symbol + "=" + at.Value, draw})
		}
	}
	if seen != nil {
		c.Low = slices.Min(seen)
		c.High = slices.Max(seen)
	}
	var captions picture.Captions
	captions.Key(ink.Dim, "•", "mean")
	captions.Key(ink.Dim, "─", words.spread)
	for _, note := range words.notes {
		captions.Add(ink.Dim, note)
	}
	c.Legend = captions.Legend
	return c
}

// intervalMarks draws an interval between two ends, if it has them, and a dot in its middle.
func intervalMarks(ends []float64, y, half float64, colour ink.Ink) []picture.Mark {
	if len(ends) == 0 {
		return nil
	}
	paths := [][]picture.Point{line(ends[0], y, ends[1], y)}
	for _, x := range ends {
		paths = append(paths, line(x, y-half, x, y+half))
	}
	return []picture.Mark{
		picture.Lines{Pen: picture.Pen{Ink: colour, Width: 1.6}, Paths: paths},
		picture.Dots{Ink: colour, Shape: picture.Disc, Radius: 4, At: []picture.Point{{X: (ends[0] + ends[1]) / 2, Y: y}}},
	}
}
