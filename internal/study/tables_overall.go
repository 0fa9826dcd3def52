package study

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/study/table"
)

// overallTables returns those that take the instances or the configurations together.
func (r Report) overallTables(name naming) (tables []table.Table) {
	if r.Overall != nil {
		tables = append(tables, r.meansTable(name), r.ranksTable(name))
	}
	return append(tables, r.effectTables(name)...)
}

// effectTables returns the table of effects, unless it would only repeat the means of one instance's table.
func (r Report) effectTables(name naming) []table.Table {
	effects := slices.DeleteFunc(slices.Clone(r.Effects), func(e Effect) bool { return e.alone })
	if len(effects) == 0 {
		return nil
	}
	return []table.Table{r.effectsTable(effects, name)}
}

// meansTable has a line for each instance and a column for each configuration.
// Many configurations get the lines instead.
func (r Report) meansTable(name naming) table.Table {
	const mostAcross = 8
	o := r.Overall
	unit := unitOf(o.groups)
	if unit == UnitExcess { // Each instance has a line of its own, so lengths can be shown.
		unit = UnitLength
	}
	labels := mapped(o.Rows, func(row OverallRow) string { return name.label(row.Label) })
	var byInstance []table.Column
	for i, g := range o.groups {
		byInstance = append(byInstance, table.Column{
			Heading: g.Name,
			Cells:   meanCells(g, unit),
			Bold:    areLeast(mapped(o.Rows, func(row OverallRow) float64 { return row.Ranks[i] })),
		})
	}
	ranks := mapped(o.Rows, func(row OverallRow) float64 { return row.MeanRank })
	meanRanks := table.Column{Heading: "mean rank", Cells: table.Fixed(ranks, 2), Bold: areLeast(ranks)}
	byInstance = append(byInstance, meanRanks)

	t := r.newTable(fmt.Sprintf("All %d instances: %s, with the best marked", o.Instances, unit.words()), o.groups...)
	t.Method += censoredMarks(o.groups, unit)
	if len(labels) > max(mostAcross, o.Instances) {
		t.Columns = append([]table.Column{{Cells: labels}}, byInstance...)
		return t
	}
	t.Add(table.Column{Cells: mapped(byInstance, func(c table.Column) string { return c.Heading })})
	for i, label := range labels {
		t.Add(table.Column{
			Heading: label,
			Cells:   mapped(byInstance, func(c table.Column) string { return c.Cells[i] }),
			Bold:    mapped(byInstance, func(c table.Column) bool { return c.Bold[i] }),
		})
	}
	return t
}

func areLeast(values []float64) []bool {
	least := slices.Min(values)
	return mapped(values, func(v float64) bool { return v == least })
}

func (u Unit) numbers(values []float64) []string {
	switch u {
	case UnitGap, UnitExcess:
		return table.Fixed(values, 2)
	case UnitTours:
		return table.Fixed(values, 0)
	default:
		return table.Numbers(values, 5)
	}
}

// meanCells writes the mean of each case on an instance.
func meanCells(g group, unit Unit) []string {
	samples := g.samplesIn(unit)
	cells := unit.numbers(mapped(samples, sample.mean))
	for i, s := range samples {
		cells[i] = markCensored(cells[i], s.censored(), len(s))
	}
	return cells
}

// markCensored marks a mean that is too low, because some trials failed or missed the target.
func markCensored(mean string, censored, trials int) string {
	switch censored {
	case 0:
		return mean
	case trials:
		return "–"
	}
	return ">" + mean
}

// censoredMarks explains [markCensored], if any case needs it.
func censoredMarks(groups []group, unit Unit) string {
	for _, g := range groups {
		if slices.ContainsFunc(g.samplesIn(unit), func(s sample) bool { return s.censored() > 0 }) {
			return " " + censoredNote(unit)
		}
	}
	return ""
}

func censoredNote(unit Unit) string {
	if unit == UnitTours {
		return "> means that some trials missed the target, and – that all did."
	}
	return "> means that some trials failed, and – that all did."
}

func (r Report) ranksTable(name naming) table.Table {
	o := r.Overall
	rows := o.bestFirst()
	reference := "which ranks first"
	if o.Reference == r.Baseline {
		reference = "the baseline"
	}
	title := fmt.Sprintf("All %d instances: against %s, %s", o.Instances, name.label(o.Reference), reference)
	t := r.newTable(title, o.groups...)
	t.Method = r.ranksNote() + " " + t.Method
	add := func(heading string, text func(OverallRow) string) {
		t.Add(table.Column{Heading: heading, Cells: mapped(rows, text)})
	}
	add("", func(row OverallRow) string { return name.label(row.Label) })
	add("mean rank", func(row OverallRow) string { return fmt.Sprintf("%.2f", row.MeanRank) })
	tally := "wins/ties/losses"
	if name != nil { // It is for print, where a column of a page is narrow.
		tally = "w/t/l"
	}
	add(tally, func(row OverallRow) string {
		if row.Label == o.Reference {
			return ""
		}
		return fmt.Sprintf("%d/%d/%d", row.Wins, row.Ties, row.Losses)
	})
	add("p", func(row OverallRow) string { return optional(row.P, FormatP) })
	add("verdict", func(row OverallRow) string { return string(row.Verdict) })
	add("reached", func(row OverallRow) string { return fmt.Sprintf("%.0f%%", 100*row.Reached) })
	return t
}

// ranksNote explains the table of ranks.
func (r Report) ranksNote() string {
	o := r.Overall
	test := "Nemenyi's test"
	if o.Reference == r.Baseline {
		test = "Holm's method"
	}
	sentences := []string{
		fmt.Sprintf("Friedman's test: χ²(%d) = %.2f, %s.", len(o.Rows)-1, o.ChiSquare, PEquals(o.P)),
		fmt.Sprintf("The column p compares mean ranks by %s.", test),
		"A win (w) or a loss (l) is an instance on which the paired test finds the row better or worse.",
		`"reached" is the share of targets reached, over all trials; ` + o.groups[0].targetsNote() + ".",
	}
	return strings.Join(sentences, " ")
}

// PEquals writes "p = 0.012" or "p < 0.001".
func PEquals(p float64) string {
	if p < 0.001 {
		return "p < 0.001"
	}
	return "p = " + FormatP(p)
}

// targetWords says what [group.targets] are.
func (g group) targetWords() string {
	stop := g.cases[0].Stop
	switch {
	case stop.Target != nil:
		return format.Digits(*stop.Target, 7)
	case stop.Above > 0:
		return format.Digits(stop.Above, 7) + "% above the optimum"
	case stop.Optimum:
		return "the optimum"
	}
	percents := mapped(usualTargets, func(percent float64) string { return fmt.Sprint(percent) })
	return format.List(percents) + "% above the best known length"
}

func (g group) targetsNote() string {
	if g.cases[0].Stop.HasTarget() {
		return "the target is " + g.targetWords()
	}
	return "the targets are " + g.targetWords()
}

func (r Report) effectsTable(effects []Effect, name naming) table.Table {
	unit := effects[0].Unit
	several := slices.ContainsFunc(effects, func(e Effect) bool { return e.Of != effects[0].Of })
	var labels []string
	var values []float64
	var censored []int
	for _, e := range effects {
		prefix := name.parameter(e) + "="
		if several {
			prefix = e.Of + " " + prefix
		}
		for _, at := range e.Values {
			ends := *cmp.Or(at.Interval, &[2]float64{math.NaN(), math.NaN()})
			labels = append(labels, prefix+at.Value)
			values = append(values, orNaN(at.Mean), ends[0], ends[1])
			censored = append(censored, at.Censored)
		}
	}
	var means, intervals []string
	for texts := range slices.Chunk(unit.numbers(values), 3) {
		means = append(means, cmp.Or(texts[0], "–"))
		intervals = append(intervals, between(texts[1], texts[2]))
	}
	t := r.newTable("The effect of each parameter: "+unit.words()+", over all the other values and instances", r.groups...)
	t.Add(table.Column{Cells: labels})
	t.Add(table.Column{Heading: "mean", Cells: means})
	t.Add(table.Column{Heading: "95% interval", Cells: intervals})
	heading := "failed trials"
	if unit == UnitTours {
		heading = "misses"
	}
	counts := mapped(censored, func(count int) string { return optional(nonZero(count), strconv.Itoa) })
	t.Add(table.Column{Heading: heading, Cells: counts})
	return t
}
