package instances

import (
	"fmt"
	"math"
	"slices"
)

// warnAboutPlaces points out a city whose coordinates seem to be a slip.
func (in *Instance) warnAboutPlaces() {
	if in.coordinates == nil || in.warnAboutDegrees() || in.hasOptimum || in.reading.Format == "" {
		return
	}
	if !in.warnAboutOrigin() {
		in.warnAboutOutlier()
	}
}

// warnAboutDegrees notes degrees that are out of range. If those are few, it names the first.
func (in *Instance) warnAboutDegrees() (warned bool) {
	if in.metric.degrees == nil {
		return false
	}
	switch impossible := in.outOfRange(); {
	case impossible == nil:
		return false
	case 2*len(impossible) >= in.size:
		in.doubt("these are not latitudes and longitudes: some are out of range; " +
			"check which column is which, or for points on a plane, try --metric real")
	default:
		latitude, longitude := in.metric.degrees(in.coordinates[impossible[0]])
		in.doubt("%s is out of range: latitude %g and longitude %g are not on the Earth; correct or remove it",
			in.mentionFirst(impossible), latitude, longitude)
	}
	return true
}

// outOfRange returns the cities whose degrees are no place on the Earth.
func (in *Instance) outOfRange() (cities []int) {
	for city, p := range in.coordinates {
		if latitude, longitude := in.metric.degrees(p); math.Abs(latitude) > 90.01 || math.Abs(longitude) > 360 {
			cities = append(cities, city)
		}
	}
	return cities
}

// warnAboutOrigin points out a place at 0, 0 far from the rest, which is where geocoders put what they cannot find.
func (in *Instance) warnAboutOrigin() (warned bool) {
	if !slices.Contains(in.coordinates, point{}) {
		return false
	}
	var atOrigin []int
	for city, p := range in.coordinates {
		if p == (point{}) {
			atOrigin = append(atOrigin, city)
		}
	}
	nearest, extent := isolation(in.coordinates, point{})
	others := in.size - len(atOrigin)
	warned = in.metric.degrees != nil && others >= 2 && nearest > 3 || others >= 3 && nearest > 2*extent
	if warned {
		in.note("%s is at 0, 0, far from the others; if that stands for a place that was not found, correct or remove it",
			in.mentionFirst(atOrigin))
	}
	return warned
}

// warnAboutOutlier points out the city that is farthest from the centre, if it is far from all the others.
func (in *Instance) warnAboutOutlier() {
	const (
		fewestCities = 5
		farFactor    = 3 // Times the extent of the other cities.
	)
	if in.size < fewestCities {
		return
	}
	var centre point
	for _, p := range in.space {
		for axis, v := range p {
			centre[axis] += v / float64(in.size)
		}
	}
	farthest := 0
	for city := range in.space {
		if squared(&in.space[city], &centre) > squared(&in.space[farthest], &centre) {
			farthest = city
		}
	}
	if nearest, extent := isolation(in.space, in.space[farthest]); extent > 0 && nearest > farFactor*extent {
		in.note("%s is far from all the others, %.0f times as far as they are from each other; check its coordinates",
			in.mentionFirst([]int{farthest}), nearest/extent)
	}
}

// isolation returns the distance from a place to the nearest of the points elsewhere,
// and the diagonal of their bounding box.
func isolation(points []point, place point) (nearest, extent float64) {
	nearest = math.Inf(1)
	low := point{nearest, nearest, nearest}
	high := point{-nearest, -nearest, -nearest}
	for _, p := range points {
		if p == place {
			continue
		}
		for axis, v := range p {
			low[axis] = min(low[axis], v)
			high[axis] = max(high[axis], v)
		}
		nearest = min(nearest, straight(&p, &place))
	}
	return nearest, straight(&low, &high)
}

// mentionFirst refers to the first of some cities, with its line if that is known, and counts the others.
func (in *Instance) mentionFirst(cities []int) string {
	mention := in.mention(cities[0])
	if line, ok := in.source.lineOf(cities[0]); ok {
		mention = line.Where() + ": " + mention
	}
	if len(cities) > 1 {
		mention += fmt.Sprintf(", like %d more,", len(cities)-1)
	}
	return mention
}
