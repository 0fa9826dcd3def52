package table

import (
	"fmt"
	"slices"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// assignRoles gives roles to the columns that the request has left open: by their headings, or else by their content.
func (t points) assignRoles() error {
	p := t.plan
	headed := columns.Candidates(t.header)
	if p.Axes() == nil && !columns.NameCoordinates(t.header) {
		if err := t.takeMarkedAxes(); err != nil {
			return err
		}
	}
	if p.Axes() == nil {
		if err := t.takeNamedAxes(headed); err != nil {
			return err
		}
	}
	t.takeNamedLabels(headed)
	switch {
	case p.Axes() == nil:
		if err := t.guessAxes(); err != nil {
			return err
		}
	case p.Has(columns.Lat):
		t.takePartsOfAngles()
		t.takeRowNumbers()
	case p.Has(columns.X):
		t.cities.Axes = found.Plane
		t.takeRowNumbers()
	default:
		t.takeRowNumbers()
	}
	if id := p[columns.ID]; p.Has(columns.ID) && !t.profiles[id].numeric() {
		p[columns.ID] = -1
		p.Offer(columns.Name, id)
	}
	for i, column := range t.profiles {
		if column.filled > 0 && !column.numeric() {
			p.Offer(columns.Name, i)
		}
	}
	return nil
}

func (t points) takeNamedLabels(headed map[columns.Role][]int) {
	p := t.plan
	for _, r := range []columns.Role{columns.Cluster, columns.ID, columns.Name} {
		if headed[r] != nil && t.profiles[headed[r][0]].filled > 0 {
			p.Offer(r, headed[r][0])
		}
	}
	if name := p[columns.Name]; p.Open(columns.ID) && p.Has(columns.Name) && t.profiles[name].wholes == len(t.body.rows) {
		if distinct, _ := t.numbering(name); distinct {
			delete(p, columns.Name)
			p[columns.ID] = name
		}
	}
}

// takeRowNumbers takes a first column without a heading for the ids, if it numbers the rows.
func (t points) takeRowNumbers() {
	if t.header == nil || t.header[0] != "" {
		return
	}
	if _, gapless := t.numbering(0); gapless {
		t.plan.Offer(columns.ID, 0)
	}
}

func (t points) takeNamedAxes(headed map[columns.Role][]int) error {
	x := headed[columns.X]
	y := headed[columns.Y]
	lat := headed[columns.Lat]
	lon := headed[columns.Lon]
	flat := x != nil && y != nil
	round := lat != nil && lon != nil
	axes := []columns.Role{columns.X, columns.Y, columns.Z}
	switch {
	case flat && round:
		return fmt.Errorf("there are columns both for x and y and for latitude and longitude; choose with --columns lat=%d,lon=%d or --columns x=%d,y=%d",
			lat[0]+1, lon[0]+1, x[0]+1, y[0]+1)
	case round:
		axes = []columns.Role{columns.Lat, columns.Lon}
	case !flat:
		return t.refuseLoneAxis(headed)
	}
	for _, r := range axes {
		if at := headed[r]; len(at) > 1 {
			return fmt.Errorf("columns %s and %s could each be %s; choose as in --columns %s=%d,%s=%d", text.Quote(t.header[at[0]]),
				text.Quote(t.header[at[1]]), r, axes[0], headed[axes[0]][0]+1, axes[1], headed[axes[1]][0]+1)
		} else if at != nil {
			t.plan.Offer(r, at[0])
		}
	}
	return nil
}

func (t points) refuseLoneAxis(headed map[columns.Role][]int) error {
	for _, pair := range [][2]columns.Role{{columns.Lat, columns.Lon}, {columns.Lon, columns.Lat}, {columns.X, columns.Y}, {columns.Y, columns.X}} {
		if at := headed[pair[0]]; at != nil {
			return fmt.Errorf("column %s is %s, but none is headed %s; add it, or name it as in --columns %s=%d,%s=N",
				text.Quote(t.header[at[0]]), pair[0], pair[1], pair[0], at[0]+1, pair[1])
		}
	}
	return nil
}

// numbering reports whether the cells of a column are distinct whole numbers, and whether those leave no gaps.
func (t points) numbering(column int) (distinct, gapless bool) {
	numbers := t.wholesIn(column)
	if numbers == nil {
		return false, false
	}
	if last := len(numbers) - 1; last > 2 && numbers[last] == numbers[0] {
		numbers = numbers[:last] // The way home, written out.
	}
	slices.Sort(numbers)
	distinct = len(slices.Compact(slices.Clone(numbers))) == len(numbers)
	return distinct, distinct && numbers[len(numbers)-1]-numbers[0] == len(numbers)-1
}

// wholesIn returns the numbers of a column, or nil unless all are whole.
func (t points) wholesIn(column int) []int {
	numbers := make([]int, len(t.body.rows))
	for i, r := range t.body.rows {
		var ok bool
		numbers[i], ok = text.Whole(cell(t.cellsOf(r), column))
		if !ok {
			return nil
		}
	}
	return numbers
}

// free returns the columns that have no role yet and pass a test.
func (t points) free(test func(p profile) bool) (at []int) {
	for i, column := range t.profiles {
		if t.plan.RoleAt(i) == columns.Ignored && test(column) {
			at = append(at, i)
		}
	}
	return at
}
