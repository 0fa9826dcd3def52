package table

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// maxRoadColumns is the most columns that a list of roads is believed to have when no heading names its ends.
const maxRoadColumns = 8

// detectRoads is the reader of a road to a row: its two ends, and one or more measures.
func (s *sheet) detectRoads(request columns.Request) detection {
	s.splitAtWideGaps()
	b, _ := s.namedHeader(request, func(header []string) bool { _, _, ok := columns.Ends(header); return ok })
	if len(b.rows) == 0 {
		return detection{possible, asked, func() (*found.Cities, error) { return nil, found.ErrEmpty }}
	}
	b = s.withoutCounts(b)
	l := roadList{sheet: s, body: b, request: request, plan: columns.Plan{}, width: max(len(b.header), usualCells(b.rows))}
	if request.Shape == columns.Roads {
		var err error
		if l.plan, err = request.Plan(b.header, l.width); err != nil {
			return detection{possible, asked, func() (*found.Cities, error) { return nil, err }}
		}
	}
	w, evidence := l.findEnds()
	return detection{w, evidence, l.read}
}

// roadList is a list of roads that is being read.
type roadList struct {
	*sheet
	body
	request columns.Request
	width   int
	plan    columns.Plan
}

// withoutCounts moves above the table the first rows that count the places and the roads,
// as "6 15" and DIMACS's "p sp 6 15" do.
func (s *sheet) withoutCounts(b body) body {
	if b.header != nil && len(b.header) < min(3, usualCells(b.rows)) { // Too short for a header, so it is a title.
		b.above = s.rows[:len(b.above)+1]
		b.header = nil
	}
	for b.header == nil && len(b.rows) > 2 && len(b.above) < maxPreamble && s.isNoRoad(b.rows[0], b.rows[1:]) {
		b.above = append(slices.Clone(b.above), b.rows[0])
		b.rows = b.rows[1:]
	}
	return b
}

func (s *sheet) isNoRoad(first row, rest []row) bool {
	model := rest[len(rest)/2]
	switch cells := s.labels(first); {
	case first.numbers < first.width:
		isDIMACS := slices.Contains([]string{"a", "e"}, s.cells(model)[0]) && s.isConstant(rest[len(rest)/2:], 0)
		return isDIMACS && (cells[0] == "p" || cells[0] == "c")
	case first.width < model.width, first.numbers > model.numbers:
		return true
	default:
		return cell(cells, 1) == strconv.Itoa(len(rest)) && len(s.networkOf(rest, 0, 1).Labels) == s.count(first)
	}
}

func (s *sheet) isConstant(rows []row, column int) bool {
	first := cell(s.cells(rows[0]), column)
	return every(rows, func(r row) bool { return cell(s.cells(r), column) == first })
}

// findEnds gives two columns the roles from and to, and judges the evidence for that.
func (l roadList) findEnds() (confidence, string) {
	p := l.plan
	rows := l.body.rows
	if p.Has(columns.From) {
		return named, "--columns names the ends of the roads"
	}
	wanted := l.request.Shape == columns.Roads
	located := columns.NameCoordinates(l.header)
	if from, to, ok := columns.Ends(l.header); ok {
		p[columns.From] = from
		p[columns.To] = to
		evidence := fmt.Sprintf("the header names the ends of roads, %s and %s",
			text.Quote(l.header[from]), text.Quote(l.header[to]))
		isLength := func(heading string) bool { return columns.MeasureOf(heading) == columns.Length }
		switch {
		case !located || wanted:
			return named, evidence
		case slices.ContainsFunc(l.header, isLength) && l.networkOf(rows, from, to).sharesEnds():
			return shaped, evidence
		}
		return absent, ""
	}
	if !wanted && (located || l.width > maxRoadColumns) {
		return absent, ""
	}
	var varied []int // Not a tag such as "a" or "->".
	for column := range min(l.width, maxRoadColumns) {
		if len(rows) < 3 || !l.isConstant(rows, column) || !l.isTag(column) {
			varied = append(varied, column)
		}
	}
	for i := 0; i < 2 && i+2 < len(varied); i++ {
		from := varied[i]
		to := varied[i+1]
		network := l.networkOf(rows, from, to)
		if w := l.judge(network, varied[i+2]); w != absent {
			p[columns.From] = from
			p[columns.To] = to
			return w, fmt.Sprintf("columns %d and %d pair off the same %d places", from+1, to+1, len(network.Labels))
		}
	}
	if !wanted {
		return absent, ""
	}
	p[columns.From] = 0
	p[columns.To] = 1
	return possible, asked
}

// isTag tells a constant column that only marks the rows from one that has the hub of a star.
func (l roadList) isTag(column int) bool {
	first := cell(l.cells(l.body.rows[0]), column)
	return !isValue(first) && (len(first) < 2 || !hasLetter(first))
}

// judge judges a network that no heading names.
// Small whole coordinates may look like one, so numbers need more evidence than names.
func (l roadList) judge(n network, measure int) confidence {
	rows := l.body.rows
	ids := found.IDs(n.Labels)
	isMeasured := func(r row) bool { return isValue(cell(l.cells(r), measure)) }
	isFree := func(loop road) bool { return text.Value(cell(l.cells(rows[loop.row]), measure)) == 0 }
	coversRows := n.cutShort || 2*len(n.roads) >= len(rows)-len(n.loops)
	switch {
	case len(n.Labels) < 3, !coversRows, !n.sharesEnds(), n.repeatsOften(), !slices.ContainsFunc(rows, isMeasured):
		return absent
	case ids == nil && !slices.ContainsFunc(n.Labels, isGap), l.isCounted(n):
		return likely
	case ids == nil, len(rows) < 3, !every(n.loops, isFree):
		return absent
	}
	mayBePoints := n.startsDiffer()
	mayBeMatrix := len(rows) > 3 && len(rows) <= l.width
	isGapless := slices.Max(ids)-slices.Min(ids) == len(ids)-1
	switch {
	case mayBePoints || mayBeMatrix:
		if n.fewestRoads() >= 2 || n.isChain() {
			return possible
		}
	case n.fewestRoads() >= 2, isGapless && len(n.roads) >= len(ids):
		return likely
	}
	return absent
}

// counts returns the whole numbers of a row above the list.
func (l roadList) counts(r row) (counts []int) {
	for _, c := range l.cells(r) {
		if n, ok := text.Whole(c); ok {
			counts = append(counts, n)
		}
	}
	return counts
}

// isCounted reports whether a row above the list has the number of its places, and then that of its rows.
func (l roadList) isCounted(n network) bool {
	return slices.ContainsFunc(l.above, func(r row) bool {
		counts := l.counts(r)
		return len(counts) >= 2 && counts[0] == len(n.Labels) && counts[1] == len(l.body.rows)
	})
}
