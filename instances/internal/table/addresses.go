package table

import (
	"errors"
	"regexp"
	"slices"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
)

var errAddresses = errors.New("it is a list of addresses, and house numbers and postcodes are not coordinates; " +
	"look up each address with a geocoder and add the columns lat and lon, or give a table of the distances between them")

// street matches a word for a street, or a cell that starts with a house number.
var street = regexp.MustCompile(`(?i)\pL (street|st|road|rd|lane|ln|avenue|ave|way|drive|dr|close|court|` +
	`boulevard|blvd|place|square)\b|` +
	`stra(ss|ß)e\b|\pLstr\.|\pL(weg|gasse|platz|straat|laan|gatan|veien)\b|` +
	`\b(rue|via|calle|rua|avenida) \pL|[,;\t"] ?\d+\pL? \pL`)

// refuseAddresses looks at a table that names no coordinates,
// and has no two columns of fractions among those that could be them.
// Without a heading for addresses it takes a column like postcodes,
// since a place on a plane may be named after a street.
func (t points) refuseAddresses(numeric []int) error {
	wholes := slices.DeleteFunc(slices.Clone(numeric), func(i int) bool { return t.profiles[i].fractions > 0 })
	if len(numeric)-len(wholes) >= 2 {
		return nil
	}
	sample := t.body.rows[:min(len(t.body.rows), 50)]
	streets := 0
	for _, r := range sample {
		if street.MatchString(r.Text[:min(len(r.Text), 500)]) {
			streets++
		}
	}
	postcodes := slices.DeleteFunc(slices.Clone(wholes), func(column int) bool {
		return !t.canBePostcodes(sample, column)
	})
	switch hasStreets := 2*streets > len(sample); {
	case slices.ContainsFunc(t.header, columns.IsAddress), hasStreets && len(numeric) < 2:
		return errAddresses
	case len(postcodes) != 1:
		return nil
	case len(wholes) == 2 && (hasStreets || t.canBeHouses(wholes)):
		return found.Advise(errAddresses, advice("if those are x and y after all", "x=%d,y=%d", wholes[0]+1, wholes[1]+1))
	case hasStreets:
		return errAddresses
	}
	return nil
}

// canBePostcodes reports whether the cells of a column all have as many digits, from four to six.
func (t points) canBePostcodes(rows []row, column int) bool {
	digits := len(cell(t.cellsOf(rows[0]), column))
	return digits >= 4 && digits <= 6 && every(rows, func(r row) bool { return len(cell(t.cellsOf(r), column)) == digits })
}

// canBeHouses reports whether, beside names,
// one of two columns is as small as house numbers and the other as large as postcodes.
func (t points) canBeHouses(pair []int) bool {
	a := t.profiles[pair[0]].largest
	b := t.profiles[pair[1]].largest
	hasNames := slices.ContainsFunc(t.profiles, func(p profile) bool { return p.filled > 0 && !p.numeric() })
	return hasNames && len(t.body.rows) >= 3 && min(a, b) < 1000 && max(a, b) >= 10_000
}
