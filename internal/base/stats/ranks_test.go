package stats

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat/combin"

	"github.com/antscope/antscope/internal/base/repro"
)

// imbalance is |U − nm/2|, from the definition of U: the pairs in which a is the greater, ties counting half.
func imbalance(a, b []float64) float64 {
	u := 0.0
	for _, x := range a {
		for _, y := range b {
			if x > y {
				u++
			} else if x == y {
				u += 0.5
			}
		}
	}
	return math.Abs(u - float64(len(a)*len(b))/2)
}

func TestRankTestAgreesWithTryingEverySplit(t *testing.T) {
	random := repro.NewStream(1)
	for range 40 {
		all := make([]float64, 11)
		size := 1 + random.Below(7)
		for i := range all {
			all[i] = float64(random.Below(5) + i/6)
		}
		splits := combin.Combinations(len(all), size)
		extreme := 0.0
		for _, picked := range splits {
			var a, b []float64
			for i, v := range all {
				if slices.Contains(picked, i) {
					a = append(a, v)
				} else {
					b = append(b, v)
				}
			}
			if imbalance(a, b) >= imbalance(all[:size], all[size:]) {
				extreme++
			}
		}
		if got, want := RankTest(all[:size], all[size:]), extreme/float64(len(splits)); math.Abs(got-want) > 1e-12 {
			t.Fatalf("%v against %v: p = %v, want %v", all[:size], all[size:], got, want)
		}
	}
}

func TestLargeSetsFollowTheNormalFormula(t *testing.T) {
	var a, b []float64
	for i := range 50 {
		a = append(a, float64(i))
		b = append(b, float64(i)+7.5)
	}
	z := (imbalance(a, b) - 0.5) / math.Sqrt(50*50*101/12.0)
	if got, want := RankTest(a, b), math.Erfc(z/math.Sqrt2); math.Abs(got-want) > 1e-12 {
		t.Errorf("p = %v, want %v", got, want)
	}
}

func TestHolm(t *testing.T) {
	if got := Holm([]float64{0.25, 0.0625, 0.5, 0.3125}); !slices.Equal(got, []float64{0.75, 0.25, 0.75, 0.75}) {
		t.Errorf("got %v", got)
	}
}
