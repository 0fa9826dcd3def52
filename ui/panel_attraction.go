package ui

import (
	"math"

	"github.com/antscope/antscope/solver/explain"
	"github.com/antscope/antscope/ui/internal/plot"
)

// attractionPanel is figures 4 and 5 of Dorigo and Gambardella (1997), for the next iteration.
var attractionPanel = panel{
	number: 3, title: "Attraction", draw: drawAttraction,
	suits: func(v view) bool { return v.layers.attraction && v.wearsTrails() },
	hints: []hint{{"p", "back to nATS", 1}, {".", "step", 1}},
}

// wearsTrails reports whether ants change the trails as they walk.
func (s *scene) wearsTrails() bool {
	_, has := s.setting("local-decay")
	return has
}

func drawAttraction(v view, g plot.Grid) (c captions) {
	if len(v.profile) == 0 {
		g.Paragraph(0, inkDim.In("Shown once there is a best tour, while ants move in lock-step."))
		return c
	}
	chart := plot.Chart{X: plot.Axis{Max: float64(v.instance.Len())}, XName: "step", AxisInk: inkBorder, LabelInk: inkDim}
	for _, family := range []struct {
		ink   plot.Ink
		name  string
		value func(explain.ProfilePoint) float64
	}{
		{inkBest, "best", func(p explain.ProfilePoint) float64 { return p.Best }},
		{inkTrailStrong, "recent", func(p explain.ProfilePoint) float64 { return p.Recent }},
		{inkMean, "other", func(p explain.ProfilePoint) float64 { return p.Other }},
	} {
		curve := plot.Curve{Ink: family.ink}
		for _, p := range v.profile {
			if y := family.value(p); !math.IsNaN(0 * y) {
				curve.X, curve.Y, chart.Y.Max = append(curve.X, float64(p.Step)), append(curve.Y, y), max(chart.Y.Max, y)
			}
		}
		chart.Curves = append([]plot.Curve{curve}, chart.Curves...)
		c.key(family.ink, "─", family.name)
	}
	chart.Draw(g)
	c.value = []plot.Span{inkDim.In("in one iteration")}
	c.add(inkDim, "edges, on average")
	return c
}
