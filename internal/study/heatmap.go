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

// A HeatMap is the result of a sweep, laid out on so many text cells, with Y going up.
type HeatMap struct {
	SweepResult
	Size            image.Point
	Device          picture.Device
	Colourless      bool
	XName, YName    string
	Chosen, Present int  // The points under the cursor and of the live run, or −1.
	Between         bool // Whether the live run is at no point, so that Present is only the nearest.
}

// HeatMap returns the picture for a size, with no point chosen.
func (r SweepResult) HeatMap(size image.Point, device picture.Device) HeatMap {
	h := HeatMap{SweepResult: r, Size: size, Device: device, Chosen: -1, Present: -1}
	h.XName = r.X.Name
	h.YName = r.Y.Name
	return h
}

// tiling returns the corner of the first tile and the size of each, in whole text cells where there is room.
func (h HeatMap) tiling() (corner, tile picture.Point) {
	left := 0
	for _, value := range h.Y.Values {
		left = max(left, h.Device.Width(value)+1)
	}
	if h.hasProfile() {
		left = h.profileMargin()
	}
	fit := func(room, count int) (start, each float64) {
		if room < count {
			return 0, float64(max(room, 0)) / float64(count)
		}
		return float64(room % count / 2), float64(room / count)
	}
	corner.X, tile.X = fit(h.Size.X-left, len(h.X.Values))
	// One row has the name of Y, and two have the values and the name of X.
	corner.Y, tile.Y = fit(h.Size.Y-3, len(h.Y.Values))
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
	if len(h.Points) == 0 {
		return -1
	}
	corner, tile := h.tiling()
	x := (float64(cell.X) + 0.5 - corner.X) / tile.X
	y := (float64(h.Size.Y-cell.Y) - 0.5 - corner.Y) / tile.Y
	if !(x >= 0 && y >= 0 && x < float64(len(h.X.Values)) && y < float64(len(h.Y.Values))) {
		return -1
	}
	return h.At(int(x), int(y))
}

// inks returns each point's colour. The scale is logarithmic in the distance from the best, so that good points
// can be told apart. A point that has no trials yet borrows from the nearest that has.
func (h HeatMap) inks() []ink.Ink {
	excessOf := func(point int) float64 { return max(h.Points[point].Mean-h.Points[h.Best].Mean, 0) }
	var tried []int
	var excesses []float64
	for i, point := range h.Points {
		if point.Trials > 0 {
			tried = append(tried, i)
		}
		if !math.IsNaN(excessOf(i)) {
			excesses = append(excesses, excessOf(i))
		}
	}
	inks := slices.Repeat([]ink.Ink{ink.Score(0)}, len(h.Points))
	if excesses == nil {
		return inks
	}
	most := slices.Max(excesses)
	unit := cmp.Or(stats.Median(excesses)/2, most, 1)
	for i, point := range h.Points {
		source := i
		if point.Trials == 0 {
			source = slices.MinFunc(tried, func(a, b int) int { return h.apart(i, a) - h.apart(i, b) })
		}
		if excess := excessOf(source); !math.IsNaN(excess) {
			inks[i] = ink.Score(1 - math.Log1p(excess/unit)/math.Log1p(cmp.Or(most, 1)/unit))
		}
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
	if h.Measure == UnitLength {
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
	if !h.Colourless || !h.hasNumbers() { // Shading in characters would hide the numbers.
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
		p.Add(ink.Dim, fmt.Sprintf("(none is sure before %d trials)", h.Enough))
	}
	if h.Between {
		p.Key(ink.Best, "●", "nearest to the run")
	} else if h.Present >= 0 {
		p.Key(ink.Best, "●", "the run")
	}
	if h.allMissed() {
		p.Add(ink.Accent, "none reached the target")
	}
	if h.hasCensored() {
		verb := "failed"
		if h.Measure == UnitTours {
			verb = "missed"
		}
		p.Key(ink.Plain, ">", "some "+verb)
		p.Key(ink.Plain, "–", "all "+verb)
	}
	if h.hasProfile() && h.Points[h.Best].Interval != nil {
		p.Key(ink.Plain, "│", "95% interval")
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
			gaps.Paths = append(gaps.Paths, line(x, whole.MinY, x, whole.MaxY))
		}
		for y := whole.MinY + tile.Y; y < whole.MaxY; y += tile.Y {
			gaps.Paths = append(gaps.Paths, line(whole.MinX, y, whole.MaxX, y))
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
