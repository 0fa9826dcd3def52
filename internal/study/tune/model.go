package tune

import (
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/base/yield"
)

// An observation is the scores of one candidate's runs, and its position.
type observation struct {
	at     []float64
	scores []float64
}

// A model estimates the mean score of any setting from the runs of those near it: it is a Gaussian process.
//
// Its algebra is written out, with every product converted, because a library's last
// digit depends on the processor, and one digit can change which candidate comes next.
type model struct {
	named       []bool    // Whether each parameter's values are names, which are all equally far apart.
	lengthScale []float64 // How far along each parameter the scores stay alike.
	// priorWeight is how strongly the length scales are held to the usual one.
	priorWeight float64

	seen          []observation
	means         []float64
	prior, signal float64     // The mean and the variance of the candidates' means.
	noise         float64     // The variance of one candidate's runs.
	factor        [][]float64 // The lower Cholesky factor L of the covariance of the means.
	weights       []float64   // L⁻¹(means − prior)
}

func newModel(ranges []Range) *model {
	m := &model{priorWeight: 4}
	for _, r := range ranges {
		m.named = append(m.named, r.Choices != nil)
		m.lengthScale = append(m.lengthScale, usualLengthScale)
	}
	return m
}

const usualLengthScale = 0.3

// covariance is the rational quadratic kernel: signal / (1 + d²/4)², where d is the distance in length scales.
func (m *model) covariance(a, b []float64) float64 {
	squares := 0.0
	for i := range a {
		d := a[i] - b[i]
		if m.named[i] && d != 0 {
			d = 0.5
		}
		d /= m.lengthScale[i]
		squares += float64(d * d)
	}
	base := 1 + float64(squares/4)
	return m.signal / (base * base)
}

// fit takes in all the runs so far.
func (m *model) fit(seen []observation) {
	m.means = make([]float64, len(seen))
	m.seen = seen
	// A first guess, worth one run.
	squares := 0.01
	freedom := 1.0
	for i, o := range seen {
		m.means[i] = stats.Mean(o.scores)
		for _, score := range o.scores {
			squares += float64((score - m.means[i]) * (score - m.means[i]))
		}
		freedom += float64(len(o.scores) - 1)
	}
	sd := max(stats.SD(m.means), 0.05)
	m.prior = stats.Mean(m.means)
	m.signal = sd * sd
	m.noise = squares / freedom
	m.factorise()
}

// factorise works out the factor and the weights, and returns how badly the length scales suit
// the runs: −log of their likelihood, and of a log-normal prior around the usual length scale.
func (m *model) factorise() (negLogPosterior float64) {
	yield.Now()
	m.factor = m.factor[:0]
	m.weights = m.weights[:0]
	for i, o := range m.seen {
		row := m.project(o.at)
		nugget := m.signal / 100 // What no neighbour can tell about a setting.
		diagonal := math.Sqrt(m.signal + nugget + m.noise/float64(len(o.scores)) - dot(row, row))
		weight := (m.means[i] - m.prior - dot(row, m.weights)) / diagonal
		m.factor = append(m.factor, append(row, diagonal))
		m.weights = append(m.weights, weight)
		negLogPosterior += float64(weight*weight/2) + repro.Log(diagonal)
	}
	for _, lengthScale := range m.lengthScale {
		departure := repro.Log(lengthScale / usualLengthScale)
		negLogPosterior += float64(departure * departure * m.priorWeight)
	}
	return negLogPosterior
}

// learnLengthScales moves each length scale a step, if that suits the runs better, and reports whether any moved.
func (m *model) learnLengthScales() (moved bool) {
	least := m.factorise()
	for i, lengthScale := range slices.Clone(m.lengthScale) {
		for _, step := range []float64{1.5, 1 / 1.5} {
			m.lengthScale[i] = lengthScale * step
			if negLogPosterior := m.factorise(); negLogPosterior < least {
				least = negLogPosterior
				moved = true
				break
			}
			m.lengthScale[i] = lengthScale
		}
	}
	m.factorise()
	return moved
}

// project returns L⁻¹k, where k is the covariance of a position with each candidate in the factor.
func (m *model) project(at []float64) []float64 {
	v := make([]float64, 0, len(m.factor)+1)
	for i, row := range m.factor {
		v = append(v, (m.covariance(at, m.seen[i].at)-dot(v, row))/row[i])
	}
	return v
}

// estimate returns the expected score at a position, and the standard error of that.
func (m *model) estimate(at []float64) (mean, standardError float64) {
	v := m.project(at)
	return m.prior + dot(v, m.weights), math.Sqrt(max(m.signal-dot(v, v), 0))
}

// chanceToBeat returns the probability that the setting at a has a lower mean score than that at b.
func (m *model) chanceToBeat(a, b []float64) float64 {
	apart := m.project(a)
	for i, v := range m.project(b) {
		apart[i] -= v
	}
	variance := max(2*(m.signal-m.covariance(a, b))-dot(apart, apart), 1e-12)
	return math.Erfc(dot(apart, m.weights)/math.Sqrt(2*variance)) / 2
}

// dot multiplies a with as much of b as it is long.
func dot(a, b []float64) (sum float64) {
	b = b[:len(a)]
	for i, v := range a {
		sum += float64(v * b[i])
	}
	return sum
}
