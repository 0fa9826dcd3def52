package live

import (
	"slices"
	"sort"

	"github.com/antscope/antscope/internal/ranking"
	"github.com/antscope/antscope/solver"
)

// Effort is what the runs in a race are kept equal in.
type Effort string

// The efforts.
const (
	Iterations Effort = "iterations"
	Tours      Effort = "tours"
	Time       Effort = "time"
)

// Effort returns what the runs are kept equal in, or would be after a fork.
func (r *Runs) Effort() Effort {
	if r.pacer == nil {
		return Iterations
	}
	return r.pacer.effort
}

// EqualEffort reports whether the configurations can be compared. They cannot once a stop rule has held
// one back while another went on, or while one has built far more tours than another.
func (r *Runs) EqualEffort() bool { return !r.oneIsHeldBack() && r.Surplus() <= ranking.MaxSurplus }

// Surplus returns the greatest share of tours that a configuration has built beyond another, with the same seed.
// An iteration is never cut short, and the branches of a fork may differ in their ants. It is 0 for a race in time.
func (r *Runs) Surplus() float64 {
	if r.Effort() == Time || r.CatchingUp() {
		return 0
	}
	var outcomes [][]ranking.Outcome
	for _, c := range r.configurations {
		outcomes = append(outcomes, c.outcomes())
	}
	return ranking.GreatestSurplus(outcomes).Share
}

// oneIsHeldBack reports whether a stop rule has stopped a run, while another with its seed went on.
func (r *Runs) oneIsHeldBack() bool {
	for _, c := range r.configurations {
		for _, other := range r.configurations {
			for seed := range min(len(c.Seeds), len(other.Seeds)) {
				if r.Effort().leavesBehind(c.Seeds[seed], other.Seeds[seed]) {
					return true
				}
			}
		}
	}
	return false
}

// leavesBehind reports whether a run has gone well past another, which was stopped before it was done.
func (e Effort) leavesBehind(run, other *solver.Snapshot) bool {
	if !hasStopped(other) || ranking.Of(other).Done() || run.Iteration == 0 {
		return false
	}
	beforeLastIteration := e.spent(run) * float64(run.Iteration-1) / float64(run.Iteration)
	return beforeLastIteration > 1.05*e.spent(other)
}

// Unit returns a short word for an axis.
func (e Effort) Unit() string {
	switch e {
	case Tours:
		return "tours"
	case Time:
		return "ms"
	default:
		return "iter"
	}
}

// matching returns the rule that a run meets when it has had the same effort as another.
func (e Effort) matching(other *solver.Snapshot) solver.StopRule {
	switch e {
	case Tours:
		return solver.AfterTours(other.Tours)
	case Time:
		return solver.AfterTime(other.Elapsed)
	default:
		return solver.AfterIterations(other.Iteration)
	}
}

// spent returns the effort that a run has had.
func (e Effort) spent(s *solver.Snapshot) float64 {
	switch e {
	case Tours:
		return float64(s.Tours)
	case Time:
		return s.Elapsed.Seconds() * 1000
	default:
		return float64(s.Iteration)
	}
}

// Of returns a function that gives the effort that a configuration had had at an iteration.
// Any goroutine may call that function.
func (e Effort) Of(c *Configuration) func(iteration int) float64 {
	switch e {
	case Tours:
		history := c.Snapshot.History
		at := func(i int) sample { return sample{history[i].Last, float64(history[i].Tours)} }
		return func(iteration int) float64 { return interpolate(len(history), at, iteration) }
	case Time:
		times := slices.Clone(c.times)
		at := func(i int) sample { return times[i] }
		return func(iteration int) float64 { return interpolate(len(times), at, iteration) }
	default:
		return func(iteration int) float64 { return float64(iteration) }
	}
}

// A sample is the effort that a run had had at an iteration.
type sample struct {
	iteration int
	effort    float64
}

// interpolate returns the effort at an iteration, on the line between the two samples around it.
func interpolate(count int, at func(i int) sample, iteration int) float64 {
	if count == 0 {
		return 0
	}
	i := sort.Search(count-1, func(i int) bool { return at(i).iteration >= iteration })
	after := at(i)
	before := sample{}
	if i > 0 {
		before = at(i - 1)
	}
	rise := after.effort - before.effort
	width := max(after.iteration-before.iteration, 1)
	return before.effort + rise*float64(iteration-before.iteration)/float64(width)
}

// recordTime notes the time that the run has taken so far. When there are many samples, every second one goes.
func (c *Configuration) recordTime() {
	const maxSamples = 512
	now := sample{c.Snapshot.Iteration, Time.spent(c.Snapshot)}
	c.times = slices.DeleteFunc(c.times, func(s sample) bool { return s.iteration >= now.iteration })
	if len(c.times) >= maxSamples {
		half := len(c.times) / 2
		for i := range half {
			c.times[i] = c.times[2*i]
		}
		c.times = c.times[:half]
	}
	c.times = append(c.times, now)
}
