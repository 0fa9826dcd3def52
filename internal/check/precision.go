package check

import (
	"math"
	"strconv"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
)

// precision says how far a program's pheromone may be from its true value, because of how it is stored or printed.
type precision struct {
	absolute float64 // The unit of the last decimal place, or 0.
	relative float64
}

// Fewer digits than these are taken for exact values, such as a τ0 of 1, and not for rounded ones.
const (
	fewestDecimals = 4
	fewestDigits   = 4
	singleFloat    = 1e-6 // A few roundings in single precision.
)

// precisionOf finds how many decimals or significant digits a program prints.
func precisionOf(answers []answer) precision {
	const mostDecimals, mostDigits = 12, 7
	decimals := fewestDecimals
	digits := fewestDigits
	for _, a := range answers {
		for e := range edgesOf(len(a.pheromone)) {
			mantissa, power, _ := strings.Cut(strconv.FormatFloat(e.in(a.pheromone), 'e', -1, 64), "e")
			exponent, _ := strconv.Atoi(power)
			count := len(strings.Replace(mantissa, ".", "", 1))
			digits = max(digits, count)
			decimals = max(decimals, count-1-exponent)
		}
		if decimals > mostDecimals && digits > mostDigits {
			break
		}
	}
	p := precision{relative: singleFloat}
	if decimals <= mostDecimals {
		p.absolute = math.Pow10(-decimals)
	}
	if digits <= mostDigits {
		p.relative += math.Pow10(1 - digits)
	}
	return p
}

// noise returns how much two values of about some size may differ and still be the same.
func (p precision) noise(size float64) float64 { return p.absolute + p.relative*math.Abs(size) }

func (p precision) same(a, b float64) bool { return math.Abs(a-b) <= p.noise(max(a, b)) }

// near reports whether two numbers differ by no more than a share of the greater.
func near(a, b, share float64) bool { return math.Abs(a-b) <= share*max(math.Abs(a), math.Abs(b)) }

// number writes a number for a message.
func number(v float64) string { return format.Digits(v, 4) }
