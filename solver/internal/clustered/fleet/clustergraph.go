package fleet

import (
	"math"

	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/clustered/clusterpath"
	"github.com/antscope/antscope/solver/internal/graph"
)

// candidates is how many near clusters an ant chooses among.
const candidates = 12

// A clusterGraph says which clusters are near which. It never changes.
// The depot counts as the last cluster, but is on no list.
type clusterGraph struct {
	graph  *graph.Graph
	depot  int32
	centre []int32   // The city that represents each cluster.
	near   [][]int32 // The clusters whose centres are nearest, nearest first.
	inside clusterpath.Neighbours
}

func newClusterGraph(g *graph.Graph) *clusterGraph {
	f := g.Fleet
	cg := &clusterGraph{graph: g, depot: int32(len(f.Clusters)), inside: clusterpath.NewNeighbours(g)}
	for _, cities := range f.Clusters {
		cg.centre = append(cg.centre, centreOf(g, cities))
	}
	cg.centre = append(cg.centre, f.Depot)
	isCentre := func(city int32) bool { return city != f.Depot && cg.centre[f.ClusterOf[city]] == city }
	for _, centre := range cg.centre {
		yield.Now()
		near := g.Instance.Nearest(make([]int32, candidates), int(centre), isCentre)
		for i, city := range near {
			near[i] = f.ClusterOf[city]
		}
		cg.near = append(cg.near, near)
	}
	return cg
}

// centreOf returns the city with the least sum of distances to a sample of the others.
func centreOf(g *graph.Graph, cities []int32) (centre int32) {
	least := math.Inf(1)
	for _, city := range cities {
		sum := 0.0
		for i := 0; i < len(cities); i += len(cities)/32 + 1 {
			sum += g.Distance(city, cities[i])
		}
		if sum < least {
			centre = city
			least = sum
		}
	}
	return centre
}

func (cg *clusterGraph) distance(from, to int32) float64 {
	return cg.graph.Distance(cg.centre[from], cg.centre[to])
}

// nearestUnvisited returns the unvisited cluster that has the city nearest to a cluster's centre.
func (cg *clusterGraph) nearestUnvisited(from int32, visited []bool, cursors *graph.SiteCursors) int32 {
	f := cg.graph.Fleet
	centre := cg.centre[from]
	isVisited := func(city int32) bool { return city == f.Depot || visited[f.ClusterOf[city]] }
	nearest := cg.graph.RemainingAtSite(centre, cursors, isVisited)
	if len(nearest) == 0 {
		nearest = cg.graph.Instance.Nearest(make([]int32, 1), int(centre), func(city int32) bool { return !isVisited(city) })
	}
	return f.ClusterOf[nearest[0]]
}
