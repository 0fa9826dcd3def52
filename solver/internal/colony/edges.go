package colony

import "slices"

// This file finds, reads and writes single edges of the trails.

// edgesFrom visits the stored edges that leave a city.
func (t *trails) edgesFrom(city int32) func(yield func(edgeID) bool) {
	return func(yield func(edgeID) bool) {
		for id := int(city) * t.k; id < int(city+1)*t.k; id++ {
			if !yield(edgeID(id)) {
				return
			}
		}
		for _, l := range slices.Backward(t.side[city]) {
			if !yield(l.edge) {
				return
			}
		}
	}
}

func (t *trails) moveBetween(from, to int32) move {
	if slot := slices.Index(t.candidates(from), to); slot >= 0 {
		return move{from, to, edgeID(int(from)*t.k + slot)}
	}
	return move{from, to, t.findBeside(from, to)}
}

func (t *trails) findBeside(from, to int32) edgeID {
	for _, l := range t.side[from] {
		if l.to == to {
			return l.edge
		}
	}
	return none
}

// isMarked reports whether an id, which may be stale, is that of a marked edge between two cities.
func (t *trails) isMarked(id edgeID, from, to int32) bool {
	return uint(id) < uint(len(t.edges)) && t.to[id] == to && t.edges[id].from == from && t.edges[id].twin != none
}

func (t *trails) length(m move) float64 {
	if m.edge == none {
		return t.graph.Distance(m.from, m.to)
	}
	return t.edges[m.edge].length
}

// level returns the pheromone on the edge of a move.
func (t *trails) level(m move) float64 {
	if m.edge == none {
		return t.background
	}
	return t.edges[m.edge].tau
}

// set changes the pheromone on the edge of a move.
func (t *trails) set(m move, tau float64) {
	if m.edge == none || t.edges[m.edge].twin == none {
		if tau == t.level(m) || m.from == m.to {
			return
		}
		m.edge = t.store(m)
	}
	strength := t.strength(tau)
	t.write(m.edge, tau, strength)
	twin := t.edges[m.edge].twin
	t.write(twin, tau, strength)
	if !t.dismissed {
		t.challenge(m.edge)
		t.challenge(twin)
	}
}

func (t *trails) write(id edgeID, tau, strength float64) {
	e := &t.edges[id]
	e.tau, t.pull[id] = tau, e.pull(strength)
}

// pull returns the edge's attraction, given τ^(trail weight).
func (e *edge) pull(strength float64) float64 { return float64(strength*e.closeness) + leastPull }

// store makes sure that an edge is stored and marked, in both directions on a symmetric instance.
func (t *trails) store(m move) edgeID {
	id := t.storeOneWay(m)
	if t.edges[id].twin != none {
		return id
	}
	twin := id
	if t.graph.Symmetric {
		twin = t.storeOneWay(t.moveBetween(m.to, m.from))
		t.degree[m.to]++
	}
	t.degree[m.from]++
	t.edges[id].twin, t.edges[twin].twin = twin, id
	t.marked = append(t.marked, id)
	return id
}

func (t *trails) storeOneWay(m move) edgeID {
	if m.edge != none {
		return m.edge
	}
	id := edgeID(len(t.edges))
	e := t.newEdge(m.from, m.to)
	t.side[m.from] = append(t.side[m.from], link{m.to, id})
	t.to = append(t.to, m.to)
	t.pull = append(t.pull, 0)
	t.edges = append(t.edges, e)
	return id
}

// movesOf visits the edges of a tour, the closing one too.
func (t *trails) movesOf(tour []int32) func(yield func(move) bool) {
	return func(yield func(move) bool) {
		if len(tour) == 0 {
			return
		}
		from := tour[len(tour)-1]
		for _, to := range tour {
			if !yield(t.moveBetween(from, to)) {
				return
			}
			from = to
		}
	}
}
