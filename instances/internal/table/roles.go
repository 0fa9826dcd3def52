package table

import (
	"errors"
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
	t.takeName(t.free(func(column profile) bool { return column.filled > 0 && !column.numeric() }))
	return nil
}

// takeName takes the first of some columns for the names. One that repeats a few words, as a type does, comes last.
func (t points) takeName(candidates []int) {
	rows := t.body.rows[:min(len(t.body.rows), 200)]
	for _, column := range candidates {
		distinct := map[string]bool{}
		for _, r := range rows {
			distinct[cell(t.cellsOf(r), column)] = true
		}
		if 2*len(distinct) > len(rows) {
			t.plan.Offer(columns.Name, column)
		}
	}
	for _, column := range candidates {
		t.plan.Offer(columns.Name, column)
	}
}

func (t points) takeNamedLabels(headed map[columns.Role][]int) {
	p := t.plan
	for _, r := range []columns.Role{columns.Cluster, columns.ID} {
		if headed[r] != nil && t.profiles[headed[r][0]].filled > 0 {
			p.Offer(r, headed[r][0])
		}
	}
	t.takeName(slices.DeleteFunc(columns.NameColumns(t.header), func(column int) bool {
		role, _ := columns.RoleOf(t.header[column])
		return t.profiles[column].filled == 0 || role != columns.Name && t.profiles[column].numeric()
	}))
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
		return found.Advise(errors.New("there are columns both for x and y and for latitude and longitude"),
			advice("", "lat=%d,lon=%d", lat[0]+1, lon[0]+1), advice("", "x=%d,y=%d", x[0]+1, y[0]+1))
	case round:
		axes = []columns.Role{columns.Lat, columns.Lon}
	case !flat:
		return t.refuseLoneAxis(headed)
	}
	for _, r := range axes {
		at := headed[r]
		if len(at) > 1 {
			err := fmt.Errorf("columns %s and %s could each be %s", text.Quote(t.header[at[0]]), text.Quote(t.header[at[1]]), r)
			first := headed[axes[0]]
			second := headed[axes[1]]
			return found.Advise(err,
				advice("", "%s=%d,%s=%d", axes[0], first[0]+1, axes[1], second[0]+1),
				advice("", "%s=%d,%s=%d", axes[0], first[len(first)-1]+1, axes[1], second[len(second)-1]+1))
		}
		if at != nil {
			t.plan.Offer(r, at[0])
		}
	}
	return nil
}

// refuseLoneAxis refuses a header that names one coordinate and not the other.
func (t points) refuseLoneAxis(headed map[columns.Role][]int) error {
	for _, pair := range [][2]columns.Role{
		{columns.Lat, columns.Lon}, {columns.Lon, columns.Lat}, {columns.X, columns.Y}, {columns.Y, columns.X},
	} {
		if headed[pair[0]] == nil {
			continue
		}
		at := headed[pair[0]][0]
		var neighbours []found.Advice
		for _, other := range []int{at + 1, at - 1} {
			when := fmt.Sprintf("if %s is %s", columnName(t.header, other), pair[1])
			neighbours = append(neighbours, advice(when, "%s=%d,%s=%d", pair[0], at+1, pair[1], other+1))
		}
		err := fmt.Errorf("column %s is %s, but none is headed %s; add it", text.Quote(t.header[at]), pair[0], pair[1])
		return found.Advise(err, neighbours...)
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
