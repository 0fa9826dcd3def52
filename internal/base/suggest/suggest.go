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
	fewest := allowedEdits(len(typed)) + 1
	for _, name := range names {
		lower := strings.ToLower(name)
		edits := levenshtein.ComputeDistance(typed, lower)
		abbreviated := len(typed) >= 3 && strings.HasPrefix(lower, typed)
		swapped := edits == 2 && sameLetters(typed, lower)
		if abbreviated || swapped {
			edits = min(edits, 1)
		}
		if edits < fewest {
			best = name
			fewest = edits
		}
	}
	return best, best != ""
}

// allowedEdits returns the greatest edit distance at which a name is close to a word of some length.
func allowedEdits(length int) int {
	allowed := max(length/3, 2)
	return min(allowed, length/2+1)
}

// sameLetters reports whether two words differ only in the order of their letters.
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
