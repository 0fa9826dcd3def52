//go:build linux

package main

import (
	"fmt"
	"slices"
	"strings"
)

// A table holds the lines of a Markdown table.
type table []string

// newTable returns a table with some headings. All columns but the first hold numbers.
func newTable(headings ...string) table {
	header := "| " + strings.Join(headings, " | ") + " |"
	alignment := "|---|" + strings.Repeat("--:|", len(headings)-1)
	return table{header, alignment}
}

// row adds a row. The format separates its cells with bars.
func (t *table) row(format string, values ...any) {
	*t = append(*t, "| "+fmt.Sprintf(format, values...)+" |")
}

func (t table) String() string { return strings.Join(t, "\n") + "\n" }

// A sample holds one figure for each seed.
type sample []float64

func (s *sample) add(value float64) { *s = append(*s, value) }

// median returns the middle value, or the greater of the two middle values.
func (s sample) median() float64 {
	sorted := slices.Sorted(slices.Values(s))
	return sorted[len(s)/2]
}

func (s sample) mean() float64 {
	sum := 0.0
	for _, value := range s {
		sum += value
	}
	return sum / float64(len(s))
}

func (s sample) rangeText(decimals int) string {
	return fmt.Sprintf("(%.*f to %.*f)", decimals, slices.Min(s), decimals, slices.Max(s))
}

func (s sample) medianAndRange(decimals int) string {
	return fmt.Sprintf("%.*f %s", decimals, s.median(), s.rangeText(decimals))
}

// gap returns how far a length is above a reference, in per cent.
func gap(length, reference float64) float64 { return 100 * (length - reference) / reference }
