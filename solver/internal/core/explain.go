package core

import (
	"context"

	"github.com/antscope/antscope/solver/explain"
)

// Explainer is a [Solver] whose ants can be watched move by move.
type Explainer interface {
	// Explain does one iteration, exactly as Step does, and describes one move in
	// it. Moves are counted from 1, and the last is the way home. It returns nil if
	// the iteration has no such move, or ctx ends.
	Explain(ctx context.Context, ant, move int) *explain.Move
}

// Heir is a [Solver] that can carry on where another of its kind left off, on an edited instance.
type Heir interface {
	// Inherit takes over what old has learnt. For each of old's cities, renumbered has its new number or −1.
	Inherit(old Solver, renumbered []int)
}
