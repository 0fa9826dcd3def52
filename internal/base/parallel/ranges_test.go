package parallel

import (
	"slices"
	"testing"
)

func TestRangesCoverEachNumberOnce(t *testing.T) {
	for n := range 40 {
		for workers := 1; workers <= 5; workers++ {
			visits := make([]int, n)
			sum := Sum(workers, n, 4, func(start, end int) (sum int) {
				if end-start < min(n, 4) {
					t.Errorf("the range from %d to %d of %d is too short", start, end, n)
				}
				for i := start; i < end; i++ {
					visits[i]++
					sum += i
				}
				return sum
			})
			if sum != n*(n-1)/2 || !slices.Equal(visits, slices.Repeat([]int{1}, n)) {
				t.Errorf("%d workers gave the sum %d and the visits %v", workers, sum, visits)
			}
		}
	}
}
