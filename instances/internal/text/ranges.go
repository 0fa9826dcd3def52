package text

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

// Ranges are the lines that --lines chooses. Nil stands for all of them.
type Ranges []Range

// ParseRanges reads a text such as "2:8", "5:" or "1,4:9".
func ParseRanges(value string) (ranges Ranges, ok bool) {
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
		ranges = append(ranges, Range{first, last})
	}
	return ranges, true
}

// String writes the ranges as [ParseRanges] reads them.
func (ranges Ranges) String() string {
	items := make([]string, len(ranges))
	for i, r := range ranges {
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
func (ranges Ranges) Has(line int) bool {
	return ranges == nil || slices.ContainsFunc(ranges, func(r Range) bool { return r.First <= line && line <= r.Last })
}

// Without returns the ranges that are left when some lines are taken out.
func (ranges Ranges) Without(gone Range) Ranges {
	if ranges == nil {
		ranges = Ranges{{1, End}}
	}
	left := Ranges{}
	for _, r := range ranges {
		if r.First < gone.First {
			left = append(left, Range{r.First, min(r.Last, gone.First-1)})
		}
		if r.Last > gone.Last {
			left = append(left, Range{max(r.First, gone.Last+1), r.Last})
		}
	}
	return left
}

// Select empties the lines of a text that are not chosen. The others keep their numbers.
func (ranges Ranges) Select(content string) string {
	if ranges == nil {
		return content
	}
	var chosen strings.Builder
	number := 0
	for line := range strings.Lines(content) {
		number++
		if !ranges.Has(number) {
			line = "\n"
		}
		chosen.WriteString(line)
	}
	return chosen.String()
}
