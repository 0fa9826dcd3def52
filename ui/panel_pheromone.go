package ui

import (
	"fmt"

	"github.com/antscope/antscope/ui/internal/plot"
)

var pheromonePanel = panel{
	number: 4, title: "Pheromone", draw: drawPheromone,
	suits: func(v view) bool { return v.snapshot.Pheromone != nil },
	hints: []hint{{"d", "tour or file order", 1}, {"x", "wipe", 2}},
}

func drawPheromone(v view, g plot.Grid) (c captions) {
	p, n := v.snapshot.Pheromone, v.instance.Len()
	heat := plot.Heat{Size: n, Background: p.Background, Ramp: v.theme.heatRamp(), LabelInk: inkDim}
	place := func(city int) int { return city }
	order, reading := "file order", "Cities are in the order of the file."
	if !v.layers.fileOrder && v.rank != nil {
		place = func(city int) int { return v.rank[city] }
		order, reading = "tour order", "The best tour is the diagonal; spots off it are other trails."
	}
	if v.hulls != nil {
		reading = "Only the edges between clusters have any."
	}
	heat.Entries = make([]plot.Entry, 0, 2*len(p.Trails))
	for _, t := range p.Trails {
		heat.Entries = append(heat.Entries, plot.Entry{Row: place(t.From), Column: place(t.To), Value: t.Level})
		if v.instance.Symmetric() {
			heat.Entries = append(heat.Entries, plot.Entry{Row: place(t.To), Column: place(t.From), Value: t.Level})
		}
	}
	c.add(inkDim, order)
	c.add(inkDim, "log scale")
	c.value = []plot.Span{inkDim.In("τ/τ0")}

	// The picture is centred, with a few words beside it where there is room.
	side := heat.Side(g)
	width := side + plot.LegendWidth
	words := min(g.W-width-2, 30)
	words *= one(words >= 16 && g.H >= 8)
	g = g.Part(plot.Box((g.W-width-words)/2+one(g.W > width), (g.H-side/2)/2, width+words, g.H))
	heat.Draw(g)
	text := g.Part(plot.Box(width, 0, words, g.H))
	y := text.Paragraph(0, inkDim.In("Pheromone from each city (row) to each other (column)."))
	y = text.Paragraph(y+1, inkDim.In(reading))
	if binned := fmt.Sprintf("A pixel shows the highest of its %d×%[1]d or so edges.", (n+side/2)/max(side, 1)); 2*n >= 3*side &&
		y+1+len(text.Wrap(binned, words)) <= text.H {
		text.Paragraph(y+1, inkDim.In(binned))
	}
	return c
}
