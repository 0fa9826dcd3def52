package graph

import (
	"slices"

	"github.com/antscope/antscope/instances"
)

// Fleet is the salesmen and clusters of a graph. Its tours are their routes joined, each beginning with the depot.
type Fleet struct {
	Depot    int32
	Salesmen int
	Clusters [][]int32
	// ClusterOf gives each city's cluster. The depot's is len(Clusters).
	ClusterOf []int32
}

func newFleet(in *instances.Instance) *Fleet {
	given := in.Fleet()
	if given == nil {
		return nil
	}
	f := &Fleet{int32(given.Depot), given.Salesmen, make([][]int32, len(given.Clusters)), make([]int32, in.Len())}
	for cluster, cities := range given.Clusters {
		for _, city := range cities {
			f.Clusters[cluster] = append(f.Clusters[cluster], int32(city))
			f.ClusterOf[city] = int32(cluster)
		}
	}
	f.ClusterOf[f.Depot] = int32(len(f.Clusters))
	return f
}

// Routes splits a fleet's tour at the depot. The routes share the tour's memory.
func Routes[City int | int32](tour []City) (routes [][]City) {
	for len(tour) > 0 {
		end := 1 + slices.Index(tour[1:], tour[0])
		if end == 0 {
			end = len(tour)
		}
		routes = append(routes, tour[:end:end])
		tour = tour[end:]
	}
	return routes
}

// employAll gives each idle salesman the last cluster of one who has several.
func (f *Fleet) employAll(tour []int32) []int32 {
	routes := Routes(tour)
	for idle := range routes {
		if len(routes[idle]) > 1 {
			continue
		}
		busy := slices.IndexFunc(routes, func(r []int32) bool { return len(r) > 1 && f.ClusterOf[r[1]] != f.ClusterOf[r[len(r)-1]] })
		route := routes[busy]
		cut := len(route) - len(f.Clusters[f.ClusterOf[route[len(route)-1]]])
		routes[idle] = append(routes[idle], route[cut:]...)
		routes[busy] = route[:cut]
	}
	return slices.Concat(routes...)
}

// admits reports whether putting a city between two others keeps every cluster in one stretch.
func (f *Fleet) admits(before, city, after int32) bool {
	own := f.ClusterOf[city]
	if len(f.Clusters[own]) > 1 {
		return f.ClusterOf[before] == own || f.ClusterOf[after] == own
	}
	return f.ClusterOf[before] != f.ClusterOf[after] || before == f.Depot
}
