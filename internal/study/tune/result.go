package tune

import (
	"encoding/json"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/solver"
)

// Result is a tuning summed up. It is what `tune --json` prints.
type Result struct {
	Algorithm  string                     `json:"algorithm"`
	Seed       uint64                     `json:"seed"`
	Parameters map[string]json.RawMessage `json:"parameters"` // The search's choice, whatever the verdict.
	Flags      string                     `json:"flags"`      // The same, with the algorithm and the parameters that were set.
	Runs       int                        `json:"runs"`       // Those of the search.
	Candidates int                        `json:"candidates"`

	Tested  string      `json:"tested"` // As in [study.Report].
	Default Summary     `json:"default"`
	Tuned   Summary     `json:"tuned"`
	Gain    float64     `json:"gain_percent"` // By how much the choice beats the defaults, as a mean over the instances.
	Within  *[2]float64 `json:"interval"`     // The 95% interval of that.
	P       float64     `json:"p"`
	Verdict Verdict     `json:"verdict"`

	Check study.Report `json:"check"`

	search  Progress
	untuned string // The flags of the defaults.
	needed  int    // About how many trials would settle an unclear verdict, or 0 if very many.
}

// Summary is of one setting over the seeds of the check. With several instances, a seed's result is its mean over them.
type Summary struct {
	Mean       float64  `json:"mean"`
	SD         *float64 `json:"sd"`
	GapPercent *float64 `json:"gap_percent"`
}

// Verdict says how the choice stands to the defaults.
type Verdict string

// The verdicts.
const (
	Better  Verdict = "better"
	Worse   Verdict = "worse"
	Unclear Verdict = "unclear"
	Default Verdict = "default" // The search chose the defaults.
)

func (t Task) settings(values []float64) (settings []solver.Setting) {
	for i, r := range t.Ranges {
		settings = append(settings, solver.Setting{Parameter: r.Parameter, Value: values[i]})
	}
	return settings
}

// Flags returns the algorithm and its parameters, with some values of the ranges, as on a command line.
func (t Task) Flags(values []float64) string { return t.variant(t.Subjects[0], "", values).Flags() }

func (r *runner) conclude(plan *study.Plan, trials study.Trials, choice, defaults []float64) *Result {
	result := &Result{
		Algorithm: r.Subjects[0].Algorithm, Seed: r.Seed, Parameters: report.Parameters(r.settings(choice)), Flags: r.Flags(choice),
		Runs: r.progress.Spent, Candidates: len(r.progress.Standings), Check: plan.Report(trials), search: r.progress,
		untuned: r.Flags(nil),
	}
	result.Tested = result.Check.Tested
	measured := plan.Measured(trials, result.Tested) // For each instance the defaults, and then the choice.
	var means, shares [2][]float64
	for side := range 2 {
		means[side] = make([]float64, r.Trials)
		shares[side] = make([]float64, r.Trials)
		for s := range r.Subjects {
			usual := max(stats.Mean(measured[2*s]), math.SmallestNonzeroFloat64)
			for trial, value := range measured[2*s+side] {
				means[side][trial] += value / float64(len(r.Subjects))
				shares[side][trial] += 100 * value / usual / float64(len(r.Subjects))
			}
		}
	}
	result.Default = summarise(means[0], result.Check, "default")
	result.Tuned = summarise(means[1], result.Check, "tuned")
	result.judge(stats.Paired(shares[0], shares[1]))
	if slices.Equal(choice, defaults) && result.Gain == 0 {
		result.Verdict = Default
	}
	return result
}

func summarise(values []float64, check study.Report, label string) Summary {
	s := Summary{Mean: stats.Mean(values)}
	if len(values) > 1 {
		s.SD = new(stats.SD(values))
	}
	var gaps []float64
	for _, row := range check.Rows {
		if row.GapPercent == nil {
			return s
		}
		if row.Label == label {
			gaps = append(gaps, *row.GapPercent)
		}
	}
	s.GapPercent = new(stats.Mean(gaps))
	return s
}

func (r *Result) judge(gain stats.Difference) {
	r.Gain = gain.Mean
	r.P = gain.P()
	if low, high, ok := gain.Interval(stats.Significance); ok {
		r.Within = &[2]float64{low, high}
	}
	switch {
	case r.P >= stats.Significance:
		r.Verdict = Unclear
		if n, ok := gain.TrialsNeeded(stats.Significance); ok && r.Gain > 0 {
			r.needed = max(n, gain.N+1)
		}
	case r.Gain > 0:
		r.Verdict = Better
	default:
		r.Verdict = Worse
	}
}
