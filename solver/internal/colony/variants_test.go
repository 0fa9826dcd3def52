package colony

import (
	"cmp"
	"math"
	"reflect"
	"slices"
	"testing"

	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

func (p *plain) all(formula func(tau float64) float64) {
	for _, row := range p.tau {
		for s := range row {
			row[s] = formula(row[s])
		}
	}
}

func (p *plain) deposit(tour []int32, weight float64) {
	p.updateTour(tour, func(tau float64) float64 { return tau + weight/p.g.Length(tour) })
}

// byLength returns the latest tours, the shortest first.
func byLength(c *colony) [][]int32 {
	return slices.SortedStableFunc(
		slices.Values(c.tours),
		func(a, b []int32) int { return cmp.Compare(c.graph.Length(a), c.graph.Length(b)) },
	)
}

func TestAntSystemFamilyFollowsItsFormulas(t *testing.T) {
	const m, rho = 8, 0.3
	everyAnt := func(p *plain, c *colony) {
		for _, tour := range c.tours {
			p.deposit(tour, 1)
		}
	}
	antsPerLnn := func(lnn float64) float64 { return m / lnn }
	for _, v := range []struct {
		algorithm core.Algorithm
		tau0      func(lnn float64) float64
		deposit   func(p *plain, c *colony)
	}{
		{AS, antsPerLnn, everyAnt},
		{EAS, antsPerLnn, func(p *plain, c *colony) { everyAnt(p, c); p.deposit(c.Best(), 50) }},
		{RAS, antsPerLnn, func(p *plain, c *colony) {
			for r := 1; r < 6; r++ {
				p.deposit(byLength(c)[r-1], float64(6-r))
			}
			p.deposit(c.Best(), 6)
		}},
		{MMAS, func(lnn float64) float64 { return 1 / (rho * lnn) }, func(p *plain, c *colony) {
			if c.iteration%25 == 0 {
				p.deposit(c.Best(), 1)
			} else {
				p.deposit(byLength(c)[0], 1)
			}
			n := float64(p.g.N)
			high := 1 / (rho * c.BestLength())
			r := math.Pow(0.05, 1/n)
			p.all(func(tau float64) float64 { return min(max(tau, high*(1-r)/((n/2-1)*r)), high) })
		}},
		{MMASSimple, func(float64) float64 { return 1 }, func(p *plain, c *colony) {
			p.deposit(byLength(c)[0], 1)
			p.all(func(tau float64) float64 { return min(max(tau, 1/c.BestLength()/64), 1/c.BestLength()) })
		}},
	} {
		t.Run(v.algorithm.Name, func(t *testing.T) {
			for _, g := range testGraphs(t) {
				c := colonyOf(t, v.algorithm, g, map[string]float64{"ants": m, "evaporation": rho, "candidates": 3})
				p := newPlain(g, v.tau0(nearestNeighbourLength(g)))
				for range 60 {
					step(t, c)
					p.all(func(tau float64) float64 { return (1 - rho) * tau })
					v.deposit(p, c)
					p.compare(t, c)
				}
			}
		})
	}
}

func TestLocalUpdateFormsFollowTheirFormulas(t *testing.T) {
	lookAhead := func(p *plain, tour []int32, i int) (most float64) {
		for _, z := range tour[min(i+2, len(tour)):] {
			most = max(most, p.tau[tour[i+1]][z])
		}
		return 0.3 * most
	}
	for name, v := range map[string]struct {
		algorithm core.Algorithm
		settings  map[string]float64
		rho       float64
		delta     func(p *plain, tour []int32, i int) float64
	}{
		"antq":            {AntQ, map[string]float64{}, 0.1, lookAhead},
		"antq sequential": {AntQ, map[string]float64{"sequential": 1}, 0.1, lookAhead},
		"zero":            {ACS, map[string]float64{"local-update": 1}, 0.1, func(*plain, []int32, int) float64 { return 0 }},
		"none, iteration": {ACS, map[string]float64{"local-update": 2, "deposit": 1}, 0, lookAhead},
	} {
		t.Run(name, func(t *testing.T) {
			for _, g := range testGraphs(t) {
				v.settings["candidates"] = 3
				c := colonyOf(t, v.algorithm, g, v.settings)
				p := newPlain(g, 1/(float64(g.N)*nearestNeighbourLength(g)))
				for range 15 {
					step(t, c)
					for move := range 10 * g.N {
						tour := c.tours[move%10]
						i := move / 10
						if v.settings["sequential"] == 1 {
							tour = c.tours[move/g.N]
							i = move % g.N
						}
						delta := v.delta(p, tour, i)
						p.update(tour, i, func(tau float64) float64 { return (1-v.rho)*tau + v.rho*delta })
					}
					tour := [][]int32{c.Best(), byLength(c)[0]}[int(v.settings["deposit"])]
					p.updateTour(tour, func(tau float64) float64 { return 0.9*tau + 0.1/g.Length(tour) })
					p.compare(t, c)
				}
			}
		})
	}
}

func TestWithoutPheromoneNoTrailChanges(t *testing.T) {
	c := colonyOf(t, HAACS, solvertest.Graph(t, "random:20"), map[string]float64{"no-pheromone": 1, "warmup": 2})
	for range 5 {
		step(t, c)
	}
	if p := c.Pheromone(); len(p.Trails) > 0 || p.Background != 1 || p.Laid != nil {
		t.Errorf("pheromone %+v", p)
	}
}

func TestEHFRaisesEachBestEdgeOnce(t *testing.T) {
	for _, g := range testGraphs(t) {
		c := colonyOf(t, EHF, g, map[string]float64{"delta": 3, "candidates": 2})
		zero := colonyOf(t, EHF, g, map[string]float64{"delta": 0})
		acs := colonyOf(t, ACS, g, nil)
		boost := newPlain(g, 0)
		for i := range 40 {
			if !reflect.DeepEqual(step(t, zero), step(t, acs)) {
				t.Fatal("δ = 0 parts from acs")
			}
			if i == 20 { // Neither of these may undo a rise.
				c.Wipe()
				c.Set("candidates", 4)
			}
			best := step(t, c).Best
			boost.updateTour(c.Best(), func(b float64) float64 { return cmp.Or(b, 3/best) })
			for from := range int32(g.N) {
				for to := range int32(g.N) {
					m := c.trails.MoveBetween(from, to)
					want := 1/g.Distance(from, to) + boost.tau[from][to]
					if from != to && !solvertest.Close(c.trails.Eta(m), want) {
						t.Fatalf("iteration %d: edge %+v should have η = %v", i, m, want)
					}
				}
			}
		}
	}
}

func TestImproveChoosesWhichToursAreImproved(t *testing.T) {
	g := solvertest.Graph(t, "random:60")
	for which, want := range [][2]int{{10, 10}, {1, 1}, {1, 0}} { // In the first iteration and in the second.
		c := colonyOf(t, MMASSimple, g, map[string]float64{"local-search": 2, "improve": float64(which)})
		for i := range 2 {
			raw := c.Clone().(*colony)
			raw.Set("local-search", 0)
			step(t, raw)
			step(t, c)
			changed := 0
			for k := range c.lengths {
				if core.Shorter(c.lengths[k], raw.lengths[k]) {
					changed++
				}
			}
			if changed != want[i] {
				t.Errorf("%s, iteration %d: %d tours were improved, want %d", improved.Choices[which], i+1, changed, want[i])
			}
		}
	}
}

func TestMMASResetsWhenItStagnates(t *testing.T) {
	c := colonyOf(t, MMAS, solvertest.Graph(t, "circle:20"), map[string]float64{"evaporation": 0.3, "reset-after": 30})
	for !step(t, c).Wiped {
		if c.iteration > 200 {
			t.Fatal("no reset")
		}
	}
	if c.iteration-c.variant.(*mmas).restartBest.foundAt <= 30 || len(c.Pheromone().Trails) > 0 ||
		!solvertest.Close(c.tau0/c.lnn, 1/(0.3*c.BestLength())) {
		t.Errorf("reset after %d iterations, to %v", c.iteration, c.tau0/c.lnn)
	}
}

func TestProfileStartsAtThePlainMeanAndShowsBestEdgesWearing(t *testing.T) {
	g := solvertest.Graph(t, "random:50")
	c := colonyOf(t, ACS, g, nil)
	for range 60 {
		step(t, c)
	}
	want := 0.0
	for m := range c.trails.MovesOf(c.Best()) {
		want += c.trails.Tau(m) / c.tau0 * math.Pow(c.lnn/50/g.Distance(m.From, m.To), 2) / 50
	}
	points := c.Profile(t.Context())
	if first, last := points[0], points[len(points)-1]; !solvertest.Close(first.Best, want) ||
		last.Best > 0.6*first.Best ||
		!(last.Other < last.Best) {
		t.Errorf("from %+v to %+v; the best edges should start at %v", first, last, want)
	}
}

func TestLaidNamesTheToursThatWereReinforcedHeaviestFirst(t *testing.T) {
	g := solvertest.Graph(t, "random:30")
	best := func(c *colony) [][]int32 { return [][]int32{c.Best()} }
	for _, v := range []struct {
		algorithm core.Algorithm
		want      func(c *colony) [][]int32
	}{
		{ACS, best}, {BWAS, best}, {AS, byLength},
		{MMAS, func(c *colony) [][]int32 { return byLength(c)[:1] }},
		{EAS, func(c *colony) [][]int32 { return append(best(c), byLength(c)...) }},
		{RAS, func(c *colony) [][]int32 { return append(best(c), byLength(c)[:5]...) }},
	} {
		c := colonyOf(t, v.algorithm, g, map[string]float64{"ants": 7})
		step(t, c)
		step(t, c)
		clone := c.Clone().(*colony)
		step(t, c) // It must not disturb the clone.
		same := func(got []int, want []int32) bool {
			return slices.EqualFunc(got, want, func(a int, b int32) bool { return a == int(b) })
		}
		for _, c := range []*colony{c, clone} {
			if got := c.Pheromone().Laid; !slices.EqualFunc(got, v.want(c), same) {
				t.Errorf("%s: %v, want %v", v.algorithm.Name, got, v.want(c))
			}
		}
		c.Wipe()
		if c.Pheromone().Laid != nil {
			t.Errorf("%s: tours are laid after a wipe", v.algorithm.Name)
		}
	}
}
