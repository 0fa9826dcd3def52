package repro

import (
	"math"
	"math/bits"
)

// Stream is a sequence of random numbers. Copying it forks the sequence.
//
// It is the SplitMix64 generator (Steele, Lea and Flood, 2014). Unlike those of
// math/rand it is small enough to inline, which matters at one draw a move.
type Stream struct{ state uint64 }

const increment = 0x9e3779b97f4a7c15

// NewStream returns the stream that a seed and a path name, such as
// (seed, iteration, ant). Different paths give unrelated streams, so work can
// be done in any order, on any thread, with the same result.
func NewStream(seed uint64, path ...int) Stream {
	state := scramble(seed)
	for _, part := range path {
		state = scramble(state ^ scramble(uint64(part)))
	}
	return Stream{state}
}

// scramble is the SplitMix64 mixing function.
func scramble(z uint64) uint64 {
	z += increment
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// Float returns a uniform number in [0, 1).
func (s *Stream) Float() float64 {
	s.state += increment
	return float64(float64(int64(scramble(s.state)>>11)) * 0x1p-53)
}

// Odds are a probability, in the form that [Stream.Chance] takes.
type Odds uint64

// OddsOf converts a probability from 0 to 1.
func OddsOf(p float64) Odds { return Odds(math.Ceil(p * 0x1p53)) }

// Chance reports whether Float would be below a probability. It is quicker than that, and costs nothing for 0.
func (s *Stream) Chance(p Odds) bool {
	s.state += increment
	return p > 0 && Odds(scramble(s.state)>>11) < p
}

// Bits returns the same as Float would, in 2⁶⁴ths and with 11 more digits.
func (s *Stream) Bits() uint64 {
	s.state += increment
	return scramble(s.state)
}

// Below returns a uniform whole number in [0, n).
func (s *Stream) Below(n int) int {
	s.state += increment
	high, _ := bits.Mul64(scramble(s.state), uint64(n))
	return int(high)
}

// Normal returns a number from the standard normal distribution.
func (s *Stream) Normal() float64 {
	radius := math.Sqrt(-2 * Log(1-s.Float()))
	sin, _ := SinCos(2 * math.Pi * s.Float())
	return radius * sin
}

// Permutation returns the numbers 0 to n−1 in a random order.
func (s *Stream) Permutation(n int) []int32 {
	order := make([]int32, n)
	for i := range order {
		j := s.Below(i + 1)
		order[i] = order[j]
		order[j] = int32(i)
	}
	return order
}
