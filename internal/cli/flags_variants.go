package cli

import (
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
	f.algorithm.several = true
	section(cmd, "Solver", func(flags *pflag.FlagSet) {
		flags.StringArrayVar(&f.vary, "vary", nil, "try some `VALUES`, such as q0=0.9,0.6 or q0=0:1:0.1; repeatable")
	})
	return f
}

// A variation is what one --vary does to a variant: it makes so many of it.
type variation struct {
	count     float64
	outermost bool // Whether all the variants get the first value before any gets the second.
	apply     func(study.Configuration) []study.Configuration
}

// variants returns every combination of an algorithm and the varied values, for instances like the given one.
// Before it makes any, it asks allow about their number.
func (f *variantFlags) variants(c console, in *instances.Instance, allow func(count float64) error) ([]study.Configuration, error) {
	algorithms, variants, err := f.unvaried(c, in)
	if err != nil {
		return nil, err
	}
	variations, err := f.variations(c, algorithms, variants)
	if err != nil {
		return nil, err
	}
	total := 0.0
	for _, a := range algorithms {
		count := 1.0
		for _, byAlgorithm := range variations {
			count *= max(byAlgorithm[a.Name].count, 1)
		}
		total += count
	}
	if err := allow(total); err != nil {
		return nil, misuse(err)
	}
	for _, byAlgorithm := range variations {
		variants = vary(variants, byAlgorithm)
	}
	return variants, nil
}

// unvaried returns the algorithms that are named, and for each a variant with the flags that apply to all.
func (f *runFlags) unvaried(c console, in *instances.Instance) ([]solver.Algorithm, []study.Configuration, error) {
	algorithms, err := f.named(job.ToStudy(in))
	if err != nil {
		return nil, nil, err
	}
	settings, err := f.parameters.read(c, algorithms)
	if err != nil {
		return nil, nil, err
	}
	initial, err := f.initialTour(in)
	if err != nil {
		return nil, nil, err
	}
	variants := make([]study.Configuration, len(algorithms))
	for i, a := range algorithms {
		plain := study.Configuration{
			Label:       a.Name,
			Algorithm:   a.Name,
			Program:     study.ProgramOf(a),
			Parameters:  settings[i].Parameters,
			Stop:        f.stop.stop(),
			InitialTour: initial,
		}
		variants[i] = plain.Scheduling(settings[i].Schedule)
	}
	return algorithms, variants, nil
}

// variations reads each --vary, for each algorithm that it applies to.
func (f *variantFlags) variations(c console, algorithms []solver.Algorithm, variants []study.Configuration) (all []map[string]variation, _ error) {
	var varied []string
	for _, text := range f.vary {
		flag, list, ok := strings.Cut(text, "=")
		if !ok {
			return nil, usagef("--vary %s: write NAME=VALUE,VALUE or NAME=LOW:HIGH:STEP, such as q0=0.9,0.6", text)
		}
		if flag == "at" {
			byAlgorithm, err := f.scheduleVariations(c, algorithms, strings.Split(list, ","))
			if err != nil {
				return nil, err
			}
			all = append(all, byAlgorithm)
			continue
		}
		name, err := f.parameters.plainName(c, algorithms, flag)
		if err != nil {
			return nil, err
		}
		if slices.Contains(varied, name) || slices.ContainsFunc(variants, func(v study.Configuration) bool { return v.Sets(name) }) {
			return nil, givenTwice(name)
		}
		byAlgorithm, err := f.valueVariations(algorithms, name, list)
		if err != nil {
			return nil, misuse(err)
		}
		all = append(all, byAlgorithm)
		varied = append(varied, name)
	}
	return all, nil
}

func givenTwice(name string) error {
	return usagef("%s is both set and varied, or varied twice; give it once", name)
}

// scheduleVariations reads schedules, each of which is "none" or some changes joined by +.
func (f *variantFlags) scheduleVariations(c console, algorithms []solver.Algorithm, texts []string) (map[string]variation, error) {
	var schedules [][]solver.Command
	for _, text := range texts {
		changes := slices.DeleteFunc(strings.Split(text, "+"), func(change string) bool { return change == "none" })
		commands, err := f.parameters.schedule(c, algorithms, changes)
		if err != nil {
			return nil, err
		}
		schedules = append(schedules, commands)
	}
	byAlgorithm := map[string]variation{}
	for _, a := range algorithms {
		byAlgorithm[a.Name] = variation{count: float64(len(texts)), outermost: true, apply: func(v study.Configuration) (varied []study.Configuration) {
			for i, commands := range schedules {
				one := v.Scheduling(f.parameters.spelt(a, commands))
				one.Label += " at=" + texts[i]
				varied = append(varied, one)
			}
			return varied
		}}
	}
	return byAlgorithm, nil
}

func (f *variantFlags) valueVariations(algorithms []solver.Algorithm, name, list string) (map[string]variation, error) {
	byAlgorithm := map[string]variation{}
	for _, a := range algorithms {
		p, lacks := f.parameters.meaning(a, name)
		if lacks != nil {
			continue
		}
		values, err := study.ParseValues(p, list)
		if err != nil {
			return nil, err
		}
		byAlgorithm[a.Name] = variation{count: values.Count(), apply: func(v study.Configuration) (varied []study.Configuration) {
			for _, value := range values.Numbers() {
				varied = append(varied, v.With(p.Name, p.Format(value)))
			}
			return varied
		}}
	}
	return byAlgorithm, nil
}

// vary returns the variations of each variant, or the variant as it is if its algorithm has none.
// Their order is part of a stored study's identity.
func vary(variants []study.Configuration, byAlgorithm map[string]variation) []study.Configuration {
	groups := make([][]study.Configuration, len(variants))
	for i, v := range variants {
		groups[i] = []study.Configuration{v}
		if how, ok := byAlgorithm[v.Algorithm]; ok {
			groups[i] = how.apply(v)
		}
	}
	if !byAlgorithm[variants[0].Algorithm].outermost {
		return slices.Concat(groups...)
	}
	var varied []study.Configuration
	for i := range groups[0] {
		for _, group := range groups {
			varied = append(varied, group[i])
		}
	}
	return varied
}

// startOn gives variants their initial tour on another instance.
func (f *runFlags) startOn(in *instances.Instance, variants []study.Configuration) error {
	initial, err := f.initialTour(in)
	for i := range variants {
		variants[i].InitialTour = initial
	}
	return err
}
