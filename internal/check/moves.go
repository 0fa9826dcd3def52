package check

import (
	"math"
	"slices"
)

// A move is one decision of an ant between two cities or more.
type move struct {
	position int // In the tour, of the city that the ant is at.
	from     int
	options  []option // The unvisited cities, in order of number.
	chosen   int      // Among options.
	followed bool     // Whether this move directly follows the one before it in the list.
}

// An option is a city that an ant may go to.
type option struct {
	city           int
	logTau, logEta float64
	// The same for the edge from the tour's first city, which an ant uses if its current city is never updated.
	logTauAtStart, logEtaAtStart float64
}

// A sample is the moves of one run, by iteration, and the rule that they should follow.
type sample struct {
	*run
	rule       chooser
	iterations [][]move
}

func (s *sample) moveCount() (count int) {
	for _, moves := range s.iterations {
		count += len(moves)
	}
	return count
}

// A timing says when the local updates of ACS take effect, which the protocol does not show.
type timing int

const (
	afterAllTours timing = iota // No ant sees another's. This is also the case without a local update.
	antByAnt                    // Each ant finishes before the next starts.
	inTurn                      // The ants take turns to move.
	together                    // All ants move, and then all their edges are updated.
)

// A replay says how to rebuild the pheromone that each move saw.
type replay struct {
	late   bool // Whether each matrix is sent before its iteration's update.
	timing timing
	xi     float64
	tau0   float64
}

// newSample returns the moves of a run. It leaves out the first iteration, as the pheromone before it is not known.
func newSample(r *run, rule chooser, how replay) *sample {
	s := &sample{run: r, rule: rule}
	for i := 1; i < len(r.answers); i++ {
		pheromone := r.answers[i-1].pheromone
		if how.late {
			pheromone = r.answers[i].pheromone
		}
		s.iterations = append(s.iterations, s.movesOf(r.answers[i].tours, pheromone, how))
	}
	return s
}

// movesOf returns the moves of one iteration, tour by tour.
func (s *sample) movesOf(tours []tour, pheromone matrix, how replay) []move {
	cities := len(pheromone)
	logTau := newMatrix(cities)
	for e := range edgesOf(cities) {
		logTau[e.from][e.to] = s.logOf(e.in(pheromone))
	}
	if how.timing != afterAllTours {
		pheromone = cloneMatrix(pheromone)
	}
	byAnt := make([][]move, len(tours))
	decide := func(ant, position int) {
		if m, ok := s.moveAt(tours[ant], position, logTau); ok {
			earlier := byAnt[ant]
			m.followed = len(earlier) > 0 && earlier[len(earlier)-1].position == position-1
			byAnt[ant] = append(earlier, m)
		}
	}
	cross := func(ant, position int) {
		if how.timing != afterAllTours {
			e := tours[ant].edge(position)
			pheromone[e.from][e.to] = blend(e.in(pheromone), 1-how.xi, how.xi*how.tau0, 1)
			pheromone[e.to][e.from] = e.in(pheromone)
			logTau[e.from][e.to] = s.logOf(e.in(pheromone))
			logTau[e.to][e.from] = e.in(logTau)
		}
	}
	for ant := range byAnt {
		byAnt[ant] = make([]move, 0, cities)
	}
	for i := range len(tours) * cities {
		ant := i % len(tours)
		position := i / len(tours)
		if how.timing == antByAnt {
			ant = i / cities
			position = i % cities
		}
		decide(ant, position)
		if how.timing != together {
			cross(ant, position)
		} else if ant == len(tours)-1 {
			for each := range tours {
				cross(each, position)
			}
		}
	}
	return slices.Concat(byAnt...)
}

// logOf returns the logarithm of some pheromone, or NaN if that has too few digits or is of an extreme size.
func (s *sample) logOf(tau float64) float64 {
	if tau <= 10*s.precision.absolute || tau < 1e-60 || tau > 1e60 {
		return math.NaN()
	}
	return math.Log(tau)
}

// moveAt returns the move from a position of a tour. It returns false if there is no choice, or if the pheromone
// does not tell the chances. That depends only on what came before the move, so it biases no test.
func (s *sample) moveAt(t tour, position int, logTau matrix) (move, bool) {
	var buffer [mostCities]int
	unvisited := append(buffer[:0], t.cities[position+1:]...)
	if len(unvisited) < 2 {
		return move{}, false
	}
	slices.Sort(unvisited)
	m := move{position: position, from: t.cities[position], options: make([]option, len(unvisited))}
	m.chosen = slices.Index(unvisited, t.cities[position+1])
	start := t.cities[0]
	for i, city := range unvisited {
		if math.IsNaN(logTau[m.from][city]) {
			return move{}, false
		}
		m.options[i] = option{
			city:          city,
			logTau:        logTau[m.from][city],
			logEta:        s.cityMap.logEta[m.from][city],
			logTauAtStart: orElse(logTau[start][city], logTau[m.from][city]),
			logEtaAtStart: s.cityMap.logEta[start][city],
		}
	}
	return m, true
}
