package study

import (
	"cmp"
	"fmt"
	"image"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// A HeatMap is a landscape laid out on so many text cells, with Y going up.
type HeatMap struct {
	SweepResult
	Size            image.Point
	Device          picture.Device
	Colourless      bool
	XName, YName    string
	Chosen, Present int  // The points under the cursor and of the live run, or −1.
	Between         bool // Whether the live run is at no point, so that Present is only the nearest.
}

// HeatMap returns the landscape for a size, with no point chosen.
func (l SweepResult) HeatMap(size image.Point, device picture.Device) HeatMap {
	return HeatMap{SweepResult: l, Size: size, Device: device, XName: l.X.Name, YName: l.Y.Name, Chosen: -1, Present: -1}
}

// tiling returns the corner of the first tile and the size of each, in whole text cells where there is room.
func (h HeatMap) tiling() (corner, tile picture.Point) {
	left := 0
	for _, value := range h.Y.Values {
		left = max(left, h.Device.Width(value)+1)
	}
	fit := func(room, count int) (start, each float64) {
		if room < count {
			return 0, float64(max(room, 0)) / float64(count)
		}
		return float64(room % count / 2), float64(room / count)
	}
	corner.X, tile.X = fit(h.Size.X-left, len(h.X.Values))
	corner.Y, tile.Y = fit(h.Size.Y-3, len(h.Y.Values)) // A row has the name of Y, and two the values and the name of X.
	if h.hasProfile() {
		tile.Y = 3
	}
	return picture.Point{X: corner.X + float64(left), Y: corner.Y + 2}, tile
}

func (h HeatMap) box(point int) picture.Bounds {
	corner, tile := h.tiling()
	x, y := h.Place(point)
	left := corner.X + tile.X*float64(x)
	bottom := corner.Y + tile.Y*float64(y)
	return picture.Bounds{MinX: left, MaxX: left + tile.X, MinY: bottom, MaxY: bottom + tile.Y}
}

// PointAt returns the point in a text cell, or −1.
func (h HeatMap) PointAt(cell image.Point) int {
	corner, tile := h.tiling()
	x := (float64(cell.X) + 0.5 - corner.X) / tile.X
	y := (float64(h.Size.Y-cell.Y) - 0.5 - corner.Y) / tile.Y
	if !(x >= 0 && y >= 0 && x < float64(len(h.X.Values)) && y < float64(len(h.Y.Values))) {
		return -1
	}
	return h.At(int(x), int(y))
}

// inks returns each point's colour, which is the hotter the better it is. The scale is
// logarithmic in the distance from the best, so that good points can be told apart.
// A point that has no trials yet borrows from the nearest that has.
func (h HeatMap) inks() []ink.Ink {
	var tried []int
	var excess []float64
	for i, s := range h.Points {
		if s.Trials > 0 {
			tried = append(tried, i)
			excess = append(excess, s.Mean-h.Points[h.Best].Mean)
		}
	}
	most := slices.Max(excess)
	unit := cmp.Or(stats.Median(excess)/2, most, 1)
	inks := make([]ink.Ink, len(h.Points))
	for i, s := range h.Points {
		if s.Trials == 0 {
			s = h.Points[slices.MinFunc(tried, func(a, b int) int { return h.apart(i, a) - h.apart(i, b) })]
		}
		inks[i] = ink.Score(1 - math.Log1p((s.Mean-h.Points[h.Best].Mean)/unit)/math.Log1p(cmp.Or(most, 1)/unit))
	}
	return inks
}

func (h HeatMap) apart(a, b int) int {
	ax, ay := h.Place(a)
	bx, by := h.Place(b)
	return (ax-bx)*(ax-bx) + (ay-by)*(ay-by)
}

// Picture describes the heat map.
func (h HeatMap) Picture() picture.Picture {
	p := picture.Picture{Stretch: true, Bounds: picture.Bounds{MaxX: float64(h.Size.X), MaxY: float64(h.Size.Y)}}
	p.Title = h.Title()
	if h.Best < 0 {
		p.Note = ink.Dim.In("No trial has finished yet.")
		return p
	}
	if h.Measure == "length" {
		p.Title += " in % above the best"
	}
	inks := h.inks()
	first := h.box(0)
	last := h.box(len(h.Points) - 1)
	whole := picture.Bounds{MinX: first.MinX, MaxX: last.MaxX, MinY: first.MinY, MaxY: last.MaxY}
	tiles := picture.Tiles{Bounds: whole, Columns: len(h.X.Values)}
	for y := range slices.Backward(h.Y.Values) {
		for x := range h.X.Values {
			tiles.Inks = append(tiles.Inks, inks[h.At(x, y)])
		}
	}
	if _, tile := h.tiling(); !h.Colourless || tile.X < 5 || tile.Y < 1 { // Shading in characters would drown the numbers.
		p.Marks = append(p.Marks, tiles)
	}
	p.Marks = slices.Concat(p.Marks, h.outlines(whole), h.axisLabels(whole), h.numbers(inks))
	if h.hasProfile() {
		p.Marks = append(p.Marks, h.profile(whole)...)
	}
	h.caption(&p)
	return p
}

func (h HeatMap) caption(p *picture.Picture) {
	effort := trialsEach(h.trialCounts())
	if tours := h.Points[0].Stop.Tours; tours > 0 {
		effort += fmt.Sprintf(", of %d tours", tours)
	}
	p.Value = []ink.Span{ink.Dim.In(effort)}
	p.Key(ink.Optimal, "*", "best")
	if h.Points[h.Best].Trials >= h.Enough {
		p.Key(ink.Plain, "=", "cannot be told from it")
	} else {
		p.Add(ink.Dim, fmt.Sprintf("(no cell is sure before %d trials)", h.Enough))
	}
	if h.Between {
		p.Key(ink.Best, "●", "nearest to the run")
	} else if h.Present >= 0 {
		p.Key(ink.Best, "●", "the run")
	}
	if h.allMissed() {
		p.Add(ink.Accent, "none reached the target")
	}
	if h.hasMisses() {
		p.Key(ink.Plain, ">", "some missed")
		p.Key(ink.Plain, "–", "all missed")
	}
	if !h.Colourless {
		p.Key(ink.Score(1), "█", "better")
		p.Key(ink.Score(0), "█", "worse")
	}
}

// marked returns the points that stand out, and their inks. Later ones are on top.
func (h HeatMap) marked() (points []int, inks []ink.Ink) {
	return []int{h.Present, h.Best, h.Chosen}, []ink.Ink{ink.Best, ink.Optimal, ink.Fresh}
}

func (h HeatMap) outlines(whole picture.Bounds) (marks []picture.Mark) {
	points, inks := h.marked()
	if _, tile := h.tiling(); h.outlined() {
		gaps := picture.Lines{Pen: picture.Pen{Ink: ink.Background, Width: 1, Fade: 0.4}}
		for x := whole.MinX + tile.X; x < whole.MaxX && tile.X >= 1; x += tile.X {
			gaps.Paths = append(gaps.Paths, []picture.Point{{X: x, Y: whole.MinY}, {X: x, Y: whole.MaxY}})
		}
		for y := whole.MinY + tile.Y; y < whole.MaxY; y += tile.Y {
			gaps.Paths = append(gaps.Paths, []picture.Point{{X: whole.MinX, Y: y}, {X: whole.MaxX, Y: y}})
		}
		marks = append(marks, gaps)
	}
	for i, point := range points {
		if point < 0 || !h.outlined() {
			continue
		}
		ring := h.box(point).Box()
		path := [][]picture.Point{append(ring, ring[0], ring[1])}
		marks = append(
			marks,
			picture.Lines{Pen: picture.Pen{Ink: ink.Background, Width: 6}, Paths: path},
			picture.Lines{Pen: picture.Pen{Ink: inks[i], Width: 3.5}, Paths: path},
		)
	}
	return marks
}

// outlined reports whether marked points get a ring. Where text would cover that, the text is coloured instead.
func (h HeatMap) outlined() bool {
	_, tile := h.tiling()
	return h.Device.Fine && tile.Y >= 2
}
