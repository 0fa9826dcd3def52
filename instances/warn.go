package instances

import (
	"fmt"
	"math"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/yield"
)

func (in *Instance) note(format string, args ...any) {
	in.notes = append(in.notes, fmt.Sprintf(format, args...))
}

// doubt adds a note that says how else the file could well be read.
func (in *Instance) doubt(message string, args ...any) {
	in.note(message, args...)
	if in.source != nil {
		in.source.doubts = append(in.source.doubts, in.notes[len(in.notes)-1])
	}
}

// warnAboutMatrix notes missing roads, and zeros that may be meant as such.
func (in *Instance) warnAboutMatrix() {
	zeros := 0
	missing := 0
	firstZero := 0
	var work yield.Counter
	for i, d := range in.matrix {
		work.Add(1)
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
		in.note("zeros are read as free edges, not missing ones: the matrix has %d off its diagonal, "+
			"the first from %s to %s; write inf where there is no road",
			zeros, in.mention(firstZero/in.size), in.mention(firstZero%in.size))
	}
	if missing > 0 {
		what := format.Count(missing, "cell of the matrix is", "cells of the matrix are each") + " empty or infinite, " +
			"and read as a missing road"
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
	if in.metric.degrees == nil && in.metric != unrounded && in.roundingFlattens() {
		in.note("rounding flattens this instance: many distances between different places become 0 or 1; try --metric real")
	}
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
