package solver

import (
	"slices"
	"time"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver/internal/clustered"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
)

// Pheromone is τ on every edge, as a multiple of the initial pheromone τ0.
// Trails lists From, To and Level for the edges that differ from Background.
type Pheromone = core.Pheromone

// Trail is the pheromone Level on the edge From one city To another.
type Trail = core.Trail

// Snapshot is the state of a run between two iterations. It never changes, and must not be changed.
type Snapshot struct {
	Progress
	Instance  *instances.Instance // As it is after any edits.
	Algorithm Algorithm
	Seed      uint64

	// Tour is the best so far: a round trip from city 0 or the chosen one, a path from its start, or a
	// fleet's routes joined. It is nil before the first iteration, and until one uses no missing road.
	Tour []int
	// Routes is Tour as a list for each salesman, each starting at the depot, and Best is
	// the length of the longest. It is nil where there is no [instances.Fleet].
	Routes [][]int
	// Cycles is the round trip found in each of the fleet's clusters, if the algorithm looks for them.
	// See [Snapshot.SeeksCycles].
	Cycles [][]int

	Ants      [][]int      // The last iteration's tours in the same form, or the first of them if they are very many.
	Pheromone *Pheromone   // Nil if the algorithm has none.
	Ring      [][2]float64 // The ring of nodes that the algorithm moves, in the coordinates of the layout; mostly nil.

	Initial    []Setting // The parameters that the run began with.
	Settings   []Setting // The parameters that the next iteration will use.
	Changes    []Change  // In order. A very long run keeps only a sample of the automatic ones.
	History    []Sample
	Milestones []Milestone // Earlier best tours and the present one; only a sample if they are many.

	Elapsed   time.Duration // Set-up included; pauses and waiting for the pace are not.
	Paused    bool
	StoppedBy string // The name of a stop rule, [Finished] or [Interrupted]; "" while the run goes on.
}

// SeeksCycles reports whether the algorithm is still looking for [Snapshot.Cycles], and not yet for routes.
func (s *Snapshot) SeeksCycles() bool { return s.Cycles != nil && s.Phase == clustered.StageOne }

func (d *driver) snapshot() *Snapshot {
	if d.session != nil {
		d.session.watched = true
	}
	if d.cached != nil {
		return d.cached
	}
	s := &Snapshot{
		Progress:   d.progress,
		Instance:   d.instance,
		Algorithm:  d.plan.algorithm,
		Seed:       d.config.Seed,
		Initial:    d.plan.start,
		Settings:   slices.Clone(d.values),
		Changes:    slices.Clone(d.changes),
		History:    slices.Clone(d.history.samples),
		Milestones: slices.Clone(d.milestones),
		Elapsed:    d.clock.worked(),
		Paused:     !d.clock.running && !d.waitsForStep(),
		StoppedBy:  string(d.stoppedBy),
	}
	d.cached = s
	if d.solver == nil {
		return s
	}
	s.Ants = d.ants()
	if d.best != nil && s.Iteration > 0 {
		s.Tour = graph.Ints(d.best)
		s.Routes = routesOf(d.instance, s.Tour)
	}
	if source, ok := d.solver.(core.CycleSource); ok {
		for _, cycle := range source.Cycles() {
			s.Cycles = append(s.Cycles, graph.Ints(cycle))
		}
	}
	if source, ok := d.solver.(core.RingSource); ok {
		s.Ring = source.Ring()
	}
	if colony, ok := d.solver.(core.PheromoneSource); ok {
		s.Pheromone = d.trails(colony)
		s.Branching = colony.Branching()
	}
	if d.hasStalePheromone(s) {
		s.Pheromone = nil
	}
	return s
}
