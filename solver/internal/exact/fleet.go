package exact

import (
	"context"
	"fmt"
	"math"
	"math/bits"
	"slices"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// The limits for a fleet. Time doubles with each city in a cluster, and trebles with each cluster.
const (
	maxClusters    = 16
	maxClusterSize = 18
)

func fleetLimit(f *instances.Fleet) error {
	largest := len(slices.MaxFunc(f.Clusters, func(a, b []int) int { return len(a) - len(b) }))
	switch {
	case !f.Declared && len(f.Clusters) > maxClusters:
		return fmt.Errorf("can share up to %d cities besides the depot among salesmen, and this instance has %d",
			maxClusters, len(f.Clusters))
	case len(f.Clusters) > maxClusters || largest > maxClusterSize:
		return fmt.Errorf("can handle up to %d clusters of %d cities, and this instance has %d of up to %d",
			maxClusters, maxClusterSize, len(f.Clusters), largest)
	}
	return nil
}

// shortestRoutes returns a fleet's best routes, joined. It finds, each from the one before:
//
//   - the best path between each entry and exit of each cluster,
//   - the best route through each set of clusters,
//   - the best partition of the clusters among the salesmen.
func shortestRoutes(ctx context.Context, g *graph.Graph) (tour []int32, err error) {
	r := &routes{graph: g}
	if err := r.findClusterPaths(ctx); err != nil {
		return nil, err
	}
	if err := r.findRoutes(ctx); err != nil {
		return nil, err
	}
	sets, err := partition(ctx, r.length, g.Fleet.Salesmen)
	for _, set := range sets {
		tour = append(tour, r.through(set, g.Fleet.Depot)...)
	}
	return tour, err
}

// routes holds the shortest route through each set of clusters.
type routes struct {
	graph        *graph.Graph
	clusterPaths [][]clusterPath // By exit: the best path through its cluster from each entry.
	cost         []float64       // By set, then by exit: the shortest path from the depot through the set.
	length       []float64       // By set: the same, with the return to the depot.
}

type clusterPath struct {
	entry  int // Its index in the cluster.
	path   []int32
	length float64
}

func (r *routes) findClusterPaths(ctx context.Context) error {
	r.clusterPaths = make([][]clusterPath, r.graph.N)
	for _, cities := range r.graph.Fleet.Clusters {
		if len(cities) == 1 {
			r.clusterPaths[cities[0]] = []clusterPath{{0, cities, 0}}
		}
		for i, entry := range cities {
			yield.Now()
			others := slices.Concat(cities[:i], cities[i+1:])
			p, err := newPaths(ctx, r.graph, entry, others)
			if err != nil {
				return err
			}
			for j, exit := range others {
				between := p.all() &^ (1 << j)
				_, length := p.bestLast(between, exit)
				path := append(p.through(between, exit), exit)
				r.clusterPaths[exit] = append(r.clusterPaths[exit], clusterPath{i, path, length})
			}
		}
	}
	return nil
}

// findRoutes computes R(S, x), the shortest path from the depot through the clusters S that ends at city x.
// If x is in cluster C, R(S, x) = min over e in C of (the shortest path through S − {C} to e) + (the path e to x in C).
func (r *routes) findRoutes(ctx context.Context) error {
	f := r.graph.Fleet
	r.length = make([]float64, 1<<len(f.Clusters))
	r.cost = make([]float64, r.graph.N<<len(f.Clusters))
	for set := uint(1); set < 1<<len(f.Clusters); set++ {
		if interrupt.Check(ctx) != nil {
			return ctx.Err()
		}
		for rest := set; rest != 0; rest &= rest - 1 {
			cluster := bits.TrailingZeros(rest)
			arrivals := r.arrivals(set&^(1<<cluster), cluster)
			for _, exit := range f.Clusters[cluster] {
				_, r.cost[int(set)*r.graph.N+int(exit)] = r.bestClusterPath(&arrivals, exit)
			}
		}
		_, r.length[set] = r.bestExit(set, f.Depot)
	}
	return nil
}

// arrivals returns the length of the best path through a set to each city of another cluster.
func (r *routes) arrivals(set uint, cluster int) (lengths [maxClusterSize]float64) {
	for i, entry := range r.graph.Fleet.Clusters[cluster] {
		_, lengths[i] = r.bestExit(set, entry)
	}
	return lengths
}

func (r *routes) bestClusterPath(arrivals *[maxClusterSize]float64, exit int32) (path []int32, length float64) {
	length = math.Inf(1)
	for _, c := range r.clusterPaths[exit] {
		if through := arrivals[c.entry] + c.length; through < length {
			path = c.path
			length = through
		}
	}
	return path, length
}

// bestExit returns the last city of the shortest path through a set and on to a city, and that path's length.
func (r *routes) bestExit(set uint, to int32) (last int32, length float64) {
	f := r.graph.Fleet
	if set == 0 {
		return f.Depot, r.graph.Distance(f.Depot, to)
	}
	length = math.Inf(1)
	costs := r.cost[int(set)*r.graph.N:]
	for rest := set; rest != 0; rest &= rest - 1 {
		for _, exit := range f.Clusters[bits.TrailingZeros(rest)] {
			if through := costs[exit] + r.graph.Distance(exit, to); through < length {
				last = exit
				length = through
			}
		}
	}
	return last, length
}

// through returns the depot and the cities of a set, in the best order for continuing to a city afterwards.
func (r *routes) through(set uint, to int32) []int32 {
	exit, _ := r.bestExit(set, to)
	if set == 0 {
		return []int32{exit}
	}
	cluster := int(r.graph.Fleet.ClusterOf[exit])
	set &^= 1 << cluster
	arrivals := r.arrivals(set, cluster)
	path, _ := r.bestClusterPath(&arrivals, exit)
	return append(r.through(set, path[0]), path...)
}
