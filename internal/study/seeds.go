package study

import (
	"fmt"
	"slices"
	"strings"
)

// Seeds is a set of seeds, as ranges in rising order.
type Seeds []SeedRange

// SeedRange is so many seeds from one on.
type SeedRange struct {
	First uint64 `json:"first"`
	Count int    `json:"count"`
}

// seedsOf returns the set of some seeds, which are in rising order and differ.
func seedsOf(list []uint64) (s Seeds) {
	for i, seed := range list {
		if i == 0 || seed != list[i-1]+1 {
			s = append(s, SeedRange{First: seed})
		}
		s[len(s)-1].Count++
	}
	return s
}

func (s Seeds) count() (count int) {
	for _, r := range s {
		count += r.Count
	}
	return count
}

func (s Seeds) all() (list []uint64) {
	for _, r := range s {
		for i := range r.Count {
			list = append(list, r.First+uint64(i))
		}
	}
	return list
}

func (s Seeds) union(other Seeds) Seeds {
	if s == nil || slices.Equal(s, other) {
		return other
	}
	list := slices.Concat(s.all(), other.all())
	slices.Sort(list)
	return seedsOf(slices.Compact(list))
}

// take returns the first so many seeds. If there are fewer, the rest follow the last.
func (s Seeds) take(count int) Seeds {
	list := s.all()
	for len(list) < count {
		list = append(list, list[len(list)-1]+1)
	}
	return seedsOf(list[:count])
}

// String writes the set as "seeds 1 to 10 and 21 to 30".
func (s Seeds) String() string {
	const mostShown = 4
	if s.count() == 1 {
		return fmt.Sprint("seed ", s[0].First)
	}
	var ranges []string
	for _, r := range s[:min(len(s), mostShown)] {
		if r.Count == 1 {
			ranges = append(ranges, fmt.Sprint(r.First))
		} else {
			ranges = append(ranges, fmt.Sprint(r.First, " to ", r.First+uint64(r.Count-1)))
		}
	}
	if len(s) > mostShown {
		ranges = append(ranges, "others")
	}
	return "seeds " + strings.Join(ranges, " and ")
}
