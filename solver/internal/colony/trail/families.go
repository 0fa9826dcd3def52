package trail

import "github.com/antscope/antscope/internal/base/repro"

// A Family is a set of edges, as in figures 4 and 5 of Dorigo and Gambardella (1997).
type Family int

// The families. An edge belongs to the last that applies.
const (
	OtherCandidates Family = iota
	InRecentTour
	InBestTour
)

// Families measures the attraction of each family while the pheromone changes.
type Families struct {
	store   *Store
	members [InBestTour + 1][]edgeID
	scale   []float64 // For each edge. It converts from the unit of the edge's city to one unit for all.
}

// Families sorts the edges into families. Attraction will be relative to an edge of a mean length that has τ0.
// Afterwards the store must keep its settings.
func (s *Store) Families(best []int32, recent [][]int32, meanLength, tau0 float64) *Families {
	s.pinned = true
	familyOf := map[edgeID]Family{}
	assign := func(tour []int32, family Family) {
		for m := range s.MovesOf(tour) {
			if m.From != m.To {
				id := s.markModified(m)
				familyOf[id] = family
				familyOf[s.edges[id].reverse] = family
			}
		}
	}
	for _, tour := range recent {
		assign(tour, InRecentTour)
	}
	assign(best, InBestTour)

	f := &Families{store: s, scale: make([]float64, len(s.edges))}
	for from := range int32(s.graph.N) {
		scale := repro.Pow(meanLength/s.distanceUnit[from], s.Beta) / s.tauAlpha(tau0)
		for id := range s.edgesFrom(from) {
			if family := familyOf[id]; family != OtherCandidates || s.isCandidate(id) {
				f.members[family] = append(f.members[family], id)
				f.scale[id] = scale
			}
		}
	}
	return f
}

// MeanAttraction returns the mean over a family's edges, or NaN if it has none.
func (f *Families) MeanAttraction(family Family) float64 {
	total := 0.0
	for _, id := range f.members[family] {
		total += float64(f.store.attraction[id] * f.scale[id])
	}
	return total / float64(len(f.members[family]))
}
