package check

import (
	"cmp"
	"math"
	"slices"
)

// A series is the updates of one run, under one reading of the parameters.
type series struct {
	*run
	values values
	steps  []*step
	tau0   float64 // The pheromone that most edges have after the first iteration.
	keep   matrix  // The share of each edge's pheromone that evaporation has been seen to leave.
}

// A step is one update of the pheromone.
type step struct {
	*series
	number          int   // Of the iteration, from 1.
	previous        *step // That of the iteration before, or nil.
	tours           []tour
	before, after   matrix
	lowest, highest float64 // Of after.

	// Each of these has all the tours that are about equally short, as programs may rank them differently.
	iterationBest  []tour
	bestSoFar      []tour // With or without this iteration.
	bestSinceReset []tour

	crossings matrix // How many ants crossed each edge in that direction.
	mayGain   matrix // 1 for the edges of the best tours.
}

// tie is how much the lengths of two tours may differ, if a program computes the distances from the points.
const tie = 3

// A reading is one way to understand a record, where right programs differ and the protocol does not say.
type reading struct {
	roles       roles
	late        bool // Each matrix is sent before its iteration's update.
	greedyStart bool // The best tour so far is at first a nearest-neighbour tour, which is never sent.
}

// readings returns all that a program's roles allow, the usual one first.
func readings(r roles) (all []reading) {
	for _, roles := range r.readings() {
		all = append(all, reading{roles: roles})
		if r.algorithm != AS {
			all = append(all, reading{roles: roles, greedyStart: true})
		}
		if r.algorithm != ACS {
			all = append(all, reading{roles: roles, late: true})
		}
	}
	return all
}

// newSeries returns the first so many updates of a run.
// The first iteration is left out, as the pheromone before it is not known.
func newSeries(r *run, how reading, most int) *series {
	s := &series{run: r, values: how.roles.read(r.settings), tau0: commonest(r.answers[0].pheromone)}
	var best, sinceReset, greedy []tour
	if how.greedyStart {
		greedy = r.cityMap.nearestNeighbourTours()
	}
	lastReset := 0
	for i, a := range r.answers[:min(len(r.answers), most+1)] {
		earlier := best
		best = shortest(slices.Concat(best, a.tours))
		sinceReset = shortest(slices.Concat(sinceReset, a.tours))
		sent := i
		if how.late {
			sent++
		}
		if i == 0 || sent == len(r.answers) {
			continue
		}
		st := &step{series: s, number: i + 1, tours: a.tours}
		st.before = r.answers[sent-1].pheromone
		st.after = r.answers[sent].pheromone
		st.lowest, st.highest = extremes(st.after)
		if st.isReset() || st.isSmoothing() && i-lastReset >= shortestEpoch {
			lastReset = i
			sinceReset = nil
			continue
		}
		st.iterationBest = shortest(a.tours)
		greedy = slices.DeleteFunc(greedy, func(t tour) bool { return t.length > earlier[0].length+tie })
		st.bestSoFar = distinct(slices.Concat(best, earlier, greedy))
		st.bestSinceReset = sinceReset
		st.countEdges()
		if last := len(s.steps) - 1; last >= 0 && s.steps[last].number == i {
			st.previous = s.steps[last]
		}
		s.steps = append(s.steps, st)
	}
	return s
}

// shortestEpoch is the fewest iterations between two smoothings of the pheromone.
const shortestEpoch = 4

// isReset reports whether all trails were made equal, as programs do when the search stagnates.
func (s *step) isReset() bool {
	return s.precision.same(s.lowest, s.highest) && !s.precision.same(extremes(s.before))
}

// isSmoothing reports whether the weakest trails were raised part of the way to the strongest, for the same reason.
func (s *step) isSmoothing() bool {
	lowest, highest := extremes(s.before)
	return s.lowest-lowest > 0.1*highest && s.lowest > 1.5*lowest
}

func (s *step) countEdges() {
	s.crossings = newMatrix(len(s.before))
	s.mayGain = newMatrix(len(s.before))
	for _, t := range s.tours {
		for k := range t.cities {
			e := t.edge(k)
			s.crossings[e.from][e.to]++
		}
	}
	for _, t := range slices.Concat(s.iterationBest, s.bestSoFar, s.bestSinceReset) {
		for k := range t.cities {
			e := t.edge(k)
			s.mayGain[e.from][e.to] = 1
			s.mayGain[e.to][e.from] = 1
		}
	}
}

// walks returns how many ants crossed an edge, in either direction.
func (s *step) walks(e edge) float64 { return e.in(s.crossings) + e.reversed().in(s.crossings) }

// isUnused reports whether an edge is on no tour of the iteration and on no best tour.
func (s *step) isUnused(e edge) bool { return s.walks(e) == 0 && e.in(s.mayGain) == 0 }

// closings returns how many of an edge's crossings were the last of a tour.
func (s *step) closings(e edge) (count float64) {
	for _, t := range s.tours {
		if last := t.edge(len(t.cities) - 1); last == e || last == e.reversed() {
			count++
		}
	}
	return count
}

func byLength(a, b tour) int { return cmp.Compare(a.length, b.length) }

// shortest returns the shortest of some tours, and after it any that tie with it.
func shortest(tours []tour) []tour {
	sorted := slices.SortedStableFunc(slices.Values(tours), byLength)
	end := slices.IndexFunc(sorted, func(t tour) bool { return t.length > sorted[0].length+tie })
	if end >= 0 {
		sorted = sorted[:end]
	}
	return distinct(sorted)
}

// distinct drops each tour that has come before. Tours with another start or direction count as different,
// as a program that misses the closing edge or one direction treats them differently.
func distinct(tours []tour) (kept []tour) {
	const mostCopies = 3
	for _, t := range tours {
		copies := 0
		repeated := false
		for _, other := range kept {
			if other.length == t.length && sameEdges(other, t) {
				copies++
				repeated = repeated || slices.Equal(other.cities, t.cities)
			}
		}
		if !repeated && copies < mostCopies {
			kept = append(kept, t)
		}
	}
	return kept
}

func sameEdges(a, b tour) bool {
	for k := range a.cities {
		if !b.uses(a.edge(k)) {
			return false
		}
	}
	return true
}

// commonest returns the value that most edges have.
func commonest(m matrix) float64 {
	var all []float64
	for e := range edgesOf(len(m)) {
		all = append(all, e.in(m))
	}
	value, _ := mode(all, singleFloat)
	return value
}

// mode returns the number that most others are near, and how many they are. It is NaN if there are none.
func mode(numbers []float64, share float64) (value float64, count int) {
	sorted := slices.Sorted(slices.Values(numbers))
	value = math.NaN()
	start := 0
	for end, v := range sorted {
		for !near(sorted[start], v, share) && start < end {
			start++
		}
		if end-start+1 > count {
			count = end - start + 1
			value = sorted[(start+end)/2]
		}
	}
	return value, count
}
