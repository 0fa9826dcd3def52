package colony

import (
	"cmp"
	"slices"

	"github.com/antscope/antscope/solver/internal/core"
)

// A laying is a tour that has laid pheromone, and how much on each edge. The tour may be an ant's own, so it lasts until the next iteration.
type laying struct {
	tour   []int32
	amount float64
}

func (t *trails) noteLaid(tour []int32, amount float64) {
	if amount > 0 {
		t.laid = append(t.laid, laying{tour, amount})
	}
}

// heaviestLaid returns the layings that can be shown, the heaviest first.
func (t *trails) heaviestLaid() []laying {
	laid := slices.SortedStableFunc(slices.Values(t.laid), func(a, b laying) int { return cmp.Compare(b.amount, a.amount) })
	return laid[:min(len(laid), 1+core.MaxShownCities/t.graph.N)]
}

// cloneLaid returns those with tours of their own.
func (t *trails) cloneLaid() []laying {
	laid := t.heaviestLaid()
	for i := range laid {
		laid[i].tour = slices.Clone(laid[i].tour)
	}
	return laid
}

// laidTours returns [core.Pheromone.Laid].
func (t *trails) laidTours() (tours [][]int) {
	for _, l := range t.heaviestLaid() {
		answer := t.graph.Answer(l.tour)
		if answer == nil {
			continue
		}
		tour := make([]int, len(answer))
		for i, city := range answer {
			tour[i] = int(city)
		}
		tours = append(tours, tour)
	}
	return tours
}
