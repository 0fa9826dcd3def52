package fleet

import (
	"context"

	"github.com/antscope/antscope/solver/internal/clustered/clusterpath"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// searched is how many near clusters the local search tries to put a cluster beside.
const searched = 8

// A search improves a solution. It looks only at the clusters whose edges have changed (don't-look bits).
type search struct {
	*solution
	norm    norm
	changed []bool // By route.

	pathQueue, moveQueue queue
	pathSearch           *clusterpath.Search
	path                 []int32
	exchanges            []exchange
	moving               [2][]visit
}

func newSearch(p *solution) *search {
	return &search{
		solution:   p,
		changed:    make([]bool, len(p.routes)),
		pathSearch: clusterpath.NewSearch(p.graph, p.inside),
		pathQueue:  queue{has: make([]bool, len(p.positions))},
		moveQueue:  queue{has: make([]bool, len(p.positions))},
	}
}

// improve continues until both queues are empty. Paths come first, so that moves are judged on good paths.
func (s *search) improve(ctx context.Context) error {
	for looked := 0; ; looked++ {
		switch {
		case looked%64 == 0 && interrupt.Check(ctx) != nil:
			return ctx.Err()
		case !s.pathQueue.empty():
			s.improvePath(s.pathQueue.pop(), nil)
		case !s.moveQueue.empty():
			s.move(s.moveQueue.pop())
		default:
			return nil
		}
	}
}

// improvePath improves the path through a cluster, for the cities that are now before and after it.
func (s *search) improvePath(cluster int32, changedCities []int32) {
	pos := s.positions[cluster]
	route := s.routes[pos.route]
	s.path = s.appendPath(s.path[:0], &route[pos.index])
	better := s.pathSearch.Improve(s.path, route[pos.index-1].exit, route[pos.index+1].entry, changedCities)
	if isNew := &better[0] != &s.path[0]; isNew {
		s.setPath(cluster, better)
	}
}

// setPath gives a cluster another path. Where its ends change, it and its neighbours are enqueued.
func (s *search) setPath(cluster int32, path []int32) {
	pos := s.positions[cluster]
	route := s.routes[pos.route]
	old := route[pos.index]
	route[pos.index] = s.newVisit(cluster, path)
	s.changed[pos.route] = true
	s.updateSums(pos.route, pos.index)
	if old.entry != route[pos.index].entry {
		s.enqueue(&route[pos.index-1])
		s.moveQueue.push(cluster)
	}
	if old.exit != route[pos.index].exit {
		s.enqueue(&route[pos.index+1])
		s.moveQueue.push(cluster)
	}
}

// move makes the first improving exchange, of those that put a cluster beside a near one or beside the depot.
func (s *search) move(cluster int32) {
	mover := s.positions[cluster]
	for _, other := range s.near[cluster][:min(searched, len(s.near[cluster]))] {
		if s.tryEdge(s.positions[other], forward, mover) || s.tryEdge(s.positions[other], backward, mover) {
			return
		}
	}
	for _, r := range [...]int{mover.route, s.shortestRoute()} {
		if s.tryEdge(position{r, 0}, forward, mover) || s.tryEdge(position{r, len(s.routes[r]) - 1}, backward, mover) {
			return
		}
	}
}

// tryEdge makes the first improving exchange, of those that put the visit at mover next to the anchor.
func (s *search) tryEdge(anchor position, to direction, mover position) bool {
	for _, along := range [...]direction{forward, backward} {
		if !s.promising(anchor, to, mover, along) {
			continue
		}
		s.exchanges = s.exchangesFor(s.exchanges[:0], anchor, to, mover, along)
		for _, x := range s.exchanges {
			if s.improves(x) {
				s.apply(x)
				return true
			}
		}
	}
	return false
}

// promising reports whether the new edge would be shorter than one that it replaces,
// or would take a cluster from a clearly longer route.
func (s *search) promising(anchor position, to direction, mover position, along direction) bool {
	if s.length(mover.route) > 1.02*s.length(anchor.route) {
		return true
	}
	fixed := s.routes[anchor.route]
	moved := s.routes[mover.route]
	end := moved[mover.index].entry
	removed := moved[mover.index].leg
	if along == backward {
		end = moved[mover.index].exit
		removed = moved[mover.index+1].leg
	}
	if to == forward {
		return s.graph.Distance(fixed[anchor.index].exit, end) < max(removed, fixed[anchor.index+1].leg)
	}
	return s.graph.Distance(end, fixed[anchor.index].entry) < max(removed, fixed[anchor.index].leg)
}

// improves reports whether an exchange lowers the norm of the routes' lengths.
func (s *search) improves(x exchange) bool {
	a := s.length(x.a.route)
	b := s.length(x.b.route)
	switch {
	case x.a == x.b:
		return s.lengthChange(x.a, x.a) < -roundingMargin*a
	case x.a.route == x.b.route:
		return s.lengthChange(x.a, x.b)+s.lengthChange(x.b, x.a) < -roundingMargin*a
	}
	return s.norm.lower(a+s.lengthChange(x.a, x.b), b+s.lengthChange(x.b, x.a), a, b)
}

func (s *search) enqueue(v *visit) {
	if v.cluster == s.depot {
		return
	}
	s.moveQueue.push(v.cluster)
	if v.entry != v.exit {
		s.pathQueue.push(v.cluster)
	}
}

func (s *search) enqueueEnds(g segment) {
	for _, i := range [...]int{g.first - 1, g.first, g.end - 1, g.end} {
		s.enqueue(&s.routes[g.route][i])
	}
}

func (s *search) enqueueAll() {
	for cluster, cities := range s.graph.Fleet.Clusters {
		s.improvePath(int32(cluster), cities)
		s.moveQueue.push(int32(cluster))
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
	q.head++
	if q.empty() {
		q.clusters = q.clusters[:0]
		q.head = 0
	}
	return cluster
}
