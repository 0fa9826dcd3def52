// Package baseline holds the methods that the papers compare ants with, each in a short textbook form.
package baseline

import (
	"context"

	"github.com/antscope/antscope/internal/repro"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/localsearch"
)

// NearestNeighbour builds one greedy tour an iteration. It starts from each
// city once, in a random order, and then it has finished.
var NearestNeighbour = core.Algorithm{
	Name: "nn", Title: "Nearest neighbour",
	Summary: "always go to the nearest unvisited city",
	New: func(g *graph.Graph, _ core.Values, seed uint64) core.Solver {
		return newRestarts(g, seed, nil)
	},
}

// TwoOpt is the randomised 2-opt of Lee's HAACS paper: [NearestNeighbour], with each tour improved by 2-opt.
var TwoOpt = core.Algorithm{
	Name: "2opt", Title: "Randomised 2-opt",
	Summary: "nearest-neighbour tours, untangled by 2-opt",
	New: func(g *graph.Graph, _ core.Values, seed uint64) core.Solver {
		return newRestarts(g, seed, localsearch.TwoOpt)
	},
}

type restarts struct {
	core.Record
	graph     *graph.Graph
	move      localsearch.Move // Nil for none.
	starts    []int32
	iteration int
	walk      graph.Walk
	search    *localsearch.Search
}

func newRestarts(g *graph.Graph, seed uint64, move localsearch.Move) *restarts {
	random := repro.NewStream(seed)
	return &restarts{
		Record: core.NewRecord(g), graph: g, move: move,
		starts: random.Permutation(g.N), walk: graph.NewWalk(g.N), search: localsearch.New(g),
	}
}

func (r *restarts) Step(ctx context.Context) (core.Report, error) {
	if err := ctx.Err(); err != nil {
		return core.Report{}, err
	}
	r.graph.NearestNeighbourTour(&r.walk, r.starts[r.iteration%len(r.starts)])
	if r.move != nil {
		if err := r.search.Improve(ctx, r.walk.Tour, r.move); err != nil {
			return core.Report{}, err
		}
	}
	r.iteration++
	report := r.Judge(r.Latest(), []float64{r.graph.Length(r.walk.Tour)})
	report.Finished = r.move == nil && r.iteration >= len(r.starts)
	return report, nil
}

func (r *restarts) Set(string, float64) {}

func (r *restarts) Latest() [][]int32 { return [][]int32{r.walk.Tour} }

func (r *restarts) Clone() core.Solver {
	clone := *r
	clone.walk, clone.search = r.walk.Clone(), localsearch.New(r.graph)
	return &clone
}
