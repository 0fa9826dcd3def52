package table

import (
	"math"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/text"
)

// withoutFirstLine looks at the first row of points that have no header. It may hold counts, the size of a canvas or
// a bounding box. Where the other rows show that, it is no city. Where they only allow it, it is one, with a note.
func (s *sheet) withoutFirstLine(b body) body {
	if b.header != nil || len(b.rows) < 4 {
		return b
	}
	first := b.rows[0]
	rest := b.rows[1:]
	withoutFirst := body{above: append(slices.Clone(b.above), first), rows: rest}
	if salesmenIn(first) > 0 {
		return withoutFirst
	}
	counted := slices.ContainsFunc(b.above, func(r row) bool { return s.count(r) == len(b.rows) })
	if first.numbers != first.width || counted {
		return b
	}
	cells := slices.Clone(s.cells(first)[:first.width])
	standsOut := first.width != rest[0].width || !slices.ContainsFunc(cells, hasDecimals) && s.haveDecimals(rest)
	switch counts := s.count(first) == len(rest); {
	case counts && standsOut:
		return withoutFirst
	case counts && s.areCounts(cells, rest):
		s.doubtRows(b.rows[:1], "taken for counts, as it starts with the number of rows below it; "+
			"if it is a city, put a header such as x y above it")
		return withoutFirst
	case counts && first.width == 2:
		s.doubtRows(b.rows[:1], "read as a city, though it starts with the number of rows below it; "+
			"if it holds counts, remove it")
	case !s.encloses(cells, rest, first.width == 4 && rest[0].width != 4):
		s.noteCorners(b.rows)
	case standsOut:
		s.noteRows(b.rows[:1], "passed over as the size of a canvas or a bounding box; "+
			"if it is a city, put a header such as x y above it")
		b.rows = rest
	case len(rest) >= minCounted && first.width == 2:
		s.noteRows(b.rows[:1], "read as a city, though no other lies beyond it; if it is the size of a canvas, remove it")
	}
	return b
}

// noteCorners notes two first rows that may be the corners of a bounding box.
func (s *sheet) noteCorners(rows []row) {
	if len(rows) < 2+minCounted || rows[0].width != 2 || rows[1].width != 2 {
		return
	}
	if s.encloses(append(s.labels(rows[0]), s.labels(rows[1])...), rows[2:], false) {
		s.noteRows(rows[:2], "read as cities, though they enclose all the others; if they are a bounding box, remove them")
	}
}

// areCounts judges a row that starts with the number of rows below it, and is written like them.
// Counts are followed by another small number, or break the numbering of the rows.
func (s *sheet) areCounts(cells []string, rest []row) bool {
	if len(cells) > 2 {
		return s.countsUp(rest)
	}
	second, whole := text.Whole(cell(cells, 1))
	return whole && second >= 1 && second <= len(rest)/2 && len(rest) >= minCounted
}

func hasDecimals(cell string) bool { return strings.ContainsAny(cell, ".,") }

// haveDecimals reports whether both coordinates have decimals in each of the first rows.
func (s *sheet) haveDecimals(rows []row) bool {
	return every(rows[:min(len(rows), 50)], func(r row) bool {
		x, y := s.lastTwo(r)
		return hasDecimals(x) && hasDecimals(y)
	})
}

// lastTwo returns the last two numbers of a row, which serve as its coordinates until the columns have their roles.
func (s *sheet) lastTwo(r row) (x, y string) {
	for _, c := range s.cells(r) {
		if text.IsNumber(c) {
			x = y
			y = c
		}
	}
	return x, y
}

// encloses reports whether the rows lie within a width and a height, or within four bounds in either usual order.
func (s *sheet) encloses(cells []string, rows []row, mayBeRounded bool) bool {
	between := func(low, written, high string) bool {
		slack := 0.0
		if mayBeRounded {
			slack = max(lastDigit(low), lastDigit(high), (text.Value(high)-text.Value(low))/50)
		}
		return text.Value(low)-slack <= text.Value(written) && text.Value(written) <= text.Value(high)+slack
	}
	within := func(left, bottom, right, top string) bool {
		return every(rows, func(r row) bool {
			x, y := s.lastTwo(r)
			return between(left, x, right) && between(bottom, y, top)
		})
	}
	switch len(cells) {
	case 2:
		return within("0", "0", cells[0], cells[1])
	case 4:
		return within(cells[0], cells[1], cells[2], cells[3]) || within(cells[0], cells[2], cells[1], cells[3])
	}
	return false
}

// lastDigit returns what the last digit of a number is worth.
func lastDigit(number string) float64 {
	mark := strings.LastIndexAny(number, ".,")
	if mark < 0 {
		return 1
	}
	return math.Pow10(mark + 1 - len(number))
}
