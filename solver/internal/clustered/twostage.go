package clustered

import (
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
)

// TwoStage is the paper's own algorithm. Stage 1 finds a cycle in each cluster, and stage 2
// shares the clusters among the salesmen, cutting each cycle open as it is reached.
//
// The paper has no solution until stage 2. So that a run can stop at any time, stage 1
// reports its cycles joined in one random order, which plays no part in stage 2.
var TwoStage = algorithm(core.Algorithm{
	Name:       "twostage",
	Title:      "Two-stage genetic algorithm",
	Summary:    "salesmen: a cycle in each cluster, then join them",
	Parameters: []core.Parameter{greedyRate, keepRate, crossoverRate, populationSize},
	New:        inTwoStages(groupingChild),
})

// The phases, as reports name them.
const (
	StageOne = "stage 1"
	stageTwo = "stage 2"
)

// stageOneIterations is how many iterations stage 1 is spread over, so that it can be watched.
const stageOneIterations = 40

type twoStage struct {
	evolution
	searches    []cycleSearch // One for each cluster, until stage 1 is over.
	left        int           // How many iterations of stage 1 remain.
	cycles      [][]int32
	provisional *individual // The order in which stage 1 joins its cycles.
	tours       [][]int32
}

func inTwoStages(breed breeder) core.Constructor {
	return func(_ context.Context, g *graph.Graph, values core.Values, seed uint64) (core.Solver, error) {
		t := &twoStage{evolution: newEvolution(g, values, seed, breed), cycles: g.Fleet.Clusters}
		if len(g.Fleet.Clusters) < g.N-1 {
			t.left = stageOneIterations
			for _, cities := range g.Fleet.Clusters {
				t.searches = append(t.searches, newCycleSearch(g, cities, &t.random))
			}
		}
		return t, nil
	}
}

func (t *twoStage) Step(ctx context.Context) (core.Report, error) {
	if t.left > 0 {
		return t.findCycles(ctx)
	}
	return t.joinCycles(ctx)
}

func (t *twoStage) findCycles(ctx context.Context) (core.Report, error) {
	cycles := make([][]int32, len(t.searches))
	diversity := 0.0
	for i := range t.searches {
		s := &t.searches[i]
		if err := s.evolve(ctx, &t.random); err != nil {
			return core.Report{}, err
		}
		cycles[i] = s.best()
		diversity += s.diversity() / float64(len(cycles))
	}
	t.cycles = cycles
	t.left--
	join := joiner{t.graph, cycles}
	if t.provisional == nil {
		t.groupLength = join.length
		t.provisional = t.randomIndividual()
	}
	t.tours = [][]int32{join.tour(t.provisional)}
	report := t.Evaluate(t.tours, []float64{t.graph.Length(t.tours[0])})
	report.Phase = StageOne
	report.Gauge = diversity
	return report, nil
}

func (t *twoStage) joinCycles(ctx context.Context) (core.Report, error) {
	join := joiner{t.graph, t.cycles}
	if t.individuals == nil {
		reduced, err := reduceCycles(ctx, t.graph, t.cycles)
		if err != nil {
			return core.Report{}, err
		}
		t.searches = nil
		t.reduced = reduced
		t.groupLength = join.length
	}
	if err := t.nextGeneration(ctx); err != nil {
		return core.Report{}, err
	}
	t.tours = make([][]int32, len(t.individuals))
	lengths := make([]float64, len(t.individuals))
	for i, ind := range t.individuals {
		yield.Now()
		if ind.tour == nil { // It was made in this generation, so no clone shares it yet.
			ind.tour = join.tour(ind)
		}
		t.tours[i] = ind.tour
		lengths[i] = ind.longest()
	}
	report := t.evaluateGeneration(t.tours, lengths)
	report.Phase = stageTwo
	return report, nil
}

// Cycles implements [core.CycleSource].
func (t *twoStage) Cycles() [][]int32 {
	if t.provisional == nil {
		return nil
	}
	return t.cycles
}

func (t *twoStage) Latest() [][]int32 { return t.tours }

func (t *twoStage) Clone() core.Solver {
	clone := *t
	clone.evolution = t.clone()
	clone.searches = slices.Clone(t.searches)
	return &clone
}
