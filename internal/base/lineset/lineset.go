// Package lineset is a choice among the lines of a file, written as "2:8", "5:" or "1,4:9".
package lineset

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
)

// A Range is the lines from First to Last, counted from 1.
type Range struct{ First, Last int }

// End is the Last of a range that goes on to the end of the file.
const End = math.MaxInt

// A Set is ranges in order, with gaps between them. Nil stands for all lines.
type Set []Range

// Parse reads a set. It returns nil and false for a text that is none.
func Parse(value string) (set Set, ok bool) {
	set = Set{}
	for item := range strings.SplitSeq(strings.ReplaceAll(value, " ", ""), ",") {
		from, to, isRange := strings.Cut(item, ":")
		if !isRange {
			to = from
		}
		first, errFirst := strconv.Atoi(cmp.Or(from, "1"))
		last, errLast := strconv.Atoi(cmp.Or(to, strconv.Itoa(End)))
		if item == "" || errFirst != nil || errLast != nil || first < 1 || last < first {
			return nil, false
		}
		set = set.With(Range{first, last})
	}
	return set, true
}

// String writes the set as [Parse] reads it.
func (set Set) String() string {
	items := make([]string, len(set))
	for i, r := range set {
		items[i] = strconv.Itoa(r.First)
		if r.Last == End {
			items[i] += ":"
		} else if r.Last > r.First {
			items[i] += ":" + strconv.Itoa(r.Last)
		}
	}
	return strings.Join(items, ",")
}

// Has reports whether a line is chosen.
func (set Set) Has(line int) bool {
	return set == nil || slices.ContainsFunc(set, func(r Range) bool { return r.First <= line && line <= r.Last })
}

// With returns the set with some more lines.
func (set Set) With(added Range) Set {
	if set == nil {
		return nil
	}
	var all Set
	for _, r := range set {
		if r.First-1 <= added.Last && added.First-1 <= r.Last { // They overlap or touch.
			added = Range{min(r.First, added.First), max(r.Last, added.Last)}
		} else {
			all = append(all, r)
		}
	}
	all = append(all, added)
	slices.SortFunc(all, func(a, b Range) int { return a.First - b.First })
	return all
}

// Without returns the set without some lines. If none are left it is empty, but not nil.
func (set Set) Without(removed Range) Set {
	if set == nil {
		set = Set{{1, End}}
	}
	left := Set{}
	for _, r := range set {
		if r.First < removed.First {
			left = append(left, Range{r.First, min(r.Last, removed.First-1)})
		}
		if r.Last > removed.Last {
			left = append(left, Range{max(r.First, removed.Last+1), r.Last})
		}
	}
	return left
}

// Select empties the lines of a text that are not chosen. The others keep their numbers.
func (set Set) Select(content string) string {
	if set == nil {
		return content
	}
	var chosen strings.Builder
	number := 0
	for line := range strings.Lines(content) {
		number++
		if !set.Has(number) {
			line = "\n"
		}
		chosen.WriteString(line)
	}
	return chosen.String()
}
