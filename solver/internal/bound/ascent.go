package bound

import (
	"context"
	"math"
	"slices"

	"github.com/antscope/antscope/solver/internal/interrupt"
	"github.com/antscope/antscope/solver/internal/spanning"
)

// The settings of the ascent. A step factor is the gain that a step aims at, as a share of the bound.
const (
	maxIterations   = 2000
	averagingRate   = 4  // Iteration t has the weight 4/t in the average.
	patience        = 15 // After so many iterations without gain, the step factor shrinks.
	firstStepFactor = 1e-3
	maxStepFactor   = 0.1
	minStepFactor   = 1e-5

	// So many first steps are taken even if they lower the bound.
	// At the initial penalties, very many 1-trees can be equally cheap, and then no short step gains.
	forcedSteps = 10

	// The iterations between proofs. The interval doubles for as long as the proofs confirm the sparse graph's value.
	minProofInterval = 10
	maxProofInterval = 400
)

// An ascent looks for the penalties that give the highest bound, by Barahona and Anbil's volume algorithm (2000).
// It keeps a moving average of the 1-trees, and steps from the best penalties so far along the average subgradient.
type ascent struct {
	*oneTrees
	proved   func(bound float64) // Is told of each bound that holds on the complete graph.
	groups   spanning.Groups
	meanEdge float64 // The mean cost of an edge in the first tree.
	scale    float64 // About the length of a tour.

	penalties     []float64 // The best so far.
	value         float64   // Of their 1-tree.
	edgeValues    []float64 // The average 1-tree: a value from 0 to 1 for each edge.
	iterations    int       // Of all calls of maximise.
	proofInterval int
}

// newAscent fails only if ctx ends.
func newAscent(ctx context.Context, t *oneTrees, penalties []float64, proved func(bound float64)) (*ascent, error) {
	a := &ascent{oneTrees: t, penalties: penalties, proved: proved}
	a.prove(ctx)
	if interrupt.Check(ctx) != nil {
		return nil, ctx.Err()
	}
	t.weighAll(penalties)
	tree := t.forest.MinimumSpanningTree(t.graph.N, t.weighted)
	a.groups, a.meanEdge = spanning.NewGroups(t.graph.N, t.weighted, tree)
	a.scale = max(a.value, a.meanEdge*float64(t.graph.N))
	a.proofInterval = minProofInterval
	return a, nil
}

// prove reports the bound that the best penalties give on the complete graph.
// It subtracts a margin for rounding error.
func (a *ascent) prove(ctx context.Context) {
	if a.complete(ctx, a.penalties) != nil {
		return
	}
	sparseValue := a.value
	a.value = a.cheapest(a.penalties, make([]float64, len(a.penalties)))
	a.proofInterval = min(2*a.proofInterval, maxProofInterval)
	if sparseValue-a.value > a.scale/1000 {
		a.proofInterval = minProofInterval
	}
	size := math.Abs(a.value)
	for _, penalty := range a.penalties {
		size += math.Abs(penalty)
	}
	a.proved(a.value - float64(1e-11*size))
}

// maximise takes steps until they have become too short to matter.
func (a *ascent) maximise(ctx context.Context) {
	trial := slices.Clone(a.penalties)
	count := len(a.penalties)
	subgradient := make([]float64, count)
	average := make([]float64, count)
	direction := make([]float64, count)
	stepFactor := firstStepFactor
	failures := 0
	nextProof := a.proofInterval
	for iteration := 1; iteration <= maxIterations && stepFactor > minStepFactor; iteration++ {
		if interrupt.Check(ctx) != nil {
			return
		}
		a.iterations++
		value := a.cheapest(trial, subgradient)
		a.updateAverage(average, subgradient, min(averagingRate/float64(iteration), 1))
		if value-a.value > 1e-10*a.scale || a.iterations <= forcedSteps {
			a.value = value
			failures = 0
			copy(a.penalties, trial)
			if dot(direction, subgradient) >= 0 {
				stepFactor = min(stepFactor*1.1, maxStepFactor)
			}
		} else {
			failures++
			if failures%patience == 0 {
				stepFactor *= 0.66
			}
		}
		if iteration == nextProof {
			a.prove(ctx)
			nextProof += a.proofInterval
		}
		a.findDirection(direction, average)
		slope := dot(direction, average)
		if slope < 1e-9 {
			break // The average 1-tree violates no constraint.
		}
		a.step(trial, direction, stepFactor*a.scale/slope)
	}
	a.prove(ctx)
}

// updateAverage gives the latest 1-tree a weight in the averages.
func (a *ascent) updateAverage(average, subgradient []float64, weight float64) {
	for i := range average {
		average[i] += float64(weight * (subgradient[i] - average[i]))
	}
	a.edgeValues = padded(a.edgeValues, len(a.used))
	for i, used := range a.used {
		a.edgeValues[i] += float64(weight * (used - a.edgeValues[i]))
	}
}

// findDirection turns a subgradient into a direction for the penalties. A comb's penalty cannot fall below 0.
func (a *ascent) findDirection(direction, subgradient []float64) {
	n := a.graph.N
	for start := 0; start < a.firstComb(); start += n {
		a.groups.Direction(direction[start:start+n], subgradient[start:start+n])
	}
	for i := a.firstComb(); i < len(subgradient); i++ {
		direction[i] = subgradient[i]
		if a.penalties[i] == 0 {
			direction[i] = max(subgradient[i], 0)
		}
	}
}

// step sets trial to the best penalties, moved so far in a direction.
func (a *ascent) step(trial, direction []float64, length float64) {
	for i := range trial {
		trial[i] = a.penalties[i] + float64(length*direction[i])
		if i >= a.firstComb() {
			trial[i] = max(trial[i], 0)
		}
	}
}

// addViolatedCombs adds combs that the average 1-tree violates, and reports whether it found any.
func (a *ascent) addViolatedCombs(ctx context.Context) bool {
	before := len(a.combs)
	a.addCombs(ctx, padded(a.edgeValues, len(a.edges)), a.meanEdge)
	a.penalties = padded(a.penalties, a.firstComb()+len(a.combs))
	return len(a.combs) > before
}

// padded adds zeros up to a length.
func padded(values []float64, length int) []float64 {
	return append(values, make([]float64, length-len(values))...)
}
