// Package repeat writes the command line that repeats a run.
package repeat

import (
	"slices"
	"strconv"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/shell"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
)

// NearestNeighbour is the word for the nearest-neighbour tour as an initial one.
const NearestNeighbour = "nn"

// Command returns the shell command that repeats the run exactly, or "" if there is none.
func Command(r job.Result) string {
	if saved := r.Job.Expected; saved != nil && saved.Met(r.Snapshot) {
		return savedCommand(saved)
	}
	if r.Unrepeatable() != "" {
		if r.Saved != "" {
			return replayCommand(r.Saved)
		}
		if !repeatsFromInput(r) {
			return ""
		}
	}
	if stream := job.OriginOf(r.Algorithm).Stream; stream != "" {
		return watchCommand(r, stream)
	}
	return solveCommand(r)
}

// savedCommand returns the command that a saved run holds, if that still gives the run and can be shown as it is.
func savedCommand(saved *job.Expectation) string {
	if saved.Repeat == "" || saved.Outdated() || format.Printable(saved.Repeat) != saved.Repeat {
		return replayCommand(saved.Path)
	}
	return saved.Repeat
}

// repeatsFromInput reports whether a command repeats the run if it is given the same standard input.
func repeatsFromInput(r job.Result) bool {
	readsInput := r.Job.Source == "-" || r.Job.Config.InitialTour.File == "-"
	edited := r.Instance != r.Job.Instance
	return readsInput && !edited
}

func replayCommand(path string) string {
	return shell.Join("antscope", "replay", shell.Path(path))
}

func watchCommand(r job.Result, stream string) string {
	return shell.Join(slices.Concat(
		[]string{"antscope", "watch", shell.Input(r.Job.Source), shell.Input(stream)},
		InstanceFlags(r.Job.Options),
		[]string{"--iterations", strconv.Itoa(r.Iteration)},
	)...)
}

func solveCommand(r job.Result) string {
	return shell.Join(slices.Concat([]string{"antscope", "solve"}, Arguments(r))...)
}

// Arguments returns the instance and the flags that repeat a run, for `solve` or for the live view.
func Arguments(r job.Result) []string {
	return slices.Concat(
		[]string{shell.Input(r.Job.Source)},
		AlgorithmFlags(r.Algorithm),
		InstanceFlags(r.Job.Options),
		parameterFlags(r.Initial),
		initialTourFlags(r.Job.Config.InitialTour),
		[]string{"--seed", strconv.FormatUint(r.Seed, 10)},
		scheduleFlags(r),
		[]string{"--iterations", strconv.Itoa(r.Iteration)},
	)
}

// AlgorithmFlags returns the words that choose an algorithm on a command line.
func AlgorithmFlags(a solver.Algorithm) []string {
	if command := job.OriginOf(a).Command; command != "" {
		return []string{"--program", command}
	}
	return []string{"-a", a.Name}
}

// InstanceFlags returns the words that say how to read an instance.
func InstanceFlags(o instances.Options) (words []string) {
	word := func(flag, value string) {
		if value != "" {
			words = append(words, flag, value)
		}
	}
	number := func(flag string, value int) {
		if value != 0 {
			word(flag, strconv.Itoa(value))
		}
	}
	word("--metric", o.Metric)
	word("--lines", o.Lines)
	word("--columns", o.Columns)
	if o.Open {
		words = append(words, "--open")
	}
	word("--start", o.Start)
	word("--end", o.End)
	number("--salesmen", o.Salesmen)
	number("--clusters", o.Clusters)
	word("--cluster-by", o.ClusterBy)
	word("--depot", o.Depot)
	return words
}

// parameterFlags returns the words for the parameters that differ from their defaults.
func parameterFlags(settings []solver.Setting) (words []string) {
	for _, s := range settings {
		if s.Value == s.Default {
			continue
		}
		if s.IsSwitch() {
			words = append(words, "--"+s.Name+"="+s.Format(s.Value))
		} else {
			words = append(words, "--"+s.Name, s.Format(s.Value))
		}
	}
	return words
}

func initialTourFlags(initial solver.InitialTour) []string {
	switch {
	case initial.NearestNeighbour:
		return []string{"--initial", NearestNeighbour}
	case initial.File != "":
		return []string{"--initial", shell.Input(initial.File)}
	}
	return nil
}

// scheduleFlags returns the words for the changes that were made before the last iteration.
func scheduleFlags(r job.Result) (words []string) {
	for _, change := range r.Commands() {
		if change.At < r.Iteration {
			words = append(words, "--at", FormatCommand(change))
		}
	}
	return words
}
