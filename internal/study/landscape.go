package study

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/report"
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
	Mean    float64    // NaN while it has no trials.
	Against Comparison // With the best, and only as far as the verdict needs it.
}

// Contends reports whether a spot has had enough trials, and they cannot tell it from the best.
func (l Landscape) Contends(spot int) bool {
	s := l.Spots[spot]
	return spot != l.Best && s.Trials >= l.Enough && s.Against.Verdict != Worse
}

// Landscape returns that of an instance of a study, which must have [Plan.Axes].
func (p *Plan) Landscape(trials Trials, subject int) Landscape {
	axes := append(p.Axes(), Axis{Values: []string{""}})
	l := Landscape{Instance: p.Subjects[subject].Name, X: axes[0], Y: axes[1], Measure: "length", Best: -1}
	g, size := group{Subject: p.Subjects[subject]}, len(l.X.Values)*len(l.Y.Values)
	l.Enough = stats.FewestTrials(stats.Level / stats.Pairs(size))
	var tried []int
	for i, cell := range p.Cells[subject*size:][:size] {
		done := trials.of(p, subject*size+i)
		l.Spots = append(l.Spots, Spot{Variant: cell.Variant, Trials: len(done), Mean: math.NaN()})
		if done != nil {
			tried, g.cells, g.trials = append(tried, i), append(g.cells, cell), append(g.trials, done)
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
	l.Best, l.Warning = tried[best], g.uneven()
	for i, s := range samples {
		spot := &l.Spots[tried[i]]
		spot.Mean = s.mean()
		spot.Against, _ = judge(s, samples[best], size)
		if l.Measure == "gap" {
			spot.Mean = max(100*(spot.Mean / *g.Optimum - 1), 0)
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

// FewestTrials returns how many trials every spot has had.
func (l Landscape) FewestTrials() int {
	return slices.MinFunc(l.Spots, func(a, b Spot) int { return a.Trials - b.Trials }).Trials
}

// Title says what the numbers are.
func (l Landscape) Title() string {
	return l.Instance + ", " + map[string]string{"gap": "mean gap in %", "length": "mean length", "tours": "mean tours to the target"}[l.Measure]
}

// Format writes a spot's mean in few characters.
func (l Landscape) Format(mean float64) string {
	switch {
	case math.IsNaN(mean):
		return ""
	case l.Measure != "gap":
		return format.Digits(mean, 5)
	}
	return percent(mean)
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

// Text returns the landscape as a table for a pipe.
func (l Landscape) Text() string {
	if l.Best < 0 {
		return ""
	}
	rows := [][]string{{l.X.Name}}
	for _, y := range l.Y.Values {
		rows[0] = append(rows[0], y+" ")
	}
	for x, value := range l.X.Values {
		row := []string{value}
		for y := range l.Y.Values {
			row = append(row, l.Format(l.Spots[l.At(x, y)].Mean)+cmp.Or(l.sign(l.At(x, y)), " "))
		}
		rows = append(rows, row)
	}
	title := l.Title()
	if l.Y.Name != "" {
		title += ", with " + l.Y.Name + " across"
	}
	best, fewest := l.Spots[l.Best], l.FewestTrials()
	notes := []string{"* has the least mean, which luck flatters."}
	if fewest < l.Enough {
		notes = append(notes, fmt.Sprintf("The trials are too few to tell so many settings apart: that takes at least %d of each.", l.Enough))
	} else {
		notes = append(notes, fmt.Sprintf("= marks the %s that cannot be told from it in %d trials each.", format.Count(l.Contenders(), "setting", "settings"), fewest))
	}
	if l.Warning != "" {
		notes = append(notes, "Warning: "+l.Warning)
	}
	parts := []string{format.Printable(title), report.Columns(rows), report.Wrap(strings.Join(notes, " ")), format.Printable(best.Flags())}
	return strings.Join(parts, "\n") + "\n"
}
