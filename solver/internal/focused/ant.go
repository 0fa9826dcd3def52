package focused

import (
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/focused/kopt"
)

// maxFollowed is the most cities for which an ant follows the tour before it must leave it.
const maxFollowed = 30

// rules are the settings that all ants of an iteration share.
type rules struct {
	trails    *trails
	alpha, q0 float64
	newEdges  int
	effort    kopt.Effort
	slack     float64
	meanEdge  float64 // Of the best tour.
}

// An ant changes a tour in place. A team reuses one for all its ants.
type ant struct {
	rules
	editor     *kopt.Editor
	random     repro.Stream
	visited    []bool
	route      []int32   // The visited cities.
	cumulative []float64 // The working memory of choose.
}

// attraction is τ^α · η^β.
func (a *ant) attraction(edge trail) float64 {
	if a.alpha == 1 {
		return edge.tau * float64(edge.etaBeta)
	}
	return repro.Pow(edge.tau, a.alpha) * float64(edge.etaBeta)
}

// choose is the pseudo-random-proportional rule. With probability q0 the ant takes the most attractive
// unvisited candidate. Otherwise it draws one, with a probability in proportion to attraction.
// It never takes the forbidden city, and returns −1 if no candidate is left.
func (a *ant) choose(from, forbidden int32) int32 {
	row := a.trails.row(from)
	best := int32(-1)
	most := 0.0
	total := 0.0
	a.cumulative = a.cumulative[:0]
	for _, edge := range row {
		if edge.to >= 0 && edge.to != forbidden && !a.visited[edge.to] {
			attraction := float64(a.attraction(edge))
			total += attraction
			if attraction > most {
				best = edge.to
				most = attraction
			}
		}
		a.cumulative = append(a.cumulative, total)
	}
	if explores := a.random.Float() >= a.q0; explores {
		draw := a.random.Float() * total
		for i, sum := range a.cumulative {
			if draw < sum {
				return row[i].to
			}
		}
	}
	return best
}

// walk sends the ant from a city until it has left the tour newEdges times. Each segment that it
// then follows is moved to just after the one before, so the editor always has a complete tour.
// It returns how much longer that tour has become.
func (a *ant) walk(start int32) (longer float64) {
	a.visit(start)
	end := start
	first := a.choose(start, a.nextOnTour(start))
	for left := a.newEdges; left > 0 && first >= 0; left-- {
		before := a.nextOnTour(end)
		last, next := a.follow(first)
		longer += a.editor.Insert(end, before, first, last)
		end = last
		first = next
	}
	for _, city := range a.route {
		a.visited[city] = false
	}
	a.route = a.route[:0]
	return longer
}

// follow continues from a city for as long as the ant chooses edges of the tour.
// It returns the city where the ant leaves the tour, and its next city, which is −1 if it has no candidate left.
func (a *ant) follow(city int32) (last, next int32) {
	for steps := 1; ; steps++ {
		a.visit(city)
		forbidden := int32(-1)
		if steps >= maxFollowed {
			forbidden = a.nextOnTour(city)
		}
		next := a.choose(city, forbidden)
		adjacent := a.editor.Adjacent(city)
		onTour := next == adjacent[1] || next == adjacent[0] && a.trails.sparse.Symmetric
		if !onTour {
			return city, next
		}
		city = next
	}
}

func (a *ant) visit(city int32) {
	a.visited[city] = true
	a.route = append(a.route, city)
}

// nextOnTour returns the city that comes next in the tour after the end of the ant's route.
func (a *ant) nextOnTour(end int32) int32 {
	adjacent := a.editor.Adjacent(end)
	if a.visited[adjacent[1]] && a.trails.sparse.Symmetric {
		return adjacent[0]
	}
	return adjacent[1]
}

// accepts is the Metropolis rule: a tour that is longer by Δ > 0 is kept with probability exp(−Δ/(slack·d)).
//
// Here d is the length of an edge near where the ant started.
// One d for the whole map would accept too much in its dense regions, and too little in its sparse ones.
func (a *ant) accepts(longer float64, start int32) bool {
	return longer <= 0 || a.random.Float() < repro.Exp(-longer/(a.slack*a.localEdgeLength(start)))
}

// localEdgeLength is the mean length of a city's three best candidate edges.
// It is at most ten mean edges of the tour, since a candidate may be a missing road.
func (a *ant) localEdgeLength(city int32) float64 {
	best := a.trails.sparse.Candidates(city)
	sum := 0.0
	best = best[:min(len(best), 3)]
	for _, e := range best {
		sum += a.trails.sparse.Distance(city, e.To)
	}
	return min(sum/float64(len(best)), 10*a.meanEdge)
}
