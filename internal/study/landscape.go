package study

import (
	"fmt"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
)

// Landscape is one instance's results over a grid of one or two parameters, as far as they have come.
type Landscape struct {
	Instance string
	X, Y     Axis   // Y has no name and one empty value if only one parameter is varied.
	Measure  string // What the spots' Mean is: "gap" in per cent, "length" or "tours".
	Spots    []Spot // By X, and within that by Y.
	Best     int    // The spot with the least mean, or −1 while there are no trials.
	Enough   int    // The fewest trials that can tell so many spots apart.
	Warning  string // As from [Uneven].
}

// A Spot is one cell of a landscape.
type Spot struct {
	Variant
	Trials  int
	Missed  int        // How many of them missed the target, if the measure is "tours". The mean is then too low.
	Mean    float64    // NaN while it has no trials.
	Against Comparison // With the best, and only as far as the verdict needs it.
}

// Contends reports whether a spot and the best share enough trials, and they cannot tell it from the best.
func (l Landscape) Contends(spot int) bool {
	s := l.Spots[spot]
	return spot != l.Best && s.Against.Seeds >= l.Enough && s.Against.Verdict != Worse
}

// Landscape returns that of an instance of a study, which must have [Plan.Axes].
func (p *Plan) Landscape(trials Trials, subject int) Landscape {
	axes := append(p.Axes(), Axis{Values: []string{""}})
	l := Landscape{Instance: p.Subjects[subject].Name, X: axes[0], Y: axes[1], Measure: "length", Best: -1}
	g := group{Subject: p.Subjects[subject]}
	size := len(l.X.Values) * len(l.Y.Values)
	l.Enough = stats.FewestTrials(stats.Level / stats.Pairs(size))
	var tried []int
	for i, cell := range p.Cells[subject*size:][:size] {
		done := trials.of(p, subject*size+i)
		l.Spots = append(l.Spots, Spot{Variant: cell.Variant, Trials: len(done), Mean: math.NaN()})
		if done != nil {
			tried = append(tried, i)
			g.cells = append(g.cells, cell)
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
		spot := &l.Spots[tried[i]]
		spot.Mean = s.mean()
		spot.Against, _ = judge(s, samples[best], size)
		switch l.Measure {
		case "gap":
			spot.Mean = max(100*(spot.Mean / *g.Optimum - 1), 0)
		case "tours":
			spot.Missed = spot.Trials - len(thatReached(g.trials[i]))
		}
	}
	return l
}

// At returns which spot is in a column and a row.
func (l Landscape) At(x, y int) int { return x*len(l.Y.Values) + y }

// Place returns the column and the row of a spot.
func (l Landscape) Place(spot int) (x, y int) {
	return spot / len(l.Y.Values), spot % len(l.Y.Values)
}

// Contenders counts the spots that cannot be told from the best.
func (l Landscape) Contenders() (count int) {
	for spot := range l.Spots {
		if l.Contends(spot) {
			count++
		}
	}
	return count
}

func (l Landscape) trialCounts() (counts []int) {
	for _, s := range l.Spots {
		counts = append(counts, s.Trials)
	}
	return counts
}

// allMissed reports whether there is a target that no trial has reached, so that the measure is of lengths.
func (l Landscape) allMissed() bool {
	return l.Measure != "tours" && l.Spots[0].Stop.HasTarget()
}

func (l Landscape) hasMisses() bool {
	return slices.ContainsFunc(l.Spots, func(s Spot) bool { return s.Missed > 0 })
}

// allowing returns a number that was written for a spot's mean, as far as its misses allow.
func (s Spot) allowing(number string) string {
	switch s.Missed {
	case 0:
		return number
	case s.Trials:
		return "–"
	}
	return ">" + number
}

// Title says what the numbers are.
func (l Landscape) Title() string {
	return l.Instance + ", " + map[string]string{"gap": "mean gap in %", "length": "mean length", "tours": "mean tours to the target"}[l.Measure]
}

// Format writes a spot's mean in few characters.
func (l Landscape) Format(s Spot) string {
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

// sign returns * for the best spot, = for one that cannot be told from it, and otherwise "".
func (l Landscape) sign(spot int) string {
	switch {
	case spot == l.Best:
		return "*"
	case l.Contends(spot):
		return "="
	}
	return ""
}
