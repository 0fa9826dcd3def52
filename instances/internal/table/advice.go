package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
)

// advice returns a value for --columns, and when it is right.
func advice(when, request string, args ...any) found.Advice {
	return found.Advice{Columns: fmt.Sprintf(request, args...), If: when}
}

// unclear is the error for too many columns of numbers. It advises the likeliest reading first.
func (t points) unclear(numeric []int) error {
	first := t.body.rows[0]
	n := len(numeric)
	rows := len(t.body.rows)
	isLongRow := t.header == nil && n == len(t.profiles) && n > 5 && n%2 == 0
	if isLongRow && (rows == 1 || rows != n && t.haveFractions(numeric)) {
		return first.Errorf("the row has %d numbers; if they are x y x y …, end it with the word output, "+
			"and if it is one city, name its columns with --columns", n)
	}
	var numbers []string
	for _, column := range numeric[:min(len(numeric), 8)] {
		numbers = append(numbers, strconv.Itoa(column+1))
	}
	if len(numbers) < len(numeric) {
		numbers = append(numbers, "…")
	}
	err := first.Errorf("columns %s hold numbers, and it is not clear which are the coordinates",
		strings.Join(numbers, ", "))
	return found.Advise(err, slices.Concat(t.wholeAdvice(numeric), t.pairAdvice(numeric))...)
}

// wholeAdvice returns the reading that uses every column of numbers, if there is one.
func (t points) wholeAdvice(numeric []int) []found.Advice {
	if len(numeric) == len(t.body.rows) && len(numeric) > 2 {
		return []found.Advice{advice("if these are distances", "matrix")}
	}
	roles := map[int][]string{
		4: {"lat", "latmin", "lon", "lonmin"},
		6: {"lat", "latmin", "latsec", "lon", "lonmin", "lonsec"},
	}[len(numeric)]
	var pairs []string
	for i, role := range roles {
		p := t.profiles[numeric[i]]
		isDegrees := p.fractions == 0 && (role == "lat" && p.largest <= 90 || role == "lon" && p.largest <= 180)
		isSixtieths := role != "lat" && role != "lon" && p.largest < 60 && p.negatives == 0
		if !isDegrees && !isSixtieths {
			return nil
		}
		pairs = append(pairs, fmt.Sprintf("%s=%d", role, numeric[i]+1))
	}
	if pairs == nil {
		return nil
	}
	return []found.Advice{advice("if they are degrees and minutes", "%s", strings.Join(pairs, ","))}
}

// pairAdvice returns the readings of the likeliest coordinates: the first pair with fractions,
// or else that after the ids.
func (t points) pairAdvice(numeric []int) (all []found.Advice) {
	id := ""
	if distinct, _ := t.numbering(numeric[0]); t.plan.Has(columns.ID) {
		id = fmt.Sprintf("id=%d,", t.plan[columns.ID]+1)
	} else if distinct && len(numeric) > 2 && slices.IsSorted(t.wholesIn(numeric[0])) {
		id = fmt.Sprintf("id=%d,", numeric[0]+1)
		numeric = numeric[1:]
	}
	pair := numeric[:2]
	for i := len(numeric) - 2; i >= 0; i-- {
		if t.haveFractions(numeric[i : i+2]) {
			pair = numeric[i : i+2]
		}
	}
	add := func(request, when string) { all = append(all, advice(when, id+request, pair[0]+1, pair[1]+1)) }
	first := t.profiles[pair[0]].largest
	second := t.profiles[pair[1]].largest
	switch {
	case !t.haveFractions(pair):
	case first <= 90 && second <= 180:
		add("lat=%d,lon=%d", "if those are latitude and longitude")
	case first <= 180 && second <= 90:
		add("lon=%d,lat=%d", "if those are longitude and latitude")
	}
	add("x=%d,y=%d", "if those are x and y")
	if len(numeric) == 3 && pair[0] == numeric[0] {
		add("x=%d,y=%d,z="+strconv.Itoa(numeric[2]+1), "for points in space")
	}
	if len(numeric) > 2 && id == "" && t.wholesIn(pair[0]) != nil && t.wholesIn(pair[1]) != nil {
		add("from=%d,to=%d", "if each row is a road")
	}
	return all
}
