// Package stats sums up sets of trials, and says whether they differ by more than noise.
package stats

import (
	"math"
	"slices"
)

// Significance is the greatest accepted chance of finding a difference where there is none.
const Significance = 0.05

// Pairs returns how many comparisons there are among so many configurations.
// To compare each with the best is to make them all, as any could have come out best.
func Pairs(count int) float64 { return max(float64(count)*float64(count-1)/2, 1) }

// Finite reports whether x is neither infinite nor NaN.
func Finite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }

// Mean adds in a fixed order, so that every machine gets the same last digit.
func Mean(values []float64) float64 {
	sum := 0.0
	for _, v := range values {
		sum += v - values[0]
	}
	return values[0] + sum/float64(len(values))
}

// SD returns the sample standard deviation of two or more values.
func SD(values []float64) float64 {
	mean := Mean(values)
	squares := 0.0
	for _, v := range values {
		squares += float64((v - mean) * (v - mean))
	}
	return math.Sqrt(squares / float64(len(values)-1))
}

// Quartiles returns the lower quartile, the median and the upper quartile, interpolated as R does by default.
func Quartiles(values []float64) (lower, median, upper float64) {
	sorted := slices.Sorted(slices.Values(values))
	at := func(share float64) float64 {
		whole, part := math.Modf(share * float64(len(sorted)-1))
		below := sorted[int(whole)]
		if part == 0 || math.IsInf(below, 0) {
			return below
		}
		return below + float64(part*(sorted[int(whole)+1]-below))
	}
	return at(0.25), at(0.5), at(0.75)
}

// Median returns the middle value, or the mean of the middle two.
func Median(values []float64) float64 {
	_, median, _ := Quartiles(values)
	return median
}

// MeanInterval returns the t interval of the mean of two or more values.
func MeanInterval(values []float64) (low, high float64) {
	mean := Mean(values)
	standardError := SD(values) / math.Sqrt(float64(len(values)))
	margin := -student(len(values)).Quantile(Significance/2) * standardError
	return mean - margin, mean + margin
}
