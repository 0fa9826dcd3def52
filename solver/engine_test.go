package solver_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

// TestRunsAreThoseOfThisEngineVersion pins a run of each algorithm, to the last bit and on every
// processor. If a line changes on purpose after a release, raise job.Engine, which starts a new file.
func TestRunsAreThoseOfThisEngineVersion(t *testing.T) {
	var lines strings.Builder
	for _, a := range solver.Algorithms() {
		for _, source := range []string{"europe", "clustered:12"} {
			run, err := solver.Start(t.Context(), solvertest.Load(t, source), solver.Config{
				Algorithm: a.Name, Seed: 1, Stop: []solver.StopRule{solver.AfterIterations(60)},
			})
			if err != nil {
				continue // Too large for it.
			}
			s, err := run.Wait()
			fmt.Fprintln(&lines, a.Name, source, s.Best, s.Mean, s.ImprovedAt, err)
		}
	}
	flags := []string{"[--salesmen 3 --clusters 6]", "[--salesmen 2]", "[--start 2]"}
	for i, options := range []instances.Options{{Clusters: 6, Salesmen: 3}, {Salesmen: 2}, {Start: "2"}} {
		in := solvertest.LoadWith(t, "random:30", options)
		for _, a := range solver.Algorithms() {
			if a.Solves(in) != nil || in.Fleet() == nil && a.Name != "acs" {
				continue
			}
			run, _ := solver.Start(t.Context(), in, solver.Config{Algorithm: a.Name, Seed: 1, Stop: []solver.StopRule{solver.AfterIterations(45)}})
			s, err := run.Wait()
			fmt.Fprintln(&lines, a.Name, in.Name(), flags[i], s.Best, s.Mean, s.ImprovedAt, err)
		}
	}
	fixture.Golden(t, fmt.Sprintf("testdata/engine-%d.golden", job.Engine), lines.String())
}
