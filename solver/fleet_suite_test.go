package solver

import (
	"context"
	"math"
	"reflect"
	"slices"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

// This file is the suite that every algorithm for fleets must pass.

func forEachFleetAlgorithm(t *testing.T, test func(t *testing.T, a core.Algorithm)) {
	for _, a := range catalogue {
		if a.Scope != core.Tours {
			t.Run(a.Name, func(t *testing.T) {
				t.Parallel()
				test(t, a)
			})
		}
	}
}

// few returns the defaults, but with few ants or individuals.
func few(a core.Algorithm) core.Values {
	values := core.Defaults(a.Parameters)
	for _, name := range []string{"ants", "population"} {
		if values.Index(name) >= 0 {
			values.Set(name, 6)
		}
	}
	return values
}

func fewByName(a core.Algorithm) map[string]string {
	parameters := map[string]string{}
	for _, s := range few(a) {
		parameters[s.Name] = s.Format(s.Value)
	}
	return parameters
}

func smallFleet(t *testing.T) *instances.Instance {
	return solvertest.LoadWith(t, "random:22", instances.Options{Clusters: 7, Salesmen: 3, Depot: "5"})
}

// awkwardFleets returns the awkward instances, each with clusters and salesmen at their extremes and in between.
func awkwardFleets(t *testing.T) map[string]*graph.Graph {
	graphs := map[string]*graph.Graph{}
	for name, source := range awkwardSources(t) {
		work := min(solvertest.Load(t, source).Len()-1, 8)
		if work == 0 {
			continue
		}
		for goal, options := range map[string]instances.Options{
			"one salesman":   {Clusters: (work + 2) / 3},
			"a cluster each": {Clusters: (work + 1) / 2, Salesmen: (work + 1) / 2, ClusterBy: "order"},
			"two salesmen":   {Clusters: work, Salesmen: min(work, 2), Depot: "2"},
		} {
			graphs[name+", "+goal] = solvertest.GraphOf(t, solvertest.LoadWith(t, source, options))
		}
	}
	for name, source := range map[string]string{
		"no clusters": "random:9", "asymmetric, no clusters": solvertest.Asymmetric(t, 9, 100),
	} {
		graphs[name] = solvertest.GraphOf(t, solvertest.LoadWith(t, source, instances.Options{Salesmen: 3}))
	}
	return graphs
}

func TestAwkwardFleetsUnderExtremeParameters(t *testing.T) {
	graphs := awkwardFleets(t)
	forEachFleetAlgorithm(t, func(t *testing.T, a core.Algorithm) {
		for name, g := range graphs {
			t.Run(name, func(t *testing.T) {
				s := newSolver(t, a, g, few(a), 1)
				random := repro.NewStream(uint64(len(name)))
				for range 12 {
					checkedSteps(t, g, s, 4)
					checkPheromone(t, s)
					for _, p := range a.Parameters {
						options := []float64{p.Min, p.Default, p.Max}
						if p.Whole {
							options = []float64{p.Min, 3, 7}
						}
						s.Set(p.Name, options[random.Below(len(options))])
					}
				}
			})
		}
	})
}

func TestOneSeedGivesOneFleetAndACloneContinuesIt(t *testing.T) {
	g := solvertest.GraphOf(t, smallFleet(t))
	forEachFleetAlgorithm(t, func(t *testing.T, a core.Algorithm) {
		const iterations = 55
		want := checkedSteps(t, g, newSolver(t, a, g, few(a), 3), iterations)
		if !a.OneShot && reflect.DeepEqual(checkedSteps(t, g, newSolver(t, a, g, few(a), 4), iterations), want) {
			t.Error("two seeds gave the same run")
		}
		for _, before := range []int{0, 1, 40, 45} {
			original := newSolver(t, a, g, few(a), 3)
			checkedSteps(t, g, original, before)
			clone := original.Clone()
			meddler := original.Clone()
			for _, p := range a.Parameters {
				meddler.Set(p.Name, p.Min+p.Step)
			}
			checkedSteps(t, g, meddler, 3)
			if before > 0 && !reflect.DeepEqual(clone.Latest(), original.Latest()) {
				t.Fatal("the clone has other tours")
			}
			for _, s := range []core.Solver{original, clone} {
				if !reflect.DeepEqual(checkedSteps(t, g, s, iterations-before), want[before:]) {
					t.Errorf("a clone made after %d iterations parts from the original, or disturbs it", before)
				}
			}
		}
	})
}

func TestEveryParameterOfAFleetActsMidRun(t *testing.T) {
	g := solvertest.GraphOf(t, solvertest.LoadWith(t, "random:40", instances.Options{Clusters: 20, Salesmen: 3}))
	forEachFleetAlgorithm(t, func(t *testing.T, a core.Algorithm) {
		if a.OneShot {
			return
		}
		s := newSolver(t, a, g, few(a), 1)
		checkedSteps(t, g, s, 42)
		unchanged := checkedSteps(t, g, s.Clone(), 8)
		for _, p := range a.Parameters {
			changed := s.Clone()
			changed.Set(p.Name, p.Min)
			if reflect.DeepEqual(checkedSteps(t, g, changed, 8), unchanged) {
				t.Errorf("%s makes no difference", p.Name)
			}
		}
	})
}

func TestAFleetCanBeCancelled(t *testing.T) {
	g := solvertest.GraphOf(t, smallFleet(t))
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	forEachFleetAlgorithm(t, func(t *testing.T, a core.Algorithm) {
		for _, before := range []int{0, 2, 42} {
			s := newSolver(t, a, g, few(a), 1)
			checkedSteps(t, g, s, before)
			best := slices.Clone(s.Best())
			if _, err := s.Step(ctx); err == nil || !slices.Equal(s.Best(), best) {
				t.Errorf("error %v; the best tour went from %v to %v", err, best, s.Best())
			}
		}
	})
}

func TestAFleetRewindsForksAndFollowsEdits(t *testing.T) {
	in := smallFleet(t)
	forEachFleetAlgorithm(t, func(t *testing.T, a core.Algorithm) {
		checkTimeline(t, in, Config{Algorithm: a.Name, Parameters: fewByName(a)})
	})
}

func TestAnEditThatEmptiesARouteLeavesEverySalesmanWork(t *testing.T) {
	in := solvertest.LoadWith(t, "random:7", instances.Options{Salesmen: 4})
	forEachFleetAlgorithm(t, func(t *testing.T, a core.Algorithm) {
		run := start(t, in, Config{Algorithm: a.Name, Parameters: fewByName(a), Paused: true, Interactive: true})
		run.Advance(AfterIterations(3))
		for _, want := range []int{6, 5, 5} { // The last edit is passed over.
			alone := slices.MinFunc(run.Snapshot().Routes, func(a, b []int) int { return len(a) - len(b) })[1]
			run.Edit(instances.Edit{Action: instances.RemoveCity, City: alone})
			s := run.Snapshot()
			checkSnapshot(t, s)
			if s.Instance.Len() != want {
				t.Fatalf("%d cities, want %d", s.Instance.Len(), want)
			}
		}
	})
}

func TestTwoStagesCloseCyclesAndThenJoinThem(t *testing.T) {
	in := smallFleet(t)
	run := start(t, in, Config{Algorithm: "twostage", Parameters: map[string]string{"population": "10"}, Paused: true})
	for _, c := range []struct {
		iteration int
		phase     string
	}{{1, "stage 1"}, {40, "stage 1"}, {41, "stage 2"}} {
		run.Advance(AfterIterations(c.iteration))
		s := run.Snapshot()
		checkSnapshot(t, s)
		if s.Phase != c.phase || len(s.Cycles) != len(in.Fleet().Clusters) || s.Gauge < 0 || s.Gauge > 1 {
			t.Fatalf("%+v with cycles %v", s.Progress, s.Cycles)
		}
		for i, cycle := range s.Cycles {
			if !slices.Equal(slices.Sorted(slices.Values(cycle)), in.Fleet().Clusters[i]) {
				t.Errorf("cycle %v is not of cluster %v", cycle, in.Fleet().Clusters[i])
			}
		}
	}
	young := run.Snapshot().Gauge
	run.Advance(run.Snapshot().Algorithm.DefaultStop())
	if s := run.Snapshot(); s.Iteration != 40+500 || s.Gauge >= young || math.IsNaN(s.Gauge) {
		t.Errorf("it ended at iteration %d, and diversity went from %v to %v", s.Iteration, young, s.Gauge)
	}
}
