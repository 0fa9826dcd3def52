// Package job holds what the command line, the live view and the reports pass
// between them: what to solve, how to show it, and what came of it.
package job

import (
	"math/rand/v2"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/notation"
	"github.com/antscope/antscope/solver"
)

// Job is an instance, where it came from, and how to solve it.
type Job struct {
	Source   string // What [instances.Load] was given.
	Options  instances.Options
	Instance *instances.Instance
	Config   solver.Config
}

// Result is a job and the state in which its run ended.
type Result struct {
	Job
	*solver.Snapshot
}

// Display says how things should look.
type Display struct {
	ASCII    bool
	Theme    Theme
	Notation notation.Notation
	NoMouse  bool
	Pace     float64 // Iterations a second.
}

// Theme names the terminal's background.
type Theme string

// The themes.
const (
	Auto  Theme = "auto"
	Dark  Theme = "dark"
	Light Theme = "light"
)

// DrawSeed returns a seed for a run that was given none, short enough to copy from a screen.
func DrawSeed() uint64 { return 1 + rand.Uint64N(999_999) }

// Engine is the version of the solvers' behaviour. It goes up whenever the same
// instance, seed and commands come to give another run, so that stored work is never mixed across that.
const Engine = 1

// Unit returns what to write after a length of an instance, with its space, or "".
func Unit(in *instances.Instance) string {
	if in.Metric() == "latlon" || in.Metric() == "lonlat" {
		return " km"
	}
	return ""
}
