package bound

import (
	"context"
	"math"
	"slices"

	"github.com/antscope/antscope/solver/internal/interrupt"
	"github.com/antscope/antscope/solver/internal/spanning"
)

// How a climb goes. Its boldness is the gain that a step aims at, as a share of the bound.
const (
	mostRounds    = 2000
	memory        = 4  // The mix is mostly of the last 1/memory of the rounds so far.
	patience      = 15 // How many rounds without gain make the steps shorter.
	firstBoldness = 1e-3
	mostBoldness  = 0.1
	leastBoldness = 1e-5
	// The first steps are taken even if they lose. At the first tolls so many trees can be equally cheap that no short step gains.
	blindRounds = 10
	// The rounds between proofs double from the one to the other, for as long as the proofs bear the climb out.
	leastInterval, mostInterval = 10, 400
)

// An ascent looks for the tolls that give the highest bound, by Barahona and Anbil's volume algorithm (2000).
// It keeps a mix of recent trees, and steps from the best tolls so far in the direction of that mix's excess.
type ascent struct {
	*trees
	proved func(bound float64)
	groups spanning.Groups
	unit   float64 // The mean cost of an edge in the first tree.
	scale  float64 // About the length of a tour.

	tolls    []float64 // The best so far.
	value    float64   // Of their tree.
	shares   []float64 // How much of the mix has each edge.
	rounds   int       // Of all climbs.
	interval int
}

// newAscent fails only if ctx ends.
func newAscent(ctx context.Context, t *trees, tolls []float64, proved func(bound float64)) (*ascent, error) {
	a := &ascent{trees: t, tolls: tolls, proved: proved}
	a.prove(ctx)
	if interrupt.Check(ctx) != nil {
		return nil, ctx.Err()
	}
	t.price(tolls)
	a.groups, a.unit = spanning.NewGroups(t.graph.N, t.links, t.forest.Span(t.graph.N, t.links))
	a.scale = max(a.value, a.unit*float64(t.graph.N))
	a.interval = leastInterval
	return a, nil
}

// prove reports the bound that the best tolls give on the whole graph, less more than its rounding error.
func (a *ascent) prove(ctx context.Context) {
	if a.complete(ctx, a.tolls) != nil {
		return
	}
	hoped := a.value
	a.value = a.cheapest(a.tolls, make([]float64, len(a.tolls)))
	a.interval = min(2*a.interval, mostInterval)
	if hoped-a.value > a.scale/1000 {
		a.interval = leastInterval
	}
	size := math.Abs(a.value)
	for _, toll := range a.tolls {
		size += math.Abs(toll)
	}
	a.proved(a.value - float64(1e-11*size))
}

// climb takes steps until they have become too short to matter.
func (a *ascent) climb(ctx context.Context) {
	trial := slices.Clone(a.tolls)
	count := len(a.tolls)
	excess := make([]float64, count)
	mixed := make([]float64, count)
	direction := make([]float64, count)
	boldness := firstBoldness
	failures := 0
	nextProof := a.interval
	for round := 1; round <= mostRounds && boldness > leastBoldness && interrupt.Check(ctx) == nil; round++ {
		a.rounds++
		value := a.cheapest(trial, excess)
		a.mix(mixed, excess, min(memory/float64(round), 1))
		if value-a.value > 1e-10*a.scale || a.rounds <= blindRounds {
			a.value = value
			failures = 0
			copy(a.tolls, trial)
			if dot(direction, excess) >= 0 {
				boldness = min(boldness*1.1, mostBoldness)
			}
		} else if failures++; failures%patience == 0 {
			boldness *= 0.66
		}
		if round == nextProof {
			a.prove(ctx)
			nextProof += a.interval
		}
		a.aim(direction, mixed)
		slope := dot(direction, mixed)
		if slope < 1e-9 {
			break // The mix breaks no rule.
		}
		a.step(trial, direction, boldness*a.scale/slope)
	}
	a.prove(ctx)
}

// mix gives the latest tree a weight in the mix.
func (a *ascent) mix(mixed, excess []float64, weight float64) {
	for i := range mixed {
		mixed[i] += float64(weight * (excess[i] - mixed[i]))
	}
	a.shares = padded(a.shares, len(a.used))
	for i, used := range a.used {
		a.shares[i] += float64(weight * (used - a.shares[i]))
	}
}

// aim turns an excess into a direction for the tolls. A comb's toll cannot fall below 0.
func (a *ascent) aim(direction, excess []float64) {
	n := a.graph.N
	for start := 0; start < a.firstComb(); start += n {
		a.groups.Spread(direction[start:start+n], excess[start:start+n])
	}
	for i := a.firstComb(); i < len(excess); i++ {
		direction[i] = excess[i]
		if a.tolls[i] == 0 {
			direction[i] = max(excess[i], 0)
		}
	}
}

// step sets trial to the best tolls, moved so far in a direction.
func (a *ascent) step(trial, direction []float64, length float64) {
	for i := range trial {
		trial[i] = a.tolls[i] + float64(length*direction[i])
		if i >= a.firstComb() {
			trial[i] = max(trial[i], 0)
		}
	}
}

// tighten adds combs that the mix breaks, and reports whether it found any.
func (a *ascent) tighten(ctx context.Context) bool {
	before := len(a.combs)
	a.addCombs(ctx, padded(a.shares, len(a.edges)), a.unit)
	a.tolls = padded(a.tolls, a.firstComb()+len(a.combs))
	return len(a.combs) > before
}

// padded adds zeros up to a length.
func padded(values []float64, length int) []float64 {
	return append(values, make([]float64, length-len(values))...)
}
