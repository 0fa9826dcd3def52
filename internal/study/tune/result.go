package tune

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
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

	search Progress
	needed int // About how many trials would settle an unclear verdict, or 0 if very many.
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
	}
	result.Tested = result.Check.Tested
	measured := plan.Measured(trials, result.Tested) // For each instance the defaults, and then the choice.
	var means, shares [2][]float64
	for side := range 2 {
		means[side], shares[side] = make([]float64, r.Trials), make([]float64, r.Trials)
		for s := range r.Subjects {
			usual := max(stats.Mean(measured[2*s]), math.SmallestNonzeroFloat64)
			for trial, value := range measured[2*s+side] {
				means[side][trial] += value / float64(len(r.Subjects))
				shares[side][trial] += 100 * value / usual / float64(len(r.Subjects))
			}
		}
	}
	result.Default, result.Tuned = summarise(means[0], result.Check, "default"), summarise(means[1], result.Check, "tuned")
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
	r.Gain, r.P = gain.Mean, gain.P()
	if low, high, ok := gain.Interval(stats.Level); ok {
		r.Within = &[2]float64{low, high}
	}
	switch {
	case r.P >= stats.Level:
		r.Verdict = Unclear
		if n, ok := gain.TrialsNeeded(stats.Level); ok && r.Gain > 0 {
			r.needed = max(n, gain.N+1)
		}
	case r.Gain > 0:
		r.Verdict = Better
	default:
		r.Verdict = Worse
	}
}

// Conclusion says whether the tuning gained anything.
func (r *Result) Conclusion() string {
	gain := fmt.Sprintf("%.2f%% ", math.Abs(r.Gain))
	switch {
	case r.Tested == "length" && r.Gain >= 0:
		gain += "shorter tours"
	case r.Tested == "length":
		gain += "longer tours"
	case r.Gain >= 0:
		gain += "fewer tours to the target"
	default:
		gain += "more tours to the target"
	}
	evidence := "p " + study.FormatP(r.P)
	if r.Within != nil {
		evidence = fmt.Sprintf("95%% interval of the gain %.2f%% to %.2f%%, %s", r.Within[0], r.Within[1], evidence)
	}
	switch {
	case r.Verdict == Default:
		return "Tuning gained nothing: no candidate did better than the defaults."
	case r.Verdict == Better:
		return fmt.Sprintf("Tuning gained: %s than the defaults (%s).", gain, evidence)
	case r.Verdict == Worse:
		return fmt.Sprintf("Tuning lost: %s than the defaults (%s). Keep the defaults, or search with more --runs.", gain, evidence)
	case r.needed > 0:
		return fmt.Sprintf("No gain is shown: %s than the defaults, which could be chance (%s). About %d --trials would tell.", gain, evidence, r.needed)
	}
	return fmt.Sprintf("No gain is shown: %s than the defaults, which could be chance (%s). Keep the defaults.", gain, evidence)
}

// Text returns the result for a terminal.
func (r *Result) Text() string {
	const finalists = 5
	var out strings.Builder
	fmt.Fprintf(&out, "The last of %d candidates, after %d runs with seed %d\n", r.Candidates, r.Runs, r.Seed)
	rows := r.search.Table(func(r Range) string { return r.Name })
	out.WriteString(report.Columns(rows[:min(len(rows), 1+finalists)]))
	fmt.Fprintf(&out, "\nThe first of them and the defaults, on %s\n", format.Count(r.Check.Trials, "fresh seed", "fresh seeds"))
	out.WriteString(r.Check.Results())
	for _, warning := range r.Check.Warnings {
		out.WriteString(report.Wrap("Warning: " + warning))
	}
	return out.String() + report.Wrap(r.Conclusion()) + "\n" + format.Printable(r.Flags) + "\n"
}
