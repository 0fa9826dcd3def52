package study

import (
	"fmt"
	"math"
	"slices"
	"sort"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/picture"
)

// A plot has room for mostCurves.
// Of more configurations it shows the best crowdedCurves, unless the user has chosen them.
const (
	mostCurves    = 8
	crowdedCurves = 6
)

// best returns a group whole if it has at most so many cases. Otherwise it returns a few of the best, and a note.
func (p plotter) best(g group, most, few int) (_ group, notes []string) {
	if len(g.cases) <= most || p.Labels != nil {
		return g, nil
	}
	order := risingOrder(places(g.samples(g.measure())))
	return g.subset(order[:few]), []string{fmt.Sprintf("the best %d of %d", few, len(g.cases))}
}

// style returns that of a case. Where all configurations can be drawn, each has the same in every figure.
func (p plotter) style(g group, i int) int {
	if len(p.labels) <= mostCurves {
		return slices.Index(p.labels, g.cases[i].Label)
	}
	return i
}

// reference returns the [group.reference] of a group's instance, whichever cases are drawn.
func (p plotter) reference(g group) float64 { return p.whole(g).reference() }

func (p plotter) whole(part group) group {
	return p.groups[slices.IndexFunc(p.groups, func(g group) bool { return g.index == part.index })]
}

func gapTitle(g group) string {
	if g.hasGap() {
		return "gap, %"
	}
	return "% above the best found"
}

// efforts returns the values of X at which curves are drawn:
// from the first tour of any trial to the end of the longest.
func (p plotter) efforts(axis effortAxis, trials []Trial) []float64 {
	const steps = 200
	first, last := axis.span(trials)
	first = max(first, last/1e9)
	efforts := make([]float64, steps+1)
	for i := range efforts {
		share := float64(i) / steps
		efforts[i] = first + (last-first)*share
		if p.LogX {
			efforts[i] = first * math.Pow(last/first, share)
		}
	}
	efforts[steps] = last
	return efforts
}

// upTo returns the efforts below a limit, and then the limit if it is among them.
func upTo(efforts []float64, limit float64) []float64 {
	count := sort.SearchFloat64s(efforts, limit)
	if count == len(efforts) {
		return efforts
	}
	return append(slices.Clone(efforts[:count]), limit)
}

// curves returns a chart with a series for each case.
// It calls point for each effort that all the case's trials have spent.
func (p plotter) curves(g group, axis effortAxis, point func(s *series, effort float64, trials []Trial)) chart {
	c := chart{xTitle: axis.title, logX: p.LogX, value: trialsEach(g.trialCounts())}
	efforts := p.efforts(axis, slices.Concat(g.trials...))
	for i, trials := range g.trials {
		s := c.begin(p.names.label(g.cases[i].Label), p.style(g, i))
		for _, effort := range upTo(efforts, axis.limit(trials)) {
			point(s, effort, trials)
		}
	}
	return c
}

// lengthCurves returns a chart of the best length so far. It calls point with that of each trial, as it is drawn.
func (p plotter) lengthCurves(g group, axis effortAxis, point func(s *series, x float64, lengths []float64)) chart {
	reference := p.reference(g)
	drawn := func(length float64) float64 {
		if p.Gap {
			return percentAbove(length, reference)
		}
		return length
	}
	c := p.curves(g, axis, func(s *series, effort float64, trials []Trial) {
		point(s, effort, mapped(trials, func(t Trial) float64 { return drawn(axis.lengthAt(t, effort)) }))
	})
	c.yTitle = "length"
	if p.Gap {
		c.yTitle = gapTitle(g)
	}
	if g.Optimum != nil {
		c.optimum = new(drawn(*g.Optimum))
	}
	// A random first tour is many times too long, and would press all the curves together.
	if worst := slices.Max(mapped(only(slices.Concat(g.trials...), succeeded), finalLength)); worst > 0 {
		c.ceiling = drawn(2 * worst)
	}
	return c
}

// convergence plots the median and the middle half of the trials.
// Iterations are its axis only where they are equal effort.
func (p plotter) convergence(all group) Figure {
	const mostBandsInPrint = 3
	g, which := p.best(all, mostCurves, crowdedCurves)
	axis := budgetAxis(g)
	if stop := g.cases[0].Stop; stop.Tours == 0 && stop.Time == 0 && g.unequalEffort() == "" {
		axis = iterationsAxis
	}
	c := p.lengthCurves(g, axis, func(s *series, effort float64, lengths []float64) {
		lower, median, upper := stats.Quartiles(lengths)
		s.add(effort, median)
		if p.Width == 0 || len(g.cases) <= mostBandsInPrint {
			s.addSpread(effort, lower, upper)
		}
	})
	c.title = g.Name + ": median best length"
	c.yTitle = "median " + c.yTitle
	c.spread = "middle half of the trials"
	c.notes = which
	return p.figure(c, "length")
}

// meanLengths plots what the papers do.
func (p plotter) meanLengths(g group) Figure {
	axis := iterationsAxis
	if slices.ContainsFunc(g.cases, func(c Case) bool { return c.Stop.Tours > 0 }) {
		axis = toursAxis
	}
	c := p.lengthCurves(g, axis, func(s *series, effort float64, lengths []float64) { s.add(effort, stats.Mean(lengths)) })
	c.title = g.Name + ": mean best length"
	return p.figure(c, "length")
}

func (p plotter) natsCurves(g group) Figure {
	c := p.curves(g, iterationsAxis, func(s *series, iteration float64, trials []Trial) {
		s.add(iteration, stats.Mean(mapped(trials, func(t Trial) float64 { return t.natsAt(iteration) })))
	})
	c.title = g.Name + ": mean nATS"
	c.yTitle = "nATS"
	return p.figure(c, "nats")
}

func (t Trial) natsAt(iteration float64) float64 {
	span := sort.Search(len(t.NATS), func(i int) bool { return t.NATS[i][0] >= iteration })
	if span == len(t.NATS) {
		return math.NaN()
	}
	return t.NATS[span][1]
}

// finishing plots the share of trials that have reached the target.
// Without one, it takes the best case's median length.
func (p plotter) finishing(all group) Figure {
	g, which := p.best(all, mostCurves, crowdedCurves)
	targets := g.targets()
	name := g.targetWords()
	if !g.cases[0].Stop.HasTarget() {
		best := risingOrder(places(g.samples(ByLength)))[0]
		targets = []float64{stats.Median(mapped(only(g.trials[best], succeeded), finalLength))}
		name = format.Digits(targets[0], 6) + " (the best row's median)"
	}
	axis := budgetAxis(g)
	c := p.shares(g, axis, mapped(g.trials, func(trials []Trial) (h hits) {
		h.add(trials, targets, axis)
		return h
	}))
	c.title = g.Name + ": trials that have reached " + name
	c.yTitle = "share of the trials"
	c.notes = which
	if p.Width > 0 {
		c.notes = append(c.notes, "target: "+name)
	}
	return p.figure(c, "target")
}

// pooledTargets plots the share of all instances' trials and targets that have been reached.
func (p plotter) pooledTargets(chosen []group) Figure {
	whole := p.Overall.groups
	axis := budgetAxis(whole...)
	all := hitsOf(whole, axis)
	order := mapped(chosen[0].cases, func(c Case) int { return whole[0].find(c.Label) })
	var notes []string
	if len(order) > mostCurves && p.Labels == nil {
		order = risingOrder(mapped(p.Overall.Rows, func(row OverallRow) float64 { return row.MeanRank }))[:crowdedCurves]
		notes = append(notes, fmt.Sprintf("the best %d of %d", crowdedCurves, len(all)))
	}
	c := p.shares(whole[0].subset(order), axis, mapped(order, func(i int) hits { return all[i] }))
	c.title = fmt.Sprintf("All %d instances: share of the targets reached", len(whole))
	c.yTitle = "targets reached"
	c.notes = slices.Concat(notes, []string{whole[0].targetsNote()})
	f := p.figure(c, "overall-targets")
	f.Main = p.plan.Plots == nil
	return f
}

// shares returns a chart of the share of targets reached, from the hits of each case in a group.
func (p plotter) shares(g group, axis effortAxis, all []hits) chart {
	c := chart{xTitle: axis.title, logX: p.LogX, value: trialsEach(g.trialCounts())}
	c.y = picture.Axis{Max: 100, Suffix: "%", Capped: true}
	efforts := p.efforts(axis, slices.Concat(mapped(all, func(h hits) []Trial { return h.trials })...))
	for i, h := range all {
		s := c.begin(p.names.label(g.cases[i].Label), p.style(g, i))
		for _, effort := range upTo(efforts, axis.limitOfAny(h.trials)) {
			s.add(effort, 100*h.shareBy(effort))
		}
	}
	return c
}

func (p plotter) againstAnts(g group) Figure {
	c := chart{title: g.Name + ": mean best length", xTitle: "ants", yTitle: "length", optimum: g.Optimum}
	c.value = trialsEach(g.trialCounts())
	for i, s := range g.samples(ByLength) {
		c.add(g.cases[i].Series, g.cases[i].X, s.mean())
	}
	return p.figure(c, "ants")
}
