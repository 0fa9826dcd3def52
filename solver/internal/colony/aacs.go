package colony

import (
	"context"
	"math"

	"github.com/antscope/antscope/solver/internal/core"
)

// AACS is the adaptive Ant Colony System of Lee, "HAACS: Hybrid Adaptive Ant
// Colony System for the Travelling Salesman Problem", section 3.3.
//
// The paper gives ρ no limits, and does not say when it may change again. Here
// it adapts within 0.05 to 0.95, and the count of z iterations then starts anew.
var AACS = algorithm(core.Algorithm{
	Name: "aacs", Title: "Adaptive ACS",
	Summary:     "acs that tunes its local decay when it stalls",
	Parameters:  acsParameters(patience, natsLow, natsHigh, decayStep),
	WearsTrails: true,
}, &aacs{})

var (
	patience = core.Parameter{
		Name: "patience", Label: "patience", Symbol: "z", Textbook: "z",
		Default: 50, Min: 1, Max: 1e6, Usual: 200, Step: 5, Whole: true,
		Meaning: "Iterations without gain before local decay adapts.",
	}
	natsLow = core.Parameter{
		Name: "nats-low", Label: "nATS low", Default: 0.9, Max: 1, Step: 0.01,
		Meaning: "Below this nATS, a stall lowers the local decay.",
	}
	natsHigh = core.Parameter{
		Name: "nats-high", Label: "nATS high", Default: 0.95, Max: 1, Step: 0.01,
		Meaning: "Above this nATS, a stall raises the local decay.",
	}
	decayStep = core.Parameter{
		Name: "decay-step", Label: "decay step", Default: 0.05, Max: 0.5, Step: 0.01,
		Meaning: "How far one adaptation moves the local decay.",
	}
)

type aacs struct {
	stalled int // Iterations since the best tour improved, or since ρ last had its turn.
}

func (*aacs) initialTrail(c *colony) float64 { return acsInitialTrail(c) }

func (a *aacs) clone() variant { return new(*a) }

// iterate is that of ACS, and adapts ρ after z iterations without a better tour.
func (a *aacs) iterate(ctx context.Context, c *colony) (core.Report, error) {
	report, err := acsIteration(ctx, c)
	a.stalled++
	if report.Improved {
		a.stalled = 0
	}
	if err != nil || a.stalled < c.values.Int(&patience) {
		return report, err
	}
	rho := c.values.Of(&localDecay)
	low := c.values.Of(&natsLow)
	high := c.values.Of(&natsHigh)
	low, high = min(low, high), max(low, high) // The band lies between the two, in either order.
	if adapted := adaptRho(rho, report.NATS, low, high, c.values.Of(&decayStep)); adapted != rho {
		c.Set(localDecay.Name, adapted)
		report.Adjusted = []core.Setting{{Parameter: localDecay, Value: adapted}}
	}
	a.stalled = 0
	return report, nil
}

// adaptRho raises ρ when the ants' tours are too like the best, and lowers it
// when they are too unlike. A ρ that was set by hand outside the limits only moves back towards them.
func adaptRho(rho, nats, low, high, step float64) float64 {
	tidy := func(v float64) float64 { return math.Round(v*1e9) / 1e9 }
	switch {
	case nats > high:
		return max(rho, min(tidy(rho+step), 0.95))
	case nats < low:
		return min(rho, max(tidy(rho-step), 0.05))
	}
	return rho
}
