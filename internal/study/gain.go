package study

import (
	"math"

	"github.com/antscope/antscope/internal/base/stats"
)

// Gain is by how much a configuration beats the baseline, over all the instances of a study.
type Gain struct {
	// Baseline and Other hold each seed's result, as a mean over the instances.
	// Seeds in which a length is missing are left out.
	Baseline, Other []float64
	// Percent is the difference between those, with each instance in per cent of the baseline's mean on it.
	Percent stats.Difference
	// Tested is Percent or, if ByRanks, the difference between the ranks that the trials have on their instances.
	Tested  stats.Difference
	ByRanks bool
}

// Gain compares the two configurations of a whole study, of which the first is the baseline.
func (p *Plan) Gain(trials Trials) Gain {
	groups := p.groups(trials)
	measure := measureOf(groups)
	var gain Gain
	var values, shares, ranks [2][]float64
	for i := range 2 {
		values[i] = make([]float64, p.Trials)
		shares[i] = make([]float64, p.Trials)
		ranks[i] = make([]float64, p.Trials)
	}
	weight := 1 / float64(len(groups))
	for _, g := range groups {
		samples := g.samples(measure)
		joint := jointRanks(samples...)
		usual := max(samples[0].mean(), math.SmallestNonzeroFloat64)
		for i, s := range samples {
			gain.ByRanks = gain.ByRanks || s.censored() > 0
			for trial, o := range s {
				values[i][trial] += weight * o.value
				shares[i][trial] += weight * 100 * o.value / usual
				ranks[i][trial] += joint[i][trial]
			}
		}
	}
	var baselineShares, otherShares []float64
	for trial := range p.Trials {
		if stats.Finite(shares[0][trial] + shares[1][trial]) {
			gain.Baseline = append(gain.Baseline, values[0][trial])
			gain.Other = append(gain.Other, values[1][trial])
			baselineShares = append(baselineShares, shares[0][trial])
			otherShares = append(otherShares, shares[1][trial])
		}
	}
	if baselineShares != nil {
		gain.Percent = stats.Paired(baselineShares, otherShares)
	}
	gain.Tested = gain.Percent
	if gain.ByRanks {
		gain.Tested = stats.Paired(ranks[0], ranks[1])
		gain.Tested.Skewed = false // Ranks have no long tail.
	}
	return gain
}
