package instances

import (
	"math"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/kdtree"
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/base/yield"
)

// A metric turns coordinates into distances.
type metric struct {
	name     string
	axes     int         // How many coordinates a city has.
	norm     kdtree.Norm // A norm that orders cities as distance does.
	distance func(a, b *point) float64
	// degrees reads coordinates as a place on the Earth. It is nil for flat metrics.
	degrees func(point) (latitude, longitude float64)
	pi      float64 // The value of π that turns those degrees into radians.
}

const (
	earthRadius       = 6371.0088 // The mean radius, in kilometres.
	tsplibEarthRadius = 6378.388
	tsplibPi          = 3.141592
)

// The metrics of TSPLIB95, section 2.
var (
	explicit = &metric{name: "EXPLICIT"}
	euc2D    = roundedMetric("EUC_2D", 2, kdtree.Euclidean)
	euc3D    = roundedMetric("EUC_3D", 3, kdtree.Euclidean)

	tsplibMetrics = []*metric{
		euc2D, euc3D,
		roundedMetric("MAN_2D", 2, kdtree.Manhattan), roundedMetric("MAN_3D", 3, kdtree.Manhattan),
		roundedMetric("MAX_2D", 2, kdtree.Maximum), roundedMetric("MAX_3D", 3, kdtree.Maximum),
		{name: "CEIL_2D", axes: 2, distance: func(a, b *point) float64 { return math.Ceil(straight(a, b)) }},
		{name: "ATT", axes: 2, distance: pseudoEuclidean},
		{name: "GEO", axes: 2, distance: tsplibGeographic, degrees: degreesAndMinutes, pi: tsplibPi},
		// An addition for the World TSP.
		{name: "GEOM", axes: 2, distance: geographicMetres, degrees: latitudeFirst, pi: math.Pi},
		explicit,
	}
)

// The metrics that do not round.
var (
	unrounded = &metric{name: "real", axes: 2, distance: straight}
	latLon    = &metric{name: "latlon", axes: 2, distance: greatCircle, degrees: latitudeFirst, pi: math.Pi}
	lonLat    = &metric{name: "lonlat", axes: 2, distance: greatCircle, degrees: longitudeFirst, pi: math.Pi}
)

func latitudeFirst(p point) (latitude, longitude float64)  { return p[0], p[1] }
func longitudeFirst(p point) (latitude, longitude float64) { return p[1], p[0] }

// metricNamed returns the metric with a name, in any letter case, or nil.
func metricNamed(name string) *metric {
	for _, m := range append([]*metric{unrounded, latLon, lonLat}, tsplibMetrics...) {
		if strings.EqualFold(m.name, name) {
			return m
		}
	}
	return nil
}

func roundedMetric(name string, axes int, norm kdtree.Norm) *metric {
	distance := func(a, b *point) float64 { return math.Floor(norm.Rank(a, b) + 0.5) }
	if norm == kdtree.Euclidean {
		distance = func(a, b *point) float64 { return math.Floor(straight(a, b) + 0.5) }
	}
	return &metric{name: name, axes: axes, norm: norm, distance: distance}
}

func straight(a, b *point) float64 { return math.Sqrt(squared(a, b)) }

func squared(a, b *point) float64 {
	x := a[0] - b[0]
	y := a[1] - b[1]
	z := a[2] - b[2]
	return float64(x*x) + float64(y*y) + float64(z*z)
}

func pseudoEuclidean(a, b *point) float64 { return math.Ceil(math.Sqrt(squared(a, b) / 10)) }

func greatCircle(a, b *point) float64 { return earthRadius * angle(a, b) }

func tsplibGeographic(a, b *point) float64 {
	return math.Floor(float64(tsplibEarthRadius*angle(a, b)) + 1)
}

func geographicMetres(a, b *point) float64 {
	return math.Floor(float64(1000*tsplibEarthRadius*angle(a, b)) + 1)
}

// angle returns the angle between two points on the unit sphere. Unlike the arc
// cosine of their dot product, it stays accurate for near and for opposite points.
func angle(a, b *point) float64 {
	opposite := point{-b[0], -b[1], -b[2]}
	return 4 * repro.Atan(straight(a, b)/(2+straight(a, &opposite)))
}

// degreesAndMinutes reads TSPLIB's DDD.MM form, in which 10.30 is ten and a half degrees.
func degreesAndMinutes(p point) (latitude, longitude float64) {
	decimal := func(v float64) float64 {
		whole := math.Trunc(v)
		return whole + 5*(v-whole)/3
	}
	return decimal(p[0]), decimal(p[1])
}

// measureWith makes m the metric of an instance that has coordinates.
func (in *Instance) measureWith(m *metric) {
	in.metric = m
	in.space = in.coordinates
	in.is3D = m == unrounded && slices.ContainsFunc(in.coordinates, func(p point) bool { return p[2] != 0 })
	if m.degrees == nil {
		return
	}
	in.space = make([]point, in.size)
	var work yield.Counter
	for i, p := range in.coordinates {
		work.Add(10)
		latitude, longitude := m.degrees(p)
		sinLat, cosLat := repro.SinCos(m.pi * latitude / 180)
		sinLon, cosLon := repro.SinCos(m.pi * longitude / 180)
		in.space[i] = point{cosLat * cosLon, cosLat * sinLon, sinLat}
	}
}

// overrideMetric applies [Options.Metric].
func (in *Instance) overrideMetric(name string) error {
	switch {
	case name == shortestWays:
		return in.takeShortestWays()
	case in.coordinates == nil:
		return optionErrorf("its distances are given, and it has no coordinates for a metric to measure; leave out --metric")
	}
	m := map[string]*metric{"real": unrounded, "rounded": euc2D, "latlon": latLon, "lonlat": lonLat}[name]
	switch {
	case m == nil:
		return optionErrorf("there is no metric %q; choose from real, rounded, latlon, lonlat, shortest", name)
	case m == euc2D && in.axes() == 3:
		m = euc3D
	case m.degrees != nil && in.is3D:
		in.note("the third coordinate is taken for a height, and is ignored")
		for city := range in.coordinates {
			in.coordinates[city][2] = 0
		}
	case m.degrees != nil && in.axes() == 3:
		return optionErrorf("its cities have three coordinates, and --metric %s takes two; "+
			"choose two with --columns, or leave out --metric", name)
	case m == lonLat && in.knowsLatitude:
		in.note("the file says which is the latitude and which the longitude, so --metric lonlat changes nothing; " +
			"in a table, --columns gives them other roles")
		m = latLon
	}
	if m != in.metric {
		in.hasOptimum = false
		in.measureWith(m)
	}
	return nil
}
