package study

import (
	"fmt"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
)

// footnotes explain the tables, as far as they need it.
func (r Report) footnotes() []string {
	anyRow := func(is func(*Comparison) bool) bool {
		return slices.ContainsFunc(r.Rows, func(row Row) bool { return row.Versus != nil && is(row.Versus) })
	}
	trials := format.Count(r.Trials, "trial", "trials")
	if r.Missing > 0 {
		trials = "Up to " + trials
	}
	notes := append(slices.Clone(r.Notes), fmt.Sprintf("%s each, with seeds from %d. The gap, the tours and the seconds are means.", trials, r.Seed))
	if anyRow(func(*Comparison) bool { return true }) {
		note := `Each row is set against the best, seed by seed: "ahead" counts the seeds in which the row beat it.`
		if len(r.byInstance()[0]) > 2 && anyRow(func(c *Comparison) bool { return c.Interval != nil }) {
			note += " The interval is widened, because the best was picked afterwards."
		}
		notes = append(notes, note)
	}
	if anyRow(func(c *Comparison) bool { return c.Tested == byEffort }) {
		notes = append(notes, "Where the target was reached, the difference is in tours built. A trial that missed it counts as the longest.")
	}
	notes = append(notes, r.Unreached()...)
	if anyRow(func(c *Comparison) bool { return c.Verdict == Mixed }) {
		notes = append(notes, `"mixed" is more often ahead than behind, by more than chance, but a few bad runs spoil its mean.`)
	}
	if anyRow(func(c *Comparison) bool { return c.Verdict == Unclear }) {
		notes = append(notes, r.tooFew())
	}
	if r.Missing > 0 {
		notes = append(notes, "This is unfinished: "+format.Count(r.Missing, "trial is", "trials are")+" missing.")
	}
	for _, warning := range r.Warnings {
		notes = append(notes, "Warning: "+warning)
	}
	return notes
}

// Unreached has a sentence for each instance on which there is a target that no trial reached.
func (r Report) Unreached() (notes []string) {
	for _, rows := range r.byInstance() {
		if rows[0].Reached != nil && !slices.ContainsFunc(rows, func(row Row) bool { return row.Reached != nil && *row.Reached > 0 }) {
			notes = append(notes, unreached(rows[0].Instance))
		}
	}
	return notes
}

func unreached(instance string) string {
	return "No trial on " + instance + " reached the target, so its lengths are compared."
}

func (r Report) tooFew() string {
	rivals := len(r.byInstance()[0])
	if fewest := stats.FewestTrials(stats.Significance / stats.Pairs(rivals)); r.Trials < fewest {
		return fmt.Sprintf(`The trials are too few to tell any of %d rows from another: that takes at least %d. "try" is about how many would settle a row.`, rivals, fewest)
	}
	return `"unclear" means that the trials are too few to tell. If the difference is as it seems, about as many as "try" says would show it.`
}
