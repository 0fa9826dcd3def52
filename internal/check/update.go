package check

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
)

// An update is what has been found about how a program changes its pheromone.
type update struct {
	explainer
	reading
	results []Result
	found   []explanation // Nil if nothing explains the record.
	right   hypothesis    // That of the rules, with the evaporation as it was seen.

	wrongDecayOf decay // An unused edge that breaks the rule of evaporation, if its step is not nil.
	partlyRight  bool  // Whether other unused edges follow the rule in that step.
}

// The most steps of a run that are computed again.
const (
	stepsOfUpdateRun = 100
	stepsOfOtherRuns = 40
)

// checkUpdate tests the rules on pheromone, under the reading of the record that suits the program best.
func checkUpdate(r *record) (best *update) {
	for _, how := range readings(r.roles) {
		u := newUpdate(r, how)
		if best == nil || u.isBetterThan(best) {
			best = u
		}
		if best.passes() == len(best.results) {
			return best
		}
	}
	if best.found == nil {
		best.tryOpenLengths(r)
	}
	return best
}

// tryOpenLengths tests for lengths that lack the closing edge.
// Such a program also takes other tours for the best, which no model of the deposit alone explains.
func (u *update) tryOpenLengths(r *record) {
	open := *r
	open.update = r.update.withOpenLengths()
	open.choice = nil
	for _, run := range r.choice {
		open.choice = append(open.choice, run.withOpenLengths())
	}
	other := newUpdate(&open, u.reading)
	if other.found == nil || u.right.explainer == nil {
		return
	}
	mistake := openLength
	if deposit := other.found[0].deposit; deposit.skipsClosing && !deposit.oneWay && !deposit.byPosition {
		mistake = openLengthAndDeposit
	} else if deposit.mistake != "" {
		return
	}
	seen := example(Deposit, u.right, other.found[0].qs)
	u.results = withResult(other.results, failed(Deposit, u.algorithm.rule(Deposit), seen, likely(mistake)))
}

// withOpenLengths returns a copy of a run in which no length has the closing edge.
func (r *run) withOpenLengths() *run {
	open := *r
	open.final = nil
	open.answers = slices.Clone(r.answers)
	for i, a := range r.answers {
		tours := slices.Clone(a.tours)
		for k, t := range tours {
			tours[k].length -= t.edge(len(t.cities) - 1).in(r.cityMap.distance)
		}
		open.answers[i].tours = tours
	}
	return &open
}

// isBetterThan reports whether a reading suits the program more than another.
// An unusual timing or start must explain the whole record to count.
func (u *update) isBetterThan(other *update) bool {
	if u.found == nil {
		return !u.late && !u.greedyStart && u.passes() > other.passes()
	}
	return u.passes() > other.passes() || u.passes() == other.passes() && other.found == nil
}

func (u *update) passes() int { return Report{Results: u.results}.Count(Pass) }

// newUpdate tests the rules on pheromone under one reading of the record.
func newUpdate(r *record, how reading) *update {
	u := &update{reading: how}
	u.explainer = explainer{algorithm: how.roles.algorithm, layings: map[layingKey][]laying{}}
	most := stepsOfUpdateRun
	for _, run := range append([]*run{r.update}, r.choice...) {
		if len(run.answers) >= fewestIterations {
			u.series = append(u.series, newSeries(run, how, most))
		}
		most = stepsOfOtherRuns
	}
	if u.algorithm == ACS {
		u.checkACS()
	} else {
		u.checkAntSystem(r)
	}
	return u
}

// checkAntSystem tests an algorithm in which every edge evaporates.
func (u *update) checkAntSystem(r *record) {
	if u.algorithm == MMAS && u.isAlwaysEven() {
		u.results = u.evenPheromone()
		return
	}
	evaporation := u.checkUnusedEdges()
	decays := antSystemDecays(u.algorithm, evaporation.Verdict)
	deposits := depositModels(u.algorithm, u.roles.has(ranks))
	if u.algorithm == EAS && !u.roles.has(elitism) {
		u.measureElitism(&decays[0])
	}
	u.right = hypothesis{&u.explainer, &decays[0], &deposits[0]}
	u.found = u.explain(decays, deposits)

	switch mistakes := u.mistakes(Evaporation); {
	case evaporation.Verdict == Fail:
		evaporation = u.evaporationFailure(evaporation)
	case mistakes != nil:
		evaporation = u.failure(Evaporation, mistakes)
	}
	deposit := untested(Deposit, "What was laid cannot be told from what evaporated, until the evaporation is right.")
	if u.found != nil || evaporation.Verdict != Fail {
		deposit = u.depositResult()
	}
	u.results = []Result{evaporation, deposit}
	if u.algorithm != MMAS {
		return
	}
	limits := u.checkLimits(r, evaporation.Verdict)
	if limits.Verdict == Fail && u.found == nil {
		deposit = untested(Deposit, "What was laid cannot be told from what a limit changed, "+
			"until the limits are right.")
	}
	u.results = []Result{evaporation, deposit, limits}
}

// mistakes returns the mistakes against a rule that explain the record. It is nil unless all explanations have one.
func (u *update) mistakes(rule Rule) (mistakes []string) {
	for _, e := range u.found {
		at := slices.IndexFunc(e.faults(), func(f fault) bool { return f.rule == rule })
		if at < 0 {
			return nil
		}
		if mistake := e.faults()[at].mistake; !slices.Contains(mistakes, mistake) {
			mistakes = append(mistakes, mistake)
		}
	}
	return mistakes
}

// isBlamed reports whether any explanation has a mistake against a rule.
func (u *update) isBlamed(rule Rule) bool {
	return slices.ContainsFunc(u.found, func(e explanation) bool {
		return slices.ContainsFunc(e.faults(), func(f fault) bool { return f.rule == rule })
	})
}

// failure returns the result for a rule that is broken, with one edge as an example.
func (u *update) failure(rule Rule, mistakes []string) Result {
	const mostNamed = 2
	var qs []float64
	against := u.right
	if u.found != nil {
		qs = u.found[0].qs
		against = u.found[0].mended(rule, u.right)
	}
	if len(mistakes) > mostNamed {
		mistakes = nil
	}
	seen := example(rule, against, qs)
	if seen == "" && rule == Deposit { // Even pheromone is at both limits, so no prediction fails.
		seen = u.describeEven()
	}
	return failed(rule, u.algorithm.rule(rule), seen, likely(mistakes...))
}

// example tells of the edge that differs most from a hypothesis, in the first step that has any.
func example(rule Rule, h hypothesis, qs []float64) string {
	missed, q := h.firstMisses(qs)
	return describeWorst(rule, missed, q)
}

// describeWorst tells of the prediction that is furthest off, or returns "" if there is none.
func describeWorst(rule Rule, missed []prediction, q float64) string {
	if missed == nil {
		return ""
	}
	worst := slices.MaxFunc(missed, func(a, b prediction) int { return cmp.Compare(a.error(), b.error()) })
	return describeMiss(rule, worst, q)
}

// mended returns the hypothesis with the right model in place of the one that breaks a rule.
func (h hypothesis) mended(rule Rule, right hypothesis) hypothesis {
	if slices.ContainsFunc(h.decay.faults, func(f fault) bool { return f.rule == rule }) {
		h.decay = right.decay
	} else {
		h.deposit = right.deposit
	}
	return h
}

func (u *update) depositResult() Result {
	if u.found == nil && u.isAsymmetric() {
		return u.failure(Deposit, []string{"the two directions of an edge get different amounts, " +
			"as when pheromone is laid in one direction only"})
	}
	if u.found == nil || u.isBlamed(Deposit) {
		return u.failure(Deposit, u.mistakes(Deposit))
	}
	e := u.found[0]
	visible := slices.DeleteFunc(slices.Clone(e.qs), func(q float64) bool { return q == 0 || math.IsInf(q, 1) })
	switch {
	case slices.Max(e.qs) == 0:
		return u.failure(Deposit, []string{"nothing is laid. Check that the deposit is called, that it changes the " +
			"matrix that is sent, and that 1/L is not a division of whole numbers"})
	case len(visible) == 0:
		return u.saturatedDeposit()
	case u.algorithm == ACS && u.depositLacksRho():
		return u.depositWithoutRho()
	}
	late := ""
	if u.late {
		late = "Each matrix is taken to be from before its iteration's update."
	}
	q := "with Q = " + format.Digits(visible[0], 2)
	if !near(slices.Min(visible), slices.Max(visible), 3*tolerance) {
		q = "with a Q that depends on the run"
	}
	return passed(Deposit, "Every edge gains what it should, "+q+".", e.deposit.note, late)
}

// isAsymmetric reports whether the two directions of an edge differ after the first iteration.
func (u *update) isAsymmetric() bool {
	s := u.series[0]
	first := s.answers[0].pheromone
	for e := range edgesOf(len(first)) {
		if !s.precision.same(e.in(first), e.reversed().in(first)) {
			return true
		}
	}
	return false
}

// measureElitism finds e for a program that has no parameter for it. It is 1 if the best tour gains nothing extra.
func (u *update) measureElitism(decay *decayModel) {
	ants := hypothesis{&u.explainer, decay, &depositModel{tours: everyAnt}}
	best := &depositModel{}
	for _, s := range u.series {
		var qs, extras []float64
		for _, st := range s.steps {
			l := ants.possibilities(st)[0]
			for e := range edgesOf(len(st.before)) {
				if e.in(l.amount) > 0 && e.in(st.mayGain) == 0 {
					qs = append(qs, (e.in(st.after)-ants.left(st, l, e))/e.in(l.amount))
				}
			}
		}
		q, _ := mode(qs, tolerance)
		for _, st := range s.steps {
			l := ants.possibilities(st)[0]
			elite := best.lay(st, []share{{st.bestSoFar[0], 1}}, q)
			for e := range edgesOf(len(st.before)) {
				if e.in(elite.amount) > 0 {
					p := ants.predict(st, l, e, q)
					extras = append(extras, (p.actual()-p.left-p.gain)/e.in(elite.amount))
				}
			}
		}
		s.values[elitism] = 1
		if extras != nil && stats.Median(extras) > 5*tolerance {
			s.values[elitism] = stats.Median(extras)
		}
	}
}

// describeMiss tells of one edge whose pheromone is not what a rule gives.
func describeMiss(rule Rule, p prediction, q float64) string {
	s := p.step
	before := p.edge.in(s.before)
	start := fmt.Sprintf("In iteration %d, %s", s.number, nameEdge(p.edge))
	if rule == Deposit {
		gained := p.actual() - p.left
		if math.Abs(gained) <= s.precision.noise(before) {
			gained = 0
		}
		withQ := ""
		if p.gain > 0 && !near(q, 1, tolerance) {
			withQ = fmt.Sprintf(" (for Q = %s)", format.Digits(q, 3))
		}
		return fmt.Sprintf("%s %s. It should gain %s%s, but gained %s.",
			start, describeLayers(p), number(p.gain), withQ, number(gained))
	}
	onBest := ""
	if p.gain > 0 {
		onBest = ", and gains " + number(p.gain)
	}
	rates := fmt.Sprint("ρ = ", number(s.values[evaporationRate]))
	if s.values.known(localDecay) {
		rates += fmt.Sprintf(", ξ = %s and τ0 = %s", number(s.values[localDecay]), number(s.tau0))
	}
	return fmt.Sprintf("%s is crossed by %s%s. With %s, its τ should go from %s to %s, but went to %s.",
		start, format.Count(int(s.walks(p.edge)), "ant", "ants"), onBest, rates,
		number(before), number(p.left+p.gain), number(p.actual()))
}

func nameEdge(e edge) string { return fmt.Sprintf("the edge from city %d to city %d", e.from, e.to) }

// describeLayers says which tours should lay pheromone on an edge, as the rest of a sentence about it.
func describeLayers(p prediction) string {
	const most = 4
	var lengths []string
	for _, laid := range p.laying.shares {
		if !laid.uses(p.edge) {
			continue
		}
		length := "L = " + number(laid.length)
		if laid.weight != 1 {
			length += " with the weight " + number(laid.weight)
		}
		lengths = append(lengths, length)
	}
	tours := format.Count(len(lengths), "tour that lays", "tours that lay") + " pheromone"
	switch {
	case lengths == nil:
		return "is on no tour that lays pheromone"
	case len(lengths) > most:
		return "is on " + tours
	}
	return fmt.Sprintf("is on %s (%s)", tours, strings.Join(lengths, "; "))
}
