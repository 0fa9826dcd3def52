package table

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/antscope/antscope/instances/internal/text"
)

// isValue reports whether a cell can be a coordinate or a distance.
func isValue(cell string) bool { return text.IsNumber(cell) || text.IsInfinite(cell) }

// isFigure reports whether a cell is a value, an angle or a pair of coordinates.
func isFigure(cell string) bool { return isValue(cell) || isAngle(cell) || isPair(cell) }

var gapWords = []string{"", "-", "--", "–", "—", "null", "nil", "none", "na", "n/a", "#n/a", "nan"}

// isGap reports whether a cell is left open.
func isGap(cell string) bool {
	if len(cell) > 4 || cell != "" && cell[0] >= '0' && cell[0] <= '9' {
		return false
	}
	return slices.Contains(gapWords, strings.ToLower(cell))
}

// isLabel reports whether a cell can only be a name.
func isLabel(cell string) bool { return !isValue(cell) && !isGap(cell) }

func isZero(cell string) bool { return text.IsNumber(cell) && text.Value(cell) == 0 }

func hasLetter(cell string) bool { return strings.ContainsFunc(cell, unicode.IsLetter) }

// angle matches degrees with their sign, minutes and seconds, such as 51°30′26″N, 0.1275° W, 51 30 26 N or S 33.9.
var angle = regexp.MustCompile(`^(?i)([-NSEW]?)\s*(\d+(?:[.,]\d+)?)\s*` +
	`(?:[°º: ]\s*(?:([0-5]?\d(?:[.,]\d+)?)\s*(?:['′’: ]\s*(?:([0-5]?\d(?:[.,]\d+)?)\s*(?:["″”]|'')?)?)?)?)?\s*([NSEW]?)$`)

// isAngle reports whether a cell shows by itself that it is in degrees. A name such as N7 or 12E does not.
func isAngle(cell string) bool {
	marked := strings.ContainsAny(cell, "°º") || strings.Contains(cell, ".") && sideOf(cell) != 0
	return marked && len(cell) < 40 && angle.MatchString(cell)
}

// sideOf returns the capital of the hemisphere at either end of an angle, or 0.
func sideOf(cell string) byte {
	if cell == "" {
		return 0
	}
	for _, c := range []byte{cell[len(cell)-1], cell[0]} {
		if i := strings.IndexByte("NSEWnsew", c); i >= 0 {
			return "NSEW"[i%4]
		}
	}
	return 0
}

var (
	wktPoint = regexp.MustCompile(`^(?i:SRID=\d+;)?(?i:POINT\s*Z?M?|MULTIPOINT\s*Z?)` +
		`\s*\(\(?\s*([^\s()]+)\s+([^\s(),]+)(?:\s+[^\s(),]+){0,2}\s*\)?\)$`)
	wktOther = regexp.MustCompile(`^(?i:SRID=\d+;)?(?i:MULTI)?(?i:LINESTRING|POLYGON|GEOMETRYCOLLECTION|POINT\s+EMPTY)\b`)
)

func isWKT(cell string) bool { return strings.HasSuffix(cell, ")") && wktPoint.MatchString(cell) }

// maxPair is the most bytes that two coordinates take.
const maxPair = 120

func isPair(cell string) bool {
	_, _, ok := cutPair(cell)
	return ok
}

// cutPair splits a cell with two coordinates, such as "59.9, 10.7", "(3; 4)", "59°54′N 10°45′E" or "POINT (10.7 59.9)".
func cutPair(cell string) (first, second string, ok bool) {
	if len(cell) > maxPair || !strings.ContainsAny(cell, ",; ") || !strings.ContainsAny(cell, "0123456789") {
		return "", "", false
	}
	if isWKT(cell) {
		match := wktPoint.FindStringSubmatch(cell)
		return match[1], match[2], true
	}
	inner := strings.Trim(cell, "()[] ")
	for _, mark := range []string{";", ", ", ",", "N ", "S ", " "} {
		first, second, _ = strings.Cut(inner, mark)
		first = strings.TrimSpace(first + strings.Trim(mark, ";, "))
		second = strings.TrimSpace(second)
		if text.IsNumber(first) && text.IsNumber(second) && !text.IsNumber(cell) || isAngle(first) && isAngle(second) {
			return first, second, true
		}
	}
	return "", "", false
}

// hemispheres has the sign of each hemisphere that a cell may name.
var (
	northSouth = map[string]float64{"n": 1, "north": 1, "s": -1, "south": -1}
	eastWest   = map[string]float64{"e": 1, "east": 1, "w": -1, "west": -1}
)

func signIn(hemispheres map[string]float64, cell string) float64 {
	if len(cell) > 5 {
		return 0
	}
	return hemispheres[strings.ToLower(cell)]
}

// joinWords repairs a row split at spaces,
// by joining neighbouring words until it has so many cells or none are left to join.
func joinWords(cells []string, width int) []string {
	isSide := func(hemispheres map[string]float64) func(string) bool {
		return func(cell string) bool { return len(cell) == 1 && signIn(hemispheres, cell) != 0 }
	}
	sided := slices.ContainsFunc(cells, isSide(northSouth)) && slices.ContainsFunc(cells, isSide(eastWest))
	isWord := func(cell string) bool {
		return hasLetter(cell) && !text.IsNumber(cell) && !isAngle(cell) && (!sided || len(cell) > 1)
	}
	joined := cells[:0]
	spare := len(cells) - width
	for i := 0; i < len(cells); {
		end := i + 1
		for ; spare > 0 && end < len(cells) && isWord(cells[i]) && isWord(cells[end]); end++ {
			spare--
		}
		joined = append(joined, strings.Join(cells[i:end], " "))
		i = end
	}
	return joined
}
