package solver

import (
	"context"
	"fmt"
	"math"
	"reflect"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

// This file is the suite that every algorithm for one salesman must pass.

func forEachAlgorithm(t *testing.T, test func(t *testing.T, a core.Algorithm)) {
	for _, a := range catalogue {
		if a.Scope == core.Fleets {
			continue
		}
		t.Run(a.Name, func(t *testing.T) {
			t.Parallel()
			test(t, a)
		})
	}
}

// withShortPhases returns the defaults, with waits cut short so that a few iterations reach every phase.
func withShortPhases(a core.Algorithm) core.Values {
	values := core.Defaults(a.Parameters)
	for _, name := range []string{"warmup", "patience", "reset-after"} {
		if values.Index(name) >= 0 {
			values.Set(name, 2)
		}
	}
	return values
}

func newSolver(t *testing.T, a core.Algorithm, g *graph.Graph, values core.Values, seed uint64) core.Solver {
	t.Helper()
	s, err := a.New(t.Context(), g, values, seed)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// checkedSteps does some iterations, and checks every number that they report against the tours.
func checkedSteps(t *testing.T, g *graph.Graph, s core.Solver, iterations int) (reports []core.Report) {
	t.Helper()
	for i := range iterations {
		report, err := s.Step(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		if length := solvertest.Checked(t, g.Instance, s.Best()); length != report.Best {
			t.Fatalf("best is reported as %v, but its tour sums to %v", report.Best, length)
		}
		if i > 0 && (report.Best > reports[i-1].Best || report.Improved != (report.Best < reports[i-1].Best)) {
			t.Fatalf("best went from %v to %v, improved %v", reports[i-1].Best, report.Best, report.Improved)
		}
		least := math.Inf(1)
		mean := 0.0
		nats := 0.0
		for _, tour := range s.Latest() {
			length := solvertest.Checked(t, g.Instance, tour)
			count := float64(len(s.Latest()))
			least = min(least, length)
			mean += length / count
			nats += similarity(g, tour, s.Best()) / count
		}
		if !solvertest.Close(report.IterationBest, least) || !solvertest.Close(report.Mean, mean) ||
			!solvertest.Close(report.NATS, nats) || report.Best > report.IterationBest {
			t.Fatalf("reported %+v; the tours give least %v, mean %v, nATS %v", report, least, mean, nats)
		}
		reports = append(reports, report)
	}
	return reports
}

func similarity(g *graph.Graph, tour, best []int32) float64 {
	edges := map[[2]int32]bool{}
	shared := 0.0
	for i, city := range best {
		edges[[2]int32{city, best[(i+1)%len(best)]}] = true
	}
	for i, city := range tour {
		if next := tour[(i+1)%len(tour)]; edges[[2]int32{city, next}] || g.Symmetric && edges[[2]int32{next, city}] {
			shared++
		}
	}
	return shared / float64(len(tour))
}

// awkwardSources returns instances that have tripped up other solvers.
func awkwardSources(t *testing.T) map[string]string {
	scaled := func(scale float64) string {
		return solvertest.Points(
			t,
			17,
			func(_ int, r *repro.Stream) (x, y float64) { return scale * r.Float(), scale * r.Float() },
		)
	}
	sources := map[string]string{
		"asymmetric":       solvertest.Asymmetric(t, 17, 1000),
		"asymmetric three": solvertest.Asymmetric(t, 3, 1000),
		"asymmetric two":   solvertest.Asymmetric(t, 2, 1000),
		"mostly free":      solvertest.Asymmetric(t, 12, 2),
		"one place":        solvertest.Points(t, 6, func(int, *repro.Stream) (x, y float64) { return 1, 1 }),
		"twins": solvertest.Points(
			t,
			17,
			func(c int, _ *repro.Stream) (x, y float64) { return float64(c % 3), float64(c % 2) },
		),
		"all scales": solvertest.Points(
			t,
			17,
			func(c int, _ *repro.Stream) (x, y float64) { return math.Pow(1e5, float64(c-9)), 0 },
		),
		"tiny": scaled(1e-90),
		"vast": scaled(1e90),
	}
	for n := 1; n <= 5; n++ {
		sources[fmt.Sprint(n, " cities")] = fmt.Sprint("random:", n)
	}
	return sources
}

func awkward(t *testing.T) map[string]*graph.Graph {
	graphs := map[string]*graph.Graph{}
	for name, source := range awkwardSources(t) {
		graphs[name] = solvertest.Graph(t, source)
	}
	return graphs
}

func TestAwkwardInstances(t *testing.T) {
	graphs := awkward(t)
	forEachAlgorithm(t, func(t *testing.T, a core.Algorithm) {
		for name, g := range graphs {
			t.Run(name, func(t *testing.T) { checkedSteps(t, g, newSolver(t, a, g, withShortPhases(a), 1), 12) })
		}
	})
}

func TestExtremeParametersSetMidRun(t *testing.T) {
	graphs := awkward(t)
	forEachAlgorithm(t, func(t *testing.T, a core.Algorithm) {
		for name, g := range graphs {
			t.Run(name, func(t *testing.T) {
				s := newSolver(t, a, g, withShortPhases(a), 1)
				random := repro.NewStream(uint64(len(name)))
				for range 10 {
					for _, p := range a.Parameters {
						options := []float64{p.Min, min(p.Min+p.Step, p.Max), p.Default, min(p.Max, 60)}
						s.Set(p.Name, options[random.Below(len(options))])
					}
					checkedSteps(t, g, s, 3)
					checkPheromone(t, s)
				}
			})
		}
	})
}

func checkPheromone(t *testing.T, s core.Solver) {
	t.Helper()
	colony, ok := s.(core.Colony)
	if !ok {
		return
	}
	p := colony.Pheromone()
	for _, trail := range append(p.Trails, core.Trail{Level: p.Background}) {
		if !(trail.Level > 0) || math.IsInf(trail.Level, 0) {
			t.Fatalf("trail %+v", trail)
		}
	}
}

func TestOneSeedGivesOneRun(t *testing.T) {
	g := solvertest.Graph(t, "clustered:16")
	forEachAlgorithm(t, func(t *testing.T, a core.Algorithm) {
		run := func(seed uint64) []core.Report {
			return checkedSteps(t, g, newSolver(t, a, g, withShortPhases(a), seed), 15)
		}
		if !reflect.DeepEqual(run(1), run(1)) {
			t.Error("the same seed gave two runs")
		}
		if !a.OneShot && reflect.DeepEqual(run(1), run(2)) {
			t.Error("two seeds gave the same run")
		}
	})
}

func TestACloneContinuesIdentically(t *testing.T) {
	g := solvertest.Graph(t, "clustered:16")
	forEachAlgorithm(t, func(t *testing.T, a core.Algorithm) {
		for _, before := range []int{0, 1, 6} {
			original := newSolver(t, a, g, withShortPhases(a), 3)
			checkedSteps(t, g, original, before)
			clone := original.Clone()
			meddler := original.Clone()
			if before > 0 && !reflect.DeepEqual(clone.Latest(), original.Latest()) {
				t.Fatal("the clone has other tours")
			}
			for _, p := range a.Parameters {
				meddler.Set(p.Name, p.Min+p.Step)
			}
			checkedSteps(t, g, meddler, 3)
			fresh := checkedSteps(t, g, newSolver(t, a, g, withShortPhases(a), 3), before+15)[before:]
			if !reflect.DeepEqual(checkedSteps(t, g, original, 15), fresh) ||
				!reflect.DeepEqual(checkedSteps(t, g, clone, 15), fresh) {
				t.Errorf("a clone made after %d iterations parts from the original, or disturbs it", before)
			}
		}
	})
}

func TestThreadsNeverChangeARun(t *testing.T) {
	alone := solvertest.Graph(t, "random:400")
	shared, err := graph.New(t.Context(), alone.Instance, 3, new(atomic.Int64))
	must(t, err)
	forEachAlgorithm(t, func(t *testing.T, a core.Algorithm) {
		if !a.Pheromone {
			return
		}
		run := func(g *graph.Graph) []core.Report {
			s := newSolver(t, a, g, withShortPhases(a), 1)
			reports := checkedSteps(t, g, s, 3)
			if withShortPhases(a).Index("local-search") >= 0 {
				s.Set("local-search", 2)
			}
			return append(reports, checkedSteps(t, g, s, 2)...)
		}
		if !reflect.DeepEqual(run(alone), run(shared)) {
			t.Error("three threads gave another run than one")
		}
	})
}

func TestAnIterationCanBeCancelled(t *testing.T) {
	g := solvertest.Graph(t, "random:16")
	forEachAlgorithm(t, func(t *testing.T, a core.Algorithm) {
		s := newSolver(t, a, g, withShortPhases(a), 1)
		checkedSteps(t, g, s, 4)
		best := slices.Clone(s.Best())
		ctx, cancel := context.WithCancel(t.Context())
		cancel()
		if _, err := s.Step(ctx); err == nil || !slices.Equal(s.Best(), best) {
			t.Errorf("error %v; the best tour went from %v to %v", err, best, s.Best())
		}
	})
}

func TestDescriptionsAreComplete(t *testing.T) {
	graphs := map[bool]*graph.Graph{false: solvertest.Graph(t, "random:5"), true: solvertest.GraphOf(t, smallFleet(t))}
	for _, a := range catalogue {
		s := newSolver(t, a, graphs[a.Scope == core.Fleets], withShortPhases(a), 1)
		if _, has := s.(core.Colony); has != a.Pheromone {
			t.Errorf("%s: Pheromone is %v", a.Name, a.Pheromone)
		}
		for _, p := range a.Parameters {
			if value, err := p.Parse(p.Format(p.Default)); err != nil || value != p.Default {
				t.Errorf("%s: its default reads back as %v, %v", p.Name, value, err)
			}
			if p.Label == "" || p.Step <= 0 || p.Meaning == "" || len([]rune(p.Meaning)) > 54 {
				t.Errorf("%s needs a label, a step, and a meaning that fits 80 columns", p.Name)
			}
		}
	}
}
