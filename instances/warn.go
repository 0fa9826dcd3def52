package instances

import (
	"fmt"
	"math"

	"github.com/antscope/antscope/internal/base/format"
)

func (in *Instance) note(format string, args ...any) {
	in.notes = append(in.notes, fmt.Sprintf(format, args...))
}

// warnAboutMatrix notes missing roads, and zeros that may be meant as such.
func (in *Instance) warnAboutMatrix() {
	zeros, missing, firstZero := 0, 0, 0
	for i, d := range in.matrix {
		if math.IsInf(d, 1) {
			missing++
		} else if d == 0 && i/in.size != i%in.size {
			if zeros++; zeros == 1 {
				firstZero = i
			}
		}
	}
	if zeros > 0 && !in.hasOptimum { // The zeros of a published instance are meant.
		in.note("zeros are read as free edges, not missing ones: the matrix has %d off its diagonal, the first from %s to %s; write inf where there is no road",
			zeros, in.mention(firstZero/in.size), in.mention(firstZero%in.size))
	}
	if missing > 0 {
		in.note("%s empty or infinite, and read as a missing road, which no tour uses", format.Count(missing, "cell of the matrix is", "cells of the matrix are each"))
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
	sampled, flattened := 0, 0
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
