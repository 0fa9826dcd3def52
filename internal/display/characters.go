package display

import "slices"

// Characters is a set of characters that divide a cell into dots, for drawing without images.
type Characters uint8

// The sets. Every terminal has quadrants and braille, so the zero value is safe.
const (
	Quadrants Characters = iota // Blocks of 2×2 for the main lines of a map, and braille for the rest.
	Sextants                    // Blocks of 2×3.
	Octants                     // Blocks of 2×4.
	Braille                     // Separate dots, 2×4, for every line.
)

var characterNames = []string{Quadrants: "quadrants", Sextants: "sextants", Octants: "octants", Braille: "braille"}

// AllCharacters returns the sets in the order in which they are offered.
func AllCharacters() []Characters { return []Characters{Octants, Sextants, Quadrants, Braille} }

// String returns the name of the set, as --graphics takes it.
func (c Characters) String() string { return characterNames[c] }

// Characters returns the set that the user has named. If none is named, it returns the one that was detected.
func (g Graphics) Characters(detected Characters) Characters {
	if i := slices.Index(characterNames, string(g)); i >= 0 {
		return Characters(i)
	}
	return detected
}

// GraphicsNames returns every value that --graphics takes.
func GraphicsNames() []string {
	names := []string{string(AutoGraphics), string(Kitty), string(Sixel), string(Cells)}
	for _, set := range AllCharacters() {
		names = append(names, set.String())
	}
	return names
}
