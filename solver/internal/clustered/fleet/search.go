package fleet

import (
	"context"

	"github.com/antscope/antscope/solver/internal/clustered/stretch"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// searched is how many near clusters the local search tries to put a cluster beside.
const searched = 8

// A search improves a plan. It looks only at suspects: clusters whose links have changed (don't-look bits).
type search struct {
	*plan
	norm    norm
	changed []bool // By route.

	toRefit, toMove queue
	stretches       *stretch.Search
	path            []int32
	exchanges       []exchange
	moving          [2][]stop
}

func newSearch(p *plan) *search {
	return &search{
		plan: p, changed: make([]bool, len(p.routes)), stretches: stretch.NewSearch(p.graph, p.inside),
		toRefit: queue{has: make([]bool, len(p.spots))}, toMove: queue{has: make([]bool, len(p.spots))},
	}
}

// improve goes on until no suspect can be improved. Paths come first, so that moves are judged on fair lengths.
func (s *search) improve(ctx context.Context) error {
	for looked := 0; ; looked++ {
		switch {
		case looked%64 == 0 && interrupt.Check(ctx) != nil:
			return ctx.Err()
		case !s.toRefit.empty():
			s.refit(s.toRefit.pop(), nil)
		case !s.toMove.empty():
			s.move(s.toMove.pop())
		default:
			return nil
		}
	}
}

// refit improves the path through a cluster, for the cities that are now before and after it.
func (s *search) refit(cluster int32, suspects []int32) {
	at := s.spots[cluster]
	route := s.routes[at.route]
	s.path = s.appendPath(s.path[:0], &route[at.at])
	if better := s.stretches.Improve(s.path, route[at.at-1].exit, route[at.at+1].entry, suspects); &better[0] != &s.path[0] {
		s.repath(cluster, better)
	}
}

// repath gives a cluster another path. Where its ends change, it and its neighbours become suspects.
func (s *search) repath(cluster int32, path []int32) {
	at := s.spots[cluster]
	route := s.routes[at.route]
	old := route[at.at]
	route[at.at], s.changed[at.route] = s.cross(cluster, path), true
	s.measure(at.route, at.at)
	if old.entry != route[at.at].entry {
		s.suspect(&route[at.at-1])
		s.toMove.push(cluster)
	}
	if old.exit != route[at.at].exit {
		s.suspect(&route[at.at+1])
		s.toMove.push(cluster)
	}
}

// move makes the first exchange that helps, of those that put a cluster beside a near one or beside the depot.
func (s *search) move(cluster int32) {
	mover := s.spots[cluster]
	for _, other := range s.near[cluster][:min(searched, len(s.near[cluster]))] {
		if s.link(s.spots[other], ahead, mover) || s.link(s.spots[other], behind, mover) {
			return
		}
	}
	for _, r := range [...]int{mover.route, s.shortestRoute()} {
		if s.link(spot{r, 0}, ahead, mover) || s.link(spot{r, len(s.routes[r]) - 1}, behind, mover) {
			return
		}
	}
}

// link makes the first exchange that helps, of those that put the stop at mover on one side of the stop at anchor.
func (s *search) link(anchor spot, to side, mover spot) bool {
	for _, way := range [...]side{ahead, behind} {
		if !s.promising(anchor, to, mover, way) {
			continue
		}
		s.exchanges = s.linking(s.exchanges[:0], anchor, to, mover, way)
		for _, x := range s.exchanges {
			if s.helps(x) {
				s.apply(x)
				return true
			}
		}
	}
	return false
}

// promising reports whether the new link would be shorter than one that it replaces, or would relieve a clearly longer route.
func (s *search) promising(anchor spot, to side, mover spot, way side) bool {
	if s.length(mover.route) > 1.02*s.length(anchor.route) {
		return true
	}
	fixed := s.routes[anchor.route]
	moved := s.routes[mover.route]
	end := moved[mover.at].entry
	broken := moved[mover.at].leg
	if way == behind {
		end = moved[mover.at].exit
		broken = moved[mover.at+1].leg
	}
	if to == ahead {
		return s.graph.Distance(fixed[anchor.at].exit, end) < max(broken, fixed[anchor.at+1].leg)
	}
	return s.graph.Distance(end, fixed[anchor.at].entry) < max(broken, fixed[anchor.at].leg)
}

// helps reports whether an exchange lowers the norm of the routes' lengths.
func (s *search) helps(x exchange) bool {
	a := s.length(x.a.route)
	b := s.length(x.b.route)
	switch {
	case x.a == x.b:
		return s.growth(x.a, x.a) < -noise*a
	case x.a.route == x.b.route:
		return s.growth(x.a, x.b)+s.growth(x.b, x.a) < -noise*a
	}
	return s.norm.lower(a+s.growth(x.a, x.b), b+s.growth(x.b, x.a), a, b)
}

func (s *search) suspect(at *stop) {
	if at.cluster == s.depot {
		return
	}
	s.toMove.push(at.cluster)
	if at.entry != at.exit {
		s.toRefit.push(at.cluster)
	}
}

func (s *search) suspectEnds(g segment) {
	for _, i := range [...]int{g.first - 1, g.first, g.end - 1, g.end} {
		s.suspect(&s.routes[g.route][i])
	}
}

func (s *search) suspectAll() {
	for cluster, cities := range s.graph.Fleet.Clusters {
		s.refit(int32(cluster), cities)
		s.toMove.push(int32(cluster))
	}
}

// A queue holds clusters, each at most once.
type queue struct {
	clusters []int32
	head     int
	has      []bool
}

func (q *queue) empty() bool { return q.head == len(q.clusters) }

func (q *queue) push(cluster int32) {
	if !q.has[cluster] {
		q.clusters = append(q.clusters, cluster)
		q.has[cluster] = true
	}
}

func (q *queue) pop() int32 {
	cluster := q.clusters[q.head]
	q.has[cluster] = false
	q.head = q.head + 1
	if q.empty() {
		q.clusters = q.clusters[:0]
		q.head = 0
	}
	return cluster
}
