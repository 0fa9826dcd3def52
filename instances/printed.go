package instances

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/tourtext"
)

// countsSteps matches the label of a number that counts a program's steps.
var countsSteps = regexp.MustCompile(`(iter|iteration|generation|gen|epoch|step|round|ant)$`)

// printedStops finds the tours in what a program has printed, as `watch` does. A tour that comes again counts once.
// It returns nil if there is none, or if anything else in the text may be part of a tour.
func (in *Instance) printedStops(content string) (stops []stop) {
	if in.fleet != nil {
		return nil
	}
	lines := func(yield func(tourtext.Line) bool) {
		for i, line := range strings.Split(content, "\n") {
			if !text.IsComment(strings.TrimSpace(line)) && !yield(tourtext.Line{Text: line, Number: i + 1}) {
				return
			}
		}
	}
	finder := tourtext.NewFinder(in.allIDs(), in.names)
	var last []int
	for line := range finder.JoinWrapped(lines, math.MaxInt) {
		found := finder.Find(line.Text)
		if found.Fault != nil || in.hasStrayCity(line.Text, found) {
			return nil
		}
		for _, tour := range found.Tours {
			if slices.Equal(tour, last) {
				continue
			}
			last = tour
			for _, city := range tour {
				stops = append(stops, stop{line: line.Number, word: strconv.Itoa(city), isPosition: true})
			}
			stops = append(stops, stop{word: endOfRoute})
		}
	}
	return stops
}

// hasStrayCity reports whether a line has what may be one city too many: beside a tour, or on a line without words.
func (in *Instance) hasStrayCity(line string, found tourtext.Found) bool {
	if found.Tours == nil {
		if strings.ContainsFunc(line, unicode.IsLetter) {
			return false
		}
		return slices.ContainsFunc(tourtext.NewSplitter(nil).Split(line), func(item tourtext.Item) bool {
			return in.mayBeCity(item.Text)
		})
	}
	length := in.Length(found.Tours[0])
	return slices.ContainsFunc(found.Figures, func(f tourtext.Figure) bool {
		isLength := math.Abs(f.Value-length) <= 1
		return f.Adjoins && in.mayBeCity(f.Text) && !isLength && !countsSteps.MatchString(f.Label)
	})
}
