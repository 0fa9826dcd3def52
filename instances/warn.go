package instances

import (
	"fmt"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
)

func (in *Instance) note(format string, args ...any) {
	in.notes = append(in.notes, fmt.Sprintf(format, args...))
}

// warnAboutMatrix notes missing roads, and zeros that may be meant as such.
func (in *Instance) warnAboutMatrix() {
	zeros := 0
	missing := 0
	firstZero := 0
	for i, d := range in.matrix {
		if math.IsInf(d, 1) {
			missing++
		} else if d == 0 && i/in.size != i%in.size {
			zeros++
			if zeros == 1 {
				firstZero = i
			}
		}
	}
	if zeros > 0 && !in.hasOptimum { // The zeros of a published instance are meant.
		in.note("zeros are read as free edges, not missing ones: the matrix has %d off its diagonal, the first from %s to %s; write inf where there is no road",
			zeros, in.mention(firstZero/in.size), in.mention(firstZero%in.size))
	}
	if missing > 0 {
		what := format.Count(missing, "cell of the matrix is", "cells of the matrix are each") + " empty or infinite, and read as a missing road"
		if in.reading.Format == "roads" {
			what = fmt.Sprintf("%d of the %d ways from one city to another have no road", missing, in.size*(in.size-1))
		}
		in.note("%s; a tour keeps to the roads and passes each city once, unless you add --metric shortest", what)
	}
}

// warnAboutMetric notes where the metric does not suit the coordinates.
func (in *Instance) warnAboutMetric() {
	if in.coordinates == nil {
		return
	}
	if in.metric.degrees != nil && !in.onEarth() {
		in.note("these are not latitudes and longitudes: some are out of range; check which column is which, or for points on a plane, try --metric real")
	}
	if in.metric.degrees == nil && in.metric != unrounded && in.roundingFlattens() {
		in.note("rounding flattens this instance: many distances between different places become 0 or 1; try --metric real")
	}
}

// warnAboutOrigin points out a place at 0, 0 far from the rest, which is where geocoders put what they cannot find.
func (in *Instance) warnAboutOrigin() {
	city := slices.Index(in.coordinates, point{})
	if city < 0 || in.hasOptimum || in.reading.Format == "" {
		return
	}
	others := 0
	nearest := math.Inf(1)
	var low, high point
	for _, p := range in.coordinates {
		if p == (point{}) {
			continue
		}
		others++
		if others == 1 {
			low = p
			high = p
		}
		for axis, v := range p {
			low[axis] = min(low[axis], v)
			high[axis] = max(high[axis], v)
		}
		nearest = min(nearest, straight(&p, &point{}))
	}
	onEarth := in.metric.degrees != nil
	if onEarth && others >= 2 && nearest > 3 || others >= 3 && nearest > 2*straight(&low, &high) {
		which := in.mention(city)
		if more := in.size - others - 1; more > 0 {
			which += fmt.Sprintf(", like %d more,", more)
		}
		in.note("%s is at 0, 0, far from the others; if that stands for a place that was not found, correct or remove it", which)
	}
}

func (in *Instance) onEarth() bool {
	for _, p := range in.coordinates {
		if latitude, longitude := in.metric.degrees(p); math.Abs(latitude) > 90.01 || math.Abs(longitude) > 360 {
			return false
		}
	}
	return true
}

// roundingFlattens reports whether, in a sample of the cities, over a quarter
// have a distinct neighbour less than half a unit away.
func (in *Instance) roundingFlattens() bool {
	sampled := 0
	flattened := 0
	for city := 0; city < in.size; city += in.size/200 + 1 {
		sampled++
		for _, other := range in.Nearest(make([]int32, 1), city, nil) {
			if d := straight(&in.space[city], &in.space[other]); d > 0 && d < 0.5 {
				flattened++
			}
		}
	}
	return 4*flattened > sampled
}
