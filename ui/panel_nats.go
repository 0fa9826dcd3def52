package ui

import (
	"fmt"
	"math"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/plot"
)

var natsPanel = panel{number: 3, title: "nATS", draw: drawNATS, suits: iterates, hints: []hint{{"y", "branching", 1}, {"p", "attraction", 2}}}

func drawNATS(v view, g plot.Grid) (c captions) {
	s := v.snapshot
	if s.Tour == nil {
		return c
	}
	chart := timeChart(v)
	nats := v.curve(inkNATS, plot.Line, func(s *solver.Sample) float64 { return s.NATS.Mean })
	if g.H >= 9 && !v.theme.colourless() && !g.ASCII {
		chart.Curves = []plot.Curve{
			v.curve(inkExtreme, plot.Lowest, func(s *solver.Sample) float64 { return s.NATS.Low }),
			v.curve(inkExtreme, plot.Highest, func(s *solver.Sample) float64 { return s.NATS.High }),
		}
	}
	c.value = []plot.Span{inkNATS.In(fmt.Sprintf("%.3f", s.NATS))}
	low, _ := settled(0.15, nats)
	if bandLow, adaptive := v.setting("nats-low"); adaptive {
		bandHigh, _ := v.setting("nats-high")
		bandLow, bandHigh = min(bandLow, bandHigh), max(bandLow, bandHigh)
		chart.Band = &plot.Band{Low: bandLow, High: bandHigh, Paper: inkBand}
		chart.Levels = []plot.Level{{Y: bandLow, Ink: inkAutomatic}, {Y: bandHigh, Ink: inkAutomatic}}
		low = min(low, bandLow)
		c.key(inkAutomatic, "╌", fmt.Sprintf("%.2f–%.2f", bandLow, bandHigh))
	}
	chart.Y = plot.Axis{Min: min(math.Floor(low*20)/20, 0.85), Max: 1, Capped: true}
	if v.layers.branching && s.Pheromone != nil {
		branching := v.curve(inkBranching, plot.Line, func(s *solver.Sample) float64 { return s.Branching })
		branching.OnRight = true
		least, most := settled(0.05, branching)
		chart.Right, chart.RightInk = &plot.Axis{Min: math.Floor(least), Max: math.Floor(most) + 1}, inkBranching
		chart.Curves = append(chart.Curves, branching)
		c.key(inkBranching, "─", "branching "+format.Digits(s.Branching, 3))
	}
	chart.Curves = append(chart.Curves, nats)
	c.ruler = ruler{chart.Draw(g), 1}
	switch room := g.W - 14*len(c.legend); {
	case room >= 74:
		c.add(inkDim, "normalised average tour similarity: how alike the ants are to the best")
	case room >= 42:
		c.add(inkDim, "share of the best tour that ants follow")
	case room >= 28:
		c.add(inkDim, "likeness to the best tour")
	default:
		c.add(inkDim, "like the best")
	}
	return c
}
