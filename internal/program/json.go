package program

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
)

// A number is any value where a number belongs. One that is none is NaN, so that the error can say where it is.
type number float64

func (n *number) UnmarshalJSON(text []byte) error {
	value, err := strconv.ParseFloat(string(bytes.Trim(text, `"`)), 64)
	if err != nil && !errors.Is(err, strconv.ErrRange) {
		value = math.NaN()
	}
	*n = number(value)
	return nil
}

func floats(numbers []number) []float64 {
	values := make([]float64, len(numbers))
	for i, n := range numbers {
		values[i] = float64(n)
	}
	return values
}

// bareWord matches a string, or how Python, C and others write a number that JSON lacks.
var bareWord = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|(?i:[-+]?(?:nan|inf(?:inity)?))`)

// unmarshalLeniently is json.Unmarshal, but takes a bare NaN or Infinity for a string.
func unmarshalLeniently(line []byte, into any) error {
	err := json.Unmarshal(line, into)
	if _, isSyntax := errors.AsType[*json.SyntaxError](err); !isSyntax {
		return err
	}
	quoted := bareWord.ReplaceAllFunc(line, func(word []byte) []byte {
		if word[0] == '"' {
			return word
		}
		return fmt.Appendf(nil, `"%s"`, word)
	})
	if !json.Valid(quoted) {
		return err
	}
	return json.Unmarshal(quoted, into)
}

// explainJSON says what is wrong with a message, and how to write one.
func explainJSON(err error, line []byte, form string) error {
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return fmt.Errorf(`a line begins with {" but is not JSON (%w) near %s; print it with a JSON library, `+
			`on one line`, err, excerpt(line, int(syntax.Offset)))
	}
	if mistyped, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return fmt.Errorf("%q has the wrong form near %s; %s",
			strings.ToLower(mistyped.Field), excerpt(line, int(mistyped.Offset)), form)
	}
	return fmt.Errorf("%w; %s", err, form)
}

// excerpt returns the part of a line round a byte, in backquotes.
func excerpt(line []byte, at int) string {
	const reach = 24
	start := min(max(at-reach, 0), len(line))
	return "`" + plain(string(line[start:min(start+2*reach, len(line))]), 2*reach) + "`"
}
