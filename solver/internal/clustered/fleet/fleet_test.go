package fleet

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/exact"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

func started(t testing.TB, source string, clusters, salesmen int) *colony {
	g := solvertest.GraphOf(t, solvertest.LoadWith(t, source, instances.Options{Clusters: clusters, Salesmen: salesmen}))
	c := solvertest.New(t, Colony, g, nil, 1).(*colony)
	step(t, c)
	return c
}

func step(t testing.TB, s core.Solver) core.Report {
	t.Helper()
	report, err := s.Step(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func TestEveryExchangeIsValidLinksItsStopsAndCostsWhatWasForeseen(t *testing.T) {
	for _, source := range []string{"random:30", solvertest.Asymmetric(t, 30, 100)} {
		s := started(t, source, 12, 3).search
		random := repro.NewStream(1)
		for range 2000 {
			pair := random.Permutation(12)
			to := drawDirection(&random)
			found := s.exchangesFor(nil, s.positions[pair[0]], to, s.positions[pair[1]], drawDirection(&random))
			if pos := s.positions[pair[0]]; found == nil || s.routes[pos.route][pos.index+int(to)].cluster == pair[1] {
				continue
			}
			x := found[random.Below(len(found))]
			want := []float64{s.length(0), s.length(1), s.length(2)}
			want[x.a.route] += s.lengthChange(x.a, x.b)
			if x.a != x.b {
				want[x.b.route] += s.lengthChange(x.b, x.a)
			}
			s.apply(x)
			tour := s.appendTour(nil)
			solvertest.Checked(t, s.graph.Instance, tour)
			for r, route := range graph.Routes(tour) {
				if got := s.graph.CycleLength(route); !solvertest.Close(got, want[r]) || !solvertest.Close(got, s.length(r)) {
					t.Fatalf("%+v: route %d is %v long; foreseen %v, kept %v", x, r, got, want[r], s.length(r))
				}
			}
			if pos := s.positions[pair[0]]; s.routes[pos.route][pos.index+int(to)].cluster != pair[1] {
				t.Fatalf("%+v did not link %v", x, pair[:2])
			}
		}
	}
}

func TestTheNormIsThePlainFormula(t *testing.T) {
	p := started(t, "random:20", 0, 3).solution
	random := repro.NewStream(1)
	for k := norm(1); k <= 5; k++ {
		power := func(x float64) float64 { return math.Pow(x, float64(int(1)<<k)) }
		if got := power(k.of(p)); !solvertest.Close(got, power(p.length(0))+power(p.length(1))+power(p.length(2))) {
			t.Errorf("norm %d is %v", k, k.of(p))
		}
		for range 500 {
			a := random.Float()
			b := random.Float()
			c := random.Float()
			d := random.Float()
			if want := power(a)+power(b) < power(c)+power(d); k.lower(a, b, c, d) != want {
				t.Fatalf("norm %d of %v, %v against %v, %v: want %v", k, a, b, c, d, want)
			}
		}
	}
}

func TestAntsChooseByThePlainFormula(t *testing.T) {
	const q0, alpha, beta, draws = 0.3, 1.5, 2, 30_000
	c := started(t, "random:9", 0, 2)
	random := repro.NewStream(1)
	c.trails.setWeights(alpha, beta)
	closed := c.near[0][1]
	counts := map[int32]float64{}
	want := make([]float64, len(c.near[0]))
	total := 0.0
	for i, to := range c.near[0] {
		if to != closed {
			want[i] = math.Pow(c.trails.from(0)[i].tau, alpha) * math.Pow(1/c.distance(0, to), beta)
		}
		total += want[i]
	}
	for range draws {
		counts[c.trails.choose(0, func(cluster int32) bool { return cluster != closed }, q0, &random)]++
	}
	for i, to := range c.near[0] {
		chance := (1 - q0) * want[i] / total
		if want[i] == slices.Max(want) {
			chance += q0
		}
		if math.Abs(counts[to]/draws-chance) > 0.01 {
			t.Errorf("cluster %d: %v of the draws, want %v", to, counts[to]/draws, chance)
		}
	}
}

func TestPheromoneLiesOnTheLinksOfThePlan(t *testing.T) {
	c := started(t, "random:30", 10, 3)
	tour := c.solution.appendTour(nil)
	trails := c.Pheromone().Trails
	for _, trail := range trails {
		from := int32(trail.From)
		to := int32(trail.To)
		at := slices.Index(tour, to)
		if tour[at-1] != from && tour[(at+1)%len(tour)] != from || !solvertest.Close(trail.Level, 0.9*1+0.1*tauMax) {
			t.Errorf("%+v for %v", trail, tour)
		}
	}
	c.Wipe()
	if len(trails) < 10 || c.Pheromone().Trails != nil {
		t.Errorf("%d trails, and after a wipe %v", len(trails), c.Pheromone().Trails)
	}
}

func TestSmallFleetsAreSolvedExactly(t *testing.T) {
	for trial := range 8 {
		source := fmt.Sprintf("random:24:%d", trial+1)
		if trial >= 6 {
			source = solvertest.Asymmetric(t, 8+trial, 100)
		}
		c := started(t, source, 4+trial, 1+trial%4)
		want := step(t, solvertest.New(t, exact.HeldKarp, c.graph, nil, 0)).Best
		for i := 0; i < 1000 && core.Shorter(want, c.BestLength()); i++ {
			step(t, c)
		}
		if !solvertest.Close(c.BestLength(), want) {
			t.Errorf("%s: %v, want %v", source, c.BestLength(), want)
		}
	}
}

func BenchmarkIteration(b *testing.B) {
	c := started(b, "random:1000", 100, 5)
	for b.Loop() {
		step(b, c)
	}
}
