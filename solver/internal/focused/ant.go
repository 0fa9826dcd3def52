package focused

import (
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/focused/kopt"
)

// longestStretch is the most cities for which an ant follows the tour before it must leave it.
const longestStretch = 30

// rules are what all ants of an iteration go by.
type rules struct {
	trails    *trails
	alpha, q0 float64
	newEdges  int
	effort    kopt.Effort
	slack     float64
	meanEdge  float64 // Of the best tour.
}

// An ant changes a tour in place. A team uses one for all its ants in turn.
type ant struct {
	rules
	ring    *kopt.Ring
	random  repro.Stream
	visited []bool
	route   []int32   // The visited cities.
	pulls   []float64 // Scratch for choose.
}

// attraction is τ^α · η^β.
func (a *ant) attraction(edge trail) float64 {
	if a.alpha == 1 {
		return edge.tau * float64(edge.closeness)
	}
	return repro.Pow(edge.tau, a.alpha) * float64(edge.closeness)
}

// choose is the pseudo-random-proportional rule. With probability q0 the ant takes the most attractive unvisited
// candidate; otherwise it draws one in proportion to attraction. It never takes barred, and returns −1 if none is left.
func (a *ant) choose(from, barred int32) int32 {
	row := a.trails.row(from)
	best := int32(-1)
	most := 0.0
	total := 0.0
	a.pulls = a.pulls[:0]
	for _, edge := range row {
		if edge.to >= 0 && edge.to != barred && !a.visited[edge.to] {
			pull := float64(a.attraction(edge))
			total += pull
			if pull > most {
				best = edge.to
				most = pull
			}
		}
		a.pulls = append(a.pulls, total)
	}
	if a.random.Float() >= a.q0 {
		draw := a.random.Float() * total
		for i, sum := range a.pulls {
			if draw < sum {
				return row[i].to
			}
		}
	}
	return best
}

// walk sends the ant from a city until it has left the tour newEdges times. Each stretch that it
// then follows is cut out and moved behind the one before, so the ring is a whole tour at all times.
// It returns how much longer that tour has become.
func (a *ant) walk(start int32) (longer float64) {
	a.visit(start)
	end := start
	first := a.choose(start, a.ahead(start))
	for left := a.newEdges; left > 0 && first >= 0; left-- {
		before := a.ahead(end)
		last, next := a.follow(first)
		longer += a.ring.Insert(end, before, first, last)
		end = last
		first = next
	}
	for _, city := range a.route {
		a.visited[city] = false
	}
	a.route = a.route[:0]
	return longer
}

// follow goes on from a city for as long as the ant chooses edges of the tour.
// It returns where the ant leaves the tour and for which city, or −1 if it is stuck.
func (a *ant) follow(city int32) (last, next int32) {
	for steps := 1; ; steps++ {
		a.visit(city)
		barred := int32(-1)
		if steps >= longestStretch {
			barred = a.ahead(city)
		}
		next := a.choose(city, barred)
		links := a.ring.Links(city)
		if next != links[1] && (next != links[0] || !a.trails.sparse.Symmetric) {
			return city, next
		}
		city = next
	}
}

func (a *ant) visit(city int32) {
	a.visited[city] = true
	a.route = append(a.route, city)
}

// ahead returns the city that the tour goes on to from the end of the ant's route.
func (a *ant) ahead(end int32) int32 {
	links := a.ring.Links(end)
	if a.visited[links[1]] && a.trails.sparse.Symmetric {
		return links[0]
	}
	return links[1]
}

// accepts is the Metropolis rule: a tour that is longer by Δ > 0 is kept with probability exp(−Δ/(slack·d)), where d is the
// usual edge where the ant started. One d for the whole map would melt its crowded parts and freeze its empty ones.
func (a *ant) accepts(longer float64, start int32) bool {
	return longer <= 0 || a.random.Float() < repro.Exp(-longer/(a.slack*a.usualEdge(start)))
}

// usualEdge is the mean length of a city's three best candidates, but at most ten mean edges, since one may be a missing road.
func (a *ant) usualEdge(city int32) float64 {
	best := a.trails.sparse.Candidates(city)
	sum := 0.0
	best = best[:min(len(best), 3)]
	for _, e := range best {
		sum += a.trails.sparse.Distance(city, e.To)
	}
	return min(sum/float64(len(best)), 10*a.meanEdge)
}
