// Package cluster shares items among k groups, none of them empty, for 1 ≤ k ≤ the number of items.
// Groups are numbered from 0 in order of their first item. The result is the same on every processor.
package cluster

import (
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/base/yield"
)

const (
	maxRounds = 100
	// effort bounds, roughly, the distances that seeding or refining may measure.
	effort = 200_000_000
)

// InOrder puts item i of n into group ⌊i·k/n⌋.
func InOrder(n, k int) []int {
	groups := make([]int, n)
	for i := range groups {
		groups[i] = int(int64(i) * int64(k) / int64(n))
	}
	return groups
}

// AtRandom shuffles the items and then cuts them as [InOrder] does, so the groups' sizes differ by at most one.
// The shuffle depends only on n.
func AtRandom(n, k int) []int {
	random := repro.NewStream(1)
	inOrder := InOrder(n, k)
	groups := make([]int, n)
	for position, item := range random.Permutation(n) {
		groups[item] = inOrder[position]
	}
	return fillAndRenumber(groups, k)
}

// seeds picks k items by k-means++ (Arthur and Vassilvitskii, 2007): each with a chance in proportion to
// its squared distance from the nearest one picked before. Where that would take too long, it picks evenly.
func seeds(n, k int, squared func(i, j int) float64) (picked []int) {
	random := repro.NewStream(1)
	if n > effort/k {
		for _, i := range random.Permutation(n)[:k] {
			picked = append(picked, int(i))
		}
		return picked
	}
	nearest := slices.Repeat([]float64{math.Inf(1)}, n)
	for next := random.Below(n); len(picked) < k; {
		yield.Now()
		picked = append(picked, next)
		total := 0.0
		for i := range nearest {
			nearest[i] = min(nearest[i], squared(i, next))
			total += nearest[i]
		}
		draw := float64(random.Float() * total)
		for i, weight := range nearest {
			draw -= weight
			if draw < 0 {
				next = i
				break
			}
		}
	}
	return picked
}

// fillAndRenumber gives each empty group an item from a group that can spare one, and renumbers the groups.
// Groups end up empty mostly where items coincide.
func fillAndRenumber(groups []int, k int) []int {
	sizes := make([]int, k)
	for _, group := range groups {
		sizes[group]++
	}
	spare := len(groups) - 1
	for group, size := range sizes {
		if size > 0 {
			continue
		}
		for sizes[groups[spare]] < 2 {
			spare--
		}
		sizes[groups[spare]]--
		groups[spare] = group
		sizes[group] = 1
	}
	numbers := slices.Repeat([]int{-1}, k)
	next := 0
	for i, group := range groups {
		if numbers[group] < 0 {
			numbers[group] = next
			next++
		}
		groups[i] = numbers[group]
	}
	return groups
}
