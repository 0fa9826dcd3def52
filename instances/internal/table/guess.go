package table

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/text"
)

// guessAxes takes two columns of numbers side by side for x and y, if there is no other but one that numbers the cities,
// and nothing says that they are something else.
func (t points) guessAxes() error {
	numeric := t.free(profile.numeric)
	if t.plan.Open(columns.ID) && len(numeric) > 2 {
		distinct, gapless := t.numbering(numeric[0])
		if gapless || distinct && t.haveFractions(numeric[1:3]) {
			t.plan[columns.ID], numeric = numeric[0], numeric[1:]
		}
	}
	possible := slices.DeleteFunc(slices.Clone(numeric), func(i int) bool { return columns.IsNoCoordinate(cell(t.header, i)) })
	switch first := t.body.rows[0]; {
	case t.holdsAddresses(possible):
		return errAddresses
	case len(possible) < 2 && len(numeric) >= 2:
		return fmt.Errorf("the headings %s name no coordinates; add columns x and y, or lat and lon", text.QuoteAll(t.header))
	case len(possible) < 2:
		return first.Errorf("%s does not have two coordinates; give a row of x and y for each city, a distance matrix, a list of roads or a TSPLIB file",
			text.Quote(first.Text))
	case len(possible) == 2 && possible[1] == possible[0]+1:
		t.plan[columns.X], t.plan[columns.Y] = possible[0], possible[1]
		return nil
	}
	return t.unclear(possible)
}

func (t points) haveFractions(at []int) bool {
	return every(at, func(i int) bool { return t.profiles[i].fractions > 0 })
}

var errAddresses = errors.New("it is a list of addresses, and house numbers and postcodes are not coordinates; " +
	"look up each address with a geocoder and add the columns lat and lon, or give a table of the distances between them")

var street = regexp.MustCompile(`(?i)\pL (street|st|road|rd|lane|ln|avenue|ave|way|drive|dr|close|court|boulevard|blvd|place|square)\b|` +
	`stra(ss|ß)e\b|\pLstr\.|\pL(weg|gasse|platz|straat|laan|gatan|veien)\b|\b(rue|via|calle|rua|avenida) \pL|[,;\t"] ?\d+\pL? \pL`)

// holdsAddresses reports whether the table speaks of addresses and has no two columns of fractions. Without
// a header it takes streets and a column like postcodes, since a place on a plane may be named after a street.
func (t points) holdsAddresses(numeric []int) bool {
	if len(slices.DeleteFunc(slices.Clone(numeric), func(i int) bool { return t.profiles[i].fractions == 0 })) >= 2 {
		return false
	}
	if slices.ContainsFunc(t.header, columns.IsAddress) {
		return true
	}
	sample, streets := t.body.rows[:min(len(t.body.rows), 50)], 0
	for _, r := range sample {
		if street.MatchString(r.Text) {
			streets++
		}
	}
	postcodes := 0
	for _, column := range numeric {
		digits := len(cell(t.cellsOf(sample[0]), column))
		if digits >= 4 && digits <= 6 && every(sample, func(r row) bool { return len(cell(t.cellsOf(r), column)) == digits }) {
			postcodes++
		}
	}
	return 2*streets > len(sample) && (postcodes == 1 || len(numeric) < 2)
}

// unclear is the error for too many columns of numbers. It names the likeliest reading first.
func (t points) unclear(numeric []int) error {
	first := t.body.rows[0]
	if len(t.body.rows) == 1 && len(numeric) > 5 {
		return first.Errorf("there is one row of %d numbers; put each city on a line of its own, or if it is x y x y …, end it with the word output", len(numeric))
	}
	var numbers []string
	for _, column := range numeric[:min(len(numeric), 8)] {
		numbers = append(numbers, strconv.Itoa(column+1))
	}
	if len(numbers) < len(numeric) {
		numbers = append(numbers, "…")
	}
	return first.Errorf("columns %s hold numbers, and it is not clear which are the coordinates; say %s",
		strings.Join(numbers, ", "), strings.Join(t.advice(numeric), ", or "))
}

// advice returns the requests that may settle a table with many columns of numbers, each with when it is right.
func (t points) advice(numeric []int) (advice []string) {
	addf := func(request string, args ...any) { advice = append(advice, "--columns "+fmt.Sprintf(request, args...)) }
	isSixtieths := func(i int) bool { return t.profiles[i].largest < 60 && t.profiles[i].negatives == 0 }
	at := func(i int) int { return numeric[i] + 1 }
	switch {
	case len(numeric) == len(t.body.rows) && len(numeric) > 2:
		addf("matrix if these are distances")
	case len(numeric) == 4 && t.profiles[numeric[0]].largest <= 90 && !t.haveFractions(numeric[:1]) && !t.haveFractions(numeric[2:3]) && isSixtieths(numeric[1]) && isSixtieths(numeric[3]):
		addf("lat=%d,latmin=%d,lon=%d,lonmin=%d if they are degrees and minutes", at(0), at(1), at(2), at(3))
	case len(numeric) == 6 && t.profiles[numeric[0]].largest <= 90 && every([]int{numeric[1], numeric[2], numeric[4], numeric[5]}, isSixtieths):
		addf("lat=%d,latmin=%d,latsec=%d,lon=%d,lonmin=%d,lonsec=%d if they are degrees, minutes and seconds", at(0), at(1), at(2), at(3), at(4), at(5))
	}
	id, x := "", 0
	if t.plan.Has(columns.ID) {
		id = fmt.Sprintf("id=%d,", t.plan[columns.ID]+1)
	} else if distinct, _ := t.numbering(numeric[0]); distinct && len(numeric) > 2 && slices.IsSorted(t.wholesIn(numeric[0])) {
		id, x = fmt.Sprintf("id=%d,", at(0)), 1
	}
	for i := len(numeric) - 2; i >= 0; i-- {
		if t.haveFractions(numeric[i : i+2]) {
			x = i
		}
	}
	a, b := t.profiles[numeric[x]].largest, t.profiles[numeric[x+1]].largest
	if degrees := t.haveFractions(numeric[x:x+2]) && max(a, b) <= 180; degrees && a <= 90 {
		addf("%slat=%d,lon=%d if those are latitude and longitude", id, at(x), at(x+1))
	} else if degrees && b <= 90 {
		addf("%slon=%d,lat=%d if those are longitude and latitude", id, at(x), at(x+1))
	}
	addf("%sx=%d,y=%d if those are x and y", id, at(x), at(x+1))
	if len(numeric) == 3 && x == 0 {
		addf("%sx=%d,y=%d,z=%d for points in space", id, at(0), at(1), at(2))
	}
	if len(numeric) > 2 && t.wholesIn(numeric[0]) != nil && t.wholesIn(numeric[1]) != nil && id == "" {
		addf("from=%d,to=%d if each row is a road", at(0), at(1))
	}
	return advice
}
