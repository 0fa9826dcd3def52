// Package repeat writes the command line that repeats a run.
package repeat

import (
	"slices"
	"strconv"
	"strings"

	"al.essio.dev/pkg/shellescape"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
)

// Command returns the shell command that repeats the run exactly, or "" if there is none.
func Command(r job.Result) string {
	source := r.Job.Source
	switch e := r.Job.Expected; {
	case e != nil && e.Met(r.Snapshot) && (e.Repeat == "" || e.Outdated()):
		return shellescape.QuoteCommand([]string{"antscope", "replay", e.Path})
	case e != nil && e.Met(r.Snapshot):
		return e.Repeat
	case r.Unrepeatable() != "" && r.Saved != "":
		return shellescape.QuoteCommand([]string{"antscope", "replay", r.Saved})
	case r.Unrepeatable() != "" && !repeatsFromInput(r):
		return ""
	}
	if len(source) > 1 && strings.HasPrefix(source, "-") {
		source = "./" + source
	}
	if stream := job.OriginOf(r.Algorithm).Stream; stream != "" {
		words := slices.Concat([]string{"antscope", "watch", source, stream}, optionFlags(r.Job.Options))
		return shellescape.QuoteCommand(append(words, "--iterations", strconv.Itoa(r.Iteration)))
	}
	words := append([]string{"antscope", "solve", source}, AlgorithmFlags(r.Algorithm)...)
	words = append(words, optionFlags(r.Job.Options)...)
	for _, s := range r.Initial {
		switch {
		case s.Value == s.Default:
		case s.IsSwitch():
			words = append(words, "--"+s.Name+"="+s.Format(s.Value))
		default:
			words = append(words, "--"+s.Name, s.Format(s.Value))
		}
	}
	if initial := r.Job.Config.InitialTour; initial.NearestNeighbour {
		words = append(words, "--initial", NearestNeighbour)
	} else if initial.File != "" {
		words = append(words, "--initial", initial.File)
	}
	words = append(words, "--seed", strconv.FormatUint(r.Seed, 10))
	for _, c := range r.Commands() {
		if c.At < r.Iteration {
			words = append(words, "--at", FormatCommand(c))
		}
	}
	return shellescape.QuoteCommand(append(words, "--iterations", strconv.Itoa(r.Iteration)))
}

// repeatsFromInput reports whether a command repeats the run if it is given the same standard input.
func repeatsFromInput(r job.Result) bool {
	return (r.Job.Source == "-" || r.Job.Config.InitialTour.File == "-") && r.Instance == r.Job.Instance
}

// NearestNeighbour is the word for the nearest-neighbour tour as an initial one.
const NearestNeighbour = "nn"

// optionFlags returns the words that give some options on a command line.
func optionFlags(o instances.Options) (words []string) {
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

// AlgorithmFlags returns the words that choose an algorithm on a command line.
func AlgorithmFlags(a solver.Algorithm) []string {
	if command := job.OriginOf(a).Command; command != "" {
		return []string{"--program", command}
	}
	return []string{"-a", a.Name}
}
