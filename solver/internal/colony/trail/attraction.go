package trail

import (
	"sync/atomic"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/shared"
)

const (
	// minAttraction is the least attraction that is stored, so that 0 can mean "visited".
	minAttraction = 1e-300
	// minAccurate is the least attraction that is safe from underflow.
	// Where all of an ant's options have less, they are computed again in logarithms.
	minAccurate = 1e-200
	// roundingMargin is a relative error far above that of any sum of attractions.
	roundingMargin = 1e-9
)

// attraction returns τ^α·η^β, given τ^α.
func (e *edge) attraction(tauAlpha float64) float64 {
	return float64(tauAlpha*e.etaBeta) + minAttraction
}

// logAttraction returns α·ln τ + β·ln η, the logarithm of the attraction.
func (s *Store) logAttraction(m Move) float64 {
	return float64(s.Alpha*repro.Log(s.Tau(m))) + float64(s.Beta*repro.Log(s.etaOf(m)))
}

// tauAlpha returns τ^α.
func (s *Store) tauAlpha(tau float64) float64 {
	if s.Alpha == 1 {
		return tau
	}
	return repro.Pow(tau, s.Alpha)
}

// etaBeta returns η^β.
func (s *Store) etaBeta(from, to int32, eta float64) float64 {
	if s.Beta == 0 {
		// Such ants must ignore distance. But the lists are sorted by distance, and the first of equals wins.
		// So a tiny random number breaks the ties.
		random := repro.NewStream(0, int(from), int(to))
		return 1 + float64(1e-12*random.Float())
	}
	return repro.Pow(eta, s.Beta)
}

// eta returns the heuristic value η = 1/d, plus any increase.
//
// It measures d in units of the city's shortest positive distance, so that no power of η overflows.
// All of an ant's options leave one city, so the unit changes no choice. A distance of 0 counts as 0.1 units.
func (s *Store) eta(from int32, length, increase float64) float64 {
	unit := s.distanceUnit[from]
	eta := unit/length + float64(unit*increase)
	return min(max(eta, minAttraction), 10)
}

func (s *Store) etaOf(m Move) float64 {
	return s.eta(m.From, s.Length(m), s.etaIncrease[[2]int32{m.From, m.To}])
}

// Eta returns the heuristic value η of a move, in the instance's own units.
func (s *Store) Eta(m Move) float64 { return s.etaOf(m) / s.distanceUnit[m.From] }

// RaiseEta applies η ← η + increase to an edge, unless its η has been raised before.
func (s *Store) RaiseEta(m Move, increase float64) {
	key := [2]int32{m.From, m.To}
	if _, done := s.etaIncrease[key]; done || m.From == m.To {
		return
	}
	if s.etaIncrease == nil {
		s.etaIncrease = map[[2]int32]float64{}
	}
	s.raised = append(s.raised, key)
	s.etaIncrease[key] = increase
	if s.graph.Symmetric {
		s.etaIncrease[[2]int32{m.To, m.From}] = increase
	}
	s.recomputeEta(m.From, m.To)
}

// recomputeEta stores an edge, and computes its η and its attraction again.
func (s *Store) recomputeEta(from, to int32) {
	forward := s.markModified(s.MoveBetween(from, to))
	for _, id := range []edgeID{forward, s.edges[forward].reverse} {
		e := &s.edges[id]
		m := Move{e.from, s.to[id], id}
		e.etaBeta = s.etaBeta(m.From, m.To, s.etaOf(m))
		s.write(id, e.tau, s.tauAlpha(e.tau))
		s.raiseBounds(id)
	}
}

// distanceUnits returns each city's shortest positive distance.
func distanceUnits(g *graph.Graph) []float64 {
	units := make([]float64, g.N)
	bySite := map[int32]float64{}
	for city := range int32(g.N) {
		site, atSite := g.Site(city)
		if !atSite || g.N <= graph.MaxForFullTables {
			units[city] = shortestPositiveDistance(g, city)
			continue
		}
		if bySite[site] == 0 {
			bySite[site] = shortestPositiveDistance(g, city)
		}
		units[city] = bySite[site]
	}
	return units
}

func shortestPositiveDistance(g *graph.Graph, city int32) float64 {
	_, distances := g.Near(city, g.N)
	for _, d := range distances {
		if d > 0 {
			return d
		}
	}
	// All its listed neighbours are at distance 0. A sample of the other cities gives a good enough unit.
	yield.Now()
	shortest := 0.0
	for other := range int32(min(g.N, graph.MaxForFullTables)) {
		if d := g.Distance(city, other); d > 0 && (shortest == 0 || d < shortest) {
			shortest = d
		}
	}
	if shortest == 0 {
		return 1
	}
	return shortest
}

// unstoredEtaBeta returns η^β for an edge that is not stored.
func (s *Store) unstoredEtaBeta(from, to int32) float64 {
	return s.etaBeta(from, to, s.eta(from, s.graph.Distance(from, to), 0))
}

// etaBetaRows has unstoredEtaBeta from each city to all others. A row is computed when it is first needed.
type etaBetaRows []atomic.Pointer[[]float64]

type rowsKey struct {
	graph *graph.Graph
	beta  float64
}

var rowsInUse shared.Cache[rowsKey, etaBetaRows]

// sharedEtaBetaRows returns the same rows for all stores that have one graph and one β.
func sharedEtaBetaRows(g *graph.Graph, beta float64) *etaBetaRows {
	rows, _ := rowsInUse.Get(rowsKey{g.Original(), beta}, func() (*etaBetaRows, error) { // It cannot fail.
		return new(make(etaBetaRows, min(g.N, graph.MaxForFullTables))), nil
	})
	return rows
}

// etaBetaRow returns one city's row. It is only for graphs of up to [graph.MaxForFullTables] cities.
func (s *Store) etaBetaRow(from int32) []float64 {
	cached := &(*s.etaBetaRows)[from]
	if row := cached.Load(); row != nil {
		return *row
	}
	yield.Now()
	row := make([]float64, s.graph.N)
	for to := range int32(len(row)) {
		row[to] = s.unstoredEtaBeta(from, to)
	}
	cached.Store(&row)
	return row
}
