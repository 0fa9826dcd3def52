package fleet

import (
	"slices"

	"github.com/antscope/antscope/solver/internal/graph"
)

// A stop is one cluster on a route, or the depot at either end.
type stop struct {
	cluster, entry, exit int32
	from                 int32 // The city that leg was measured from.
	leg, within          float64
	arrive, leave        float64 // How far along the route its entry and exit are.
}

const unmeasured = -1

// A spot is where a cluster stands in a plan.
type spot struct{ route, at int }

// A plan is a solution in the form that moves need: any stretch of a route can be measured at once.
type plan struct {
	*clusterGraph
	routes [][]stop
	spots  []spot
	paths  [][]int32 // Through each cluster, in either direction. They are replaced, never changed.
}

func newPlan(cg *clusterGraph, tour []int32) *plan {
	f := cg.graph.Fleet
	p := &plan{clusterGraph: cg, spots: make([]spot, len(f.Clusters)), paths: make([][]int32, len(f.Clusters))}
	home := stop{cluster: cg.depot, entry: f.Depot, exit: f.Depot, from: unmeasured}
	for r, cities := range graph.Routes(tour) {
		route := []stop{home}
		for rest := cities[1:]; len(rest) > 0; {
			cluster := f.ClusterOf[rest[0]]
			size := len(f.Clusters[cluster])
			route = append(route, p.cross(cluster, rest[:size]))
			rest = rest[size:]
		}
		p.routes = append(p.routes, append(route, home))
		p.measure(r, 1)
	}
	return p
}

// cross gives a cluster a path, and returns its stop.
func (p *plan) cross(cluster int32, path []int32) stop {
	s := stop{cluster: cluster, entry: path[0], exit: path[len(path)-1], from: unmeasured}
	for i := 1; i < len(path); i++ {
		s.within += p.graph.Distance(path[i-1], path[i])
	}
	p.paths[cluster] = path
	return s
}

// measure brings a route's sums and spots up to date, from a place on.
func (p *plan) measure(r, first int) {
	route := p.routes[r]
	at := route[first-1].exit
	sum := route[first-1].leave
	for i := first; i < len(route); i++ {
		s := &route[i]
		if s.from != at {
			s.from = at
			s.leg = p.graph.Distance(at, s.entry)
		}
		s.arrive = sum + s.leg
		sum = sum + s.leg + s.within
		at = s.exit
		s.leave = sum
		if s.cluster != p.depot {
			p.spots[s.cluster] = spot{r, i}
		}
	}
}

func (p *plan) length(r int) float64 { return p.routes[r][len(p.routes[r])-1].arrive }

func (p *plan) longest() float64 { return p.length(p.longestRoute()) }

func (p *plan) longestRoute() (longest int) {
	for r := range p.routes {
		if p.length(r) > p.length(longest) {
			longest = r
		}
	}
	return longest
}

func (p *plan) shortestRoute() (shortest int) {
	for r := range p.routes {
		if p.length(r) < p.length(shortest) {
			shortest = r
		}
	}
	return shortest
}

// appendPath appends a stop's cities, from entry to exit.
func (p *plan) appendPath(cities []int32, s *stop) []int32 {
	if s.entry == s.exit {
		return append(cities, s.entry)
	}
	start := len(cities)
	cities = append(cities, p.paths[s.cluster]...)
	if cities[start] != s.entry {
		slices.Reverse(cities[start:])
	}
	return cities
}

// appendTour appends the routes, joined.
func (p *plan) appendTour(tour []int32) []int32 {
	for _, route := range p.routes {
		for i := range len(route) - 1 {
			tour = p.appendPath(tour, &route[i])
		}
	}
	return tour
}

// catchUp makes the plan equal to another that differs only in some routes.
func (p *plan) catchUp(other *plan, changed []bool) {
	for r, route := range other.routes {
		if !changed[r] {
			continue
		}
		p.routes[r] = append(p.routes[r][:0], route...)
		for i := 1; i < len(route)-1; i++ {
			cluster := route[i].cluster
			p.spots[cluster] = (spot{r, i})
			if route[i].entry != route[i].exit {
				p.paths[cluster] = other.paths[cluster]
			}
		}
	}
}

func (p *plan) clone() *plan {
	clone := &plan{p.clusterGraph, nil, slices.Clone(p.spots), slices.Clone(p.paths)}
	for _, route := range p.routes {
		clone.routes = append(clone.routes, slices.Clone(route))
	}
	return clone
}
