package clustered

import (
	"slices"

	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/graph"
)

// A sketch is the problem with each cluster as one node, and the depot as the last. It never changes.
type sketch struct {
	depot   int32
	between [][]float64
	within  []float64
}

func newSketch(clusters int) *sketch {
	s := &sketch{int32(clusters), make([][]float64, clusters+1), make([]float64, clusters+1)}
	for i := range s.between {
		s.between[i] = make([]float64, clusters+1)
	}
	return s
}

// sketchOfCycles puts clusters as far apart as their nearest cities, and charges for each its cycle less a mean edge.
// The true cost depends on every cluster before it in a route, so this only guides insertion; fitness is always measured.
func sketchOfCycles(g *graph.Graph, cycles [][]int32) *sketch {
	s := newSketch(len(cycles))
	nodes := append(slices.Clone(cycles), []int32{g.Fleet.Depot})
	for a, cities := range nodes {
		yield.Now()
		s.within[a] = g.CycleLength(cities) * float64(len(cities)-1) / float64(len(cities))
		for b, others := range nodes {
			for i, city := range cities {
				if _, d := nearestOf(g, city, others); i == 0 || d < s.between[a][b] {
					s.between[a][b] = d
				}
			}
		}
	}
	return s
}

// node returns the cluster at a place in a group, or the depot beyond either end.
func (s *sketch) node(genes []gene, at int) int32 {
	if at < 0 || at >= len(genes) {
		return s.depot
	}
	return genes[at].cluster
}

func (s *sketch) length(genes []gene) (sum float64) {
	at := s.depot
	for _, g := range genes {
		sum = sum + s.between[at][g.cluster] + s.within[g.cluster]
		at = g.cluster
	}
	return sum + s.between[at][s.depot]
}
