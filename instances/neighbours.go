package instances

import (
	"cmp"
	"slices"

	"github.com/antscope/antscope/instances/internal/kdtree"
)

// Nearest fills result with the other cities nearest to from, nearest first, and
// returns the part that it filled. If keep is not nil, only cities that it accepts count.
func (in *Instance) Nearest(result []int32, from int, keep func(city int32) bool) []int32 {
	wanted := func(city int32) bool { return int(city) != from && (keep == nil || keep(city)) }
	if in.space == nil || len(result) > kdtree.MaxResults {
		return in.nearestBySorting(result, from, wanted)
	}
	return result[:in.tree().Nearest(result, in.space[from], wanted)]
}

// ByRegion returns the cities with near ones together, or nil for a matrix.
// Searches for their neighbours in that order find most of what they need in the processor's cache.
func (in *Instance) ByRegion() []int32 {
	if in.space == nil {
		return nil
	}
	return in.tree().Order()
}

func (in *Instance) tree() *kdtree.Tree {
	in.indexOnce.Do(func() { in.index = kdtree.New(in.space, in.metric.norm) })
	return in.index
}

func (in *Instance) nearestBySorting(result []int32, from int, wanted func(int32) bool) []int32 {
	type neighbour struct {
		city     int32
		distance float64
	}
	all := make([]neighbour, 0, in.size)
	for city := range int32(in.size) {
		if wanted(city) {
			all = append(all, neighbour{city, in.Distance(from, int(city))})
		}
	}
	// Among equals, cities that follow from in the file come first. Taking the lowest
	// numbers would leave most cities of a matrix full of ties on nobody's list.
	after := func(n neighbour) int { return (int(n.city) - from + in.size) % in.size }
	slices.SortFunc(all, func(a, b neighbour) int {
		if a.distance != b.distance {
			return cmp.Compare(a.distance, b.distance)
		}
		return after(a) - after(b)
	})
	result = result[:min(len(result), len(all))]
	for i := range result {
		result[i] = all[i].city
	}
	return result
}
