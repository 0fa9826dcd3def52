package job

import (
	"fmt"

	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/solver"
)

// AlgorithmFlags returns the words that choose an algorithm on a command line.
func AlgorithmFlags(a solver.Algorithm) []string {
	if p, ok := a.External.(*program.Program); ok {
		return []string{"--program", p.Command()}
	}
	return []string{"-a", a.Name}
}

// SeedOf returns a run's seed in words, after a separator. Tours that were only watched have none.
func SeedOf(s *solver.Snapshot, separator string) string {
	if s.Algorithm.External != nil && s.Algorithm.Summary == "" {
		return ""
	}
	return fmt.Sprint(separator, "seed ", s.Seed)
}

// ProgramFiles returns the files that a job's tours come from: those of its program, or the one that it watches.
func (j Job) ProgramFiles() []string {
	switch source := j.Config.External.(type) {
	case *program.Program:
		return source.Files()
	case *program.Stream:
		return []string{source.Path}
	}
	return nil
}

// Logged returns the job with a log for its program, if it has one.
func (j Job) Logged(log *program.Log) Job {
	if source, ok := j.Config.External.(program.Source); ok {
		j.Config.External = source.Logged(log)
	}
	return j
}
