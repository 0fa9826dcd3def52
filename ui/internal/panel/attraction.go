package panel

import (
	"math"

	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver/explain"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
)

// attractionPanel is figures 4 and 5 of Dorigo and Gambardella (1997), for the next iteration.
var attractionPanel = Panel{
	number: 3, title: "Attraction", Draw: drawAttraction,
	suits: func(v Input) bool { return v.Layers.Attraction && v.Snapshot.Algorithm.WearsTrails },
	Hints: []keymap.Hint{keymap.Hinted("p", "back to nATS", 1), keymap.Hinted(".", "step", 2)},
}

func drawAttraction(v Input, g cells.Grid) (c cells.Captions) {
	if len(v.Profile) == 0 {
		g.Paragraph(0, ink.Dim.In("Shown once there is a best tour, while ants move in lock-step."))
		return c
	}
	chart := cells.Chart{X: cells.Axis{Max: float64(v.Instance.Len())}, XName: "step", AxisInk: ink.Border, LabelInk: ink.Dim}
	for _, family := range []struct {
		colour ink.Ink
		name   string
		value  func(explain.ProfilePoint) float64
	}{
		{ink.Best, "best", func(p explain.ProfilePoint) float64 { return p.Best }},
		{ink.TrailStrong, "recent", func(p explain.ProfilePoint) float64 { return p.Recent }},
		{ink.Mean, "other", func(p explain.ProfilePoint) float64 { return p.Other }},
	} {
		curve := cells.Curve{Ink: family.colour}
		for _, p := range v.Profile {
			if y := family.value(p); !math.IsNaN(0 * y) {
				curve.X, curve.Y, chart.Y.Max = append(curve.X, float64(p.Step)), append(curve.Y, y), max(chart.Y.Max, y)
			}
		}
		chart.Curves = append([]cells.Curve{curve}, chart.Curves...)
		c.Key(family.colour, "─", family.name)
	}
	chart.Draw(g)
	c.Value = []ink.Span{ink.Dim.In("in one iteration")}
	c.Add(ink.Dim, "edges, on average")
	return c
}
