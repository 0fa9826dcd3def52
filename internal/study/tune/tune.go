// Package tune searches for an algorithm's best parameters, by races that a model of all the runs so far guides.
// Each heat of a race is a small study, and so is the check of the result on fresh seeds.
package tune

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/solver"
)

// FewestRuns is the least budget that makes a search: two rounds of ten.
const FewestRuns = 20

// Task says what to tune.
type Task struct {
	Instances    []Instance
	Tests        []Instance // If not nil, the check is on these, which the search never sees.
	Ranges       []Range
	Runs         int    // The most that the search may do.
	Trials       int    // How many seeds the check has, on each instance.
	Seed         uint64 // The check has the seeds from this on, and the search those from a million further on.
	AnySeed      bool   // Whether the user gave none, so that a folder's takes its place.
	Threads      int
	Folder       study.Folder       // Where the runs are kept, or "".
	Presentation study.Presentation // Of the figures, and of the check.
}

// Instance is an instance, and how to solve it but for the parameters that are tuned.
type Instance struct {
	Cities *instances.Instance
	study.Configuration
}

func (s Instance) target() (length float64, has bool) {
	optimum, _ := s.Cities.Optimum()
	return s.Stop.TargetFor(optimum), s.Stop.HasTarget()
}

// configuration returns a instance's way of solving with some values of the ranges, or with none.
func (t Task) configuration(s Instance, label string, values []float64) study.Configuration {
	v := s.Configuration
	for i, value := range values {
		v = v.With(t.Ranges[i].Name, t.Ranges[i].Format(value))
	}
	v.Label = label
	return v
}

// Check finds, before any run, what would make the tuning fail.
func (t Task) Check() error {
	if t.Runs < FewestRuns || t.Runs > study.MaxTrials {
		return fmt.Errorf("a search takes from %d to %d runs, not %d; a few hundred --runs suit most",
			FewestRuns, study.MaxTrials, t.Runs)
	}
	for _, test := range t.Tests {
		if slices.ContainsFunc(t.Instances, func(i Instance) bool { return i.Cities.Digest() == test.Cities.Digest() }) {
			return fmt.Errorf("--test %s is also an instance of the search; test on one that the search never sees",
				test.Cities.Name())
		}
	}
	_, err := t.corners(slices.Concat(t.Instances, t.Tests), t.Trials)
	return err
}

// Checked returns the instances of the check.
func (t Task) Checked() []Instance {
	if t.Tests != nil {
		return t.Tests
	}
	return t.Instances
}

// corners returns a study of both ends of the ranges, which is never run.
// It proves them valid, and identifies the task.
func (t Task) corners(on []Instance, trials int) (*study.Plan, error) {
	var lows, highs []float64
	for _, r := range t.Ranges {
		lows = append(lows, r.Low)
		highs = append(highs, r.High)
	}
	plan := study.NewPlan(t.Seed, trials)
	for _, s := range on {
		ends := []study.Configuration{t.configuration(s, s.Label, lows), t.configuration(s, s.Label, highs)}
		if err := plan.Add(s.Cities.Name(), s.Cities, ends); err != nil {
			return nil, err
		}
	}
	return plan, nil
}

// defaults returns the values that the ranges' parameters have on the first instance if they are not set.
func (t Task) defaults() ([]float64, error) {
	first := t.Instances[0]
	config, err := first.Config(first.Cities)
	if err != nil {
		return nil, err
	}
	settings, err := config.Settings(first.Cities)
	var values []float64
	for _, r := range t.Ranges {
		if i := slices.IndexFunc(settings, func(s solver.Setting) bool { return s.Name == r.Name }); i >= 0 {
			values = append(values, settings[i].Value)
		}
	}
	return values, err
}

// run does the task, and tells show of every step, one call at a time.
func (t Task) run(ctx context.Context, show func(Progress)) (*Result, error) {
	defaults, err := t.defaults()
	if err != nil {
		return nil, err
	}
	t.Seed, err = t.claim()
	if err != nil {
		return nil, err
	}
	defer t.Folder.Tidy(time.Now())
	s := &search{Task: t}
	for i, r := range t.Ranges {
		s.defaults = append(s.defaults, r.nearest(defaults[i]))
	}
	r := &runner{Task: t, show: show}
	s.race = r.race
	s.show = func() {
		r.progress = s.progress(slices.Equal(defaults, s.defaults))
		show(r.progress)
	}
	if err := s.run(ctx); err != nil {
		return nil, err
	}
	s.show()
	return r.check(ctx, s, defaults)
}
