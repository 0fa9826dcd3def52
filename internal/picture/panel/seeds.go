package panel

import (
	"cmp"
	"slices"
	"sort"

	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/solver"
)

// Tours returns how many all of a configuration's seeds have built.
func (v Configuration) Tours() (sum int64) {
	for _, s := range v.Seeds {
		sum += s.Tours
	}
	return sum
}

// quartiles returns those of a measure among a configuration's seeds, over its effort. A single seed has only a median.
func (v Configuration) quartiles(measure func(*solver.Sample) float64) (lower, median, upper []picture.Point) {
	if len(v.Seeds) < 2 {
		median = v.series(measure)
		for i := range median {
			median[i].X = v.Effort(int(median[i].X))
		}
		return nil, median, nil
	}
	const most = 256 // Points on a curve.
	byIterations := func(a, b *solver.Snapshot) int { return cmp.Compare(a.Iteration, b.Iteration) }
	longest := slices.MaxFunc(v.Seeds, byIterations).History
	for i := range longest {
		if i%(1+len(longest)/most) != 0 && i != len(longest)-1 {
			continue
		}
		low, middle, high := stats.Quartiles(v.measuresAt(longest[i].Last, measure))
		if x := v.Effort(longest[i].Last); stats.Finite(high) { // There is no length until most seeds have a tour.
			lower = append(lower, picture.Point{X: x, Y: low})
			median = append(median, picture.Point{X: x, Y: middle})
			upper = append(upper, picture.Point{X: x, Y: high})
		}
	}
	return lower, median, upper
}

// measuresAt returns a measure of each seed at an iteration. One that has stopped keeps its last.
func (v Configuration) measuresAt(iteration int, measure func(*solver.Sample) float64) (values []float64) {
	for _, s := range v.Seeds {
		if history := s.History; len(history) > 0 {
			i := sort.Search(len(history)-1, func(i int) bool { return history[i].Last >= iteration })
			values = append(values, measure(&history[i]))
		}
	}
	return values
}
