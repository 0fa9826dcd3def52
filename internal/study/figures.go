package study

import (
	"cmp"
	"fmt"
	"image"
	"regexp"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// A Figure is one of a study's plots.
type Figure struct {
	Name     string // A file's name, without its extension.
	Main     bool   // Whether it is worth a place on a terminal.
	Describe func(size image.Point, device picture.Device) picture.Picture
}

// A group is the cases of one instance that have trials, and those trials.
type group struct {
	Instance
	cases  []Case
	trials [][]Trial
}

// mostCurves is how many settings a plot of curves has room for.
const mostCurves = 6

// The plots that a published experiment can name: for each instance, or across them all.
var (
	paperPlots = map[string]func(group) picture.Picture{"length": meanLengths, "nats": natsCurves, "finish": finishing, "ants": againstAnts}
	sizePlots  = map[string]struct {
		label   string
		measure func(Row) float64
	}{
		"gap-by-size":     {"gap, %", func(r Row) float64 { return *r.GapPercent }},
		"seconds-by-size": {"seconds", func(r Row) float64 { return r.Seconds }},
	}
)

var unsafeInName = regexp.MustCompile(`[^A-Za-z0-9]+`)

// Figures returns the plots of a study. An instance without trials has none, unless trials is nil, which asks only for their names.
func (p *Plan) Figures(trials Trials) (figures []Figure) {
	grid := p.Axes() != nil
	for s, g := range p.groups(trials) {
		if g.cases == nil && trials != nil {
			continue
		}
		name := func(plot string) string {
			return fmt.Sprintf("%d-%.60s-%s", s+1, unsafeInName.ReplaceAllString(g.Name, "-"), plot)
		}
		addSized := func(plot string, main bool, draw func(size image.Point) picture.Picture) {
			figures = append(figures, Figure{name(plot), main, func(size image.Point, _ picture.Device) picture.Picture {
				figure := draw(size)
				figure.Value = []ink.Span{ink.Dim.In(trialsEach(g.trialCounts()))}
				return figure
			}})
		}
		add := func(plot string, main bool, draw func(group) picture.Picture) {
			addSized(plot, main, func(image.Point) picture.Picture { return draw(g) })
		}
		for _, plot := range p.Plots {
			if draw, ok := paperPlots[plot]; ok {
				add(plot, true, draw)
			}
		}
		if p.Plots != nil {
			continue
		}
		crowded := grid && len(g.cases) > mostCurves
		add("length", !crowded, convergence)
		addSized("boxes", false, func(size image.Point) picture.Picture { return boxes(g, size) })
		add("target", false, finishing)
		if grid {
			figures = append(figures, Figure{name("landscape"), crowded, func(size image.Point, device picture.Device) picture.Picture {
				h := p.SweepResult(trials, s).HeatMap(size, device)
				h.Colourless = !device.Fine
				return h.Picture()
			}})
		}
	}
	for _, name := range p.Plots {
		if plot, ok := sizePlots[name]; ok {
			figures = append(figures, Figure{name, true, func(image.Point, picture.Device) picture.Picture {
				return p.againstSize(trials, plot.label, plot.measure)
			}})
		}
	}
	return figures
}

func (p *Plan) againstSize(trials Trials, label string, measure func(Row) float64) picture.Picture {
	f := picture.Figure{Title: "Mean " + label + ", against size", XLabel: "cities", YLabel: label}
	for _, row := range p.Report(trials).Rows {
		if row.GapPercent != nil {
			f.Add(row.Label, float64(row.Cities), measure(row))
		}
	}
	return f.Picture()
}

func (g group) trialCounts() (counts []int) {
	for _, trials := range g.trials {
		counts = append(counts, len(trials))
	}
	return counts
}

// trialsEach says how many trials some settings have had.
func trialsEach(counts []int) string {
	fewest := slices.Min(counts)
	most := slices.Max(counts)
	if fewest < most {
		return fmt.Sprintf("%d to %d trials each", fewest, most)
	}
	return format.Count(most, "trial", "trials") + " each"
}

// best returns at most so many cases, those with the least means, and words that say if any are left out. Where there are
// too many for a plot of curves they come best first, and otherwise in their order, so each has one colour in all the plots.
func (g group) best(count int) (_ group, which string) {
	if len(g.cases) <= min(count, mostCurves) {
		return g, ""
	}
	order := g.ranking()[:min(count, len(g.cases))]
	best := group{Instance: g.Instance}
	for _, c := range order {
		best.cases = append(best.cases, g.cases[c])
		best.trials = append(best.trials, g.trials[c])
	}
	if count < len(g.cases) {
		which = fmt.Sprintf(", the best %d of %d", count, len(g.cases))
	}
	return best, which
}

// ranking returns the cases by their means of what is tested, the least first.
func (g group) ranking() (order []int) {
	var means []float64
	for c, s := range g.samples(g.tested()) {
		order = append(order, c)
		means = append(means, s.mean())
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(means[a], means[b]) })
	return order
}
