package colony

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/colony/trail"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

// These tests hold the sparse engine to the papers' formulas, worked out plainly on a full matrix.

func colonyOf(t *testing.T, a core.Algorithm, g *graph.Graph, settings map[string]float64) *colony {
	return solvertest.New(t, a, g, settings, 1).(*colony)
}

func nextMove(c *colony, a *trail.Ant, q0 float64, beyond fallback) trail.Move {
	rule := transitionRule{c.trails, repro.OddsOf(q0), beyond}
	return rule.nextMove(a)
}

func step(t *testing.T, c *colony) core.Report {
	t.Helper()
	report, err := c.Step(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return report
}

// plain is pheromone as the papers have it: a matrix, in true units.
type plain struct {
	g    *graph.Graph
	tau  [][]float64
	tau0 float64
}

func newPlain(g *graph.Graph, tau0 float64) *plain {
	p := &plain{g: g, tau0: tau0}
	for range g.N {
		p.tau = append(p.tau, slices.Repeat([]float64{tau0}, g.N))
	}
	return p
}

// nearestNeighbourLength is Lnn, from city 0.
func nearestNeighbourLength(g *graph.Graph) float64 {
	tour := []int32{0}
	for len(tour) < g.N {
		from := tour[len(tour)-1]
		nearest := int32(-1)
		for city := range int32(g.N) {
			if !slices.Contains(tour, city) && (nearest < 0 || g.Distance(from, city) < g.Distance(from, nearest)) {
				nearest = city
			}
		}
		tour = append(tour, nearest)
	}
	return g.Length(tour)
}

// update applies a formula to the edge that leaves position i of a tour.
func (p *plain) update(tour []int32, i int, formula func(tau float64) float64) {
	r := tour[i]
	s := tour[(i+1)%len(tour)]
	p.tau[r][s] = formula(p.tau[r][s])
	if p.g.Symmetric {
		p.tau[s][r] = p.tau[r][s]
	}
}

func (p *plain) updateTour(tour []int32, formula func(tau float64) float64) {
	for i := range tour {
		p.update(tour, i, formula)
	}
}

// compare checks every edge of the colony, its report of them, and its branching factor.
func (p *plain) compare(t *testing.T, c *colony) {
	t.Helper()
	pheromone := c.Pheromone()
	reported := newPlain(p.g, pheromone.Background)
	for _, trail := range pheromone.Trails {
		reported.update([]int32{int32(trail.From), int32(trail.To)}, 0, func(float64) float64 { return trail.Level })
	}
	branches := 0.0
	for r := range p.g.N {
		others := slices.Delete(slices.Clone(reported.tau[r]), r, r+1)
		low := slices.Min(others)
		high := slices.Max(others)
		for s, want := range p.tau[r] {
			if s == r {
				continue
			}
			got := c.trails.Tau(c.trails.MoveBetween(int32(r), int32(s))) / c.tau0
			if !solvertest.Close(got, want/p.tau0) || got != reported.tau[r][s] {
				t.Fatalf(
					"iteration %d: τ(%d,%d)/τ0 = %v, reported as %v; want %v",
					c.iteration,
					r,
					s,
					got,
					reported.tau[r][s],
					want/p.tau0,
				)
			}
			if got >= low+0.05*(high-low) {
				branches++
			}
		}
	}
	if want := branches / float64(p.g.N); c.Branching() != want {
		t.Fatalf("iteration %d: branching %v, want %v", c.iteration, c.Branching(), want)
	}
}

func testGraphs(t *testing.T) []*graph.Graph {
	return []*graph.Graph{
		solvertest.Graph(t, "clustered:30"),
		solvertest.Graph(t, solvertest.Asymmetric(t, 25, 1_000_000)),
	}
}

func TestACSUpdatesFollowEquations4And5(t *testing.T) {
	const rho, alpha = 0.2, 0.3
	for _, g := range testGraphs(t) {
		c := colonyOf(t, HAACS, g, map[string]float64{"local-decay": rho, "evaporation": alpha, "candidates": 3, "warmup": 4})
		p := newPlain(g, 1/(float64(g.N)*nearestNeighbourLength(g)))
		for i := range 40 {
			if i%8 == 7 { // No change of tuning may lose pheromone.
				c.Set("candidates", float64(i%5))
				c.Set("trail-weight", float64(1+i%3))
			}
			step(t, c)
			reinforced := c.tours[0]
			if i >= 4 {
				reinforced = c.Best()
				for _, tour := range c.tours {
					p.updateTour(tour, func(tau float64) float64 { return (1-rho)*tau + rho*p.tau0 })
				}
			}
			p.updateTour(reinforced, func(tau float64) float64 { return (1-alpha)*tau + alpha/g.Length(reinforced) })
			p.compare(t, c)
		}
	}
}

// probabilities is equation 1, over the unvisited candidates or else over all unvisited cities.
func probabilities(c *colony, a *trail.Ant) []float64 {
	t := c.trails
	options := slices.Clone(a.Unvisited())
	if slices.ContainsFunc(t.Candidates(a.To), func(s int32) bool { return a.Mask[s] != 0 }) {
		options = slices.DeleteFunc(options, func(s int32) bool { return !slices.Contains(t.Candidates(a.To), s) })
	}
	logarithm := func(s int32) float64 {
		return t.Alpha*math.Log(t.Tau(t.MoveBetween(a.To, s))) - t.Beta*math.Log(c.graph.Distance(a.To, s))
	}
	p := make([]float64, c.graph.N)
	for _, s := range options {
		sum := 0.0
		for _, u := range options {
			sum += math.Exp(logarithm(u) - logarithm(s))
		}
		p[s] = 1 / sum
	}
	return p
}

func TestChoiceFollowsEquations1And3(t *testing.T) {
	spread := solvertest.Points(t, 24, func(c int, _ *repro.Stream) (x, y float64) {
		return float64(c/2) + float64(c%2)*1e-9, 0.1 * float64(c/2*c%2)
	})
	for i, g := range append(testGraphs(t), solvertest.Graph(t, spread)) {
		for _, tuning := range [][3]float64{{4, 1, 2}, {2, 2.5, 0.5}, {3, 1, 0}, {4, 10, 50}, {0, 0, 3}} {
			t.Run(fmt.Sprint(i, tuning), func(t *testing.T) {
				c := colonyOf(t, ACS, g, map[string]float64{
					"candidates": tuning[0], "trail-weight": tuning[1], "distance-weight": tuning[2],
				})
				random := repro.NewStream(2)
				c.Wipe()
				for range 4 { // Trails above and below the background, on and off the lists.
					for m := range c.trails.MovesOf(random.Permutation(g.N)) {
						c.trails.Set(m, c.tau0*math.Exp(4*random.Float()-2))
					}
				}
				a := &c.placeAnts(1)[0]
				for a.Scratch = c.workersFor(0)[0].scratch; a.Steps < g.N; {
					checkChoice(t, c, a)
					a.To = a.Unvisited()[random.Below(len(a.Unvisited()))]
					a.Visit(a.To)
				}
			})
		}
	}
}

func checkChoice(t *testing.T, c *colony, a *trail.Ant) {
	t.Helper()
	want := probabilities(c, a)
	m := nextMove(c, a, 1, drawBeyond)
	if want[m.To] < slices.Max(want)*(1-1e-6) || m != c.trails.MoveBetween(a.To, m.To) {
		t.Fatalf("exploiting took %+v, but the probabilities are %v", m, want)
	}
	const draws = 200 // Evenly spaced, so each city's share is exact to within one draw.
	got := make([]float64, c.graph.N)
	for i := range draws {
		draw := (float64(i) + 0.5) / draws
		m, ok := c.trails.DrawCandidate(a, draw)
		if !ok {
			m = c.trails.DrawFromAll(a, draw)
		}
		got[m.To]++
		if m != c.trails.MoveBetween(a.To, m.To) {
			t.Fatalf("move %+v names the wrong edge", m)
		}
	}
	for city := range want {
		if math.Abs(got[city]-want[city]*draws) > 1.001 {
			t.Fatalf("city %d took %v of %d draws; its probability is %v", city, got[city], draws, want[city])
		}
	}
}

func TestQ0IsTheShareOfExploitingMoves(t *testing.T) {
	c := colonyOf(t, ACS, solvertest.Graph(t, "random:30"), nil)
	a := &c.placeAnts(1)[0]
	a.Scratch = c.workersFor(0)[0].scratch
	p := probabilities(c, a)
	best := slices.Index(p, slices.Max(p))
	hits := 0.0
	for range 20000 {
		if int(nextMove(c, a, 0.6, drawBeyond).To) == best {
			hits++
		}
	}
	if want := 0.6 + 0.4*p[best]; math.Abs(hits/20000-want) > 0.01 {
		t.Errorf("the best edge took %v of the moves, want %v", hits/20000, want)
	}
}

func TestBeyondItsListAnAntTakesTheBestOrTheNearestIfAsked(t *testing.T) {
	for _, g := range append(testGraphs(t), solvertest.Graph(t, "clustered:2100")) {
		c := colonyOf(t, ACS, g, map[string]float64{"candidates": 2})
		random := repro.NewStream(3)
		for range 3 {
			for m := range c.trails.MovesOf(random.Permutation(g.N)) {
				c.trails.Set(m, c.tau0*math.Exp(12*random.Float()-4))
			}
		}
		a := &c.placeAnts(1)[0]
		beyond := 0
		for a.Scratch = c.workersFor(0)[0].scratch; a.Steps < g.N; a.Visit(a.To) {
			used := !slices.ContainsFunc(c.trails.Candidates(a.To), func(s int32) bool { return a.Mask[s] != 0 })
			if used && (g.N < 100 || a.Steps%20 == 0) {
				beyond++
				checkBeyond(t, c, a)
			}
			a.To = a.Unvisited()[random.Below(len(a.Unvisited()))]
		}
		if beyond < 3 {
			t.Errorf("only %d moves went beyond the list", beyond)
		}
	}
}

func checkBeyond(t *testing.T, c *colony, a *trail.Ant) {
	t.Helper()
	distance := func(s int32) float64 { return c.graph.Distance(a.To, s) }
	attraction := func(s int32) float64 {
		return c.trails.Tau(c.trails.MoveBetween(a.To, s)) / (distance(s) * distance(s))
	}
	best := nextMove(c, a, 0.5, bestBeyond)
	nearest := nextMove(c, a, 0.5, nearestBeyond)
	for _, s := range a.Unvisited() {
		if attraction(s) > attraction(best.To)*(1+1e-9) || distance(s) < distance(nearest.To) {
			t.Fatalf("city %d beats %+v as the best, or %+v as the nearest", s, best, nearest)
		}
	}
}

func TestOnALargeInstanceAnAntBeyondItsListTakesTheNearest(t *testing.T) {
	g := solvertest.Graph(t, "clustered:2100")
	c := colonyOf(t, ACS, g, map[string]float64{"ants": 1, "candidates": 1, "q0": 0})
	step(t, c)
	for i, tour := 1, c.tours[0]; i < g.N; i++ {
		for _, later := range tour[i+1:] {
			if g.Distance(tour[i-1], later) < g.Distance(tour[i-1], tour[i]) {
				t.Fatalf("move %d passed over a nearer city", i)
			}
		}
	}
}

func TestAntsStartOnDifferentCitiesWhileThereAreEnough(t *testing.T) {
	c := colonyOf(t, ACS, solvertest.Graph(t, "random:10"), nil)
	starts := map[int32]int{}
	for _, a := range c.placeAnts(20) {
		starts[a.At()]++
	}
	for city := range int32(10) {
		if starts[city] != 2 {
			t.Fatalf("20 ants start on 10 cities as %v", starts)
		}
	}
}

func TestAdaptationFollowsSection33(t *testing.T) {
	for _, c := range [][3]float64{ // ρ, nATS, the next ρ
		{0.1, 0.96, 0.15}, {0.15, 0.89, 0.1}, {0.1, 0.95, 0.1}, {0.1, 0.9, 0.1},
		{0.05, 0.5, 0.05}, {0.93, 1, 0.95}, {1, 1, 1}, {0, 0.5, 0}, {1, 0.5, 0.95},
	} {
		if got := adaptedRho(c[0], c[1], 0.9, 0.95, 0.05); got != c[2] {
			t.Errorf("ρ %v at nATS %v became %v, want %v", c[0], c[1], got, c[2])
		}
	}
	c := colonyOf(
		t,
		AACS,
		solvertest.Graph(t, "random:40"),
		map[string]float64{"patience": 10, "nats-low": 0, "nats-high": 0, "decay-step": 0.01},
	)
	rho := 0.1
	quiet := 0
	for i := range 200 {
		if i == 100 {
			rho = 0.3
			c.Set("local-decay", rho)
		}
		report := step(t, c)
		quiet++
		if report.Improved {
			quiet = 0
		}
		due := quiet == 10
		if due {
			rho += 0.01
			quiet = 0
		}
		if got := c.values.Of(&localDecay); !solvertest.Close(got, rho) || due != (len(report.Adjusted) == 1) {
			t.Fatalf("iteration %d: ρ = %v, want %v; reported %v", i, got, rho, report.Adjusted)
		}
	}
}

func TestMovesDoNotAllocate(t *testing.T) {
	c := colonyOf(t, ACS, solvertest.Graph(t, "random:100"), nil)
	for range 300 {
		step(t, c)
	}
	if allocations := testing.AllocsPerRun(100, func() { step(t, c) }); allocations > 2 {
		t.Errorf("%v allocations in an iteration of 1,000 moves", allocations)
	}
}
