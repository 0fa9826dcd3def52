package tune

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/internal/study/tune"
	"github.com/antscope/antscope/ui/internal/cells"
)

// racing returns how many of the standings are in the field.
func (m *model) racing() int {
	if i := slices.IndexFunc(m.progress.Standings, func(s tune.Standing) bool { return s.Out != nil }); i >= 0 {
		return i
	}
	return len(m.progress.Standings)
}

func (m *model) name(r tune.Range) string {
	if m.Display.ASCII { // A Greek letter would be spelt out, and push the columns apart.
		return r.Name
	}
	return m.Display.Notation.Name(r.Parameter)
}

func (m *model) View(g cells.Grid) {
	lines := m.lines(m.field.Dx() >= 92)
	racing := m.racing()
	headings := lines[0]
	field := lines[1 : 1+racing]
	out := lines[1+racing:]
	list := func(frame cells.Grid, title string, lines []ink.Span, value string) {
		inside := frame.Frame(ink.Border)
		for y, line := range slices.Insert(slices.Clone(lines), 0, headings) {
			inside.Text(0, y, line)
		}
		frame.Caption(cells.Title(title), picture.Captions{Value: []ink.Span{ink.Dim.In(value)}})
	}
	list(g.Part(m.field), fmt.Sprint(racing, " racing"), field, "ranked by their own runs and their neighbours'")
	list(g.Part(m.out), fmt.Sprint(len(out), " out"), out[min(m.scrolled, len(out)):], "the latest first")
	m.drawRanges(g.Part(m.ranges))
}

// table returns the lines of the standings, with the names of the parameters cut no shorter than a width requires.
func (m *model) table(width int) []string {
	const longest, shortest = 24, 5
	for letters := longest; ; letters-- {
		table := m.progress.Table(func(r tune.Range) string { return ansi.Truncate(m.name(r), letters, "…") })
		texts := strings.Split(report.Columns(table), "\n")
		if ansi.StringWidth(texts[0]) <= width || letters == shortest {
			return texts
		}
	}
}

// lines returns the headings and every standing, as one table, so that the two lists line up.
func (m *model) lines(wide bool) []ink.Span {
	texts := m.table(m.field.Dx() - len("|  30% to beat #123|"))
	lines := []ink.Span{ink.Dim.In(texts[0][1:])}
	for i, s := range m.progress.Standings {
		colour := ink.Plain
		news := ""
		switch {
		case s.Out != nil && wide:
			colour = ink.Dim
			news = s.Out.String()
		case s.Out != nil:
			colour = ink.Dim
			news = strings.NewReplacer("chance ", "", "clearly ", "").Replace(s.Out.String())
		case s.Runs == 0:
			news = "new"
		case i == 0:
			colour = ink.Optimal
			news = "leads"
		}
		lines = append(lines, colour.In(fmt.Sprintf("%-*s  %s", ansi.StringWidth(texts[0])-1, texts[i+1][1:], news)))
	}
	return lines
}

// drawRanges shows where each candidate lies in each range. Where a range has several rows, the best are at its top.
func (m *model) drawRanges(frame cells.Grid) {
	ranges := m.progress.Ranges
	standings := m.progress.Standings
	size := frame.Inside().Size()
	p := picture.Picture{Stretch: true, Bounds: picture.Bounds{MaxX: float64(size.X), MaxY: float64(size.Y)}}
	p.Title = "Where it has looked"
	names := 0
	ends := 0
	for _, r := range ranges {
		names = max(names, frame.Width(ink.Span{Text: m.name(r)}))
		ends = max(ends, len(r.Format(r.Low)), len(r.Format(r.High)))
	}
	height := float64(size.Y / len(ranges))
	left := float64(names+ends) + 4.5
	right := float64(size.X-ends) - 2.5
	for i, r := range ranges {
		top := float64(size.Y) - height*float64(i) - 0.5
		bottom := top - max(height-2, 0)
		p.Marks = append(p.Marks,
			picture.Label{At: picture.Point{X: 1.5, Y: bottom}, Span: ink.Plain.In(m.name(r)).Bold()},
			picture.Label{At: picture.Point{X: left - 2, Y: bottom}, Span: ink.Dim.In(r.Format(r.Low)), Align: picture.Right},
			picture.Label{At: picture.Point{X: right + 2, Y: bottom}, Span: ink.Dim.In(r.Format(r.High))},
			picture.Lines{Pen: picture.Pen{Ink: ink.Border, Width: 1}, Paths: [][]picture.Point{{{X: left, Y: bottom}, {X: right, Y: bottom}}}},
		)
		for place, s := range slices.Backward(standings) {
			at := picture.Point{X: left + (right-left)*r.Position(s.Values[i]), Y: top - (top-bottom)*m.behind(s)}
			p.Marks = append(p.Marks, dot(place, s, at))
		}
	}
	p.Key(ink.Optimal, "■", "leader")
	p.Key(ink.Best, "•", "racing")
	p.Key(ink.Mean, "•", "out")
	if height > 2 {
		p.Value = []ink.Span{ink.Dim.In("higher is better")}
	}
	frame.Panel(p)
}

// behind returns the share of the candidates that have a better mean than one, or 1 if it has none yet.
func (m *model) behind(s tune.Standing) float64 {
	better := 0
	for _, other := range m.progress.Standings {
		if other.Mean < s.Mean || math.IsNaN(s.Mean) {
			better++
		}
	}
	return float64(better) / float64(len(m.progress.Standings))
}

func dot(place int, s tune.Standing, at picture.Point) picture.Dots {
	d := picture.Dots{Ink: ink.Best, Shape: picture.Disc, Radius: 3.5, At: []picture.Point{at}}
	if s.Out != nil {
		d.Ink = ink.Mean
		d.Radius = 2
	} else if place == 0 && s.Runs > 0 {
		d.Ink = ink.Optimal
		d.Shape = picture.Square
		d.Radius = 5
	}
	return d
}
