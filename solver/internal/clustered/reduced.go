package clustered

import (
	"context"
	"slices"

	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// A reducedProblem has one node for each cluster, and the depot as its last node. It never changes.
type reducedProblem struct {
	depot   int32
	between [][]float64
	within  []float64
}

func newReducedProblem(clusters int) *reducedProblem {
	r := &reducedProblem{int32(clusters), make([][]float64, clusters+1), make([]float64, clusters+1)}
	for i := range r.between {
		r.between[i] = make([]float64, clusters+1)
	}
	return r
}

// reduceCycles takes the distance between two clusters as that between their nearest cities.
// The cost within a cluster is the length of its cycle, minus one mean edge.
//
// The true cost depends on all earlier clusters of a route. So this only guides insertion, and never gives the fitness.
func reduceCycles(ctx context.Context, g *graph.Graph, cycles [][]int32) (*reducedProblem, error) {
	r := newReducedProblem(len(cycles))
	nodes := append(slices.Clone(cycles), []int32{g.Fleet.Depot})
	for a, cities := range nodes {
		r.within[a] = g.CycleLength(cities) * float64(len(cities)-1) / float64(len(cities))
		for i, city := range cities {
			if err := interrupt.Check(ctx); err != nil {
				return nil, err
			}
			for b, others := range nodes {
				if _, d := nearestOf(g, city, others); i == 0 || d < r.between[a][b] {
					r.between[a][b] = d
				}
			}
		}
	}
	return r, nil
}

// node returns the cluster at a position in a group, or the depot beyond either end.
func (r *reducedProblem) node(genes []gene, at int) int32 {
	if at < 0 || at >= len(genes) {
		return r.depot
	}
	return genes[at].cluster
}

func (r *reducedProblem) length(genes []gene) (sum float64) {
	at := r.depot
	for _, g := range genes {
		sum += r.between[at][g.cluster]
		sum += r.within[g.cluster]
		at = g.cluster
	}
	return sum + r.between[at][r.depot]
}
