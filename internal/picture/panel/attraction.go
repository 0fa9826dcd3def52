package panel

import (
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver/explain"
)

// describeAttraction is figures 4 and 5 of Dorigo and Gambardella (1997), for the next iteration.
func describeAttraction(v Input) (p picture.Picture) {
	p.Title = "Attraction"
	if len(v.Profile) == 0 {
		p.Note = ink.Dim.In("Shown once there is a best tour, while ants move in lock-step.")
		return p
	}
	p.Axes = &picture.Axes{X: picture.Axis{Max: float64(v.Instance.Len())}, XName: "step"}
	dashed := v.ThinPen(ink.Mean)
	dashed.Dashed = true
	for _, family := range []struct {
		pen          picture.Pen
		sample, name string
		value        func(explain.ProfilePoint) float64
	}{
		{v.MainPen(ink.Best), "━", "best", func(p explain.ProfilePoint) float64 { return p.Best }},
		{v.ThinPen(ink.Branching), "─", "recent", func(p explain.ProfilePoint) float64 { return p.Recent }},
		{dashed, "╌", "other", func(p explain.ProfilePoint) float64 { return p.Other }},
	} {
		curve := picture.Curve{Pen: family.pen}
		for _, at := range v.Profile {
			if y := family.value(at); stats.Finite(y) {
				curve.Points = append(curve.Points, picture.Point{X: float64(at.Step), Y: y})
				p.Axes.Y.Max = max(p.Axes.Y.Max, y)
			}
		}
		p.Marks = append([]picture.Mark{curve}, p.Marks...)
		p.Key(family.pen.Ink, family.sample, family.name)
	}
	p.Value = []ink.Span{ink.Dim.In("in one iteration")}
	p.Add(ink.Dim, "edges, on average")
	return p
}
