// Package bridge is the double-bridge experiment: ants walk at one speed between
// their nest and food over two bridges, and deposit pheromone in both directions.
package bridge

import (
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver"
)

// The bridges.
const (
	Short = iota
	Long
)

// The ends that they join.
const (
	Nest = iota
	Food
)

const (
	// Crossing is how many ticks the short bridge takes.
	Crossing = 25
	// Colonies is how many run side by side. The first is the one to draw.
	Colonies = 200

	antsPerColony     = 100
	departureInterval = 3   // The ticks between two ants that leave the nest for the first time.
	shareWindow       = 100 // Roughly how many recent choices [Colony.Share] is taken over.
	arrivalTolerance  = 1e-9
)

// Ant is an ant on a bridge.
type Ant struct {
	Bridge, From int
	Progress     float64 // From 0 to 1.
}

// Colony is one nest's ants and pheromone.
type Colony struct {
	Ants      []Ant
	Pheromone [2][2]float64 // By end, then by bridge.
	Share     float64       // The share of recent choices that were for the short bridge.

	choices int
	random  repro.Stream
}

// Experiment is many colonies under the same conditions.
type Experiment struct {
	Seed     uint64
	Tick     int
	Settings []solver.Setting
	Colonies []Colony
}

// New returns an experiment at the defaults, before any ant has left.
func New(seed uint64) *Experiment {
	e := &Experiment{Seed: seed, Colonies: make([]Colony, Colonies)}
	for _, p := range Parameters {
		e.Settings = append(e.Settings, solver.Setting{Parameter: p, Value: p.Default})
	}
	for i := range e.Colonies {
		e.Colonies[i] = Colony{Share: 0.5, random: repro.NewStream(seed, i)}
	}
	return e
}

// Step moves every colony on by one tick.
func (e *Experiment) Step() {
	for i := range e.Colonies {
		c := &e.Colonies[i]
		if e.Tick == 0 && e.Opens() > 0 {
			c.Share = 0 // The short bridge is closed, so the share does not start at one half.
		}
		c.evaporate(e.Settings[evaporation].Value)
		e.moveAnts(c)
		if len(c.Ants) < antsPerColony && e.Tick%departureInterval == 0 {
			c.Ants = append(c.Ants, e.depart(c, Nest))
		}
	}
	e.Tick++
}

// evaporate sets τ ← (1 − ρ)·τ at both ends of both bridges.
func (c *Colony) evaporate(rho float64) {
	for end := range c.Pheromone {
		c.Pheromone[end][Short] *= 1 - rho
		c.Pheromone[end][Long] *= 1 - rho
	}
}

// moveAnts moves each ant along its bridge. An ant that arrives deposits one unit at that end, and starts back.
func (e *Experiment) moveAnts(c *Colony) {
	progressPerTick := [2]float64{
		Short: 1.0 / Crossing,
		Long:  1 / (Crossing * e.Ratio()),
	}
	for k := range c.Ants {
		ant := &c.Ants[k]
		ant.Progress += progressPerTick[ant.Bridge]
		if ant.Progress > 1-arrivalTolerance {
			end := otherEnd(ant.From)
			c.Pheromone[end][ant.Bridge]++
			*ant = e.depart(c, end)
		}
	}
}

func otherEnd(end int) int { return 1 - end }

// depart returns an ant that has chosen a bridge at one end, and has deposited one unit there.
func (e *Experiment) depart(c *Colony, end int) Ant {
	bridge := e.chooseBridge(c, end)
	c.Pheromone[end][bridge]++
	c.countChoice(bridge)
	return Ant{Bridge: bridge, From: end}
}

// chooseBridge draws one of the open bridges, in proportion to its attraction.
func (e *Experiment) chooseBridge(c *Colony, end int) int {
	if e.Tick < e.Opens() {
		return Long
	}
	short := e.attraction(c.Pheromone[end][Short])
	long := e.attraction(c.Pheromone[end][Long])
	if c.random.Float() < short/(short+long) {
		return Short
	}
	return Long
}

// attraction returns (k + τ)^h.
func (e *Experiment) attraction(tau float64) float64 {
	k := e.Settings[baseline].Value
	h := e.Settings[sharpness].Value
	return repro.Pow(k+tau, h)
}

// countChoice updates Share. That is the mean of the first choices, and later an exponential moving average.
// Its initial value counts as one choice.
func (c *Colony) countChoice(bridge int) {
	choseShort := 0.0
	if bridge == Short {
		choseShort = 1
	}
	c.choices++
	window := min(c.choices+1, shareWindow)
	c.Share += (choseShort - c.Share) / float64(window)
}

// Outcome returns the share of the colonies that favour the short bridge,
// and the share that send four ants in five over one bridge.
func (e *Experiment) Outcome() (won, decided float64) {
	for _, c := range e.Colonies {
		if c.Share > 0.5 {
			won++
		}
		if c.Share > 0.8 || c.Share < 0.2 {
			decided++
		}
	}
	return won / Colonies, decided / Colonies
}
