package instances

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat/mds"
)

const (
	maxLandmarks = 120
	detourEffort = 50_000_000 // How many roads may be looked at in finding ways round missing ones.
)

// scale lays out a matrix by landmark multidimensional scaling: classical
// scaling places a few well-spread cities, and every city is then placed by its
// distances to those. An asymmetric pair counts as the mean of its two ways, and a missing road as the shortest way round.
func (in *Instance) scale() Layout {
	layout := newLayout(in.size)
	layout.Estimated = true
	unit := in.RoadLimit()
	if unit == 0 {
		return layout
	}
	landmarks, apart := in.spreadOut(unit)
	among := mat.NewSymDense(len(landmarks), nil)
	for a := range landmarks {
		for b, j := range landmarks {
			among.SetSym(a, b, apart[a][j])
		}
	}
	var positions mat.Dense
	axes, spread := mds.TorgersonScaling(&positions, make([]float64, len(landmarks)), among)
	for axis, along := range [][]float64{layout.X, layout.Y}[:min(axes, 2)] {
		if spread[axis] < 1e-9*spread[0] {
			break // The cities lie on a line.
		}
		for city := range along {
			for a := range landmarks {
				d := apart[a][city]
				along[city] -= unit * positions.At(a, axis) * d * d / (2 * spread[axis])
			}
		}
	}
	return layout
}

// spreadOut picks landmarks, each the city farthest from those picked before,
// and returns the distances from each to every city, in a unit.
func (in *Instance) spreadOut(unit float64) (landmarks []int, apart [][]float64) {
	count := min(in.size, maxLandmarks)
	if in.missingRoads {
		count = min(count, max(3, detourEffort/in.size/in.size))
	}
	nearest := slices.Repeat([]float64{math.Inf(1)}, in.size)
	for range count {
		next := floats.MaxIdx(nearest)
		distances := make([]float64, in.size)
		for city := range distances {
			distances[city] = in.bothWays(city, next)
		}
		if in.missingRoads {
			in.fillWithDetours(distances, unit)
		}
		for city := range distances {
			distances[city] /= unit
			nearest[city] = min(nearest[city], distances[city])
		}
		landmarks, apart, nearest[next] = append(landmarks, next), append(apart, distances), -1
	}
	return landmarks, apart
}

// fillWithDetours turns the lengths of the roads from a city into those of the shortest ways, by
// Dijkstra's algorithm. Cities that cannot be reached at all are put a gap beyond the rest.
func (in *Instance) fillWithDetours(distances []float64, gap float64) {
	waiting, farthest := slices.Clone(distances), 0.0
	settled := make([]bool, in.size)
	for next := floats.MinIdx(waiting); !math.IsInf(waiting[next], 1); next = floats.MinIdx(waiting) {
		farthest, settled[next], waiting[next] = distances[next], true, math.Inf(1)
		for city, done := range settled {
			if !done {
				distances[city] = min(distances[city], farthest+in.bothWays(next, city))
				waiting[city] = distances[city]
			}
		}
	}
	replaced(distances, math.Inf(1), farthest+gap)
}
