package check

import (
	"cmp"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/stats"
)

// Every update has the form τ' = decay(τ) + Q·deposit, perhaps cut off at some limits. This file finds the Q
// with which a model of the decay and one of the deposit explain a run, if there is any.

// A decayModel says what is left of an edge's pheromone before the deposit is added.
type decayModel struct {
	faults []fault // Nil if it follows the rules.
	left   func(s *step, e edge, deposits float64) float64
}

// A fault is a mistake, and the rule that it breaks.
type fault struct {
	rule    Rule
	mistake string
}

// tolerance is the share by which a deposit may be off. It allows for distances that are not rounded, or 1/(L + 1).
const tolerance = 0.01

// An explainer tries pairs of models on the updates of a program.
type explainer struct {
	algorithm Algorithm
	series    []*series
	layings   map[layingKey][]laying
}

type layingKey struct {
	model *depositModel
	step  *step
}

// A hypothesis is a model of the whole update.
type hypothesis struct {
	*explainer
	decay   *decayModel
	deposit *depositModel
}

// possibilities returns the ways in which a step may have laid pheromone. It is nil if that cannot be told.
func (h hypothesis) possibilities(s *step) []laying {
	key := layingKey{h.deposit, s}
	if layings, known := h.layings[key]; known {
		return layings
	}
	factor := 1.0
	if h.algorithm == ACS {
		factor = s.values[evaporationRate]
	}
	var layings []laying
	for _, shares := range h.deposit.tours(s) {
		layings = append(layings, h.deposit.lay(s, shares, factor))
	}
	h.layings[key] = layings
	return layings
}

// left returns the pheromone of an edge before a laying is added.
func (h hypothesis) left(s *step, l laying, e edge) float64 {
	deposits := e.in(l.count)
	if h.algorithm == ACS && !h.deposit.blends {
		deposits = min(deposits, 1)
	}
	left := h.decay.left(s, e, deposits)
	if h.deposit.accumulates && s.previous != nil { // All that the last step added comes again.
		left += e.in(s.previous.after) - h.decay.left(s.previous, e, 0)
	}
	return left
}

// comparable returns the steps of a series that the hypothesis says something about.
func (h hypothesis) comparable(s *series) (steps []*step) {
	for _, st := range s.steps {
		if h.possibilities(st) != nil && (!h.deposit.accumulates || st.previous != nil) {
			steps = append(steps, st)
		}
	}
	return steps
}

// A prediction is what a hypothesis expects of an edge in a step.
type prediction struct {
	step       *step
	laying     laying
	edge       edge
	left, gain float64
}

func (h hypothesis) predict(s *step, l laying, e edge, q float64) prediction {
	p := prediction{step: s, laying: l, edge: e, left: h.left(s, l, e)}
	if amount := e.in(l.amount); amount != 0 {
		p.gain = q * amount
	}
	return p
}

func (p prediction) actual() float64 { return p.edge.in(p.step.after) }

func (p prediction) error() float64 { return math.Abs(p.actual() - p.left - p.gain) }

// holds reports whether a prediction is met, or the edge is at a limit that would explain the difference.
func (h hypothesis) holds(p prediction) bool {
	s := p.step
	actual := p.actual()
	expected := p.left + p.gain
	noise := 2 * s.precision.noise(max(actual, p.edge.in(s.before)))
	if h.deposit.accumulates {
		noise *= 3
	}
	switch {
	case !math.IsInf(p.gain, 1) && p.error() <= noise+tolerance*p.gain:
		return true
	case expected < actual:
		return h.algorithm != ACS && s.precision.same(actual, s.lowest)
	}
	return h.algorithm == MMAS && s.precision.same(actual, s.highest)
}

// misses returns the predictions for a step that fail, under the possibility with the fewest. It stops at most.
func (h hypothesis) misses(s *step, q float64, most int) (fewest []prediction) {
	for i, l := range h.possibilities(s) {
		var missed []prediction
		for e := range edgesOf(len(s.before)) {
			if p := h.predict(s, l, e, q); !h.holds(p) {
				missed = append(missed, p)
			}
			if len(missed) >= most {
				break
			}
		}
		if missed == nil {
			return nil
		}
		if i == 0 || len(missed) < len(fewest) {
			fewest = missed
		}
	}
	return fewest
}

// An estimate is a value of Q, and the share by which it may be off.
type estimate struct{ q, doubt float64 }

// exact is the doubt of an estimate that is good enough.
const exact = tolerance / 10

// estimate returns the Q with which most edges of a laying gain what they do. It returns false if none gains anything.
func (h hypothesis) estimate(s *step, l laying) (estimate, bool) {
	var predictions []prediction // With a Q of 1.
	var ratios []float64
	for e := range edgesOf(len(s.before)) {
		actual := e.in(s.after)
		atLimit := s.precision.same(actual, s.highest) || s.precision.same(actual, s.lowest)
		if e.in(l.amount) == 0 || h.algorithm == MMAS && atLimit {
			continue
		}
		p := h.predict(s, l, e, 1)
		predictions = append(predictions, p)
		if actual-p.left > s.precision.noise(actual) {
			ratios = append(ratios, (actual-p.left)/p.gain)
		}
	}
	if ratios == nil {
		return estimate{}, false
	}
	q, _ := mode(ratios, tolerance)
	var doubts []float64
	for _, p := range predictions {
		p.gain *= q
		if h.holds(p) {
			doubts = append(doubts, s.precision.noise(p.actual())/p.gain)
		}
	}
	// A possibility that is not the true one shares only some edges with it. That must count for more than any noise.
	const mostNoise = 0.05
	disagreeing := 1 - float64(len(doubts))/float64(len(predictions))
	noise := min(max(stats.Median(append(doubts, exact)), exact), mostNoise)
	return estimate{q, noise + disagreeing}, true
}

// estimates returns a few values of Q that would explain some step, the surest first.
func (h hypothesis) estimates(steps []*step) (qs []float64) {
	const enough = 8
	var all []estimate
	exactOnes := 0
	for _, s := range steps {
		for _, l := range h.possibilities(s) {
			if e, ok := h.estimate(s, l); ok {
				all = append(all, e)
				exactOnes += oneIf(e.doubt == exact)
			}
		}
		if exactOnes >= enough {
			break
		}
	}
	slices.SortStableFunc(all, func(a, b estimate) int { return cmp.Compare(a.doubt, b.doubt) })
	surest := 0
	for _, e := range all {
		qs = append(qs, e.q)
		surest += oneIf(e.doubt <= 2*all[0].doubt)
	}
	if qs == nil {
		return nil
	}
	typical, _ := mode(qs[:surest], tolerance)
	distinct := []float64{typical}
	for _, q := range qs {
		isNew := !slices.ContainsFunc(distinct, func(other float64) bool { return near(q, other, exact) })
		if isNew && len(distinct) < enough {
			distinct = append(distinct, q)
		}
	}
	return distinct
}

// fit returns a Q for each series with which the hypothesis explains it, or nil if there is none.
// Q is 0 where no deposit shows, and infinite where every deposit is cut off at the upper limit.
func (h hypothesis) fit() (qs []float64) {
	for _, s := range h.series {
		steps := h.comparable(s)
		candidates := slices.Concat(h.estimates(steps), []float64{0}, qs)
		if h.algorithm == MMAS {
			candidates = append(candidates, math.Inf(1))
		}
		at := slices.IndexFunc(candidates, func(q float64) bool {
			return !slices.ContainsFunc(steps, func(st *step) bool { return h.misses(st, q, 1) != nil })
		})
		if at < 0 {
			return nil
		}
		qs = append(qs, candidates[at])
	}
	return qs
}

// firstMisses returns the predictions that fail in the first step that has any, and the Q that they used.
// It takes a Q for each series, or estimates them if that is nil.
func (h hypothesis) firstMisses(qs []float64) (missed []prediction, q float64) {
	for i, s := range h.series {
		steps := h.comparable(s)
		q := append(h.estimates(steps), 1)[0]
		if qs != nil && qs[i] > 0 && stats.Finite(qs[i]) {
			q = qs[i]
		}
		for _, st := range steps {
			if missed := h.misses(st, q, math.MaxInt); missed != nil {
				return missed, q
			}
		}
	}
	return nil, 0
}

// An explanation is a hypothesis that fits.
type explanation struct {
	hypothesis
	qs []float64 // For each series.
}

func (h hypothesis) faults() []fault {
	if h.deposit.mistake == "" {
		return h.decay.faults
	}
	return append(slices.Clone(h.decay.faults), fault{Deposit, h.deposit.mistake})
}

// hasOneQ reports whether Q is the same in all runs.
func (e explanation) hasOneQ() bool {
	return slices.Min(e.qs) > 0 && stats.Finite(slices.Max(e.qs)) &&
		near(slices.Min(e.qs), slices.Max(e.qs), 3*tolerance)
}

// orWithOneQ returns a wrong amount that explains all runs with one Q, where the right amount needs a Q for each.
// Within a run the two cannot be told apart if the tour that lays pheromone never changes.
func (e explanation) orWithOneQ(deposits []depositModel) explanation {
	for i := 0; i < len(deposits) && !e.hasOneQ(); i++ {
		other := explanation{hypothesis: hypothesis{e.explainer, e.decay, &deposits[i]}}
		if deposits[i].amount == nil {
			continue
		}
		other.qs = other.fit()
		if other.qs != nil && other.hasOneQ() {
			return other
		}
	}
	return e
}

// explain returns the hypotheses that fit with the fewest faults, up to two.
// Of those without any, it returns the first.
func (x *explainer) explain(decays []decayModel, deposits []depositModel) (found []explanation) {
	const mostFaults = 2
	for faults := 0; faults <= mostFaults && found == nil; faults++ {
		for i := range deposits {
			for k := range decays {
				h := hypothesis{x, &decays[k], &deposits[i]}
				if len(h.faults()) != faults {
					continue
				}
				qs := h.fit()
				if qs == nil {
					continue
				}
				found = append(found, explanation{h, qs})
				if slices.Max(qs) == 0 { // Without any deposit, every model of one fits.
					return found
				}
				if faults == 0 {
					return []explanation{found[0].orWithOneQ(deposits)}
				}
			}
		}
	}
	return found
}
