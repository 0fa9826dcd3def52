package clusterpath

import (
	"cmp"
	"slices"

	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/graph"
)

const (
	listSize    = 10 // How many neighbours a city has.
	maxForTable = 64 // The most cities in a cluster whose distances are all kept.
)

// Neighbours says what is near each city in its own cluster.
type Neighbours []neighbourhood

type neighbourhood struct {
	nearest   []int32
	rank      int       // The city's position in its cluster.
	distances []float64 // To the cluster's cities, by rank; nil in a large cluster.
}

// NewNeighbours returns the lists for a graph that has a fleet.
func NewNeighbours(g *graph.Graph) Neighbours {
	near := make(Neighbours, g.N)
	for cluster, cities := range g.Fleet.Clusters {
		inside := func(city int32) bool { return int(g.Fleet.ClusterOf[city]) == cluster }
		for rank, city := range cities {
			near[city].rank = rank
		}
		for rank, city := range cities {
			n := &near[city]
			yield.Now()
			if len(cities) > maxForTable {
				n.nearest = g.Instance.Nearest(make([]int32, listSize), int(city), inside)
				continue
			}
			for _, other := range cities {
				n.distances = append(n.distances, g.Distance(city, other))
			}
			others := slices.Concat(cities[:rank], cities[rank+1:])
			slices.SortStableFunc(others, func(a, b int32) int {
				return cmp.Compare(n.distances[near[a].rank], n.distances[near[b].rank])
			})
			n.nearest = slices.Clone(others[:min(len(others), listSize)])
		}
	}
	return near
}
