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
	// Skewed says that the t-test is not to be trusted at its usual significance. See [skewPenalty].
	Skewed bool
}

// skewPenalty is what the p-value of a skewed difference is multiplied by.
//
// The differences of two sets that vary alike are symmetric, which suits the t-test. If one set hardly varies, they
// are as skewed as the other. A few trials then often miss that set's long tail, and its mean seems both different
// and sure. With this penalty, simulated exponential and log-normal tails are called different under 5% of the time.
const skewPenalty = 10

// Paired returns the difference between two sets of the same size, which is not 0.
func Paired(a, b []float64) Difference {
	differences := make([]float64, len(a))
	for i := range a {
		differences[i] = a[i] - b[i]
	}
	d := Difference{N: len(a), Mean: Mean(differences)}
	if d.N == 1 {
		return d
	}
	d.SD = SD(differences)
	sdA := SD(a)
	sdB := SD(b)
	if 2*min(sdA, sdB) >= max(sdA, sdB) {
		return d
	}
	// A missed tail matters if it would shrink the difference. Tour lengths have their long tail above, so
	// that is the case when the wider set is the lower one, and also when the sample itself has such a tail.
	widerIsLower := (sdA > sdB) == (d.Mean < 0)
	d.Skewed = widerIsLower || thirdMoment(differences)*d.Mean < 0
	return d
}

func thirdMoment(values []float64) (sum float64) {
	mean := Mean(values)
	for _, v := range values {
		sum += float64((v - mean) * (v - mean) * (v - mean))
	}
	return sum / float64(len(values))
}

func student(n int) distuv.StudentsT { return distuv.StudentsT{Sigma: 1, Nu: float64(n - 1)} }

func (d Difference) standardError() float64 { return d.SD / math.Sqrt(float64(d.N)) }

func (d Difference) penalty() float64 {
	if d.Skewed {
		return skewPenalty
	}
	return 1
}

// leastP is the chance that two equal configurations, whose runs end in one of two local optima, differ in the
// same way in all n trials: 2·(¼)ⁿ. The t-test would see no spread there, and call the difference certain.
func leastP(n int) float64 { return 2 * math.Pow(0.25, float64(n)) }

// P returns the two-sided p-value of the paired t-test, with any penalty for skew. It is never below [leastP].
func (d Difference) P() float64 {
	switch {
	case d.N < 2 || d.Mean == 0:
		return 1
	case d.SD == 0:
		return leastP(d.N)
	}
	p := 2 * student(d.N).CDF(-math.Abs(d.Mean)/d.standardError())
	return min(max(p*d.penalty(), leastP(d.N)), 1)
}

// FewestTrials returns how many trials it takes for any difference, however great, to reach a significance.
func FewestTrials(significance float64) int {
	n := 2
	for leastP(n) >= significance {
		n++
	}
	return n
}

// Interval returns the confidence interval of the mean, which leaves out 0 just where P is below the significance.
// There is none with fewer than [FewestTrials].
func (d Difference) Interval(significance float64) (low, high float64, ok bool) {
	if d.N < FewestTrials(significance) {
		return 0, 0, false
	}
	margin := -student(d.N).Quantile(significance/d.penalty()/2) * d.standardError()
	return d.Mean - margin, d.Mean + margin, true
}

// MostTrials is where [Difference.TrialsNeeded] gives up.
const MostTrials = 10_000

// TrialsNeeded returns about how many trials would bring a true difference of this mean and spread to a significance α
// four times in five: the least n with √n·|mean|/sd ≥ t(1 − α/2) + t(0.8). It fails beyond [MostTrials],
// and for a single trial, which has no spread.
func (d Difference) TrialsNeeded(significance float64) (n int, ok bool) {
	if d.Mean == 0 || d.N == 1 {
		return 0, false
	}
	fewest := FewestTrials(significance)
	alpha := significance / d.penalty()
	n = fewest + sort.Search(MostTrials+1-fewest, func(more int) bool {
		t := student(fewest + more)
		return math.Sqrt(float64(fewest+more))*math.Abs(d.Mean) >= d.SD*(t.Quantile(0.8)-t.Quantile(alpha/2))
	})
	return n, n <= MostTrials
}
