package instances

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/internal/base/yield"
)

// TSPLIB returns the instance as a TSPLIB file that [Load] reads back as the same problem.
// That format has no place for the names of cities. What else it lacks is written so that other programs
// will refuse it and not misread it: the EDGE_WEIGHT_TYPE REAL, LATLON or LONLAT, the weight inf for
// a missing road, and the TYPE HPP for a path, MTSP for several salesmen or CLUSTERED_TSP for clusters.
func (in *Instance) TSPLIB() string {
	var out strings.Builder
	fmt.Fprintf(&out, "NAME: %s\nTYPE: %s\nDIMENSION: %d\n", in.name, in.problemType(), in.size)
	numbers := in.writtenNumbers()
	in.writeGoal(&out, numbers)
	fmt.Fprintf(&out, "EDGE_WEIGHT_TYPE: %s\n", strings.ToUpper(in.metric.name))
	if in.matrix != nil {
		out.WriteString("EDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n")
		for city := range in.size {
			yield.Now()
			writeRow(&out, in.matrix[city*in.size:][:in.size])
		}
		writePoints(&out, numbers, "DISPLAY_DATA_SECTION", in.display, 2)
	} else if in.axes() == 3 {
		out.WriteString("NODE_COORD_TYPE: THREED_COORDS\n")
	}
	writePoints(&out, numbers, "NODE_COORD_SECTION", in.coordinates, in.axes())
	if in.goal.Clusters != nil {
		out.WriteString(clusterSets + "\n")
		for i, cities := range in.fleet.Clusters {
			out.WriteString(strconv.Itoa(i + 1))
			for _, city := range cities {
				fmt.Fprintf(&out, " %d", numbers[city])
			}
			out.WriteString(" -1\n")
		}
	}
	return out.String() + "EOF\n"
}

func (in *Instance) problemType() string {
	switch {
	case in.goal.Open:
		return "HPP"
	case in.goal.Clusters != nil:
		return "CLUSTERED_TSP"
	case in.fleet != nil:
		return "MTSP"
	case in.symmetric:
		return "TSP"
	}
	return "ATSP"
}

// TourNumbers returns the number that each city has in a TSPLIB tour file. That is its ID, unless the instance has been
// edited and its IDs do not run from 1 without gaps. The cities are then numbered in order, as in [Instance.TSPLIB].
func (in *Instance) TourNumbers() []int {
	if in.ids == nil {
		return countFromOne(in.size)
	}
	hasGaps := slices.Min(in.ids) != 1 || slices.Max(in.ids) != in.size
	if hasGaps && strings.HasSuffix(in.name, editedSuffix) {
		return countFromOne(in.size)
	}
	return slices.Clone(in.ids)
}

// writtenNumbers returns each city's number in a TSPLIB file, which numbers the rows of a matrix in order.
func (in *Instance) writtenNumbers() []int {
	if in.matrix != nil {
		return countFromOne(in.size)
	}
	return in.TourNumbers()
}

func countFromOne(count int) []int {
	numbers := make([]int, count)
	for i := range numbers {
		numbers[i] = i + 1
	}
	return numbers
}

func (in *Instance) writeGoal(out *strings.Builder, numbers []int) {
	g := in.goal
	writeCity := func(keyword string, city int) {
		if city != none {
			fmt.Fprintf(out, "%s: %d\n", keyword, numbers[city])
		}
	}
	if g.Open {
		writeCity("START_VERTEX", g.Start)
		writeCity("END_VERTEX", g.End)
	} else {
		writeCity("SOURCE_VERTEX", max(g.Depot, g.Start))
	}
	if in.fleet != nil {
		fmt.Fprintf(out, "SALESMEN: %d\n", g.Salesmen)
	}
	if g.Clusters != nil {
		fmt.Fprintf(out, "NUMBER_OF_CLUSTERS: %d\n", len(in.fleet.Clusters))
	}
}

func writePoints(out *strings.Builder, numbers []int, heading string, points []point, axes int) {
	if points != nil {
		out.WriteString(heading + "\n")
	}
	var work yield.Counter
	for city, p := range points {
		work.Add(10)
		out.WriteString(strconv.Itoa(numbers[city]))
		writeRow(out, p[:axes])
	}
}

func writeRow(out *strings.Builder, numbers []float64) {
	for _, v := range numbers {
		out.WriteString(" " + strings.Replace(strconv.FormatFloat(v, 'g', -1, 64), "+Inf", "inf", 1))
	}
	out.WriteString("\n")
}
