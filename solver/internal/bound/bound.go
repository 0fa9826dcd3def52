// Package bound finds a lower bound on the length of a tour, so that a tour can be judged without knowing the optimum.
//
// A 1-tree is a spanning tree on all cities but the first, plus two edges at the first. Every tour is a 1-tree.
// Give each city a penalty π, add it to each edge at that city, and subtract 2π from the total.
// That changes the length of no tour. So for any penalties, the minimum 1-tree is a lower bound (Held and Karp, 1971).
// On an asymmetric instance a city has one penalty for leaving it and one for entering it.
//
// onetree.go and complete.go find the 1-trees, and ascent.go the penalties that give the highest bound.
// comb.go and separate.go add comb inequalities, which raise the bound further.
package bound

import (
	"context"
	"math"
	"slices"
	"sync/atomic"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver/internal/assignment"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// MaxCities is the largest instance for which a bound is offered: each proof looks at all n² edges.
const MaxCities = 5000

// maxCombRounds is how often, at most, combs are added and the ascent continues.
const maxCombRounds = 7

// Offered reports whether an instance can be given a bound.
func Offered(in *instances.Instance) bool {
	open, _, _ := in.Path()
	return in.Len() <= MaxCities && !open && in.Fleet() == nil && !in.HasMissingRoads()
}

// Find returns a lower bound of an instance that is Offered, and tells better
// of each improvement on the way. If ctx ends it returns the best so far, which may be 0.
func Find(ctx context.Context, in *instances.Instance, better func(bound float64)) (bound float64) {
	if n := in.Len(); n <= 3 { // There is only one tour in each direction.
		tour := []int{0, 1, 2}[:n]
		bound = in.Length(tour)
		slices.Reverse(tour)
		bound = min(bound, in.Length(tour))
		better(bound)
		return bound
	}
	g, err := graph.New(ctx, in, 1, new(atomic.Int64))
	if err != nil {
		return 0
	}
	penalties, err := initialPenalties(ctx, g)
	if err != nil {
		return 0
	}
	whole := wholeDistances(ctx, g)
	a, err := newAscent(ctx, newOneTrees(ctx, g), penalties, func(value float64) {
		if whole {
			value = math.Ceil(value)
		}
		if value > bound {
			bound = value
			better(bound)
		}
	})
	if err != nil {
		return bound
	}
	a.maximise(ctx)
	for range maxCombRounds {
		if !a.addViolatedCombs(ctx) {
			break
		}
		a.maximise(ctx)
	}
	return bound
}

// initialPenalties are 0 on a symmetric graph. On an asymmetric one they come from the dual variables
// of the assignment problem, so that the first bound is at least that problem's.
func initialPenalties(ctx context.Context, g *graph.Graph) ([]float64, error) {
	if g.Symmetric {
		return make([]float64, g.N), nil
	}
	s, err := assignment.Solve(ctx, g)
	if err != nil {
		return nil, err
	}
	penalties := slices.Concat(s.Leave, s.Enter)
	for i := range penalties {
		penalties[i] = -penalties[i]
	}
	return penalties, nil
}

// wholeDistances reports whether every distance is known to be a whole number, and so every tour's length.
func wholeDistances(ctx context.Context, g *graph.Graph) bool {
	for from := range int32(g.N) {
		end := int32(g.N)
		if g.Symmetric {
			end = from
		}
		for to := range end {
			if d := g.Distance(from, to); d != math.Trunc(d) {
				return false
			}
		}
		if interrupt.Check(ctx) != nil {
			return false
		}
	}
	return true
}
