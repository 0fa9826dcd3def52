package stats

import (
	"math"
	"sort"

	"gonum.org/v1/gonum/stat/distuv"
)

// Difference sums up a − b over trials that are paired by their seeds.
type Difference struct {
	N        int
	Mean, SD float64
}

// Paired returns the difference between two sets of the same size, which is not 0.
func Paired(a, b []float64) Difference {
	differences := make([]float64, len(a))
	for i := range a {
		differences[i] = a[i] - b[i]
	}
	d := Difference{N: len(a), Mean: Mean(differences)}
	if d.N > 1 {
		d.SD = SD(differences)
	}
	return d
}

func student(n int) distuv.StudentsT { return distuv.StudentsT{Sigma: 1, Nu: float64(n - 1)} }

func (d Difference) standardError() float64 { return d.SD / math.Sqrt(float64(d.N)) }

// leastP is the chance that two like settings, whose runs end in one of two local optima, differ in the
// same way in all n trials: 2·(¼)ⁿ. The t-test would see no spread there, and call the difference certain.
func leastP(n int) float64 { return 2 * math.Pow(0.25, float64(n)) }

// P returns the two-sided p-value of the paired t-test, but never less than so few trials can vouch for.
func (d Difference) P() float64 {
	switch {
	case d.N < 2 || d.Mean == 0:
		return 1
	case d.SD == 0:
		return leastP(d.N)
	}
	return max(2*student(d.N).CDF(-math.Abs(d.Mean)/d.standardError()), leastP(d.N))
}

// FewestTrials returns how many trials it takes for any difference, however great, to reach a level.
func FewestTrials(level float64) int {
	n := 2
	for leastP(n) >= level {
		n++
	}
	return n
}

// Interval returns the confidence interval of the mean, which leaves out 0 just where P is below the level.
// There is none with fewer than [FewestTrials].
func (d Difference) Interval(level float64) (low, high float64, ok bool) {
	if d.N < FewestTrials(level) {
		return 0, 0, false
	}
	margin := -student(d.N).Quantile(level/2) * d.standardError()
	return d.Mean - margin, d.Mean + margin, true
}

// MostTrials is where [Difference.TrialsNeeded] gives up.
const MostTrials = 10_000

// TrialsNeeded returns about how many trials would bring a true difference of this mean and spread to a level
// four times in five: the least n with √n·|mean|/sd ≥ t(1 − level/2) + t(0.8). It fails beyond [MostTrials],
// and for a single trial, which has no spread.
func (d Difference) TrialsNeeded(level float64) (n int, ok bool) {
	fewest := FewestTrials(level)
	if d.Mean == 0 || d.N == 1 {
		return 0, false
	}
	n = fewest + sort.Search(MostTrials+1-fewest, func(more int) bool {
		t := student(fewest + more)
		return math.Sqrt(float64(fewest+more))*math.Abs(d.Mean) >= d.SD*(t.Quantile(0.8)-t.Quantile(level/2))
	})
	return n, n <= MostTrials
}
