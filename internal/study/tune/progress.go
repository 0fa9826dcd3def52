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
	Measure          string // What a standing's Mean is: "gap" in per cent, "length" or "tours".
	// Standings has the field, the leader first, and then those that are out, the latest first.
	Standings []Standing
}

// Standing is how one candidate has done.
type Standing struct {
	Number  int
	Default bool
	Values  []float64 // Beside the ranges.
	Runs    int
	Mean    float64 // Geometric, and as if it had met every instance. NaN before its first run, and +Inf if it mostly finds no tour.
	Out     *Exit   // Nil while it races.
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
	measure, fromCost := s.measure()
	p.Measure = measure
	for _, c := range slices.Concat(s.field, out) {
		standing := Standing{c.number, c.number == 1 && firstIsDefault, c.values, len(c.outcomes), math.NaN(), c.out}
		if c.outcomes != nil {
			standing.Mean = fromCost(stats.Mean(c.costs(s.handicap)))
		}
		p.Standings = append(p.Standings, standing)
	}
	return p
}

// measure returns what to show of a cost without its handicap.
func (s *search) measure() (name string, fromCost func(float64) float64) {
	name, met, handicap, optimum := "gap", 0.0, 0.0, 0.0
	for i, subject := range s.Subjects {
		length, known := subject.Instance.Optimum()
		if _, has := subject.target(); has {
			name = "tours"
		} else if !known || length <= 0 {
			name = "length"
		}
		if s.handicap != nil && s.handicap[i] != 0 {
			met, handicap, optimum = met+1, handicap+s.handicap[i], optimum+math.Log(length)
		}
	}
	met = max(met, 1)
	if name == "gap" {
		return name, func(cost float64) float64 { return max(100*math.Expm1(cost+(handicap-optimum)/met), 0) }
	}
	return name, func(cost float64) float64 { return math.Exp(cost + handicap/met) }
}

// FormatMean writes a standing's mean.
func (p Progress) FormatMean(mean float64) string {
	switch {
	case math.IsNaN(mean):
		return ""
	case mean > 1e30:
		return "no tour"
	case p.Measure == "gap":
		return fmt.Sprintf("%.2f%%", mean)
	}
	return format.Digits(mean, 5)
}

// Table returns the headings, and a row for each standing.
func (p Progress) Table(name func(Range) string) [][]string {
	headings := []string{""}
	for _, r := range p.Ranges {
		headings = append(headings, name(r))
	}
	rows := [][]string{append(headings, "runs", p.Measure)}
	for _, s := range p.Standings {
		row := []string{fmt.Sprint("#", s.Number)}
		if s.Default {
			row[0] = "default"
		}
		for i, r := range p.Ranges {
			row = append(row, r.Format(s.Values[i]))
		}
		rows = append(rows, append(row, strconv.Itoa(s.Runs), p.FormatMean(s.Mean)))
	}
	return rows
}

func (p Progress) csv() []byte {
	rows := p.Table(func(r Range) string { return r.Name })
	rows[0][0] = "candidate"
	rows[0] = append(rows[0], "out_in_round", "why")
	for i, s := range p.Standings {
		row := rows[i+1]
		row[0], row[len(row)-1] = strconv.Itoa(s.Number), format.Digits(s.Mean, 7)
		if s.Out == nil {
			rows[i+1] = append(row, "", "chosen")
		} else {
			rows[i+1] = append(row, strconv.Itoa(s.Out.Round), s.Out.String())
		}
	}
	return report.CSV(rows)
}
