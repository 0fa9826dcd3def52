//go:build linux

package main

import (
	"fmt"
	"slices"
	"strings"
)

// A table is the lines of one in Markdown.
type table []string

// newTable returns a table whose headings are separated by bars. All columns but the first hold numbers.
func newTable(headings string) table {
	return table{"| " + headings + " |", "|---|" + strings.Repeat("--:|", strings.Count(headings, "|"))}
}

func (t *table) row(format string, values ...any) {
	*t = append(*t, "| "+fmt.Sprintf(format, values...)+" |")
}

func (t table) String() string { return strings.Join(t, "\n") + "\n" }

// A sample holds one figure of each round.
type sample []float64

func (s *sample) add(value float64) { *s = append(*s, value) }

func (s sample) median() float64 { return slices.Sorted(slices.Values(s))[len(s)/2] }

func (s sample) mean() (mean float64) {
	for _, value := range s {
		mean += value / float64(len(s))
	}
	return mean
}

// String gives the median and the range.
func (s sample) String() string { return s.medianAndRange(2) }

func (s sample) medianAndRange(decimals int) string {
	return fmt.Sprintf("%.*f (%.*f to %.*f)", decimals, s.median(), decimals, slices.Min(s), decimals, slices.Max(s))
}

func gap(length, optimum float64) float64 { return 100 * (length - optimum) / optimum }
