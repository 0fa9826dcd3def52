package study

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/ranking"
	"github.com/antscope/antscope/solver"
)

// Measure says what is compared among trials.
type Measure string

// The measures.
const (
	ByLength Measure = "length"
	ByEffort Measure = "tours_built" // On the way to the target.
)

func (m Measure) words() string {
	if m == ByEffort {
		return "tours built"
	}
	return "length"
}

// A group is the cases of one instance that have trials, and those trials.
type group struct {
	Instance
	index  int // Among the plan's instances.
	cases  []Case
	trials [][]Trial // Beside cases.
}

// groups returns one for each instance that has trials.
func (p *Plan) groups(trials Trials) []group {
	groups := make([]group, len(p.Instances))
	for i, instance := range p.Instances {
		groups[i] = group{Instance: instance, index: i}
	}
	for _, c := range p.Cases {
		if done := trials.of(c); done != nil {
			groups[c.Instance].add(c, done)
		}
	}
	return slices.DeleteFunc(groups, func(g group) bool { return g.cases == nil })
}

func (g *group) add(c Case, trials []Trial) {
	g.cases = append(g.cases, c)
	g.trials = append(g.trials, trials)
}

// subset returns the group with only some of its cases, in a given order.
func (g group) subset(indices []int) group {
	part := group{Instance: g.Instance, index: g.index}
	for _, i := range indices {
		part.add(g.cases[i], g.trials[i])
	}
	return part
}

// find returns the first case with a label, or −1.
func (g group) find(label string) int {
	return slices.IndexFunc(g.cases, func(c Case) bool { return c.Label == label })
}

func (g group) any(is func(Trial) bool) bool {
	return slices.ContainsFunc(g.trials, func(trials []Trial) bool { return slices.ContainsFunc(trials, is) })
}

// measure returns the effort to reach the target if any trial did, and otherwise the length.
func (g group) measure() Measure {
	if g.any(Trial.Reached) {
		return ByEffort
	}
	return ByLength
}

// measureOf returns what is compared where several instances are taken together.
func measureOf(groups []group) Measure {
	if slices.ContainsFunc(groups, func(g group) bool { return g.measure() == ByEffort }) {
		return ByEffort
	}
	return ByLength
}

// hasGap reports whether a length can be given in per cent above the optimum.
func (i Instance) hasGap() bool { return i.Optimum != nil && *i.Optimum > 0 }

func allHaveGaps(groups []group) bool {
	return !slices.ContainsFunc(groups, func(g group) bool { return !g.hasGap() })
}

// reference returns the optimum if that is known, and otherwise the shortest length that any trial found.
func (g group) reference() float64 {
	if g.hasGap() {
		return ranking.Round(*g.Optimum)
	}
	return slices.Min(mapped(slices.Concat(g.trials...), finalLength))
}

// percentAbove returns by how much a length exceeds another.
func percentAbove(length, reference float64) float64 {
	if length == reference || reference == 0 {
		return 0
	}
	return 100 * (length - reference) / math.Abs(reference)
}

// unequalEffort returns a warning if the cases had unequal effort, or "".
func (g group) unequalEffort() string {
	var labels []string
	var outcomes [][]ranking.Outcome
	for i, c := range g.cases {
		labels = append(labels, c.Label)
		outcomes = append(outcomes, mapped(g.trials[i], func(t Trial) ranking.Outcome {
			if t.StoppedBy == ByError {
				return ranking.Outcome{} // It was not held back by its budget.
			}
			return t.Outcome()
		}))
	}
	return ranking.GreatestSurplus(outcomes).Warning(labels)
}

// pooled returns one group that stands for several with the same cases. It has a trial for each seed that is done on
// every instance: with the mean of their tours built, and of their lengths in per cent of [group.reference].
// Such a trial has failed if any of them did, and has reached the target if all did.
func pooled(groups []group) group {
	all := group{Instance: Instance{Name: fmt.Sprint(len(groups), " instances"), Optimum: new(100.0)}}
	references := make([]float64, len(groups))
	for i, g := range groups {
		references[i] = g.reference()
	}
	for _, c := range groups[0].cases {
		parts := map[uint64][]Trial{}
		for _, g := range groups {
			if found := g.find(c.Label); found >= 0 {
				for _, t := range g.trials[found] {
					parts[t.Seed] = append(parts[t.Seed], t)
				}
			}
		}
		var trials []Trial
		for _, seed := range c.Seeds.all() {
			if len(parts[seed]) == len(groups) {
				trials = append(trials, meanTrial(parts[seed], references))
			}
		}
		if trials != nil {
			all.add(c, trials)
		}
	}
	return all
}

// meanTrial returns the trial of a [pooled] group from those of its instances.
func meanTrial(parts []Trial, references []float64) Trial {
	mean := Trial{Slot: parts[0].Slot, StoppedBy: solver.ByTarget}
	var lengths []float64
	for i, t := range parts {
		lengths = append(lengths, 100+percentAbove(finalLength(t), references[i]))
		mean.Failure = cmp.Or(mean.Failure, t.Failure)
		if !t.Reached() {
			mean.StoppedBy = t.StoppedBy
		}
	}
	mean.Length = stats.Mean(lengths)
	mean.Tours = int64(math.Round(stats.Mean(mapped(parts, toursBuilt))))
	return mean
}
