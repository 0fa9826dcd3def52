package study

import (
	"math"
	"slices"
	"sort"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/picture"
)

func iterations(t Trial) float64 { return float64(t.Iterations) }

func toursBuilt(t Trial) float64 { return float64(t.Tours) }

func finalLength(t Trial) float64 { return roundOff(t.Length) }

func thatReached(trials []Trial) []Trial {
	return slices.DeleteFunc(slices.Clone(trials), func(t Trial) bool { return !t.Reached() })
}

// A course is one measure of a trial along an axis.
type course struct {
	end func(Trial) float64
	at  func(t Trial, x float64) float64 // NaN where the trial has no value.
}

// follow calls add with each cell's values at 200 points up to the end of the longest trial, wherever all its trials have one.
func (g group) follow(c course, add func(label string, x float64, values []float64)) {
	last := slices.Max(each(slices.Concat(g.trials...), c.end))
	for cell, trials := range g.trials {
		for i := range 201 {
			x := last * float64(i) / 200
			if values := each(trials, func(t Trial) float64 { return c.at(t, x) }); !slices.ContainsFunc(values, math.IsNaN) {
				add(g.cases[cell].Label, x, values)
			}
		}
	}
}

func (g group) addMeans(f *picture.Figure, c course) {
	g.follow(c, func(label string, x float64, values []float64) { f.Add(label, x, stats.Mean(values)) })
}

// lengthAt returns a trial's best length so far, at an iteration (axis 0) or a number of tours (axis 1).
func (t Trial) lengthAt(axis int, x float64) float64 {
	reached := sort.Search(len(t.Curve), func(i int) bool { return t.Curve[i][axis] > x })
	if reached == 0 {
		return math.NaN()
	}
	return t.Curve[reached-1][2]
}

// lengths returns an empty plot of the best length so far, against tours built or iterations, and its course.
func (g group) lengths(byTours bool) (picture.Figure, course) {
	f := picture.Figure{XLabel: "iterations", YLabel: "length", Level: g.Optimum}
	axis := 0
	end := iterations
	if byTours {
		axis = 1
		end = toursBuilt
		f.XLabel = "tours built"
	}
	return f, course{end, func(t Trial, x float64) float64 { return t.lengthAt(axis, x) }}
}

// trimmed returns a plot with every curve's end in view, but not a start so bad that it would flatten the rest.
func trimmed(f picture.Figure) picture.Picture {
	_, low, _ := f.Bounds()
	early := 0.0
	for _, s := range f.Series {
		top := s.Y
		if s.High != nil {
			top = s.High
		}
		f.Ceiling = max(f.Ceiling, top[len(top)-1])
		early = max(early, top[len(top)/40])
	}
	f.Ceiling = min(early, max(low+3*(f.Ceiling-low), 1.08*low))
	return f.Picture()
}

// convergence plots the median and the middle half of the trials. Iterations are an axis only where they are level.
func convergence(all group) picture.Picture {
	g, which := all.best(mostCurves)
	f, c := g.lengths(g.uneven() != "" || g.cases[0].Stop.Tours > 0 || g.cases[0].Stop.Time > 0)
	f.Title = g.Name + ": median best length" + which
	g.follow(c, func(label string, x float64, values []float64) {
		lower, median, upper := stats.Quartiles(values)
		s := f.Add(label, x, median)
		s.Low = append(s.Low, lower)
		s.High = append(s.High, upper)
	})
	return trimmed(f)
}

// meanLengths plots what the papers do.
func meanLengths(g group) picture.Picture {
	f, c := g.lengths(slices.ContainsFunc(g.cases, func(c Case) bool { return c.Stop.Tours > 0 }))
	f.Title = g.Name + ": mean best length"
	g.addMeans(&f, c)
	return trimmed(f)
}

func natsCurves(g group) picture.Picture {
	f := picture.Figure{Title: g.Name + ": mean nATS", XLabel: "iterations", YLabel: "nATS"}
	g.addMeans(&f, course{iterations, func(t Trial, x float64) float64 {
		if span := sort.Search(len(t.NATS), func(i int) bool { return t.NATS[i][0] >= x }); span < len(t.NATS) {
			return t.NATS[span][1]
		}
		return math.NaN()
	}})
	return f.Picture()
}

// finishing plots the share of trials that have reached the target. Without one, it takes the median length of the best row.
func finishing(all group) picture.Picture {
	g, which := all.best(mostCurves)
	reached := func(t Trial, x float64) bool { return t.Reached() && toursBuilt(t) <= x }
	name := "the optimum"
	if stop := g.cases[0].Stop; stop.Target != nil {
		name = format.Digits(*stop.Target, 7)
	} else if !stop.Optimum {
		target := stats.Median(each(g.trials[g.ranking()[0]], finalLength))
		reached = func(t Trial, x float64) bool { return roundOff(t.lengthAt(1, x)) <= target }
		name = format.Digits(target, 6) + " (the best row's median)"
	}
	f := picture.Figure{Title: g.Name + ": trials that have reached " + name + which, XLabel: "tours built", YLabel: "share of the trials"}
	g.addMeans(&f, course{toursBuilt, func(t Trial, x float64) float64 {
		if reached(t, x) {
			return 100
		}
		return 0
	}})
	p := f.Picture()
	p.Axes.Y = picture.Axis{Max: 100, Suffix: "%", Capped: true}
	return p
}

func againstAnts(g group) picture.Picture {
	f := picture.Figure{Title: g.Name + ": mean best length", XLabel: "ants", YLabel: "length", Level: g.Optimum}
	for c, cell := range g.cases {
		f.Add(cell.Series, cell.X, stats.Mean(each(g.trials[c], finalLength)))
	}
	return f.Picture()
}
