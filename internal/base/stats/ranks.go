package stats

import (
	"cmp"
	"math"
	"slices"
)

// exactUpTo is the most trials, in both sets together, for which a p-value is exact.
const exactUpTo = 80

// RankTest returns the two-sided p-value of the Mann–Whitney (Wilcoxon rank-sum) test.
// Ties, which are common among tour lengths, share their ranks. The value is exact for
// small sets, and otherwise from the normal approximation with corrections for ties and continuity.
func RankTest(a, b []float64) float64 {
	all := slices.Sorted(slices.Values(slices.Concat(a, b)))
	doubleRank := func(v float64) int { // Twice the rank, which makes a shared one whole.
		first, _ := slices.BinarySearch(all, v)
		end, _ := slices.BinarySearch(all, math.Nextafter(v, math.Inf(1)))
		return first + end + 1
	}
	centre := len(all) + 1
	departure := 0
	spread := 0.0
	for _, v := range a {
		departure += doubleRank(v) - centre
	}
	departure = max(departure, -departure)
	ranks := make([]int, len(all))
	for i, v := range all {
		ranks[i] = doubleRank(v)
		spread += float64((ranks[i] - centre) * (ranks[i] - centre))
	}
	if departure == 0 {
		return 1
	}
	if len(all) <= exactUpTo {
		return shareDeparting(ranks, len(a), departure)
	}
	variance := float64(len(a)*len(b)) * spread / float64(len(all)*(len(all)-1))
	return math.Erfc(float64(departure-1) / math.Sqrt(2*variance))
}

// shareDeparting returns the share of all ways to pick so many of the ranks whose
// sum lies at least so far from its mean.
func shareDeparting(ranks []int, picks, departure int) float64 {
	ways := make([][]float64, picks+1) // By the number picked, then by their sum.
	for k := range ways {
		ways[k] = make([]float64, len(ranks)*(len(ranks)+1)+1)
	}
	ways[0][0] = 1
	for _, rank := range ranks {
		for k := picks; k > 0; k-- {
			for sum := rank; sum < len(ways[k]); sum++ {
				ways[k][sum] += ways[k-1][sum-rank]
			}
		}
	}
	mean := picks * (len(ranks) + 1)
	departing := 0.0
	total := 0.0
	for sum, count := range ways[picks] {
		total += count
		if max(sum-mean, mean-sum) >= departure {
			departing += count
		}
	}
	return departing / total
}

// Holm returns p-values adjusted for the number of tests made, by Holm's method.
func Holm(p []float64) []float64 {
	order := make([]int, len(p))
	adjusted := make([]float64, len(p))
	floor := 0.0
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(p[a], p[b]) })
	for place, i := range order {
		floor = max(floor, min(float64(len(p)-place)*p[i], 1))
		adjusted[i] = floor
	}
	return adjusted
}

// Ranks returns the rank of each item, from 1 for the least. Items that tie share the mean of their ranks.
func Ranks[T any](items []T, compare func(a, b T) int) []float64 {
	order := make([]int, len(items))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return compare(items[a], items[b]) })
	ranks := make([]float64, len(items))
	for first := 0; first < len(order); {
		end := first + 1
		for end < len(order) && compare(items[order[first]], items[order[end]]) == 0 {
			end++
		}
		for _, i := range order[first:end] {
			ranks[i] = float64(first+1+end) / 2
		}
		first = end
	}
	return ranks
}
