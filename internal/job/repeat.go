package job

import (
	"slices"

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

// Again returns the configuration that repeats the run.
// That of a user's program does not start, as it has only its name.
func (r Result) Again() solver.Config {
	config := solver.Config{
		Algorithm:   r.Algorithm.Name,
		Seed:        r.Seed,
		Parameters:  map[string]string{},
		Schedule:    r.Commands(),
		Stop:        []solver.StopRule{solver.AfterIterations(r.Iteration)},
		Threads:     r.Job.Config.Threads,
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
