package baseline

import (
	"context"

	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/interrupt"
	"github.com/antscope/antscope/solver/internal/localsearch"
)

// NearestNeighbour builds one greedy tour an iteration. It starts from each
// city once, in a random order, and then it has finished.
var NearestNeighbour = core.Algorithm{
	Name:    "nn",
	Title:   "Nearest neighbour",
	Summary: "always go to the nearest unvisited city",
	New: func(_ context.Context, g *graph.Graph, _ core.Values, seed uint64) (core.Solver, error) {
		return newRestarts(g, seed, nil), nil
	},
}

// TwoOpt is the randomised 2-opt of Lee's HAACS paper: [NearestNeighbour], with each tour improved by 2-opt.
var TwoOpt = core.Algorithm{
	Name:    "2opt",
	Title:   "Randomised 2-opt",
	Summary: "nearest-neighbour tours, untangled by 2-opt",
	New: func(_ context.Context, g *graph.Graph, _ core.Values, seed uint64) (core.Solver, error) {
		return newRestarts(g, seed, localsearch.TwoOpt), nil
	},
}

// restarts is a multi-start method: each iteration builds a new tour from another city.
type restarts struct {
	base
	move      localsearch.Move // Nil for none.
	starts    []int32
	iteration int
	walk      graph.Walk
	search    *localsearch.Search
}

func newRestarts(g *graph.Graph, seed uint64, move localsearch.Move) *restarts {
	r := &restarts{base: newBase(g, nil, seed), move: move, walk: graph.NewWalk(g.N), search: localsearch.New(g)}
	r.starts = r.random.Permutation(g.N)
	return r
}

func (r *restarts) Step(ctx context.Context) (core.Report, error) {
	if err := interrupt.Check(ctx); err != nil {
		return core.Report{}, err
	}
	r.graph.NearestNeighbourTour(&r.walk, r.starts[r.iteration%len(r.starts)])
	if r.move != nil {
		if err := r.search.Improve(ctx, r.walk.Tour, r.move); err != nil {
			return core.Report{}, err
		}
	}
	r.iteration++
	report := r.evaluateOne(r.walk.Tour)
	report.Finished = r.move == nil && r.iteration >= len(r.starts)
	return report, nil
}

func (r *restarts) Latest() [][]int32 { return [][]int32{r.walk.Tour} }

func (r *restarts) Clone() core.Solver {
	clone := *r
	clone.walk = r.walk.Clone()
	clone.search = localsearch.New(r.graph)
	return &clone
}
