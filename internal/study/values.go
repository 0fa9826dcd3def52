package study

import (
	"fmt"
	"math"
	"math/big"
	"strings"

	"github.com/antscope/antscope/solver"
)

// A span is the numbers from low to high in steps, both ends included. They are exact, so that 0.1 + 0.2 is 0.3.
type span struct{ low, high, step *big.Rat }

// parseSpan reads LOW:HIGH:STEP for a parameter.
func parseSpan(p solver.Parameter, text string) (span, error) {
	parts := strings.Split(text, ":")
	if p.Choices != nil {
		return span{}, fmt.Errorf("%s takes no range; list some of %s", p.Name, p.Range())
	}
	if len(parts) != 3 {
		return span{}, fmt.Errorf("write a range of %s as LOW:HIGH:STEP, not %q", p.Name, text)
	}
	stepper := solver.Parameter{Name: "the step of " + p.Name, Max: p.Max, Whole: p.Whole}
	if p.Whole {
		stepper.Min = 1
	}
	var numbers [3]*big.Rat
	for i, reader := range []solver.Parameter{p, p, stepper} {
		value, err := reader.Parse(parts[i])
		if err != nil {
			return span{}, err
		}
		numbers[i], _ = new(big.Rat).SetString(p.Format(value))
	}
	s := span{numbers[0], numbers[1], numbers[2]}
	if s.low.Cmp(s.high) > 0 || s.step.Sign() == 0 {
		return span{}, fmt.Errorf("the range %s of %s must go up, as LOW:HIGH:STEP with a step above 0", text, p.Name)
	}
	return s, nil
}

func (s span) count() float64 {
	width := new(big.Rat).Sub(s.high, s.low)
	steps, _ := width.Quo(width, s.step).Float64()
	return math.Ceil(steps) + 1
}

func (s span) values() (values []float64) {
	for at := new(big.Rat).Set(s.low); at.Cmp(s.high) < 0; at.Add(at, s.step) {
		value, _ := at.Float64()
		values = append(values, value)
	}
	high, _ := s.high.Float64()
	return append(values, high)
}

// Values is a list of a parameter's values that has been checked, and can be counted before it takes any room.
type Values struct{ spans []span }

// ParseValues reads a list of values and ranges, such as 0,0.5:0.9:0.1.
func ParseValues(p solver.Parameter, list string) (Values, error) {
	var v Values
	for text := range strings.SplitSeq(list, ",") {
		s, err := parseItem(p, text)
		if err != nil {
			return Values{}, err
		}
		v.spans = append(v.spans, s)
	}
	return v, nil
}

func parseItem(p solver.Parameter, text string) (span, error) {
	if strings.Contains(text, ":") {
		return parseSpan(p, text)
	}
	value, err := p.Parse(text)
	only := new(big.Rat).SetFloat64(value)
	return span{only, only, big.NewRat(1, 1)}, err
}

// Count returns how many values there are. It may be more than an int holds.
func (v Values) Count() (count float64) {
	for _, s := range v.spans {
		count += s.count()
	}
	return count
}

// Numbers returns the values.
func (v Values) Numbers() (numbers []float64) {
	for _, s := range v.spans {
		numbers = append(numbers, s.values()...)
	}
	return numbers
}
