package columns

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/text"
)

// constraints are what makes a routing problem more than a travelling salesman problem.
var constraints = []struct {
	what  string
	words vocabulary
}{
	{"time windows", vocabularies["window"]},
	{"demands and capacities", vocabularies["demand"]},
	{"service times", vocabularies["service"]},
	{"prizes and priorities", vocabularies["prize"]},
	{"limits on who goes where", vocabularies["limit"]},
}

// ConstraintOf returns what kind of constraint a heading names, or "".
func ConstraintOf(heading string) string {
	if IsAddress(heading) { // As in "delivery address".
		return ""
	}
	parts := words(heading)
	for _, c := range constraints {
		if c.words.names(parts) {
			return c.what
		}
	}
	return ""
}

// ConstraintNotes names the constraints among some headings that have no part in the reading.
func ConstraintNotes(unused []string) (notes []string) {
	named := map[string][]string{}
	for _, heading := range unused {
		what := ConstraintOf(heading)
		named[what] = append(named[what], heading)
	}
	for _, c := range constraints {
		if named[c.what] != nil {
			notes = append(notes, fmt.Sprintf("%s (%s) are ignored: only the length of the tour counts",
				c.what, text.QuoteAll(named[c.what])))
		}
	}
	return notes
}

// IsAddress reports whether a heading names an address, or a part of one.
func IsAddress(heading string) bool { return vocabularies["address"].names(words(heading)) }

// IsNoCoordinate reports whether a heading says that its numbers are something else.
func IsNoCoordinate(heading string) bool {
	parts := words(heading)
	isOther := func(word string) bool {
		return vocabularies["quantity"].has(word) || costs.has(word) || times.has(word)
	}
	isLength := lengths.has(strings.Join(parts, ""))
	return isLength || IsAddress(heading) || ConstraintOf(heading) != "" || slices.ContainsFunc(parts, isOther)
}
