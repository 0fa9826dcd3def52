// Package colony has the classic ant colony algorithms, and the code that they share.
//
// Each algorithm has a file with its initial pheromone and its update rules. To read Ant Colony System
// beside its paper, take these files in order:
//
//  1. acs.go: one iteration, the local updating rule and the global updating rule.
//  2. construction.go: how the ants build their tours.
//  3. transition.go: the state transition rule, by which an ant chooses its next city.
//
// acs_test.go has the same algorithm on one page, with a full matrix, and checks that both build the same tours.
//
// The pheromone is in a [trail.Store]. That behaves as the matrix τ of the papers, and has all the code for speed.
//
// # Symbols
//
//	n     the number of cities
//	m     the number of ants
//	τ     the pheromone on an edge; τ0 is its initial value
//	η     the heuristic value of an edge: 1/d, where d is its length
//	L     the length of a tour; L* is that of the best tour so far
//	Lnn   the length of a nearest-neighbour tour
//
// The papers differ in what α and ρ mean, so parameters have plain names: evaporation, localDecay, trailWeight.
//
// # Exact repetition
//
// A product in a sum is written float64(a*b) + c. The conversion stops the compiler from fusing the two
// operations, which some processors round differently. So a run gives the same tours everywhere.
package colony

import (
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/colony/trail"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
)

// A colony is the state of one run of an ant algorithm.
type colony struct {
	core.BestSoFar
	variant variant // The algorithm's own rules.
	graph   *graph.Graph
	values  core.Values // Of the parameters.
	seed    uint64

	trails *trail.Store
	tau0   float64
	lnn    float64

	iteration int // How many are done.
	resetAt   int // How many were done when the pheromone was last reset to τ0.

	ants    []trail.Ant
	tours   [][]int32 // Of the latest iteration. Tour k is the memory of ant k.
	lengths []float64 // Of those tours.

	previousBest [2][]int32 // The two best tours before the present one, oldest first.

	// observeMoves is nil unless an iteration is being explained or measured.
	// It is called once the ants are placed, and returns the local update to use in place of the given one.
	observeMoves func(localUpdate) localUpdate

	// Working memory, made on first use.
	workers     []worker
	startCities graph.Walk
}

// newColony returns a colony that has done no iteration. It fails only if ctx ends.
func newColony(ctx context.Context, v variant, g *graph.Graph, values core.Values, seed uint64) (*colony, error) {
	c := &colony{BestSoFar: core.NewBestSoFar(g), variant: v, graph: g, values: values, seed: seed}
	trails, err := trail.New(ctx, g, c.trailSettings())
	if err != nil {
		return nil, err
	}
	c.trails = trails
	c.lnn = g.NearestNeighbourLength()
	c.resetPheromone()
	return c, nil
}

// resetPheromone is τ ← τ0, for every edge.
func (c *colony) resetPheromone() {
	c.tau0 = c.variant.initialPheromone(c)
	c.trails.Fill(c.tau0)
	c.resetAt = c.iteration
}

// evaluateTours updates the best tour so far from the latest tours, and reports on them.
func (c *colony) evaluateTours() core.Report {
	before := c.Best()
	report := c.Evaluate(c.tours, c.lengths)
	if report.Improved {
		c.previousBest = [2][]int32{c.previousBest[1], before}
	}
	return report
}

// iterationBest returns the shortest of the latest tours, and its length.
func (c *colony) iterationBest() ([]int32, float64) {
	k := c.bestAnt()
	return c.tours[k], c.lengths[k]
}

func (c *colony) bestAnt() int { return slices.Index(c.lengths, slices.Min(c.lengths)) }

// oneOver returns 1/L for a tour of length L.
//
// L is measured in units of Lnn. That multiplies all pheromone by one constant, which changes no choice.
// It keeps τ within the range of floats, whatever the scale of the coordinates.
func (c *colony) oneOver(length float64) float64 {
	if length == c.lnn {
		return 1 // Also when both are 0.
	}
	return min(max(c.lnn/length, 1e-9), 1e9)
}

// randomStream returns this iteration's random numbers for one ant, or for one of the purposes below.
// Each ant has its own, so the order in which threads run does not matter.
func (c *colony) randomStream(ant int) repro.Stream { return repro.NewStream(c.seed, c.iteration, ant) }

// The streams that belong to no ant.
const (
	startCityStream = -1
	mutationStream  = -2
)
