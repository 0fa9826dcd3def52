// Package repro holds the arithmetic and the random streams that make a run
// repeat exactly on any processor.
//
// The standard math package uses assembly or fused multiply-add on some
// processors, so its last bit varies, and one bit can change the choice of an ant.
// These functions use only +, −, ×, ÷ and square roots, which IEEE 754 fixes. Each
// product that is added to something is converted explicitly, which forbids fusing.
package repro

import "math"

// Pow returns x^y for x ≥ 0 and y ≥ 0. Whole exponents cost only a few products.
func Pow(x, y float64) float64 {
	whole := uint64(y)
	result := 1.0
	if fraction := y - float64(whole); fraction != 0 {
		if x == 0 {
			return 0
		}
		result = Exp(fraction * Log(x))
	}
	for ; whole > 0; whole >>= 1 {
		if whole&1 == 1 {
			result *= x
		}
		x *= x
	}
	return result
}

// Log returns the natural logarithm of a finite x > 0.
func Log(x float64) float64 {
	mantissa, exponent := math.Frexp(x)
	if mantissa < math.Sqrt2/2 {
		mantissa += mantissa
		exponent--
	}
	s := (mantissa - 1) / (mantissa + 1)
	return float64(2*s*oddSeries(s*s)) + float64(float64(exponent)*math.Ln2)
}

// Exp returns e^x.
func Exp(x float64) float64 {
	switch {
	case x < -746:
		return 0
	case x > 710:
		return math.Inf(1)
	}
	k := math.Round(x / math.Ln2)
	r := x - float64(k*math.Ln2)
	sum := 0.0
	for i := 13; i >= 0; i-- {
		sum = float64(sum*r) + inverseFactorial[i]
	}
	return math.Ldexp(sum, int(k))
}

// SinCos returns the sine and cosine of x, in radians.
func SinCos(x float64) (sin, cos float64) {
	quarters := math.Round(x / (math.Pi / 2))
	r := math.Remainder(x-float64(quarters*(math.Pi/2)), 2*math.Pi)
	square := float64(-r * r)
	for i := 16; i >= 0; i -= 2 {
		sin = float64(sin*square) + inverseFactorial[i+1]
		cos = float64(cos*square) + inverseFactorial[i]
	}
	sin *= r
	for range int(math.Mod(quarters, 4)) & 3 { // Add the quarter turns again.
		sin, cos = cos, sin
		cos = -cos
	}
	return sin, cos
}

// Atan returns the arc tangent of x, for −1 ≤ x ≤ 1.
func Atan(x float64) float64 {
	for range 2 { // Halve the angle twice, so that the series is short.
		x /= 1 + math.Sqrt(1+float64(x*x))
	}
	return 4 * x * oddSeries(-x*x)
}

// oddSeries returns 1 + z/3 + z²/5 + …, for |z| < 0.04.
func oddSeries(z float64) float64 {
	sum := 0.0
	for _, term := range [...]float64{
		1. / 23, 1. / 21, 1. / 19, 1. / 17, 1. / 15, 1. / 13, 1. / 11, 1. / 9, 1. / 7, 1. / 5, 1. / 3, 1,
	} {
		sum = float64(sum*z) + term
	}
	return sum
}

var inverseFactorial = func() (table [18]float64) {
	factorial := 1.0
	for i := range table {
		factorial *= float64(max(i, 1))
		table[i] = 1 / factorial
	}
	return table
}()
