package table

import (
	"strings"
	"unicode"

	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// cutPairsInOneLine finds the form that papers on machine learning use, "x y x y … output tour", and returns the pairs.
func cutPairsInOneLine(content string) (pairs text.Line, ok bool) {
	for l := range (text.Line{Number: 1, Text: content}).Lines() {
		first := strings.FieldsFunc(l.Text[:min(len(l.Text), 200)], isBetweenPairs)
		if len(first) < 3 || !every(first[:2], text.IsNumber) {
			break
		}
		l.Text, _, ok = CutOutput(l.Text)
		return l, ok
	}
	return text.Line{}, false
}

// CutOutput splits a line at the word between an instance and its tour.
func CutOutput(line string) (before, after string, ok bool) {
	const word = "output"
	start := strings.IndexAny(line, "oO")
	end := min(len(line), start+len(word))
	if start < 1 || !isBetweenPairs(rune(line[start-1])) || !strings.EqualFold(line[start:end], word) {
		return line, "", false
	}
	return line[:start], line[end:], true
}

func isBetweenPairs(r rune) bool { return r == ',' || r == ';' || unicode.IsSpace(r) }

func readPairsInOneLine(pairs text.Line, content string) (*found.Cities, error) {
	between := isBetweenPairs
	hasOtherSeparator := strings.ContainsAny(strings.TrimSpace(pairs.Text), " \t;")
	if hasOtherSeparator && !strings.Contains(pairs.Text, ".") && !strings.Contains(pairs.Text, ", ") {
		between = func(r rune) bool { return r != ',' && isBetweenPairs(r) } // Commas are decimal marks.
	}
	style := text.Style{LeanToComma: true}
	count := 0
	for field := range strings.FieldsFuncSeq(pairs.Text, between) {
		count++
		if count > 2*text.MaxCities {
			return nil, found.ErrTooMany
		}
		style.Learn(field)
	}
	if count%2 != 0 {
		return nil, pairs.Errorf("%d numbers stand before the word output; give an x and a y for each city", count)
	}
	c := &found.Cities{Format: "points", Axes: found.Plane, Size: count / 2, Points: make([]found.Point, count/2)}
	i := 0
	for field := range strings.FieldsFuncSeq(pairs.Text, between) {
		v, err := style.Float(pairs, field)
		if err != nil {
			return nil, err
		}
		c.Points[i/2][i%2] = v
		i++
	}
	c.Becausef("%s has pairs of numbers, then the word output", pairs.Where())
	var others text.Tally
	for l := range (text.Line{Number: 1, Text: content}).Lines() {
		if l.Number > pairs.Number {
			others.Add(l)
		}
	}
	c.Notes = append(style.Notes(), others.Notes("passed over, as each line is an instance and the first is read; "+
		"to read another, give it alone")...)
	return c, nil
}
