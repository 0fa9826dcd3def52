package external

import (
	"iter"
	"math"
	"slices"

	"github.com/antscope/antscope/solver/internal/core"
)

// maxTrails is the most trails in a snapshot. Weaker ones are shown as the background.
const maxTrails = 50_000

// keep copies a matrix. The first with any pheromone gives τ0: its lowest, which is on the edges that no ant has taken.
func (s *Solver) keep(pheromone [][]float64) {
	s.pheromone = make([][]float64, len(pheromone))
	for city, row := range pheromone {
		s.pheromone[city] = slices.Clone(row)
	}
	if s.tau0 > 0 {
		return
	}
	for t := range s.trails() {
		if t.Level > 0 && (s.tau0 == 0 || t.Level < s.tau0) {
			s.tau0 = t.Level
		}
	}
}

// trails yields every edge with its pheromone. On a symmetric graph that is once, with the higher of its two.
func (s *Solver) trails() iter.Seq[core.Trail] {
	return func(yield func(core.Trail) bool) {
		for from, row := range s.pheromone {
			for to, tau := range row {
				if from == to || s.graph.Symmetric && from > to {
					continue
				}
				if s.graph.Symmetric {
					tau = max(tau, s.pheromone[to][from])
				}
				if !yield(core.Trail{From: from, To: to, Level: tau}) {
					return
				}
			}
		}
	}
}

// Pheromone returns the last that was given, or nil.
func (s *Solver) Pheromone() *core.Pheromone {
	if s.pheromone == nil {
		return nil
	}
	var all []float64
	for t := range s.trails() {
		all = append(all, t.Level)
	}
	if all == nil {
		return &core.Pheromone{Background: 1}
	}
	slices.Sort(all)
	background := all[max(len(all)-1-maxTrails, 0)]
	p := &core.Pheromone{Background: s.relative(background)}
	for t := range s.trails() {
		if t.Level > background {
			t.Level = s.relative(t.Level)
			p.Trails = append(p.Trails, t)
		}
	}
	return p
}

func (s *Solver) relative(tau float64) float64 {
	if tau == 0 {
		return 0
	}
	return min(tau/s.tau0, math.MaxFloat64)
}

// Branching returns the mean number of edges at a city whose τ is at least
// τmin + λ(τmax − τmin), or NaN if the last iteration came without pheromone.
func (s *Solver) Branching() float64 {
	if !s.isCurrent {
		return math.NaN()
	}
	branches := 0
	for city, row := range s.pheromone {
		others := slices.Concat(row[:city], row[city+1:])
		if len(others) == 0 {
			continue
		}
		threshold := core.BranchingThreshold(slices.Min(others), slices.Max(others))
		for _, tau := range others {
			if tau >= threshold {
				branches++
			}
		}
	}
	return float64(branches) / float64(len(s.pheromone))
}
