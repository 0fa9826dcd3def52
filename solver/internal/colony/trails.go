package colony

import (
	"maps"
	"slices"
	"sync/atomic"

	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/graph"
)

// An edgeID indexes the edges that the trails store. City i's candidates are
// i·k to i·k + k − 1, nearest first. Side edges come after all the candidates.
type edgeID int32

const none edgeID = -1

// tuning is what a choice depends on, besides the pheromone.
type tuning struct {
	k                           int
	trailWeight, distanceWeight float64
}

// trails holds the pheromone of every edge in memory that grows with n·k, not n².
//
// It stores each city's candidates, and a side edge for any other edge that was
// given a level of its own. All remaining edges share one background level. On
// a symmetric instance an edge with a level of its own is stored in both directions.
type trails struct {
	tuning
	graph *graph.Graph

	// What a choice reads is kept apart from the rest, so that a list spans few cache lines.
	to     []int32
	pull   []float64 // Attraction.
	edges  []edge
	side   [][]link // Each city's side edges, oldest first.
	marked []edgeID // The edges that have been given a level of their own, each in one direction.
	degree []int32  // How many of those leave each city.

	favourites []favourites
	dismissed  bool // Whether all trails have changed since those were chosen, so that their bounds do not hold.

	shortlists []shortlist // Working memory, for one iteration.

	background     float64
	backgroundPull float64 // background^(trail weight).

	unit []float64                   // Each city's shortest positive distance; see visibility.
	rows []atomic.Pointer[[]float64] // See closenessRow.

	raised []raisedEdge         // In the order in which they were raised.
	boosts map[[2]int32]float64 // The same, to look up.
	tidy   int                  // How many edges were stored after the last rebuild.

	laid     []laying  // Since the iteration began.
	listener *listener // See Explain; mostly nil.
}

type edge struct {
	tau       float64
	closeness float64 // η^(distance weight).
	length    float64
	twin      edgeID // The other direction, or on an asymmetric instance itself. It is none until the edge is marked.
	from      int32
}

// A link leads to a side edge.
type link struct {
	to   int32
	edge edgeID
}

// newTrails returns trails that have no pheromone until fill is called, with room for so many side edges.
func newTrails(g *graph.Graph, tuning tuning, beside int) *trails {
	stored := g.N * tuning.k
	room := stored + beside
	t := &trails{
		tuning: tuning, graph: g,
		to: make([]int32, stored, room), pull: make([]float64, stored, room), edges: make([]edge, stored, room),
		side: make([][]link, g.N), unit: make([]float64, g.N), rows: make([]atomic.Pointer[[]float64], min(g.N, graph.Small)),
		favourites: make([]favourites, g.N),
	}
	for city := range int32(g.N) {
		yield.Now()
		t.unit[city] = shortestPositive(g, city)
		g.Neighbours(t.candidates(city), city)
		t.favourites[city] = noFavourites(city)
	}
	for id, to := range t.to {
		from := int32(id / t.k)
		if id%1024 == 0 {
			yield.Now()
		}
		t.edges[id] = t.newEdge(from, to)
	}
	return t
}

func (t *trails) candidates(city int32) []int32 { return t.to[int(city)*t.k:][:t.k] }

func (t *trails) newEdge(from, to int32) edge {
	length := t.graph.Distance(from, to)
	return edge{
		tau:       t.background,
		closeness: t.closeness(from, to, t.visibility(from, length, 0)),
		length:    length,
		twin:      none,
		from:      from,
	}
}

// fill gives every edge the same pheromone.
func (t *trails) fill(tau float64) {
	stored := t.graph.N * t.k
	t.to = t.to[:stored]
	t.pull = t.pull[:stored]
	t.edges = t.edges[:stored]
	for city := range t.side {
		t.side[city] = nil
	}
	t.laid = nil
	t.marked = t.marked[:0]
	t.degree = make([]int32, t.graph.N)
	t.background, t.backgroundPull = tau, t.strength(tau)
	t.dismissed = true
	for id := range t.edges {
		if id%4096 == 0 {
			yield.Now()
		}
		t.edges[id].twin = none
		t.write(edgeID(id), tau, t.backgroundPull)
	}
	for _, r := range t.raised {
		t.refresh(r.from, r.to)
	}
	t.tidy = len(t.edges)
}

// cluttered reports whether so many side edges have been added that it is time
// to rebuild, which drops those that have faded into the background.
func (t *trails) cluttered() bool { return len(t.edges) > t.tidy+t.tidy/2 }

// retuned returns trails with the same pheromone and another tuning.
func (t *trails) retuned(tuning tuning) *trails {
	beside := len(t.edges) - t.graph.N*t.k
	fresh := newTrails(t.graph, tuning, max(2*beside, 2*t.graph.N))
	fresh.raised = t.raised
	fresh.boosts = t.boosts
	if tuning.distanceWeight == t.distanceWeight {
		fresh.rows = t.rows
	}
	fresh.fill(t.background)
	for from := range int32(t.graph.N) {
		for id := range t.edgesFrom(from) {
			if tau := t.edges[id].tau; tau != t.background {
				fresh.set(fresh.moveBetween(from, t.to[id]), tau)
			}
		}
	}
	fresh.tidy = len(fresh.edges)
	return fresh
}

func (t *trails) clone() *trails {
	c := *t
	c.to = slices.Clone(t.to)
	c.pull = slices.Clone(t.pull)
	c.edges = slices.Clone(t.edges)
	c.side = slices.Clone(t.side)
	for city, links := range c.side {
		c.side[city] = slices.Clip(links) // Links are only ever added, so the two can share those that they have.
	}
	c.marked = slices.Clone(t.marked)
	c.degree = slices.Clone(t.degree)
	c.shortlists = nil
	c.laid = t.cloneLaid()
	c.favourites = slices.Clone(t.favourites)
	c.raised = slices.Clone(t.raised)
	c.boosts = maps.Clone(t.boosts)
	return &c
}
