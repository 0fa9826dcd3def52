package tune

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/report"
)

// Progress is the state of a tuning. It never changes.
type Progress struct {
	Ranges           []Range
	Round, Rounds    int
	Spent, Runs      int
	Checked, ToCheck int    // The runs of the check; both are 0 during the search.
	Measure          string // What a standing's Mean is: one of those below.
	// Standings has the field, the leader first, and then those that are out, the latest first.
	Standings []Standing
}

// The measures.
const (
	byGap    = "gap" // In per cent.
	byLength = "length"
	byLeader = "vs leader" // Per cent longer than the leader's tours, where several instances have no common length.
	byTours  = "tours"     // Built by the runs that reached the target.
)

// Standing is how one candidate has done.
type Standing struct {
	Number  int
	Default bool
	Values  []float64 // Beside the ranges.
	Runs    int
	Reached int // How many of them met the target.
	// Mean is geometric, and of lengths as if it had met every instance.
	// It is NaN while there is nothing to measure, and +Inf if it mostly finds no tour.
	Mean float64
	Out  *Exit // Nil while it races.
}

// Exit says why a candidate dropped out.
type Exit struct {
	Round  int
	After  int     // How many runs had been spent.
	Leader int     // The candidate that led then.
	Chance float64 // The model's probability that it is better than the leader all the same.
}

func (e Exit) String() string {
	if e.Chance < 0.01 {
		return fmt.Sprintf("clearly worse than #%d", e.Leader)
	}
	return fmt.Sprintf("%.0f%% chance to beat #%d", 100*e.Chance, e.Leader)
}

func (s *search) progress(firstIsDefault bool) Progress {
	p := Progress{Ranges: s.Ranges, Round: s.round, Rounds: s.rounds(), Spent: s.spent, Runs: s.Runs}
	out := slices.DeleteFunc(slices.Clone(s.candidates), func(c *candidate) bool { return c.out == nil })
	slices.SortStableFunc(out, func(a, b *candidate) int {
		return cmp.Or(cmp.Compare(b.out.After, a.out.After), cmp.Compare(a.estimate, b.estimate))
	})
	p.Measure = s.measure()
	for _, c := range slices.Concat(s.field, out) {
		p.Standings = append(p.Standings, Standing{
			Number:  c.number,
			Default: c.number == 1 && firstIsDefault,
			Values:  c.values,
			Runs:    len(c.outcomes),
			Reached: len(c.costsOfHits()),
			Mean:    s.mean(c, p.Measure),
			Out:     c.out,
		})
	}
	return p
}

func (s *search) measure() string {
	unknown := func(instance Instance) bool {
		length, known := instance.Cities.Optimum()
		return !known || length <= 0
	}
	switch {
	case s.Instances[0].Stop.HasTarget():
		return byTours
	case !slices.ContainsFunc(s.Instances, unknown):
		return byGap
	case len(s.Instances) > 1:
		return byLeader
	}
	return byLength
}

// mean returns what to show of a candidate's runs.
func (s *search) mean(c *candidate, measure string) float64 {
	if hits := c.costsOfHits(); hits != nil {
		return math.Exp(stats.Mean(hits))
	} else if c.outcomes == nil || measure == byTours {
		return math.NaN()
	}
	cost := stats.Mean(c.costs(s.offset))
	switch measure {
	case byLength:
		return math.Exp(cost + s.offset[0])
	case byLeader:
		return 100 * math.Expm1(cost-stats.Mean(s.field[0].costs(s.offset)))
	}
	var aboveOptima []float64 // Of the instances that have been met.
	for i, instance := range s.Instances {
		if length, _ := instance.Cities.Optimum(); s.offset[i] != 0 {
			aboveOptima = append(aboveOptima, s.offset[i]-math.Log(length))
		}
	}
	if aboveOptima != nil {
		cost += stats.Mean(aboveOptima)
	}
	return max(100*math.Expm1(cost), 0)
}

// FormatMean writes a standing's mean.
func (p Progress) FormatMean(mean float64) string {
	switch {
	case math.IsNaN(mean):
		return ""
	case mean > 1e30:
		return "no tour"
	case p.Measure == byGap:
		return fmt.Sprintf("%.2f%%", mean)
	case p.Measure == byLeader:
		return fmt.Sprintf("%+.2f%%", mean)
	case p.Measure == byTours:
		return fmt.Sprintf("%.0f", mean)
	}
	return format.Digits(mean, 5)
}

// Table returns the headings, and a row for each standing.
func (p Progress) Table(name func(Range) string) [][]string {
	headings := []string{""}
	for _, r := range p.Ranges {
		headings = append(headings, name(r))
	}
	headings = append(headings, "runs")
	if p.Measure == byTours {
		headings = append(headings, "reached")
	}
	rows := [][]string{append(headings, p.Measure)}
	for _, s := range p.Standings {
		row := []string{fmt.Sprint("#", s.Number)}
		if s.Default {
			row[0] = "default"
		}
		for i, r := range p.Ranges {
			row = append(row, r.Format(s.Values[i]))
		}
		row = append(row, strconv.Itoa(s.Runs))
		if p.Measure == byTours {
			row = append(row, strconv.Itoa(s.Reached))
		}
		rows = append(rows, append(row, p.FormatMean(s.Mean)))
	}
	return rows
}

func (p Progress) csv() []byte {
	rows := p.Table(func(r Range) string { return r.Name })
	rows[0][0] = "candidate"
	rows[0] = append(rows[0], "out_in_round", "why")
	for i, s := range p.Standings {
		row := rows[i+1]
		row[0] = strconv.Itoa(s.Number)
		if stats.Finite(s.Mean) {
			row[len(row)-1] = format.Digits(s.Mean, 7)
		}
		if s.Out == nil {
			rows[i+1] = append(row, "", "chosen")
		} else {
			rows[i+1] = append(row, strconv.Itoa(s.Out.Round), s.Out.String())
		}
	}
	return report.CSV(rows)
}
