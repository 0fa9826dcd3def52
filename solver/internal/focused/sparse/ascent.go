package sparse

import (
	"context"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/interrupt"
	"github.com/antscope/antscope/solver/internal/spanning"
)

// The settings of the ascent.
const (
	ascentIterations = 60
	firstStep        = 0.4   // In typical edges of the first tree.
	lastStep         = 0.008 // The same.
	momentum         = 0.8
)

// Ascent is the subgradient ascent of Held and Karp (1971). It looks for a penalty at each city that makes
// the minimum spanning tree as similar to a tour as possible. A tour pays every penalty twice, so penalties
// do not change which tour is shortest. But they show which edges a short tour is likely to have.
//
// An Ascent never changes, so clones share it.
type Ascent struct {
	graph       *Graph
	edges       []spanning.Edge
	penalties   []float64
	subgradient []float64 // A moving average of degree − 2, for each city.
	typicalEdge float64   // Of the first tree.
	iteration   int
	groups      spanning.Groups
}

// NewAscent returns an ascent that has done no iteration.
// On an asymmetric graph it has none to do, and solves the assignment problem instead.
func (s *Graph) NewAscent() *Ascent {
	if !s.Symmetric {
		return &Ascent{graph: s}
	}
	return &Ascent{graph: s, edges: s.edges(), penalties: s.leave, subgradient: make([]float64, s.N)}
}

// Continue does up to so many iterations. It returns either the ascent that is left to do,
// or a graph with the final penalties and better candidates. It fails only if ctx ends.
func (a Ascent) Continue(ctx context.Context, iterations int) (*Ascent, *Graph, error) {
	if !a.graph.Symmetric {
		s, err := a.graph.byAssignment(ctx)
		return nil, s, err
	}
	a.penalties = slices.Clone(a.penalties)
	a.subgradient = slices.Clone(a.subgradient)
	a.groups = slices.Clone(a.groups)
	n := len(a.penalties)
	direction := make([]float64, n)
	var forest spanning.Forest
	var penalised []spanning.Edge
	for range min(iterations, ascentIterations-a.iteration) {
		if err := interrupt.Check(ctx); err != nil {
			return nil, nil, err
		}
		penalised = withPenalties(penalised, a.edges, a.penalties)
		tree := forest.MinimumSpanningTree(n, penalised)
		if a.iteration == 0 {
			a.groups, _ = spanning.NewGroups(n, penalised, tree)
			a.typicalEdge = typicalLength(a.edges, tree)
		}
		a.step(tree, direction)
		a.iteration++
	}
	if a.iteration < ascentIterations {
		return &a, nil, nil
	}
	a.roundPenalties()
	penalised = withPenalties(penalised, a.edges, a.penalties)
	s, err := a.graph.byAlpha(ctx, penalised, a.penalties, forest.MinimumSpanningTree(n, penalised))
	return nil, s, err
}

// step raises the penalty of a city that has more than two edges in a tree, and lowers that of a leaf.
// The direction is working memory.
//
// v ← momentum·v + (1 − momentum)·(degree − 2), and then π ← π + t·v. The step size t falls geometrically.
func (a *Ascent) step(tree []int32, direction []float64) {
	for city := range a.subgradient {
		a.subgradient[city] = float64(momentum*a.subgradient[city]) - 2*(1-momentum)
	}
	for _, i := range tree {
		a.subgradient[a.edges[i].A] += 1 - momentum
		a.subgradient[a.edges[i].B] += 1 - momentum
	}
	stepSize := a.typicalEdge * firstStep * repro.Pow(lastStep/firstStep, float64(a.iteration)/ascentIterations)
	a.groups.Direction(direction, a.subgradient)
	for city := range direction {
		a.penalties[city] += float64(stepSize * direction[city])
	}
}

// typicalLength returns the mean length of some edges.
// A very long edge, such as a missing road, counts as at most ten times the upper quartile.
func typicalLength(edges []spanning.Edge, chosen []int32) (mean float64) {
	var lengths []float64
	for _, i := range chosen {
		lengths = append(lengths, edges[i].Cost)
	}
	slices.Sort(lengths)
	for _, length := range lengths {
		upperQuartile := lengths[3*(len(lengths)-1)/4]
		mean += min(length, 10*upperQuartile) / float64(len(lengths))
	}
	return mean
}

// roundPenalties makes the penalties positive, and rounds them so that they add to whole lengths without error.
func (a *Ascent) roundPenalties() {
	_, exponent := math.Frexp(a.typicalEdge)
	resolution := math.Ldexp(1, exponent-12)
	least := slices.Min(a.penalties)
	for city, penalty := range a.penalties {
		a.penalties[city] = math.Round((penalty-least)/resolution) * resolution
	}
}
