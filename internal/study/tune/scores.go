package tune

import (
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/study"
)

// An outcome is what one run of a candidate cost.
// The cost is a logarithm, so that instances differ by a sum and not by a factor.
type outcome struct {
	instance int
	cost     float64
	reached  bool // Whether it met a target.
}

// noTour is the cost of a run that found none. It is above the logarithm of any length.
const noTour = 1000

// cost returns the logarithm of a trial's length or, if it has a target, of the tours that it built.
// A miss costs as if it took ten times as long, and more the further off it ended, so the order is that of
// [ranking.Compare].
func cost(t study.Trial, instance Instance) float64 {
	if t.Failed() {
		return noTour
	}
	length := repro.Log(max(t.Length, math.SmallestNonzeroFloat64))
	target, has := instance.target()
	switch {
	case !has:
		return length
	case t.Reached():
		return repro.Log(float64(t.Tours))
	}
	penalty := repro.Log(10 * float64(max(t.Tours, int64(instance.Stop.Tours), 1e6)))
	return penalty + length - repro.Log(max(target, math.SmallestNonzeroFloat64))
}

// instanceOffsets returns how much each instance adds to a cost, by Tukey's median polish.
// Candidates meet different instances, so a plain mean would blame a candidate for its instances.
func instanceOffsets(candidates []*candidate, instances int) []float64 {
	offset := make([]float64, instances)
	typical := make([]float64, len(candidates))
	for range 6 {
		left := make([][]float64, instances)
		for i, c := range candidates {
			for _, o := range c.outcomes {
				if o.cost != noTour {
					left[o.instance] = append(left[o.instance], o.cost-typical[i])
				}
			}
		}
		for s, values := range left {
			if values != nil {
				offset[s] = stats.Median(values)
			}
		}
		for i, c := range candidates {
			typical[i] = stats.Median(c.costs(offset))
		}
	}
	return offset
}

// costs returns those of a candidate's runs, less the instanceOffsets of their instances.
func (c *candidate) costs(offset []float64) []float64 {
	costs := make([]float64, len(c.outcomes))
	for i, o := range c.outcomes {
		costs[i] = o.cost - offset[o.instance]
	}
	return costs
}

// costsOfHits returns those of a candidate's runs that reached the target.
func (c *candidate) costsOfHits() (costs []float64) {
	for _, o := range c.outcomes {
		if o.reached {
			costs = append(costs, o.cost)
		}
	}
	return costs
}

// observe scores each run by the share of all runs that cost less. Most runs are of good settings,
// so this spreads those out, and a hopeless setting cannot bend the model.
func observe(candidates []*candidate, offset []float64) []observation {
	var all []float64
	seen := make([]observation, len(candidates))
	for i, c := range candidates {
		seen[i] = observation{c.at, c.costs(offset)}
		all = append(all, seen[i].scores...)
	}
	slices.Sort(all)
	for _, o := range seen {
		for i, cost := range o.scores {
			below, _ := slices.BinarySearch(all, cost-1e-11)
			upTo, _ := slices.BinarySearch(all, cost+1e-11)
			o.scores[i] = float64(below+upTo) / float64(2*len(all))
		}
	}
	return seen
}
