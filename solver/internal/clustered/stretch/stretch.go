// Package stretch shortens the path through one cluster, between a city before it and a city after it.
// The path may begin and end at any of the cluster's cities.
package stretch

import (
	"slices"

	"github.com/antscope/antscope/solver/internal/graph"
)

// Search holds the working memory for one path at a time.
type Search struct {
	graph  *graph.Graph
	near   Neighbours
	onward func(city int32) float64 // The distance to the goal.

	line   []int32 // The city before, the path, and the city after.
	place  []int32 // Where each city of the path stands in line.
	stack  []int32 // The cities to look at.
	queued []bool
}

// goal stands in for the city after the path, where that is only a direction.
const goal = -1

// NewSearch returns a search for the clusters of a graph.
func NewSearch(g *graph.Graph, near Neighbours) *Search {
	return &Search{graph: g, near: near, place: make([]int32, g.N), queued: make([]bool, g.N)}
}

// Improve returns a path as short as its moves can make it, which is the path itself if none helped and otherwise
// a new one. It begins by looking at the path's two ends and at the suspect cities.
func (s *Search) Improve(path []int32, before, after int32, suspects []int32) []int32 {
	s.line = append(append(append(s.line[:0], before), path...), after)
	s.index(1, len(path))
	s.look(1, len(path))
	for _, city := range suspects {
		s.look(int(s.place[city]))
	}
	changed := false
	for len(s.stack) > 0 {
		city := s.stack[len(s.stack)-1]
		s.stack = s.stack[:len(s.stack)-1]
		s.queued[city] = false
		if s.improveAt(int(s.place[city])) {
			changed = true
		}
		if len(s.stack) == 0 && s.reopen() {
			changed = true
		}
	}
	if !changed {
		return path
	}
	return slices.Clone(s.line[1 : len(path)+1])
}

// Towards returns a short path through some cities from the one before them, given the distance onward from each.
func (s *Search) Towards(cities []int32, before int32, onward func(city int32) float64) []int32 {
	s.onward = onward
	return s.Improve(s.NearestFirst(cities, before), before, goal, cities)
}

// NearestFirst returns a cluster's cities in the order of a walk from the one before them that always takes the nearest.
func (s *Search) NearestFirst(cities []int32, before int32) []int32 {
	path := slices.Clone(cities)
	for i, city := range path {
		s.place[city] = int32(i)
	}
	for i := range path {
		next := s.nearestLeft(path, i, before)
		path[i], path[next] = path[next], path[i]
		s.place[path[i]] = int32(i)
		s.place[path[next]] = int32(next)
		before = path[i]
	}
	return path
}

// nearestLeft returns the place, from first on, of the city nearest to another.
func (s *Search) nearestLeft(path []int32, first int, from int32) int {
	for _, city := range s.near[from].nearest {
		if first > 0 && int(s.place[city]) >= first {
			return int(s.place[city])
		}
	}
	nearest := first
	least := s.graph.Distance(from, path[first])
	for i := first + 1; i < len(path); i++ {
		if d := s.graph.Distance(from, path[i]); d < least {
			nearest = i
			least = d
		}
	}
	return nearest
}

// d returns the distance from one place in the line to another.
func (s *Search) d(from, to int) float64 {
	a := s.line[from]
	b := s.line[to]
	switch inner := uint(len(s.line) - 2); {
	case inner <= tabled && uint(from-1) < inner && uint(to-1) < inner:
		return s.near[a].distances[s.near[b].rank]
	case a == goal || b == goal:
		return s.onward(max(a, b))
	}
	return s.graph.Distance(a, b)
}

func (s *Search) index(first, last int) {
	for i := first; i <= last; i++ {
		s.place[s.line[i]] = int32(i)
	}
}

func (s *Search) look(places ...int) {
	for _, i := range places {
		if city := s.line[i]; i > 0 && i < len(s.line)-1 && !s.queued[city] {
			s.stack = append(s.stack, city)
			s.queued[city] = true
		}
	}
}

func (s *Search) reverse(first, last int) {
	slices.Reverse(s.line[first : last+1])
	s.index(first, last)
}
