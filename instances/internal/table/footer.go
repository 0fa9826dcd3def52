package table

import (
	"fmt"
	"regexp"
	"slices"

	"github.com/antscope/antscope/instances/internal/text"
)

var (
	summary = regexp.MustCompile(`^(?i:(grand )?totals?|sum|summe|gesamt|average|mean|totale|totaal|итого|合计|合計):?$`)
	endMark = regexp.MustCompile(`^\s*(?i:end of \w+)\s*$`)
)

// dropFooter passes over totals and remarks below the data.
func (s *sheet) dropFooter() {
	end := len(s.rows)
	for ; end > 2; end-- {
		r := s.rows[end-1]
		before := s.rows[end-2]
		first := slices.IndexFunc(s.cells(r), func(cell string) bool { return cell != "" })
		standsApart := r.cells == 1 || s.sep == spaces && (r.cells != before.cells || endMark.MatchString(r.Text))
		isRemark := r.numbers == 0 && standsApart && !isGap(s.buffer[first])
		if !isRemark && !summary.MatchString(s.buffer[first]) {
			break
		}
	}
	if slices.ContainsFunc(s.rows[:end], func(r row) bool { return r.numbers >= 2 || r.numbers == 1 && r.width > 2 }) {
		s.noteRows(s.rows[end:], "passed over as a total or a remark below the table")
		s.rows = s.rows[:end]
	}
}

// dropStrays passes over a few rows of another kind after a list that is as long as a count above it says.
func (s *sheet) dropStrays() {
	at := slices.IndexFunc(s.rows, func(r row) bool { return s.count(r) > 0 || r.numbers >= 2 })
	if at < 0 || s.count(s.rows[at]) == 0 || s.rows[at].width > 4 {
		return
	}
	counter := s.rows[at]
	below := s.rows[at+1:]
	if len(below) > 0 && below[0].numbers == 0 {
		below = below[1:] // A header.
	}
	for _, written := range s.labels(counter)[:min(2, counter.width)] { // The cities, and perhaps the roads.
		n, _ := text.Whole(written)
		if n < 3 || n >= len(below) || counter.width >= below[0].width && n < minCounted {
			continue
		}
		strays := below[n:]
		if s.areStrays(strays, below[:n]) {
			s.noteRows(strays, fmt.Sprintf("passed over, as it comes after the %d rows that %s counts", n, counter.Where()))
			s.rows = s.rows[:len(s.rows)-len(strays)]
			return
		}
	}
}

// areStrays reports whether the rows after a list are neither more of it nor a second table.
func (s *sheet) areStrays(strays, list []row) bool {
	model := list[0]
	isListed := func(r row) bool { return r.numbers == model.numbers }
	if model.width < 2 || model.numbers == 0 || !every(list, isListed) {
		return false
	}
	if len(strays) == 1 && every(s.cells(strays[0]), func(c string) bool { return c == "-1" }) {
		return true // An end mark.
	}
	isAlike := func(r row) bool { return r.numbers > 0 && r.cells == model.cells || r.numbers > 1 && isListed(r) }
	isSecondTable := len(strays) >= len(list)-1 && slices.ContainsFunc(strays, func(r row) bool { return r.numbers >= 2 })
	return !slices.ContainsFunc(strays, isAlike) && !isSecondTable
}
