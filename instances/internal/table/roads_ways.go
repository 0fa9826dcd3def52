package table

import (
	"math"
	"strings"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// areTwoWay decides whether each road also leads back. A list that gives the way back where there is one means one-way roads.
func (l roadList) areTwoWay(c *found.Cities, n network) bool {
	back := n.listedBack()
	all := len(n.roads)
	switch {
	case l.wish.Ways != "":
		return l.wish.Ways == columns.TwoWayRoads
	case l.plan.Has(columns.OneWay):
		c.Becausef("%s marks the one-way roads", columnName(l.header, l.plan[columns.OneWay]))
		return true
	case back == all:
		c.Becausef("each road is listed in both directions")
		return false
	case back == 0, 3*back < 2*all && n.strands():
		c.Notef("each road is taken to lead both ways, unless the way back has a row of its own; if they are one-way, add --columns one-way")
		return true
	}
	c.Notef("%d of the %d roads have no row for the way back, and are taken to be one-way; if all lead both ways, add --columns two-way", all-back, all)
	return false
}

func (l roadList) enterRoads(c *found.Cities, n network, cityOf []int) error {
	style := text.Style{LeanToComma: l.sep == ';'}
	for _, r := range l.body.rows {
		style.Learn(cell(l.cells(r), l.plan[columns.Distance]))
	}
	twoWay := l.areTwoWay(c, n)
	listed := n.pairs()
	c.Matrix = found.NoRoads(c.Size)
	var parallel text.Tally
	enter := func(r row, from, to int, length float64) {
		d := &c.Matrix[cityOf[from]*c.Size+cityOf[to]]
		if *d != length && !math.IsInf(*d, 1) && parallel.First != r.Line {
			parallel.Add(r.Line)
		}
		*d = min(*d, length)
	}
	for _, way := range n.roads {
		r := l.body.rows[way.row]
		cells := l.cells(r)
		if isGap(cell(cells, l.plan[columns.Distance])) {
			continue
		}
		length, err := style.Weight(r.Line, cells[l.plan[columns.Distance]])
		if err != nil {
			return err
		}
		forth := true
		back := twoWay
		if l.plan.Has(columns.OneWay) {
			if forth, back, err = directions(r, cell(cells, l.plan[columns.OneWay])); err != nil {
				return err
			}
		}
		if forth {
			enter(r, way.from, way.to, length)
		}
		if back && (!forth || !listed[[2]int{way.to, way.from}]) {
			enter(r, way.to, way.from, length)
		}
	}
	l.note(parallel, "a road is listed again with another length; the shortest is used")
	c.DecimalComma = style.DecimalComma()
	c.Notes = append(c.Notes, style.Notes()...)
	return nil
}

// directions reads a cell that says whether a road is one-way. As in OpenStreetMap, −1 means against the order of its ends.
func directions(r row, written string) (forth, back bool, err error) {
	switch strings.ToLower(written) {
	case "yes", "y", "true", "t", "1":
		return true, false, nil
	case "no", "n", "false", "f", "0", "":
		return true, true, nil
	case "-1":
		return false, true, nil
	}
	return false, false, r.Errorf("%s does not say whether the road is one-way; write yes or no", text.Quote(written))
}
