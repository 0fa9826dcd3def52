package study

import (
	"fmt"
	"regexp"
	"slices"
	"sort"

	"github.com/antscope/antscope/internal/picture"
)

// A group is the cells of one instance that have trials, and those trials.
type group struct {
	Subject
	cells  []Cell
	trials [][]Trial
}

// The plots that a plan can name: for each instance, or across them all.
var (
	instancePlots = map[string]func(group) picture.Figure{"length": lengthCurves, "nats": natsCurves, "finish": finishing, "ants": againstAnts}
	sizePlots     = map[string]struct {
		label   string
		measure func(Row) float64
	}{
		"gap-by-size":     {"gap, %", func(r Row) float64 { return *r.GapPercent }},
		"seconds-by-size": {"seconds", func(r Row) float64 { return r.Seconds }},
	}
)

var unsafeInName = regexp.MustCompile(`[^A-Za-z0-9]+`)

// Figures returns the plots of a study.
func (p *Plan) Figures(trials Trials) (figures []picture.Figure) {
	names := p.Plots
	if names == nil {
		names = []string{"length"}
	}
	for s, subject := range p.Subjects {
		g := group{Subject: subject}
		for c, cell := range p.Cells {
			if done := trials.of(p, c); cell.Subject == s && done != nil {
				g.cells, g.trials = append(g.cells, cell), append(g.trials, done)
			}
		}
		for _, name := range names {
			if draw, ok := instancePlots[name]; ok {
				f := draw(g)
				f.Name = fmt.Sprintf("%d-%.60s-%s", s+1, unsafeInName.ReplaceAllString(subject.Name, "-"), name)
				figures = append(figures, f)
			}
		}
	}
	for _, name := range names {
		if plot, ok := sizePlots[name]; ok {
			f := picture.Figure{Name: name, Title: "Mean " + plot.label + ", against size", XLabel: "cities", YLabel: plot.label}
			for _, row := range p.Report(trials).Rows {
				if row.GapPercent != nil {
					addPoint(&f, row.Label, float64(row.Cities), plot.measure(row))
				}
			}
			figures = append(figures, f)
		}
	}
	return figures
}

func addPoint(f *picture.Figure, label string, x, y float64) {
	i := slices.IndexFunc(f.Series, func(s picture.Series) bool { return s.Label == label })
	if i < 0 {
		i, f.Series = len(f.Series), append(f.Series, picture.Series{Label: label})
	}
	f.Series[i].X, f.Series[i].Y = append(f.Series[i].X, x), append(f.Series[i].Y, y)
}

// addMeans adds a curve for each cell: the mean of its trials at 200 points up to
// the end of the longest. value gives a trial's value at a point, if it has one yet.
func (g group) addMeans(f *picture.Figure, end func(Trial) float64, value func(t Trial, x float64) (float64, bool)) {
	last := 0.0
	for _, trials := range g.trials {
		last = max(last, slices.Max(each(trials, end)))
	}
	for c, trials := range g.trials {
		for i := range 201 {
			x, all := last*float64(i)/200, true
			y := mean(each(trials, func(t Trial) float64 {
				v, has := value(t, x)
				all = all && has
				return v
			}))
			if all {
				addPoint(f, g.cells[c].Label, x, y)
			}
		}
	}
}

func iterations(t Trial) float64 { return float64(t.Iterations) }

func toursBuilt(t Trial) float64 { return float64(t.Tours) }

// lengthCurves plots the best length so far: against tours built if those end the runs, and otherwise against iterations.
func lengthCurves(g group) picture.Figure {
	f := picture.Figure{Title: g.Name + ": mean best length", XLabel: "iterations", YLabel: "length", Level: g.Optimum}
	axis, end := 0, iterations
	if slices.ContainsFunc(g.cells, func(c Cell) bool { return c.Stop.Tours > 0 }) {
		axis, end, f.XLabel = 1, toursBuilt, "tours built"
	}
	g.addMeans(&f, end, func(t Trial, x float64) (float64, bool) {
		reached := sort.Search(len(t.Curve), func(i int) bool { return t.Curve[i][axis] > x })
		return t.Curve[max(reached-1, 0)][2], reached > 0
	})
	// Every curve's end is in view, but not a start so bad that it would flatten the rest.
	_, low, _ := f.Bounds()
	early := 0.0
	for _, s := range f.Series {
		f.Ceiling, early = max(f.Ceiling, s.Y[len(s.Y)-1]), max(early, s.Y[len(s.Y)/40])
	}
	f.Ceiling = min(early, max(low+3*(f.Ceiling-low), 1.08*low))
	return f
}

func natsCurves(g group) picture.Figure {
	f := picture.Figure{Title: g.Name + ": mean nATS", XLabel: "iterations", YLabel: "nATS"}
	g.addMeans(&f, iterations, func(t Trial, x float64) (float64, bool) {
		span := sort.Search(len(t.NATS), func(i int) bool { return t.NATS[i][0] >= x })
		return t.NATS[min(span, len(t.NATS)-1)][1], span < len(t.NATS)
	})
	return f
}

func finishing(g group) picture.Figure {
	f := picture.Figure{Title: g.Name + ": share of trials that have the optimum", XLabel: "tours built", YLabel: "share"}
	g.addMeans(&f, toursBuilt, func(t Trial, x float64) (float64, bool) {
		if t.StoppedBy == "target" && toursBuilt(t) <= x {
			return 1, true
		}
		return 0, true
	})
	return f
}

func againstAnts(g group) picture.Figure {
	f := picture.Figure{Title: g.Name + ": mean best length", XLabel: "ants", YLabel: "length", Level: g.Optimum}
	for c, cell := range g.cells {
		addPoint(&f, cell.Series, cell.X, mean(each(g.trials[c], func(t Trial) float64 { return t.Length })))
	}
	return f
}
