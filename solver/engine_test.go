package solver_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

// A pinnedRun is a run whose end is kept in an algorithm's golden file.
type pinnedRun struct {
	source     string
	flags      string // The options and parameters, as on a command line.
	options    instances.Options
	parameters map[string]string
	iterations int
	only       []string // The algorithms that do it; nil for all that can.
}

var pinnedRuns = []pinnedRun{
	{source: "europe", iterations: 60},
	{
		source:     "europe",
		flags:      "--beyond draw",
		parameters: map[string]string{"beyond": "draw"},
		iterations: 60,
		only:       []string{"mmas"},
	},
	{source: "clustered:12", iterations: 60},
	{
		source:     "random:30",
		flags:      "--salesmen 3 --clusters 6",
		options:    instances.Options{Clusters: 6, Salesmen: 3},
		iterations: 45,
	},
	{source: "random:30", flags: "--salesmen 2", options: instances.Options{Salesmen: 2}, iterations: 45},
	{
		source:     "random:30",
		flags:      "--start 2",
		options:    instances.Options{Start: "2"},
		iterations: 45,
		only:       []string{"acs"},
	},
	{source: "testdata/matrix.atsp", iterations: 20, only: []string{"focused"}},
	{
		source:     "random:5001",
		flags:      "--ants 8",
		parameters: map[string]string{"ants": "8"},
		iterations: 40,
		only:       []string{"focused"},
	},
	// A matrix has no map, so these solvers work on an estimated one.
	{source: "testdata/matrix.atsp", iterations: 200, only: []string{"elastic", "som"}},
	{
		source:     "testdata/matrix.atsp",
		flags:      "--salesmen 3 --clusters 8",
		options:    instances.Options{Clusters: 8, Salesmen: 3},
		iterations: 30,
		only:       []string{"centroid"},
	},
}

func goldenPath(a solver.Algorithm) string {
	return filepath.Join("testdata", "runs", fmt.Sprintf("%s-%d.golden", a.Name, a.Engine))
}

// TestRunsAreThoseOfThisEngineVersion pins runs of each algorithm, to the last bit and on every processor.
// If one changes on purpose after a release, raise that algorithm's Engine, which starts a new file.
func TestRunsAreThoseOfThisEngineVersion(t *testing.T) {
	for _, a := range solver.Algorithms() {
		t.Run(a.Name, func(t *testing.T) {
			var lines strings.Builder
			for _, p := range pinnedRuns {
				lines.WriteString(p.outcome(t, a))
			}
			fixture.Golden(t, goldenPath(a), lines.String())
		})
	}
}

// outcome returns a line that says how the run ends, or "" if it is not for this algorithm.
func (p pinnedRun) outcome(t *testing.T, a solver.Algorithm) string {
	t.Helper()
	in := solvertest.LoadWith(t, p.source, p.options)
	if a.Solves(in) != nil || p.only != nil && !slices.Contains(p.only, a.Name) {
		return ""
	}
	config := solver.Config{
		Algorithm:  a.Name,
		Seed:       1,
		Parameters: p.parameters,
		Stop:       []solver.StopRule{solver.AfterIterations(p.iterations)},
	}
	run, err := solver.Start(t.Context(), in, config)
	if err != nil {
		t.Fatal(err)
	}
	s, err := run.Wait()
	name := p.source
	if p.flags != "" {
		name += " [" + p.flags + "]"
	}
	return fmt.Sprintln(name, s.Best, s.Mean, s.ImprovedAt, err)
}

func TestEveryGoldenRunIsOfACurrentEngine(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join("testdata", "runs", "*"))
	for _, path := range paths {
		if !slices.ContainsFunc(solver.Algorithms(), func(a solver.Algorithm) bool { return goldenPath(a) == path }) {
			t.Errorf("%s is of an engine that has gone; delete it", path)
		}
	}
}
