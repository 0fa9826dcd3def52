package kdtree

import (
	"slices"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
)

func TestNearestAgreesWithSorting(t *testing.T) {
	random := repro.NewStream(1)
	draw := func() Point { // On a coarse grid, so that there are ties.
		return Point{float64(random.Below(20)), float64(random.Below(20)), float64(random.Below(3))}
	}
	isEven := func(id int32) bool { return id%2 == 0 }
	for range 100 {
		points := make([]Point, 1+random.Below(200))
		for i := range points {
			points[i] = draw()
		}
		norm := Norm(random.Below(3))
		from := draw()
		var want, got []float64
		for id := 0; id < len(points); id += 2 {
			want = append(want, norm.Rank(&from, &points[id]))
		}
		slices.Sort(want)
		result := make([]int32, 1+random.Below(MaxResults))
		for _, id := range result[:New(points, norm).Nearest(result, from, isEven)] {
			got = append(got, norm.Rank(&from, &points[id]))
		}
		if !slices.Equal(got, want[:min(len(want), len(result))]) {
			t.Fatalf("%v, want the first %d of %v", got, len(result), want)
		}
	}
}
