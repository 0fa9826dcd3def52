package study

import (
	"fmt"
	"math"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/internal/ranking"
)

// Verdict says how a configuration stands to a reference: the best one, or the baseline.
type Verdict string

// The verdicts.
const (
	Better  Verdict = "better"  // By more than chance.
	Worse   Verdict = "worse"   // By more than chance.
	Mixed   Verdict = "mixed"   // Its mean says one thing and, by more than chance, most seeds say the other.
	Same    Verdict = "same"    // Every seed gave the same.
	Unclear Verdict = "unclear" // The trials are too few to tell.
)

// Comparison sets a configuration against a reference on the same instance.
type Comparison struct {
	Label string `json:"label"` // That of the reference.
	// P is from a rank test that ignores seeds, and Adjusted has Holm's correction for the number of rows.
	// They are a second opinion, and play no part in the verdict.
	P           float64 `json:"p_value"`
	Adjusted    float64 `json:"p_adjusted"`
	Significant bool    `json:"significant"` // Whether the verdict is [Better] or [Worse].

	Tested     Measure     `json:"tested"`
	Verdict    Verdict     `json:"verdict"`
	Difference float64     `json:"difference"` // The mean, over the seeds that both have, of this less the reference.
	Interval   *[2]float64 `json:"interval"`   // Nil if the trials are too few for any, or the test is of ranks.
	Paired     float64     `json:"p_paired"`   // Corrected, like the interval, for the number of comparisons.
	Seeds      int         `json:"seeds"`
	Ahead      int         `json:"ahead"` // In how many seeds this beats the reference.
	Behind     int         `json:"behind"`
	Needed     *int        `json:"trials_needed"` // About how many would settle an unclear verdict; nil if very many.
	// ByRanks says that some trial failed or missed the target, so that the test is of the trials' ranks.
	ByRanks bool `json:"by_ranks,omitempty"`
	Skewed  bool `json:"skewed,omitempty"` // See [stats.Difference].

	tested stats.Difference // Of the values, or of the ranks.
}

// testable returns what a test compares of two samples: their values or, if any is censored, their joint ranks.
func testable(a, b sample) (ours, theirs []float64, byRanks bool) {
	if a.censored()+b.censored() == 0 {
		return a.values(), b.values(), false
	}
	ranks := jointRanks(a, b)
	return ranks[0], ranks[1], true
}

// judge compares a sample with a reference, seed by seed, as one of so many comparisons.
// It fills in only what the verdict needs.
func judge(s, reference sample, comparisons float64) Comparison {
	s, reference = s.pairedWith(reference)
	if len(s) == 0 {
		return Comparison{Verdict: Unclear, Paired: 1}
	}
	ours, theirs, byRanks := testable(s, reference)
	d := stats.Paired(ours, theirs)
	d.Skewed = d.Skewed && !byRanks // Ranks have no long tail.
	lead := ranking.Lead(s.outcomes(), reference.outcomes())
	c := Comparison{
		Difference: meanDifference(s, reference),
		Paired:     min(d.P()*comparisons, 1),
		Seeds:      lead.Seeds,
		Ahead:      lead.Ahead,
		Behind:     lead.Behind,
		ByRanks:    byRanks,
		Skewed:     d.Skewed,
		tested:     d,
	}
	seedsDisagree := (lead.Ahead > lead.Behind) == (d.Mean >= 0)
	switch {
	case lead.Ties() == lead.Seeds:
		c.Verdict = Same
	case seedsDisagree && lead.P()*comparisons < stats.Significance:
		c.Verdict = Mixed
	case c.Paired >= stats.Significance:
		c.Verdict = Unclear
	case d.Mean > 0:
		c.Verdict = Worse
	default:
		c.Verdict = Better
	}
	c.Significant = c.Verdict == Worse || c.Verdict == Better
	return c
}

// meanDifference returns that of two paired samples, over the seeds in which both have a value; with none, 0.
func meanDifference(a, b sample) float64 {
	var differences []float64
	for i := range a {
		if difference := a[i].value - b[i].value; !math.IsNaN(difference) {
			differences = append(differences, difference)
		}
	}
	if differences == nil {
		return 0
	}
	return stats.Mean(differences)
}

// comparisonsAmong returns how many the correction must allow for. A baseline is chosen beforehand.
// The best is chosen afterwards, and could have been any, so every pair counts.
func comparisonsAmong(configurations int, withBaseline bool) float64 {
	if withBaseline {
		return float64(max(configurations-1, 1))
	}
	return stats.Pairs(configurations)
}

// compare sets each case of a group against one of them, whose own comparison is nil.
func (g group) compare(reference int, isBaseline bool) []*Comparison {
	measure := g.measure()
	samples := g.samples(measure)
	comparisons := comparisonsAmong(len(samples), isBaseline)
	all := make([]*Comparison, len(samples))
	var unpaired []float64
	for i, s := range samples {
		if i == reference {
			continue
		}
		yield.Now()
		c := judge(s, samples[reference], comparisons)
		c.Label = g.cases[reference].Label
		c.Tested = measure
		c.addIntervalAndAdvice(stats.Significance / comparisons)
		ours, theirs, _ := testable(s, samples[reference])
		c.P = stats.RankTest(ours, theirs)
		all[i] = &c
		unpaired = append(unpaired, c.P)
	}
	adjusted := stats.Holm(unpaired)
	for _, c := range all {
		if c != nil {
			c.Adjusted = adjusted[0]
			adjusted = adjusted[1:]
		}
	}
	return all
}

func (c *Comparison) addIntervalAndAdvice(significance float64) {
	if low, high, ok := c.tested.Interval(significance); ok && !c.ByRanks {
		c.Interval = &[2]float64{low, high}
	}
	if c.Verdict != Unclear {
		return
	}
	if n, ok := c.tested.TrialsNeeded(significance); ok {
		c.Needed = new(max(n, c.tested.N+1))
	}
}

// TooFew returns warnings, for before a study, if its trials or its instances cannot give any verdict.
func (p *Plan) TooFew() (warnings []string) {
	configurations := len(p.Labels())
	if configurations < 2 || p.Title != "" {
		return nil
	}
	fewest := stats.FewestTrials(stats.Significance / comparisonsAmong(configurations, p.Baseline != ""))
	if p.Trials < fewest {
		warnings = append(warnings, fmt.Sprintf("with %s each, the trials are too few for any verdict on %d configurations: "+
			"that takes at least %d", format.Count(p.Trials, "trial", "trials"), configurations, fewest))
	}
	// A baseline needs fewer instances than all pairs do, and a sweep pools them.
	ranksAllPairs := len(p.Instances) > 1 && p.Baseline == "" && p.Axes() == nil
	if fewest := stats.FewestBlocks(configurations); ranksAllPairs && len(p.Instances) < fewest {
		warnings = append(warnings, fmt.Sprintf("%d instances are too few for any verdict across them on %d configurations: "+
			"that takes at least %d", len(p.Instances), configurations, fewest))
	}
	return warnings
}
