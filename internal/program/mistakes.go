package program

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/solver"
)

// Mistakes show in the first iterations of a run.
// Later, a right colony may well have converged on one tour, and its pheromone may no longer change.
const (
	earlyMatrices   = 8
	earlyIterations = 3
	fewestCities    = 8 // With fewer, anything happens by chance.
)

// mistakes looks for the common mistakes in a run's answers.
type mistakes struct {
	name      string
	symmetric bool
	warnings  *Log

	iterations int
	first      [][]int // The first iteration's tours.
	varied     bool    // Whether they may be alike for no fault: some differ, or q0 is 1.
	moved      bool    // Whether a later iteration has had others.

	matrices           int
	previous           [][]float64
	rose, fell         bool
	uneven             bool // Whether two edges have ever had different pheromone.
	withoutEvaporation bool // Whether evaporation has been set to 0.
}

func (s *mistakes) wantsPheromone() bool { return s.iterations < earlyMatrices }

func (s *mistakes) observe(answer solver.Answer, settings []solver.Setting) {
	s.iterations++
	s.countTours(len(answer.Tours), settings)
	if s.iterations > earlyMatrices || len(answer.Tours[0]) < fewestCities {
		return
	}
	if s.iterations <= earlyIterations {
		s.observeTours(answer.Tours, isSet(settings, "q0", "q0", 1))
	}
	if answer.Pheromone != nil {
		s.observePheromone(answer.Pheromone)
		s.withoutEvaporation = s.withoutEvaporation || isSet(settings, "evaporation", "ρ", 0)
	}
	if s.iterations == earlyIterations {
		s.warnOfTours()
	}
	if s.iterations == earlyMatrices {
		s.warnOfPheromone()
		s.first = nil
		s.previous = nil
	}
}

// antCount matches the usual names for the number of ants, in lower case and without hyphens or underscores.
var antCount = regexp.MustCompile(`^(my)?(m|(n|num|number|no|nb|nr|total)?(of)?ants?(count|num|number|n)?|` +
	`(colony|pop|population|swarm)(size)?|sizepop)$`)

// CountsAnts reports whether a parameter is the number of ants, by its name or its symbol.
func CountsAnts(p solver.Parameter) bool {
	name := strings.NewReplacer("-", "", "_", "").Replace(strings.ToLower(p.Name))
	return antCount.MatchString(name) || p.Symbol == "m"
}

// countTours warns of a program that sends fewer tours than it has ants, as it then does more work than is counted.
func (s *mistakes) countTours(sent int, settings []solver.Setting) {
	at := slices.IndexFunc(settings, func(setting solver.Setting) bool { return CountsAnts(setting.Parameter) })
	if at < 0 || s.iterations > earlyIterations {
		return
	}
	ants := settings[at]
	// The helper's first iteration is made with the defaults, before it has read the settings.
	usesDefault := s.iterations == 1 && float64(sent) == ants.Default
	if float64(sent) < ants.Value && !usesDefault {
		s.warn("few tours", " has %v ants but sends %s in an iteration. Only those count towards --tours, "+
			"so it gets %s times the budget of the others, and a race by tours is not fair. "+
			"Send the tour of every ant.",
			ants.Value, format.Count(sent, "tour", "tours"), format.Digits(ants.Value/float64(sent), 2))
	}
}

// finish gives the warnings for a run that has ended early.
func (s *mistakes) finish() {
	if s.iterations < earlyIterations {
		s.warnOfTours()
	}
	if s.iterations < earlyMatrices {
		s.warnOfPheromone()
	}
}

func isSet(settings []solver.Setting, name, symbol string, value float64) bool {
	return slices.ContainsFunc(settings, func(s solver.Setting) bool {
		return (s.Name == name || s.Symbol == symbol) && s.Value == value
	})
}

func (s *mistakes) observeTours(tours [][]int, greedy bool) {
	if s.first == nil {
		s.first = tours
	}
	differs := func(tour []int) bool { return !s.sameTrip(tour, tours[0]) }
	s.varied = s.varied || greedy || len(tours) < 2 || slices.ContainsFunc(tours, differs)
	s.moved = s.moved || greedy || len(tours) < 2 || !slices.EqualFunc(tours, s.first, slices.Equal)
}

// sameTrip reports whether two tours take the same roads.
func (s *mistakes) sameTrip(a, b []int) bool {
	start := slices.Index(b, a[0])
	rotated := slices.Concat(b[start:], b[:start])
	if slices.Equal(a, rotated) {
		return true
	}
	slices.Reverse(rotated[1:])
	return s.symmetric && slices.Equal(a, rotated)
}

func (s *mistakes) warnOfTours() {
	switch {
	case s.first == nil:
	case !s.varied:
		s.warn("one tour", ": all %d ants build the same tour, from iteration 1 on. "+
			"Each should draw its next city at random, by weight. "+
			"Look for a choice that always takes the best, a seed that is set for each ant, "+
			"or one list that all the ants share.", len(s.first))
	case !s.moved && s.iterations > 1:
		s.warn("same tours", ": iterations 1 to %d have the very same tours. "+
			"Look for a seed that is set in each iteration, or a choice that always takes the best.", s.iterations)
	}
}

func (s *mistakes) observePheromone(pheromone [][]float64) {
	for from, row := range pheromone {
		for to, tau := range row {
			if back := pheromone[to][from]; s.symmetric && tau > back && differ(tau, back) {
				s.warn("one way", ", iteration %d: the pheromone is one-way on a symmetric map: "+
					"%.3g from city %d to city %d, but %.3g back. "+
					"Lay it in both directions, on [i][j] and [j][i].", s.iterations, tau, from, to, back)
			}
			s.uneven = s.uneven || from != to && differ(tau, pheromone[0][1])
			if s.previous != nil && from != to && differ(tau, s.previous[from][to]) {
				s.rose = s.rose || tau > s.previous[from][to]
				s.fell = s.fell || tau < s.previous[from][to]
			}
		}
	}
	s.matrices++
	s.previous = pheromone
}

// differ reports whether two amounts of pheromone are further apart than rounding would put them.
func differ(a, b float64) bool { return math.Abs(a-b) > 1e-6*max(a, b) }

func (s *mistakes) warnOfPheromone() {
	switch {
	case s.matrices < 3 || s.withoutEvaporation:
	case !s.uneven && (s.rose || s.fell):
		s.warn("flat", ": every edge has the same pheromone in iterations 1 to %d, so the ants learn nothing. "+
			"Check that they lay some on their tours, and that the matrix is not one row many times over, "+
			"as [[x] * n] * n is.", s.iterations)
	case s.fell:
	case !s.rose:
		s.warn("still", ": the pheromone never changes in iterations 1 to %d. "+
			"Check that the update is called, and that it changes the matrix that is sent and not a copy.",
			s.iterations)
	default:
		s.warn("evaporation", ": the pheromone never evaporates: in iterations 1 to %d it only rises, "+
			"so old trails are never forgotten. "+
			"Before the ants lay more, multiply every τ by 1 − ρ.", s.iterations)
	}
}

// warn gives a warning after the program's name, once for each kind.
func (s *mistakes) warn(kind, message string, args ...any) {
	s.warnings.warn(s.name+" "+kind, "%s%s", s.name, fmt.Sprintf(message, args...))
}
