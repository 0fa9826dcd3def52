package study

import (
	"fmt"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
)

// SweepResult is the results over a grid of one or two parameters, as far as they have come.
type SweepResult struct {
	Instance string
	X, Y     Axis    // Y has no name and one empty value if only one parameter is varied.
	Measure  Unit    // Of the points' means.
	Points   []Point // By X, and within that by Y.
	Best     int     // The point that ranks first, or −1 while there are no trials.
	Enough   int     // The fewest trials that can tell so many points apart.
	Warning  string  // Says how the effort is not equal, or is "".
}

// A Point is one configuration of a sweep.
type Point struct {
	Configuration
	Trials   int
	Censored int         // How many of them failed or missed the target. The mean is then too low.
	Mean     float64     // NaN while no trial has a result.
	Interval *[2]float64 // The 95% interval of the mean, where one parameter is varied.
	Against  Comparison  // With the best, and only as far as the verdict needs it.
}

// Contends reports whether a point and the best share enough trials, and they cannot tell it from the best.
func (r SweepResult) Contends(point int) bool {
	against := r.Points[point].Against
	return point != r.Best && against.Seeds >= r.Enough && against.Verdict != Worse
}

// SweepResult returns that of a study, which must have [Plan.Axes]. Several instances are taken together: see [pooled].
func (p *Plan) SweepResult(trials Trials) SweepResult { return p.sweepOver(p.groups(trials)) }

func (p *Plan) sweepOver(groups []group) SweepResult {
	if len(p.Instances) == 1 && len(groups) == 1 {
		return p.sweepOn(groups[0])
	}
	if len(groups) < len(p.Instances) {
		empty := group{Instance: p.Instances[0]}
		if len(p.Instances) > 1 {
			empty.Name = fmt.Sprint(len(p.Instances), " instances")
		}
		return p.sweepOn(empty)
	}
	r := p.sweepOn(pooled(groups))
	if r.Measure == UnitGap && !allHaveGaps(groups) {
		r.Measure = UnitExcess
	}
	return r
}

// sweepOn returns the result on one instance.
func (p *Plan) sweepOn(g group) SweepResult {
	axes := append(p.Axes(), Axis{Values: []string{""}})
	r := SweepResult{Instance: g.Name, X: axes[0], Y: axes[1], Measure: unitOf([]group{g}), Best: -1}
	comparisons := stats.Pairs(len(r.X.Values) * len(r.Y.Values))
	r.Enough = stats.FewestTrials(stats.Significance / comparisons)
	pointOf := map[string]int{}
	for i, c := range p.Cases[:len(r.X.Values)*len(r.Y.Values)] {
		r.Points = append(r.Points, Point{Configuration: c.Configuration, Mean: math.NaN()})
		pointOf[c.Label] = i
	}
	if g.cases == nil {
		return r
	}
	samples := g.samples(g.measure())
	best := risingOrder(places(samples))[0]
	r.Best = pointOf[g.cases[best].Label]
	r.Warning = g.unequalEffort()
	for i, s := range g.samplesIn(r.Measure) {
		point := &r.Points[pointOf[g.cases[i].Label]]
		point.Trials = len(s)
		point.Censored = s.censored()
		point.Mean = s.mean()
		point.Against = judge(samples[i], samples[best], comparisons)
		if r.Y.Name == "" {
			point.Interval = intervalOf(s.values())
		}
	}
	return r
}

// At returns which point is in a column and a row.
func (r SweepResult) At(x, y int) int { return x*len(r.Y.Values) + y }

// Place returns the column and the row of a point.
func (r SweepResult) Place(point int) (x, y int) {
	return point / len(r.Y.Values), point % len(r.Y.Values)
}

// Contenders counts the points that cannot be told from the best.
func (r SweepResult) Contenders() (count int) {
	for point := range r.Points {
		if r.Contends(point) {
			count++
		}
	}
	return count
}

func (r SweepResult) trialCounts() []int {
	return mapped(r.Points, func(point Point) int { return point.Trials })
}

// allMissed reports whether there is a target that no trial has reached, so that the measure is of lengths.
func (r SweepResult) allMissed() bool {
	return r.Measure != UnitTours && r.Points[0].Stop.HasTarget()
}

func (r SweepResult) hasCensored() bool {
	return slices.ContainsFunc(r.Points, func(point Point) bool { return point.Censored > 0 })
}

// Title says what the numbers are.
func (r SweepResult) Title() string { return r.Instance + ", " + r.Measure.words() }

// Format writes a point's mean in few characters.
func (r SweepResult) Format(point Point) string {
	if point.Trials == 0 {
		return ""
	}
	number := format.Digits(point.Mean, 5)
	if r.Measure.IsPercent() {
		number = percent(point.Mean)
	}
	return markCensored(number, point.Censored, point.Trials)
}

func percent(v float64) string {
	if v < 9.95 {
		return fmt.Sprintf("%.1f", max(v, 0))
	}
	return fmt.Sprintf("%.0f", v)
}

// sign returns * for the best point, = for one that cannot be told from it, and otherwise "".
func (r SweepResult) sign(point int) string {
	switch {
	case point == r.Best:
		return "*"
	case r.Contends(point):
		return "="
	}
	return ""
}
