package instances

import (
	"slices"
	"strings"
	"unicode"

	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/format"
)

// nodes is what a section of coordinates holds.
type nodes struct {
	ids    []int
	points []point
	names  []string // Nil unless words follow some city's coordinates.
}

// readNodes reads lines of an id and coordinates. A size of 0 accepts any number of them.
func (d *document) readNodes(heading string, axes, size int) (n nodes, err error) {
	var style text.Style
	count := 0
	numbered := axes > 2
	for l := range d.sections[heading].lines() {
		count++
		if count > maxCities {
			return n, l.Errorf("there are over %d cities, which is the limit; give fewer", maxCities)
		}
		fields := nodeFields(l.Text)
		numbered = numbered || len(fields) > axes
		for _, field := range fields[:min(len(fields), axes+1)] {
			style.Learn(field)
		}
	}
	n.ids = make([]int, count)
	n.points = make([]point, count)
	lineOf := make(map[int]int, count)
	for l := range d.sections[heading].lines() {
		city := len(lineOf)
		if err := n.read(city, l, &style, axes, numbered); err != nil {
			return n, err
		}
		if earlier, ok := lineOf[n.ids[city]]; ok {
			return n, l.Errorf("city %d is already on line %d; give each city its own number", n.ids[city], earlier)
		}
		lineOf[n.ids[city]] = l.Number
	}
	if size != 0 && count != 0 && size != count {
		return n, d.keywords["DIMENSION"].Errorf("DIMENSION is %d but there are %s; "+
			"correct it, or check that the file is whole",
			size, format.Count(count, "city", "cities"))
	}
	if !numbered && count > 0 {
		d.notes = append(d.notes, "the lines of "+heading+" have two numbers, which are read as coordinates; "+
			"the cities are numbered in order")
	}
	d.notes = append(d.notes, style.Notes()...)
	return n, nil
}

func (n *nodes) read(city int, l text.Line, style *text.Style, axes int, numbered bool) (err error) {
	fields := nodeFields(l.Text)
	first := 0
	if numbered {
		first = 1
	}
	end := first + axes
	isName := func(field string) bool { return strings.ContainsFunc(field, unicode.IsLetter) && !text.IsNumber(field) }
	if len(fields) < end || len(fields) > end && !isName(fields[end]) {
		if strings.HasPrefix(l.Text, "<<<<<<<") {
			return l.Errorf("%s marks a merge conflict; resolve it, or get the file again", text.Quote(l.Text))
		}
		return l.Errorf("expected a city's number and %d coordinates, but found %s; correct or remove the line",
			axes, text.Quote(l.Text))
	}
	n.ids[city] = city + 1
	if numbered {
		if n.ids[city], err = cityNumber(l, fields[0]); err != nil {
			return err
		}
	}
	for axis, field := range fields[first:end] {
		if n.points[city][axis], err = style.Float(l, field); err != nil {
			return err
		}
	}
	if len(fields) > end {
		if n.names == nil {
			n.names = make([]string, len(n.points))
		}
		n.names[city] = text.Name(strings.Trim(strings.Join(fields[end:], " "), `"`))
	}
	return nil
}

// nodeFields splits a city's line at spaces, or at the semicolons or commas that a spreadsheet put there.
func nodeFields(line string) []string {
	line = strings.ReplaceAll(line[:min(len(line), 4096)], ";", " ")
	fields := strings.Fields(line)
	if len(fields) == 1 || slices.ContainsFunc(fields[:min(len(fields), 2)], func(field string) bool {
		return strings.Contains(field, ",") && !text.IsNumber(field)
	}) {
		return strings.Fields(strings.ReplaceAll(line, ",", " "))
	}
	return fields
}
