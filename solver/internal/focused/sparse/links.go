package sparse

import (
	"slices"

	"github.com/antscope/antscope/solver/internal/spanning"
)

func (s *Graph) links() []spanning.Link { return linksOf(s.N, s.Symmetric, s.Candidates) }

// linksOf returns each edge of some candidate lists once.
func linksOf(cities int32, symmetric bool, list func(city int32) []Edge) []spanning.Link {
	links := make([]spanning.Link, 0, 7*cities)
	for city := range cities {
		for _, e := range list(city) {
			if !symmetric || city < e.To || !slices.Contains(list(e.To), Edge{city, e.Cost}) {
				links = append(links, spanning.Link{A: city, B: e.To, Cost: e.Cost})
			}
		}
	}
	return links
}

// withTolls returns some links with the toll at each end added, in the storage of others.
func withTolls(storage, links []spanning.Link, tolls []float64) []spanning.Link {
	storage = append(storage[:0], links...)
	for i, l := range links {
		storage[i].Cost += tolls[l.A] + tolls[l.B]
	}
	return storage
}
