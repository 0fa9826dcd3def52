package exact

import (
	"context"
	"math"

	"github.com/antscope/antscope/solver/internal/interrupt"
)

// partition splits all clusters into a set for each salesman, none empty, so that the longest of their routes is
// shortest. It works out P(k, S) = min over T ⊆ S of max(length(T), P(k − 1, S − T)), and fails only if ctx ends.
func partition(ctx context.Context, length []float64, salesmen int) (sets []uint, err error) {
	longest := make([][]float64, salesmen+1)
	for k := range longest {
		longest[k] = make([]float64, len(length))
		for set := range uint(len(length)) {
			switch {
			case interrupt.Check(ctx) != nil:
				return nil, ctx.Err()
			case k > 0:
				_, longest[k][set] = bestShare(length, longest[k-1], set)
			case set != 0:
				longest[k][set] = math.Inf(1)
			}
		}
	}
	for k, left := salesmen, uint(len(length)-1); k > 0; k-- {
		share, _ := bestShare(length, longest[k-1], left)
		sets = append(sets, share)
		left = left &^ share
	}
	return sets, nil
}

// bestShare returns the part of a set that one salesman should take, given how well the others can do with each
// remainder. Salesmen are alike, so this one may as well be he who takes the set's first cluster.
func bestShare(length, others []float64, set uint) (share uint, longest float64) {
	longest = math.Inf(1)
	if set == 0 {
		return 0, longest
	}
	for optional, left := set&(set-1), set&(set-1); ; left = (left - 1) & optional {
		if length[set&^left] < longest && others[left] < longest {
			share = set &^ left
			longest = max(length[set&^left], others[left])
		}
		if left == 0 {
			return share, longest
		}
	}
}
