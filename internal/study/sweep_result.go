package study

import (
	"fmt"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
)

// SweepResult is one instance's results over a grid of one or two parameters, as far as they have come.
type SweepResult struct {
	Instance string
	X, Y     Axis    // Y has no name and one empty value if only one parameter is varied.
	Measure  string  // What the points' Mean is: "gap" in per cent, "length" or "tours".
	Points   []Point // By X, and within that by Y.
	Best     int     // The point with the least mean, or −1 while there are no trials.
	Enough   int     // The fewest trials that can tell so many points apart.
	Warning  string  // As from [Uneven].
}

// A Point is one cell of a landscape.
type Point struct {
	Configuration
	Trials  int
	Missed  int        // How many of them missed the target, if the measure is "tours". The mean is then too low.
	Mean    float64    // NaN while it has no trials.
	Against Comparison // With the best, and only as far as the verdict needs it.
}

// Contends reports whether a point and the best share enough trials, and they cannot tell it from the best.
func (l SweepResult) Contends(point int) bool {
	s := l.Points[point]
	return point != l.Best && s.Against.Seeds >= l.Enough && s.Against.Verdict != Worse
}

// SweepResult returns that of an instance of a study, which must have [Plan.Axes].
func (p *Plan) SweepResult(trials Trials, subject int) SweepResult {
	axes := append(p.Axes(), Axis{Values: []string{""}})
	l := SweepResult{Instance: p.Instances[subject].Name, X: axes[0], Y: axes[1], Measure: "length", Best: -1}
	g := group{Instance: p.Instances[subject]}
	size := len(l.X.Values) * len(l.Y.Values)
	l.Enough = stats.FewestTrials(stats.Significance / stats.Pairs(size))
	var tried []int
	for i, cell := range p.Cases[subject*size:][:size] {
		done := trials.of(p, subject*size+i)
		l.Points = append(l.Points, Point{Configuration: cell.Configuration, Trials: len(done), Mean: math.NaN()})
		if done != nil {
			tried = append(tried, i)
			g.cases = append(g.cases, cell)
			g.trials = append(g.trials, done)
		}
	}
	if g.Optimum != nil && *g.Optimum > 0 {
		l.Measure = "gap"
	}
	if tried == nil {
		return l
	}
	tested := g.tested()
	if tested == byEffort {
		l.Measure = "tours"
	}
	samples := g.samples(tested)
	best := least(samples)
	l.Best = tried[best]
	l.Warning = g.uneven()
	for i, s := range samples {
		point := &l.Points[tried[i]]
		point.Mean = s.mean()
		point.Against, _ = judge(s, samples[best], size)
		switch l.Measure {
		case "gap":
			point.Mean = max(100*(point.Mean / *g.Optimum - 1), 0)
		case "tours":
			point.Missed = point.Trials - len(thatReached(g.trials[i]))
		}
	}
	return l
}

// At returns which point is in a column and a row.
func (l SweepResult) At(x, y int) int { return x*len(l.Y.Values) + y }

// Place returns the column and the row of a point.
func (l SweepResult) Place(point int) (x, y int) {
	return point / len(l.Y.Values), point % len(l.Y.Values)
}

// Contenders counts the points that cannot be told from the best.
func (l SweepResult) Contenders() (count int) {
	for point := range l.Points {
		if l.Contends(point) {
			count++
		}
	}
	return count
}

func (l SweepResult) trialCounts() (counts []int) {
	for _, s := range l.Points {
		counts = append(counts, s.Trials)
	}
	return counts
}

// allMissed reports whether there is a target that no trial has reached, so that the measure is of lengths.
func (l SweepResult) allMissed() bool {
	return l.Measure != "tours" && l.Points[0].Stop.HasTarget()
}

func (l SweepResult) hasMisses() bool {
	return slices.ContainsFunc(l.Points, func(s Point) bool { return s.Missed > 0 })
}

// allowing returns a number that was written for a point's mean, as far as its misses allow.
func (s Point) allowing(number string) string {
	switch s.Missed {
	case 0:
		return number
	case s.Trials:
		return "–"
	}
	return ">" + number
}

// Title says what the numbers are.
func (l SweepResult) Title() string {
	return l.Instance + ", " + map[string]string{"gap": "mean gap in %", "length": "mean length", "tours": "mean tours to the target"}[l.Measure]
}

// Format writes a point's mean in few characters.
func (l SweepResult) Format(s Point) string {
	switch {
	case s.Trials == 0:
		return ""
	case l.Measure != "gap":
		return s.allowing(format.Digits(s.Mean, 5))
	}
	return percent(s.Mean)
}

func percent(v float64) string {
	if v < 9.95 {
		return fmt.Sprintf("%.1f", v)
	}
	return fmt.Sprintf("%.0f", v)
}

// sign returns * for the best point, = for one that cannot be told from it, and otherwise "".
func (l SweepResult) sign(point int) string {
	switch {
	case point == l.Best:
		return "*"
	case l.Contends(point):
		return "="
	}
	return ""
}
