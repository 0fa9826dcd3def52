package exact

import (
	"context"
	"math"

	"github.com/antscope/antscope/solver/internal/interrupt"
)

// partition splits all clusters into a set for each salesman, none empty, so that the longest of their routes is
// shortest. It computes P(k, S) = min over T ⊆ S of max(length(T), P(k − 1, S − T)), and fails only if ctx ends.
func partition(ctx context.Context, length []float64, salesmen int) (sets []uint, err error) {
	longest := make([][]float64, salesmen+1)
	for k := range longest {
		longest[k] = make([]float64, len(length))
		for set := range uint(len(length)) {
			switch {
			case interrupt.Check(ctx) != nil:
				return nil, ctx.Err()
			case k > 0:
				_, longest[k][set] = bestSubset(length, longest[k-1], set)
			case set != 0:
				longest[k][set] = math.Inf(1)
			}
		}
	}
	left := uint(len(length) - 1)
	for k := salesmen; k > 0; k-- {
		subset, _ := bestSubset(length, longest[k-1], left)
		sets = append(sets, subset)
		left &^= subset
	}
	return sets, nil
}

// bestSubset returns the part of a set that one salesman should take, and the longest route that results.
// For each remainder, others has the best that the other salesmen can do.
// Salesmen are interchangeable, so this one always takes the set's first cluster.
func bestSubset(length, others []float64, set uint) (subset uint, longest float64) {
	longest = math.Inf(1)
	if set == 0 {
		return 0, longest
	}
	optional := set & (set - 1) // All but the first cluster.
	// The loop gives the other salesmen each subset of those.
	for left := optional; ; left = (left - 1) & optional {
		if length[set&^left] < longest && others[left] < longest {
			subset = set &^ left
			longest = max(length[set&^left], others[left])
		}
		if left == 0 {
			return subset, longest
		}
	}
}
