package cells

import (
	"math/bits"
	"slices"

	"github.com/NimbleMarkets/ntcharts/canvas/runes"

	"github.com/antscope/antscope/internal/display"
)

// A pattern says which dots of a cell are set. A cell is two dots wide, and bit 2·row + column stands for a dot.
type pattern uint8

const dotsAcross = 2

func dotAt(column, row int) pattern { return 1 << (dotsAcross*row + column) }

func (p pattern) count() int { return bits.OnesCount8(uint8(p)) }

// A dotSet has a character for every pattern of so many rows.
type dotSet struct {
	rows  int
	chars []rune // By pattern.
}

func (s *dotSet) full() pattern { return pattern(len(s.chars) - 1) }

// mostlyFull reports whether a character is one of the set's, with more than half of its dots set.
func (s *dotSet) mostlyFull(char rune) bool {
	i := slices.Index(s.chars, char)
	return i >= 0 && pattern(i).count() > s.rows
}

var (
	quadrants = &dotSet{2, []rune(" ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█")}
	sextants  = newBlockSet(3, 0x1fb00, map[pattern]rune{0: ' ', 0b01_01_01: '▌', 0b10_10_10: '▐', 0b11_11_11: '█'})
	octants   = newBlockSet(4, 0x1cd00, olderOctants())
	braille   = newBrailleSet()
)

// newBlockSet returns a set that Unicode encodes in the order of its patterns, from a first
// character on. It leaves out the patterns that already had a character elsewhere.
func newBlockSet(rows int, first rune, elsewhere map[pattern]rune) *dotSet {
	set := &dotSet{rows, make([]rune, 1<<(dotsAcross*rows))}
	next := first
	for i := range set.chars {
		char, found := elsewhere[pattern(i)]
		if !found {
			char = next
			next++
		}
		set.chars[i] = char
	}
	return set
}

// olderOctants returns the 26 patterns of 2×4 dots that are not among Unicode's block octants.
func olderOctants() map[pattern]rune {
	older := map[pattern]rune{
		0b00_00_00_01: 0x1cea8, // The left half of the top quarter.
		0b00_00_00_10: 0x1ceab, // Its right half.
		0b01_00_00_00: 0x1cea3, // The left half of the bottom quarter.
		0b10_00_00_00: 0x1cea0, // Its right half.
		0b00_01_01_00: 0x1fbe6, // The middle of the left half.
		0b00_10_10_00: 0x1fbe7, // The middle of the right half.
		0b00_00_00_11: 0x1fb82, // The top quarter.
		0b00_11_11_11: 0x1fb85, // The top three quarters.
		0b11_00_00_00: '▂',
		0b11_11_11_00: '▆',
	}
	for i, char := range quadrants.chars {
		top := pattern(i) & 0b11
		bottom := pattern(i) >> 2
		older[top|top<<2|bottom<<4|bottom<<6] = char
	}
	return older
}

func newBrailleSet() *dotSet {
	set := &dotSet{4, make([]rune, 256)}
	for i := range set.chars {
		cell := runes.NewPatternDotsGrid(dotsAcross, set.rows)
		for dot := range dotsAcross * set.rows {
			if i&(1<<dot) != 0 {
				cell.Set(dot%dotsAcross, dot/dotsAcross)
			}
		}
		set.chars[i] = cell.BraillePatterns()[0][0]
	}
	return set
}

// blocks returns the finest block characters of a terminal, for areas.
func (a Abilities) blocks() *dotSet {
	switch a.Characters {
	case display.Octants:
		return octants
	case display.Sextants:
		return sextants
	default:
		return quadrants
	}
}
