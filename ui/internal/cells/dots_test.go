package cells

import (
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
)

// unicodeNames returns the names that the Unicode Character Database gives to block characters.
func unicodeNames(t *testing.T) map[rune]string {
	t.Helper()
	data, err := os.ReadFile("testdata/blocks.txt")
	if err != nil {
		t.Fatal(err)
	}
	names := map[rune]string{}
	for line := range strings.Lines(string(data)) {
		code, name, _ := strings.Cut(strings.TrimSpace(line), ";")
		if char, err := strconv.ParseInt(code, 16, 32); err == nil {
			names[rune(char)] = name
		}
	}
	return names
}

// covers reports whether the character with a name has ink at a point. Its cell runs from 0 to 1, with y downwards.
func covers(name string, x, y float64) bool {
	numbered := func(prefix string, rows int) bool {
		number := 1 + 2*int(y*float64(rows)) + int(2*x)
		return strings.Contains(strings.TrimPrefix(name, prefix), strconv.Itoa(number))
	}
	half := map[bool]string{true: "UPPER", false: "LOWER"}[y < 0.5]
	side := map[bool]string{true: "LEFT", false: "RIGHT"}[x < 0.5]
	outer := y < 0.25 || y > 0.75
	switch {
	case strings.HasPrefix(name, "BLOCK OCTANT-"):
		return numbered("BLOCK OCTANT-", 4)
	case strings.HasPrefix(name, "BLOCK SEXTANT-"):
		return numbered("BLOCK SEXTANT-", 3)
	case strings.HasPrefix(name, "QUADRANT"):
		return strings.Contains(name, half+" "+side)
	case strings.HasSuffix(name, "THREE QUARTERS BLOCK"):
		return !outer || strings.HasPrefix(name, half)
	case outer && (name == half+" ONE QUARTER BLOCK" || name == side+" HALF "+half+" ONE QUARTER BLOCK"):
		return true
	case !outer && name == "MIDDLE "+side+" ONE QUARTER BLOCK":
		return true
	}
	return name == "FULL BLOCK" || name == half+" HALF BLOCK" || name == side+" HALF BLOCK"
}

func TestEveryBlockHasTheDotsThatItsUnicodeNameSays(t *testing.T) {
	names := unicodeNames(t)
	for _, set := range []*dotSet{quadrants, sextants, octants} {
		for i, char := range set.chars {
			var named pattern
			for row := range set.rows {
				for column := range dotsAcross {
					if covers(names[char], (float64(column)+0.5)/dotsAcross, (float64(row)+0.5)/float64(set.rows)) {
						named |= dotAt(column, row)
					}
				}
			}
			if named != pattern(i) || ansi.StringWidth(string(char)) != 1 {
				t.Errorf("pattern %08b of %d rows is %U, %q, which has %08b", i, set.rows, char, names[char], named)
			}
		}
	}
}

func TestBrailleIsNumberedDownEachColumn(t *testing.T) {
	for dots, want := range map[pattern]rune{dotAt(0, 0): '⠁', dotAt(0, 2): '⠄', dotAt(1, 0): '⠈', dotAt(0, 3): '⡀', 255: '⣿'} {
		if got := braille.chars[dots]; got != want {
			t.Errorf("%08b is %c, want %c", dots, got, want)
		}
	}
}
