package fleet

import (
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/core"
)

// Pheromone starts at τ0 = 1, and stays between that and τmax.
const tauMax = 10

const none = -1

// A trail is the edge from a cluster to one on its list.
type trail struct {
	tau         float64
	etaBeta     float64 // η^β
	exit, entry int32   // The cities between which it was last used, for drawing.
}

// trails holds the pheromone between clusters.
type trails struct {
	*clusterGraph
	all         []trail
	alpha, beta float64
}

func newTrails(cg *clusterGraph) trails {
	t := trails{clusterGraph: cg, all: make([]trail, len(cg.near)*candidates), beta: none}
	for from, near := range cg.near {
		for i, to := range near {
			t.from(int32(from))[i] = trail{tau: 1, exit: cg.centre[from], entry: cg.centre[to]}
		}
	}
	return t
}

func (t *trails) from(cluster int32) []trail {
	return t.all[int(cluster)*candidates:][:len(t.near[cluster])]
}

func (t trails) clone() trails {
	t.all = slices.Clone(t.all)
	return t
}

// setWeights sets α and β. η = 1/d is relative to the farthest cluster on the list, and at most 100.
// So no power of it overflows.
func (t *trails) setWeights(alpha, beta float64) {
	t.alpha = alpha
	if beta == t.beta {
		return
	}
	t.beta = beta
	for from := range t.depot + 1 {
		near := t.near[from]
		for i, to := range near {
			eta := 100.0
			if d := t.distance(from, to); d > 0 {
				eta = min(max(t.distance(from, near[len(near)-1])/d, 1), eta)
			}
			t.from(from)[i].etaBeta = repro.Pow(eta, beta)
		}
	}
}

// choose is the pseudo-random-proportional rule. It returns an unvisited cluster on the list of another, or none.
// With probability q0 it is the one with the greatest attraction τ^α·η^β.
// Otherwise it is drawn with a probability in proportion to that.
func (t *trails) choose(from int32, isUnvisited func(cluster int32) bool, q0 float64, random *repro.Stream) int32 {
	chosen := int32(none)
	most := 0.0
	total := 0.0
	exploit := random.Float() < q0
	for i, trail := range t.from(from) {
		to := t.near[from][i]
		if !isUnvisited(to) {
			continue
		}
		attraction := float64(repro.Pow(trail.tau, t.alpha) * trail.etaBeta)
		total += attraction
		// Replacing the choice with chance attraction/total is a roulette wheel in one pass.
		if exploit && attraction > most || !exploit && random.Float()*total <= attraction {
			chosen = to
			most = attraction
		}
	}
	return chosen
}

// update applies τ ← (1 − ρ)·τ + ρ·τmax to the edges of a solution, and τ ← (1 − ρ)·τ + ρ·τ0 to all others.
func (t *trails) update(p *solution, rho float64) {
	for from, near := range t.near {
		for i, to := range near {
			trail := &t.from(int32(from))[i]
			target := 1.0
			pos := p.positions[to]
			route := p.routes[pos.route]
			switch {
			case route[pos.index-1].cluster == int32(from):
				target = tauMax
				trail.exit = route[pos.index-1].exit
				trail.entry = route[pos.index].entry
			case route[pos.index+1].cluster == int32(from) && t.graph.Symmetric:
				target = tauMax
				trail.exit = route[pos.index+1].entry
				trail.entry = route[pos.index].exit
			}
			trail.tau += float64(rho * (target - trail.tau))
		}
	}
}

// Wipe implements [core.Colony].
func (c *colony) Wipe() {
	for i := range c.trails.all {
		c.trails.all[i].tau = 1
	}
}

// Pheromone implements [core.Colony].
func (c *colony) Pheromone() *core.Pheromone {
	p := &core.Pheromone{Background: 1}
	for from := range c.depot + 1 {
		for i, trail := range c.trails.from(from) {
			to := c.near[from][i]
			listedTwice := c.graph.Symmetric && to < from && slices.Contains(c.near[to], from)
			if !listedTwice && trail.tau > 1+1e-6 {
				p.Trails = append(p.Trails, core.Trail{From: int(trail.exit), To: int(trail.entry), Level: trail.tau})
			}
		}
	}
	return p
}

// Branching returns the mean number of trails from a cluster whose τ is at least τmin + λ(τmax − τmin),
// with λ = 0.05 and both limits taken over that cluster's list.
func (c *colony) Branching() float64 {
	branches := 0
	for from := range c.depot + 1 {
		low := float64(tauMax)
		high := 1.0
		for _, trail := range c.trails.from(from) {
			low = min(low, trail.tau)
			high = max(high, trail.tau)
		}
		for _, trail := range c.trails.from(from) {
			if trail.tau >= core.BranchingThreshold(low, high) {
				branches++
			}
		}
	}
	return float64(branches) / float64(len(c.near))
}

// Inherit implements [core.Inheritor]. A trail keeps its pheromone if the cities at its ends remain.
func (c *colony) Inherit(from core.Solver, renumbered []int) {
	old, ok := from.(*colony)
	if !ok {
		return
	}
	c.iteration = old.iteration
	for cluster := range old.depot + 1 {
		for _, was := range old.trails.from(cluster) {
			exit := renumbered[was.exit]
			entry := renumbered[was.entry]
			if exit < 0 || entry < 0 {
				continue
			}
			a := c.graph.Fleet.ClusterOf[exit]
			b := c.graph.Fleet.ClusterOf[entry]
			if i := slices.Index(c.near[a], b); i >= 0 {
				c.trails.from(a)[i] = trail{tau: was.tau, exit: int32(exit), entry: int32(entry)}
			}
		}
	}
}
