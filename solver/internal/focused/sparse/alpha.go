package sparse

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/antscope/antscope/solver/internal/interrupt"
	"github.com/antscope/antscope/solver/internal/spanning"
)

const (
	nearestWithAlpha = 20 // How many of a city's nearest cities get an α, besides those in the ascent's graph.
	byAlphaCount     = 7  // How many candidates a city keeps for their α.
	maxCandidates    = 10 // How many it keeps together with the long edges.
)

// An alphaEdge leads to a city. Its α is by how much the minimum spanning tree grows if it must contain the edge.
type alphaEdge struct {
	to    int32
	alpha float64
}

// byAlpha returns the graph with penalties, and with candidate lists by α-nearness (Helsgaun, 2000).
// The edges have the penalties in their costs, and tree lists those of their minimum spanning tree.
func (s *Graph) byAlpha(ctx context.Context, edges []spanning.Edge, penalties []float64, tree []int32) (*Graph, error) {
	ranked := *s
	ranked.leave = penalties
	ranked.enter = penalties
	ranked.candidates = make([]Candidate, 0, (byAlphaCount+1)*int(s.N))
	ranked.start = make([]int32, 1, s.N+1)
	merges := newMergeTree(len(penalties), edges, tree)
	all, start := alphaEdgesByCity(s.N, edges, merges)
	var list []alphaEdge
	for city := range s.N {
		if city%256 == 0 && interrupt.Check(ctx) != nil {
			return nil, ctx.Err()
		}
		list = append(list[:0], all[start[city]:start[city+1]]...)
		nearest, distances := s.full.Near(s.Original[city], nearestWithAlpha)
		for _, other := range nearest {
			to := s.Number[other]
			if !slices.ContainsFunc(list, func(e alphaEdge) bool { return e.to == to }) {
				list = append(list, alphaEdge{to, ranked.Cost(city, to) - merges.maxCostBetween(city, to)})
			}
		}
		ranked.appendCandidates(city, list, distances)
	}
	return &ranked, nil
}

// alphaEdgesByCity lists each edge at both its cities. Those of city i are all[start[i]:start[i+1]].
func alphaEdgesByCity(cities int32, edges []spanning.Edge, merges mergeTree) (all []alphaEdge, start []int32) {
	// This is a counting sort. Each list is filled from its end, so start[i] begins as the end of list i.
	start = make([]int32, cities+1)
	for _, e := range edges {
		start[e.A]++
		start[e.B]++
	}
	for city := range cities {
		start[city+1] += start[city]
	}
	all = make([]alphaEdge, 2*len(edges))
	for _, e := range edges {
		alpha := e.Cost - merges.maxCostBetween(e.A, e.B)
		start[e.A]--
		start[e.B]--
		all[start[e.A]] = alphaEdge{e.B, alpha}
		all[start[e.B]] = alphaEdge{e.A, alpha}
	}
	return all, start
}

// appendCandidates makes the next city's list from its edges with the least α.
// It also keeps a few that are longer than those to its nearest cities, since α is a poor guide between clusters.
func (s *Graph) appendCandidates(city int32, list []alphaEdge, nearest []float64) {
	slices.SortStableFunc(list, func(x, y alphaEdge) int {
		if x.alpha != y.alpha {
			return cmp.Compare(x.alpha, y.alpha)
		}
		return cmp.Compare(s.Cost(city, x.to), s.Cost(city, y.to))
	})
	start := len(s.candidates)
	for rank, e := range list {
		hasRoom := len(s.candidates)-start < maxCandidates
		if rank < byAlphaCount || hasRoom && s.Distance(city, e.to) > nearest[len(nearest)-1] {
			s.candidates = append(s.candidates, Candidate{e.to, s.Cost(city, e.to)})
		}
	}
	slices.SortStableFunc(s.candidates[start:], cheaperFirst)
	s.start = append(s.start, int32(len(s.candidates)))
}

func cheaperFirst(x, y Candidate) int { return cmp.Compare(x.Cost, y.Cost) }

// A mergeTree records how Kruskal's algorithm joins the cities, the cheapest edge first.
// It is a union-find structure without path compression.
type mergeTree []struct {
	parent int32
	order  int32   // When they were merged.
	cost   float64 // Of the edge that merged them.
}

func newMergeTree(cities int, edges []spanning.Edge, tree []int32) mergeTree {
	slices.SortFunc(tree, func(i, j int32) int { return cmp.Or(cmp.Compare(edges[i].Cost, edges[j].Cost), int(i-j)) })
	m := make(mergeTree, cities)
	size := make([]int32, cities)
	for city := range m {
		m[city].order = math.MaxInt32
		size[city] = 1
	}
	root := func(city int32) int32 {
		for m[city].order != math.MaxInt32 {
			city = m[city].parent
		}
		return city
	}
	for order, i := range tree {
		small := root(edges[i].A)
		large := root(edges[i].B)
		if size[small] > size[large] {
			small, large = large, small
		}
		m[small].parent = large
		m[small].order = int32(order)
		m[small].cost = edges[i].Cost
		size[large] += size[small]
	}
	return m
}

// maxCostBetween returns the greatest cost of an edge on the spanning tree's path between two cities.
// That is the edge which joined their components.
func (m mergeTree) maxCostBetween(a, b int32) (cost float64) {
	for ; a != b; a = m[a].parent {
		if m[a].order > m[b].order {
			a, b = b, a
		}
		cost = m[a].cost
	}
	return cost
}
