package colony

import (
	"context"

	"github.com/antscope/antscope/solver/internal/core"
)

// EHF is [ACS] with the enhanced heuristic function of Alobaedy and Ku-Mahamud.
// With δ = 0 it is exactly ACS.
//
// The paper gives each ant a thread. Here they move in lock-step, so that a run repeats.
var EHF = algorithm(core.Algorithm{
	Name:           "ehf",
	Title:          "Enhanced-heuristic ACS",
	Summary:        "acs in which good edges come to look shorter",
	Parameters:     withTextbookSymbols(acsParameters(heuristicBoost)),
	HasLocalUpdate: true,
	RaisesEta:      true,
}, &ehf{})

var heuristicBoost = core.Parameter{
	Name: "delta", Label: "heuristic boost", Symbol: "δ", Default: 0.5, Max: 10, Step: 0.5,
	Meaning: "How much η rises, once, on edges of the best tour.",
}

type ehf struct {
	raisedFor float64 // The length of the last tour whose edges were raised.
}

func (*ehf) initialPheromone(c *colony) float64 { return acsTau0(c) }

func (e *ehf) clone() variant { return new(*e) }

// iterate is an iteration of ACS, followed by the update of η.
func (e *ehf) iterate(ctx context.Context, c *colony) (core.Report, error) {
	report, err := acsIteration(ctx, c)
	if err != nil {
		return report, err
	}
	e.updateHeuristic(c)
	return report, nil
}

// updateHeuristic is η ← η + δ/L*, for each edge of the best tour so far. No edge is raised twice.
func (e *ehf) updateHeuristic(c *colony) {
	delta := c.values.Of(&heuristicBoost)
	length := c.BestLength()
	if delta == 0 || length <= 0 || length == e.raisedFor {
		return
	}
	for move := range c.trails.MovesOf(c.Best()) {
		c.trails.RaiseEta(move, delta/length)
	}
	e.raisedFor = length
}
