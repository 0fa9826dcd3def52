package sparse

import (
	"context"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/spanning"
)

// How the ascent goes.
const (
	ascentRounds = 60
	firstStep    = 0.4   // In mean edges of the first tree.
	lastStep     = 0.008 // The same.
	momentum     = 0.8
)

// Ascent looks for a toll at each city that makes the minimum spanning tree as like a tour as it can
// (Held and Karp, 1971). A tour pays every toll twice, so tolls do not change which tour is shortest.
// They do show which edges a short tour is likely to have.
//
// It never changes, so clones share it.
type Ascent struct {
	graph        *Graph
	links        []spanning.Link
	tolls, drift []float64
	unit         float64 // The mean edge of the first tree.
	round        int
	groups       spanning.Groups
}

// Ascend returns an ascent that has done no round. On an asymmetric graph it has none to do, and solves the assignment problem instead.
func (s *Graph) Ascend() *Ascent {
	if !s.Symmetric {
		return &Ascent{graph: s, round: ascentRounds}
	}
	return &Ascent{graph: s, links: s.links(), tolls: s.leave, drift: make([]float64, s.N)}
}

// Climb does up to so many rounds. Each raises the tolls where the tree has more than two edges, and lowers them at its leaves.
// It returns either what is left to do, or a graph with the final tolls and better candidates. It fails only if ctx ends.
func (a Ascent) Climb(ctx context.Context, rounds int) (*Ascent, *Graph, error) {
	a.tolls = slices.Clone(a.tolls)
	a.drift = slices.Clone(a.drift)
	a.groups = slices.Clone(a.groups)
	direction := make([]float64, len(a.tolls))
	var f spanning.Forest
	var tolled []spanning.Link
	for end := min(a.round+rounds, ascentRounds); a.round < end; a.round++ {
		yield.Now()
		tolled = withTolls(tolled, a.links, a.tolls)
		tree := f.Span(len(a.tolls), tolled)
		if a.round == 0 {
			a.groups, _ = spanning.NewGroups(len(a.tolls), tolled, tree)
			a.unit = typicalLength(a.links, tree)
		}
		for city := range a.drift {
			a.drift[city] = float64(momentum*a.drift[city]) - 2*(1-momentum)
		}
		for _, i := range tree {
			a.drift[a.links[i].A] += 1 - momentum
			a.drift[a.links[i].B] += 1 - momentum
		}
		step := a.unit * firstStep * repro.Pow(lastStep/firstStep, float64(a.round)/ascentRounds)
		a.groups.Spread(direction, a.drift)
		for city := range direction {
			a.tolls[city] += float64(step * direction[city])
		}
	}
	switch {
	case a.round < ascentRounds:
		return &a, nil, nil
	case !a.graph.Symmetric:
		s, err := a.graph.byAssignment(ctx)
		return nil, s, err
	}
	a.tidy()
	tolled = withTolls(tolled, a.links, a.tolls)
	s, err := a.graph.byAlpha(ctx, tolled, a.tolls, f.Span(len(a.tolls), tolled))
	return nil, s, err
}

// typicalLength returns the mean length of some links, in which the longest, such as penalties, count for no more than a few others.
func typicalLength(links []spanning.Link, chosen []int32) (mean float64) {
	var lengths []float64
	for _, i := range chosen {
		lengths = append(lengths, links[i].Cost)
	}
	slices.Sort(lengths)
	for _, length := range lengths {
		mean += min(length, 10*lengths[3*(len(lengths)-1)/4]) / float64(len(lengths))
	}
	return mean
}

// tidy makes the tolls positive, and rounds them so that they add to whole lengths without error.
func (a *Ascent) tidy() {
	_, exponent := math.Frexp(a.unit)
	grain := math.Ldexp(1, exponent-12)
	least := slices.Min(a.tolls)
	for city, toll := range a.tolls {
		a.tolls[city] = math.Round((toll-least)/grain) * grain
	}
}
