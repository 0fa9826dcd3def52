// Package explain holds what a run tells about the inside of one iteration.
package explain

import (
	"context"
	"math"
	"slices"
)

// Iteration can be looked at move by move. It works on a copy, so looking changes nothing.
type Iteration struct {
	Number int // From 1.
	// Move returns a move, counted from 1, of an ant, counted from 0. It returns nil
	// if there is no such move, as in a warm-up, or if ctx ends.
	Move func(ctx context.Context, ant, move int) *Move
}

// Move is one decision of one ant, with every number behind it. Pheromone is in multiples of τ0.
type Move struct {
	Ants    int      // How many the iteration has.
	Path    []int    // The ant's cities before the move.
	Options []Option // What it could choose from.
	Chosen  int      // The index of the option that it took.
	Best    int      // The index of the most attractive: of equals, the one that the ant would take.
	Beyond  bool     // Whether it had visited all its candidates.
	Forced  bool     // Whether it had no choice: it was returning to its start, or had to take the nearest.
	Greedy  bool     // Whether it had to take the most attractive option, whatever q0 and Q are.

	Q0, TrailWeight, DistanceWeight float64
	Q                               float64 // The draw against q0.
	Spin                            float64 // The draw among the options, if Q was not below q0.

	Local  *Update // Nil if crossing the edge did not change its pheromone.
	Global *Update // What the end of the iteration did to the same edge; nil for nothing.
}

// Option is a city that an ant could move to.
type Option struct {
	City               int
	Distance, Tau, Eta float64
}

// Update is one change of the pheromone on an edge.
type Update struct {
	Before, After float64
	Rate          float64
	// If Blend is true, After = (1 − Rate)·Before + Rate·Amount. Otherwise it is
	// (1 − Rate)·Before + Amount, brought within Low and High where High is not 0.
	Blend     bool
	Amount    float64
	Tours     int // How many tours deposited the Amount.
	Low, High float64
	// Adjusted is what was added after that, by the penalty and the mutations of bwas. It may be negative.
	Adjusted float64
}

// Chances returns the probability of each of a move's options, under its own parameters or any
// others: q0 for the most attractive, plus 1 − q0 shared out in proportion to attraction.
func (m *Move) Chances(q0, trailWeight, distanceWeight float64) []float64 {
	if m.Greedy {
		q0 = 1
	}
	chances := make([]float64, len(m.Options)) // At first the logarithms of the attractions.
	for i, o := range m.Options {
		chances[i] = trailWeight*math.Log(o.Tau) + distanceWeight*math.Log(o.Eta)
	}
	most := slices.Max(chances)
	best := slices.Index(chances, most)
	if chances[m.Best] > most-1e-9 {
		best = m.Best
	}
	total := 0.0
	for i := range chances {
		chances[i] = math.Exp(chances[i] - most)
		total += chances[i]
	}
	for i := range chances {
		chances[i] *= (1 - q0) / total
	}
	chances[best] += q0
	return chances
}

// ProfilePoint is the mean attraction of three families of edges after some steps of an iteration.
// Each is relative to an edge of average length with the initial pheromone, and NaN if the family is empty.
type ProfilePoint struct {
	Step   int
	Best   float64 // The edges of the best tour.
	Recent float64 // The other edges of the two best tours before it.
	Other  float64 // The remaining edges of the candidate lists.
}
