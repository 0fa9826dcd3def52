package study

import (
	"slices"

	"github.com/antscope/antscope/internal/base/stats"
)

// Verdict says how a setting stands to the one with the best mean.
type Verdict string

// The verdicts.
const (
	Worse   Verdict = "worse"   // Its mean is worse, by more than chance.
	Mixed   Verdict = "mixed"   // Its mean is the worse, but it is more often ahead than behind, by more than chance.
	Same    Verdict = "same"    // Every seed gave the same.
	Unclear Verdict = "unclear" // The trials are too few to tell.
)

// What a comparison can be of.
const (
	byLength = "length"
	byEffort = "tours_built"
)

// Comparison sets a cell against the one with the best mean on the same instance.
type Comparison struct {
	Label string `json:"label"`
	// P is from a rank test that ignores seeds, and Adjusted has Holm's correction for the number of rows.
	// They are a second opinion, and play no part in the verdict.
	P           float64 `json:"p_value"`
	Adjusted    float64 `json:"p_adjusted"`
	Significant bool    `json:"significant"` // Whether the verdict is [Worse].

	Tested     string      `json:"tested"` // As in [Report], for this instance.
	Verdict    Verdict     `json:"verdict"`
	Difference float64     `json:"difference"` // The mean, over the seeds that both have, of this less the best.
	Interval   *[2]float64 `json:"interval"`   // Nil if the trials are too few for any.
	Paired     float64     `json:"p_paired"`   // Corrected, like the interval, for every pair of rows.
	Seeds      int         `json:"seeds"`
	Ahead      int         `json:"ahead"` // In how many seeds this beats the best.
	Behind     int         `json:"behind"`
	Needed     *int        `json:"trials_needed"` // About how many would settle an unclear verdict; nil if very many.
}

// A sample is a cell's results, by the number of the trial. Less is better.
type sample map[int]float64

// beside returns the results of the trials that two samples both have, in order.
func (s sample) beside(other sample) (ours, theirs []float64) {
	var shared []int
	for trial := range s {
		if _, ok := other[trial]; ok {
			shared = append(shared, trial)
		}
	}
	slices.Sort(shared)
	for _, trial := range shared {
		ours = append(ours, s[trial])
		theirs = append(theirs, other[trial])
	}
	return ours, theirs
}

func (s sample) values() []float64 {
	values, _ := s.beside(s)
	return values
}

func (s sample) mean() float64 { return stats.Mean(s.values()) }

// tested returns what is compared among the cases of an instance: the effort to reach the target if any trial did, and otherwise the length.
func (g group) tested() string {
	if slices.ContainsFunc(slices.Concat(g.trials...), Trial.Reached) {
		return byEffort
	}
	return byLength
}

// samples returns each cell's lengths or efforts. A trial that missed the target
// counts as a tour more than the longest trial built, so that giving up early is no gain.
func (g group) samples(tested string) (samples []sample) {
	longest := slices.Max(each(slices.Concat(g.trials...), toursBuilt))
	for _, trials := range g.trials {
		s := sample{}
		for _, t := range trials {
			switch {
			case tested == byLength:
				s[t.Trial] = roundOff(t.Length)
			case t.Reached():
				s[t.Trial] = toursBuilt(t)
			default:
				s[t.Trial] = longest + 1
			}
		}
		samples = append(samples, s)
	}
	return samples
}

// Measured returns, for each cell of a whole study, what is tested of each trial.
func (p *Plan) Measured(trials Trials, tested string) (cases [][]float64) {
	for _, g := range p.groups(trials) {
		for _, s := range g.samples(tested) {
			cases = append(cases, s.values())
		}
	}
	return cases
}

// least returns which sample has the least mean.
func least(samples []sample) int {
	means := make([]float64, len(samples))
	for i, s := range samples {
		means[i] = s.mean()
	}
	return slices.Index(means, slices.Min(means))
}

// judge compares a sample with the best of so many, seed by seed.
func judge(s, best sample, rivals int) (Comparison, stats.Difference) {
	ours, theirs := s.beside(best)
	if ours == nil {
		return Comparison{Verdict: Unclear, Paired: 1}, stats.Difference{}
	}
	d := stats.Paired(ours, theirs)
	lead := stats.CountLead(ours, theirs)
	c := Comparison{
		Verdict: Unclear, Difference: d.Mean, Paired: min(d.P()*stats.Pairs(rivals), 1),
		Seeds: lead.Seeds, Ahead: lead.Ahead, Behind: lead.Behind,
	}
	switch {
	case lead.Ahead+lead.Behind == 0:
		c.Verdict = Same
	case lead.Ahead > lead.Behind && lead.P()*stats.Pairs(rivals) < stats.Significance:
		c.Verdict = Mixed
	case d.Mean > 0 && c.Paired < stats.Significance:
		c.Verdict = Worse
		c.Significant = true
	}
	return c, d
}

// compare sets each row of one instance against the one with the least mean.
func compare(rows []Row, tested string, samples []sample) {
	best := least(samples)
	level := stats.Significance / stats.Pairs(len(rows))
	var all []*Comparison
	var p []float64
	for i := range rows {
		if i == best {
			continue
		}
		c, d := judge(samples[i], samples[best], len(rows))
		c.Label = rows[best].Label
		c.Tested = tested
		c.P = stats.RankTest(samples[i].values(), samples[best].values())
		if low, high, ok := d.Interval(level); ok {
			c.Interval = &[2]float64{low, high}
		}
		if c.Verdict == Unclear {
			if n, ok := d.TrialsNeeded(level); ok {
				c.Needed = new(max(n, d.N+1))
			}
		}
		rows[i].Versus = &c
		all = append(all, &c)
		p = append(p, c.P)
	}
	for i, adjusted := range stats.Holm(p) {
		all[i].Adjusted = adjusted
	}
}
