package fleet

import (
	"slices"

	"github.com/antscope/antscope/solver/internal/graph"
)

// A visit is one cluster on a route, or the depot at either end.
type visit struct {
	cluster, entry, exit int32
	from                 int32   // The city that leg was measured from.
	leg                  float64 // The length of the edge to its entry.
	within               float64 // The length of the path through it.
	arrive, leave        float64 // How far along the route its entry and exit are.
}

const unmeasured = -1

// A position is where a cluster is in a solution.
type position struct{ route, index int }

// A solution is each salesman's route. It has cumulative lengths, so any segment can be measured in constant time.
type solution struct {
	*clusterGraph
	routes    [][]visit
	positions []position
	paths     [][]int32 // Through each cluster, in either direction. They are replaced, never changed.
}

func newSolution(cg *clusterGraph, tour []int32) *solution {
	f := cg.graph.Fleet
	sol := &solution{
		clusterGraph: cg,
		positions:    make([]position, len(f.Clusters)),
		paths:        make([][]int32, len(f.Clusters)),
	}
	depot := visit{cluster: cg.depot, entry: f.Depot, exit: f.Depot, from: unmeasured}
	for r, cities := range graph.Routes(tour) {
		route := []visit{depot}
		for rest := cities[1:]; len(rest) > 0; {
			cluster := f.ClusterOf[rest[0]]
			size := len(f.Clusters[cluster])
			route = append(route, sol.newVisit(cluster, rest[:size]))
			rest = rest[size:]
		}
		sol.routes = append(sol.routes, append(route, depot))
		sol.updateSums(r, 1)
	}
	return sol
}

// newVisit gives a cluster a path, and returns its visit.
func (sol *solution) newVisit(cluster int32, path []int32) visit {
	s := visit{cluster: cluster, entry: path[0], exit: path[len(path)-1], from: unmeasured}
	for i := 1; i < len(path); i++ {
		s.within += sol.graph.Distance(path[i-1], path[i])
	}
	sol.paths[cluster] = path
	return s
}

// updateSums brings a route's cumulative lengths and positions up to date, from an index on.
func (sol *solution) updateSums(r, first int) {
	route := sol.routes[r]
	at := route[first-1].exit
	sum := route[first-1].leave
	for i := first; i < len(route); i++ {
		s := &route[i]
		if s.from != at {
			s.from = at
			s.leg = sol.graph.Distance(at, s.entry)
		}
		s.arrive = sum + s.leg
		s.leave = s.arrive + s.within
		sum = s.leave
		at = s.exit
		if s.cluster != sol.depot {
			sol.positions[s.cluster] = position{r, i}
		}
	}
}

func (sol *solution) length(r int) float64 { return sol.routes[r][len(sol.routes[r])-1].arrive }

func (sol *solution) longest() float64 { return sol.length(sol.longestRoute()) }

func (sol *solution) longestRoute() (longest int) {
	for r := range sol.routes {
		if sol.length(r) > sol.length(longest) {
			longest = r
		}
	}
	return longest
}

func (sol *solution) shortestRoute() (shortest int) {
	for r := range sol.routes {
		if sol.length(r) < sol.length(shortest) {
			shortest = r
		}
	}
	return shortest
}

// appendPath appends a visit's cities, from entry to exit.
func (sol *solution) appendPath(cities []int32, s *visit) []int32 {
	if s.entry == s.exit {
		return append(cities, s.entry)
	}
	start := len(cities)
	cities = append(cities, sol.paths[s.cluster]...)
	if cities[start] != s.entry {
		slices.Reverse(cities[start:])
	}
	return cities
}

// appendTour appends the routes, joined.
func (sol *solution) appendTour(tour []int32) []int32 {
	for _, route := range sol.routes {
		for i := range len(route) - 1 {
			tour = sol.appendPath(tour, &route[i])
		}
	}
	return tour
}

// copyRoutes makes the solution equal to another that differs only in some routes.
func (sol *solution) copyRoutes(other *solution, changed []bool) {
	for r, route := range other.routes {
		if !changed[r] {
			continue
		}
		sol.routes[r] = append(sol.routes[r][:0], route...)
		for i := 1; i < len(route)-1; i++ {
			cluster := route[i].cluster
			sol.positions[cluster] = position{r, i}
			if route[i].entry != route[i].exit {
				sol.paths[cluster] = other.paths[cluster]
			}
		}
	}
}

func (sol *solution) clone() *solution {
	clone := &solution{sol.clusterGraph, nil, slices.Clone(sol.positions), slices.Clone(sol.paths)}
	for _, route := range sol.routes {
		clone.routes = append(clone.routes, slices.Clone(route))
	}
	return clone
}
