package job

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/solver"
)

// Stop is a set of stop rules as plain data, which can be stored. A zero field is no rule.
type Stop struct {
	Iterations int           `json:"iterations,omitempty"`
	Tours      int           `json:"tours,omitempty"`
	Stall      int           `json:"stall,omitempty"`
	Time       time.Duration `json:"nanoseconds,omitempty"`
	Target     *float64      `json:"target,omitempty"`
	Optimum    bool          `json:"optimum,omitempty"`       // Whether the target is the instance's optimum.
	Above      float64       `json:"percent_above,omitempty"` // With Optimum: how far above it the target lies.
}

// Rules returns the rules for an instance. The target comes first, so it is the reason given if several are met.
func (s Stop) Rules(in *instances.Instance) (rules []solver.StopRule, err error) {
	if s.Iterations > 0 {
		rules = append(rules, solver.AfterIterations(s.Iterations))
	}
	if s.Tours > 0 {
		rules = append(rules, solver.AfterTours(int64(s.Tours)))
	}
	if s.Stall > 0 {
		rules = append(rules, solver.AfterStall(s.Stall))
	}
	if s.Time > 0 {
		rules = append(rules, solver.AfterTime(s.Time))
	}
	optimum, known := in.Optimum()
	if s.Optimum {
		s.Target = new(s.TargetFor(optimum))
		if !known {
			return nil, fmt.Errorf("the optimum of %s is not known; give --target a length", in.Name())
		}
	}
	if s.Target == nil {
		return rules, nil
	}
	if gap, _ := in.Gap(*s.Target); gap < 0 && rules == nil {
		return nil, fmt.Errorf("--target %s can never be met: the optimum of %s is %s",
			format.Length(*s.Target), in.Name(), format.Length(optimum))
	}
	return append([]solver.StopRule{solver.AtTarget(*s.Target)}, rules...), nil
}

// Flags returns the rules as on a command line.
func (s Stop) Flags() string {
	var flags []string
	add := func(has bool, name, value string) {
		if has {
			flags = append(flags, "--"+name+" "+value)
		}
	}
	add(s.Iterations > 0, "iterations", strconv.Itoa(s.Iterations))
	add(s.Tours > 0, "tours", strconv.Itoa(s.Tours))
	add(s.Stall > 0, "stall", strconv.Itoa(s.Stall))
	add(s.Time > 0, "time", s.Time.String())
	add(s.Optimum && s.Above == 0, "target", "optimum")
	add(s.Above > 0, "target", format.Length(s.Above)+"%")
	if s.Target != nil {
		add(true, "target", format.Length(*s.Target))
	}
	return cmp.Or(strings.Join(flags, " "), "the algorithm's own rule")
}

// TargetFor returns the length that ends a run on an instance with an optimum, if [Stop.HasTarget].
func (s Stop) TargetFor(optimum float64) float64 {
	if s.Target != nil {
		return *s.Target
	}
	return optimum + optimum*s.Above/100
}

// HasTarget reports whether a length would end a run.
func (s Stop) HasTarget() bool { return s.Target != nil || s.Optimum }

// Endless reports whether nothing but a target, which may never be met, would end a run.
func (s Stop) Endless() bool { return s.Iterations == 0 && s.Tours == 0 && s.Stall == 0 && s.Time == 0 }

// EndSomehow gives a configuration that has no stop rule its algorithm's default one.
func EndSomehow(config *solver.Config) {
	if a, err := config.Describe(); err == nil && config.Stop == nil {
		config.Stop = []solver.StopRule{a.DefaultStop()}
	}
}
