package job

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"al.essio.dev/pkg/shellescape"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/solver"
)

// Commands returns the changes that were not the algorithm's own: with the seed, they decide the run.
func (r Result) Commands() (commands []solver.Command) {
	for _, c := range r.Changes {
		if !c.Automatic {
			commands = append(commands, c.Command)
		}
	}
	return commands
}

// Again returns the configuration that repeats the run. That of a user's program does not start, as it has only its name.
func (r Result) Again() solver.Config {
	config := solver.Config{
		Algorithm: r.Algorithm.Name, Seed: r.Seed, Parameters: map[string]string{}, Schedule: r.Commands(),
		Stop: []solver.StopRule{solver.AfterIterations(r.Iteration)}, Threads: r.Job.Config.Threads,
		InitialTour: r.Job.Config.InitialTour,
	}
	for _, s := range r.Initial {
		config.Parameters[s.Name] = s.Format(s.Value)
	}
	return config
}

// Unrepeatable says why no command line can repeat the run, or returns "".
func (r Result) Unrepeatable() string {
	switch {
	case r.Job.Source == "-":
		return "its instance came from standard input"
	case r.Job.Source == "" && r.Job.Expected == nil:
		return "its map was drawn by hand"
	case slices.ContainsFunc(r.Changes, func(c solver.Change) bool { return c.Name == solver.EditCities }):
		return "its map was edited"
	case r.Job.Source == "":
		return "its instance is inside a saved run"
	case r.Job.Config.InitialTour.File == "-":
		return "its initial tour came from standard input"
	case r.Job.Config.InitialTour.Routes != nil && r.Job.Config.InitialTour.File == "":
		return "its initial tour is in no file"
	}
	return ""
}

// RepeatCommand returns the shell command that repeats the run exactly, or "" if there is none.
func (r Result) RepeatCommand() string {
	source := r.Job.Source
	switch e := r.Job.Expected; {
	case e != nil && e.Met(r.Snapshot) && (e.Repeat == "" || e.Outdated()):
		return shellescape.QuoteCommand([]string{"antscope", "replay", e.Path})
	case e != nil && e.Met(r.Snapshot):
		return e.Repeat
	case r.Unrepeatable() != "" && r.Saved != "":
		return shellescape.QuoteCommand([]string{"antscope", "replay", r.Saved})
	case r.Unrepeatable() != "" && !r.repeatsFromInput():
		return ""
	}
	if len(source) > 1 && strings.HasPrefix(source, "-") {
		source = "./" + source
	}
	if stream, ok := r.Algorithm.External.(*program.Stream); ok {
		words := slices.Concat([]string{"antscope", "watch", source, cmp.Or(stream.Path, "-")}, optionFlags(r.Job.Options))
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
func (r Result) repeatsFromInput() bool {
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
