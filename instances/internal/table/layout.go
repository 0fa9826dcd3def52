package table

import (
	"math"

	"github.com/antscope/antscope/instances/internal/columns"
)

// A layout is a way to cut a run of numbers into the rows of a square or a triangle.
type layout struct {
	size     int          // The number of cities.
	half     columns.Half // Empty for a square.
	diagonal bool
}

// layoutsOf returns the layouts that have so many numbers.
func layoutsOf(total int) (layouts []layout) {
	if side := int(math.Sqrt(float64(total))); side*side == total {
		layouts = append(layouts, layout{side, "", true})
	}
	if rows := int(math.Sqrt(float64(2 * total))); rows*(rows+1) == 2*total {
		for _, half := range []columns.Half{columns.Upper, columns.Lower} {
			layouts = append(layouts, layout{rows, half, true}, layout{rows + 1, half, false})
		}
	}
	return layouts
}

// start returns how many numbers stand before a row.
func (l layout) start(row int) int {
	switch l.half {
	case columns.Upper:
		return row*l.rows() - row*(row-1)/2
	case columns.Lower:
		return row * (row + 1) / 2
	}
	return row * l.size
}

func (l layout) rows() int {
	if l.diagonal {
		return l.size
	}
	return l.size - 1
}

// index returns where the distance between two cities stands among the numbers. The first city is not the later one.
func (l layout) index(first, second int) int {
	shift := l.size - l.rows()
	switch l.half {
	case columns.Lower:
		return l.start(second-shift) + first
	case columns.Upper:
		return l.start(first) + second - first - shift
	}
	return l.start(first) + second
}
