package panel

import (
	"fmt"

	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
)

var pheromonePanel = Panel{
	number: 4, title: "Pheromone", Draw: drawPheromone,
	suits: func(v Input) bool { return v.Snapshot.Pheromone != nil },
	Hints: []keymap.Hint{keymap.Hinted("d", "tour or file order", 1), keymap.Hinted("x", "wipe", 2)},
}

func drawPheromone(v Input, g cells.Grid) (c cells.Captions) {
	p, n := v.Snapshot.Pheromone, v.Instance.Len()
	heat := cells.Heat{Size: n, Background: p.Background, Ramp: v.Theme.HeatRamp(), LabelInk: ink.Dim}
	place := func(city int) int { return city }
	order, reading := "file order", "Cities are in the order of the file."
	if !v.Layers.FileOrder && v.rank != nil {
		place = func(city int) int { return v.rank[city] }
		order, reading = "tour order", "The best tour is the diagonal; spots off it are other trails."
	}
	if v.Hulls != nil {
		reading = "Only the edges between clusters have any."
	}
	heat.Entries = make([]cells.Entry, 0, 2*len(p.Trails))
	for _, t := range p.Trails {
		heat.Entries = append(heat.Entries, cells.Entry{Row: place(t.From), Column: place(t.To), Value: t.Level})
		if v.Instance.Symmetric() {
			heat.Entries = append(heat.Entries, cells.Entry{Row: place(t.To), Column: place(t.From), Value: t.Level})
		}
	}
	c.Add(ink.Dim, order)
	c.Add(ink.Dim, "log scale")
	c.Value = []ink.Span{ink.Dim.In("τ/τ0")}

	// The picture is centred, with a few words beside it where there is room.
	side := heat.Side(g)
	width := side + cells.LegendWidth
	words := min(g.W-width-2, 30)
	if words < 16 || g.H < 8 {
		words = 0
	}
	left := (g.W - width - words) / 2
	if g.W > width {
		left++
	}
	g = g.Part(cells.Box(left, (g.H-side/2)/2, width+words, g.H))
	heat.Draw(g)
	text := g.Part(cells.Box(width, 0, words, g.H))
	y := text.Paragraph(0, ink.Dim.In("Pheromone from each city (row) to each other (column)."))
	y = text.Paragraph(y+1, ink.Dim.In(reading))
	if binned := fmt.Sprintf("A pixel shows the highest of its %d×%[1]d or so edges.", (n+side/2)/max(side, 1)); 2*n >= 3*side &&
		y+1+len(text.Wrap(binned, words)) <= text.H {
		text.Paragraph(y+1, ink.Dim.In(binned))
	}
	return c
}
