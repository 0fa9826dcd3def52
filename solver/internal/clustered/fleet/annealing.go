package fleet

import (
	"math"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/graph"
)

// roundingMargin is the share of a route's length below which a gain may be rounding error.
const roundingMargin = 1e-10

// A norm k is the p-norm (Σ Lᵖ)^(1/p) of the routes' lengths, with p = 2ᵏ. As p grows, it approaches the longest route.
// The search minimises the norm and not the longest route, because the norm also falls when other routes get shorter.
// Shorter routes can later take clusters from the longest.
type norm int

// power returns xᵖ.
func (k norm) power(x float64) float64 {
	for range k {
		if x < 1e-100 {
			return 0 // Arithmetic on subnormal numbers is very slow.
		}
		x *= x
	}
	return float64(x)
}

// lower reports whether two lengths have a lower norm than two others.
func (k norm) lower(a, b, oldA, oldB float64) bool {
	high := max(a, b)
	oldHigh := max(oldA, oldB)
	if high >= oldHigh && a+b >= oldA+oldB {
		return false
	}
	unit := 1 / max(high, oldHigh)
	return k.power(a*unit)+k.power(b*unit) < (k.power(oldA*unit)+k.power(oldB*unit))*(1-roundingMargin)
}

func (k norm) of(p *solution) float64 {
	longest := p.longest()
	if longest == 0 {
		return 0
	}
	sum := 0.0
	for r := range p.routes {
		sum += k.power(p.length(r) / longest)
	}
	for range k {
		sum = math.Sqrt(sum)
	}
	return float64(longest * sum)
}

// annealing is simulated annealing: it decides which ants' solutions the colony accepts.
// It works in rounds, each longer than the last. Within a round the temperature falls and p rises.
// So the goal changes from a short total length to a short longest route.
type annealing struct {
	ants, length int // How many ants the round has had, and is to have.
}

func (a *annealing) over() bool { return a.ants >= a.length }

func (a *annealing) restart(g *graph.Graph) {
	a.ants = 0
	a.length = max(a.length+a.length/2, g.N, 200)
}

func (a *annealing) progress() float64 { return min(float64(a.ants)/float64(a.length), 1) }

// norm returns the present norm, in which p rises from 8 to 512.
func (a *annealing) norm() norm { return norm(3 + float64(6.9*a.progress())) }

// accepts is the Metropolis rule: a solution whose norm is higher by Δ is accepted with probability e^(−Δ/T).
// T falls from norm/n to a fiftieth of that.
func (a *annealing) accepts(trial, present *solution, random *repro.Stream) bool {
	before := a.norm().of(present)
	t := before / float64(present.graph.N) * repro.Exp(-4*a.progress())
	accepted := a.norm().of(trial)-before <= -t*repro.Log(1-random.Float())
	a.ants++
	return accepted
}
