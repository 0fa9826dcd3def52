package instances

import (
	"math"
	"slices"
	"strconv"

	"github.com/antscope/antscope/instances/internal/cluster"
	"github.com/antscope/antscope/internal/base/format"
)

// The values of [Options.ClusterBy].
const (
	byKMeans = "kmeans"
	byOrder  = "order"
	byRandom = "random"
)

// makeClusters shares the cities other than the depot among k clusters, and returns the name of each city's.
func (in *Instance) makeClusters(k int, method string, depot int) ([]string, error) {
	n := in.size - 1
	if k > n {
		return nil, optionErrorf("--clusters %d is too many for %s besides the depot; ask for fewer",
			k, format.Count(n, "city", "cities"))
	}
	var groups []int
	switch {
	case method == byOrder:
		groups = cluster.InOrder(n, k)
	case method == byRandom:
		groups = cluster.AtRandom(n, k)
	case in.matrix == nil:
		groups = cluster.KMeans(slices.Delete(slices.Clone(in.space), depot, depot+1), k)
	default:
		in.note("a matrix has no coordinates to average, so each cluster is centred on one of its cities (k-medoids)")
		city := func(i int) int {
			if i >= depot {
				return i + 1
			}
			return i
		}
		far := 2 * in.RoadLimit()
		groups = cluster.KMedoids(n, k, func(i, j int) float64 { return min(in.bothWays(city(i), city(j)), far) })
	}
	names := make([]string, n, in.size)
	for i, group := range groups {
		names[i] = strconv.Itoa(group + 1)
	}
	return slices.Insert(names, depot, ""), nil
}

// bothWays returns the mean of the roads between two cities, of which one or both may be missing.
func (in *Instance) bothWays(i, j int) float64 {
	there := in.Distance(i, j)
	back := in.Distance(j, i)
	if math.IsInf(there+back, 1) {
		return min(there, back)
	}
	return (there + back) / 2
}
