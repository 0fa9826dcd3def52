package instances

import (
	"math"
	"slices"

	"github.com/antscope/antscope/instances/internal/eigen"
	"github.com/antscope/antscope/internal/base/yield"
)

const (
	maxLandmarks = 120
	detourEffort = 50_000_000 // How many roads may be looked at in finding ways round missing ones.
)

// scale lays out a matrix by landmark multidimensional scaling: classical
// scaling places a few well-spread cities, and every city is then placed by its
// distances to those. An asymmetric pair counts as the mean of its two ways,
// and a missing road as the shortest way round.
func (in *Instance) scale() Layout {
	layout := newLayout(in.size)
	layout.Estimated = true
	unit := in.RoadLimit()
	if unit == 0 {
		return layout
	}
	landmarks, fromLandmark := in.chooseLandmarks(unit)
	axes := eigen.Symmetric(innerProducts(landmarks, fromLandmark))
	for i, along := range [][]float64{layout.X, layout.Y}[:min(len(axes), 2)] {
		axis := axes[i]
		if axis.Value <= 1e-9*axes[0].Value {
			break // The cities lie on a line.
		}
		factor := unit / (2 * math.Sqrt(axis.Value))
		for city := range along {
			for a := range landmarks {
				d := fromLandmark[a][city]
				along[city] -= float64(factor * axis.Vector[a] * d * d)
			}
		}
	}
	return layout
}

// innerProducts returns the inner products of the landmarks' positions about their centre (Torgerson, 1952):
// −½ of each squared distance, less the means of its row and its column, plus the mean of all.
func innerProducts(landmarks []int, fromLandmark [][]float64) [][]float64 {
	count := len(landmarks)
	products := make([][]float64, count)
	means := make([]float64, count)
	mean := 0.0
	for a := range products {
		for b := range count {
			d := fromLandmark[max(a, b)][landmarks[min(a, b)]]
			products[a] = append(products[a], float64(-0.5*d*d))
			means[a] += products[a][b] / float64(count)
		}
		mean += means[a] / float64(count)
	}
	for a, row := range products {
		for b := range row {
			row[b] += mean - (means[a] + means[b])
		}
	}
	return products
}

// chooseLandmarks picks landmarks, each the city farthest from those picked before,
// and returns the distances from each to every city, divided by a unit.
func (in *Instance) chooseLandmarks(unit float64) (landmarks []int, fromLandmark [][]float64) {
	count := min(in.size, maxLandmarks)
	if in.missingRoads {
		count = min(count, max(3, detourEffort/in.size/in.size))
	}
	nearest := slices.Repeat([]float64{math.Inf(1)}, in.size)
	for range count {
		yield.Now()
		next := slices.Index(nearest, slices.Max(nearest))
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
		landmarks = append(landmarks, next)
		fromLandmark = append(fromLandmark, distances)
		nearest[next] = -1
	}
	return landmarks, fromLandmark
}

// fillWithDetours turns the lengths of the roads from a city into those of the shortest ways, by
// Dijkstra's algorithm. Cities that cannot be reached at all are put a gap beyond the rest.
func (in *Instance) fillWithDetours(distances []float64, gap float64) {
	waiting := slices.Clone(distances)
	farthest := 0.0
	settled := make([]bool, in.size)
	for least := slices.Min(waiting); !math.IsInf(least, 1); least = slices.Min(waiting) {
		yield.Now()
		next := slices.Index(waiting, least)
		farthest = distances[next]
		settled[next] = true
		waiting[next] = math.Inf(1)
		for city, done := range settled {
			if !done {
				distances[city] = min(distances[city], farthest+in.bothWays(next, city))
				waiting[city] = distances[city]
			}
		}
	}
	replaced(distances, math.Inf(1), farthest+gap)
}
