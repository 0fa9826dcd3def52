package instances

import (
	"container/heap"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/yield"
)

// shortestWays is the value of [Options.Metric] that this file serves. The instance stays a matrix.
const shortestWays = "shortest"

// maxShortestEffort bounds the cities times the roads that the shortest ways are worked out for,
// which takes some seconds.
const maxShortestEffort = 4e9

// A road leads to a city. In the queue of a search, its length is that of the whole way there.
type road struct {
	to     int
	length float64
}

// takeShortestWays makes each distance that of the shortest way along the roads. The shortest tour of the
// result is the shortest route that visits every city and may pass any of them again.
func (in *Instance) takeShortestWays() error {
	if in.matrix == nil {
		return optionErrorf("--metric shortest is for a matrix or a list of roads, and these cities have coordinates; " +
			"leave it out")
	}
	n := in.size
	missing := 0
	for _, d := range in.matrix {
		if math.IsInf(d, 1) {
			missing++
		}
	}
	if count := len(in.matrix) - n - missing; float64(n)*float64(count) > maxShortestEffort {
		return optionErrorf("--metric shortest is for up to %g cities times roads, and there are %d and %d; "+
			"leave it out, or give fewer roads", maxShortestEffort, n, count)
	}
	roads := make([][]road, n)
	for from := range n {
		yield.Now()
		for to := range n {
			if in.hasRoad(from, to) {
				roads[from] = append(roads[from], road{to, in.Distance(from, to)})
			}
		}
	}
	filled := 0
	shortened := 0
	for from := range n {
		yield.Now()
		for to, d := range shortestFrom(from, roads) {
			given := &in.matrix[from*n+to]
			if in.symmetric && to < from {
				d = in.matrix[to*n+from] // Summed the other way round, it might differ in the last digit.
			}
			if math.IsInf(*given, 1) && d < *given {
				filled++
				*given = d
			} else if d < *given*(1-1e-12) {
				shortened++
				*given = d
			}
		}
	}
	in.missingRoads = filled < missing
	in.symmetric = isSymmetric(n, in.matrix)
	in.note("distances are the shortest ways along the roads, so a route may pass a place again between two stops: "+
		"counting each direction, %d missing roads are filled in, and %d are replaced by a shorter way", filled, shortened)
	return nil
}

// shortestFrom returns the length of the shortest way from one city to each, by Dijkstra's algorithm.
func shortestFrom(start int, roads [][]road) []float64 {
	lengths := slices.Repeat([]float64{math.Inf(1)}, len(roads))
	lengths[start] = 0
	for waiting := (&ways{{to: start}}); waiting.Len() > 0; {
		way := heap.Pop(waiting).(road)
		if way.length > lengths[way.to] {
			continue
		}
		for _, next := range roads[way.to] {
			if length := way.length + next.length; length < lengths[next.to] {
				lengths[next.to] = length
				heap.Push(waiting, road{next.to, length})
			}
		}
	}
	return lengths
}

// ways is a heap with the shortest on top.
type ways []road

func (w ways) Len() int           { return len(w) }
func (w ways) Less(i, j int) bool { return w[i].length < w[j].length }
func (w ways) Swap(i, j int)      { w[i], w[j] = w[j], w[i] }
func (w *ways) Push(way any)      { *w = append(*w, way.(road)) }

func (w *ways) Pop() any {
	last := (*w)[len(*w)-1]
	*w = (*w)[:len(*w)-1]
	return last
}
