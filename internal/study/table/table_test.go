package table

import (
	"math"
	"strings"
	"testing"
)

func TestAColumnHasEvenDecimals(t *testing.T) {
	for want, values := range map[string][]float64{
		"5620 14422":        {5620, 14422},
		"38673.0 38679.8 ":  {38673, 38679.8, math.NaN()},
		"5.825282 0.500000": {5.825281696, 0.5},
		"0 0":               {0, 0},
	} {
		if got := strings.Join(Numbers(values, 7), " "); got != want {
			t.Errorf("%v is written as %q, want %q", values, got, want)
		}
	}
}

func TestAWideTableIsSplitWithItsFirstColumnInEachPart(t *testing.T) {
	columns := []Column{{Heading: "name"}, {Heading: "a"}, {Heading: "b"}, {Heading: "b's", Attached: true}, {Heading: "c"}}
	var got []string
	for _, part := range split(columns, func(Column) float64 { return 1 }, 3) {
		for _, c := range part {
			got = append(got, c.Heading)
		}
	}
	if want := "name a name b b's name c"; strings.Join(got, " ") != want {
		t.Errorf("got %v, want %s", got, want)
	}
}
