// Package clusterpath shortens the path through one cluster, between a city before it and a city after it.
// The path may begin and end at any of the cluster's cities.
package clusterpath

import (
	"slices"

	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/graph"
)

// Search holds the working memory for one path at a time.
type Search struct {
	graph          *graph.Graph
	near           Neighbours
	distanceToGoal func(city int32) float64 // The distance to the goal.

	line     []int32 // The city before, the path, and the city after.
	position []int32 // The index in line of each city of the path.
	stack    []int32 // The cities whose don't-look bits are off.
	queued   []bool
}

// goal takes the place of the city after the path, where that is not yet chosen.
const goal = -1

// NewSearch returns a search for the clusters of a graph.
func NewSearch(g *graph.Graph, near Neighbours) *Search {
	return &Search{graph: g, near: near, position: make([]int32, g.N), queued: make([]bool, g.N)}
}

// Improve applies 2-opt and Or-opt to a path until it is a local optimum. It starts from the path's two ends
// and from some changed cities. It returns the path itself if no move helped, and otherwise a new slice.
func (s *Search) Improve(path []int32, before, after int32, changedCities []int32) []int32 {
	s.line = append(s.line[:0], before)
	s.line = append(s.line, path...)
	s.line = append(s.line, after)
	s.updatePositions(1, len(path))
	s.enqueue(1, len(path))
	for _, city := range changedCities {
		s.enqueue(int(s.position[city]))
	}
	changed := false
	for len(s.stack) > 0 {
		city := s.stack[len(s.stack)-1]
		s.stack = s.stack[:len(s.stack)-1]
		s.queued[city] = false
		if s.improveAt(int(s.position[city])) {
			changed = true
		}
		if len(s.stack) == 0 && s.moveEnds() {
			changed = true
		}
	}
	if !changed {
		return path
	}
	return slices.Clone(s.line[1 : len(path)+1])
}

// Towards returns a short path through some cities from the one before them, given each one's distance to a goal.
func (s *Search) Towards(cities []int32, before int32, distanceToGoal func(city int32) float64) []int32 {
	s.distanceToGoal = distanceToGoal
	return s.Improve(s.NearestFirst(cities, before), before, goal, cities)
}

// NearestFirst returns the nearest-neighbour path through a cluster's cities, from the city before them.
func (s *Search) NearestFirst(cities []int32, before int32) []int32 {
	path := slices.Clone(cities)
	for i, city := range path {
		s.position[city] = int32(i)
	}
	for i := range path {
		yield.Now()
		next := s.nearestLeft(path, i, before)
		path[i], path[next] = path[next], path[i]
		s.position[path[i]] = int32(i)
		s.position[path[next]] = int32(next)
		before = path[i]
	}
	return path
}

// nearestLeft returns the position, from first on, of the city nearest to another.
func (s *Search) nearestLeft(path []int32, first int, from int32) int {
	for _, city := range s.near[from].nearest {
		if first > 0 && int(s.position[city]) >= first {
			return int(s.position[city])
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

// d returns the distance from one position in the line to another.
func (s *Search) d(from, to int) float64 {
	a := s.line[from]
	b := s.line[to]
	size := uint(len(s.line) - 2)
	switch {
	case size <= maxForTable && uint(from-1) < size && uint(to-1) < size: // Both are in the cluster.
		return s.near[a].distances[s.near[b].rank]
	case a == goal || b == goal:
		return s.distanceToGoal(max(a, b))
	}
	return s.graph.Distance(a, b)
}

func (s *Search) updatePositions(first, last int) {
	for i := first; i <= last; i++ {
		s.position[s.line[i]] = int32(i)
	}
}

func (s *Search) enqueue(positions ...int) {
	for _, i := range positions {
		if city := s.line[i]; i > 0 && i < len(s.line)-1 && !s.queued[city] {
			s.stack = append(s.stack, city)
			s.queued[city] = true
		}
	}
}

func (s *Search) reverse(first, last int) {
	slices.Reverse(s.line[first : last+1])
	s.updatePositions(first, last)
}
