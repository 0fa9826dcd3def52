package roads

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// read takes roads such as "AB1": two places and a length, each of one character.
func read(list string, request columns.Request) (*found.Cities, error) {
	var places Places
	var all []Road
	for road := range strings.FieldsSeq(list) {
		from := places.Number(text.Line{}, road[:1])
		to := places.Number(text.Line{}, road[1:2])
		all = append(all, Road{From: from, To: to, Length: text.Value(road[2:])})
	}
	c := &found.Cities{}
	matrix := NewMatrix(c, places)
	for _, road := range all {
		matrix.Add(road)
	}
	return c, matrix.Finish(request)
}

func TestWhichRoadsLeadBack(t *testing.T) {
	no := math.Inf(1)
	for _, c := range []struct {
		list string
		ways columns.Ways
		want []float64
	}{
		{"AB1 BC2 CA3", "", []float64{no, 1, 3, 1, no, 2, 3, 2, no}},
		{"AB1 BC2 CA3", columns.OneWayRoads, []float64{no, 1, no, no, no, 2, 3, no, no}},
		{"AB1 BA5 BC2 CA3", "", []float64{no, 1, no, 5, no, 2, 3, no, no}},
		{"AB1 BA5 BC2 CA3", columns.TwoWayRoads, []float64{no, 1, 3, 5, no, 2, 3, 2, no}},
		{"AB7 aB1 BC2", "", []float64{no, 1, no, 1, no, 2, no, 2, no}},
		{"951 572", "", []float64{no, 2, 1, 2, no, no, 1, no, no}}, // In the order 5, 7, 9.
	} {
		if got, err := read(c.list, columns.Request{Ways: c.ways}); err != nil || !slices.Equal(got.Matrix, c.want) {
			t.Errorf("%+v: %v, %v", c, got.Matrix, err)
		}
	}
}

func TestRoadsBetweenTwoSetsOfPlacesAreRefused(t *testing.T) {
	const others = " AB2 BA3 AC4 CA2 BC5 CB6"
	for diagonal, refused := range map[string]bool{
		"AA9 BB8 CC7": true, "AA0 BB0 CC0": false, "AA9 BB9 CC9": false, "AA1 BB2 CC1": false,
	} {
		if _, err := read(diagonal+others, columns.Request{}); (err != nil) != refused {
			t.Errorf("%s: %v", diagonal, err)
		}
	}
	if c, err := read("AA9 BB8 CC7"+others, columns.Request{Shape: columns.Roads}); err != nil || c.Notes == nil {
		t.Errorf("when asked for: %v, %q", err, c.Notes)
	}
}
