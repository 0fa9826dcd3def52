package stats

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/integrate/quad"
	"gonum.org/v1/gonum/stat/distuv"
)

// Friedman is Friedman's test of whether k treatments differ, from their ranks within each of N blocks,
// and the tests that follow it in Demšar, "Statistical comparisons of classifiers over multiple data sets" (2006).
type Friedman struct {
	Blocks    int
	MeanRanks []float64 // Of each treatment.
	ChiSquare float64   // Corrected for ties.
	P         float64
}

// NewFriedman takes the [Ranks] of two or more treatments in each block.
func NewFriedman(ranks [][]float64) Friedman {
	n := float64(len(ranks))
	k := float64(len(ranks[0]))
	middle := (k + 1) / 2
	sums := make([]float64, len(ranks[0]))
	total := 0.0
	for _, block := range ranks {
		for treatment, rank := range block {
			sums[treatment] += rank
			total += (rank - middle) * (rank - middle)
		}
	}
	f := Friedman{Blocks: len(ranks), P: 1}
	between := 0.0
	for _, sum := range sums {
		f.MeanRanks = append(f.MeanRanks, sum/n)
		between += (sum - n*middle) * (sum - n*middle)
	}
	if between > 0 {
		f.ChiSquare = (k - 1) * between / total
		f.P = distuv.ChiSquared{K: k - 1}.Survival(f.ChiSquare)
	}
	return f
}

// rankError is the standard error of the difference between two mean ranks: √(k(k+1) / 6N).
func rankError(treatments, blocks int) float64 {
	return math.Sqrt(float64(treatments) * float64(treatments+1) / float64(6*blocks))
}

func (f Friedman) z(a, b int) float64 {
	return math.Abs(f.MeanRanks[a]-f.MeanRanks[b]) / rankError(len(f.MeanRanks), f.Blocks)
}

// Nemenyi returns the p-value of Nemenyi's test of two treatments, which allows for the comparison of all pairs.
func (f Friedman) Nemenyi(a, b int) float64 {
	return rangeSurvival(math.Sqrt2*f.z(a, b), len(f.MeanRanks))
}

// AgainstControl returns the p-value of each treatment against one, with Holm's correction. That of the control is 1.
func (f Friedman) AgainstControl(control int) []float64 {
	var others []float64
	for treatment := range f.MeanRanks {
		if treatment != control {
			others = append(others, math.Erfc(f.z(treatment, control)/math.Sqrt2))
		}
	}
	return slices.Insert(Holm(others), control, 1)
}

// CriticalDifference returns how far apart two mean ranks must be for [Friedman.Nemenyi] to be below [Significance].
func CriticalDifference(treatments, blocks int) float64 {
	low := 0.0
	high := 20.0
	for range 45 {
		middle := (low + high) / 2
		if rangeSurvival(middle, treatments) > Significance {
			low = middle
		} else {
			high = middle
		}
	}
	return high / math.Sqrt2 * rankError(treatments, blocks)
}

// FewestBlocks returns how many blocks it takes for any two of so many treatments to be found different.
func FewestBlocks(treatments int) int {
	widest := float64(treatments - 1)
	ratio := CriticalDifference(treatments, 1) / widest
	n := max(int(ratio*ratio)+1, 2)
	for (distuv.ChiSquared{K: widest}).Survival(float64(n)*widest) >= Significance {
		n++
	}
	return n
}

// rangeSurvival returns the chance that the range of k standard normal values is above q:
// 1 − k ∫ φ(z) (Φ(z) − Φ(z − q))^(k−1) dz.
func rangeSurvival(q float64, k int) float64 {
	normal := distuv.UnitNormal
	density := func(z float64) float64 {
		return float64(k) * normal.Prob(z) * math.Pow(normal.CDF(z)-normal.CDF(z-q), float64(k-1))
	}
	return min(max(1-quad.Fixed(density, -9, 9, 200, nil, 0), 0), 1)
}
