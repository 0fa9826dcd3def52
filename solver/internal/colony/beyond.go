package colony

import "math"

// This file chooses among all cities, for an ant that has used up its candidates.

// bestOfAll returns the move to the most attractive of all unvisited cities.
// Edges that are not stored all have the same pheromone, so of those only the nearest can win.
func (t *trails) bestOfAll(a *ant) move {
	from := a.to
	links := openLinks(a.links, t.side[a.to], a.Open)
	if len(links) == 0 {
		return move{from, t.graph.NearestOpen(&a.Walk), none}
	}
	slot, most := strongestLink(links, t.pull)
	best := move{from, links[slot].to, links[slot].edge}
	if most <= t.mostUnstored(from) {
		if nearest := t.nearestBut(a, links); nearest >= 0 {
			if pull := t.backgroundPull * t.plainCloseness(from, nearest); pull > most {
				best = move{from, nearest, none}
				most = pull
			}
		}
	}
	if most < faintPull {
		return t.moveBetween(from, a.Unvisited()[indexOfMax(t.weighAfresh(a, a.Unvisited()))])
	}
	return best
}

// strongestLink is strongest for side edges. Of equals, the newest wins.
//
//go:noinline
func strongestLink(links []link, pulls []float64) (slot int, pull float64) {
	var most uint64
	for i, l := range links {
		if bits := math.Float64bits(pulls[l.edge]); bits >= most {
			most = bits
			slot = i
		}
	}
	return slot, math.Float64frombits(most)
}

// mostUnstored returns a bound on the attraction of a city's edges that are not stored: none is shorter than its last candidate.
func (t *trails) mostUnstored(city int32) float64 {
	return t.backgroundPull * t.edges[int(city+1)*t.k-1].closeness * (1 + margin)
}

// openLinks copies the links to open cities into room, which must have a place to spare, and returns them.
func openLinks(room, links []link, open []int8) []link {
	count := 0
	for _, l := range links {
		room[count] = l
		count -= int(open[l.to])
	}
	return room[:count]
}

// nearestBut returns the nearest unvisited city to which none of some open links leads, or −1.
func (t *trails) nearestBut(a *ant, links []link) int32 {
	for _, l := range links {
		a.Open[l.to] = 0
	}
	nearest := t.graph.NearestOpen(&a.Walk)
	for _, l := range links {
		a.Open[l.to] = -1
	}
	return nearest
}

// drawFromAll returns the move to any unvisited city, for a uniform draw in [0, 1).
func (t *trails) drawFromAll(a *ant, draw float64) move {
	from := a.to
	cities := a.Unvisited()
	closeness := t.closenessRow(from)
	weights := a.weights[:len(cities)]
	for i, city := range cities {
		weights[i] = t.backgroundPull * closeness[city]
	}
	for _, l := range t.side[from] {
		if a.Open[l.to] != 0 {
			weights[a.Rank(l.to)] = t.pull[l.edge]
		}
	}
	if accumulate(weights) < faintPull {
		accumulate(t.weighAfresh(a, cities))
	}
	to := cities[spin(weights, draw)]
	return move{from, to, t.findBeside(from, to)}
}
