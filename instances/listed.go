package instances

import (
	"math"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/table"
	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/instances/internal/xmlfile"
)

// listedStops reads a plain list, and passes over the titles and figures that programs write around one.
func (in *Instance) listedStops(content string) []stop {
	lines := withoutRemarks(stopLines(content, in.names, 4*in.size+200))
	for _, i := range []int{1, 0} {
		if i+1 < len(lines) && in.isFigure(lines, i) {
			lines = slices.Delete(lines, i, i+1)
		}
	}
	if last := len(lines) - 1; last > 0 && in.isFigure(lines, last) {
		lines = lines[:last]
	}
	return in.withoutCount(stopsOf(lines))
}

// withoutRemarks drops the remarks around a list, and the labelled ones within it.
// Any other is a fault, and is kept to be reported.
func withoutRemarks(lines []stopLine) []stopLine {
	start := slices.IndexFunc(lines, func(l stopLine) bool { return !l.isRemark })
	if start < 0 {
		return lines
	}
	end := len(lines)
	for lines[end-1].isRemark {
		end--
	}
	return slices.DeleteFunc(lines[start:end], func(l stopLine) bool { return l.isRemark && l.labelled })
}

func stopsOf(lines []stopLine) (stops []stop) {
	for _, l := range lines {
		stops = append(stops, l.stops...)
	}
	return stops
}

// isFigure reports whether a line holds the length of the tour, perhaps with a count or a flag.
// It does if the other lines have enough stops, and its number cannot be a city's, even of a
// larger instance, or is that length.
func (in *Instance) isFigure(lines []stopLine, i int) bool {
	stops := lines[i].stops
	isNoFigure := func(s stop) bool { return !text.IsNumber(s.word) || s.word == endOfRoute }
	if len(stops) > 2 || slices.ContainsFunc(stops, isNoFigure) {
		return false
	}
	rest := stopsOf(slices.Delete(slices.Clone(lines), i, i+1))
	if len(rest) < in.size {
		return false
	}
	if _, err := in.routesOf(in.withoutCount(stopsOf(lines))); err == nil {
		return false
	}
	routes, err := in.routesOf(in.withoutCount(rest))
	longest, _ := in.CheckRoutes(routes)
	return slices.ContainsFunc(stops, func(s stop) bool {
		return !in.mayBeCity(s.word) || err == nil && math.Abs(text.Value(s.word)-longest) <= 1
	})
}

// mayBeCity reports whether a number may stand for a city, of this instance or of one up to twice as large.
func (in *Instance) mayBeCity(number string) bool {
	id, whole := text.Whole(number)
	return whole && id <= 2*max(in.size, slices.Max(in.allIDs()))
}

// isTour reports whether a text that is no instance lists each of some numbers once, as a tour does.
func isTour(content string) bool {
	if len(content) > 1<<20 || isTSPLIB(content) || xmlfile.Is(content) {
		return false
	}
	header, _, _, _ := table.Records(content[:min(len(content), 1024)])
	if columns.NameCoordinates(header) || strings.HasPrefix(strings.TrimSpace(content), "{") {
		return false
	}
	stops, _ := tableStops(content)
	if stops == nil || len(header) > 2 {
		stops = stopsOf(withoutRemarks(stopLines(content, nil, 2*maxCities)))
	}
	stops = slices.DeleteFunc(stops, func(s stop) bool { return s.word == endOfRoute })
	for skipped := 0; skipped <= 2 && len(stops)-skipped >= 3; skipped++ { // A count or a length.
		if isPermutation(stops[skipped:]) && (skipped == 0 || stops[skipped-1].line < stops[skipped].line) {
			return true
		}
	}
	return false
}

// isPermutation reports whether stops have each number from 0 or 1 up once, but for the way home.
func isPermutation(stops []stop) bool {
	if last := len(stops) - 1; stops[last].word == stops[0].word {
		stops = stops[:last]
	}
	seen := make([]bool, len(stops)+1)
	for _, s := range stops {
		n, whole := text.Whole(s.word)
		if !whole || n >= len(seen) || seen[n] {
			return false
		}
		seen[n] = true
	}
	return len(stops) >= 3 && (!seen[0] || !seen[len(stops)])
}
