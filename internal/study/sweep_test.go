package study

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/solver"
)

func planOf(configurations []Configuration) *Plan {
	p := NewPlan(1, 10)
	p.Instances = []Instance{{}}
	for _, c := range configurations {
		p.Cases = append(p.Cases, Case{ID: c.Label, Configuration: c, Seeds: Seeds{{1, p.Trials}}})
	}
	return p
}

func TestAGridIsFilledCoarseFirst(t *testing.T) {
	axes := []Axis{{"q0", strings.Fields("a b c d e f")}, {"ants", strings.Fields("1 2 3")}}
	p := planOf(Configuration{}.Across(axes))
	if got := p.Axes(); !reflect.DeepEqual(got, axes) {
		t.Fatalf("its axes are %v", got)
	}
	var order []string
	for _, slot := range p.Slots(Whole)[:9] {
		values := p.casesByID()[slot.Case].Parameters
		order = append(order, values["q0"]+values["ants"])
	}
	if got := strings.Join(order, " "); got != "a1 a3 f1 f3 e1 e3 c1 c3 a2" {
		t.Errorf("it begins with %s", got)
	}
	p.Cases[7].Algorithm = "another"
	if p.Axes() != nil || planOf(Configuration{}.Across(append(axes, Axis{"third", []string{"1", "2"}}))).Axes() != nil {
		t.Error("axes were found where there is no grid of two")
	}
}

func TestEveryUsualAxisIsValidAndHasThePresentValue(t *testing.T) {
	for _, a := range solver.Algorithms() {
		for _, p := range a.Parameters {
			axis := AxisAround(solver.Setting{Parameter: p, Value: p.Default})
			if n := len(axis.Values); n < 2 || n > 13 || !slices.Contains(axis.Values, p.Format(p.Default)) {
				t.Errorf("%s: %v", a.Name, axis)
			}
			if _, err := ParseValues(p, strings.Join(axis.Values, ",")); err != nil {
				t.Error(err)
			}
		}
	}
}

func TestNoSpotContendsWithABestThatHasTooFewTrials(t *testing.T) {
	p := planOf(Configuration{}.Across([]Axis{{"q0", []string{"0", "1"}}}))
	trials := Trials{}
	trials.invent(p.Cases[0], slices.Repeat([]float64{100}, 10))
	trials.invent(p.Cases[1], []float64{1})
	if l := p.SweepResult(trials); l.Best != 1 || l.Contenders() != 0 {
		t.Error(l.Text())
	}
}

func TestAnEvenAxisHasEqualStepsWhateverThePresentValue(t *testing.T) {
	for _, a := range solver.Algorithms() {
		for _, p := range a.Parameters {
			for _, value := range []float64{p.Default, min(p.Default+p.Step, p.Max), p.Min, p.Max} {
				s := solver.Setting{Parameter: p, Value: value}
				axis := EvenAxis(s)
				values := make([]float64, len(axis.Values))
				for i, text := range axis.Values {
					var err error
					if values[i], err = p.Parse(text); err != nil {
						t.Fatal(err)
					}
				}
				last := len(values) - 1
				if last < 1 || last > 12 || values[0] > value || values[last] < value {
					t.Fatalf("%s at %v: %v", a.Name, value, axis)
				}
				step := values[min(2, last)] - values[min(2, last)-1]
				for i := 1; i <= last; i++ {
					gap := values[i] - values[i-1]
					atLimit := values[i-1] == p.Min || values[i] == p.Max
					if gap <= 0 || !atLimit && math.Abs(gap/step-1) > 1e-6 {
						t.Errorf("%s at %v: %v", a.Name, value, axis)
					}
					if math.Abs(values[i]-value) < math.Abs(values[axis.Nearest(s)]-value) {
						t.Errorf("%s: %v is nearer to %v than %v is", a.Name, values[i], value, values[axis.Nearest(s)])
					}
				}
			}
		}
	}
}
