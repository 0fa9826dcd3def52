package study

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
)

// SweepTrials is how many trials each configuration of a sweep has, unless the user says.
const SweepTrials = 30

// ErrNoParameters is the error for a sweep of an algorithm that has no parameters.
var ErrNoParameters = errors.New("no parameters to sweep")

// A Sweep is a study of one algorithm over one or two of its parameters.
type Sweep struct {
	Instance *instances.Instance
	// Config has the algorithm, the first seed and all that is not varied. Its stop rules are not used.
	Config solver.Config
	// Axes are the parameters to vary; with none, [UsualAxes] chooses. One without values gets those of [AxisAround].
	Axes   []Axis
	Stop   job.Stop // If it is zero, [ShortRun].
	Trials int      // If it is zero, [SweepTrials].
	// Even says that values which are not given come from [EvenAxis].
	Even bool
}

// Plan returns the plan of the sweep.
func (s Sweep) Plan() (*Plan, error) {
	axes, err := s.filledAxes()
	if err != nil {
		return nil, err
	}
	plan := NewPlan(s.Config.Seed, cmp.Or(s.Trials, SweepTrials))
	if err := plan.Add(s.Instance.Name(), s.Instance, s.base().Across(axes)); err != nil {
		return nil, err
	}
	return plan, nil
}

// Matches reports whether a plan sweeps the same algorithm on the same instance, with the same values
// of the parameters that it does not vary. The axes, the stop rules and the trials play no part.
func (s Sweep) Matches(p *Plan) bool {
	if p.Instances[0].Digest != s.Instance.Digest() {
		return false
	}
	want := s.base().Across(p.Axes())[0]
	has := p.Cases[0]
	return want.Algorithm == has.Algorithm && want.Program.Is(has.Program) && maps.Equal(want.Parameters, has.Parameters)
}

func (s Sweep) base() Configuration { return ConfigurationOf(s.Config, cmp.Or(s.Stop, ShortRun)) }

// filledAxes returns the axes, each with its values.
func (s Sweep) filledAxes() ([]Axis, error) {
	settings, err := s.Config.Settings(s.Instance)
	if err != nil {
		return nil, err
	}
	a, _ := s.Config.Describe() // It has just given its settings.
	if len(settings) == 0 {
		return nil, fmt.Errorf("%s has %w", a.Name, ErrNoParameters)
	}
	axes := slices.Clone(s.Axes)
	if len(axes) == 0 {
		for _, usual := range UsualAxes(settings) {
			axes = append(axes, Axis{Name: usual.Name})
		}
	}
	for i, axis := range axes {
		found := slices.IndexFunc(settings, func(setting solver.Setting) bool { return setting.Name == axis.Name })
		if found < 0 {
			return nil, fmt.Errorf("%s has no parameter %q", a.Name, axis.Name)
		}
		if axis.Values == nil && s.Even {
			axes[i] = EvenAxis(settings[found])
		} else if axis.Values == nil {
			axes[i] = AxisAround(settings[found])
		}
	}
	return axes, nil
}
