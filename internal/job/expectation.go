package job

import (
	"fmt"
	"slices"

	"github.com/antscope/antscope/solver"
)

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

// WhyNotReplayed explains why a saved run is shown in place of its replay.
func (e *Expectation) WhyNotReplayed() string {
	origin := OriginOf(e.Algorithm)
	name := e.Algorithm.Name
	savedBy := fmt.Sprint("was saved by engine version ", e.Engine)
	var why string
	switch {
	case origin.Command != "":
		why = fmt.Sprintf("was made by the program `%s`, which a saved run never starts", origin.Command)
	case !origin.Can.Replay:
		why = "holds tours that a program printed"
	case e.Algorithm.Engine == 0:
		why = fmt.Sprintf("%s of %s, an algorithm that this antscope lacks", savedBy, name)
	case e.Outdated():
		why = fmt.Sprintf("%s of %s, and this one (%d) takes another path", savedBy, name, e.Algorithm.Engine)
	default:
		why = savedBy + ", but its replay takes another path"
	}
	return fmt.Sprintf("%s %s. What was saved is shown.", e.Path, why)
}
