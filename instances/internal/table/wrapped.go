package table

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// A run is numbers whose lines do not end where the rows of their matrix do.
type run struct {
	*sheet
	above, lines []row
	total        int
	lineEnds     map[int]bool // How many numbers stand before each line break.
	first        []string     // The first numbers, which are enough to judge a layout.
}

// The fewest cities whose count of numbers is taken for more than chance: with a line that counts them, and without.
const (
	minWrapped   = 4
	minUncounted = 6
)

// detectWrapped is the reader of a square or a triangle that is known by its count of numbers.
func (s *sheet) detectWrapped(request columns.Request) detection {
	start := len(s.rows)
	for start > 0 && s.rows[start-1].numbers == s.rows[start-1].width {
		start--
	}
	if start == len(s.rows) || start > maxPreamble {
		return detection{}
	}
	if s.rows[start].width == 1 { // It is the number of cities, or else the first distance.
		if c := s.runFrom(start + 1).detection(request); c.confidence != absent {
			return c
		}
	}
	return s.runFrom(start).detection(request)
}

func (s *sheet) runFrom(start int) *run {
	r := &run{sheet: s, above: s.rows[:start], lines: s.rows[start:]}
	for _, line := range r.lines {
		r.total += line.width
	}
	return r
}

var wholeNumber = regexp.MustCompile(`\d+`)

// isCounted reports whether a line above the numbers has the number of cities.
func (r *run) isCounted(l layout) bool {
	return slices.ContainsFunc(r.above, func(title row) bool {
		return slices.Contains(wholeNumber.FindAllString(title.Text, 4), strconv.Itoa(l.size))
	})
}

// plausibleLayouts returns the layouts for the count of numbers, without those that it may have by chance.
func (r *run) plausibleLayouts(request columns.Request) (layouts []layout) {
	const widestPoint = 4
	usual := usualCells(r.lines)
	isUsual := func(line row) bool { return line.cells == usual }
	mayBePoints := usual > 1 && usual <= widestPoint && most(r.lines, isUsual) && request.Shape != columns.Matrix
	followsCount := len(r.above) > 0 && r.count(r.above[len(r.above)-1]) > 0
	followsData := slices.ContainsFunc(r.above, r.holdsData)
	for _, l := range layoutsOf(r.total) {
		hasLineForEachCity := len(r.lines) == l.size
		needsCount := followsCount || followsData || l.half != "" && l.size < minUncounted
		switch {
		case l.size < minWrapped || l.size > text.MaxMatrixCities:
		case request.Half != "" && l.half != request.Half:
		case l.half == "" && hasLineForEachCity: // That is for the reader of matrices.
		case mayBePoints && (!followsCount || hasLineForEachCity):
		case needsCount && !r.isCounted(l) && request.Half == "":
		default:
			layouts = append(layouts, l)
		}
	}
	return layouts
}

// detection chooses a layout by its diagonal, or else by the line breaks, or else by the triangle inequality.
func (r *run) detection(request columns.Request) detection {
	layouts := r.plausibleLayouts(request)
	if len(layouts) == 0 {
		return detection{}
	}
	r.readFirstNumbers()
	if i := slices.IndexFunc(layouts, r.hasMarkedDiagonal); i >= 0 {
		return r.detectAs(layouts[i], request, "the diagonal has no distances")
	}
	layouts = slices.DeleteFunc(layouts, func(l layout) bool { return l.diagonal })
	switch len(layouts) {
	case 0:
		return detection{}
	case 1:
		return r.detectAs(layouts[0], request, asked)
	}
	for _, pair := range [][2]layout{{layouts[0], layouts[1]}, {layouts[1], layouts[0]}} {
		if r.followsLines(pair[0]) && !r.followsLines(pair[1]) {
			return r.detectAs(pair[0], request, "its rows end where lines do")
		}
	}
	for _, pair := range [][2]layout{{layouts[0], layouts[1]}, {layouts[1], layouts[0]}} {
		if r.shortcuts(pair[0]) < 0.01 && r.shortcuts(pair[1]) > 0.08 && pair[0].size > 5 {
			r.doubts = append(r.doubts, fmt.Sprintf("the numbers are read as the %s triangle, whose distances fit a map; "+
				"--columns %s reads them as the other", pair[0].half, pair[1].half))
			return r.detectAs(pair[0], request, "only then is the direct road nearly always the shortest")
		}
	}
	if !r.isCounted(layouts[0]) && request.Shape != columns.Matrix {
		return detection{}
	}
	return detection{likely, fmt.Sprintf("%d numbers make a triangle", r.total), func() (*found.Cities, error) {
		err := r.lines[0].Errorf("the %d numbers from here on may be an upper or a lower triangle", r.total)
		return nil, found.Advise(err,
			found.Advice{Columns: string(columns.Upper), If: "if its longest row is the first"},
			found.Advice{Columns: string(columns.Lower), If: "if that is the last"})
	}}
}

// judged is how many cities are looked at to judge a layout.
const judged = 12

func (r *run) readFirstNumbers() {
	r.lineEnds = map[int]bool{}
	for _, line := range r.lines {
		r.first = append(r.first, r.cells(line)[:line.width]...)
		r.lineEnds[len(r.first)] = true
		if len(r.first) > judged*text.MaxMatrixCities {
			break
		}
	}
}

// hasMarkedDiagonal reports whether the diagonal has one number throughout, which is no distance.
func (r *run) hasMarkedDiagonal(l layout) bool {
	if !l.diagonal {
		return false
	}
	corner := make([][]string, min(l.size, judged))
	for i := range corner {
		for j := range corner {
			corner[i] = append(corner[i], r.first[l.index(min(i, j), max(i, j))])
		}
	}
	return hasUnusedDiagonal(corner) && !every(corner[0], isZero)
}

// followsLines reports whether the rows of a layout each start a line, or the lines each start a row.
func (r *run) followsLines(l layout) bool {
	rows := min(l.rows(), judged)
	shared := 0
	for row := 1; row < rows; row++ {
		if r.lineEnds[l.start(row)] {
			shared++
		}
	}
	breaks := 0
	for end := range r.lineEnds {
		if end < l.start(rows) {
			breaks++
		}
	}
	misfits := min(breaks, rows-1) - shared
	return shared == rows-1 || shared >= 3 && (misfits == 0 || misfits == 1 && r.isCounted(l))
}

// shortcuts returns the share of the triples of cities that break the triangle inequality by more than rounding does.
func (r *run) shortcuts(l layout) float64 {
	distance := func(first, second int) float64 { return text.Value(r.first[l.index(first, second)]) }
	var triples, broken float64
	for k := range min(l.size, judged) {
		for j := range k {
			for i := range j {
				a := distance(i, j)
				b := distance(i, k)
				c := distance(j, k)
				longest := max(a, b, c)
				triples++
				if longest > 1.02*(a+b+c-longest) {
					broken++
				}
			}
		}
	}
	return broken / triples
}

func (r *run) detectAs(l layout, request columns.Request, reason string) detection {
	shape := "a square"
	if l.half != "" {
		shape = fmt.Sprintf("the %s triangle", l.half)
	}
	w := likely
	if request.Half != "" {
		w = certain
	}
	evidence := fmt.Sprintf("the %d numbers make %s for %d cities, as %s", r.total, shape, l.size, reason)
	return detection{w, evidence, func() (*found.Cities, error) {
		g := grid{above: r.above, rows: r.unwrapped(l)}
		switch l.half {
		case columns.Lower:
			return r.readTriangle(triangle{g, lowerForm, l.diagonal})
		case columns.Upper:
			return r.readTriangle(triangle{g, flushUpperForm, l.diagonal})
		}
		return r.readMatrix(g)
	}}
}

// unwrapped cuts the numbers into the rows of a layout. Each has the number of the line where it starts.
func (r *run) unwrapped(l layout) (rows []row) {
	var cells []string
	var start text.Line
	for _, line := range r.lines {
		for _, c := range r.cells(line)[:line.width] {
			if len(cells) == 0 {
				start = line.Line
			}
			cells = append(cells, c)
			if len(cells) == l.start(len(rows)+1)-l.start(len(rows)) {
				start.Text = r.sep.join(cells)
				rows = append(rows, row{Line: start, cells: len(cells), width: len(cells), numbers: len(cells)})
				cells = cells[:0]
			}
		}
	}
	return rows
}

// join returns the line that is split into some numbers.
func (sep separator) join(numbers []string) string {
	for i, number := range numbers {
		if strings.ContainsRune(number, rune(sep)) {
			numbers[i] = `"` + number + `"`
		}
	}
	return strings.Join(numbers, string(sep))
}
