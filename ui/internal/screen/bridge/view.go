package bridge

import (
	"fmt"
	"image"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/bridge"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/panel"
	"github.com/antscope/antscope/ui/internal/screen"
)

func (b *model) SetSize(w, h int) {
	body, parameters := cells.Box(0, 0, w, h), image.Rectangle{}
	b.boxes = [3]image.Rectangle{body}
	switch {
	case w < 60 && h < 18:
	case w < 60:
		b.boxes[0], parameters = cells.CutBottom(body, 8)
	case h < 20:
		b.boxes[0], body = cells.CutRight(body, w*13/20)
		b.boxes[1], b.boxes[2] = cells.CutRight(body, 24)
	default:
		left, right := cells.CutRight(body, w*9/20)
		b.boxes[0], parameters = cells.CutBottom(left, 8)
		b.boxes[1], b.boxes[2] = cells.CutBottom(right, h/2)
	}
	b.sliders.Place(parameters)
}

func (b *model) Header(g cells.Grid) {
	g.Line(
		[]cells.Piece{screen.Brand, cells.Ranked(2, ink.Plain.In(" the double bridge").Bold()), cells.Ranked(6, ink.Dim.In(fmt.Sprint(" · seed ", b.Seed)))},
		[]cells.Piece{cells.Ranked(1, b.env.Status(), ink.Plain.In("  ")), cells.Ranked(0, ink.Dim.In("tick "), ink.Plain.In(fmt.Sprint(b.Tick, " ")))})
}

func (b *model) View(g cells.Grid) {
	for i, draw := range []func(cells.Grid) cells.Captions{b.drawBridges, b.drawShares, b.drawHistogram} {
		frame := g.Part(b.boxes[i])
		c := draw(frame.Frame(ink.Border))
		frame.Caption(cells.Title(c.Title), c)
	}
	b.sliders.View(g)
}

// names returns what to call the short and the long bridge.
func (b *model) names() [2]string {
	if b.Ratio() == 1 {
		return [2]string{"left", "right"}
	}
	return [2]string{"short", "long"}
}

var bridgeInks = [2]ink.Ink{ink.Best, ink.TrailStrong}

// A span is a bridge as evenly spaced points, from the nest at (0, −1) to the food at (0, 1).
type span [][2]float64

// newSpan returns a bridge that is so many times as long as a half circle: one that is drawn out to a side by two straight pieces.
func newSpan(side, ratio float64) (s span) {
	straight := math.Pi * (ratio - 1) / 2
	for i, count := 0, int(80*ratio); i <= count; i++ {
		along := math.Pi * ratio * float64(i) / float64(count)
		turned := min(max(along-straight, 0), math.Pi)
		out := min(along, straight, math.Pi*ratio-along) + math.Sin(turned)
		s = append(s, [2]float64{side * out, -math.Cos(turned)})
	}
	return s
}

func (b *model) drawBridges(g cells.Grid) (c cells.Captions) {
	c.Title = "One colony"
	colony, names := &b.Colonies[0], b.names()
	spans := [2]span{newSpan(-1, 1), newSpan(1, b.Ratio())}
	const margin = 0.16
	bounds := cells.Bounds{MinX: -1 - margin, MaxX: spans[1][len(spans[1])/2][0] + margin, MinY: -1 - margin, MaxY: 1 + margin}
	area := g
	if g.H >= 16 {
		area = g.Part(cells.Box(0, 1, g.W, g.H-2))
	}
	p := cells.Viewport{}.Project(bounds, area.W, area.H)
	level := func(which int) float64 {
		return (colony.Pheromone[bridge.Nest][which] + colony.Pheromone[bridge.Food][which]) / 2
	}
	for which, s := range spans {
		// A trail thickens with its pheromone, ever more slowly, and never beyond its share.
		total := level(bridge.Short) + level(bridge.Long)
		drawSpan(area, p, s, bridgeInks[which], 2*margin*p.Scale*level(which)/(total+150), which == bridge.Short && b.Tick < b.Opens())
		x, y := p.Cell(s[len(s)/2][0]/2, 0)
		share := []float64{colony.Share, 1 - colony.Share}[which]
		traffic := fmt.Sprintf("%.0f%%", 100*share)
		if b.Tick < b.Opens() {
			traffic = []string{"closed", "100%"}[which]
		}
		lines := []string{names[which], traffic}
		if p.Scale >= 24 {
			lines = append(lines, fmt.Sprintf("τ %.0f", level(which)))
		}
		if p.Scale >= 14 {
			y--
		}
		for row, text := range lines {
			area.Text(x-len(text)/2+1-which, y+row, bridgeInks[which].In(text))
		}
	}
	every := max(int(math.Ceil(110/max(p.Scale, 1))), 1) // More would hide the trails.
	for k := 0; k < len(colony.Ants); k += every {
		a := colony.Ants[k]
		s := spans[a.Bridge]
		at := s[int(math.Abs(float64(a.From)-a.Progress)*float64(len(s)-1))]
		x, y := p.Cell(at[0], at[1])
		area.Put(x, y, []rune("•◆")[a.From], ink.Style{Ink: []ink.Ink{ink.Plain, ink.Accent}[a.From]})
	}
	for end, name := range []string{" nest ", " food "} {
		x, y := p.Cell(0, float64(2*end-1))
		area.Text(x-3, y, ink.Span{Text: name, Style: ink.Style{Ink: []ink.Ink{ink.Plain, ink.Accent}[end], Reverse: true}})
	}
	if b.Tick < b.Opens() {
		c.Value = []ink.Span{ink.Accent.In(fmt.Sprint(names[0], " opens at ", b.Opens()))}
	}
	c.Key(ink.Plain, "•", "going")
	c.Key(ink.Accent, "◆", "returning")
	if every > 1 {
		c.Add(ink.Dim, fmt.Sprintf("1 in %d shown", every))
	}
	return c
}

func drawSpan(g cells.Grid, p cells.Projection, s span, colour ink.Ink, thickness float64, closed bool) {
	dots := g.Dots()
	for i := 1; i < len(s); i++ {
		if closed && i%8 != 0 {
			continue
		}
		x0, y0 := p.Dot(s[i-1][0], s[i-1][1])
		x1, y1 := p.Dot(s[i][0], s[i][1])
		length := math.Hypot(x1-x0, y1-y0)
		for offset := -thickness / 2; offset <= thickness/2; offset += 0.5 {
			dx, dy := offset*(y0-y1)/length, offset*(x1-x0)/length
			dots.Line(x0+dx, y0+dy, x1+dx, y1+dy, 1)
		}
	}
	dots.Draw(ink.Style{Ink: colour})
}

func (b *model) drawShares(g cells.Grid) (c cells.Captions) {
	c.Title = "On the " + b.names()[0] + " bridge"
	shown, mean := cells.Curve{Ink: ink.Best}, cells.Curve{Ink: ink.Mean, Shape: cells.Dotted}
	for _, s := range b.shares {
		shown.X, shown.Y, mean.Y = append(shown.X, s.tick), append(shown.Y, s.shown), append(mean.Y, s.mean)
	}
	mean.X = shown.X
	chart := cells.Chart{
		X: cells.Axis{Max: panel.AxisEnd(float64(max(b.Tick, 200)))}, Y: cells.Axis{Max: 100, Suffix: "%", Capped: true}, XName: "tick",
		Curves: []cells.Curve{mean, shown}, Marks: b.marks, AxisInk: ink.Border, LabelInk: ink.Dim,
	}
	if opens := b.Opens(); opens > 0 && opens <= b.Tick {
		chart.Marks = slices.Insert(slices.Clone(b.marks), 0, cells.Mark{X: float64(opens), Label: "opens", Minor: true, Ink: ink.Automatic})
	}
	chart.Draw(g)
	c.Key(ink.Best, "━", "this colony")
	c.Key(ink.Mean, "∙", "all")
	return c
}

func (b *model) drawHistogram(g cells.Grid) (c cells.Captions) {
	const bins = 10
	var counts [bins]int
	for _, colony := range b.Colonies {
		counts[min(int(colony.Share*bins), bins-1)]++
	}
	width, names := (g.W-2)/bins, b.names()
	g = g.Part(cells.Box((g.W-bins*width)/2, 0, bins*width, g.H))
	bars := g.Part(cells.Box(0, 1, g.W, g.H-2))
	for i := range counts {
		bin := bins - 1 - i // The short bridge is on the left, as on the map.
		share := float64(counts[bin]) / float64(slices.Max(counts[:]))
		for x := range max(width-1, 1) {
			bars.Column(i*width+x, share, bridgeInks[2*i/bins])
		}
	}
	for _, i := range []int{0, 9, 1, 8, 2, 7, 3, 6, 4, 5} { // The outer bars matter most.
		count := counts[bins-1-i]
		text := fmt.Sprint(count)
		x := min(i*width+(width-len(text))/2, g.W-len(text))
		y := bars.H - int(math.Ceil(float64(count)/float64(slices.Max(counts[:]))*float64(bars.H)-1.0/16))
		before, _ := g.InkAt(x-1, y)
		if after, _ := g.InkAt(x+len(text), y); count > 0 && before != ink.Dim && after != ink.Dim {
			g.Text(x, y, ink.Dim.In(text))
		}
	}
	g.Text(0, g.H-1, bridgeInks[0].In("all "+names[0]))
	g.TextRight(g.W, g.H-1, bridgeInks[1].In("all "+names[1]))
	if g.W >= 30 {
		g.Text(g.W/2-2, g.H-1, ink.Dim.In("even"))
	}
	won, _ := b.Outcome()
	c.Title = fmt.Sprint(bridge.Colonies, " colonies")
	if b.Tick > 0 {
		c.Add(ink.Best, fmt.Sprintf("%s wins in %.0f%%", names[0], 100*won))
	}
	return c
}
