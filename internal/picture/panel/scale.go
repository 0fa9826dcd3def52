package panel

import (
	"cmp"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// A detail is something on the map that needs room. It has the least spacing of the cities at which it is drawn.
type detail struct{ inPixels, inCharacters float64 }

var (
	anyTrails  = detail{inPixels: 0, inCharacters: 1}
	cityMarks  = detail{inPixels: 1.2, inCharacters: 2.2}
	weakTrails = detail{inPixels: 1.2, inCharacters: 2.8}
	cityNames  = detail{inPixels: 1.2, inCharacters: 3.4}
)

// hasRoomFor reports whether a detail can be drawn without hiding the tour.
func (v Input) hasRoomFor(d detail) bool {
	if v.Fine {
		return v.spacing() >= d.inPixels
	}
	return v.spacing() >= d.inCharacters
}

// spacing returns roughly how far apart neighbouring cities are drawn, in widths of a cell.
func (v Input) spacing() float64 {
	scale := v.Viewport.Project(v.Bounds, v.Size, 2).Scale.X
	width := scale*(v.Bounds.MaxX-v.Bounds.MinX) + 3
	height := scale*(v.Bounds.MaxY-v.Bounds.MinY) + 3
	return math.Sqrt(width * height / float64(len(v.At)))
}

// thinWidth returns the width of a thin line on the map, by which all else on it is scaled.
func (v Input) thinWidth() float64 {
	return v.boldness() * min(max(math.Pow(v.spacing()/8, 0.7), 0.3), 1.25)
}

// Sheet returns the empty map.
func (v Input) Sheet() picture.Picture {
	return picture.Picture{Bounds: v.Bounds, Viewport: v.Viewport, Ground: v.ground, Spacing: v.spacing()}
}

// Pen returns a pen for the map that is so many times as wide as a thin line.
func (v Input) Pen(colour ink.Ink, width float64) picture.Pen {
	return picture.Pen{Ink: colour, Width: max(width*v.thinWidth(), 0.8), Solid: width >= 2}
}

// Cities returns the marks of the cities.
func (v Input) Cities() picture.Dots {
	if !v.hasRoomFor(cityMarks) {
		return picture.Dots{Shape: picture.Speck, Radius: 0.7, At: v.At}
	}
	return picture.Dots{Shape: picture.Disc, Radius: max(3.4*v.thinWidth(), 2.2), At: v.At}
}

// needsDashes reports whether lesser lines must be dashed, as too few colours tell them from the best tour.
func (v Input) needsDashes() bool { return v.Colourless && !v.Fine }

// A weightedEdge is an edge with how much it matters, such as its pheromone or its chance.
type weightedEdge struct {
	edge
	weight float64
}

// withinRoom returns the edges that matter most. Characters cannot draw faint lines over each other,
// so there their lines may add up to only a share of the map's cells, and do not merge into an area.
func (v Input) withinRoom(edges []weightedEdge, share float64) []weightedEdge {
	if v.Fine {
		return edges
	}
	slices.SortFunc(edges, func(a, b weightedEdge) int {
		return cmp.Or(cmp.Compare(b.weight, a.weight), a.compare(b.edge))
	})
	if v.followsOneAnt() {
		share /= 3
	}
	scale := v.Viewport.Project(v.Bounds, v.Size, 2).Scale
	spacing := v.spacing()
	room := share * spacing * spacing * float64(len(v.At)) / 2 // A cell is twice as high as it is wide.
	for i, e := range edges {
		from := v.At[e.edge[0]]
		to := v.seenFrom(e.edge[0], e.edge[1])
		room -= max(math.Abs(to.X-from.X)*scale.X, math.Abs(to.Y-from.Y)*scale.Y)
		if room < 0 {
			return edges[:i]
		}
	}
	return edges
}
