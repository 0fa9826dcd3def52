// Package suggest finds what a mistyped name was meant to be.
package suggest

import (
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Nearest returns the name most like typed, or false if none is close.
func Nearest(typed string, names []string) (string, bool) {
	typed = strings.ToLower(typed)
	best := ""
	fewest := min(max(len(typed)/3, 2), len(typed)/2+1) + 1
	for _, name := range names {
		lower := strings.ToLower(name)
		edits := levenshtein.ComputeDistance(typed, lower)
		if len(typed) >= 3 && strings.HasPrefix(lower, typed) || edits == 2 && sameLetters(typed, lower) {
			edits = min(edits, 1)
		}
		if edits < fewest {
			best = name
			fewest = edits
		}
	}
	return best, best != ""
}

// sameLetters tells two swapped letters, a likely slip, from two wrong ones.
func sameLetters(a, b string) bool {
	return slices.Equal(slices.Sorted(slices.Values([]rune(a))), slices.Sorted(slices.Values([]rune(b))))
}

// Hint returns "did you mean NAME?" if a name is close to typed, and otherwise lists the names.
func Hint(typed string, names []string) string {
	if name, ok := Nearest(typed, names); ok {
		return "did you mean " + name + "?"
	}
	return "choose from " + strings.Join(names, ", ")
}
