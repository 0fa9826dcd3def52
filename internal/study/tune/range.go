package tune

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/solver"
)

// maxListed is the most values that a range may list.
const maxListed = 10_000

// Range is the values that one parameter may take: all from Low to High, or only those listed.
// The search sees it as the positions from 0 to 1.
type Range struct {
	solver.Parameter
	Low, High float64
	Listed    []float64 // In rising order.
}

// Usual returns the range of a parameter that its slider has.
func Usual(p solver.Parameter) Range {
	r := Range{Parameter: p, Low: p.Min, High: cmp.Or(p.Usual, p.Max)}
	for i := range p.Choices {
		r.Listed = append(r.Listed, float64(i))
	}
	return r
}

// ParseRange reads LOW:HIGH, or a list as for [study.ParseValues].
func ParseRange(p solver.Parameter, text string) (r Range, err error) {
	r.Parameter = p
	if ends := strings.Split(text, ":"); len(ends) == 2 && p.Choices == nil {
		if r.Low, err = p.Parse(ends[0]); err == nil {
			r.High, err = p.Parse(ends[1])
		}
	} else if r.Listed, err = list(p, text); err == nil {
		r.Low = r.Listed[0]
		r.High = r.Listed[len(r.Listed)-1]
	}
	if err == nil && r.Low >= r.High {
		err = fmt.Errorf("%s=%s leaves nothing to choose; write LOW:HIGH with LOW below HIGH, or list two values or more",
			p.Name, text)
	}
	return r, err
}

func list(p solver.Parameter, text string) ([]float64, error) {
	values, err := study.ParseValues(p, text)
	if err != nil {
		return nil, err
	}
	if values.Count() > maxListed {
		return nil, fmt.Errorf("%s=%s lists over %d values; write LOW:HIGH", p.Name, text, maxListed)
	}
	return slices.Compact(slices.Sorted(slices.Values(values.Numbers()))), nil
}

// String writes the range as [ParseRange] reads it, after its name.
func (r Range) String() string {
	if r.Listed == nil {
		return r.Name + "=" + r.Format(r.Low) + ":" + r.Format(r.High)
	}
	texts := make([]string, len(r.Listed))
	for i, v := range r.Listed {
		texts[i] = r.Format(v)
	}
	return r.Name + "=" + strings.Join(texts, ",")
}

// logarithmic reports whether equal steps of position multiply the value:
// for counts, and for ranges over several powers of ten.
func (r Range) logarithmic() bool {
	return r.Low > 0 && (r.High > 100*r.Low || r.Whole && r.High >= 10*r.Low)
}

// value returns the value at a position, in few enough digits to paste.
func (r Range) value(position float64) float64 {
	position = min(max(position, 0), 1)
	if r.Listed != nil {
		return r.Listed[min(int(position*float64(len(r.Listed))), len(r.Listed)-1)]
	}
	value := r.Low + float64(position*(r.High-r.Low))
	scale := r.High - r.Low
	if r.logarithmic() {
		value = r.Low * repro.Exp(position*repro.Log(r.High/r.Low))
		scale = value
	}
	decimals := 0
	for ; !r.Whole && scale < 50 && decimals < 300; scale *= 10 {
		decimals++
	}
	value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'f', decimals, 64), 64)
	return r.nearest(value)
}

// nearest returns the value in the range that is closest to a given one.
func (r Range) nearest(value float64) float64 {
	if r.Listed == nil {
		return min(max(value, r.Low), r.High)
	}
	return slices.MinFunc(r.Listed, func(a, b float64) int { return cmp.Compare(math.Abs(a-value), math.Abs(b-value)) })
}

// Position returns where a value lies in the range, from 0 to 1.
func (r Range) Position(value float64) float64 {
	switch {
	case r.Listed != nil:
		i, _ := slices.BinarySearch(r.Listed, value)
		return (float64(i) + 0.5) / float64(len(r.Listed))
	case r.logarithmic():
		return repro.Log(value/r.Low) / repro.Log(r.High/r.Low)
	}
	return (value - r.Low) / (r.High - r.Low)
}
