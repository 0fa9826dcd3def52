package cli

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
)

// A checked is a flag's value that is checked as it is set.
type checked[T any] struct {
	value T
	given bool
	kind  string                       // What stands for the value in the help, such as N.
	words []string                     // What the shell may complete it to.
	parse func(text string) (T, error) // Its error is the rest of a sentence that starts "--flag must be".
}

func (c *checked[T]) Set(text string) (err error) {
	c.value, err = c.parse(text)
	c.given = true
	return err
}

func (*checked[T]) String() string { return "" }

func (c *checked[T]) Type() string { return c.kind }

// or returns the value, or a default if the flag was not given.
func (c *checked[T]) or(fallback T) T {
	if c.given {
		return c.value
	}
	return fallback
}

// text is a flag for any text.
func text(kind string) *checked[string] {
	return &checked[string]{kind: kind, parse: func(text string) (string, error) { return text, nil }}
}

// count is a flag for a whole number from 1 up. It may be written as 1e6.
func count() *checked[int] {
	return &checked[int]{kind: "N", parse: func(text string) (int, error) {
		v, err := strconv.ParseFloat(text, 64)
		if err != nil || v < 1 || v > min(1e15, math.MaxInt) || v != math.Trunc(v) {
			return 0, errors.New("a whole number from 1 up")
		}
		return int(v), nil
	}}
}

func seedValue() *checked[uint64] {
	return &checked[uint64]{kind: "N", parse: func(text string) (uint64, error) {
		seed, err := strconv.ParseUint(text, 10, 64)
		if err != nil {
			return 0, fmt.Errorf("a whole number from 0 to %d", uint64(math.MaxUint64))
		}
		return seed, nil
	}}
}

func duration() *checked[time.Duration] {
	return &checked[time.Duration]{kind: "TIME", parse: func(text string) (time.Duration, error) {
		d, err := time.ParseDuration(text)
		if err != nil || d <= 0 {
			return 0, errors.New("a time with its unit, such as 500ms, 5s or 2m")
		}
		return d, nil
	}}
}

// numberOr is a flag for a number from least up, or for one word, which gives infinity.
func numberOr(kind string, least float64, word string) *checked[float64] {
	return &checked[float64]{kind: kind, parse: func(text string) (float64, error) {
		if strings.EqualFold(text, word) {
			return math.Inf(1), nil
		}
		v, err := strconv.ParseFloat(text, 64)
		if err != nil || !(v >= least) || math.IsInf(v, 0) {
			return 0, fmt.Errorf("a number from %v up, or %s", least, word)
		}
		return v, nil
	}}
}

// oneOf is a flag for one of some words, in any letter case.
func oneOf(words ...string) *checked[string] {
	return &checked[string]{kind: "NAME", words: words, parse: func(text string) (string, error) {
		text = strings.ToLower(text)
		if slices.Contains(words, text) {
			return text, nil
		}
		last := len(words) - 1
		return "", errors.New(strings.Join(words[:last], ", ") + " or " + words[last])
	}}
}
