// Package core is the contract between a run and the algorithms.
package core

import (
	"context"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver/explain"
	"github.com/antscope/antscope/solver/internal/graph"
)

// Algorithm describes a method and makes solvers that use it.
type Algorithm struct {
	Name    string // What --algorithm takes.
	Title   string
	Summary string
	// Engine is the version of its behaviour; left out, it is 1. It goes up when the same instance, seed,
	// parameters and commands come to give another run than in the last release, or a default changes.
	Engine      int
	Parameters  []Parameter
	Pheromone   bool   // Whether its solvers are a [Colony].
	Explained   bool   // Whether they are an [Explainer].
	WearsTrails bool   // Whether they are [Profiled]: their ants change the trails as they walk.
	RaisesEta   bool   // Whether they fill [Pheromone.Raised].
	Gauge       *Gauge // What to watch in place of nATS, or nil.
	OneShot     bool   // Whether its first iteration does everything.
	MaxCities   int    // The most that it can cope with, or 0 for no limit.
	Stall       int    // If not 0, its own stop rule: so many iterations without a better tour.
	OwnStop     bool   // Whether [Report.Enough] is its own stop rule.
	Scope       Scope
	// FleetLimit, if not nil, stands in for MaxCities where there is a fleet. Its error reads on from the algorithm's name.
	FleetLimit func(*instances.Fleet) error
	// New returns a solver that has done no iteration. It owns the values.
	New func(g *graph.Graph, values Values, seed uint64) Solver
}

// Scope is the kinds of problem that an algorithm solves.
type Scope int

// The scopes.
const (
	Tours Scope = iota // One salesman and no clusters.
	Fleets
	ToursAndFleets
)

// Gauge describes a measure that only some algorithms have, such as a temperature.
type Gauge struct{ Name, Meaning string }

// Solver is a plain state machine. It knows no clock and no screen: its graph,
// its seed and the calls made on it decide all that it does.
type Solver interface {
	// Step does one iteration. It fails only if ctx ends, and after that only
	// the methods that only look may be called.
	Step(ctx context.Context) (Report, error)
	// Set gives a parameter a valid value, from the next iteration on.
	Set(name string, value float64)
	// Best returns the shortest tour so far, or nil. The caller must not change it.
	Best() []int32
	// BestLength returns the length of that tour.
	BestLength() float64
	// Offer makes a tour from elsewhere the best, if it is shorter, and reports whether it is.
	Offer(tour []int32, length float64) bool
	// Latest returns the tours of the last iteration, valid until the next Step.
	Latest() [][]int32
	// Clone returns an independent solver that will continue exactly as this one.
	Clone() Solver
}

// Report is what one iteration achieved.
type Report struct {
	Best          float64 // The length of the best tour so far.
	Improved      bool    // Whether this iteration found it.
	IterationBest float64
	Mean          float64
	NATS          float64
	Gauge         float64
	Phase         string    // The stage of the algorithm, if it is not the main one.
	Tours         int       // How many tours this iteration counts for.
	Adjusted      []Setting // Parameters that the algorithm changed itself.
	Wiped         bool      // Whether it reset its pheromone.
	Finished      bool      // Whether further iterations can find nothing more.
	Enough        bool      // Whether it has done as much as its paper prescribes.
}

// Trailed is a [Solver] that can show pheromone.
type Trailed interface {
	// Pheromone returns a copy of the trails, or nil if it has none to show yet.
	Pheromone() *Pheromone
	// Branching returns the λ-branching factor of the trails, or NaN if that is not known.
	Branching() float64
}

// Colony is a [Solver] that has pheromone of its own.
type Colony interface {
	Trailed
	// Wipe puts the trails back to their starting level.
	Wipe()
}

// Pheromone is the level on every edge, as a multiple of the starting level τ0.
type Pheromone struct {
	Background float64  // The level of each edge that Trails leaves out.
	Trails     []Trail  // On a symmetric instance, each edge once.
	Raised     [][2]int // The edges whose η the algorithm has raised.
	// Laid has the tours that laid pheromone at the end of the last iteration, the heaviest first, or the first of
	// them if they are very many. They are in the form that the instance asks for, and those that take a missing road
	// are left out. It is nil after a wipe, and for a colony that does not lay pheromone tour by tour.
	Laid [][]int
}

// MaxShownCities is about how many cities the tours in one list of a snapshot may hold together.
const MaxShownCities = 100_000

// Trail is the pheromone on one edge.
type Trail struct {
	From, To int
	Level    float64
}

// Ringed is a [Solver] that deforms a ring.
type Ringed interface {
	// Ring returns the ring's points, in the coordinates of the instance's layout.
	Ring() [][2]float64
}

// Cycled is a [Solver] that closes a cycle in each cluster.
type Cycled interface {
	// Cycles returns the best so far of each cluster, or nil. The caller must not change them.
	Cycles() [][]int32
}

// Profiled is a [Solver] whose trails change within an iteration.
type Profiled interface {
	// Profile does one iteration and measures it. It returns nil if that iteration has no such changes.
	Profile(ctx context.Context) []explain.ProfilePoint
}
