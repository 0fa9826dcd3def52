package tune

import (
	"cmp"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/base/yield"
)

// Importance says how much one parameter decided the results of a search.
type Importance struct {
	Parameter string `json:"parameter"`
	// Share is Sobol's total-effect index, from 0 to 1: the share of the variance over all the ranges that would go if
	// this parameter were fixed. What two parameters do together counts for both, so shares may add up to over 1.
	Share    float64 `json:"share"`
	Mattered bool    `json:"mattered"`
	// Edge says at which end of its range the choice lies, if at either.
	Edge Edge `json:"edge,omitempty"`

	canWiden bool // Whether the parameter takes values beyond that edge.
}

// Edge is an end of a range.
type Edge string

// The edges.
const (
	NoEdge   Edge = ""
	LowEdge  Edge = "low"
	HighEdge Edge = "high"
)

// A parameter mattered if it has so much of the variance, and the runs are so many times
// likelier, as a natural logarithm, with it in the model than without.
const (
	leastShare    = 0.02
	leastEvidence = 4
)

// importance returns that of each parameter, the greatest first.
//
// It is read from a model of its own. That of the search sees only the ranks of the runs,
// which make little of a parameter that is very bad in a part of its range.
func (s *search) importance() []Importance {
	m := s.costModel()
	shares := m.totalEffects(s.Ranges)
	var all []Importance
	for i, r := range s.Ranges {
		one := Importance{Parameter: r.Name, Share: shares[i]}
		one.Mattered = one.Share >= leastShare && m.evidenceFor(i) >= leastEvidence
		one.Edge, one.canWiden = r.edge(s.field[0].values[i])
		all = append(all, one)
	}
	slices.SortStableFunc(all, func(a, b Importance) int { return cmp.Compare(b.Share, a.Share) })
	return all
}

// costModel returns a model of the costs of all the runs, in standard deviations, with its length scales fully learnt.
func (s *search) costModel() *model {
	const mostSteps = 12
	var seen []observation
	for _, c := range s.candidates {
		seen = append(seen, observation{c.at, c.costs(s.offset)})
	}
	if s.Instances[0].Stop.HasTarget() || slices.ContainsFunc(s.candidates, (*candidate).anyFailed) {
		seen = observe(s.candidates, s.offset) // Only the order of those costs means anything.
	}
	var all []float64
	for _, o := range seen {
		all = append(all, o.scores...)
	}
	spread := max(stats.SD(all), 1e-9)
	for _, o := range seen {
		for i := range o.scores {
			o.scores[i] /= spread
		}
	}
	m := newModel(s.Ranges)
	m.priorWeight = 0.1
	m.fit(seen)
	for range mostSteps {
		if !m.learnLengthScales() {
			break
		}
	}
	return m
}

func (c *candidate) anyFailed() bool {
	return slices.ContainsFunc(c.outcomes, func(o outcome) bool { return o.cost == noTour })
}

// evidenceFor returns the logarithm of how many times likelier the runs are with a parameter in the model than without.
func (m *model) evidenceFor(parameter int) float64 {
	const flat = 1e6
	without := *m
	without.factor = nil
	without.weights = nil
	without.priorWeight = 0
	without.lengthScale = slices.Clone(m.lengthScale)
	with := without.factorise()
	without.lengthScale[parameter] = flat
	return without.factorise() - with
}

// totalEffects returns Sobol's total-effect index of each parameter in the model's estimate, by Jansen's formula:
// half the mean squared change when that parameter alone is drawn anew, over the variance.
func (m *model) totalEffects(ranges []Range) []float64 {
	const samples = 2000
	random := repro.NewStream(1)
	draw := func(parameter int) float64 {
		r := ranges[parameter]
		return r.Position(r.value(random.Float()))
	}
	estimate := m.meanFunction()
	values := make([]float64, samples)
	squares := make([]float64, len(ranges))
	at := make([]float64, len(ranges))
	for sample := range values {
		yield.Now()
		for i := range at {
			at[i] = draw(i)
		}
		values[sample] = estimate(at)
		for i, position := range at {
			at[i] = draw(i)
			change := estimate(at) - values[sample]
			squares[i] += float64(change * change)
			at[i] = position
		}
	}
	sd := stats.SD(values)
	shares := make([]float64, len(ranges))
	for i := range shares {
		if sd > 1e-9 {
			shares[i] = min(squares[i]/(2*samples*sd*sd), 1)
		}
	}
	return shares
}

// meanFunction returns the mean of [model.estimate] as a function that is quick to call many times.
func (m *model) meanFunction() func(at []float64) float64 {
	alpha := slices.Clone(m.weights) // It becomes L⁻ᵀ weights.
	for i, row := range slices.Backward(m.factor) {
		alpha[i] /= row[i]
		for j := range i {
			alpha[j] -= float64(row[j] * alpha[i])
		}
	}
	return func(at []float64) float64 {
		mean := m.prior
		for i, o := range m.seen {
			mean += float64(alpha[i] * m.covariance(at, o.at))
		}
		return mean
	}
}

// edge says at which end of the range a value lies, and whether the parameter takes values beyond that.
func (r Range) edge(value float64) (_ Edge, canWiden bool) {
	const margin = 0.05
	position := r.Position(value)
	switch {
	case r.Choices != nil:
		return NoEdge, false
	case value == r.Low || r.Listed == nil && position <= margin:
		return LowEdge, r.Low > r.Min
	case value == r.High || r.Listed == nil && position >= 1-margin:
		return HighEdge, r.High < r.Max
	}
	return NoEdge, false
}
