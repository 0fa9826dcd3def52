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

// configurationFlags ask for several configurations at once.
type configurationFlags struct {
	*runFlags
	cmd  *cobra.Command
	vary []string
	rows []string
}

func addConfigurationFlags(cmd *cobra.Command) *configurationFlags {
	const algorithms = "one or more from 'antscope list', such as acs,haacs (default acs, or fleet)"
	f := &configurationFlags{runFlags: addRunFlags(cmd, algorithms), cmd: cmd}
	f.algorithm.several = true
	section(cmd, "Solver", func(flags *pflag.FlagSet) {
		flags.StringArrayVar(&f.vary, "vary", nil, "try some `VALUES`, such as q0=0.9,0.6 or q0=0:1:0.1; repeatable")
	})
	return f
}

// A variation is what one --vary does.
type variation struct {
	// count returns how many configurations it makes of one, and apply makes them.
	count func(study.Configuration) float64
	apply func(study.Configuration) []study.Configuration
	// outermost says that all the configurations get the first value before any gets the second.
	outermost bool
}

// configurations returns every combination of an algorithm and the varied values, and then the rows, for instances
// like the given one. If only rows name algorithms, those are varied.
// Before it makes any, it asks allow about their number.
func (f *configurationFlags) configurations(
	c console, in *instances.Instance, allow func(count float64) error,
) ([]study.Configuration, error) {
	varied, fixed, err := f.unvariedWithRows(c, in)
	if err != nil {
		return nil, err
	}
	variations, err := f.variations(c, varied)
	if err != nil {
		return nil, err
	}
	total := float64(len(fixed))
	for _, configuration := range varied {
		count := 1.0
		for _, v := range variations {
			count *= v.count(configuration)
		}
		total += count
	}
	if err := allow(total); err != nil {
		return nil, misuse(err)
	}
	for _, v := range variations {
		varied = v.applyToAll(varied)
	}
	return append(varied, fixed...), checkLabels(varied, fixed)
}

// unvaried returns a configuration for each algorithm that is named, with the flags that apply to all.
func (f *runFlags) unvaried(c console, in *instances.Instance) ([]study.Configuration, error) {
	algorithms, err := f.named(job.ToStudy(in))
	if err != nil {
		return nil, err
	}
	return f.configure(c, in, algorithms)
}

// configure returns a configuration for each of some algorithms, with the flags that apply to it.
func (f *runFlags) configure(
	c console, in *instances.Instance, named []solver.Algorithm,
) ([]study.Configuration, error) {
	configs, err := f.parameters.read(c, named)
	if err != nil {
		return nil, err
	}
	initial, err := f.initialTour(in)
	if err != nil {
		return nil, err
	}
	var configurations []study.Configuration
	for _, config := range configs {
		config.InitialTour = initial
		configurations = append(configurations, study.ConfigurationOf(config, f.stop.stop()))
	}
	return configurations, nil
}

func algorithmOf(configuration study.Configuration) solver.Algorithm {
	a, _ := configuration.Describe() // It was made from one.
	return a
}

// variations reads each --vary.
func (f *configurationFlags) variations(c console, configurations []study.Configuration) ([]variation, error) {
	var algorithms []solver.Algorithm
	for _, configuration := range configurations {
		algorithms = append(algorithms, algorithmOf(configuration))
	}
	var all []variation
	var names []string
	for _, text := range f.vary {
		flag, list, ok := strings.Cut(text, "=")
		if !ok {
			return nil, usagef("--vary %s: write NAME=VALUE,VALUE or NAME=LOW:HIGH:STEP, such as q0=0.9,0.6", text)
		}
		if flag == "at" {
			v, err := f.scheduleVariation(c, algorithms, strings.Split(list, ","))
			if err != nil {
				return nil, err
			}
			all = append(all, v)
			continue
		}
		name, err := f.parameters.plainName(c, algorithms, flag)
		if err != nil {
			return nil, err
		}
		set := slices.ContainsFunc(configurations, func(one study.Configuration) bool { return one.Sets(name) })
		if set || slices.Contains(names, name) {
			return nil, givenTwice(name)
		}
		v, err := f.valueVariation(algorithms, name, list)
		if err != nil {
			return nil, misuse(err)
		}
		all = append(all, v)
		names = append(names, name)
	}
	return all, nil
}

func givenTwice(name string) error {
	return usagef("%s is both set and varied, or varied twice; give it once", name)
}

// scheduleVariation reads schedules, each of which is "none" or some changes joined by +.
func (f *configurationFlags) scheduleVariation(
	c console, algorithms []solver.Algorithm, texts []string,
) (variation, error) {
	var schedules [][]solver.Command
	for _, text := range texts {
		changes := slices.DeleteFunc(strings.Split(text, "+"), func(change string) bool { return change == "none" })
		commands, err := f.parameters.schedule(c, algorithms, changes)
		if err != nil {
			return variation{}, err
		}
		schedules = append(schedules, commands)
	}
	v := variation{outermost: true}
	v.count = func(study.Configuration) float64 { return float64(len(texts)) }
	v.apply = func(configuration study.Configuration) (varied []study.Configuration) {
		for i, commands := range schedules {
			one := configuration.Scheduling(f.parameters.spelt(algorithmOf(configuration), commands))
			one.Label += " at=" + texts[i]
			varied = append(varied, one)
		}
		return varied
	}
	return v, nil
}

// valueVariation reads the values of a parameter. It leaves a configuration as it is if its algorithm lacks that.
func (f *configurationFlags) valueVariation(algorithms []solver.Algorithm, name, list string) (variation, error) {
	parameters := map[string]solver.Parameter{}
	values := map[string]study.Values{}
	for _, a := range algorithms {
		p, lacks := f.parameters.meaning(a, name)
		if lacks != nil {
			continue
		}
		parsed, err := study.ParseValues(p, list)
		if err != nil {
			return variation{}, err
		}
		parameters[a.Name] = p
		values[a.Name] = parsed
	}
	var v variation
	v.count = func(configuration study.Configuration) float64 {
		return max(values[configuration.Algorithm].Count(), 1)
	}
	v.apply = func(configuration study.Configuration) (varied []study.Configuration) {
		p, has := parameters[configuration.Algorithm]
		if !has {
			return []study.Configuration{configuration}
		}
		for _, value := range values[configuration.Algorithm].Numbers() {
			varied = append(varied, configuration.With(p.Name, p.Format(value)))
		}
		return varied
	}
	return v, nil
}

// applyToAll returns the variations of some configurations. Their order decides which trials a shard has.
func (v variation) applyToAll(configurations []study.Configuration) []study.Configuration {
	groups := make([][]study.Configuration, len(configurations))
	for i, configuration := range configurations {
		groups[i] = v.apply(configuration)
	}
	if !v.outermost {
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

// startOn gives configurations their initial tour on another instance.
func (f *runFlags) startOn(in *instances.Instance, configurations []study.Configuration) error {
	if !f.initial.given {
		return nil
	}
	initial, err := f.initialTour(in)
	for i := range configurations {
		configurations[i].InitialTour = initial
	}
	return err
}
