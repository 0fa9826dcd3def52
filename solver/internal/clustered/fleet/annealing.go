package fleet

import (
	"math"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/graph"
)

// noise is the share of a route's length below which a gain may be rounding error.
const noise = 1e-10

// A norm k stands for (Σ Lᵖ)^(1/p) over the routes' lengths, with p = 2ᵏ. The search lowers that in place of the
// longest route, which it approaches as p grows, because it also rewards the other routes for making room.
type norm int

func (k norm) power(x float64) float64 {
	for range k {
		if x < 1e-100 {
			return 0 // Numbers near the least that there are would be very slow.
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
	return k.power(a*unit)+k.power(b*unit) < (k.power(oldA*unit)+k.power(oldB*unit))*(1-noise)
}

func (k norm) of(p *plan) float64 {
	longest := p.longest()
	sum := 0.0
	if longest == 0 {
		return 0
	}
	for r := range p.routes {
		sum += k.power(p.length(r) / longest)
	}
	for range k {
		sum = math.Sqrt(sum)
	}
	return float64(longest * sum)
}

// annealing decides which ants' plans the colony takes. It goes in rounds, each longer than the last. Within
// one, the temperature falls and the norm sharpens, from short routes in all to a short longest route.
type annealing struct {
	ants, length int // How many ants the round has had, and is to have.
}

func (a *annealing) over() bool { return a.ants >= a.length }

func (a *annealing) restart(g *graph.Graph) {
	a.ants = 0
	a.length = max(a.length+a.length/2, g.N, 200)
}

func (a *annealing) progress() float64 { return min(float64(a.ants)/float64(a.length), 1) }

// norm has p rise from 8 to 512.
func (a *annealing) norm() norm { return norm(3 + float64(6.9*a.progress())) }

// accepts is the Metropolis rule: a plan whose norm is higher by Δ is taken with probability e^(−Δ/T).
// T falls from one to a fiftieth of the norm's share for each city.
func (a *annealing) accepts(trial, present *plan, random *repro.Stream) bool {
	before := a.norm().of(present)
	t := before / float64(present.graph.N) * repro.Exp(-4*a.progress())
	accepted := a.norm().of(trial)-before <= -t*repro.Log(1-random.Float())
	a.ants++
	return accepted
}
