// Package format writes numbers and text the same way on every screen and in every report.
package format

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"

	"github.com/charmbracelet/x/ansi"
)

// Length writes a tour length for a report: whole numbers in full, others to ten digits.
func Length(v float64) string { return Digits(v, 10) }

// Digits writes v to so many significant digits, but never rounds its whole
// part, and uses an exponent only at extreme scales.
func Digits(v float64, digits int) string {
	size := math.Abs(v)
	switch {
	case size == 0:
		return "0"
	case size < 1e-6 || size >= 1e15 || math.IsNaN(v):
		return strconv.FormatFloat(v, 'g', digits, 64)
	}
	decimals := max(0, digits-1-int(math.Floor(math.Log10(size))))
	text := strconv.FormatFloat(v, 'f', decimals, 64)
	if decimals > 0 {
		text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	return text
}

// Count writes "1 city" or "2 cities".
func Count[N int | int64](n N, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprintf("%d %s", n, many)
}

// Gap describes a percentage above the optimum, and never rounds a gap to zero.
func Gap(percent float64) string {
	switch {
	case percent == 0:
		return "optimal"
	case percent < 0.005:
		return "+" + Digits(percent, 1) + "%"
	}
	return fmt.Sprintf("+%.2f%%", percent)
}

// Printable makes text from a file safe to show: control characters, which
// a terminal would obey, and invalid bytes become "?".
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t':
			return ' '
		case unicode.IsControl(r), r == unicode.ReplacementChar:
			return '?'
		case unicode.In(r, unicode.Bidi_Control, unicode.Noncharacter_Code_Point):
			return '?'
		}
		return r
	}, text)
}

// Brief writes a positive number to about two digits, in at most five characters.
func Brief(v float64) string {
	if v >= 1e3 && v < 1e7 {
		return Digits(v/1e3, 2) + "k"
	}
	if v >= 0.001 && v < 0.01 {
		return Digits(v, 1)
	}
	if v < 0.001 || v >= 1e7 {
		shortExponent := strings.NewReplacer("e+0", "e", "e+", "e", "e-0", "e-")
		return shortExponent.Replace(strconv.FormatFloat(v, 'e', 0, 64))
	}
	return Digits(v, 2)
}

// RoundUp returns the least number at or above v > 0 that is a power of ten times one of the rising multiples.
func RoundUp(v float64, multiples ...float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(v)))
	for _, m := range multiples {
		if m*power >= v*(1-1e-9) {
			return m * power
		}
	}
	return 10 * power
}

// Known returns a number that is null in JSON unless it is known.
func Known(v float64, known bool) *float64 {
	if !known {
		return nil
	}
	return &v
}

// Letter names one of several runs, routes or options: A for 0, B for 1, and A again after Z.
func Letter(i int) string { return string(rune('A' + i%26)) }

// Lines wraps a text at a width. It breaks no line at a hyphen, which may be a flag's or a minus sign.
func Lines(text string, width int) []string {
	const nonBreakingHyphen = "\u2011"
	wrapped := ansi.Wrap(strings.ReplaceAll(text, "-", nonBreakingHyphen), max(width, 1), "")
	return strings.Split(strings.ReplaceAll(wrapped, nonBreakingHyphen, "-"), "\n")
}

// Compact shortens a parameter's value that is a power of ten from a million up, as 1e9.
func Compact(value string) string {
	if zeros := len(value) - 1; zeros >= 6 && strings.TrimRight(value, "0") == "1" {
		return "1e" + strconv.Itoa(zeros)
	}
	return value
}

// List joins two names or more, as in "a, b and c".
func List(names []string) string {
	last := len(names) - 1
	return strings.Join(names[:last], ", ") + " and " + names[last]
}
