// Package job holds what the command line, the live view and the reports pass
// between them: what to solve, and what came of it.
package job

import (
	"math/rand/v2"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/notation"
	"github.com/antscope/antscope/solver"
)

// Job is an instance, where it came from, and how to solve it.
type Job struct {
	Label    string // The name of its configuration, in a comparison.
	Row      string // The label that the user gave it with --row, or "".
	Source   string // What [instances.Load] was given, or "" if the instance came another way.
	Options  instances.Options
	Instance *instances.Instance
	Config   solver.Config
	// Expected is how the run ended when it was saved, if this is a replay.
	Expected *Expectation
}

// Result is a job and the state in which its run ended.
type Result struct {
	Job Job
	*solver.Snapshot
	// Saved is the path of a record of the run, if there is one. It repeats a run that flags cannot.
	Saved string
	// Standing says who was ahead in a race of many seeds, if the run is from one.
	Standing string
	// MapOnly leaves the curves out of pictures.
	MapOnly bool
	// Notation is that of pictures.
	Notation notation.Notation
}

// DrawSeed returns a seed for a run that was given none, short enough to copy from a screen.
func DrawSeed() uint64 { return 1 + rand.Uint64N(999_999) }

// Unit returns what to write after a length of an instance, with its space, or "".
func Unit(in *instances.Instance) string {
	if in.Metric() == "latlon" || in.Metric() == "lonlat" {
		return " km"
	}
	return ""
}

// FleetSize returns how many clusters an instance declares and how many salesmen it has; both are 0 if it has no fleet.
func FleetSize(in *instances.Instance) (clusters, salesmen int) {
	switch f := in.Fleet(); {
	case f == nil:
		return 0, 0
	case f.Declared:
		return len(f.Clusters), f.Salesmen
	default:
		return 0, f.Salesmen
	}
}
