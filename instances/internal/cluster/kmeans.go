package cluster

import (
	"math"
	"slices"

	"github.com/antscope/antscope/instances/internal/kdtree"
	"github.com/antscope/antscope/internal/base/yield"
)

// KMeans is Lloyd's algorithm: each point joins the nearest centre, and each centre
// moves to the mean of its points, until nothing changes.
func KMeans(points []kdtree.Point, k int) []int {
	centres := make([]kdtree.Point, k)
	squared := func(i, j int) float64 { return kdtree.Euclidean.Rank(&points[i], &points[j]) }
	for group, i := range seeds(len(points), k, squared) {
		centres[group] = points[i]
	}
	const searchCost = 20 // In distances, about.
	groups := slices.Repeat([]int{-1}, len(points))
	found := make([]int32, 1)
	var work yield.Counter
	for range min(maxRounds, 1+effort/searchCost/len(points)) {
		tree := kdtree.New(centres, kdtree.Euclidean)
		changed := false
		for i, p := range points {
			work.Add(searchCost)
			tree.Nearest(found, p, func(int32) bool { return true })
			changed = changed || groups[i] != int(found[0])
			groups[i] = int(found[0])
		}
		if !changed {
			break
		}
		moveToMeans(centres, points, groups)
	}
	return fillAndRenumber(groups, k)
}

func moveToMeans(centres, points []kdtree.Point, groups []int) {
	sums := make([]kdtree.Point, len(centres))
	sizes := make([]float64, len(centres))
	for i, group := range groups {
		sizes[group]++
		for axis, v := range points[i] {
			sums[group][axis] += v
		}
	}
	for group, size := range sizes {
		if sum := sums[group]; size > 0 {
			centres[group] = kdtree.Point{sum[0] / size, sum[1] / size, sum[2] / size}
		}
	}
}

// KMedoids is [KMeans] for items that have only distances: a group's centre is
// the member whose distances to the others have the least sum.
func KMedoids(n, k int, distance func(i, j int) float64) []int {
	centres := seeds(n, k, func(i, j int) float64 {
		d := distance(i, j)
		return float64(d * d)
	})
	groups := make([]int, n)
	for range min(maxRounds, 1+effort/n/(k+n/k)) {
		members := make([][]int, k)
		for i := range groups {
			yield.Now()
			groups[i] = least(k, func(group int) float64 { return distance(centres[group], i) })
			members[groups[i]] = append(members[groups[i]], i)
		}
		before := slices.Clone(centres)
		for group, items := range members {
			if items == nil {
				continue
			}
			centres[group] = medoid(items, distance)
		}
		if slices.Equal(before, centres) {
			break
		}
	}
	return fillAndRenumber(groups, k)
}

// medoid returns the item whose distances to the others have the least sum.
func medoid(items []int, distance func(i, j int) float64) int {
	sumFrom := func(i int) (sum float64) {
		yield.Now()
		for _, other := range items {
			sum += distance(items[i], other)
		}
		return sum
	}
	return items[least(len(items), sumFrom)]
}

// least returns the first number below n that has the least cost.
func least(n int, cost func(int) float64) (best int) {
	lowest := math.Inf(1)
	for i := range n {
		if c := cost(i); c < lowest {
			best = i
			lowest = c
		}
	}
	return best
}
