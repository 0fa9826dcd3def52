// Package trail stores a colony's pheromone, and answers the questions that its rules ask.
//
// Nothing here is a rule of an algorithm: those are in package colony. This package only makes them fast,
// and always gives the result of the plain formula. One can think of a [Store] as the n×n matrix τ of the papers.
//
//   - store.go and edges.go keep τ in memory that grows with n·k, for candidate lists of length k.
//   - attraction.go keeps τ^α·η^β beside τ. Here α is the trail weight, and β the distance weight.
//   - candidates.go and beyond.go find or draw an ant's next city.
//   - toptwo.go and topfour.go find that city for most moves without reading a whole candidate list.
//   - updates.go changes τ.
package trail

import (
	"context"
	"maps"
	"slices"

	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// Settings are what an ant's choice depends on, besides the pheromone.
type Settings struct {
	K     int     // The length of a candidate list.
	Alpha float64 // The exponent of τ.
	Beta  float64 // The exponent of η.
}

// Store holds the pheromone of every edge.
//
// It stores the edges of the candidate lists, and any other edge whose τ has been modified: an extra edge.
// All remaining edges share one value, the background τ.
// On a symmetric instance a modified edge is stored in both directions.
type Store struct {
	Settings
	graph *graph.Graph

	// These three are indexed by edgeID. A choice reads only the first two, so they are kept compact.
	to         []int32
	attraction []float64
	edges      []edge

	extra          [][]extraEdge // For each city, oldest first.
	modified       []edgeID      // Each modified edge, in one direction.
	modifiedDegree []int32       // How many modified edges leave each city.

	backgroundTau      float64
	backgroundTauAlpha float64

	distanceUnit []float64 // For each city; see [Store.eta].
	etaBetaRows  *etaBetaRows
	etaIncrease  map[[2]int32]float64 // See [Store.RaiseEta].
	raised       [][2]int32           // The edges in etaIncrease, in one direction and oldest first.

	topTwo      []topTwo // For each city.
	topTwoStale bool     // Whether all edges have changed since those were chosen, so that their bounds may be wrong.
	topFour     []topFour

	sizeAfterRebuild int        // How many edges were stored then.
	pinned           bool       // Whether the edges must keep their ids.
	tauRanges        []tauRange // The working memory of Branching.
	deposits         []deposit  // Since the iteration began.
	recorder         *recorder  // Nil unless a move is being explained.
}

// New returns a store whose pheromone is undefined until [Store.Fill] is called. It fails only if ctx ends.
func New(ctx context.Context, g *graph.Graph, settings Settings) (*Store, error) {
	return newWithCapacity(ctx, g, settings, 2*g.N)
}

func newWithCapacity(ctx context.Context, g *graph.Graph, settings Settings, extraEdges int) (*Store, error) {
	size := g.N * settings.K
	s := &Store{
		Settings:     settings,
		graph:        g,
		to:           make([]int32, size, size+extraEdges),
		attraction:   make([]float64, size, size+extraEdges),
		edges:        make([]edge, size, size+extraEdges),
		extra:        make([][]extraEdge, g.N),
		distanceUnit: distanceUnits(g),
		etaBetaRows:  sharedEtaBetaRows(g, settings.Beta),
		topTwo:       make([]topTwo, g.N),
	}
	for city := range int32(g.N) {
		if err := interrupt.Check(ctx); err != nil {
			return nil, err
		}
		g.Neighbours(s.Candidates(city), city)
		for slot, to := range s.Candidates(city) {
			s.edges[s.candidateID(city, slot)] = s.newEdge(city, to)
		}
		s.topTwo[city] = emptyTopTwo(city)
	}
	return s, nil
}

// Fill gives every edge the same pheromone.
func (s *Store) Fill(tau float64) {
	size := s.graph.N * s.K
	s.to = s.to[:size]
	s.attraction = s.attraction[:size]
	s.edges = s.edges[:size]
	clear(s.extra)
	s.modified = s.modified[:0]
	s.modifiedDegree = make([]int32, s.graph.N)
	s.deposits = nil
	s.topTwoStale = true

	s.backgroundTau = tau
	s.backgroundTauAlpha = s.tauAlpha(tau)
	for id := range s.edges {
		if id%4096 == 0 {
			yield.Now()
		}
		s.edges[id].reverse = none
		s.write(edgeID(id), tau, s.backgroundTauAlpha)
	}
	for _, e := range s.raised {
		s.recomputeEta(e[0], e[1])
	}
	s.sizeAfterRebuild = len(s.edges)
}

// BeginIteration returns a store with the same pheromone and the given settings. Mostly that is s itself.
// It fails only if ctx ends.
func (s *Store) BeginIteration(ctx context.Context, settings Settings) (*Store, error) {
	hasGrown := !s.pinned && len(s.edges) > s.sizeAfterRebuild+s.sizeAfterRebuild/2
	if settings != s.Settings || hasGrown {
		return s.rebuild(ctx, settings)
	}
	s.deposits = s.deposits[:0]
	return s, nil
}

// rebuild copies the pheromone to a new store. That drops the extra edges that have returned to the background τ.
func (s *Store) rebuild(ctx context.Context, settings Settings) (*Store, error) {
	extraEdges := len(s.edges) - s.graph.N*s.K
	rebuilt, err := newWithCapacity(ctx, s.graph, settings, 2*max(extraEdges, s.graph.N))
	if err != nil {
		return nil, err
	}
	rebuilt.raised = s.raised
	rebuilt.etaIncrease = s.etaIncrease
	rebuilt.Fill(s.backgroundTau)
	for from := range int32(s.graph.N) {
		if err := interrupt.Check(ctx); err != nil {
			return nil, err
		}
		for id := range s.edgesFrom(from) {
			if tau := s.edges[id].tau; tau != s.backgroundTau {
				rebuilt.set(rebuilt.MoveBetween(from, s.to[id]), tau)
			}
		}
	}
	rebuilt.sizeAfterRebuild = len(rebuilt.edges)
	return rebuilt, nil
}

// Clone returns an independent copy.
func (s *Store) Clone() *Store {
	c := *s
	c.to = slices.Clone(s.to)
	c.attraction = slices.Clone(s.attraction)
	c.edges = slices.Clone(s.edges)
	c.extra = slices.Clone(s.extra)
	for city, list := range c.extra {
		c.extra[city] = slices.Clip(list) // A list only grows, so the two stores can share its present entries.
	}
	c.modified = slices.Clone(s.modified)
	c.modifiedDegree = slices.Clone(s.modifiedDegree)
	c.etaIncrease = maps.Clone(s.etaIncrease)
	c.raised = slices.Clone(s.raised)
	c.topTwo = slices.Clone(s.topTwo)
	c.topFour = nil
	c.tauRanges = nil
	c.deposits = s.cloneDeposits()
	return &c
}
