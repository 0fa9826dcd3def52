package panel

import (
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// HeatLegendWidth is the room that the pheromone's matrix needs beside it.
const HeatLegendWidth = 10

func describePheromone(v Input) picture.Picture {
	// Its coordinates are cells, counted from the top left and so with y below 0.
	p := picture.Picture{Stretch: true, Bounds: picture.Bounds{MaxX: float64(v.Size.X), MinY: -float64(v.Size.Y)}}
	p.Title = "Pheromone"
	p.Value = []ink.Span{ink.Dim.In("τ/τ0")}
	trails := v.mapped.Pheromone
	n := v.Instance.Len()
	m := matrix{size: n, background: trails.Background}
	place := func(city int) int { return city }
	order := "file order"
	reading := "Cities are in the order of the file."
	if !v.Layers.FileOrder && v.rank != nil {
		place = func(city int) int { return v.rank[city] }
		order = "tour order"
		reading = "The best tour is the diagonal; spots off it are other trails."
	}
	if fleet := v.Instance.Fleet(); fleet != nil && fleet.Declared {
		reading = "Only the edges between clusters have any."
	}
	m.entries = make([]entry, 0, 2*len(trails.Trails))
	for _, t := range trails.Trails {
		m.entries = append(m.entries, entry{place(t.From), place(t.To), t.Level})
		if v.Instance.Symmetric() {
			m.entries = append(m.entries, entry{place(t.To), place(t.From), t.Level})
		}
	}
	p.Add(ink.Dim, order)
	p.Add(ink.Dim, "log scale")

	side := max(min(v.Size.X-HeatLegendWidth, 2*v.Size.Y), 0) &^ 1 // In columns; it is half as many rows.
	if even := side / n * n; 4*even >= 3*side && !v.Fine {         // Entries all of one size, if that wastes little.
		side = even + even&1
	}
	if side < 2 {
		return p
	}
	pixels := min(n, 2*side) // As many as the finest characters have dots.
	if v.Fine {
		pixels = min(n, 4*side)
	}
	// The picture is centred, with a few words beside it where there is room.
	words := min(v.Size.X-side-HeatLegendWidth-2, 30)
	if words < 16 || v.Size.Y < 8 {
		words = 0
	}
	left := float64((v.Size.X-side-HeatLegendWidth-words)/2 + 1)
	top := -float64((v.Size.Y - side/2) / 2)
	box := picture.Bounds{MinX: left, MaxX: left + float64(side), MinY: top - float64(side/2), MaxY: top}
	m.addTo(&p, box, pixels)
	if words > 0 {
		texts := []string{"Pheromone from each city (row) to each other (column).", reading}
		if n > pixels || !v.Fine && n > side {
			texts = append(texts, "A spot shows the highest of the edges that it covers.")
		}
		addWords(&p, picture.Point{X: box.MaxX + HeatLegendWidth - 0.5, Y: top - 0.5}, words, texts)
	}
	return p
}

// addWords writes as many paragraphs as fit, from a cell down.
func addWords(p *picture.Picture, at picture.Point, width int, paragraphs []string) {
	for _, text := range paragraphs {
		lines := strings.Split(ansi.Wrap(text, width, ""), "\n")
		if at.Y-float64(len(lines)-1) < p.Bounds.MinY {
			return
		}
		for _, line := range append(lines, "") {
			p.Marks = append(p.Marks, picture.Label{At: at, Span: ink.Dim.In(line)})
			at.Y--
		}
	}
}
