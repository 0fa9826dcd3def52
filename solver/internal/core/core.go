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
	Engine         int
	Parameters     []Parameter
	Pheromone      bool   // Whether its solvers are a [Colony].
	Explained      bool   // Whether they are an [Explainer].
	HasLocalUpdate bool   // Whether their ants change the pheromone as they move. They are then a [Profiler].
	RaisesEta      bool   // Whether they fill [Pheromone.Raised].
	Gauge          *Gauge // The measure to show in place of nATS, or nil.
	OneShot        bool   // Whether its first iteration does everything.
	MaxCities      int    // The most cities that it can solve, or 0 for no limit.
	Stall          int    // If not 0, its own stop rule: so many iterations without a better tour.
	OwnStop        bool   // Whether [Report.OwnStopMet] is its own stop rule.
	Scope          Scope
	// FleetLimit, if not nil, replaces MaxCities where there is a fleet.
	// The text of its error continues a sentence that begins with the algorithm's name.
	FleetLimit func(*instances.Fleet) error
	New        Constructor
}

// A Constructor returns a solver that has done no iteration, and that owns the values. It fails only if ctx ends.
type Constructor func(ctx context.Context, g *graph.Graph, values Values, seed uint64) (Solver, error)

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
	// Step does one iteration. It fails only if ctx ends.
	// After a failure, only the methods that change nothing may be called.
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
	OwnStopMet    bool      // Whether it has done as many iterations as its paper prescribes.
}

// PheromoneSource is a [Solver] that can show pheromone.
type PheromoneSource interface {
	// Pheromone returns a copy of the trails, or nil if it has none to show yet.
	Pheromone() *Pheromone
	// Branching returns the λ-branching factor of the trails, or NaN if that is not known.
	Branching() float64
}

// Colony is a [Solver] that has pheromone of its own.
type Colony interface {
	PheromoneSource
	// Wipe resets the pheromone on every edge to τ0.
	Wipe()
}

// Pheromone is τ on every edge, as a multiple of the initial pheromone τ0.
type Pheromone struct {
	Background float64  // The pheromone on each edge that is not in Trails.
	Trails     []Trail  // On a symmetric instance, each edge once.
	Raised     [][2]int // The edges whose η the algorithm has raised.
	// Laid has the tours that deposited pheromone at the end of the last iteration, the largest deposit first.
	// If they are very many, it has only the first. They are in the form that the instance asks for, and those that use
	// a missing road are left out. It is nil after a wipe, and for a colony that does not deposit tour by tour.
	Laid [][]int
}

// MaxShownCities is about how many cities the tours in one list of a snapshot may hold together.
const MaxShownCities = 100_000

// Trail is the pheromone on one edge.
type Trail struct {
	From, To int
	Level    float64
}

// RingSource is a [Solver] that deforms a ring.
type RingSource interface {
	// Ring returns the ring's points, in the coordinates of the instance's layout.
	Ring() [][2]float64
}

// CycleSource is a [Solver] that closes a cycle in each cluster.
type CycleSource interface {
	// Cycles returns the best so far of each cluster, or nil. The caller must not change them.
	Cycles() [][]int32
}

// Profiler is a [Solver] whose trails change within an iteration.
type Profiler interface {
	// Profile does one iteration and measures it. It returns nil if that iteration has no such changes.
	Profile(ctx context.Context) []explain.ProfilePoint
}
