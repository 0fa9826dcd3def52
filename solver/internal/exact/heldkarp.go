// Package exact finds shortest tours with certainty, on instances small enough for that.
package exact

import (
	"context"
	"math"
	"math/bits"
	"slices"

	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// HeldKarp is the dynamic programme of Held and Karp (1962). It takes time in proportion to n²·2ⁿ.
// For a fleet it replaces the integer programme of Bao and others (2023); see fleet.go.
var HeldKarp = core.Algorithm{
	Name:       "exact",
	Title:      "Held–Karp",
	Summary:    "the true optimum, for up to 20 cities or 16 clusters",
	OneShot:    true,
	MaxCities:  20,
	Scope:      core.ToursAndFleets,
	FleetLimit: fleetLimit,
	New: func(_ context.Context, g *graph.Graph, _ core.Values, _ uint64) (core.Solver, error) {
		return &solver{BestSoFar: core.NewBestSoFar(g), graph: g}, nil
	},
}

type solver struct {
	core.BestSoFar
	graph  *graph.Graph
	solved bool
}

func (s *solver) Step(ctx context.Context) (core.Report, error) {
	if err := interrupt.Check(ctx); err != nil {
		return core.Report{}, err
	}
	tour := s.Best()
	if !s.solved {
		solve := shortestTour
		if s.graph.Fleet != nil {
			solve = shortestRoutes
		}
		var err error
		if tour, err = solve(ctx, s.graph); err != nil {
			return core.Report{}, err
		}
		s.solved = true
	}
	report := s.Evaluate([][]int32{tour}, []float64{s.graph.Length(tour)})
	report.Finished = true
	return report, nil
}

func (*solver) Set(string, float64) {}

func (s *solver) Latest() [][]int32 { return [][]int32{s.Best()} }

func (s *solver) Clone() core.Solver { return new(*s) }

func shortestTour(ctx context.Context, g *graph.Graph) ([]int32, error) {
	others := make([]int32, g.N-1)
	for i := range others {
		others[i] = int32(i + 1)
	}
	p, err := newPaths(ctx, g, 0, others)
	if err != nil {
		return nil, err
	}
	return p.through(p.all(), 0), nil
}

// paths holds the length of the shortest path from a start through each subset of some cities, to each last city.
// A subset is a bit mask: bit i stands for cities[i].
type paths struct {
	graph  *graph.Graph
	start  int32
	cities []int32
	cost   []float64 // By subset, then by last city.
}

// newPaths computes C(S, j) = min over i in S − {j} of C(S − {j}, i) + d(i, j). It fails only if ctx ends.
func newPaths(ctx context.Context, g *graph.Graph, start int32, cities []int32) (*paths, error) {
	p := &paths{g, start, cities, make([]float64, len(cities)<<len(cities))}
	for set := uint(1); set < 1<<len(cities); set++ {
		if set%4096 == 0 && interrupt.Check(ctx) != nil {
			return nil, ctx.Err()
		}
		for rest := set; rest != 0; rest &= rest - 1 { // For each bit of the set.
			j := bits.TrailingZeros(rest)
			_, p.cost[int(set)*len(cities)+j] = p.bestLast(set&^(1<<j), cities[j])
		}
	}
	return p, nil
}

// bestLast returns the last city of the shortest path through a subset and on to a city, and that path's length.
func (p *paths) bestLast(set uint, to int32) (last int, length float64) {
	if set == 0 {
		return -1, p.graph.Distance(p.start, to)
	}
	length = math.Inf(1)
	for rest := set; rest != 0; rest &= rest - 1 {
		i := bits.TrailingZeros(rest)
		if through := p.cost[int(set)*len(p.cities)+i] + p.graph.Distance(p.cities[i], to); through < length {
			last = i
			length = through
		}
	}
	return last, length
}

func (p *paths) all() uint { return 1<<len(p.cities) - 1 }

// through returns the start and a subset, in the best order for continuing to a city afterwards.
func (p *paths) through(set uint, to int32) (path []int32) {
	for set != 0 {
		last, _ := p.bestLast(set, to)
		to = p.cities[last]
		set &^= (1 << last)
		path = append(path, to)
	}
	path = append(path, p.start)
	slices.Reverse(path)
	return path
}
