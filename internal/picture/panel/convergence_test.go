package panel

import (
	"image"
	"testing"
	"unicode/utf8"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

func TestChartsHoldEveryIterationFromTheFirst(t *testing.T) {
	for _, algorithm := range []string{"acs", "mmas", "sa"} {
		run, v := start(t, "europe", algorithm, instances.Options{})
		step(run, v, 120)
		effort := func(iteration int) float64 { return float64(iteration) }
		race := Race{Configurations: []Configuration{{Input: v, Effort: effort}}}
		for _, size := range []image.Point{{30, 5}, {60, 20}} {
			v.Size = size
			for _, p := range []picture.Picture{Convergence.Describe(v), NATS.Describe(v), race.Lengths(size), race.NATS(size)} {
				d := p.Fit(size, picture.Device{Fine: true, Aspect: 2, Width: utf8.RuneCountInString})
				for _, mark := range p.Marks {
					curve, _ := mark.(picture.Curve)
					for _, at := range curve.Points {
						if curve.Points[0].X != 1 || !d.Cell(at).In(d.Plot) {
							t.Fatalf("%s, %s at %v: %v is not shown", algorithm, p.Title, size, at)
						}
					}
				}
			}
		}
	}
}

func TestTheBestTourHasTheColourOfItsCurve(t *testing.T) {
	run, v := start(t, "europe", "acs", instances.Options{})
	step(run, v, 30)
	for _, fine := range []bool{false, true} {
		for index := range 3 {
			v.Fine = fine
			v.Index = index
			v.InRace = index > 0
			var inks []ink.Ink
			for _, mark := range Tour.Describe(v).Marks {
				if lines, is := mark.(picture.Lines); is && len(lines.Paths) == 1 && len(lines.Paths[0]) == 61 {
					inks = append(inks, lines.Ink)
				}
			}
			if len(inks) != 1 || inks[0] != ink.Series(index) {
				t.Errorf("in pixels %v, the tour of configuration %d has inks %v", fine, index, inks)
			}
		}
	}
}
