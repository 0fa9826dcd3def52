package instances

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat/mds"
)

const maxLandmarks = 120

// scale lays out a matrix by landmark multidimensional scaling: classical
// scaling places a few well-spread cities, and every city is then placed by its
// distances to those. An asymmetric pair counts as the mean of its two ways.
func (in *Instance) scale() Layout {
	layout := newLayout(in.size)
	layout.Estimated = true
	unit := slices.Max(in.matrix)
	if unit == 0 {
		return layout
	}
	apart := func(i, j int) float64 { return (in.Distance(i, j) + in.Distance(j, i)) / 2 / unit }
	landmarks := spreadOut(in.size, apart)
	among := mat.NewSymDense(len(landmarks), nil)
	for a, i := range landmarks {
		for b, j := range landmarks {
			among.SetSym(a, b, apart(i, j))
		}
	}
	var positions mat.Dense
	axes, spread := mds.TorgersonScaling(&positions, make([]float64, len(landmarks)), among)
	for axis, along := range [][]float64{layout.X, layout.Y}[:min(axes, 2)] {
		if spread[axis] < 1e-9*spread[0] {
			break // The cities lie on a line.
		}
		for city := range along {
			for a, landmark := range landmarks {
				d := apart(city, landmark)
				along[city] -= unit * positions.At(a, axis) * d * d / (2 * spread[axis])
			}
		}
	}
	return layout
}

// spreadOut picks landmarks, each the city farthest from those picked before.
func spreadOut(size int, apart func(i, j int) float64) (landmarks []int) {
	nearest := slices.Repeat([]float64{math.Inf(1)}, size)
	for range min(size, maxLandmarks) {
		next := floats.MaxIdx(nearest)
		landmarks = append(landmarks, next)
		for city := range nearest {
			nearest[city] = min(nearest[city], apart(city, next))
		}
		nearest[next] = -1
	}
	return landmarks
}
