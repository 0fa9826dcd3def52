package colony

import (
	"context"

	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/localsearch"
)

// HAACS is Lee's Hybrid Adaptive Ant Colony System (the paper's Algorithm 1):
// [AACS], after t iterations in which randomised 2-opt deposits the first pheromone.
//
// The paper's equations 3 and 4 print ρ(r,s) where they mean τ(r,s).
var HAACS = algorithm(core.Algorithm{
	Name:           "haacs",
	Title:          "Hybrid Adaptive ACS",
	Summary:        "aacs, after 2-opt has laid the first trails",
	Parameters:     acsParameters(warmup, countWarmup, patience, natsLow, natsHigh, decayStep),
	HasLocalUpdate: true,
}, &haacs{})

var (
	warmup = core.Parameter{
		Name: "warmup", Label: "warm-up", Symbol: "t", Textbook: "t",
		Default: 50, Max: 1e6, Usual: 200, Step: 5, Whole: true,
		Meaning: "Iterations of 2-opt before the ants set out.",
	}
	countWarmup = core.Switch("count-warmup", "count warm-up", "Whether warm-up tours count as tours built.")
)

type haacs struct{ aacs }

func (h *haacs) clone() variant { return new(*h) }

func (h *haacs) iterate(ctx context.Context, c *colony) (core.Report, error) {
	if c.iteration < c.values.Int(&warmup) {
		h.stalled = 0 // Only the ants' iterations count towards z.
		return warmUp(ctx, c)
	}
	return h.aacs.iterate(ctx, c)
}

// warmUp is section 3.1: one nearest-neighbour tour from a random city, improved
// by 2-opt, gets the global update with its own length.
func warmUp(ctx context.Context, c *colony) (core.Report, error) {
	a := &c.placeAnts(1)[0]
	c.graph.NearestNeighbourTour(&a.Walk, a.At())
	twoOpt := searchSettings{move: localsearch.TwoOpt, neighbours: 20}
	if err := c.improveTour(ctx, 0, twoOpt, c.workersFor(0)[0]); err != nil {
		return core.Report{}, err
	}
	report := c.evaluateTours()
	acsGlobalUpdate(c, c.tours[0], c.lengths[0])
	report.Phase = "2-opt warm-up"
	if !c.values.On(&countWarmup) {
		report.Tours = 0
	}
	return report, nil
}
