package solver

import (
	"time"

	"github.com/antscope/antscope/solver/internal/core"
)

// StopRule ends a run. Rules are checked after each iteration.
type StopRule struct {
	name      StopReason
	met       condition
	timeLimit time.Duration // Only for ByTime.
}

// What [Snapshot.StoppedBy] says when no rule was met.
const (
	Finished    = "finished"  // The algorithm met its own rule.
	Interrupted = "interrupt" // The context ended.
)

// StopReason says why a run ended. It is one of the constants below, [Finished] or [Interrupted].
type StopReason string

// The reasons that the stop rules give, and that of a run which goes on.
const (
	NotStopped   StopReason = ""
	ByIterations StopReason = "iterations"
	ByTours      StopReason = "tours"
	ByTime       StopReason = "time"
	ByStall      StopReason = "stall"
	ByTarget     StopReason = "target"
)

// StopReason returns [Snapshot.StoppedBy] with its type.
func (s *Snapshot) StopReason() StopReason { return StopReason(s.StoppedBy) }

// AfterIterations stops a run, by "iterations", once it has done n.
func AfterIterations(n int) StopRule {
	return StopRule{name: ByIterations, met: func(d *driver) bool { return d.progress.Iteration >= n }}
}

// AfterTours stops a run, by "tours", once it has built n.
func AfterTours(n int64) StopRule {
	return StopRule{name: ByTours, met: func(d *driver) bool { return d.progress.Tours >= n }}
}

// AfterTime stops a run, by "time", once it has been going so long, not counting pauses.
// It cancels a slow iteration at that time, except the first.
func AfterTime(limit time.Duration) StopRule {
	return StopRule{
		name:      ByTime,
		met:       func(d *driver) bool { return d.clock.elapsed() >= limit },
		timeLimit: limit,
	}
}

// AfterStall stops a run, by "stall", once n iterations in a row have found no better tour.
func AfterStall(n int) StopRule {
	return StopRule{
		name: ByStall,
		met:  func(d *driver) bool { return d.progress.Iteration-d.progress.ImprovedAt >= n },
	}
}

// AtTarget stops a run, by "target", once it has a tour no longer than length.
func AtTarget(length float64) StopRule {
	return StopRule{
		name: ByTarget,
		met:  func(d *driver) bool { return !core.Shorter(length, d.progress.Best) },
	}
}
