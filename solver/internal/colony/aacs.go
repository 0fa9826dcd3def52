package colony

import (
	"context"
	"math"

	"github.com/antscope/antscope/solver/internal/core"
)

// AACS is the adaptive Ant Colony System of Lee, "HAACS: Hybrid Adaptive Ant
// Colony System for the Travelling Salesman Problem", section 3.3.
//
// The paper gives the local decay ρ no limits, and does not say when it may change again.
// Here it adapts within 0.05 to 0.95, and the count of z iterations then starts again.
var AACS = algorithm(core.Algorithm{
	Name:           "aacs",
	Title:          "Adaptive ACS",
	Summary:        "acs that tunes its local decay when it stalls",
	Parameters:     acsParameters(patience, natsLow, natsHigh, decayStep),
	HasLocalUpdate: true,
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
	stalled int // Iterations since the best tour improved, or since the last adaptation.
}

func (*aacs) initialPheromone(c *colony) float64 { return acsTau0(c) }

func (a *aacs) clone() variant { return new(*a) }

// iterate is an iteration of ACS. After z iterations without a better tour, it also adapts ρ.
func (a *aacs) iterate(ctx context.Context, c *colony) (core.Report, error) {
	report, err := acsIteration(ctx, c)
	if err != nil {
		return report, err
	}
	a.stalled++
	if report.Improved {
		a.stalled = 0
	}
	if a.stalled >= c.values.Int(&patience) {
		adaptLocalDecay(c, &report)
		a.stalled = 0
	}
	return report, nil
}

func adaptLocalDecay(c *colony, report *core.Report) {
	low := c.values.Of(&natsLow)
	high := c.values.Of(&natsHigh)
	if low > high {
		low, high = high, low
	}
	rho := c.values.Of(&localDecay)
	adapted := adaptedRho(rho, report.NATS, low, high, c.values.Of(&decayStep))
	if adapted != rho {
		c.Set(localDecay.Name, adapted)
		report.Adjusted = []core.Setting{{Parameter: localDecay, Value: adapted}}
	}
}

// The limits within which ρ adapts.
const (
	minAdaptedRho = 0.05
	maxAdaptedRho = 0.95
)

// adaptedRho is ρ + step if nATS > high, and ρ − step if nATS < low.
// A high nATS means that the ants' tours are very similar to the best, and a higher ρ makes them explore more.
// A ρ that the user has set outside the limits only moves towards them.
func adaptedRho(rho, nats, low, high, step float64) float64 {
	rounded := func(v float64) float64 { return math.Round(v*1e9) / 1e9 }
	switch {
	case nats > high:
		return max(rho, min(rounded(rho+step), maxAdaptedRho))
	case nats < low:
		return min(rho, max(rounded(rho-step), minAdaptedRho))
	}
	return rho
}
