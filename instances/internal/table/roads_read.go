package table

import (
	"errors"
	"math"
	"slices"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/roads"
	"github.com/antscope/antscope/instances/internal/text"
)

func (l roadList) read() (*found.Cities, error) {
	l.body.rows = l.withoutRepeatedHeaders(l.body)
	if len(l.body.rows) == 0 {
		return nil, found.ErrEmpty
	}
	if err := l.checkRows(); err != nil {
		return nil, err
	}
	c := &found.Cities{Read: extentOf(l.body.rows)}
	if err := l.chooseMeasure(c); err != nil {
		return nil, err
	}
	n := l.networkOf(l.body.rows, l.plan[columns.From], l.plan[columns.To])
	if n.cutShort {
		return nil, found.ErrTooWide
	}
	c.Columns = l.plan.List(l.width)
	matrix := roads.NewMatrix(c, n.Places)
	if err := l.checkCounts(c, n); err != nil {
		return nil, err
	}
	if err := l.enterRoads(c, matrix, n); err != nil {
		return nil, err
	}
	return c, matrix.Finish(l.request)
}

func (l roadList) enterRoads(c *found.Cities, matrix *roads.Matrix, n network) (err error) {
	measure := l.plan[columns.Distance]
	style := text.Style{LeanToComma: l.sep == ';'}
	for _, r := range l.body.rows {
		style.Learn(cell(l.cells(r), measure))
	}
	for _, loop := range n.loops {
		written := cell(l.cells(l.body.rows[loop.row]), measure)
		matrix.Add(roads.Road{From: loop.from, To: loop.to, Length: text.Value(written)})
	}
	for _, way := range n.roads {
		r := l.body.rows[way.row]
		cells := l.cells(r)
		road := roads.Road{Line: r.Line, From: way.from, To: way.to, Length: math.Inf(1)}
		if !isGap(cell(cells, measure)) {
			if road.Length, err = style.Weight(r.Line, cells[measure]); err != nil {
				return err
			}
		}
		if !l.plan.Has(columns.OneWay) {
			matrix.Add(road)
		} else if err := matrix.AddMarked(road, cell(cells, l.plan[columns.OneWay])); err != nil {
			return err
		}
	}
	if l.plan.Has(columns.OneWay) {
		c.Becausef("%s marks the one-way roads", columnName(l.header, l.plan[columns.OneWay]))
	}
	c.DecimalComma = style.DecimalComma()
	c.Notes = append(c.Notes, style.Notes()...)
	return nil
}

func (l roadList) checkRows() error {
	usual := usualCells(l.body.rows)
	for _, r := range l.body.rows {
		if r.width > l.width || l.sep == spaces && r.cells != usual {
			return r.Errorf("expected %d cells but found %d in %s; "+
				"give every row the same columns, and put a name in quotes if it holds the separator (%s)",
				min(usual, l.width), r.width, text.Quote(r.Text), separatorNames[l.sep])
		}
		for _, end := range []columns.Role{columns.From, columns.To} {
			if written := cell(l.cells(r), l.plan[end]); !isPlace(written) {
				return r.Errorf("%s is not the end of a road; give each place a name or a whole number", text.Quote(written))
			}
		}
	}
	return nil
}

// chooseMeasure takes a distance before a cost, that before an unnamed number, and that before a time.
func (l roadList) chooseMeasure(c *found.Cities) error {
	p := l.plan
	var measures []int
	for i, column := range profilesOf(l.body.rows, l.width, l.cells) {
		heading := cell(l.header, i)
		role, _ := columns.RoleOf(heading)
		hasNoRole := role == columns.Ignored && columns.EndOf(heading) == columns.Ignored
		switch {
		case columns.IsOneWay(heading):
			p.Offer(columns.OneWay, i)
		case p.RoleAt(i) != columns.Ignored, column.numbers == 0:
		case columns.IsMeasure(heading), hasNoRole && (i > p[columns.To] || heading != ""):
			measures = append(measures, i)
		}
	}
	rank := func(column int) int { return columns.MeasureRank(cell(l.header, column)) }
	slices.SortStableFunc(measures, func(a, b int) int { return rank(a) - rank(b) })
	chosen := p.Has(columns.Distance)
	if !chosen && len(measures) == 0 {
		return errors.New("it is a list of roads, but no column has their lengths; add one, headed distance")
	} else if !chosen {
		p[columns.Distance] = measures[0]
		measures = measures[1:]
	}
	used := columnName(l.header, p[columns.Distance])
	c.Becausef("%s has the lengths", used)
	switch {
	case chosen:
	case len(measures) > 0:
		c.Notef("the roads are measured by %s; to use %s, add --columns distance=%d",
			used, columnName(l.header, measures[0]), measures[0]+1)
	case columns.MeasureOf(cell(l.header, p[columns.Distance])) == columns.Time:
		c.Notef("the roads are measured by %s, so lengths are times", used)
	}
	c.Notes = append(c.Notes, columns.ConstraintNotes(p.Unused(l.header))...)
	return nil
}

// checkCounts holds the list to a line above it that counts its places and its roads.
func (l roadList) checkCounts(c *found.Cities, n network) error {
	rows := len(l.body.rows)
	for _, r := range l.above {
		counts := l.counts(r)
		if len(counts) < 2 || r.numbers != r.width && l.cells(r)[0] != "p" {
			continue
		}
		places := counts[0]
		roads := counts[1]
		switch {
		case places == rows && roads == rows && c.Size == rows && n.isChain() && l.request.Shape == "":
			return found.Advise(found.ErrTour, advice("if it is a ring of roads", "roads"))
		case places == c.Size && (roads == rows || 2*roads == rows), places == rows && roads == c.Size:
		default:
			return r.Errorf("this seems to count %d places and %d roads, but there are %d and %d; "+
				"correct or remove the line, or check that the file is whole",
				places, roads, c.Size, rows)
		}
	}
	return l.readPreamble(c, l.above, rows)
}
