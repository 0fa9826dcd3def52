package columns

import (
	"slices"
	"strings"
)

var (
	lengths = vocabularies["length"]
	costs   = vocabularies["cost"]
	times   = vocabularies["time"]
)

// EndOf returns From or To for the heading of one end of a road, and otherwise Ignored.
func EndOf(heading string) Role {
	parts := words(heading)
	if r, _ := RoleOf(heading); r != Ignored || MeasureOf(heading) != Unknown || len(parts) > 3 {
		return Ignored
	}
	if len(parts) == 1 { // As in "INPUTID", which cannot be split at a capital letter.
		for _, suffix := range []string{"id", "node", "city"} {
			parts = append(parts, strings.TrimSuffix(parts[0], suffix))
		}
	}
	from := From.vocabulary().names(parts)
	to := To.vocabulary().names(parts)
	switch {
	case from && !to:
		return From
	case to && !from:
		return To
	}
	return Ignored
}

// Ends finds the columns of the ends of a road: "from" and "to", or two like "city1" and "city2" beside a measure.
func Ends(header []string) (from, to int, ok bool) {
	from = slices.IndexFunc(header, func(heading string) bool { return EndOf(heading) == From })
	to = slices.IndexFunc(header, func(heading string) bool { return EndOf(heading) == To })
	if from >= 0 && to >= 0 {
		return from, to, true
	}
	if len(header) > 8 || !slices.ContainsFunc(header, IsMeasure) {
		return 0, 0, false
	}
	for i := 1; i < len(header); i++ {
		if areTwins(header[i-1], header[i]) {
			return i - 1, i, true
		}
	}
	return 0, 0, false
}

func areTwins(a, b string) bool {
	if r, _ := RoleOf(a); r != Ignored && r != Name && r != ID || MeasureOf(a) != Unknown || IsAddress(a) {
		return false
	}
	for _, marks := range [][2]string{{"1", "2"}, {"a", "b"}, {"i", "j"}} {
		stem, ok := strings.CutSuffix(strings.ToLower(a), marks[0])
		if ok && len(stem) > 2 && strings.ToLower(b) == stem+marks[1] {
			return true
		}
	}
	return false
}

// A Measure is what the numbers of a road stand for. An earlier one is preferred to a later one.
type Measure int

// The measures.
const (
	Length Measure = iota
	Cost
	Unknown
	Time
)

// MeasureOf returns the measure that a heading names.
func MeasureOf(heading string) Measure {
	switch parts := allWords(heading); {
	case times.names(parts):
		return Time
	case lengths.names(parts):
		return Length
	case costs.names(parts):
		return Cost
	}
	return Unknown
}

// IsMeasure reports whether a heading names a length, a cost or a time.
func IsMeasure(heading string) bool { return MeasureOf(heading) != Unknown }

// IsOneWay reports whether a heading is that of the column which marks one-way roads.
func IsOneWay(heading string) bool {
	return OneWay.vocabulary().has(strings.Join(words(heading), ""))
}

// MeasureRank orders the measures of a road, the preferred first. Of two of a kind, a total comes before its parts.
func MeasureRank(heading string) int {
	rank := 2 * int(MeasureOf(heading))
	if strings.Contains(strings.ToLower(heading), "total") {
		rank--
	}
	return rank
}
