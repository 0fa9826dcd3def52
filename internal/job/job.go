// Package job holds what the command line, the live view and the reports pass
// between them: what to solve, how to show it, and what came of it.
package job

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/notation"
	"github.com/antscope/antscope/solver"
)

// Job is an instance, where it came from, and how to solve it.
type Job struct {
	Label    string // Its name among rivals.
	Source   string // What [instances.Load] was given, or "" if the instance came another way.
	Options  instances.Options
	Instance *instances.Instance
	Config   solver.Config
	// Expected is how the run ended when it was saved, if this is a replay.
	Expected *Expectation
}

// Expectation is the end of a saved run.
type Expectation struct {
	*solver.Snapshot
	Path   string
	Engine int
	Repeat string // The command that the original printed.
}

// Met reports whether a run has ended exactly as the saved one did.
func (e *Expectation) Met(s *solver.Snapshot) bool {
	return s.Iteration == e.Iteration && s.Best == e.Best && s.Mean == e.Mean && slices.Equal(s.Tour, e.Tour)
}

// Outdated reports whether the run was saved by another engine of its algorithm than this
// version has, or by a user's program. It is then shown as it was saved, and not done again.
func (e *Expectation) Outdated() bool {
	return e.Engine != e.Algorithm.Engine || !Can(e.Algorithm).Replay
}

// Parted explains why a saved run is shown in place of its replay.
func (e *Expectation) Parted() string {
	const shown = "What was saved is shown."
	origin := OriginOf(e.Algorithm)
	switch name := e.Algorithm.Name; {
	case origin.Command != "":
		return fmt.Sprintf("%s was made by the program `%s`, which a saved run never starts. %s", e.Path, origin.Command, shown)
	case !origin.Can.Replay:
		return fmt.Sprintf("%s holds tours that a program printed. %s", e.Path, shown)
	case e.Algorithm.Engine == 0:
		return fmt.Sprintf("%s was saved by engine version %d of %s, an algorithm that this antscope lacks. %s", e.Path, e.Engine, name, shown)
	case e.Outdated():
		return fmt.Sprintf("%s was saved by engine version %d of %s, and this one (%d) takes another path. %s", e.Path, e.Engine, name, e.Algorithm.Engine, shown)
	}
	return fmt.Sprintf("%s was saved by engine version %d, but its replay takes another path. %s", e.Path, e.Engine, shown)
}

// Result is a job and the state in which its run ended.
type Result struct {
	Job Job
	*solver.Snapshot
	// Saved is the path of a record of the run, if there is one. It repeats a run that flags cannot.
	Saved string
	// Standing says how a race of many seeds stood, if the run is from one.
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

// Routes returns a snapshot's best solution as a list for each salesman, also where there is only one.
func Routes(s *solver.Snapshot) [][]int {
	if s.Routes != nil {
		return s.Routes
	}
	return [][]int{s.Tour}
}

// Holds reports whether a snapshot's tour solves its instance, and has the length that it claims.
func Holds(s *solver.Snapshot) bool {
	length, err := s.Instance.CheckRoutes(Routes(s))
	return err == nil && length == s.Best && (s.Routes != nil) == (s.Instance.Fleet() != nil) && slices.Equal(s.Tour, slices.Concat(Routes(s)...))
}

// Place returns the rank of a length among rivals', from 1. Lengths that differ only by rounding share a place.
func Place(length float64, rivals []float64) int {
	place := 1
	for _, other := range rivals {
		if other < length*(1-1e-11) {
			place++
		}
	}
	return place
}

// NoTour returns the error for a run in which every tour took a missing road.
func NoTour(s *solver.Snapshot) error {
	if err := s.Instance.Solvable(); err != nil {
		return fmt.Errorf("%s: %w", s.Instance.Name(), err)
	}
	var remedies []string
	if s.Algorithm.Name != "focused" && s.Instance.Fleet() == nil {
		remedies = append(remedies, "try -a focused, which is best at keeping to few roads")
	}
	if !s.Algorithm.OneShot {
		remedies = append(remedies, "search for longer with --iterations or --time")
	}
	if open, _, _ := s.Instance.Path(); !open && s.Instance.Fleet() == nil {
		remedies = append(remedies, "try --open for a path")
	}
	remedy := strings.Join(append(remedies, "let the route pass a place twice with --metric shortest"), ", or ")
	return fmt.Errorf("%s: no tour exists or none was found: after %s of %s, every tour still needs a missing road; %s",
		s.Instance.Name(), format.Count(s.Iteration, "iteration", "iterations"), s.Algorithm.Name, remedy)
}
