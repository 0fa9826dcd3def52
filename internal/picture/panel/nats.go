package panel

import (
	"fmt"
	"math"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
)

func describeNATS(v Input) picture.Picture {
	p := v.timeChart("nATS")
	s := v.Snapshot
	if s.Tour == nil {
		p.Note = notYet
		return p
	}
	nats := v.series(meanNATS)
	p.Value = []ink.Span{ink.NATS.In(fmt.Sprintf("%.3f", s.NATS))}
	if len(s.History) < s.Iteration { // Each sample is then several iterations, and has extremes.
		p.Marks = append(p.Marks, picture.Band{
			Ink:  ink.NATS,
			Low:  v.series(func(s *solver.Sample) float64 { return s.NATS.Low }),
			High: v.series(func(s *solver.Sample) float64 { return s.NATS.High }),
		})
	}
	low := rangeOf(nats).Min
	if first, adaptive := settingOf(s, "nats-low"); adaptive {
		second, _ := settingOf(s, "nats-high")
		for _, limit := range []float64{first, second} {
			p.Marks = append(p.Marks, picture.Level{Y: limit, Ink: ink.Automatic})
		}
		low = min(low, first, second)
		p.Key(ink.Automatic, "╌", fmt.Sprintf("%.2f–%.2f", min(first, second), max(first, second)))
	}
	p.Axes.Y = natsAxis(low)
	branching := v.series(func(s *solver.Sample) float64 { return s.Branching })
	if v.Layers.Branching && s.Pheromone != nil && len(branching) > 0 {
		latest := s.Branching
		if math.IsNaN(latest) { // A user's program does not send pheromone in every iteration.
			latest = branching[len(branching)-1].Y
		}
		reached := rangeOf(branching)
		p.Axes.Right = &picture.Axis{Min: math.Floor(reached.Min), Max: math.Floor(reached.Max) + 1}
		p.Axes.RightInk = ink.Branching
		p.Marks = append(p.Marks, picture.Curve{Pen: v.ThinPen(ink.Branching), Points: branching, OnRight: true})
		p.Key(ink.Branching, "─", "branching "+format.Digits(latest, 3))
	}
	p.Marks = append(p.Marks, picture.Curve{Pen: v.MainPen(ink.NATS), Points: nats})
	switch room := v.Size.X - 14*len(p.Legend); {
	case room >= 74:
		p.Add(ink.Dim, "normalised average tour similarity: how alike the ants are to the best")
	case room >= 42:
		p.Add(ink.Dim, "share of the best tour that ants follow")
	case room >= 28:
		p.Add(ink.Dim, "likeness to the best tour")
	default:
		p.Add(ink.Dim, "like the best")
	}
	return p
}

func meanNATS(s *solver.Sample) float64 { return s.NATS.Mean }

func natsAxis(low float64) picture.Axis {
	return picture.Axis{Min: min(math.Floor(low*20)/20, 0.85), Max: 1, Capped: true}
}
