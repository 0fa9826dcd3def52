package job

import (
	"fmt"

	"github.com/antscope/antscope/solver"
)

// Origin says where an algorithm's tours come from, and what may be asked of it.
type Origin struct {
	Command string   // The command line of the program that builds them, or "".
	Stream  string   // The file that they are read from, "-" for standard input, or "".
	Files   []string // The user's files that they depend on.
	Can     Capabilities
}

// Capabilities adds to those of a run the ones that concern the commands and screens around it.
type Capabilities struct {
	solver.Capabilities
	UseSeed  bool // Its runs depend on their seeds.
	Start    bool // New runs can be started: with other seeds, parameters or instances.
	Continue bool // It can do more iterations.
	Replay   bool // A saved run holds all that is needed to do the run again.
	Reload   bool // It is made of files, which the user may edit between runs.
	Ants     bool // Its tours are built by ants. A user's program is taken to be a colony.
	Log      bool // It prints lines of text.
}

// A Declarer is a [solver.External] that knows its [Origin].
type Declarer interface {
	Origin() Origin
}

// OriginOf returns an algorithm's origin.
func OriginOf(a solver.Algorithm) Origin {
	origin := Origin{Can: Capabilities{UseSeed: true, Start: true, Continue: true, Replay: true}}
	if declarer, ok := a.External.(Declarer); ok {
		origin = declarer.Origin()
	}
	origin.Can.Capabilities = a.Can
	origin.Can.Ants = a.Pheromone || a.External != nil
	return origin
}

// Can returns what may be asked of an algorithm.
func Can(a solver.Algorithm) Capabilities { return OriginOf(a).Can }

// Algorithm returns the job's algorithm, or the zero value if it names an unknown one.
func (j Job) Algorithm() solver.Algorithm {
	a, _ := j.Config.Describe() // Starting the job reports the error.
	return a
}

// Algorithms returns the algorithm of each job.
func Algorithms(jobs []Job) []solver.Algorithm {
	algorithms := make([]solver.Algorithm, len(jobs))
	for i, j := range jobs {
		algorithms[i] = j.Algorithm()
	}
	return algorithms
}

// SeedOf returns a run's seed in words, after a separator. Tours that were only watched have none.
func SeedOf(s *solver.Snapshot, separator string) string {
	if !Can(s.Algorithm).UseSeed {
		return ""
	}
	return fmt.Sprint(separator, "seed ", s.Seed)
}
