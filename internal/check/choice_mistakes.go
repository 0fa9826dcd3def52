package check

import (
	"fmt"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
)

// This file explains moves that do not follow the rule.

// knownMistakes returns the mistakes that would give the moves. It returns nil if none does, or too many.
func (c *choice) knownMistakes(byRule []*sample, e evidence) (mistakes []string) {
	const aboutEqual, mostNamed = 4, 2
	strongest := slices.Max(e.variations)
	var tried [][]*sample
	for i, v := range c.variations {
		if v.mistake == "" || e.variations[i] < strongest-aboutEqual || slices.Contains(mistakes, v.mistake) {
			continue
		}
		samples := varied(byRule, func(rule *chooser) { v.apply(rule, c.defaults) })
		sameRules := func(other []*sample) bool {
			return slices.EqualFunc(samples, other, func(a, b *sample) bool { return a.rule == b.rule })
		}
		if slices.ContainsFunc(tried, sameRules) {
			continue
		}
		tried = append(tried, samples)
		if c.explains(samples, e) {
			mistakes = append(mistakes, v.mistake)
		}
	}
	if len(mistakes) > mostNamed {
		return []string{""}
	}
	return mistakes
}

// explains reports whether the moves agree with other rules, or disagree a hundred times less than with the right one.
func (c *choice) explains(samples []*sample, againstRule evidence) bool {
	e := c.weigh(restricted(samples, hasClearBest))
	return !e.rejects() || e.strongest() < againstRule.strongest()/100
}

// suggestsFineRounding reports whether no variation predicts the moves better than an η with three or four decimals.
// That shows only on the wide map, where it could otherwise pass for a small constant in the weights.
func (c *choice) suggestsFineRounding(e evidence) bool {
	strongest := slices.Max(e.variations)
	var changed chooser
	c.variations[slices.Index(e.variations, strongest)].apply(&changed, c.defaults)
	return strongest > e.threshold() && changed.etaUnit > 0 && changed.etaUnit < 0.01
}

// generalMistake describes a mistake by what it depends on, or returns "".
func (c *choice) generalMistake(e evidence) string {
	if c.repeatsDraws() {
		return "the same random numbers are drawn in each iteration; set the seed once, at the start"
	}
	// What is left after any values of the parameters are allowed for cannot come of their use.
	unknowns := []unknown{{trailWeight, -3, 8}, {distanceWeight, -5, 12}}
	if c.algorithm == ACS {
		unknowns = append(unknowns, unknown{exploitation, 0, 1})
	}
	var estimated []*sample
	for i := range c.samples {
		estimated = append(estimated, fitted(c.samples[i:i+1], unknowns)...)
	}
	left := c.weigh(restricted(estimated, hasClearBest))
	dominates := func(kind featureKind) bool {
		return left.strongest(kind) > max(left.threshold(), 2*left.strongest(ofWeight), left.strongest(ofEdge))
	}
	switch {
	case dominates(ofOrder):
		return "a city's chance depends on its place in the list. In the roulette wheel, the random number must run " +
			"from 0 to the sum of the weights, and the city taken is the first whose running sum exceeds it. " +
			"The same is seen if all the weights are 0"
	case dominates(ofHistory):
		return "one random number serves several moves; draw a new one for each"
	case !left.rejects():
		return apparentValue(c.samples[0], estimated[0], unknowns, e.threshold())
	}
	return ""
}

// apparentValue tells of the one parameter whose estimate clearly differs from its value. Otherwise it returns "".
func apparentValue(given, estimated *sample, unknowns []unknown, threshold float64) string {
	var differences []string
	for _, u := range unknowns {
		value := *given.rule.value(u.role)
		restored := *estimated
		*restored.rule.value(u.role) = value
		if logLikelihood(estimated)-logLikelihood(&restored) > threshold {
			differences = append(differences, fmt.Sprintf("the ants act as if %s were about %s and not %s; "+
				"look at how it is used",
				roleWords[u.role].symbol, format.Digits(*estimated.rule.value(u.role), 2), format.Digits(value, 2)))
		}
	}
	if len(differences) != 1 {
		return ""
	}
	return differences[0]
}

// example tells of the move, and of the kind of move, that differ most from the rule.
func (c *choice) example(e evidence) string {
	var worst *sample
	var counts *tally
	worstClass := 0
	for i := range e.edges {
		for class := range classCount {
			if worst == nil || e.edges[i].surprise(class) > counts.surprise(worstClass) {
				worst = c.samples[i]
				counts = &e.edges[i]
				worstClass = class
			}
		}
	}
	given := fmt.Sprintf("α = %s and β = %s", format.Digits(worst.rule.alpha, 2), format.Digits(worst.rule.beta, 2))
	if worst.rule.q0 > 0 {
		given = fmt.Sprintf("q0 = %s, %s", format.Digits(worst.rule.q0, 2), given)
	}
	from := worstClass / mostCities
	to := worstClass % mostCities
	text := fmt.Sprintf("With %s, an ant at city %d could go on to city %d (d = %s) in %.0f moves. "+
		"By the rule it should in about %.0f of them, but it did in %.0f.",
		given, from, to, number(worst.cityMap.distance[from][to]),
		counts.offered[worstClass], counts.expected[worstClass], counts.observed[worstClass])

	const clearly = 5 // Standard deviations.
	greatest := float64(clearly)
	kind := ""
	moves := float64(countMoves(c.samples))
	for i := range e.learners {
		l := &e.learners[i]
		for class := range 2 {
			if name := l.names[class]; name != "" && l.surprise(class) > greatest {
				greatest = l.surprise(class)
				kind = fmt.Sprintf(" Of all moves, %.0f%% should go to %s, and %.0f%% did.",
					100*l.expected[class]/moves, name, 100*l.observed[class]/moves)
			}
		}
	}
	return text + kind
}

// identicalTours tells of ants that build the very same tour although the rule makes that all but impossible.
// The test of single moves can miss this, as it takes the ants to be independent.
func (c *choice) identicalTours() string {
	const impossible = -60 // As a logarithm.
	for _, s := range c.samples {
		for i, moves := range s.iterations {
			tours := s.answers[i+1].tours
			differs := func(t tour) bool { return !slices.Equal(t.cities, tours[0].cities) }
			if len(tours) < 2 || slices.ContainsFunc(tours, differs) {
				continue
			}
			one := &sample{rule: s.rule, iterations: [][]move{moves}}
			repeats := float64(len(tours)-1) / float64(len(tours))
			if repeats*logLikelihood(one) < impossible {
				return fmt.Sprintf("In iteration %d all %d ants build the same tour. "+
					"By the rule that has a chance of less than 1e-20.",
					i+2, len(tours))
			}
		}
	}
	return ""
}

func (c *choice) reasonForIdenticalTours(e evidence) string {
	if mistakes := c.knownMistakes(c.samples, e); e.rejects() && len(mistakes) == 1 {
		return mistakes[0]
	}
	return "the seed is set again for each ant, all the ants share one list, or all the weights are 0"
}

// repeatsDraws reports whether most ants make the same first move as in the iteration before, from varied cities.
func (c *choice) repeatsDraws() bool {
	answers := c.samples[0].answers
	starts := map[int]bool{}
	var same, total int
	for i := 2; i < len(answers); i++ {
		for ant, t := range answers[i].tours[:min(len(answers[i].tours), len(answers[i-1].tours))] {
			starts[t.cities[0]] = true
			same += oneIf(t.edge(0) == answers[i-1].tours[ant].edge(0))
			total++
		}
	}
	return len(starts) > 1 && 10*same > 9*total
}

// whyToursAreNotWalks returns a reason to think that the tours sent are not as the ants walked them, or "".
func (c *choice) whyToursAreNotWalks(e evidence) string {
	first := c.samples[0]
	switch {
	case c.samples[0].isLocallyOptimal() && c.samples[len(c.samples)-1].isLocallyOptimal():
		return "No 2-opt move shortens any of the tours, so they seem to be improved by local search. " +
			"Give that a parameter called local-search, which turns it off at 0."
	case !c.update.roles.has(antCount) && first.answers[1].sent == 1 && verdictOf(c.update.results, Deposit) != Pass:
		return "Each answer has one tour, which may be only the best of several. Send every ant's tour."
	case c.algorithm == ACS && first.answers[1].sent > 2 && first.isSortedByLength():
		return "The tours are sorted by length, which hides whose local updates each ant saw. " +
			"Send them in the ants' order, or give the program a parameter for the number of ants."
	case c.isRotated(e):
		return "The tours seem to be turned round to begin at one city. Send each in the order in which it was walked."
	}
	return ""
}

// isSortedByLength reports whether every answer has its shortest tour first and its longest last.
func (r *run) isSortedByLength() bool {
	return !slices.ContainsFunc(r.answers, func(a answer) bool {
		return a.tours[0].length > slices.MinFunc(a.tours, byLength).length+tie ||
			a.tours[len(a.tours)-1].length < slices.MaxFunc(a.tours, byLength).length-tie
	})
}

// isLocallyOptimal reports whether no 2-opt move would shorten any tour.
func (s *sample) isLocallyOptimal() bool {
	d := s.cityMap.distance
	for _, a := range s.answers[1:] {
		for _, t := range a.tours {
			for i := 0; i < len(t.cities)-1; i++ { // Many programs leave the closing edge alone.
				for k := i + 2; k < len(t.cities)-1; k++ {
					first := t.edge(i)
					second := t.edge(k)
					gain := first.in(d) + second.in(d) - d[first.from][second.from] - d[first.to][second.to]
					if gain > tie {
						return false
					}
				}
			}
		}
	}
	return true
}

// isRotated reports whether the tours all begin at one city, and are likelier to have been walked from any.
func (c *choice) isRotated(e evidence) bool {
	if c.algorithm == ACS && c.samples[0].answers[1].sent > 1 {
		return false
	}
	gain := 0.0
	for _, s := range c.samples {
		start := s.answers[1].tours[0].cities[0]
		for i := 1; i < len(s.answers); i++ {
			pheromone := s.answers[i-1+oneIf(c.update.late)].pheromone
			for _, t := range s.answers[i].tours {
				if t.cities[0] != start {
					return false
				}
				likelihoods := s.likelihoodsOfRotations(t, pheromone)
				gain += logMean(likelihoods) - likelihoods[0]
			}
		}
	}
	return gain > e.strongest()
}

// likelihoodsOfRotations returns the log likelihood of a tour for each city at which it may have begun.
func (s *sample) likelihoodsOfRotations(t tour, pheromone matrix) (likelihoods []float64) {
	for start := range t.cities {
		turned := tour{cities: slices.Concat(t.cities[start:], t.cities[:start])}
		moves := s.movesOf([]tour{turned}, pheromone, replay{})
		likelihoods = append(likelihoods, logLikelihood(&sample{rule: s.rule, iterations: [][]move{moves}}))
	}
	return likelihoods
}

// logMean returns the logarithm of the mean of some numbers, which are given as logarithms.
func logMean(logs []float64) float64 {
	greatest := slices.Max(logs)
	sum := 0.0
	for _, l := range logs {
		sum += math.Exp(l - greatest)
	}
	return greatest + math.Log(sum/float64(len(logs)))
}
