package instances

import (
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
)

// Layout places the cities on a plane, for drawing. X grows to the right and Y
// upwards, both at the same scale.
type Layout struct {
	X, Y []float64
	// Wrap is the width after which a map of the Earth repeats, or 0 on a plane.
	Wrap float64
	// Estimated is true if the instance has only a matrix, and the positions come
	// from multidimensional scaling.
	Estimated bool
}

// Layout works out where to draw the cities. Places on the Earth have north up.
func (in *Instance) Layout() Layout {
	points := in.coordinates
	switch {
	case in.metric.degrees != nil && in.outOfRange() == nil:
		return in.project()
	case in.display != nil:
		points = in.display
	case points == nil:
		return in.scale()
	}
	layout := newLayout(in.size)
	for i, p := range points {
		layout.X[i] = p[0]
		layout.Y[i] = p[1]
	}
	return layout
}

func newLayout(size int) Layout { return Layout{X: make([]float64, size), Y: make([]float64, size)} }

// project makes an equirectangular map that is true at its middle latitude.
func (in *Instance) project() Layout {
	layout := newLayout(in.size)
	for i, p := range in.coordinates {
		latitude, longitude := in.metric.degrees(p)
		layout.X[i] = math.Remainder(longitude, 360)
		layout.Y[i] = latitude
	}
	middle := (slices.Min(layout.Y) + slices.Max(layout.Y)) / 2
	_, cosLatitude := repro.SinCos(middle * math.Pi / 180)
	cosLatitude = max(cosLatitude, 0.1)
	west := westEdge(layout.X)
	for i, longitude := range layout.X {
		if longitude < west {
			longitude += 360
		}
		layout.X[i] = longitude * cosLatitude
	}
	layout.Wrap = 360 * cosLatitude
	return layout
}

// westEdge returns the longitude at which to start the map: after the widest
// empty band, or at the date line if places go all round the Earth.
func westEdge(longitudes []float64) float64 {
	sorted := slices.Sorted(slices.Values(longitudes))
	west := sorted[0]
	widest := max(west+360-sorted[len(sorted)-1], 45)
	for i := 1; i < len(sorted); i++ {
		if gap := sorted[i] - sorted[i-1]; gap > widest {
			west = sorted[i]
			widest = gap
		}
	}
	return west
}
