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
	f := &Fleet{
		Depot:     int32(given.Depot),
		Salesmen:  given.Salesmen,
		Clusters:  make([][]int32, len(given.Clusters)),
		ClusterOf: make([]int32, in.Len()),
	}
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

// fillEmptyRoutes gives each salesman who has no cluster the last cluster of one who has several.
func (f *Fleet) fillEmptyRoutes(tour []int32) []int32 {
	routes := Routes(tour)
	for empty := range routes {
		if len(routes[empty]) > 1 {
			continue
		}
		donor := slices.IndexFunc(routes, f.hasSeveralClusters)
		route := routes[donor]
		lastCluster := f.ClusterOf[route[len(route)-1]]
		cut := len(route) - len(f.Clusters[lastCluster])
		routes[empty] = append(routes[empty], route[cut:]...)
		routes[donor] = route[:cut]
	}
	return slices.Concat(routes...)
}

func (f *Fleet) hasSeveralClusters(route []int32) bool {
	return len(route) > 1 && f.ClusterOf[route[1]] != f.ClusterOf[route[len(route)-1]]
}

// keepsClustersWhole reports whether putting a city between two others keeps each cluster's cities together.
func (f *Fleet) keepsClustersWhole(before, city, after int32) bool {
	own := f.ClusterOf[city]
	if len(f.Clusters[own]) > 1 {
		return f.ClusterOf[before] == own || f.ClusterOf[after] == own
	}
	return f.ClusterOf[before] != f.ClusterOf[after] || before == f.Depot
}
