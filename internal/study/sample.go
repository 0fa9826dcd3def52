package study

import (
	"cmp"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/ranking"
)

// An observation is what is tested of one trial.
type observation struct {
	ranking.Outcome
	seed uint64
	// value is its length or its effort; less is better. It is NaN for the length of a trial that failed.
	// A trial that missed the target counts as one tour more than the longest trial built.
	value float64
	// censored says that the true value is unknown, because it failed or missed the target. It still has a rank.
	censored bool
}

// A sample is the observations of one case, in the order of their seeds.
type sample []observation

// samples returns that of each case.
func (g group) samples(measure Measure) []sample {
	longest := slices.Max(mapped(slices.Concat(g.trials...), toursBuilt))
	observe := func(t Trial) observation {
		o := observation{Outcome: t.Outcome(), seed: t.Seed}
		o.Length = ranking.Round(o.Length)
		switch {
		case measure == ByEffort && t.Reached():
			o.value = toursBuilt(t)
		case measure == ByEffort:
			o.value = longest + 1
			o.censored = true
		case t.Failed():
			o.value = math.NaN()
			o.censored = true
		default:
			o.value = o.Length
		}
		return o
	}
	samples := make([]sample, len(g.trials))
	for i, trials := range g.trials {
		samples[i] = mapped(trials, observe)
	}
	return samples
}

// values returns those that are numbers.
func (s sample) values() (values []float64) {
	for _, o := range s {
		if !math.IsNaN(o.value) {
			values = append(values, o.value)
		}
	}
	return values
}

func (s sample) outcomes() []ranking.Outcome {
	outcomes := make([]ranking.Outcome, len(s))
	for i, o := range s {
		outcomes[i] = o.Outcome
	}
	return outcomes
}

func (s sample) mean() float64 { return meanOrNaN(s.values()) }

func meanOrNaN(values []float64) float64 {
	if len(values) == 0 {
		return math.NaN()
	}
	return stats.Mean(values)
}

// censored counts the observations that are.
func (s sample) censored() (count int) {
	for _, o := range s {
		if o.censored {
			count++
		}
	}
	return count
}

// pairedWith returns the observations of two samples for the seeds that both have.
func (s sample) pairedWith(other sample) (ours, theirs sample) {
	if slices.EqualFunc(s, other, func(a, b observation) bool { return a.seed == b.seed }) {
		return s, other
	}
	bySeed := map[uint64]observation{}
	for _, o := range other {
		bySeed[o.seed] = o
	}
	for _, o := range s {
		if partner, has := bySeed[o.seed]; has {
			ours = append(ours, o)
			theirs = append(theirs, partner)
		}
	}
	return ours, theirs
}

// jointRanks returns the rank of each observation among those of all the samples, by [ranking.Compare].
func jointRanks(samples ...sample) [][]float64 {
	all := stats.Ranks(slices.Concat(samples...).outcomes(), ranking.Compare)
	ranks := make([][]float64, len(samples))
	for i, s := range samples {
		ranks[i] = all[:len(s)]
		all = all[len(s):]
	}
	return ranks
}

// places returns the rank of each sample, from 1 for the best.
// Samples with no censored trial are in the order of their means.
// The others are placed by the mean rank of their trials.
func places(samples []sample) []float64 {
	var complete []int
	var means []float64
	for i, s := range samples {
		if s.censored() == 0 {
			complete = append(complete, i)
			means = append(means, ranking.Round(s.mean()))
		}
	}
	byMean := stats.Ranks(means, cmp.Compare)
	if len(complete) == len(samples) {
		return byMean
	}
	var scores, available []float64
	for i, ranks := range jointRanks(samples...) {
		scores = append(scores, ranking.Round(stats.Mean(ranks)))
		if samples[i].censored() == 0 {
			available = append(available, scores[i])
		}
	}
	slices.Sort(available) // The complete samples share these out again, in the order of their means.
	for i, index := range complete {
		scores[index] = available[int(byMean[i])-1]
	}
	return stats.Ranks(scores, cmp.Compare)
}

// risingOrder returns the indices of some values, that of the least first.
func risingOrder(values []float64) []int {
	order := make([]int, len(values))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(values[a], values[b]) })
	return order
}
