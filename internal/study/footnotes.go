package study

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
)

// TrialsAddedNote is the caution that goes with [Plan.TrialsAdded].
const TrialsAddedNote = "Trials were added after a look at the results, which makes the tests weaker than their " +
	"p-values say. To be sure of a close verdict, run it once more in a new folder with another --seed."

// method says how many trials the cases of some groups had, with which seeds and with what budget.
func method(groups []group) string {
	var counts []int
	var seeds Seeds
	var budgets []string
	for _, g := range groups {
		counts = append(counts, g.trialCounts()...)
		for _, c := range g.cases {
			seeds = seeds.union(c.Seeds)
			if budget := c.Stop.Flags(); !slices.Contains(budgets, budget) {
				budgets = append(budgets, budget)
			}
		}
	}
	if counts == nil {
		return "No trial has finished."
	}
	return fmt.Sprintf("%s, with %v, stopped by %s.", trialsEach(counts), seeds, strings.Join(budgets, ", or by "))
}

func (g group) trialCounts() []int {
	return mapped(g.trials, func(trials []Trial) int { return len(trials) })
}

// trialsEach says how many trials some cases have had.
func trialsEach(counts []int) string {
	fewest := slices.Min(counts)
	most := slices.Max(counts)
	if fewest < most {
		return fmt.Sprintf("%d to %d trials each", fewest, most)
	}
	return format.Count(most, "trial", "trials") + " each"
}

// footnotes explain the tables, as far as they need it.
func (r Report) footnotes() []string {
	notes := []string{"The gap, the tours and the seconds are means."}
	notes = append(notes, r.comparisonNotes()...)
	notes = append(notes, r.Unreached()...)
	if r.plan.TrialsAdded {
		notes = append(notes, TrialsAddedNote)
	}
	if slices.ContainsFunc(r.Rows, func(row Row) bool { return row.Failed > 0 }) {
		notes = append(notes, "A failed trial ranks behind all others, and is left out of the means.")
	}
	if r.Missing > 0 {
		notes = append(notes, "This is unfinished: "+format.Count(r.Missing, "trial is", "trials are")+" missing.")
	}
	for _, warning := range r.Warnings {
		notes = append(notes, "Warning: "+warning)
	}
	return notes
}

// comparisonNotes explain the tables of verdicts.
func (r Report) comparisonNotes() (notes []string) {
	var all []*Comparison
	for _, rows := range r.byInstance() {
		comparisons, _ := shown(rows)
		all = append(all, comparisons...)
	}
	all = slices.DeleteFunc(all, func(c *Comparison) bool { return c == nil })
	noteIf := func(is func(*Comparison) bool, note string) {
		if slices.ContainsFunc(all, is) {
			notes = append(notes, note)
		}
	}
	if len(all) == 0 {
		return nil
	}
	rows := len(r.groups[0].cases)
	reference := "the best"
	correction := "p and the interval allow for every pair of rows, because the best was picked afterwards."
	if r.Baseline != "" {
		reference = "the baseline"
		correction = "p and the interval allow for the number of rows."
	}
	notes = append(notes, "Each row is set against "+reference+
		`, seed by seed: "ahead" counts the seeds in which the row beat it.`)
	noteIf(func(c *Comparison) bool { return rows > 2 && c.Interval != nil }, correction)
	noteIf(func(c *Comparison) bool { return c.Tested == ByEffort && !c.ByRanks },
		"Where the target was reached, the difference is in tours built.")
	noteIf(func(c *Comparison) bool { return c.ByRanks },
		`"by ranks": some trials missed the target or failed, so the test is of the trials' ranks. Misses rank by length.`)
	noteIf(func(c *Comparison) bool { return c.Skewed && c.Interval != nil },
		"Where one of two rows varies far less, skew can mislead the t-test, so its p may be multiplied by 10.")
	noteIf(func(c *Comparison) bool { return c.Verdict == Mixed },
		`"mixed": most seeds, by more than chance, say the opposite of the means, which a few bad runs decide.`)
	noteIf(func(c *Comparison) bool { return c.Verdict == Unclear }, r.unclearNote(rows))
	return notes
}

func (r Report) unclearNote(rows int) string {
	fewest := stats.FewestTrials(stats.Significance / comparisonsAmong(rows, r.Baseline != ""))
	if r.Trials < fewest {
		return fmt.Sprintf(`The trials are too few to tell any of %d rows from another: that takes at least %d. `+
			`"try" is about how many would settle a row.`, rows, fewest)
	}
	return `"unclear" means that the trials are too few to tell. ` +
		`If the difference is as it seems, about as many as "try" says would show it.`
}

// Unreached has a sentence for each instance on which there is a target that no trial reached.
func (r Report) Unreached() (notes []string) {
	for _, g := range r.groups {
		if g.cases[0].Stop.HasTarget() && g.measure() == ByLength {
			notes = append(notes, unreached(g.Name))
		}
	}
	return notes
}

func unreached(instance string) string {
	return "No trial on " + instance + " reached the target, so its lengths are compared."
}
