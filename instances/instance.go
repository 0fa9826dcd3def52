// Package instances says what a travelling salesman problem is: its cities, the
// distances between them and, where it is known, the length of its shortest tour.
//
// [Load] reads a file or makes a built-in instance. Cities are numbered
// from 0 in the order of the file, and a tour lists each city once.
package instances

import (
	"math"
	"slices"
	"sync"

	"github.com/antscope/antscope/instances/internal/kdtree"
	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/yield"
)

// The largest instances that are accepted.
const (
	maxCities       = text.MaxCities
	maxMatrixCities = text.MaxMatrixCities
	maxMagnitude    = text.MaxMagnitude
)

type point = kdtree.Point

// Instance is one problem. It never changes, and is safe for concurrent use.
type Instance struct {
	name         string
	size         int
	metric       *metric
	symmetric    bool
	missingRoads bool
	is3D         bool // Unrounded distances are measured in three dimensions.

	goal  goal
	fleet *Fleet // Worked out from the goal.

	coordinates []point   // As the source gave them; nil for a matrix.
	space       []point   // Where the metric measures: the coordinates, or points on a unit sphere.
	matrix      []float64 // Row by row; nil for coordinates.
	display     []point   // Positions that are only for drawing, or nil.
	locations   []point   // The latitude and longitude of a matrix's cities, or nil.

	ids   []int    // The file's own numbers, or nil for 1, 2, 3…
	names []string // Nil where cities have none.

	reading       Reading
	knowsLatitude bool // The file says which coordinate it is, and it is put first.
	notes         []string
	source        *source // Only while the instance is being read.

	optimum     float64
	hasOptimum  bool
	optimalTour []int

	indexOnce sync.Once
	index     *kdtree.Tree
}

// fromCoordinates returns an instance that measures the points with a metric.
func fromCoordinates(name string, coordinates []point, m *metric) *Instance {
	in := &Instance{name: name, size: len(coordinates), symmetric: true, coordinates: coordinates, goal: roundTrip()}
	in.measureWith(m)
	return in
}

// fromMatrix returns an instance with the given size×size distances. The diagonal is ignored.
func fromMatrix(name string, size int, matrix []float64) *Instance {
	in := &Instance{name: name, size: size, metric: explicit, matrix: matrix, goal: roundTrip()}
	for i := range size {
		matrix[i*size+i] = 0
	}
	in.symmetric = isSymmetric(size, matrix)
	in.missingRoads = slices.Contains(matrix, math.Inf(1))
	return in
}

func isSymmetric(size int, matrix []float64) bool {
	for i := range size {
		yield.Now()
		for j := range i {
			if matrix[i*size+j] != matrix[j*size+i] {
				return false
			}
		}
	}
	return true
}

// Name returns the name of the built-in instance or of the file, without its extension.
func (in *Instance) Name() string { return in.name }

// Len returns the number of cities, which is at least 1.
func (in *Instance) Len() int { return in.size }

// Metric names how distances are found: a TSPLIB weight type such as "EUC_2D"
// or "EXPLICIT", or one of "real", "latlon" and "lonlat".
func (in *Instance) Metric() string { return in.metric.name }

// Symmetric reports whether every edge costs the same in both directions.
func (in *Instance) Symmetric() bool { return in.symmetric }

// ID returns the number that the file gives a city, or else its position counted from 1.
func (in *Instance) ID(city int) int {
	if in.ids == nil {
		return city + 1
	}
	return in.ids[city]
}

// CityName returns the name of a city, or "" if it has none.
func (in *Instance) CityName(city int) string {
	if in.names == nil {
		return ""
	}
	return in.names[city]
}

// Notes returns what was assumed in reading the instance, and any warnings about it.
func (in *Instance) Notes() []string { return slices.Clone(in.notes) }

// Coordinates returns where a city is, in the order of CoordinateNames, or nil for a matrix.
// Latitude and longitude are in decimal degrees.
func (in *Instance) Coordinates(city int) []float64 {
	if in.coordinates == nil {
		return nil
	}
	p := in.coordinates[city]
	if in.metric.degrees != nil {
		p[0], p[1] = in.metric.degrees(p)
	}
	return p[:in.axes()]
}

// CoordinateNames returns "x" and "y", perhaps with "z", or "latitude" and "longitude", or nil for a matrix.
func (in *Instance) CoordinateNames() []string {
	switch {
	case in.coordinates == nil:
		return nil
	case in.metric.degrees != nil:
		return []string{"latitude", "longitude"}
	}
	return []string{"x", "y", "z"}[:in.axes()]
}

// Location returns where a city is on the Earth, in decimal degrees, with the longitude from −180 to 180.
// That is known under a geographic metric, and for a table of roads that also says where its places are.
func (in *Instance) Location(city int) (latitude, longitude float64, known bool) {
	switch {
	case in.locations != nil:
		latitude = in.locations[city][0]
		longitude = in.locations[city][1]
	case in.metric.degrees != nil:
		latitude, longitude = in.metric.degrees(in.coordinates[city])
	default:
		return 0, 0, false
	}
	if math.Abs(latitude) > 90 || math.Abs(longitude) > 360 {
		return 0, 0, false
	}
	return latitude, math.Remainder(longitude, 360), true
}

// axes returns how many coordinates a city has.
func (in *Instance) axes() int {
	if in.is3D {
		return 3
	}
	return in.metric.axes
}

// HasMissingRoads reports whether some city cannot be reached directly from some other.
func (in *Instance) HasMissingRoads() bool { return in.missingRoads }

// Distance returns the cost of going from one city to another, which is +Inf where the road is missing.
func (in *Instance) Distance(from, to int) float64 {
	switch {
	case in.matrix != nil:
		return in.matrix[from*in.size+to]
	case from == to:
		return 0
	}
	return in.metric.distance(&in.space[from], &in.space[to])
}

// RoadLimit returns a length that no road exceeds, but for rounding. For a matrix it is that of the longest road.
func (in *Instance) RoadLimit() float64 {
	// Between points, the way through the first is no shorter.
	rows := 1
	factor := 2.0
	if in.matrix != nil {
		rows = in.size
		factor = 1
	}
	longest := 0.0
	for from := range rows {
		yield.Now()
		for to := range in.size {
			if d := in.Distance(from, to); d > longest && !math.IsInf(d, 1) {
				longest = d
			}
		}
	}
	return factor * longest
}

// Length returns the length of the round trip through the cities in the given order,
// or, if the instance asks for a path, the length without the way home.
func (in *Instance) Length(tour []int) float64 {
	sum := 0.0
	for i := range in.legs(tour) {
		sum += in.Distance(tour[i], tour[(i+1)%len(tour)])
	}
	return sum
}

// legs returns how many roads a tour takes.
func (in *Instance) legs(tour []int) int {
	if in.goal.Open {
		return len(tour) - 1
	}
	return len(tour)
}

// Optimum returns the length of the shortest tour, if that is known for these
// very cities under this metric.
func (in *Instance) Optimum() (length float64, known bool) { return in.optimum, in.hasOptimum }

// Gap returns how far a length lies above the optimum, in percent, if the
// optimum is known. A difference that is only rounding error gives 0.
func (in *Instance) Gap(length float64) (percent float64, known bool) {
	if !in.hasOptimum || math.Abs(length-in.optimum) <= 1e-10*in.optimum {
		return 0, in.hasOptimum
	}
	return 100 * (length - in.optimum) / in.optimum, true
}

// OptimalTour returns the tour in the .opt.tour file beside the instance's file, or nil.
func (in *Instance) OptimalTour() []int { return slices.Clone(in.optimalTour) }
