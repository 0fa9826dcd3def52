// Package live holds the runs on show. It sets their pace, gives them equal effort, and forks and rewinds them.
//
// Typed commands go in through [Runs.Do], and typed events and errors come out. Every other method only reads.
// The package knows no keys, draws nothing and starts no timers, so any user interface can drive it.
// All calls must come from one goroutine.
package live

import (
	"context"
	"errors"
	"slices"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/notation"
	"github.com/antscope/antscope/solver"
)

// MaxConfigurations is how many configurations can be on show.
const MaxConfigurations = 4

// Runs are the runs on show: one for each seed of each configuration. The first command must be [Start].
type Runs struct {
	ctx      context.Context
	notation notation.Notation
	opened   job.Job             // The first job that was started.
	savedMap *instances.Instance // The map that was last written to a file, or nil.

	configurations []*Configuration
	chosen         *Configuration
	pacer          *pacer // Nil for a single run, which keeps its own pace.
	feed           *feed
	bound          *lowerBound

	pace             float64
	paused           bool
	pausedBeforeHold bool
	pauseAt          int   // An iteration of the first configuration to pause at, or 0.
	rush             *rush // Nil unless the runs go there at full speed.
	profiling        bool

	output Output // Of the command that is being carried out.
}

// New returns an empty set of runs. The runs that are started later end with ctx.
func New(ctx context.Context, pace float64, notation notation.Notation) *Runs {
	return &Runs{ctx: ctx, pace: pace, notation: notation, bound: &lowerBound{}, feed: &feed{}}
}

// Configurations returns those on show. The caller must not change them.
func (r *Runs) Configurations() []*Configuration { return r.configurations }

// Chosen returns the configuration that commands are for.
func (r *Runs) Chosen() *Configuration { return r.chosen }

// Opened returns the first job that was started.
func (r *Runs) Opened() job.Job { return r.opened }

// Index returns the place of a configuration among those on show.
func (r *Runs) Index(c *Configuration) int { return slices.Index(r.configurations, c) }

// Algorithm returns that of the chosen configuration.
func (r *Runs) Algorithm() solver.Algorithm { return r.chosen.Snapshot.Algorithm }

// Settings returns the chosen configuration's parameters.
func (r *Runs) Settings() []solver.Setting { return r.chosen.Settings() }

// Changes returns how many changes the user has made to the runs.
func (r *Runs) Changes() int {
	count := 0
	for _, c := range r.configurations {
		count += len(c.userChanges())
	}
	return count
}

// HasUnsavedWork reports whether ending the runs would lose any for good, or a map that has no tour yet.
// A run on a map that has been written to a file does not count.
func (r *Runs) HasUnsavedWork() bool {
	return slices.ContainsFunc(r.configurations, func(c *Configuration) bool {
		_, unrepeatable := c.unrepeatable()
		return unrepeatable && !r.isSavedMap(c.Snapshot.Instance)
	})
}

// isSavedMap reports whether a map is the one that was last written to a file.
func (r *Runs) isSavedMap(in *instances.Instance) bool {
	saved := r.savedMap
	return saved == in || saved != nil && saved.Len() == in.Len() && saved.Digest() == in.Digest()
}

// End ends the runs. It returns a result for each configuration, with the chosen one first.
func (r *Runs) End() ([]job.Result, error) {
	standing := ""
	if r.Standing().HasVerdict() {
		lead, meaning := r.Verdict()
		standing = lead + ": " + meaning
	}
	var results []job.Result
	var failures []error
	for _, c := range r.configurations {
		result, err := c.end()
		result.Standing = standing
		result.Job.Label = r.Name(c)
		failures = append(failures, err)
		if c == r.chosen {
			results = slices.Insert(results, 0, result)
		} else {
			results = append(results, result)
		}
	}
	return results, errors.Join(failures...)
}
