// Package bound finds a length that no tour can beat, so that a tour can be judged without knowing the optimum.
package bound

import (
	"context"
	"math"

	"github.com/antscope/antscope/instances"
)

// MaxCities is the largest instance for which a bound is offered: each round looks at all n² edges.
const MaxCities = 3000

// Offered reports whether an instance can be given a bound.
func Offered(in *instances.Instance) bool {
	open, _, _ := in.Path()
	return in.Symmetric() && in.Len() <= MaxCities && !open && in.Fleet() == nil && !in.HasMissingRoads()
}

// HeldKarp returns the Held–Karp lower bound of an instance that is Offered, and tells
// better of each improvement on the way. If ctx ends it returns the best so far.
//
// A 1-tree is a spanning tree on all cities but the first, plus two edges at the
// first. Every tour is one. So for any penalties π added to the edges at each city,
// the cheapest 1-tree less 2·Σπ is at most the optimum. The ascent (Barahona and
// Anbil's volume algorithm) raises π where recent trees have more than two edges, and lowers it where they have fewer.
func HeldKarp(ctx context.Context, in *instances.Instance, better func(bound float64)) (bound float64) {
	n := in.Len()
	if n <= 3 {
		bound = in.Length([]int{0, 1, 2}[:n])
		better(bound)
		return bound
	}
	t := newTrees(ctx, in)
	penalty, trial, direction := make([]float64, n), make([]float64, n), make([]float64, n)
	best, boldness, failures := math.Inf(-1), 0.1, 0
	for round := 0; round < 4000 && boldness > 1e-4 && ctx.Err() == nil; round++ {
		value, degree := t.cheapest(trial)
		norm, agreement, isTour := 0.0, 0.0, true
		for city, d := range degree {
			direction[city] += (float64(d-2) - direction[city]) * max(1/float64(round+1), 0.05)
			norm, agreement, isTour = norm+direction[city]*direction[city], agreement+direction[city]*float64(d-2), isTour && d == 2
		}
		if value > best {
			best, bound, failures = value, t.safe(value), 0
			copy(penalty, trial)
			if better(bound); agreement >= 0 {
				boldness = min(boldness*1.1, 2)
			}
		} else if failures++; failures%30 == 0 {
			boldness *= 0.66
		}
		if isTour || norm == 0 {
			break
		}
		for city := range trial {
			trial[city] = penalty[city] + boldness*0.05*best/norm*direction[city]
		}
	}
	return bound
}

type trees struct {
	n        int
	distance []float64
	whole    bool // Whether every distance is a whole number, and so every tour's length.
}

func newTrees(ctx context.Context, in *instances.Instance) *trees {
	t := &trees{n: in.Len(), distance: make([]float64, in.Len()*in.Len()), whole: true}
	for i := 0; i < t.n && ctx.Err() == nil; i++ {
		for j := range i {
			d := in.Distance(i, j)
			t.distance[i*t.n+j], t.distance[j*t.n+i], t.whole = d, d, t.whole && d == math.Trunc(d)
		}
	}
	return t
}

// safe lowers a value by more than its rounding error, so that it is a true bound.
func (t *trees) safe(value float64) float64 {
	if value = max(value*(1-1e-10), 0); t.whole {
		return math.Ceil(value)
	}
	return value
}

// cheapest returns the penalised cost of the cheapest 1-tree, by Prim's method, and each city's degree in it.
func (t *trees) cheapest(penalty []float64) (value float64, degree []int) {
	type outsider struct {
		city, parent int
		cost         float64
	}
	degree = make([]int, t.n)
	join := func(a, b int) {
		value += t.distance[a*t.n+b]
		degree[a]++
		degree[b]++
	}
	var outside []outsider
	for city := 2; city < t.n; city++ {
		outside = append(outside, outsider{city, 1, math.Inf(1)})
	}
	for latest := 1; len(outside) > 0; {
		row, next, least := t.distance[latest*t.n:][:t.n], 0, math.Inf(1)
		for i := range outside {
			o := &outside[i]
			if cost := row[o.city] + penalty[latest] + penalty[o.city]; cost < o.cost {
				o.parent, o.cost = latest, cost
			}
			if o.cost < least {
				next, least = i, o.cost
			}
		}
		latest = outside[next].city
		join(latest, outside[next].parent)
		outside[next] = outside[len(outside)-1]
		outside = outside[:len(outside)-1]
	}
	for taken := 0; degree[0] < 2; {
		nearest, least := 0, math.Inf(1)
		for city := 1; city < t.n; city++ {
			if cost := t.distance[city] + penalty[city]; city != taken && (cost < least || nearest == 0) {
				nearest, least = city, cost
			}
		}
		join(0, nearest)
		taken = nearest
	}
	for city, d := range degree {
		value += penalty[city] * float64(d-2)
	}
	return value, degree
}
