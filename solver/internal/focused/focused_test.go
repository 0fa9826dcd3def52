package focused

import (
	"context"
	"fmt"
	"math"
	"reflect"
	"slices"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/exact"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

func newColony(g *graph.Graph, settings map[string]float64) *colony {
	values := core.Defaults(Algorithm.Parameters)
	values.Derive(g.N, nil)
	for name, value := range settings {
		values.Set(name, value)
	}
	s, _ := Algorithm.New(context.Background(), g, values, 1) // It fails only if the context ends.
	return s.(*colony)
}

func steps(t *testing.T, s core.Solver, iterations int) (last core.Report) {
	t.Helper()
	var err error
	for range iterations {
		if last, err = s.Step(t.Context()); err != nil {
			t.Fatal(err)
		}
	}
	return last
}

// withMissingRoads writes a matrix that lacks most roads, but for those of one round trip.
func withMissingRoads(t *testing.T, n int, seed uint64) string {
	random := repro.NewStream(seed)
	text := fmt.Sprintf("DIMENSION: %d\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n", n)
	for from := range n {
		for to := from + 1; to < n; to++ {
			if to == from+1 || to-from == n-1 || random.Below(3) == 0 {
				text += fmt.Sprintln(1 + random.Below(100))
			} else {
				text += "inf\n"
			}
		}
	}
	return fixture.Write(t, "withMissingRoads.tsp", text)
}

func TestItAgreesWithHeldKarp(t *testing.T) {
	for n := 4; n <= 12; n += 2 {
		for _, source := range []string{
			fmt.Sprint("clustered:", n), solvertest.Asymmetric(t, n, 1000), withMissingRoads(t, n, uint64(n)),
		} {
			for _, options := range []instances.Options{{}, {Open: true}, {Start: "2", End: "3"}} {
				in, err := instances.Load(source, options)
				if err != nil {
					t.Fatal(err)
				}
				g := solvertest.GraphOf(t, in)
				got := steps(t, newColony(g, nil), 30).Best
				want := steps(t, solvertest.New(t, exact.HeldKarp, g, nil, 1), 1).Best
				if !solvertest.Close(got, want) {
					t.Errorf("%s, %+v: %v, want %v", source, options, got, want)
				}
			}
		}
	}
}

func TestItReachesPublishedOptima(t *testing.T) {
	for name, optimum := range map[string]float64{
		"kroA100.tsp": 21282, "gr137.tsp": 69853, "si175.tsp": 21407, "a280.tsp": 2579,
		"ftv70.atsp": 1950, "ftv170.atsp": 2755, "rbg323.atsp": 1326, "rbg358.atsp": 1163, "rbg403.atsp": 2465,
		"rbg443.atsp": 2720,
	} {
		g := solvertest.Graph(t, fixture.Data(t, "tsplib/"+name))
		c := newColony(g, nil)
		announced := math.Inf(1) // A run takes a tour only when a report says that it is better.
		for c.BestLength() > optimum && c.iteration < 1000 {
			if report := steps(t, c, 1); report.Improved {
				announced = report.Best
			}
		}
		if length := solvertest.Length(t, g.Instance, c.Best()); length != optimum || announced != optimum {
			t.Errorf("%s: %v, announced as %v, want %v", name, length, announced, optimum)
		}
	}
}

func TestTeamsThatShareANestGainAlikeOnAnyThreads(t *testing.T) {
	run := func(threads int) (before float64, c *colony) {
		g := *solvertest.Graph(t, "random:1100")
		g.Threads = threads
		c = newColony(&g, map[string]float64{"ants": 40, "search-depth": 2})
		for c.trails == nil {
			steps(t, c, 1)
		}
		for c.sources = c.sources[:1]; c.sources[0].isNew(); { // As on a large instance.
			steps(t, c, 1)
		}
		before = c.BestLength()
		if report := steps(t, c, 8); solvertest.Length(t, g.Instance, c.Best()) != report.Best || report.Tours != 40 {
			t.Fatalf("report %+v", report)
		}
		return before, c
	}
	before, one := run(1)
	_, three := run(3)
	if !slices.Equal(one.Best(), three.Best()) || !reflect.DeepEqual(one.Pheromone(), three.Pheromone()) {
		t.Error("three threads gave another run than one")
	}
	if one.BestLength() > 0.998*before {
		t.Errorf("320 ants only went from %v to %v", before, one.BestLength())
	}
}

func levels(c *colony) map[[2]int]float64 {
	all := map[[2]int]float64{}
	for _, trail := range c.Pheromone().Trails {
		all[[2]int{min(trail.From, trail.To), max(trail.From, trail.To)}] = trail.Level
	}
	return all
}

func TestPheromoneFollowsTheFormula(t *testing.T) {
	const n, rho = 8, 0.3 // Few enough for the candidates to be all cities.
	c := newColony(solvertest.Graph(t, fmt.Sprint("random:", n)), map[string]float64{"evaporation": rho, "slack": 5})
	steps(t, c, 2)
	want := slices.Repeat([]float64{tauMax}, n*n)
	for range 40 {
		steps(t, c, 1)
		got := levels(c)
		for edge := range want {
			from := edge / n
			to := edge % n
			share := 0.0
			for _, tour := range c.Latest() {
				if i := slices.Index(tour, int32(from)); int(tour[(i+1)%n]) == to || int(tour[(i+n-1)%n]) == to {
					share += 1.0 / teamCount
				}
			}
			want[edge] = min(max((1-rho)*want[edge], tauMin)+rho*share, tauMax)
			tau, isAboveBackground := got[[2]int{from, to}]
			if !isAboveBackground {
				tau = c.Pheromone().Background
			}
			if from < to && !solvertest.Close(tau, want[edge]) {
				t.Fatalf("iteration %d: τ(%d,%d) = %v, want %v", c.iteration, from, to, tau, want[edge])
			}
		}
	}
	c.Wipe()
	c.Set("no-pheromone", 1)
	steps(t, c, 5)
	if len(levels(c)) > 0 || c.Branching() != n-1 {
		t.Errorf("without pheromone the trails became %v", levels(c))
	}
}

func TestChoiceFollowsTheFormula(t *testing.T) {
	const alpha, beta, q0, draws = 0.5, 2, 0.3, 20_000
	c := newColony(
		solvertest.Graph(t, "random:30"),
		map[string]float64{"trail-weight": alpha, "distance-weight": beta, "q0": q0},
	)
	steps(t, c, 12)
	a := &c.teams[0].ant
	weights := make([]float64, 30)
	total := 0.0
	for _, edge := range c.trails.row(0) {
		if edge.to >= 0 {
			weights[edge.to] = math.Pow(edge.tau, alpha) / math.Pow(c.trails.sparse.Distance(0, edge.to), beta)
			total += weights[edge.to]
		}
	}
	got := make([]float64, 30)
	for range draws {
		got[a.choose(0, -1)] += 1.0 / draws
	}
	for city, weight := range weights {
		want := (1 - q0) * weight / total
		if weight == slices.Max(weights) {
			want += q0
		}
		if math.Abs(got[city]-want) > 0.015 {
			t.Errorf("city %d took %v of the moves, want %v", city, got[city], want)
		}
	}
}

func TestAnHeirKeepsThePheromoneAndGoesOnFromTheMendedTour(t *testing.T) {
	scatter := func(cities int) *graph.Graph {
		return solvertest.Graph(
			t,
			solvertest.Points(t, cities, func(_ int, r *repro.Stream) (x, y float64) { return r.Float(), r.Float() }),
		)
	}
	old := newColony(scatter(9), nil)
	inheritor := newColony(scatter(8), nil)
	steps(t, old, 20)
	tour := slices.DeleteFunc(slices.Clone(old.Best()), func(city int32) bool { return city == 8 })
	inheritor.Offer(tour, inheritor.graph.Length(tour))
	inheritor.Inherit(old, []int{0, 1, 2, 3, 4, 5, 6, 7, -1})
	want := levels(old)
	for city := range 8 {
		delete(want, [2]int{city, 8})
	}
	for range 3 { // Before, during and after its set-up.
		if got := levels(inheritor); len(want) < 7 || !reflect.DeepEqual(got, want) || !slices.Equal(inheritor.Best(), tour) {
			t.Fatalf("trails %v and tour %v, want %v and %v", got, inheritor.Best(), want, tour)
		}
		steps(t, inheritor, 1)
	}
}
