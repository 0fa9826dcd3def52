package check

import (
	"cmp"
	"context"
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"strconv"
	"sync/atomic"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/parallel"
	"github.com/antscope/antscope/solver"
)

var (
	simulations     = flag.Int("simulations", 25, "how many right programs to make up and check")
	firstSimulation = flag.Int("first", 0, "the number of the first of them")
)

// A madeUp program follows an algorithm's rules. It differs from others in all that right programs differ in.
// It shares no code with the check.
type madeUp struct {
	Algorithm       Algorithm
	Q, Tau0         float64 // A Tau0 of 0 means the papers'.
	FixedStart      bool
	DepositFirst    bool
	Lockstep        bool
	BestSoFarShare  float64 // Of the iterations of MMAS.
	Digits          int     // That it prints, or 0 for all.
	OwnDistances    bool    // Whether it computes them from the points, unrounded.
	FixedAnts       int     // Or 0 if that is a parameter.
	GreedyStart     bool    // Whether its first best tour is the nearest-neighbour tour.
	Sorts           bool    // Whether it sends its tours by length.
	DistanceAsPower bool    // A mistake: η = d.
	OneWay          bool    // A mistake.
}

func makeUp(a Algorithm, random *rand.Rand) madeUp {
	oneOf := func(values ...float64) float64 { return values[random.IntN(len(values))] }
	m := madeUp{
		Algorithm:      a,
		Q:              oneOf(1, 1, 100, 0.5, 5000),
		Tau0:           oneOf(0, 0, 1, 0.1, 1e-4),
		FixedStart:     random.IntN(3) == 0,
		DepositFirst:   random.IntN(3) == 0 && a != ACS,
		Lockstep:       random.IntN(2) == 0,
		BestSoFarShare: oneOf(0, 0, 1, 0.2),
		Digits:         int(oneOf(0, 0, 0, 6)),
		OwnDistances:   random.IntN(5) == 0,
		FixedAnts:      int(oneOf(0, 0, 0, 0, 10, 25)),
		GreedyStart:    random.IntN(5) == 0,
		Sorts:          random.IntN(5) == 0,
	}
	if a == ACS && m.FixedAnts > 0 { // The order of the ants then matters, and the check says that it needs it.
		m.Sorts = false
	}
	return m
}

func (m madeUp) Describe() solver.Algorithm {
	parameters := []solver.Parameter{
		{Name: "beta", Default: 2, Max: 10},
		{Name: "rho", Default: 0.1, Max: 1},
		{Name: "alpha", Default: 1, Max: 5},
	}
	own := map[Algorithm][]solver.Parameter{
		EAS: {{Name: "e", Default: 5, Max: 50}},
		RAS: {{Name: "w", Default: 6, Min: 2, Max: 20, Whole: true}},
		ACS: {{Name: "xi", Default: 0.1, Max: 1}, {Name: "q0", Default: 0.9, Max: 1}},
	}
	parameters = append(parameters, own[m.Algorithm]...)
	if m.FixedAnts == 0 {
		parameters = append(parameters, solver.Parameter{Name: "ants", Default: 10, Min: 1, Max: 100, Whole: true})
	}
	return solver.Algorithm{Name: "made-up", Parameters: parameters}
}

func (madeUp) Solves(*instances.Instance) error { return nil }

func (m madeUp) Begin(p solver.Problem) (solver.Session, error) {
	c := &colony{madeUp: m, n: p.Cities, distance: p.Distance, random: rand.New(rand.NewPCG(p.Seed, 7))}
	if m.OwnDistances {
		c.distance = p.Instance.Distance
	}
	if c.Tau0 == 0 {
		c.Tau0 = c.Q / (float64(c.n) * c.length(c.random.Perm(c.n)))
	}
	for range c.n {
		c.tau = append(c.tau, slices.Repeat([]float64{c.Tau0}, c.n))
	}
	if c.GreedyStart {
		c.p = map[string]float64{"q0": 1, "beta": 1}
		c.DistanceAsPower = false
		c.best = c.build(1)[0]
		c.DistanceAsPower = m.DistanceAsPower
	}
	return c, nil
}

type colony struct {
	madeUp
	n        int
	distance func(from, to int) float64
	random   *rand.Rand
	tau      [][]float64
	best     []int
	p        map[string]float64
}

func (*colony) Close() {}

func (c *colony) length(tour []int) (length float64) {
	for k, from := range tour {
		length += c.distance(from, tour[(k+1)%c.n])
	}
	return length
}

func (c *colony) set(from, to int, tau float64) {
	c.tau[from][to] = tau
	if !c.OneWay {
		c.tau[to][from] = tau
	}
}

// move adds a city to a tour, or closes it if it is whole.
func (c *colony) move(tour []int) []int {
	from := tour[len(tour)-1]
	to := tour[0]
	if len(tour) < c.n {
		to = c.choose(tour)
		tour = append(tour, to)
	}
	if c.Algorithm == ACS {
		c.set(from, to, (1-c.p["xi"])*c.tau[from][to]+c.p["xi"]*c.Tau0)
	}
	return tour
}

func (c *colony) choose(tour []int) (chosen int) {
	from := tour[len(tour)-1]
	greedy := c.random.Float64() < c.p["q0"]
	alpha := c.p["alpha"]
	beta := -c.p["beta"]
	if c.DistanceAsPower {
		beta = -beta
	}
	var total, greatest float64
	for to := range c.n {
		if slices.Contains(tour, to) {
			continue
		}
		weight := math.Exp(alpha*math.Log(c.tau[from][to]) + beta*math.Log(c.distance(from, to)))
		total += weight
		if greedy && weight > greatest || !greedy && c.random.Float64()*total < weight {
			chosen = to
			greatest = weight
		}
	}
	return chosen
}

func (c *colony) build(ants int) [][]int {
	tours := make([][]int, ants)
	for ant := range tours {
		tours[ant] = []int{c.random.IntN(c.n)}
		if c.FixedStart {
			tours[ant][0] = 0
		}
	}
	for i := range ants * c.n {
		ant := i / c.n
		if c.Lockstep {
			ant = i % ants
		}
		tours[ant] = c.move(tours[ant])
	}
	return tours
}

// reinforce applies τ ← keep·τ + weight·Q/L to the edges of a tour.
func (c *colony) reinforce(tour []int, keep, weight float64) {
	amount := weight * c.Q / c.length(tour)
	for k, from := range tour {
		to := tour[(k+1)%c.n]
		c.set(from, to, keep*c.tau[from][to]+amount)
	}
}

func (c *colony) everyEdge(change func(tau float64) float64) {
	for _, row := range c.tau {
		for to, tau := range row {
			row[to] = change(tau)
		}
	}
}

func (c *colony) deposit(ranked [][]int) {
	switch c.Algorithm {
	case RAS:
		w := c.p["w"]
		for r, tour := range ranked[:min(int(w)-1, len(ranked))] {
			c.reinforce(tour, 1, w-float64(r+1))
		}
		c.reinforce(c.best, 1, w)
	case MMAS:
		tour := ranked[0]
		if c.random.Float64() < c.BestSoFarShare {
			tour = c.best
		}
		c.reinforce(tour, 1, 1)
	default:
		for _, tour := range ranked {
			c.reinforce(tour, 1, 1)
		}
		c.reinforce(c.best, 1, c.p["e"])
	}
}

func (c *colony) Step(_ context.Context, settings []solver.Setting, _ bool) (solver.Answer, error) {
	c.p = map[string]float64{"ants": float64(c.FixedAnts)}
	for _, s := range settings {
		c.p[s.Name] = s.Value
	}
	tours := c.build(int(c.p["ants"]))
	ranked := slices.Clone(tours)
	slices.SortFunc(ranked, func(a, b []int) int { return cmp.Compare(c.length(a), c.length(b)) })
	if c.best == nil || c.length(ranked[0]) < c.length(c.best) {
		c.best = ranked[0]
	}
	rho := c.p["rho"]
	evaporate := func(tau float64) float64 { return (1 - rho) * tau }
	switch {
	case c.Algorithm == ACS:
		c.reinforce(c.best, 1-rho, rho)
	case c.DepositFirst:
		c.deposit(ranked)
		c.everyEdge(evaporate)
	default:
		c.everyEdge(evaporate)
		c.deposit(ranked)
	}
	if c.Algorithm == MMAS {
		high := c.Q / (rho * c.length(c.best))
		c.everyEdge(func(tau float64) float64 { return min(max(tau, high/float64(2*c.n)), high) })
	}
	if c.Sorts {
		tours = ranked
	}
	return solver.Answer{Tours: tours, Pheromone: c.printed()}, nil
}

func (c *colony) printed() (rows [][]float64) {
	for _, row := range c.tau {
		row = slices.Clone(row)
		for to := 0; to < c.n && c.Digits > 0; to++ {
			row[to], _ = strconv.ParseFloat(strconv.FormatFloat(row[to], 'g', c.Digits, 64), 64)
		}
		rows = append(rows, row)
	}
	return rows
}

func checkMadeUp(t testing.TB, m madeUp, seed uint64) Report {
	t.Helper()
	report, err := External(t.Context(), m, Options{Algorithm: m.Algorithm, Seed: seed, Timeout: patience})
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func TestMadeUpRightProgramsPass(t *testing.T) {
	t.Parallel()
	var checks, alarms atomic.Int64
	_ = parallel.For(runtime.GOMAXPROCS(0), *simulations, func(_, i int) error {
		i += *firstSimulation
		m := makeUp(Algorithms()[i%len(Algorithms())], rand.New(rand.NewPCG(uint64(i), 1)))
		report := checkMadeUp(t, m, uint64(i))
		if !report.Passed() {
			alarms.Add(1)
			t.Logf("program %d: %+v", i, m)
			expect(t, report, "", "")
		}
		if done := checks.Add(1); done%100 == 0 {
			t.Logf("%d false alarms in %d checks", alarms.Load(), done)
		}
		return nil
	})
}

func TestMistakesAreFoundInAnyRightProgram(t *testing.T) {
	t.Parallel()
	for i, a := range Algorithms() {
		t.Run(fmt.Sprint(a), func(t *testing.T) {
			m := makeUp(a, rand.New(rand.NewPCG(uint64(i), 2)))
			m.FixedAnts = 0
			m.DistanceAsPower = true
			expect(t, checkMadeUp(t, m, 1), Choice, "prefer far cities")
			if a != ACS {
				m.DistanceAsPower = false
				m.OneWay = true
				expect(t, checkMadeUp(t, m, 1), Deposit, "one direction only")
			}
		})
	}
}

func BenchmarkCheck(b *testing.B) {
	for _, a := range Algorithms() {
		b.Run(string(a), func(b *testing.B) {
			for b.Loop() {
				checkMadeUp(b, madeUp{Algorithm: a, Q: 1}, 1)
			}
		})
	}
}
