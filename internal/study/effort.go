package study

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"github.com/antscope/antscope/internal/ranking"
	"github.com/antscope/antscope/solver"
)

// An effortAxis is a way to count what a trial has spent.
type effortAxis struct {
	title string
	at    func(t Trial, point int) float64 // At a point of its curve.
	end   func(Trial) float64
}

var (
	iterationsAxis = effortAxis{
		title: "iterations",
		at:    func(t Trial, point int) float64 { return t.Curve[point][curveIteration] },
		end:   func(t Trial) float64 { return float64(t.Iterations) },
	}
	toursAxis = effortAxis{
		title: "tours built",
		at:    func(t Trial, point int) float64 { return t.Curve[point][curveTours] },
		end:   toursBuilt,
	}
	secondsAxis = effortAxis{
		title: "seconds",
		at:    func(t Trial, point int) float64 { return t.CurveSeconds[point] },
		end:   func(t Trial) float64 { return t.Seconds },
	}
)

// budgetAxis returns seconds if the trials had a time limit and have kept their times, and otherwise tours.
func budgetAxis(groups ...group) effortAxis {
	for _, g := range groups {
		untimed := g.any(func(t Trial) bool { return len(t.CurveSeconds) < len(t.Curve) })
		if untimed || g.cases[0].Stop.Time == 0 {
			return toursAxis
		}
	}
	return secondsAxis
}

// pointsBy returns how many points of its curve a trial had reached with some effort.
func (a effortAxis) pointsBy(t Trial, effort float64) int {
	return sort.Search(len(t.Curve), func(point int) bool { return a.at(t, point) > effort })
}

// lengthAt returns a trial's best length after some effort, or +Inf if it had no tour by then.
func (a effortAxis) lengthAt(t Trial, effort float64) float64 {
	points := a.pointsBy(t, effort)
	if points == 0 {
		return math.Inf(1)
	}
	return t.Curve[points-1][curveBest]
}

// span returns the effort of the first tour of any trial, and the most that any spent.
func (a effortAxis) span(trials []Trial) (first, last float64) {
	first = math.Inf(1)
	for _, t := range only(trials, succeeded) {
		first = min(first, a.at(t, 0))
		last = max(last, a.end(t))
	}
	return first, last
}

// budgets returns the effort of each trial that a budget stopped. The others would not have improved with more.
func (a effortAxis) budgets(trials []Trial) []float64 {
	reasons := []solver.StopReason{solver.ByIterations, solver.ByTours, solver.ByTime}
	return mapped(only(trials, func(t Trial) bool { return slices.Contains(reasons, t.StoppedBy) }), a.end)
}

// limit returns the effort up to which all the trials are known, which may be +Inf.
func (a effortAxis) limit(trials []Trial) float64 {
	return slices.Min(append(a.budgets(trials), math.Inf(1)))
}

// limitOfAny returns the most effort that any trial was allowed, or +Inf if no budget stopped one.
func (a effortAxis) limitOfAny(trials []Trial) float64 {
	if len(a.budgets(trials)) == 0 {
		return math.Inf(1)
	}
	return slices.Max(mapped(trials, a.end))
}

// usualTargets are the targets of a study that has none, in per cent above [group.reference].
var usualTargets = []float64{20, 10, 5, 2, 1, 0.5, 0}

// targets returns the length that the trials aim at, or else those of [usualTargets].
func (g group) targets() (lengths []float64) {
	if stop := g.cases[0].Stop; stop.HasTarget() {
		return []float64{stop.TargetFor(*cmp.Or(g.Optimum, new(0.0)))}
	}
	reference := g.reference()
	for _, percent := range usualTargets {
		lengths = append(lengths, reference+math.Abs(reference)*percent/100)
	}
	return lengths
}

// hits holds the effort with which each of a configuration's trials reached each target.
type hits struct {
	efforts [][]float64 // For each instance, in rising order; +Inf where it never did.
	trials  []Trial
}

// add adds an instance.
func (h *hits) add(trials []Trial, targets []float64, axis effortAxis) {
	var efforts []float64
	for _, t := range trials {
		for _, target := range targets {
			efforts = append(efforts, axis.toReach(t, ranking.Round(target)))
		}
	}
	slices.Sort(efforts)
	h.efforts = append(h.efforts, efforts)
	h.trials = append(h.trials, trials...)
}

func (a effortAxis) toReach(t Trial, target float64) float64 {
	point := sort.Search(len(t.Curve), func(i int) bool { return ranking.Round(t.Curve[i][curveBest]) <= target })
	if point == len(t.Curve) {
		return math.Inf(1)
	}
	return a.at(t, point)
}

// shareBy returns the share of targets that were reached with some effort. Each instance counts alike.
func (h hits) shareBy(effort float64) (share float64) {
	for _, efforts := range h.efforts {
		reached := sort.Search(len(efforts), func(i int) bool { return efforts[i] > effort })
		share += float64(reached) / float64(len(efforts))
	}
	return share / float64(len(h.efforts))
}

// hitsOf returns those of each configuration, in groups that have the same ones in the same order.
func hitsOf(groups []group, axis effortAxis) []hits {
	all := make([]hits, len(groups[0].cases))
	for _, g := range groups {
		targets := g.targets()
		for i, trials := range g.trials {
			all[i].add(trials, targets, axis)
		}
	}
	return all
}
