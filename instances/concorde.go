package instances

import (
	"slices"
	"strconv"

	"github.com/antscope/antscope/instances/internal/text"
)

// withoutCount reads the forms of Concorde, which start with the number of cities and count them from 0:
// a list, or, after the count again, a line for each edge with its two ends and its length.
func (in *Instance) withoutCount(stops []stop) []stop {
	n := in.size
	count := strconv.Itoa(in.size)
	countedTwice := func() bool {
		return stops[0].word == count && stops[1].word == count && stops[1].line < stops[2].line
	}
	// A last stop that equals the count may be the way home, unless the first stands on a line of its own.
	countedOnce := func() bool {
		standsAlone := stops[0].line < stops[1].line && (n == 1 || stops[1].line == stops[2].line)
		return stops[0].word == count && (stops[n].word != count || standsAlone)
	}
	oneRoute := in.goal.Salesmen == 1 && !slices.ContainsFunc(stops, func(s stop) bool { return s.word == endOfRoute })
	switch {
	case len(stops) == 3*n+2 && countedTwice() && isChain(stops[2:]):
		for i := range n {
			stops[i] = stops[2+3*i]
		}
		stops = stops[:n]
	case len(stops) == n+1 && oneRoute && countedOnce():
		stops = stops[1:]
	default:
		return stops
	}
	isNoPosition := func(s stop) bool {
		position, whole := text.Whole(s.word)
		return !whole || position >= n
	}
	if !slices.ContainsFunc(stops, isNoPosition) {
		for i := range stops {
			stops[i].isPosition = true
		}
	}
	return stops
}

// isChain reports whether each edge, given as three words, starts where the one before it ends.
func isChain(edges []stop) bool {
	for i := 3; i < len(edges); i += 3 {
		if edges[i].word != edges[i-2].word {
			return false
		}
	}
	return true
}
