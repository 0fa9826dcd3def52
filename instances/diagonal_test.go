package instances

import (
	"strconv"
	"strings"
	"testing"
)

// matrixInJSON writes a matrix with one of two marks on each row's diagonal, as the bits of a pattern choose.
func matrixInJSON(size, pattern int, marks [2]string, distance func(i, j int) int) string {
	var rows []string
	for i := range size {
		row := make([]string, size)
		for j := range row {
			row[j] = strconv.Itoa(distance(i, j))
		}
		row[i] = marks[pattern>>i&1]
		rows = append(rows, "["+strings.Join(row, ",")+"]")
	}
	return "[" + strings.Join(rows, ",") + "]"
}

func TestADiagonalMayMixItsMarks(t *testing.T) {
	symmetric := func(i, j int) int { return 11 + 3*(i+j) + i*j }
	oneWay := func(i, j int) int { return 11 + 7*i + 3*j + i*j }
	for _, marks := range [][2]string{{"null", `"inf"`}, {"null", "Infinity"}, {"0", `"inf"`}} {
		for _, distance := range []func(i, j int) int{symmetric, oneWay} {
			for size := 3; size <= 5; size++ {
				for pattern := range 1 << size {
					data := matrixInJSON(size, pattern, marks, distance)
					in, err := fromText(data, Options{})
					if err != nil {
						t.Errorf("%s: %v", data, err)
					} else if in.Len() != size || in.Distance(0, 1) != float64(distance(0, 1)) {
						t.Errorf("%s is read as %d cities: %q", data, in.Len(), in.notes)
					}
				}
			}
		}
	}
}
