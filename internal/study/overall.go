package study

import (
	"cmp"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/stats"
)

// Overall compares the configurations across instances, by their ranks on each.
type Overall struct {
	Instances int     `json:"instances"`
	ChiSquare float64 `json:"friedman_chi_square"`
	P         float64 `json:"friedman_p"`
	// CriticalDifference is how far apart two mean ranks must be for Nemenyi's test.
	CriticalDifference float64 `json:"critical_difference"`
	// Reference is the baseline, or else the configuration with the least mean rank.
	Reference string       `json:"reference"`
	Rows      []OverallRow `json:"rows"`
	Pairs     []Pair       `json:"pairs,omitempty"` // Left out where the configurations are over [mostPaired].

	groups []group // Each has the cases of Rows, in their order.
}

// OverallRow is how one configuration does across the instances.
type OverallRow struct {
	Label    string    `json:"label"`
	MeanRank float64   `json:"mean_rank"`
	Ranks    []float64 `json:"ranks"` // On each instance.
	// Wins and Losses count the instances on which its verdict against the reference is [Better] and [Worse].
	// Ties are all the others.
	Wins   int `json:"wins"`
	Ties   int `json:"ties"`
	Losses int `json:"losses"`
	// P is of its mean rank against the reference's: by Holm's method for a baseline, and otherwise by Nemenyi's test.
	// Like Verdict, it is left out for the reference.
	P       *float64 `json:"p_adjusted,omitempty"`
	Verdict Verdict  `json:"verdict,omitempty"`
	// Reached is the share of all its trials and targets that were reached, from 0 to 1. See [group.targets].
	Reached float64 `json:"targets_reached"`
}

// Pair is Nemenyi's test of two configurations.
type Pair struct {
	Labels [2]string `json:"labels"`
	P      float64   `json:"p_adjusted"`
}

// mostPaired is the most configurations for which every pair is listed.
const mostPaired = 30

// newOverall compares the configurations that have trials on every instance.
// It returns nil if there is nothing to compare.
func newOverall(groups []group, baseline string) *Overall {
	groups = commonCases(groups)
	if len(groups) < 2 || len(groups[0].cases) < 2 {
		return nil
	}
	var ranks [][]float64
	for _, g := range groups {
		ranks = append(ranks, places(g.samples(g.measure())))
	}
	friedman := stats.NewFriedman(ranks)
	o := &Overall{
		Instances:          len(groups),
		ChiSquare:          friedman.ChiSquare,
		P:                  friedman.P,
		CriticalDifference: stats.CriticalDifference(len(friedman.MeanRanks), len(groups)),
		groups:             groups,
	}
	for i, c := range groups[0].cases {
		row := OverallRow{Label: c.Label, MeanRank: friedman.MeanRanks[i]}
		for _, onInstance := range ranks {
			row.Ranks = append(row.Ranks, onInstance[i])
		}
		o.Rows = append(o.Rows, row)
	}
	reference := groups[0].find(baseline)
	isBaseline := reference >= 0 && baseline != ""
	if !isBaseline {
		reference = risingOrder(friedman.MeanRanks)[0]
	}
	o.Reference = o.Rows[reference].Label
	o.testRanks(friedman, reference, isBaseline)
	o.countWins(reference, isBaseline)
	for i, hits := range hitsOf(groups, toursAxis) {
		o.Rows[i].Reached = hits.shareBy(math.MaxFloat64)
	}
	return o
}

// commonCases returns the groups with only the labels that they all have, in one order.
// An instance that is there twice counts once.
func commonCases(groups []group) []group {
	var distinct []group
	for _, g := range groups {
		if !slices.ContainsFunc(distinct, func(other group) bool { return other.Digest == g.Digest }) {
			distinct = append(distinct, g)
		}
	}
	if distinct == nil {
		return nil
	}
	indices := make([][]int, len(distinct))
	for first, c := range distinct[0].cases {
		lacking := slices.ContainsFunc(distinct, func(g group) bool { return g.find(c.Label) < 0 })
		if lacking || distinct[0].find(c.Label) != first {
			continue
		}
		for i, g := range distinct {
			indices[i] = append(indices[i], g.find(c.Label))
		}
	}
	for i, g := range distinct {
		distinct[i] = g.subset(indices[i])
	}
	return distinct
}

// testRanks tests the mean ranks in pairs. No pair is called different unless Friedman's test finds some difference.
func (o *Overall) testRanks(friedman stats.Friedman, reference int, isBaseline bool) {
	againstBaseline := friedman.AgainstControl(reference)
	for i := range o.Rows {
		row := &o.Rows[i]
		for j := i + 1; j < len(o.Rows) && len(o.Rows) <= mostPaired; j++ {
			o.Pairs = append(o.Pairs, Pair{[2]string{row.Label, o.Rows[j].Label}, friedman.Nemenyi(i, j)})
		}
		if i == reference {
			continue
		}
		row.P = &againstBaseline[i]
		if !isBaseline {
			row.P = new(friedman.Nemenyi(i, reference))
		}
		switch {
		case o.P >= stats.Significance || *row.P >= stats.Significance:
			row.Verdict = Unclear
		case row.MeanRank < o.Rows[reference].MeanRank:
			row.Verdict = Better
		default:
			row.Verdict = Worse
		}
	}
}

func (o *Overall) countWins(reference int, isBaseline bool) {
	comparisons := comparisonsAmong(len(o.Rows), isBaseline)
	for _, g := range o.groups {
		samples := g.samples(g.measure())
		for i, s := range samples {
			switch judge(s, samples[reference], comparisons).Verdict {
			case Better:
				o.Rows[i].Wins++
			case Worse:
				o.Rows[i].Losses++
			default:
				o.Rows[i].Ties++
			}
		}
	}
}

// bestFirst returns the rows in rising order of mean rank.
func (o *Overall) bestFirst() []OverallRow {
	rows := slices.Clone(o.Rows)
	slices.SortStableFunc(rows, func(a, b OverallRow) int { return cmp.Compare(a.MeanRank, b.MeanRank) })
	return rows
}
