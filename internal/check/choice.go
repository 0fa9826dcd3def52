package check

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
)

// fewestMoves is the least on which the choice is passed.
const fewestMoves = 1000

// A choice is the test of how a program's ants choose their next city.
type choice struct {
	record     *record
	update     *update
	algorithm  Algorithm
	defaults   values
	variations []variation
	samples    []*sample
	results    []Result
}

func checkChoice(r *record, u *update) *choice {
	c := &choice{record: r, update: u, algorithm: u.algorithm, variations: drawVariations}
	c.defaults = u.roles.read(u.roles.settings(nil))
	if c.algorithm == ACS {
		c.variations = slices.Concat(drawVariations, exploitationVariations)
	}
	result := c.test()
	c.results = []Result{result}
	if result.Verdict == Pass && c.algorithm == ACS {
		c.results = append(c.results, c.checkTimeOfLocalUpdate()...)
	}
	return c
}

func (c *choice) test() Result {
	runs := slices.DeleteFunc(slices.Clone(c.record.choice), func(r *run) bool { return len(r.answers) < 2 })
	if len(runs) == 0 {
		return untested(Choice, "The program did not get far enough.")
	}
	timings := []timing{afterAllTours}
	if c.algorithm == ACS && len(runs[0].answers[1].tours) > 1 {
		if verdictOf(c.update.results, LocalUpdate) != Pass {
			return untested(Choice, "It needs a right local update, or a parameter that allows one ant alone.")
		}
		timings = []timing{antByAnt, inTurn, together, afterAllTours}
	}
	c.samples = c.likeliestSamples(runs, timings)
	e := c.weigh(c.samples)
	if seen := c.identicalTours(); seen != "" {
		return failed(Choice, c.algorithm.rule(Choice), seen, likely(c.reasonForIdenticalTours(e)))
	}
	if !e.rejects() {
		return c.pass(c.samples, "")
	}
	if reason := c.whyToursAreNotWalks(e); reason != "" {
		return untested(Choice, reason)
	}
	large := restricted(c.samples, hasLargeWeights)
	if !c.update.roles.has(trailWeight) { // An estimate from mistaken moves means nothing. Such a program has α = 1.
		c.samples = restricted(varied(c.samples, func(rule *chooser) { rule.alpha = 1 }), hasClearBest)
		e = c.weigh(c.samples)
	}
	mistakes := c.knownMistakes(c.samples, e)
	if mistakes == nil && c.algorithm == ACS { // Mistaken moves cannot tell how the best city is found, either.
		other := varied(c.samples, func(rule *chooser) { rule.bestIgnoresAlpha = !rule.bestIgnoresAlpha })
		if against := c.weigh(other); against.rejects() {
			mistakes = c.knownMistakes(other, against)
		}
	}
	if mistakes == nil && c.suggestsFineRounding(e) {
		mistakes = []string{etaRounded}
	}
	if mistakes == nil {
		// A constant in the weights changes them by their size, and not by their place in a list.
		mayBeConstant := slices.Max(e.variations) > e.strongest(ofOrder) && countMoves(large) >= 2*fewestMoves
		if again := c.weigh(large); mayBeConstant && !again.rejects() {
			return c.pass(large, "Those with very small weights do not, so a constant such as 1e-10 seems to be "+
				"added to them. That does harm where distances are large.")
		}
		mistakes = []string{c.generalMistake(e)}
	}
	return failed(Choice, c.algorithm.rule(Choice), c.example(e), likely(mistakes...))
}

func (c *choice) weigh(samples []*sample) evidence { return weigh(samples, c.variations, c.defaults) }

func countMoves(samples []*sample) (count int) {
	for _, s := range samples {
		count += s.moveCount()
	}
	return count
}

// unknowns returns the numbers of the rule that the program has no parameter for, with the values that are allowed.
func (c *choice) unknowns() (unknowns []unknown) {
	for _, u := range []unknown{{trailWeight, 0.25, 6}, {distanceWeight, 0.25, 12}, {exploitation, 0.05, 0.995}} {
		if !c.update.roles.has(u.role) && (u.role != exploitation || c.algorithm == ACS) {
			unknowns = append(unknowns, u)
		}
	}
	return unknowns
}

// likeliestSamples returns the moves, under that of the right ways to choose which explains them best.
// To take the best of several can only make a false alarm less likely.
func (c *choice) likeliestSamples(runs []*run, timings []timing) (likeliest []*sample) {
	greatest := math.Inf(-1)
	for _, when := range timings {
		var samples []*sample
		for _, r := range runs {
			samples = append(samples, c.newSample(r, when))
		}
		ways := [][]*sample{samples}
		if c.algorithm == ACS && c.update.roles.has(trailWeight) {
			ways = append(ways, varied(samples, func(c *chooser) { c.bestIgnoresAlpha = true }))
		}
		for _, way := range ways {
			way = c.withUnknowns(way)
			mean := logLikelihood(way...) / float64(max(countMoves(way), 1))
			if likeliest == nil || mean > greatest {
				likeliest = way
				greatest = mean
			}
		}
	}
	return restricted(likeliest, hasClearBest)
}

// withUnknowns estimates the unknowns. It keeps α at 1, the usual value, unless another is clearly more likely:
// the best city changes in jumps with α, so an estimate that is slightly off would count against the program.
func (c *choice) withUnknowns(samples []*sample) []*sample {
	const clearly = 5
	unknowns := c.unknowns()
	if len(unknowns) == 0 {
		return samples
	}
	best := fitted(samples, unknowns)
	if unknowns[0].role == trailWeight {
		usual := fitted(samples, unknowns[1:])
		if logLikelihood(usual...) > logLikelihood(best...)-clearly {
			best = usual
		}
	}
	for _, u := range unknowns { // For the same reason, the nearest half is tried.
		round := varied(best, func(c *chooser) {
			exponent := c.value(u.role)
			*exponent = math.Round(*exponent*2) / 2
		})
		if u.role != exploitation && *round[0].rule.value(u.role) > 0 &&
			logLikelihood(round...) > logLikelihood(best...) {
			best = round
		}
	}
	return best
}

func (c *choice) newSample(r *run, when timing) *sample {
	v := c.update.roles.read(r.settings)
	q0 := 0.0
	if c.algorithm == ACS {
		q0 = 0.9
	}
	rule := newChooser(orElse(v[trailWeight], 1), orElse(v[distanceWeight], 2), orElse(v[exploitation], q0))
	how := replay{late: c.update.late, timing: when, xi: v[localDecay]}
	if when != afterAllTours {
		how.tau0 = commonest(r.answers[0].pheromone)
		if at := slices.IndexFunc(c.update.series, func(s *series) bool { return s.run == r }); at >= 0 {
			how.xi = c.update.series[at].values[localDecay]
		}
	}
	return newSample(r, rule, how)
}

// hasClearBest is false for a move in which rounding may decide which city is the best.
func hasClearBest(s *sample, m *move) bool {
	if s.rule.q0 == 0 {
		return true
	}
	leastTau := math.Inf(1)
	for _, o := range m.options {
		leastTau = min(leastTau, o.logTau)
	}
	const ofDistances = 0.02
	_, lead := s.rule.best(m)
	return lead > ofDistances*s.rule.beta+2*s.precision.absolute/math.Exp(leastTau)
}

// hasLargeWeights is false for a move that a small constant would change, as programs add against a division by 0.
func hasLargeWeights(s *sample, m *move) bool {
	const large = 2e-7
	total := 0.0
	for i := range m.options {
		total += math.Exp(s.rule.logWeight(&m.options[i], s.rule.alpha, s.rule.beta))
	}
	return total > large
}

func (c *choice) pass(samples []*sample, note string) Result {
	moves := countMoves(samples)
	if moves < fewestMoves {
		return untested(Choice, fmt.Sprintf("Only %d moves could be tested. It needs more iterations, "+
			"or pheromone that is above 0 and is sent with more digits.", moves))
	}
	var estimates []string
	for _, u := range c.unknowns() {
		estimates = append(estimates, roleWords[u.role].symbol+" = "+format.Digits(*samples[0].rule.value(u.role), 2))
	}
	estimated := ""
	if estimates != nil {
		estimated = "They suggest " + strings.Join(estimates, ", ") + "."
	}
	withoutTau := varied(samples, func(c *chooser) { c.alpha = 0 })
	even := ""
	if logLikelihood(samples...)-logLikelihood(withoutTau...) < 5 {
		even = "The pheromone is too even to show whether it is used."
	}
	agree := fmt.Sprintf("%d moves agree with the rule's chances.", moves)
	return passed(Choice, agree, estimated, note, even)
}

// checkTimeOfLocalUpdate returns a failure if the ants do not see each other's local updates, and otherwise nothing.
func (c *choice) checkTimeOfLocalUpdate() []Result {
	r := c.record.crowd
	if !r.hasPheromone() || len(r.answers) < fewestIterations || verdictOf(c.update.results, LocalUpdate) != Pass {
		return nil
	}
	if !c.update.roles.has(localDecay) || r.isSortedByLength() {
		return nil // The order in which the ants walked is not known.
	}
	likelihood := func(when timing) float64 {
		s := c.newSample(r, when)
		s.rule.bestIgnoresAlpha = c.samples[0].rule.bestIgnoresAlpha
		for _, u := range c.unknowns() {
			*s.rule.value(u.role) = *c.samples[0].rule.value(u.role)
		}
		return logLikelihood(s)
	}
	atOnce := max(likelihood(antByAnt), likelihood(inTurn), likelihood(together))
	if likelihood(afterAllTours)-atOnce < math.Log(1/falseAlarmRate) {
		return nil
	}
	seen := fmt.Sprintf("The matrix is right after each iteration. But with %d ants, each chooses as if "+
		"no other had yet crossed an edge.", len(r.answers[1].tours))
	return []Result{failed(LocalUpdate, ACS.rule(LocalUpdate), seen, likely("the local update is applied only after "+
		"all the tours are built, or the weights are computed once for the whole iteration"))}
}
