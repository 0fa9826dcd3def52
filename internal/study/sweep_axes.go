package study

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strconv"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/solver"
)

// An Axis is a parameter that is varied, and its values in order.
type Axis struct {
	Name   string
	Values []string
}

// AxisAround returns about ten round values over a parameter's usual range, and its present value among them.
func AxisAround(s solver.Setting) Axis {
	high := max(cmp.Or(s.Usual, s.Max), s.Value)
	step := format.RoundUp((high-s.Min)/10, 1, 2, 5)
	if s.Whole {
		step = max(step, 1)
	}
	values := []float64{s.Min, s.Value, high}
	for i := math.Ceil(s.Min / step); i*step < high; i++ {
		round, _ := strconv.ParseFloat(format.Digits(i*step, 6), 64)
		values = append(values, min(max(round, s.Min), high))
	}
	axis := Axis{Name: s.Name}
	for _, value := range slices.Compact(slices.Sorted(slices.Values(values))) {
		axis.Values = append(axis.Values, s.Format(value))
	}
	return axis
}

// EvenAxis returns about ten round values at even steps, over a parameter's usual range and as far as its
// present value, which need not be among them. The parameter's least value stands in for a step below it.
func EvenAxis(s solver.Setting) Axis {
	high := max(cmp.Or(s.Usual, s.Max), s.Value)
	step := format.RoundUp((high-s.Min)/10, 1, 2, 5)
	if s.Whole {
		step = max(step, 1)
	}
	const rounding = 1e-9
	axis := Axis{Name: s.Name}
	for i := math.Floor(s.Min/step + rounding); i <= math.Ceil(high/step-rounding); i++ {
		round, _ := strconv.ParseFloat(format.Digits(i*step, 6), 64)
		axis.Values = append(axis.Values, s.Format(min(max(round, s.Min), s.Max)))
	}
	return axis
}

// Nearest returns the place of the value that is nearest to a setting's.
func (a Axis) Nearest(s solver.Setting) int {
	distances := make([]float64, len(a.Values))
	for i, text := range a.Values {
		value, _ := s.Parse(text) // A plan has only valid values.
		distances[i] = math.Abs(value - s.Value)
	}
	return slices.Index(distances, slices.Min(distances))
}

// UsualAxes returns up to two parameters that are worth a sweep: q0 and the distance weight,
// or else the first that take any number, or any at all.
func UsualAxes(settings []solver.Setting) (axes []Axis) {
	rank := func(s solver.Setting) int {
		switch {
		case s.Name == "q0" && s.Default > 0 || s.Name == "distance-weight":
			return 0
		case !s.Whole && s.Name != "q0":
			return 1
		}
		return 2
	}
	ranked := slices.Clone(settings)
	slices.SortStableFunc(ranked, func(a, b solver.Setting) int { return cmp.Compare(rank(a), rank(b)) })
	for _, s := range ranked[:min(len(ranked), 2)] {
		axes = append(axes, AxisAround(s))
	}
	return axes
}

// Across returns the configuration with every combination of some axes' values. The last axis changes fastest.
func (c Configuration) Across(axes []Axis) []Configuration {
	if len(axes) == 0 {
		return []Configuration{c}
	}
	var all []Configuration
	for _, value := range axes[0].Values {
		all = append(all, c.With(axes[0].Name, value).Across(axes[1:])...)
	}
	return all
}

// Axes returns the one or two parameters that a study varies, if each instance's cases are a grid over those alone.
// Otherwise it returns nil.
func (p *Plan) Axes() (axes []Axis) {
	cases := p.Cases[:len(p.Cases)/len(p.Instances)]
	for i := 1; i < len(cases) && len(axes) <= 2; i++ {
		for _, name := range slices.Sorted(maps.Keys(cases[i].Parameters)) {
			known := slices.ContainsFunc(axes, func(a Axis) bool { return a.Name == name })
			if !known && cases[i].Parameters[name] != cases[0].Parameters[name] {
				axes = slices.Insert(axes, 0, axisOf(cases, name))
			}
		}
	}
	size := 1
	for _, axis := range axes {
		size *= len(axis.Values)
	}
	if len(axes) == 0 || len(axes) > 2 || size*len(p.Instances) != len(p.Cases) {
		return nil
	}
	if slices.ContainsFunc(axes, func(a Axis) bool { return slices.Contains(a.Values, "") }) {
		return nil // Some configuration leaves the parameter at its default.
	}
	grid := cases[0].Across(axes)
	for i, c := range p.Cases {
		want := grid[i%size]
		same := maps.Equal(c.Parameters, want.Parameters) && slices.Equal(c.Schedule, want.Schedule)
		if c.Instance != i/size || c.Algorithm != want.Algorithm || !same {
			return nil
		}
	}
	return axes
}

func axisOf(cases []Case, name string) Axis {
	axis := Axis{Name: name}
	seen := map[string]bool{}
	for _, c := range cases {
		if value := c.Parameters[name]; !seen[value] {
			axis.Values = append(axis.Values, value)
			seen[value] = true
		}
	}
	return axis
}

// coarseFirst returns the indices of the cases. In a sweep, a few that are far apart come before those between them.
func (p *Plan) coarseFirst() []int {
	axes := p.Axes()
	// The stride of a case is that of the coarsest grid that has it. Every grid has the ends.
	stride := func(index int) int {
		least := math.MaxInt
		for _, axis := range slices.Backward(axes) {
			if i := index % len(axis.Values); i > 0 && i < len(axis.Values)-1 {
				least = min(least, i&-i)
			}
			index /= len(axis.Values)
		}
		return least
	}
	order := make([]int, len(p.Cases))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(stride(b), stride(a)) })
	return order
}
