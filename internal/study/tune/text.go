package tune

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/internal/study"
)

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
		low := r.Within[0]
		high := r.Within[1]
		if r.Gain < 0 { // It is then told as a loss.
			low, high = -high, -low
		}
		evidence = fmt.Sprintf("95%% interval %.2f%% to %.2f%%, %s", low, high, evidence)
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
	case r.Check.Trials == 1:
		return fmt.Sprintf("No gain is shown: %s than the defaults, but one seed proves nothing. Give more --trials.", gain)
	}
	return fmt.Sprintf("No gain is shown: %s than the defaults, which could be chance (%s). Keep the defaults.", gain, evidence)
}

// advised returns the flags of the choice, or of the defaults where the conclusion is to keep those.
func (r *Result) advised() string {
	if r.Verdict == Worse || r.Verdict == Unclear && r.needed == 0 && r.Check.Trials > 1 {
		return r.untuned
	}
	return r.Flags
}

// finalists returns a column for each of the last few candidates, so that any number of parameters fits a terminal.
func (r *Result) finalists() [][]string {
	const most = 5
	table := r.search.Table(func(r Range) string { return r.Name })
	rows := make([][]string, len(table[0]))
	for _, candidate := range table[:min(len(table), 1+most)] {
		for i, text := range candidate {
			rows[i] = append(rows[i], text)
		}
	}
	return rows
}

// Text returns the result for a terminal.
func (r *Result) Text() string {
	var out strings.Builder
	fmt.Fprintf(&out, "The best of %d candidates, after %d runs with seed %d,\n", r.Candidates, r.Runs, r.Seed)
	out.WriteString("ranked by their own runs and by those of similar settings\n" + report.Columns(r.finalists()))
	fmt.Fprintf(&out, "\nThe first of them and the defaults, on %s\n", format.Count(r.Check.Trials, "fresh seed", "fresh seeds"))
	out.WriteString(r.Check.Results())
	for _, warning := range slices.Concat(r.Check.Warnings, r.Check.Unreached()) {
		out.WriteString(report.Wrap("Warning: " + warning))
	}
	return out.String() + report.Wrap(r.Conclusion()) + "\n" + format.Printable(r.advised()) + "\n"
}
