package panel

import (
	"fmt"
	"math"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
)

var natsPanel = Panel{number: 3, title: "nATS", Draw: drawNATS, suits: iterates, Hints: []keymap.Hint{keymap.Hinted("y", "branching", 1), keymap.Hinted("p", "attraction", 2)}}

func drawNATS(v Input, g cells.Grid) (c cells.Captions) {
	s := v.Snapshot
	if s.Tour == nil {
		return c
	}
	chart := timeChart(v)
	nats := v.curve(ink.NATS, cells.Line, func(s *solver.Sample) float64 { return s.NATS.Mean })
	if g.H >= 9 && !v.Theme.Colourless() && !g.ASCII {
		chart.Curves = []cells.Curve{
			v.curve(ink.Extreme, cells.Lowest, func(s *solver.Sample) float64 { return s.NATS.Low }),
			v.curve(ink.Extreme, cells.Highest, func(s *solver.Sample) float64 { return s.NATS.High }),
		}
	}
	c.Value = []ink.Span{ink.NATS.In(fmt.Sprintf("%.3f", s.NATS))}
	low, _ := settled(0.15, nats)
	if bandLow, adaptive := v.setting("nats-low"); adaptive {
		bandHigh, _ := v.setting("nats-high")
		bandLow, bandHigh = min(bandLow, bandHigh), max(bandLow, bandHigh)
		chart.Band = &cells.Band{Low: bandLow, High: bandHigh, Paper: ink.Band}
		chart.Levels = []cells.Level{{Y: bandLow, Ink: ink.Automatic}, {Y: bandHigh, Ink: ink.Automatic}}
		low = min(low, bandLow)
		c.Key(ink.Automatic, "╌", fmt.Sprintf("%.2f–%.2f", bandLow, bandHigh))
	}
	chart.Y = cells.Axis{Min: min(math.Floor(low*20)/20, 0.85), Max: 1, Capped: true}
	if v.Layers.Branching && s.Pheromone != nil {
		branching := v.curve(ink.Branching, cells.Line, func(s *solver.Sample) float64 { return s.Branching })
		branching.OnRight = true
		least, most := settled(0.05, branching)
		chart.Right, chart.RightInk = &cells.Axis{Min: math.Floor(least), Max: math.Floor(most) + 1}, ink.Branching
		chart.Curves = append(chart.Curves, branching)
		c.Key(ink.Branching, "─", "branching "+format.Digits(s.Branching, 3))
	}
	chart.Curves = append(chart.Curves, nats)
	c.Ruler = chart.Draw(g)
	switch room := g.W - 14*len(c.Legend); {
	case room >= 74:
		c.Add(ink.Dim, "normalised average tour similarity: how alike the ants are to the best")
	case room >= 42:
		c.Add(ink.Dim, "share of the best tour that ants follow")
	case room >= 28:
		c.Add(ink.Dim, "likeness to the best tour")
	default:
		c.Add(ink.Dim, "like the best")
	}
	return c
}
