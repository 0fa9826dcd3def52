package bridge

import (
	"fmt"
	"image"
	"math"
	"slices"
	"strconv"

	"github.com/antscope/antscope/internal/bridge"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/page"
	"github.com/antscope/antscope/internal/picture/panel"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/layout"
	"github.com/antscope/antscope/ui/internal/screen"
)

func (b *model) SetSize(width, height int) {
	body := cells.Box(0, 0, width, height)
	var bridges, shares, histogram, parameters image.Rectangle
	switch {
	case layout.Tall(body):
		layout.Stack(body,
			layout.Row{Box: &bridges, Least: 9, Wanted: width / 3, Grows: true},
			layout.Row{Box: &shares, Least: 7, Wanted: 10, Rank: 3, Grows: true},
			layout.Row{Box: &histogram, Least: 6, Wanted: 9, Rank: 1, Grows: true},
			b.sliders.Row(&parameters, body.Size(), 2))
	case height < 20:
		var right image.Rectangle
		bridges, right = cells.CutRight(body, width*9/20)
		layout.Stack(right,
			layout.Row{Box: &shares, Least: 7, Grows: true, Rank: 1},
			layout.Row{Box: &histogram, Least: 6, Grows: true})
	default:
		left, right := cells.CutRight(body, width*9/20)
		bridges, parameters = cells.CutBottom(left, b.sliders.Height(left.Size()))
		shares, histogram = cells.CutBottom(right, height/2)
	}
	b.boxes = [3]image.Rectangle{bridges, shares, histogram}
	b.sliders.Place(parameters)
}

func (b *model) Header(g cells.Grid) {
	what := []cells.Piece{
		screen.Brand,
		cells.Ranked(2, ink.Plain.In(" the double bridge").Bold()),
		cells.Ranked(6, ink.Dim.In(fmt.Sprint(" · seed ", b.Seed))),
	}
	state := []cells.Piece{
		cells.Ranked(1, b.env.Status(), ink.Plain.In("  ")),
		cells.Ranked(0, ink.Dim.In("tick "), ink.Plain.In(fmt.Sprint(b.Tick, " "))),
	}
	screen.DrawHeader(g, what, state)
}

func (b *model) View(g cells.Grid) {
	for i, describe := range b.pictures() {
		if frame := g.Part(b.boxes[i]); frame.W > 0 {
			frame.Panel(describe(panel.Input{Look: b.env.Board.Look(), Size: frame.Inside().Size(), Fine: g.Pixels}))
		}
	}
	b.sliders.View(g)
}

// sheet returns the pictures for a file.
func (b *model) sheet() page.Sheet {
	sheet := page.Sheet{
		Palette: b.env.Theme.Palette,
		Heading: "The double bridge",
		Under:   fmt.Sprintf("seed %d, tick %d", b.Seed, b.Tick),
	}
	for _, s := range b.Settings() {
		sheet.Under += ", " + s.Label + " " + s.Format(s.Value)
	}
	left, right := cells.CutRight(page.Body, page.Body.Dx()*2/5)
	top, bottom := cells.CutBottom(right, right.Dy()/2)
	left.Max.X -= 3
	for i, describe := range b.pictures() {
		box := []image.Rectangle{left, top, bottom}[i]
		input := panel.Input{Look: b.env.Board.Look(), Size: page.Inside(box), Fine: true}
		sheet.Parts = append(sheet.Parts, page.Part{Box: box, Picture: describe(input)})
	}
	return sheet
}

func (b *model) pictures() []func(panel.Input) picture.Picture {
	return []func(panel.Input) picture.Picture{b.describeBridges, b.describeShares, b.describeHistogram}
}

// names returns what to call the short and the long bridge.
func (b *model) names() [2]string {
	if b.Ratio() == 1 {
		return [2]string{"left", "right"}
	}
	return [2]string{"short", "long"}
}

var bridgeInks = [2]ink.Ink{ink.Best, ink.Branching}

func (b *model) describeShares(v panel.Input) picture.Picture {
	p := picture.Picture{Axes: &picture.Axes{
		X:     picture.Axis{Max: panel.AxisEnd(float64(max(b.Tick, 200)))},
		Y:     picture.Axis{Max: 100, Suffix: "%", Capped: true},
		XName: "tick",
	}}
	p.Title = "On the " + b.names()[0] + " bridge"
	shown := picture.Curve{Pen: v.MainPen(ink.Best)}
	mean := picture.Curve{Pen: v.ThinPen(ink.Mean)}
	for _, s := range b.shares {
		shown.Points = append(shown.Points, picture.Point{X: s.tick, Y: s.shown})
		mean.Points = append(mean.Points, picture.Point{X: s.tick, Y: s.mean})
	}
	p.Marks = []picture.Mark{mean, shown}
	if opens := b.Opens(); opens > 0 && opens <= b.Tick {
		p.Marks = append(p.Marks, picture.Event{X: float64(opens), Label: "opens", Minor: true, Ink: ink.Automatic})
	}
	for _, change := range b.marks {
		p.Marks = append(p.Marks, change)
	}
	shownKey := "this colony"
	meanKey := "mean of all"
	if v.Size.X < 30 {
		shownKey = "this"
		meanKey = "all"
	}
	p.Key(ink.Best, "━", shownKey)
	p.Key(ink.Mean, "─", meanKey)
	return p
}

func (b *model) describeHistogram(v panel.Input) picture.Picture {
	const bins = 10
	var counts [bins]int
	for _, colony := range b.Colonies {
		bin := min(int(colony.Share*bins), bins-1)
		counts[bins-1-bin]++ // The short bridge is on the left, as on the map.
	}
	// Its coordinates are cells, from the bottom left.
	p := picture.Picture{Stretch: true, Bounds: picture.Bounds{MaxX: float64(v.Size.X), MaxY: float64(v.Size.Y)}}
	names := b.names()
	width := (v.Size.X - 2) / bins
	left := (v.Size.X - bins*width) / 2
	bars := picture.Bars{Bounds: picture.Bounds{
		MinX: float64(left),
		MaxX: float64(left + bins*width),
		MinY: 1,
		MaxY: float64(v.Size.Y - 1),
	}}
	label := func(x, y float64, span ink.Span, align picture.Align) {
		p.Marks = append(p.Marks, picture.Label{At: picture.Point{X: x, Y: y}, Span: span, Align: align})
	}
	for i, count := range counts {
		share := float64(count) / float64(slices.Max(counts[:]))
		bars.Shares = append(bars.Shares, share)
		bars.Inks = append(bars.Inks, bridgeInks[2*i/bins])
		text := strconv.Itoa(count)
		outer := i == 0 || i == bins-1
		if count > 0 && (len(text) < width || outer) {
			x := float64(left+width*i) + float64(max(width-1, 1))/2 - 0.1
			y := 1.5 + math.Ceil(share*float64(v.Size.Y-2))
			label(x, y, ink.Dim.In(text), picture.Centre)
		}
	}
	p.Marks = append(p.Marks, bars)
	label(bars.Bounds.MinX+0.5, 0.5, bridgeInks[0].In("all "+names[0]), picture.Left)
	label(bars.Bounds.MaxX-0.5, 0.5, bridgeInks[1].In("all "+names[1]), picture.Right)
	if bins*width >= 30 {
		label(float64(v.Size.X)/2, 0.5, ink.Dim.In("even"), picture.Centre)
	}
	p.Title = fmt.Sprint(bridge.Colonies, " colonies")
	if won, _ := b.Outcome(); b.Tick > 0 {
		p.Add(ink.Best, fmt.Sprintf("%s wins in %.0f%%", names[0], 100*won))
	}
	return p
}
