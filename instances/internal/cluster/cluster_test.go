package cluster

import (
	"slices"
	"testing"
)

func TestRandomGroupsDifferInSizeByAtMostOne(t *testing.T) {
	for n := 1; n <= 40; n++ {
		for k := 1; k <= n; k++ {
			sizes := make([]int, k)
			for _, group := range AtRandom(n, k) {
				sizes[group]++
			}
			if slices.Min(sizes) != n/k || slices.Max(sizes) > n/k+1 {
				t.Fatalf("%d items in %d groups: sizes %v", n, k, sizes)
			}
		}
	}
}

// Files often list near cities together. In a uniform shuffle, about 1 in k pairs of neighbours shares a group.
func TestRandomGroupsIgnoreTheOrderOfTheItems(t *testing.T) {
	groups := AtRandom(10_000, 10)
	together := 0
	for i := 1; i < len(groups); i++ {
		if groups[i] == groups[i-1] {
			together++
		}
	}
	if together < 900 || together > 1100 {
		t.Errorf("%d neighbours share a group, want about 1,000", together)
	}
}

// Repeat commands and studies name the clustering only by its flag, so the shuffle must never change.
func TestRandomGroupsAreTheSameInEveryRelease(t *testing.T) {
	want := []int{0, 1, 0, 2, 1, 2, 1, 0, 2, 1, 0, 2}
	if got := AtRandom(12, 3); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
