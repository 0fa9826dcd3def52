package sparse

import (
	"slices"

	"github.com/antscope/antscope/solver/internal/spanning"
)

func (s *Graph) edges() []spanning.Edge { return edgesOf(s.N, s.Symmetric, s.Candidates) }

// edgesOf returns each edge of some candidate lists once.
func edgesOf(cities int32, symmetric bool, list func(city int32) []Candidate) []spanning.Edge {
	edges := make([]spanning.Edge, 0, 7*cities)
	for city := range cities {
		for _, e := range list(city) {
			if !symmetric || city < e.To || !slices.Contains(list(e.To), Candidate{city, e.Cost}) {
				edges = append(edges, spanning.Edge{A: city, B: e.To, Cost: e.Cost})
			}
		}
	}
	return edges
}

// withPenalties returns some edges with the penalty at each end added, in the memory of another slice.
func withPenalties(storage, edges []spanning.Edge, penalties []float64) []spanning.Edge {
	storage = append(storage[:0], edges...)
	for i, e := range edges {
		storage[i].Cost += penalties[e.A] + penalties[e.B]
	}
	return storage
}
