package check

import (
	"math"
	"slices"
)

// The moves are tested by likelihood ratios. Any other way to predict each move, from what came before it, has a
// ratio to the true way whose mean is 1. By Markov's inequality it exceeds K/p with a chance of at most p/K.
// So if the greatest of K ratios exceeds K/p, the rule is rejected, and a right program fails with a chance
// of at most p. That holds for any number of moves, with no approximation.

// falseAlarmRate is p. A check has at most two such tests.
const falseAlarmRate = 1e-4

// mostCities is the size of the largest map on which moves are tested.
const mostCities = 10

// A feature sorts the options of a move into classes. If the rule holds, no class is chosen more than it predicts.
type feature struct {
	class func(c *situation, option int) int
	names map[int]string // Of the classes that a message can speak of.
	kind  featureKind
}

type featureKind int

const (
	ofWeight  featureKind = iota
	ofOrder               // It depends on the order of the cities in a list.
	ofEdge                // It is the edge itself, and means something else on each map.
	ofHistory             // It depends on the ant's previous move.
)

// A situation is a move, and what the rule says of it.
type situation struct {
	*move
	chances       []float64
	best          int
	previousClass int // 0 if there is no previous move; 1 if it took the best city; otherwise 2.
}

const classCount = mostCities * mostCities

var features = []feature{
	{kind: ofEdge, class: func(c *situation, i int) int { return c.from*mostCities + c.options[i].city }},
	{
		kind: ofOrder,
		names: map[int]string{
			0: "the unvisited city with the lowest number",
			1: "the unvisited city with the highest number",
		},
		class: func(c *situation, i int) int {
			if i == len(c.options)-1 {
				return 1
			}
			return 2 * min(i, 2)
		},
	},
	{kind: ofOrder, class: func(c *situation, i int) int { // The tenth of the roulette wheel that it is in.
		before := 0.0
		for _, chance := range c.chances[:i] {
			before += chance
		}
		return int(10 * (before + c.chances[i]/2))
	}},
	{names: map[int]string{0: "the most attractive city"}, class: func(c *situation, i int) int {
		rank := 0
		for _, chance := range c.chances {
			if chance > c.chances[i] {
				rank++
			}
		}
		return min(rank, 5)
	}},
	{class: func(c *situation, i int) int { // The order of magnitude of its chance.
		_, exponent := math.Frexp(c.chances[i])
		return min(max(-exponent, 0), 12)
	}},
	{class: func(c *situation, i int) int { return 2*c.position + oneIf(i == c.best) }},
	{kind: ofHistory, class: func(c *situation, i int) int { return 2*c.previousClass + oneIf(i == c.best) }},
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// A tally counts how often each class of a feature could be chosen, was, and should have been.
type tally struct {
	offered, observed, expected [classCount]float64
}

// surprise returns by about how many standard deviations the count of a class differs from the rule's.
// It is the root of the binomial deviance.
func (t *tally) surprise(class int) float64 {
	term := func(observed, expected float64) float64 {
		if observed <= 0 {
			return 0
		}
		return observed * math.Log(observed/max(expected, leastChance))
	}
	offered := t.offered[class]
	chosen := term(t.observed[class], t.expected[class])
	passedOver := term(offered-t.observed[class], offered-t.expected[class])
	return math.Sqrt(max(2*(chosen+passedOver), 0))
}

// A learner predicts moves by the rule, corrected by how much each class has been preferred in earlier iterations.
type learner struct {
	feature
	tally
	correction [classCount]float64
	ratio      logProduct
}

// startIteration fixes the corrections. They do not change within an iteration, as its tours may be in any order.
func (l *learner) startIteration() {
	const prior = 20 // So many moves that agree with the rule are assumed for each class.
	for class := range l.correction {
		l.correction[class] = (l.observed[class] + prior) / (l.expected[class] + prior)
	}
}

func (l *learner) observe(c *situation) {
	total := 0.0
	for i, chance := range c.chances {
		class := l.class(c, i)
		total += chance * l.correction[class]
		l.offered[class]++
		l.expected[class] += chance
	}
	chosen := l.class(c, c.chosen)
	l.observed[chosen]++
	l.ratio.multiply(l.correction[chosen] / total)
}

// evidence is how much better other predictions of the moves are than those of the samples' rules.
type evidence struct {
	variations []float64 // The log ratio of each.
	learners   []learner
	edges      []tally // For each sample.
}

// weigh compares the samples' rules with some variations of them, and with a learner for each feature.
func weigh(samples []*sample, variations []variation, defaults values) evidence {
	e := evidence{variations: make([]float64, len(variations))}
	for _, f := range features {
		e.learners = append(e.learners, learner{feature: f})
	}
	for _, s := range samples {
		rule := &predictor{chooser: s.rule}
		others := make([]predictor, len(variations))
		for i, v := range variations {
			others[i].chooser = s.rule
			v.apply(&others[i].chooser, defaults)
		}
		for _, moves := range s.iterations {
			e.observeIteration(moves, rule, others)
		}
		edges := &e.learners[0]
		e.edges = append(e.edges, edges.tally)
		edges.tally = tally{}
	}
	return e
}

func (e *evidence) observeIteration(moves []move, rule *predictor, others []predictor) {
	ratios := make([]logProduct, len(others))
	for i := range e.learners {
		e.learners[i].startIteration()
	}
	var c situation
	for i := range moves {
		m := &moves[i]
		c.previousClass = 0
		if m.followed {
			c.previousClass = 2 - oneIf(c.chosen == c.best)
		}
		c.move = m
		c.chances = rule.chances(m)
		c.best = slices.Index(c.chances, slices.Max(c.chances))
		for k := range e.learners {
			e.learners[k].observe(&c)
		}
		for k := range others {
			// Each variation is mixed with a little of the rule, so that one move cannot rule it out.
			ratio := others[k].chances(m)[m.chosen] / c.chances[m.chosen]
			ratios[k].multiply(0.99*ratio + 0.01)
		}
	}
	for k := range ratios {
		e.variations[k] += ratios[k].log()
	}
}

// A logProduct is a product of many numbers, of which only the logarithm fits a float64. Its zero value is 1.
type logProduct struct{ logged, pending float64 }

func (p *logProduct) multiply(factor float64) {
	if p.pending == 0 {
		p.pending = 1
	}
	p.pending *= factor
	if p.pending > 1e200 || p.pending < 1e-200 {
		*p = logProduct{logged: p.log()}
	}
}

func (p *logProduct) log() float64 {
	if p.pending == 0 {
		return p.logged
	}
	return p.logged + math.Log(p.pending)
}

// strongest returns the greatest log ratio among the learners of some kinds, or among all predictions if none is given.
func (e *evidence) strongest(kinds ...featureKind) float64 {
	strongest := math.Inf(-1)
	if kinds == nil {
		strongest = slices.Max(e.variations)
	}
	for i := range e.learners {
		if l := &e.learners[i]; kinds == nil || slices.Contains(kinds, l.kind) {
			strongest = max(strongest, l.ratio.log())
		}
	}
	return strongest
}

func (e *evidence) threshold() float64 {
	return math.Log(float64(len(e.variations)+len(e.learners)) / falseAlarmRate)
}

func (e *evidence) rejects() bool { return e.strongest() > e.threshold() }

// logLikelihood returns the logarithm of the chance of the samples' moves under their rules.
func logLikelihood(samples ...*sample) float64 {
	var product logProduct
	for _, s := range samples {
		rule := predictor{chooser: s.rule}
		for _, moves := range s.iterations {
			for i := range moves {
				product.multiply(rule.chances(&moves[i])[moves[i].chosen])
			}
		}
	}
	return product.log()
}

// varied returns the samples with other rules.
func varied(samples []*sample, change func(*chooser)) (changed []*sample) {
	for _, s := range samples {
		other := *s
		change(&other.rule)
		changed = append(changed, &other)
	}
	return changed
}

// restricted returns the samples with only some of their moves. What is kept must not depend on the city chosen.
func restricted(samples []*sample, keeps func(*sample, *move) bool) (fewer []*sample) {
	for _, s := range samples {
		other := *s
		other.iterations = nil
		for _, moves := range s.iterations {
			kept := make([]move, 0, len(moves))
			keptLast := false
			for i, m := range moves {
				m.followed = m.followed && keptLast
				keptLast = keeps(s, &moves[i])
				if keptLast {
					kept = append(kept, m)
				}
			}
			other.iterations = append(other.iterations, kept)
		}
		fewer = append(fewer, &other)
	}
	return fewer
}

// An unknown is a number of a chooser that is estimated, within some bounds.
type unknown struct {
	role      role
	low, high float64
}

func (c *chooser) value(role role) *float64 {
	switch role {
	case trailWeight:
		return &c.alpha
	case distanceWeight:
		return &c.beta
	default:
		return &c.q0
	}
}

// fitted returns the samples with the values of some unknowns that make their moves most likely.
func fitted(samples []*sample, unknowns []unknown) []*sample {
	const rounds, cuts = 4, 14
	golden := (math.Sqrt(5) - 1) / 2
	for round := range min(rounds, 1+3*(len(unknowns)-1)) {
		for _, u := range unknowns {
			with := func(value float64) []*sample {
				return varied(samples, func(c *chooser) { *c.value(u.role) = value })
			}
			low := u.low
			high := u.high
			if round > 1 { // The estimate is near by now.
				current := *samples[0].rule.value(u.role)
				low = max(low, current-(u.high-u.low)/10)
				high = min(high, current+(u.high-u.low)/10)
			}
			left := high - golden*(high-low)
			right := low + golden*(high-low)
			atLeft := logLikelihood(with(left)...)
			atRight := logLikelihood(with(right)...)
			for range cuts { // Golden-section search.
				if atLeft > atRight {
					high = right
					right = left
					atRight = atLeft
					left = high - golden*(high-low)
					atLeft = logLikelihood(with(left)...)
				} else {
					low = left
					left = right
					atLeft = atRight
					right = low + golden*(high-low)
					atRight = logLikelihood(with(right)...)
				}
			}
			samples = with((low + high) / 2)
		}
	}
	return samples
}
