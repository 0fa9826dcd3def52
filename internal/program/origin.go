package program

import (
	"cmp"

	"github.com/antscope/antscope/internal/job"
)

// Origin implements [job.Declarer].
func (p *Program) Origin() job.Origin {
	return job.Origin{
		Command: p.command,
		Files:   p.Files(),
		Can:     job.Capabilities{UseSeed: true, Start: true, Continue: true, Reload: true, Log: true},
	}
}

// Origin implements [job.Declarer].
func (s *Stream) Origin() job.Origin {
	return job.Origin{
		Stream: cmp.Or(s.Path, "-"),
		Files:  []string{s.Path},
		Can:    job.Capabilities{Continue: true, Log: true},
	}
}

// Origin implements [job.Declarer].
func (s *Saved) Origin() job.Origin {
	return job.Origin{Command: s.Command, Can: job.Capabilities{UseSeed: s.Command != ""}}
}

// WithLog returns a job with a log for its program, if it has one.
func WithLog(j job.Job, log *Log) job.Job {
	if source, ok := j.Config.External.(Source); ok {
		j.Config.External = source.Logged(log)
	}
	return j
}
