package fleet

import (
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/clustered/clusterpath"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// The limits of a walk.
const (
	maxChanges = 4  // New edges; each ant draws its number.
	maxSteps   = 30 // Clusters visited.
)

// sendAnt changes the search's solution near a random city.
//
// One ant in ten first tries to rebalance the routes, and if it can it does no more.
// If the city's cluster has several cities, half the ants perturb its path. The others walk from that cluster.
func (c *colony) sendAnt(random *repro.Stream) {
	s := c.search
	f := c.graph.Fleet
	if random.Below(10) == 0 && s.rebalance(random) {
		return
	}
	cluster := f.ClusterOf[random.Below(c.graph.N)]
	if cluster != c.depot && len(f.Clusters[cluster]) > 1 && random.Float() < 0.5 {
		s.perturbPath(cluster, random)
		return
	}
	c.walk(cluster, random)
}

// walk has an ant go from cluster to cluster by the transition rule.
// Each edge that it chooses is put into the solution, until it has added a few new ones.
func (c *colony) walk(cluster int32, random *repro.Stream) {
	s := c.search
	to := drawDirection(random)
	pos := position{random.Below(c.graph.Fleet.Salesmen), 0}
	if cluster != c.depot {
		pos = s.positions[cluster]
	} else if to == backward {
		pos.index = len(s.routes[pos.route]) - 1
	}
	visited := append(make([]int32, 0, maxSteps), cluster)
	isUnvisited := func(cluster int32) bool { return !slices.Contains(visited, cluster) }
	for changes := 1 + random.Below(maxChanges); changes > 0 && len(visited) < maxSteps; {
		cluster = c.trails.choose(cluster, isUnvisited, c.values.Of(&exploitation), random)
		if cluster == none {
			return
		}
		if s.routes[pos.route][pos.index+int(to)].cluster != cluster {
			s.forceEdge(pos, to, s.positions[cluster], random)
			changes--
		}
		pos = s.positions[cluster]
		visited = append(visited, cluster)
	}
}

func drawDirection(random *repro.Stream) direction { return direction(2*random.Below(2) - 1) }

// forceEdge puts the visit at mover next to the visit at anchor, in one direction.
// It takes a random one of the exchanges that do so.
func (s *search) forceEdge(anchor position, to direction, mover position, random *repro.Stream) {
	s.exchanges = s.exchangesFor(s.exchanges[:0], anchor, to, mover, forward)
	s.exchanges = s.exchangesFor(s.exchanges, anchor, to, mover, backward)
	if len(s.exchanges) > 0 {
		s.apply(s.exchanges[random.Below(len(s.exchanges))])
	}
}

// rebalance moves all clusters of a random short route to another route, and gives its salesman a segment
// of the longest route. No single exchange can do that, since a route may never be empty.
// It does nothing, and reports false, if the routes that it has drawn are not suitable.
func (s *search) rebalance(random *repro.Stream) bool {
	longest := s.longestRoute()
	freed := random.Below(len(s.routes))
	receiver := random.Below(len(s.routes))
	had := len(s.routes[freed]) - 2
	visits := len(s.routes[longest]) - 2
	if freed == longest || freed == receiver || had > maxSteps/3 || visits < 2 {
		return false
	}
	count := 1 + random.Below(visits-1)
	first := 1 + random.Below(visits-count+1)
	s.relocate(position{longest, first}, count, position{freed, had + 1})
	s.relocate(position{freed, 1}, had, position{receiver, 1})
	return true
}

// relocate moves so many visits to another position.
func (s *search) relocate(from position, count int, to position) {
	s.apply(exchange{segmentFrom(from, forward, count, false), segmentFrom(to, forward, 0, false)})
}

// perturbPath changes a cluster's path at random: it swaps two adjacent segments, or moves the path's ends.
func (s *search) perturbPath(cluster int32, random *repro.Stream) {
	const maxSpan = 30 // The most cities in the two segments.
	pos := s.positions[cluster]
	path := s.appendPath(nil, &s.routes[pos.route][pos.index])
	first := random.Below(len(path) - 1)
	end := first + 2 + random.Below(min(len(path)-first-1, maxSpan))
	if random.Below(2+len(path)/maxSpan) == 0 {
		first = 0
		end = len(path)
	}
	middle := first + 1 + random.Below(end-first-1)
	changedCities := []int32{
		path[max(first-1, 0)], path[first],
		path[middle-1], path[middle],
		path[end-1], path[min(end, len(path)-1)],
	}
	s.setPath(cluster, slices.Concat(path[:first], path[middle:end], path[first:middle], path[end:]))
	for !s.pathQueue.empty() { // The adjacent clusters are improved first, or the change would just be undone.
		other := s.pathQueue.pop()
		if other != cluster {
			s.improvePath(other, nil)
		}
	}
	s.improvePath(cluster, changedCities)
}

// firstTour has a greedy ant walk through all the clusters, and splits its path into routes with equally many.
// It returns nil if ctx ends.
func (c *colony) firstTour(ctx context.Context, random *repro.Stream) (tour []int32) {
	f := c.graph.Fleet
	paths := clusterpath.NewSearch(c.graph, c.inside)
	visited := make([]bool, len(f.Clusters))
	isUnvisited := func(cluster int32) bool { return !visited[cluster] }
	var cursors graph.SiteCursors
	cluster := c.depot
	routes := 0
	for step := range f.Clusters {
		if interrupt.Check(ctx) != nil {
			return nil
		}
		if step*f.Salesmen >= routes*len(f.Clusters) {
			tour = append(tour, f.Depot)
			routes++
		}
		next := c.trails.choose(cluster, isUnvisited, 1, random)
		if next == none {
			next = c.nearestUnvisited(cluster, visited, &cursors)
		}
		cluster = next
		visited[cluster] = true
		tour = append(tour, paths.NearestFirst(f.Clusters[cluster], tour[len(tour)-1])...)
	}
	return tour
}
