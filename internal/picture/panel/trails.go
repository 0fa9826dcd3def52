package panel

import (
	"math"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// strength returns how to show a level of pheromone, from 0 to 1.
//
// Where ants wear trails down, they stay between τ0 and about n·τ0 whatever the parameters, so the scale is fixed, and
// a change of ρ shows. Elsewhere everything evaporates, and what counts is a trail's lead as a share of the strongest.
func (v Input) strength() func(level float64) float64 {
	p := v.mapped.Pheromone
	if v.mapped.Algorithm.WearsTrails {
		top := 0.8 * math.Log(max(float64(v.Instance.Len()), 4))
		return func(level float64) float64 { return math.Log(level) / top }
	}
	top := p.Background
	for _, t := range p.Trails {
		top = max(top, t.Level)
	}
	return func(level float64) float64 { return math.Pow(max(level-p.Background, 0)/top, 0.7) }
}

// A grading is roads by the strength of their pheromone.
type grading [ink.TrailLevels][]road

// trails grades the pheromone off the best tour and on it. The weakest trails would only be clutter, and are left out.
func (v Input) trails() (off, on grading) {
	strength := v.strength()
	best := map[road]int{}
	least := 1
	if !v.Fine || v.Projector || v.crowded() {
		least = 3
	}
	for _, t := range v.mapped.Pheromone.Trails {
		edge := roadOf(t.From, t.To)
		s := strength(t.Level)
		if !(s > 0) {
			continue
		}
		switch level := int(min(s, 0.999) * ink.TrailLevels); {
		case !v.inTour(edge):
			if level >= least {
				off[level] = append(off[level], edge)
			}
		case !v.crowded():
			best[edge] = max(best[edge], level) // The stronger way, if the two differ.
		}
	}
	if !v.crowded() {
		for edge := range v.roadsOf(v.mapped.Tour) {
			on[best[edge]] = append(on[best[edge]], edge)
		}
	}
	return off, on
}

// graded returns the lines of some trails, with width and colour following their pheromone.
// Those of the best tour are wider, as they have its core inside them.
func (v Input) graded(g grading, best bool) (marks []picture.Mark) {
	for level, roads := range g {
		s := (float64(level) + 0.5) / ink.TrailLevels
		pen := picture.Pen{Ink: ink.Trail(s), Width: v.weight() * (0.8 + 4*s*s), Fade: max(0.6-0.9*s, 0), Dashed: !v.Fine && s < 0.45}
		if best {
			pen = picture.Pen{Ink: pen.Ink, Width: v.core(ink.Best).Width + v.weight()*min(v.spacing()/7, 1)*(0.8+6.5*s*s), Solid: true}
		}
		marks = append(marks, picture.Lines{Pen: pen, Paths: v.lines(roads)})
	}
	return marks
}

// trailKey returns the legend's item for the pheromone.
func (v Input) trailKey() []ink.Span {
	key := []ink.Span{ink.Dim.In("pheromone weak ")}
	if v.Size.X < 64 {
		key = []ink.Span{ink.Dim.In("τ weak ")}
	}
	for i, sample := range []string{"╌", "─", "━", "━"} {
		key = append(key, ink.Trail(0.15+0.27*float64(i)).In(sample))
	}
	return append(key, ink.Dim.In(" strong"))
}
