package found

import (
	"slices"
	"testing"
)

func TestTheWayHomeIsDroppedWithItsLine(t *testing.T) {
	c := Cities{Size: 3, Points: []Point{{1, 1}, {5, 5}, {1, 1 + 1e-15}}, Lines: []int{2, 3, 4}}
	c.DropWayHome()
	if c.Size != 2 || !slices.Equal(c.Lines, []int{2, 3}) || len(c.Notes) != 1 {
		t.Errorf("%+v", c)
	}
	c = Cities{Size: 3, Points: []Point{{1, 1}, {5, 5}, {1, 1}}, Names: []string{"A", "B", "C"}}
	c.DropWayHome()
	if c.Size != 3 {
		t.Error("another city at the same place is dropped")
	}
}

func TestLabelsAreIDsOnlyIfAllAreDistinctWholeNumbers(t *testing.T) {
	if got := IDs([]string{"7", "0", "3.0"}); !slices.Equal(got, []int{7, 0, 3}) {
		t.Error(got)
	}
	for _, labels := range [][]string{{"1", "01"}, {"1", "A"}, {"1", "-2"}, {"1", "2.5"}} {
		if got := IDs(labels); got != nil {
			t.Errorf("%q: %v", labels, got)
		}
	}
}

func TestWhichOrdersCanBeDegrees(t *testing.T) {
	for p, want := range map[Point][2]bool{
		{59.9, 10.7}: {true, true}, {39.9, 116.4, 44}: {true, false}, {116.4, 39.9}: {false, true},
		{59, 10}: {}, {200.5, 10}: {},
	} {
		if latitudeFirst, longitudeFirst := Orders([]Point{p}); [2]bool{latitudeFirst, longitudeFirst} != want {
			t.Errorf("%v: %v, %v", p, latitudeFirst, longitudeFirst)
		}
	}
}
