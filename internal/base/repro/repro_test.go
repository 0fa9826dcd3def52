package repro

import (
	"math"
	"slices"
	"testing"
)

func TestFunctionsAgreeWithTheStandardLibrary(t *testing.T) {
	check := func(name string, x, got, want, scale float64) {
		t.Helper()
		if math.Abs(got-want) > 1e-13*scale {
			t.Fatalf("%s(%v) = %v, want %v", name, x, got, want)
		}
	}
	s := NewStream(1)
	for range 20000 {
		x := 60*s.Float() - 30
		sin, cos := SinCos(x)
		check("sin", x, sin, math.Sin(x), 1)
		check("cos", x, cos, math.Cos(x), 1)
		check("exp", x, Exp(x), math.Exp(x), math.Exp(x))
		check("log", math.Exp(x), Log(math.Exp(x)), x, 1)
		check("atan", x/30, Atan(x/30), math.Atan(x/30), math.Abs(x/30))
		base := 10 * s.Float()
		power := 50 * s.Float()
		check("pow", base, Pow(base, power), math.Pow(base, power), math.Pow(base, power))
	}
	for _, c := range [][3]float64{{0, 0, 1}, {0, 2.5, 0}, {3, 0, 1}, {3, 1, 3}, {3, 4, 81}} {
		if got := Pow(c[0], c[1]); got != c[2] {
			t.Errorf("Pow(%v, %v) = %v, want %v", c[0], c[1], got, c[2])
		}
	}
}

func TestFirstDrawsOfNeighbouringStreamsAreUniform(t *testing.T) {
	var bins [20]float64
	for iteration := range 200 {
		for ant := range 100 {
			s := NewStream(7, iteration, ant)
			bins[int(s.Float()*20)]++
		}
	}
	chiSquare := 0.0
	for _, count := range bins {
		chiSquare += (count - 1000) * (count - 1000) / 1000
	}
	if chiSquare > 43.8 { // The 99.9th percentile for 19 degrees of freedom.
		t.Errorf("χ² = %.1f over %v", chiSquare, bins)
	}
}

func TestPermutationHoldsEachNumberOnce(t *testing.T) {
	s := NewStream(3)
	order := s.Permutation(50)
	if slices.IsSorted(order) {
		t.Error("the order was not shuffled")
	}
	slices.Sort(order)
	for i, v := range order {
		if int(v) != i {
			t.Fatalf("sorted permutation = %v", order)
		}
	}
}

func TestChanceAndBitsAgreeWithFloat(t *testing.T) {
	for s, i := NewStream(2), 0; i < 1000; i++ {
		before := s
		x := s.Float()
		if twin := before; float64(twin.Bits()>>11)*0x1p-53 != x || twin != s {
			t.Fatalf("Bits differs from %v", x)
		}
		for _, p := range []float64{0, 0.3, 1, x, math.Nextafter(x, 0), math.Nextafter(x, 1)} {
			if twin := before; twin.Chance(OddsOf(p)) != (x < p) || twin != s {
				t.Fatalf("Chance(%v) differs from %v", p, x)
			}
		}
	}
}
