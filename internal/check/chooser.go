package check

import "math"

// A chooser is a way to choose the next city: the rule's, or a mistaken one.
type chooser struct {
	alpha, beta float64
	q0          float64

	// The exponents by which the best city is found, as multiples of alpha and beta.
	bestAlpha, bestBeta float64
	bestIgnoresAlpha    bool // The best city is that of τ·η^β, as in the paper on ACS.
	bestIgnoresBeta     bool

	adds       bool    // The weight is τ^α + η^β.
	etaUnit    float64 // If not 0, η is rounded to a multiple of it.
	tauAtStart bool    // τ is read in the row of the tour's first city.
	etaAtStart bool
	noise      float64 // The share of moves that go to any city at all.
}

func newChooser(alpha, beta, q0 float64) chooser {
	return chooser{alpha: alpha, beta: beta, q0: q0, bestAlpha: 1, bestBeta: 1}
}

// greatestExponent is about the logarithm of the greatest float64.
const greatestExponent = 700

// logWeight returns the logarithm of an option's weight under some exponents.
func (c *chooser) logWeight(o *option, alpha, beta float64) float64 {
	logTau := o.logTau
	logEta := o.logEta
	if c.tauAtStart {
		logTau = o.logTauAtStart
	}
	if c.etaAtStart {
		logEta = o.logEtaAtStart
	}
	if c.etaUnit > 0 {
		units := math.Round(math.Exp(logEta) / c.etaUnit)
		if units == 0 {
			return -greatestExponent
		}
		logEta = math.Log(units * c.etaUnit)
	}
	if c.adds {
		return math.Log(math.Exp(alpha*logTau) + math.Exp(beta*logEta))
	}
	return alpha*logTau + beta*logEta
}

// leastChance keeps a move that a chooser never makes from having an infinite weight as evidence.
const leastChance = 1e-7

// A predictor gives the chances of moves under a chooser. It keeps each edge's weight until its pheromone changes.
type predictor struct {
	chooser
	weights [mostCities][mostCities]struct{ logTau, weight float64 }
	buffer  [mostCities]float64
}

func (c *predictor) weight(from int, o *option) float64 {
	kept := &c.weights[from][o.city]
	if kept.weight == 0 || kept.logTau != o.logTau || c.tauAtStart || c.etaAtStart {
		kept.logTau = o.logTau
		kept.weight = math.Exp(min(max(c.logWeight(o, c.alpha, c.beta), -greatestExponent), greatestExponent))
	}
	return kept.weight
}

// chances returns the chance of each of a move's options. The slice is valid until the next call.
func (c *predictor) chances(m *move) []float64 {
	chances := c.buffer[:len(m.options)]
	total := 0.0
	for i := range m.options {
		chances[i] = c.weight(m.from, &m.options[i])
		total += chances[i]
	}
	noise := max(c.noise, leastChance)
	scale := (1 - noise) * (1 - c.q0) / total
	least := noise / float64(len(chances))
	for i := range chances {
		chances[i] = scale*chances[i] + least
	}
	if c.q0 > 0 {
		best, _ := c.best(m)
		chances[best] += (1 - noise) * c.q0
	}
	return chances
}

// best returns the option that an ant takes if it does not draw, and by how much its log weight leads the next.
func (c *chooser) best(m *move) (best int, lead float64) {
	alpha := c.bestAlpha * c.alpha
	beta := c.bestBeta * c.beta
	if c.bestIgnoresAlpha {
		alpha = 1
	}
	if c.bestIgnoresBeta {
		beta = 1
	}
	first := math.Inf(-1)
	second := first
	for i := range m.options {
		weight := c.logWeight(&m.options[i], alpha, beta)
		if weight > first {
			best = i
			second = first
			first = weight
		} else {
			second = max(second, weight)
		}
	}
	return best, first - second
}

// A variation changes a chooser. It is given the defaults of the program's parameters, which may be NaN.
type variation struct {
	mistake string // "" for one that only stands for some unknown mistake.
	apply   func(c *chooser, defaults values)
}

// exponents returns the variation that gives a chooser other exponents.
func exponents(mistake string, change func(alpha, beta float64) (float64, float64)) variation {
	return variation{mistake, func(c *chooser, _ values) { c.alpha, c.beta = change(c.alpha, c.beta) }}
}

const (
	etaRounded   = "η = 1/d is rounded, so that different distances count as equal"
	fixedWeights = "α and β are fixed in the code, and the values of the parameters are not used"
)

// drawVariations apply to every algorithm.
var drawVariations = []variation{
	exponents("α and β are swapped", func(a, b float64) (float64, float64) { return b, a }),
	exponents("the pheromone plays no part. Check that τ is in the weight, "+
		"and that the weights are computed again in each iteration",
		func(_, b float64) (float64, float64) { return 0, b }),
	exponents("the distance plays no part", func(a, _ float64) (float64, float64) { return a, 0 }),
	exponents("every unvisited city is equally likely. Check that the draw uses the weights, "+
		"and that they are not all 0",
		func(_, _ float64) (float64, float64) { return 0, 0 }),
	exponents("η is the distance d and not 1/d, so that ants prefer far cities", func(a, b float64) (float64, float64) {
		return a, -b
	}),
	exponents("the weight is divided by τ^α, and not multiplied", func(a, b float64) (float64, float64) {
		return -a, b
	}),
	exponents("τ is not raised to the power α", func(_, b float64) (float64, float64) { return 1, b }),
	exponents("η is not raised to the power β", func(a, _ float64) (float64, float64) { return a, 1 }),
	exponents("α and β are not used as exponents: they are left out, or are factors as in τ·α",
		func(_, _ float64) (float64, float64) { return 1, 1 }),
	exponents("α is the exponent of both τ and η", func(a, _ float64) (float64, float64) { return a, a }),
	exponents("β is the exponent of both τ and η", func(_, b float64) (float64, float64) { return b, b }),
	exponents("the power β is applied to the whole product; look at the brackets",
		func(a, b float64) (float64, float64) { return a * b, b }),
	exponents("η is 1/d², as it is when a square root is missing", func(a, b float64) (float64, float64) {
		return a, 2 * b
	}),
	{"τ^α and η^β are added, and not multiplied", func(c *chooser, _ values) { c.adds = true }},
	{"the ant always takes the most attractive city, and never draws", func(c *chooser, _ values) { c.q0 = 1 }},
	{etaRounded, func(c *chooser, _ values) { c.etaUnit = 1e-2 }},
	{etaRounded, func(c *chooser, _ values) { c.etaUnit = 1e-3 }},
	{etaRounded, func(c *chooser, _ values) { c.etaUnit = 1e-4 }},
	{"the weights are those of the tour's first city; the ant's current city is not updated",
		func(c *chooser, _ values) {
			c.tauAtStart = true
			c.etaAtStart = true
		}},
	{"τ is read in the row of the tour's first city, and not of the current one", func(c *chooser, _ values) {
		c.tauAtStart = true
	}},
	{"d is measured from the tour's first city, and not from the current one", func(c *chooser, _ values) {
		c.etaAtStart = true
	}},
	{"β is fixed in the code, or η^β is computed before the parameter is read", func(c *chooser, defaults values) {
		c.beta = orElse(defaults[distanceWeight], c.beta)
	}},
	{fixedWeights, func(c *chooser, defaults values) {
		c.alpha = orElse(defaults[trailWeight], c.alpha)
		c.beta = orElse(defaults[distanceWeight], c.beta)
	}},
	exponents("", func(a, b float64) (float64, float64) { return 0.8 * a, b }),
	exponents("", func(a, b float64) (float64, float64) { return 1.2 * a, b }),
	exponents("", func(a, b float64) (float64, float64) { return a, 0.85 * b }),
	exponents("", func(a, b float64) (float64, float64) { return a, 1.15 * b }),
	{"", func(c *chooser, _ values) { c.noise = 0.005 }},
	{"", func(c *chooser, _ values) { c.noise = 0.05 }},
	{"", func(c *chooser, _ values) { c.q0 += 0.1 * (1 - c.q0) }},
}

// exploitationVariations apply where q0 is above 0.
var exploitationVariations = []variation{
	{"the comparison with q0 is the wrong way round, so that the best city is taken with chance 1 − q0",
		func(c *chooser, _ values) { c.q0 = 1 - c.q0 }},
	{"the ant always draws, and never simply takes the best city", func(c *chooser, _ values) { c.q0 = 0 }},
	{"q0 is fixed in the code, and the value of the parameter is not used",
		func(c *chooser, defaults values) { c.q0 = orElse(defaults[exploitation], c.q0) }},
	{"with chance q0 the ant takes the nearest city, whatever its pheromone", func(c *chooser, _ values) {
		c.bestAlpha = 0
	}},
	{"with chance q0 the ant takes the most pheromone, whatever the distance", func(c *chooser, _ values) {
		c.bestBeta = 0
	}},
	{"the best city is found without the power β", func(c *chooser, _ values) { c.bestIgnoresBeta = true }},
	{"with chance q0 the ant takes the least attractive city, and not the most", func(c *chooser, _ values) {
		c.bestAlpha = -1
		c.bestBeta = -1
	}},
	{"an ant that does not take the best city draws one without weights", func(c *chooser, _ values) {
		c.noise = 1 - c.q0
		c.q0 = 1
	}},
	{"", func(c *chooser, _ values) { c.q0 *= 0.85 }},
}

func orElse(value, fallback float64) float64 {
	if math.IsNaN(value) {
		return fallback
	}
	return value
}
