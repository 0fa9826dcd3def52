package core

import (
	"context"

	"github.com/antscope/antscope/solver/explain"
)

// Explainer is a [Solver] whose ants can be watched move by move.
type Explainer interface {
	// Explain does one iteration, exactly as Step does, and describes one move in
	// it. Moves are counted from 1, and the last returns to the start. It returns nil if
	// the iteration has no such move, or ctx ends.
	Explain(ctx context.Context, ant, move int) *explain.Move
}

// Inheritor is a [Solver] that can continue the run of another of its kind, on an edited instance.
type Inheritor interface {
	// Inherit copies old's pheromone. For each of old's cities, renumbered has its new number or −1.
	Inherit(old Solver, renumbered []int)
}
