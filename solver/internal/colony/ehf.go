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
	Name: "ehf", Title: "Enhanced-heuristic ACS",
	Summary:     "acs in which good edges come to look shorter",
	Parameters:  textbook(acsParameters(heuristicBoost)),
	WearsTrails: true, RaisesEta: true,
}, &ehf{})

var heuristicBoost = core.Parameter{
	Name: "delta", Label: "heuristic boost", Symbol: "δ", Default: 0.5, Max: 10, Step: 0.5,
	Meaning: "How much η rises, once, on edges of the best tour.",
}

type ehf struct {
	raisedFor float64 // The length of the last tour whose edges were raised.
}

func (*ehf) initialTrail(c *colony) float64 { return acsInitialTrail(c) }

func (e *ehf) clone() variant { return new(*e) }

// iterate follows the global update with η ← η + δ/L*, for each edge of the best tour that has not yet had it.
func (e *ehf) iterate(ctx context.Context, c *colony) (core.Report, error) {
	report, err := acsIteration(ctx, c)
	if delta := c.values.Of(&heuristicBoost); err == nil && delta > 0 && report.Best > 0 && e.raisedFor != report.Best {
		for m := range c.trails.movesOf(c.Best()) {
			c.trails.raise(m, delta/report.Best)
		}
		e.raisedFor = report.Best
	}
	return report, err
}
