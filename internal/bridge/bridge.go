// Package bridge is the double-bridge experiment: ants walk at one speed between
// their nest and food over two bridges, and mark the way in both directions.
package bridge

import (
	"slices"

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
	ants     = 100
	memory   = 100 // Roughly how many recent choices a share is taken over.
)

// Parameters describes what can be changed, also in mid-run. k = 20 and h = 2 are
// Deneubourg's model; with h = 1, ants choose in plain proportion to the pheromone.
var Parameters = []solver.Parameter{
	{Name: "ratio", Label: "length ratio", Default: 2, Min: 1, Max: 4, Step: 0.25, Meaning: "How many times longer the long bridge is."},
	{Name: "evaporation", Label: "evaporation", Symbol: "ρ", Max: 1, Usual: 0.1, Step: 0.01, Meaning: "The share of the pheromone lost in each tick."},
	{Name: "opens", Label: "short opens at", Max: 100_000, Usual: 2000, Step: 250, Whole: true, Meaning: "The tick at which the short bridge is put in place."},
	{Name: "sharpness", Label: "sharpness", Symbol: "h", Default: 2, Max: 5, Step: 0.5, Meaning: "How strongly ants prefer the richer bridge."},
	{Name: "baseline", Label: "baseline", Symbol: "k", Default: 20, Min: 1, Max: 1000, Usual: 100, Step: 5, Meaning: "The appeal of a bridge with no pheromone."},
}

const (
	ratio = iota
	evaporation
	opens
	sharpness
	baseline
)

// Ant is an ant on its way.
type Ant struct {
	Bridge, From int
	Progress     float64 // From 0 to 1.
}

// Colony is one nest's ants and trails.
type Colony struct {
	Ants      []Ant
	Pheromone [2][2]float64 // By end, then by bridge.
	Share     float64       // Of recent choices, how many were for the short bridge.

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

// Set changes one of the Parameters.
func (e *Experiment) Set(name string, value float64) {
	e.Settings[slices.IndexFunc(Parameters, func(p solver.Parameter) bool { return p.Name == name })].Value = value
}

// Ratio returns how many times longer the long bridge is.
func (e *Experiment) Ratio() float64 { return e.Settings[ratio].Value }

// Opens returns the tick from which the short bridge can be used.
func (e *Experiment) Opens() int { return int(e.Settings[opens].Value) }

// Step moves every colony on by one tick.
func (e *Experiment) Step() {
	keep := 1 - e.Settings[evaporation].Value
	speeds := [2]float64{1.0 / Crossing, 1 / (Crossing * e.Ratio())}
	for i := range e.Colonies {
		c := &e.Colonies[i]
		for end := range c.Pheromone {
			c.Pheromone[end] = [2]float64{keep * c.Pheromone[end][Short], keep * c.Pheromone[end][Long]}
		}
		for k := range c.Ants {
			a := &c.Ants[k]
			a.Progress += speeds[a.Bridge]
			if a.Progress > 1-1e-9 {
				c.Pheromone[1-a.From][a.Bridge]++ // It marks the end at which it arrives, too.
				*a = e.setOut(c, 1-a.From)
			}
		}
		if e.Tick == 0 && e.Opens() > 0 {
			c.Share = 0 // In place of even odds.
		}
		if len(c.Ants) < ants && e.Tick%3 == 0 {
			c.Ants = append(c.Ants, e.setOut(c, Nest))
		}
	}
	e.Tick++
}

// setOut has an ant at one end choose a bridge, in proportion to (k + τ)^h, and mark it.
func (e *Experiment) setOut(c *Colony, end int) Ant {
	appeal := func(bridge int) float64 {
		return repro.Pow(e.Settings[baseline].Value+c.Pheromone[end][bridge], e.Settings[sharpness].Value)
	}
	bridge := Long
	if e.Tick >= e.Opens() && c.random.Float() < appeal(Short)/(appeal(Short)+appeal(Long)) {
		bridge = Short
	}
	c.Pheromone[end][bridge]++
	c.choices++
	c.Share += (float64(1-bridge) - c.Share) / float64(min(c.choices+1, memory))
	return Ant{Bridge: bridge, From: end}
}

// Outcome returns the share of the colonies that favour the short bridge, and the share that send four ants in five over one bridge.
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
