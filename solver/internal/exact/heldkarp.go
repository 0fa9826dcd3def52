// Package exact finds shortest tours with certainty, on instances small enough for that.
package exact

import (
	"context"
	"math"
	"math/bits"
	"slices"

	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
)

// HeldKarp is the dynamic programme of Held and Karp (1962). It takes time in proportion to n²·2ⁿ.
var HeldKarp = core.Algorithm{
	Name: "exact", Title: "Held–Karp",
	Summary: "the true optimum, for up to 20 cities",
	OneShot: true, MaxCities: 20,
	New: func(g *graph.Graph, _ core.Values, _ uint64) core.Solver {
		return &solver{Record: core.NewRecord(g), graph: g}
	},
}

type solver struct {
	core.Record
	graph  *graph.Graph
	solved bool
}

func (s *solver) Step(ctx context.Context) (core.Report, error) {
	if err := ctx.Err(); err != nil {
		return core.Report{}, err
	}
	tour := s.Best()
	if !s.solved {
		others := make([]int32, s.graph.N-1)
		for i := range others {
			others[i] = int32(i + 1)
		}
		paths, err := NewPaths(ctx, s.graph, 0, others)
		if err != nil {
			return core.Report{}, err
		}
		tour, s.solved = paths.Towards(0), true
	}
	report := s.Judge([][]int32{tour}, []float64{s.graph.Length(tour)})
	report.Finished = true
	return report, nil
}

func (*solver) Set(string, float64) {}

func (s *solver) Latest() [][]int32 { return [][]int32{s.Best()} }

func (s *solver) Clone() core.Solver { return new(*s) }

// Paths holds the length of the shortest path from a start through each subset of some cities, to each last city.
type Paths struct {
	graph  *graph.Graph
	start  int32
	cities []int32
	cost   []float64 // By subset, then by last city.
}

// NewPaths works out C(S, j) = min over i in S − {j} of C(S − {j}, i) + d(i, j). It fails only if ctx ends.
func NewPaths(ctx context.Context, g *graph.Graph, start int32, cities []int32) (*Paths, error) {
	p := &Paths{g, start, cities, make([]float64, len(cities)<<len(cities))}
	for set := uint(1); set < 1<<len(cities); set++ {
		if set%4096 == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		for rest := set; rest != 0; rest &= rest - 1 {
			j := bits.TrailingZeros(rest)
			_, p.cost[int(set)*len(cities)+j] = p.bestLast(set&^(1<<j), cities[j])
		}
	}
	return p, nil
}

// bestLast returns the last city of the shortest path through a subset and on to a city, and that path's length.
func (p *Paths) bestLast(set uint, to int32) (last int, length float64) {
	if set == 0 {
		return -1, p.graph.Distance(p.start, to)
	}
	length = math.Inf(1)
	for rest := set; rest != 0; rest &= rest - 1 {
		i := bits.TrailingZeros(rest)
		if through := p.cost[int(set)*len(p.cities)+i] + p.graph.Distance(p.cities[i], to); through < length {
			last, length = i, through
		}
	}
	return last, length
}

// Towards returns the start and all the cities, in the best order for going on to a city afterwards.
func (p *Paths) Towards(to int32) []int32 { return p.through(1<<len(p.cities)-1, to) }

func (p *Paths) through(set uint, to int32) (path []int32) {
	for set != 0 {
		last, _ := p.bestLast(set, to)
		to, set = p.cities[last], set&^(1<<last)
		path = append(path, to)
	}
	path = append(path, p.start)
	slices.Reverse(path)
	return path
}
