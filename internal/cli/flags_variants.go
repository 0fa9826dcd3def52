package cli

import (
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/solver"
)

// variantFlags ask for several ways of solving at once.
type variantFlags struct {
	*runFlags
	vary []string
}

func addVariantFlags(cmd *cobra.Command) *variantFlags {
	f := &variantFlags{runFlags: addRunFlags(cmd, "one or more from 'antscope list', such as acs,haacs (default acs, or fleet)")}
	section(cmd, "Solver", func(flags *pflag.FlagSet) {
		flags.StringArrayVar(&f.vary, "vary", nil, "try each of some `VALUES` of a parameter, such as q0=0.9,0.6; repeatable")
	})
	return f
}

// variants returns every combination of an algorithm and the varied values, for instances like the given one.
func (f *variantFlags) variants(c console, in *instances.Instance) ([]study.Variant, error) {
	var algorithms []solver.Algorithm
	for name := range strings.SplitSeq(f.algorithm.or(job.ToStudy(in)), ",") {
		a, err := solver.Find(strings.TrimSpace(name))
		if err != nil {
			return nil, misuse(err)
		}
		algorithms = append(algorithms, a)
	}
	settings, err := f.parameters.read(c, algorithms)
	if err != nil {
		return nil, err
	}
	initial, err := f.initialTour(in)
	if err != nil {
		return nil, err
	}
	variants := make([]study.Variant, len(algorithms))
	for i, a := range algorithms {
		variants[i] = study.Variant{Label: a.Name, Algorithm: a.Name, Parameters: settings[i].Parameters, Stop: f.stop.stop(), InitialTour: initial}
		for _, command := range settings[i].Schedule {
			variants[i].Schedule = append(variants[i].Schedule, study.Scheduled(command))
		}
	}
	for _, text := range f.vary {
		flag, values, ok := strings.Cut(text, "=")
		if !ok {
			return nil, usagef("--vary %s: write NAME=VALUE,VALUE, such as q0=0.9,0.6", text)
		}
		if flag == "at" {
			if variants, err = f.varySchedule(c, algorithms, variants, strings.Split(values, ",")); err != nil {
				return nil, err
			}
			continue
		}
		name, err := f.parameters.plainName(c, algorithms, flag)
		if err != nil {
			return nil, err
		}
		if variants, err = vary(variants, name, strings.Split(values, ",")); err != nil {
			return nil, err
		}
	}
	return variants, nil
}

// startOn gives variants their initial tour on another instance.
func (f *variantFlags) startOn(in *instances.Instance, variants []study.Variant) error {
	initial, err := f.initialTour(in)
	for i := range variants {
		variants[i].InitialTour = initial
	}
	return err
}

// varySchedule returns each variant with each schedule, which is "none" or some changes joined by +.
func (f *variantFlags) varySchedule(c console, algorithms []solver.Algorithm, variants []study.Variant, schedules []string) (varied []study.Variant, err error) {
	for _, text := range schedules {
		commands, err := f.parameters.schedule(c, algorithms, slices.DeleteFunc(strings.Split(text, "+"), func(change string) bool { return change == "none" }))
		if err != nil {
			return nil, err
		}
		for _, v := range variants {
			v.Label, v.Schedule = v.Label+" at="+text, slices.Clone(v.Schedule)
			for _, command := range commands {
				v.Schedule = append(v.Schedule, study.Scheduled(command))
			}
			varied = append(varied, v)
		}
	}
	return varied, nil
}

// vary returns each variant with each value, or as it is if its algorithm lacks the parameter.
func vary(variants []study.Variant, name string, values []string) (varied []study.Variant, err error) {
	for _, v := range variants {
		a, _ := solver.Find(v.Algorithm)
		p, lacks := a.Parameter(name)
		if lacks != nil {
			varied = append(varied, v)
			continue
		}
		if _, twice := v.Parameters[name]; twice {
			return nil, usagef("%s is both set and varied, or varied twice; give it once", name)
		}
		for _, text := range values {
			value, err := p.Parse(text)
			if err != nil {
				return nil, misuse(err)
			}
			one := v
			one.Label, one.Parameters = v.Label+" "+name+"="+p.Format(value), maps.Clone(v.Parameters)
			one.Parameters[name] = p.Format(value)
			if varied = append(varied, one); len(varied) > study.MaxTrials {
				return nil, usagef("--vary gives over %d combinations; split the study", study.MaxTrials)
			}
		}
	}
	return slices.Clip(varied), nil
}
