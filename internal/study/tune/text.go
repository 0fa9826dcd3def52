package tune

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/shell"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/internal/study"
)

// finding says how the choice did against the defaults, and gives the evidence in brackets.
func (r *Result) finding() (finding, evidence string) {
	evidence = "(p " + study.FormatP(r.P) + ")"
	if r.byRanks {
		ranks := "worse"
		if r.Verdict == Better || r.needed > 0 {
			ranks = "better"
		} else if r.Verdict == Unclear {
			ranks = "no clearly better"
		}
		return "with the trials that failed or missed the target, " + ranks + " ranks than the defaults", evidence
	}
	words := [2]string{"shorter tours", "longer tours"}
	if r.Tested == study.ByEffort {
		words = [2]string{"fewer tours to the target", "more tours to the target"}
	}
	finding = words[0]
	if r.Gain < 0 {
		finding = words[1]
	}
	if r.Within != nil {
		low := r.Within[0]
		high := r.Within[1]
		if r.Gain < 0 { // It is then told as a loss.
			low = -r.Within[1]
			high = -r.Within[0]
		}
		evidence = fmt.Sprintf("(95%% interval %.2f%% to %.2f%%, p %s)", low, high, study.FormatP(r.P))
	}
	return fmt.Sprintf("%.2f%% %s than the defaults", math.Abs(r.Gain), finding), evidence
}

// Conclusion says whether the tuning gained anything.
func (r *Result) Conclusion() string {
	finding, evidence := r.finding()
	unclear := fmt.Sprintf("No gain is shown: %s, which could be chance %s.", finding, evidence)
	switch {
	case r.Verdict == Default:
		return "Tuning gained nothing: no candidate did better than the defaults."
	case r.Verdict == Better:
		return fmt.Sprintf("Tuning gained: %s %s.", finding, evidence)
	case r.Verdict == Worse:
		return fmt.Sprintf("Tuning lost: %s %s. Keep the defaults, or search with more --runs.", finding, evidence)
	case r.needed > 0:
		return fmt.Sprintf("%s About %d --trials would tell.", unclear, r.needed)
	case r.Check.Trials == 1:
		return fmt.Sprintf("No gain is shown: %s, but one seed proves nothing. Give more --trials.", finding)
	}
	return unclear + " Keep the defaults."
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
	out.WriteString("\n" + r.importanceText())
	seeds := format.Count(r.Check.Trials, "fresh seed", "fresh seeds")
	if r.Unseen {
		seeds += ", and instances that the search never saw"
	}
	out.WriteString(report.Wrap("The choice and the defaults, on "+seeds) + r.Check.Results())
	for _, warning := range slices.Concat(r.Check.Warnings, r.Check.Unreached()) {
		out.WriteString(report.Wrap("Warning: " + warning))
	}
	if r.trialsAdded {
		out.WriteString(report.Wrap(study.TrialsAddedNote))
	}
	out.WriteString(report.Wrap(r.Conclusion()))
	out.WriteString("\nThe choice as a row for study or compare, and the flags to use:\n")
	out.WriteString(format.Printable(shell.Join("--row", r.Row)) + "\n")
	return out.String() + format.Printable(r.advised()) + "\n"
}
