package worksheet

import (
	"math"
	"strconv"

	"github.com/antscope/antscope/internal/base/format"
)

// How many decimals a student keeps.
const (
	weightPlaces = 4
	places       = 2 // Of anything but a weight.
)

// A roundingCheck repeats a student's arithmetic, and rejects a problem if that could differ from the engine's.
type roundingCheck struct{ rejected bool }

// require rejects the problem unless something holds.
func (r *roundingCheck) require(holds bool) {
	if !holds {
		r.rejected = true
	}
}

// round rounds as a student does. It rejects a number that lies halfway, which students round either way.
func (r *roundingCheck) round(v float64, places int) float64 {
	const epsilon = 1e-9
	r.require(rounded(v-epsilon, places) == rounded(v+epsilon, places))
	return rounded(v, places)
}

// answer returns the engine's number, rounded. Each way of working it on paper must give the same.
func (r *roundingCheck) answer(engine float64, onPaper ...float64) float64 {
	answer := r.round(engine, places)
	for _, v := range onPaper {
		r.require(r.round(v, places) == answer)
	}
	return answer
}

func rounded(v float64, places int) float64 {
	scale := math.Pow10(places)
	return math.Round(v*scale) / scale
}

// decimals writes a chance, a draw or an amount of pheromone.
func decimals(v float64) string { return strconv.FormatFloat(v, 'f', places, 64) }

func weightText(v float64) string { return strconv.FormatFloat(v, 'f', weightPlaces, 64) }

// number writes a number that needs no rounding.
func number(v float64) string { return format.Digits(v, 6) }
