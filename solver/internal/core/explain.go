package core

import "context"

// Explainer is a [Solver] whose ants can be watched move by move.
type Explainer interface {
	// Explain does one iteration, exactly as Step does, and describes one move in
	// it. Moves are counted from 1, and the last is the way home. It returns nil if
	// the iteration has no such move, or ctx ends.
	Explain(ctx context.Context, ant, move int) *Move
}

// Move is one decision of one ant, with every number behind it. Pheromone is in multiples of τ0.
type Move struct {
	Ants    int      // How many the iteration has.
	Path    []int    // The ant's cities before the move.
	Options []Option // What it could choose from.
	Chosen  int      // The index of the option that it took.
	Beyond  bool     // Whether its candidate list was used up.
	Forced  bool     // Whether it had no choice: it was going home, or had to take the nearest.

	Q0, TrailWeight, DistanceWeight float64
	Q                               float64 // The draw against q0.
	Spin                            float64 // The draw among the options, if Q was not below q0.

	Local  *Update // Nil if crossing the edge left its pheromone alone.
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
	Tours     int // How many tours laid the Amount.
	Low, High float64
}

// Heir is a [Solver] that can carry on where another of its kind left off, on an edited instance.
type Heir interface {
	// Inherit takes over what old has learnt. For each of old's cities, renumbered has its new number or −1.
	Inherit(old Solver, renumbered []int)
}
