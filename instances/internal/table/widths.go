package table

import (
	"slices"

	"github.com/antscope/antscope/instances/internal/text"
)

// pointCells returns the cells of a city's row, in which a name of several words is one.
func (s *sheet) pointCells(b body, r row) []string {
	if s.sep == spaces && r.cells-r.numbers > 1 {
		return joinWords(s.cells(r), len(b.header))
	}
	return s.cells(r)
}

// withoutRepeatedHeaders passes over the headers of files that were joined end to end.
func (s *sheet) withoutRepeatedHeaders(b body) []row {
	var repeated text.Tally
	rows := slices.DeleteFunc(slices.Clone(b.rows), func(r row) bool {
		same := r.numbers == 0 && slices.Equal(s.labels(r), b.header)
		if same {
			repeated.Add(r.Line)
		}
		return same
	})
	s.note(repeated, "passed over as the header again")
	return rows
}

// checkWidths returns the number of columns. It finds rows whose cells may have slipped into the wrong ones.
func (s *sheet) checkWidths(b body) (width int, err error) {
	counts := map[int]int{}
	usual := 0
	for _, r := range b.rows {
		n := len(s.pointCells(b, r))
		counts[n]++
		if counts[n] > counts[usual] {
			usual = n
		}
	}
	most := usual
	if b.header != nil {
		usual = len(b.header)
		most = max(len(b.header), s.headerCells(b))
	}
	var short text.Tally
	for _, r := range b.rows {
		n := r.width
		if s.sep == spaces {
			n = len(s.pointCells(b, r))
		}
		switch {
		case n > most || s.sep == spaces && n < usual && (b.header != nil || n <= r.numbers):
			return 0, r.Errorf("expected %d cells but found %d in %s; "+
				"give every row the same columns, and put a cell in quotes if it holds the separator (%s)",
				usual, n, text.Quote(r.Text), separatorNames[s.sep])
		case r.cells < usual:
			short.Add(r.Line)
		}
		width = max(width, n, len(b.header))
	}
	s.note(short, "fewer cells than there are columns; the last ones are taken to be empty")
	return width, nil
}

// headerCells returns how many cells the header has, counting columns at its end that have no heading.
func (s *sheet) headerCells(b body) int {
	if i := len(b.above); i < len(s.rows) && s.rows[i].Number < b.rows[0].Number {
		return s.rows[i].cells
	}
	return 0
}
