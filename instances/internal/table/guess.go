package table

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/text"
)

// A profile sums up the cells of a column.
type profile struct{ filled, numbers, wholes int }

func (p profile) numeric() bool { return 2*p.numbers >= p.filled && p.numbers > 0 }

func (s *sheet) profiles(b body, width int) []profile {
	profiles := make([]profile, width)
	for _, r := range b.rows {
		cells := s.pointCells(b, r)
		for i, c := range cells[:min(len(cells), width)] {
			if c == "" {
				continue
			}
			if profiles[i].filled++; text.IsNumber(c) {
				profiles[i].numbers++
				if _, ok := text.Whole(c); ok {
					profiles[i].wholes++
				}
			}
		}
	}
	return profiles
}

// numbering reports whether the cells of a column are distinct whole numbers, and whether those leave no gaps.
func (s *sheet) numbering(b body, column int) (distinct, gapless bool) {
	numbers := make([]int, len(b.rows))
	for i, r := range b.rows {
		var ok bool
		if numbers[i], ok = text.Whole(cell(s.pointCells(b, r), column)); !ok {
			return false, false
		}
	}
	if last := len(numbers) - 1; last > 2 && numbers[last] == numbers[0] {
		numbers = numbers[:last] // The way home, written out.
	}
	slices.Sort(numbers)
	distinct = len(slices.Compact(slices.Clone(numbers))) == len(numbers)
	return distinct, distinct && numbers[len(numbers)-1]-numbers[0] == len(numbers)-1
}

// complete gives roles to the columns that a request has left open: by their headings, or else by their content.
// It reports whether the coordinates had to be told by content.
func (s *sheet) complete(p plan, b body, width int) (guessed bool, err error) {
	named, profiles := candidates(b.header), s.profiles(b, width)
	if p.axes() == nil {
		if err := p.takeNamedAxes(named, b.header); err != nil {
			return false, err
		}
	}
	for _, r := range []role{cluster, id, name} {
		if named[r] != nil && profiles[named[r][0]].filled > 0 {
			p.offer(r, named[r][0])
		}
	}
	if _, decided := p[id]; !decided && p.has(name) && profiles[p[name]].wholes == len(b.rows) {
		if distinct, _ := s.numbering(b, p[name]); distinct {
			p[id] = p[name]
			delete(p, name)
		}
	}
	var numeric []int
	for i, column := range profiles {
		if p.roleAt(i) == ignored && column.numeric() {
			numeric = append(numeric, i)
		}
	}
	if guessed = p.axes() == nil; guessed {
		if err := s.guessAxes(p, b, numeric); err != nil {
			return false, err
		}
	} else if cell(b.header, 0) == "" && b.header != nil {
		if _, gapless := s.numbering(b, 0); gapless {
			p.offer(id, 0)
		}
	}
	if p.has(id) && !profiles[p[id]].numeric() {
		p.offer(name, p.release(id))
	}
	for i, column := range profiles {
		if column.filled > 0 && !column.numeric() {
			p.offer(name, i)
		}
	}
	return guessed, nil
}

// release turns a role off, and returns the column that it had.
func (p plan) release(r role) (column int) {
	column, p[r] = p[r], -1
	return column
}

func (p plan) takeNamedAxes(named map[role][]int, header []string) error {
	flat, round := named[x] != nil && named[y] != nil, named[latitude] != nil && named[longitude] != nil
	axes := []role{x, y, z}
	switch {
	case flat && round:
		return fmt.Errorf("there are columns both for x and y and for latitude and longitude; choose with --columns x=%d,y=%d or --columns lat=%d,lon=%d",
			named[x][0]+1, named[y][0]+1, named[latitude][0]+1, named[longitude][0]+1)
	case round:
		axes = []role{latitude, longitude}
	case !flat:
		for _, pair := range [][2]role{{latitude, longitude}, {longitude, latitude}, {x, y}, {y, x}} {
			if found := named[pair[0]]; found != nil {
				return fmt.Errorf("column %s is %s, but none is headed %s; add it, or name it as in --columns %s=%d,%s=N",
					text.Quote(header[found[0]]), pair[0], pair[1], pair[0], found[0]+1, pair[1])
			}
		}
		return nil
	}
	for _, r := range axes {
		if found := named[r]; len(found) > 1 {
			return fmt.Errorf("columns %s and %s could each be %s; choose as in --columns %s=%d,%s=%d", text.Quote(header[found[0]]),
				text.Quote(header[found[1]]), r, axes[0], named[axes[0]][0]+1, axes[1], named[axes[1]][0]+1)
		} else if found != nil {
			p.offer(r, found[0])
		}
	}
	return nil
}

// guessAxes takes two columns of numbers side by side for x and y, if there is no other but one that numbers the cities.
func (s *sheet) guessAxes(p plan, b body, numeric []int) error {
	if _, decided := p[id]; !decided && len(numeric) > 2 {
		distinct, gapless := s.numbering(b, numeric[0])
		if gapless || distinct && s.hasFractions(b, numeric[1]) && s.hasFractions(b, numeric[2]) {
			p[id], numeric = numeric[0], numeric[1:]
		}
	}
	switch {
	case isEdgeList(b.header):
		return errors.New("it is a list of roads, with one to a row; give a square matrix of their lengths, with an empty cell where there is no road")
	case len(numeric) < 2:
		return b.rows[0].Errorf("%s does not have two coordinates; give a row of x and y for each city, a distance matrix or a TSPLIB file",
			text.Quote(b.rows[0].Text))
	case len(numeric) == 2 && numeric[1] == numeric[0]+1:
		p[x], p[y] = numeric[0], numeric[1]
		return nil
	}
	columns, hint := make([]string, len(numeric)), ""
	for i, column := range numeric {
		columns[i] = fmt.Sprint(column + 1)
	}
	if len(columns) > 8 {
		columns = append(columns[:8], "…")
	}
	if len(numeric) == len(b.rows) {
		hint = ", or --columns matrix if these are distances"
	}
	return b.rows[0].Errorf("columns %s hold numbers, and it is not clear which are the coordinates; say so as in --columns x=%s,y=%s (or lat and lon)%s",
		strings.Join(columns, ", "), columns[0], columns[1], hint)
}

func (s *sheet) hasFractions(b body, column int) bool {
	return slices.ContainsFunc(b.rows, func(r row) bool {
		_, whole := text.Whole(strings.TrimPrefix(cell(s.pointCells(b, r), column), "-"))
		return !whole
	})
}

func isEdgeList(header []string) bool {
	return slices.ContainsFunc([][2]string{{"from", "to"}, {"source", "target"}, {"origin", "destination"}}, func(ends [2]string) bool {
		return headed(header, ends[0]) >= 0 && headed(header, ends[1]) >= 0
	})
}
