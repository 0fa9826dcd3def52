package study

import (
	"fmt"
	"image"
	"regexp"
	"slices"
	"sync"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/page"
)

// FigureStyle is what the user asks of a study's figures.
type FigureStyle struct {
	Width  float64  `json:"width,omitempty"` // In points, for print. With 0, each is a slide.
	Gap    bool     `json:"gap,omitempty"`   // Whether lengths are drawn in per cent above the best known.
	LogX   bool     `json:"log_x,omitempty"` // Whether effort is on a logarithmic axis.
	Labels []string `json:"rows,omitempty"`  // If not nil, the only configurations to draw.
}

// A Figure is one of a study's plots.
type Figure struct {
	Name     string // A file's name, without its extension.
	Title    string
	Remark   string // A line beneath the title.
	Main     bool   // Whether it is worth a place on a terminal.
	Describe func(size image.Point, device picture.Device) picture.Picture
	// Rows, if not nil, returns how many rows of text it needs at a width in cells.
	Rows func(columns int) int
}

var figureKinds = []string{"svg", "png", "pdf"}

// Files returns the figure in each kind of file.
func (f Figure) Files(style FigureStyle) []File {
	sheet := sync.OnceValue(func() page.Sheet {
		return page.Figure{Width: style.Width, Remark: f.Remark, Rows: f.Rows, Describe: f.Describe}.Sheet()
	})
	return mapped(figureKinds, func(kind string) File {
		return File{f.Name + "." + kind, func() ([]byte, error) { return sheet().Encode(kind) }}
	})
}

var unsafeInName = regexp.MustCompile(`[^A-Za-z0-9]+`)

func fileName(text string) string {
	return fmt.Sprintf("%.60s", unsafeInName.ReplaceAllString(text, "-"))
}

func figureName(index int, instance Instance, plot string) string {
	return fmt.Sprintf("%d-%s-%s", index+1, fileName(instance.Name), plot)
}

// A plotter draws the figures of one report.
type plotter struct {
	Report
	FigureStyle
	names  naming
	labels []string // Those that may be drawn.
}

// The plots that a published experiment can name: for each instance, or across them all.
var (
	paperPlots = map[string]func(plotter, group) Figure{
		"length": plotter.meanLengths,
		"nats":   plotter.natsCurves,
		"finish": plotter.finishing,
		"ants":   plotter.againstAnts,
	}
	sizePlots = map[string]struct {
		title   string
		measure func(Row) float64
	}{
		"gap-by-size":     {"gap, %", func(r Row) float64 { return *r.GapPercent }},
		"seconds-by-size": {"seconds", func(r Row) float64 { return r.Seconds }},
	}
)

// Figures returns the plots of a study, first those across its instances.
func (r Report) Figures() []Figure {
	p := plotter{Report: r, FigureStyle: r.plan.Style, names: r.plan.shortLabels(), labels: r.plan.Labels()}
	if chosen := slices.DeleteFunc(slices.Clone(p.labels), p.isLeftOut); len(chosen) > 0 {
		p.labels = chosen
	}
	figures := p.acrossInstances()
	for _, g := range r.groups {
		for _, f := range p.onInstance(g) {
			f.Name = figureName(g.index, g.Instance, f.Name)
			figures = append(figures, f)
		}
	}
	if slices.Contains(r.Notes, quickNote) {
		for i := range figures {
			figures[i].Remark = quickNote
		}
	}
	return figures
}

func (s FigureStyle) isLeftOut(label string) bool {
	return s.Labels != nil && !slices.Contains(s.Labels, label)
}

// chosen returns the cases of a group that may be drawn.
func (p plotter) chosen(g group) group {
	var indices []int
	for i, c := range g.cases {
		if p.Labels == nil || slices.Contains(p.labels, c.Label) {
			indices = append(indices, i)
		}
	}
	return g.subset(indices)
}

func (p plotter) acrossInstances() (figures []Figure) {
	for _, name := range p.plan.Plots {
		if plot, ok := sizePlots[name]; ok {
			figures = append(figures, p.againstSize(name, plot.title, plot.measure))
		}
	}
	if p.Overall != nil {
		figures = append(figures, p.criticalDifference())
		groups := mapped(p.Overall.groups, p.chosen)
		if groups[0].cases != nil && groups[0].any(succeeded) {
			figures = append(figures, p.pooledTargets(groups))
		}
	}
	if p.plan.Axes() != nil && len(p.groups) > 1 && p.plan.Plots == nil {
		figures = append(figures, p.heatMap("overall-landscape", p.plan.sweepOver(p.groups)))
	}
	return append(figures, p.effects()...)
}

func (p plotter) onInstance(whole group) (figures []Figure) {
	g := p.chosen(whole)
	if !g.any(succeeded) {
		return nil
	}
	for _, name := range p.plan.Plots {
		if draw, ok := paperPlots[name]; ok {
			f := draw(p, g)
			f.Name = name
			f.Main = true
			figures = append(figures, f)
		}
	}
	if p.plan.Plots != nil {
		return figures
	}
	figures = []Figure{p.convergence(g), p.boxes(g), p.finishing(g)}
	if p.plan.Axes() != nil {
		figures = append(figures, p.heatMap("landscape", p.plan.sweepOn(whole)))
	}
	if p.Overall != nil { // The terminal shows the answer across the instances.
		return figures
	}
	main := 0
	if p.plan.Axes() != nil && len(g.cases) > crowdedCurves {
		main = len(figures) - 1
	}
	figures[main].Main = true
	return figures
}

func (p plotter) heatMap(name string, result SweepResult) Figure {
	symbol := p.plan.symbols()
	axisName := func(axis Axis) string {
		if short := symbol(result.Points[0].Algorithm, axis.Name); short != axis.Name {
			return short + ", " + axis.Name
		}
		return axis.Name
	}
	f := Figure{Name: name, Title: result.Title()}
	f.Describe = func(size image.Point, device picture.Device) picture.Picture {
		h := result.HeatMap(size, device)
		h.Colourless = !device.Fine
		h.XName = axisName(result.X)
		h.YName = axisName(result.Y)
		drawn := h.Picture()
		if p.Width > 0 { // It has no title to say what the numbers are.
			drawn.Legend = slices.Insert(drawn.Legend, 0, []ink.Span{ink.Plain.In(drawn.Title)})
		}
		return drawn
	}
	if p.Width > 0 && result.Y.Name != "" {
		f.Rows = func(int) int { return 3 + min(2*len(result.Y.Values), max(len(result.Y.Values), 24), 50) }
	}
	return f
}

func (p plotter) againstSize(name, title string, measure func(Row) float64) Figure {
	c := chart{title: "Mean " + title + ", against size", xTitle: "cities", yTitle: title}
	for _, row := range p.Rows {
		if row.GapPercent != nil && slices.Contains(p.labels, row.Label) {
			c.add(p.names.label(row.Label), float64(row.Cities), measure(row))
		}
	}
	f := p.figure(c, name)
	f.Main = true
	return f
}
