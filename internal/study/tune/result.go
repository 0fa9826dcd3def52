package tune

import (
	"encoding/json"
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
	Flags      string                     `json:"flags"`      // The same, with the algorithm and all that was set.
	Row        string                     `json:"row"`        // The same, as a value of --row.
	Runs       int                        `json:"runs"`       // Those of the search.
	Candidates int                        `json:"candidates"`

	Importance []Importance `json:"importance"`
	// Unseen says that the check was on instances that the search never saw.
	Unseen bool `json:"unseen_instances"`

	Tested  study.Measure `json:"tested"` // As in [study.Report].
	Default Summary       `json:"default"`
	Tuned   Summary       `json:"tuned"`
	Gain    float64       `json:"gain_percent"` // By how much the choice beats the defaults, as a mean over the instances.
	Within  *[2]float64   `json:"interval"`     // The 95% interval of that.
	P       float64       `json:"p"`
	Verdict Verdict       `json:"verdict"`

	Check study.Report `json:"check"`

	Notes []string `json:"-"` // About the files in its folder.

	search      Progress
	names       map[string]string // Each parameter as a figure names it.
	byRanks     bool              // As in [study.Gain].
	trialsAdded bool              // As in [study.Plan].
	untuned     string            // The flags of the defaults.
	needed      int               // About how many trials would settle an unclear verdict, or 0 if very many.
}

// Summary is of one configuration over the seeds of the check.
// With several instances, a seed's result is its mean over them.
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
func (t Task) Flags(values []float64) string {
	return t.configuration(t.Instances[0], "", values).Flags()
}

func (r *runner) conclude(plan *study.Plan, trials study.Trials, choice, defaults []float64) *Result {
	result := &Result{
		Algorithm:   r.Instances[0].Algorithm,
		Seed:        r.Seed,
		Parameters:  report.Parameters(r.settings(choice)),
		Flags:       r.Flags(choice),
		Row:         tunedLabel + ": " + r.Flags(choice),
		Runs:        r.progress.Spent,
		Candidates:  len(r.progress.Standings),
		Unseen:      r.Tests != nil,
		Check:       plan.Report(trials),
		search:      r.progress,
		names:       map[string]string{},
		trialsAdded: plan.TrialsAdded,
		untuned:     r.Flags(nil),
	}
	for _, tuned := range r.Ranges {
		result.names[tuned.Name] = tuned.Name
		if symbol := r.Presentation.Notation.Symbol(tuned.Parameter); symbol != "" && symbol != tuned.Name {
			result.names[tuned.Name] = symbol + ", " + tuned.Name
		}
	}
	result.Tested = result.Check.Tested
	gain := plan.Gain(trials)
	result.Default = summarise(gain.Baseline, result.Check, defaultLabel)
	result.Tuned = summarise(gain.Other, result.Check, tunedLabel)
	result.judge(gain)
	if slices.Equal(choice, defaults) && gain.Tested.Mean == 0 {
		result.Verdict = Default
	}
	return result
}

func summarise(values []float64, check study.Report, label string) Summary {
	if values == nil { // One of the two failed with every seed.
		return Summary{}
	}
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

func (r *Result) judge(gain study.Gain) {
	r.Gain = gain.Percent.Mean
	r.P = gain.Tested.P()
	r.byRanks = gain.ByRanks
	if low, high, ok := gain.Tested.Interval(stats.Significance); ok && !gain.ByRanks {
		r.Within = &[2]float64{low, high}
	}
	ahead := gain.Tested.Mean > 0
	switch {
	case r.P >= stats.Significance:
		r.Verdict = Unclear
		if n, ok := gain.Tested.TrialsNeeded(stats.Significance); ok && ahead {
			r.needed = max(n, gain.Tested.N+1)
		}
	case ahead:
		r.Verdict = Better
	default:
		r.Verdict = Worse
	}
}
