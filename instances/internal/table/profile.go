package table

import (
	"math"
	"strings"

	"github.com/antscope/antscope/instances/internal/text"
)

// A profile counts the kinds of cell in a column.
type profile struct {
	filled, numbers, wholes, fractions, negatives int
	largest                                       float64 // Without its sign.

	pairs, wkts           int
	angles                int
	latitudes, longitudes int // The angles that name their hemisphere.
	northSouth, eastWest  int // The cells that only name one.
}

// mostly reports whether a count covers half the filled cells.
func (p profile) mostly(count int) bool { return count > 0 && 2*count >= p.filled }

func (p profile) numeric() bool { return p.mostly(p.numbers) }

func profilesOf(rows []row, width int, cellsOf func(row) []string) []profile {
	profiles := make([]profile, width)
	for _, r := range rows {
		cells := cellsOf(r)
		for i, c := range cells[:min(len(cells), width)] {
			profiles[i].add(c)
		}
	}
	return profiles
}

func (p *profile) add(cell string) {
	if cell == "" {
		return
	}
	p.filled++
	switch {
	case text.IsNumber(cell):
		p.addNumber(text.Value(cell))
	case isAngle(cell):
		p.angles++
		if strings.IndexByte("NS", sideOf(cell)) >= 0 {
			p.latitudes++
		} else if sideOf(cell) != 0 {
			p.longitudes++
		}
	case isWKT(cell):
		p.pairs++
		p.wkts++
	case isPair(cell):
		p.pairs++
	case signIn(northSouth, cell) != 0:
		p.northSouth++
	case signIn(eastWest, cell) != 0:
		p.eastWest++
	}
}

func (p *profile) addNumber(v float64) {
	p.numbers++
	p.largest = max(p.largest, math.Abs(v))
	if v < 0 {
		p.negatives++
	}
	if v != math.Trunc(v) {
		p.fractions++
	} else if v >= 0 {
		p.wholes++
	}
}
