package table

import (
	"math"

	"github.com/antscope/antscope/instances/internal/text"
)

// dropRepeats leaves out rows that list a city again: by its id, or as the way home at the end of a tour.
// Other rows at the same place are cities of their own.
func (s *sheet) dropRepeats(t *Table, rows []row) error {
	keep := make([]bool, t.Size)
	first := make(map[int]int, len(t.IDs))
	var repeats text.Tally
	for i := range keep {
		if keep[i] = true; t.IDs == nil {
			continue
		}
		earlier, seen := first[t.IDs[i]]
		switch {
		case !seen:
			first[t.IDs[i]] = i
		case t.Points[earlier] != t.Points[i] || cell(t.Names, earlier) != cell(t.Names, i):
			return rows[i].Errorf("city %d is already on line %d; give each city its own id, or do without ids by --columns id=-",
				t.IDs[i], rows[earlier].Number)
		case cell(t.Clusters, earlier) != cell(t.Clusters, i):
			return rows[i].Errorf("city %d is already in cluster %s, on line %d; clusters must not overlap, so keep it in one",
				t.IDs[i], cell(t.Clusters, earlier), rows[earlier].Number)
		default:
			keep[i] = false
			repeats.Add(rows[i].Line)
		}
	}
	s.note(repeats, "dropped, as the same city is repeated from an earlier line")
	if t.IDs == nil && t.endsAtHome() {
		keep[t.Size-1] = false
		s.notef("line %d: the first point is repeated at the end, so it is dropped: a tour returns there anyway", rows[t.Size-1].Number)
	}
	t.Points, t.IDs, t.Names, t.Clusters = kept(t.Points, keep), kept(t.IDs, keep), kept(t.Names, keep), kept(t.Clusters, keep)
	t.Size = len(t.Points)
	return nil
}

// endsAtHome reports whether the last row is the first again, but for the last digits that a program printed.
func (t *Table) endsAtHome() bool {
	last := t.Size - 1
	fromHome := func(i int) float64 {
		a, b := t.Points[0], t.Points[i]
		return max(math.Abs(a[0]-b[0]), math.Abs(a[1]-b[1]), math.Abs(a[2]-b[2]))
	}
	farthest := 0.0
	for i := range t.Points {
		farthest = max(farthest, fromHome(i))
	}
	return fromHome(last) < 1e-12*farthest && cell(t.Names, 0) == cell(t.Names, last) && cell(t.Clusters, 0) == cell(t.Clusters, last)
}

func kept[T any](values []T, keep []bool) []T {
	result := values[:0]
	for i, v := range values {
		if keep[i] {
			result = append(result, v)
		}
	}
	return result
}
