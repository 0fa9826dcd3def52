package worksheet

import (
	"math"
	"strconv"

	"github.com/antscope/antscope/internal/base/format"
)

// How many decimals a student keeps: of a weight, and of anything else.
const weightPlaces, places = 4, 2

// A pencil follows a student's arithmetic, and notes whether it could stray from the engine's.
type pencil struct{ unfit bool }

// need rejects the problem unless something holds.
func (p *pencil) need(holds bool) {
	if !holds {
		p.unfit = true
	}
}

// round rounds as a student does. Students differ over a number that lies halfway.
func (p *pencil) round(v float64, places int) float64 {
	const hair = 1e-9
	p.need(rounded(v-hair, places) == rounded(v+hair, places))
	return rounded(v, places)
}

// answer returns the engine's number, rounded. Each way of working it on paper must give the same.
func (p *pencil) answer(engine float64, onPaper ...float64) float64 {
	answer := p.round(engine, places)
	for _, v := range onPaper {
		p.need(p.round(v, places) == answer)
	}
	return answer
}

func rounded(v float64, places int) float64 {
	scale := math.Pow10(places)
	return math.Round(v*scale) / scale
}

// decimals writes a chance, a draw or a level of pheromone.
func decimals(v float64) string { return strconv.FormatFloat(v, 'f', places, 64) }

func weightText(v float64) string { return strconv.FormatFloat(v, 'f', weightPlaces, 64) }

// plain writes a number that needs no rounding.
func plain(v float64) string { return format.Digits(v, 6) }
