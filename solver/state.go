package solver

import (
	"slices"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
)

// A state is everything that decides how a run continues, and what it has recorded. A clone of it is independent.
type state struct {
	instance   *instances.Instance
	graph      *graph.Graph
	solver     core.Solver
	best       []int32 // As the instance asks for it, or nil.
	ownStopMet bool    // See [core.Report.OwnStopMet].
	stepped    bool    // Whether the solver has complete tours from its last iteration.
	values     core.Values
	progress   Progress
	history    history
	changes    []Change
	gradual    []Command // The gradual changes that are under way.
	milestones []Milestone
}

func (s *state) clone() state {
	c := *s
	c.solver = s.solver.Clone()
	c.values = slices.Clone(s.values)
	c.changes = slices.Clone(s.changes)
	c.history.samples = slices.Clone(s.history.samples)
	c.milestones = slices.Clone(s.milestones)
	c.gradual = slices.Clone(s.gradual)
	return c
}

// Milestone is a tour that was once the best.
type Milestone struct {
	Iteration int
	Length    float64
	Instance  *instances.Instance

	tour []int32
}

// Tour returns the milestone's cities, as in [Snapshot.Tour].
func (m Milestone) Tour() []int { return graph.Ints(m.tour) }

// Routes returns the milestone's tour as in [Snapshot.Routes].
func (m Milestone) Routes() [][]int { return routesOf(m.Instance, m.Tour()) }

// addMilestone keeps the best tour as a milestone. When they take too much memory, every second one is dropped.
func (s *state) addMilestone() {
	capacity := min(max(4_000_000/s.instance.Len(), 4), 120)
	if len(s.milestones) >= capacity {
		for i := range len(s.milestones) / 2 {
			s.milestones[i] = s.milestones[2*i]
		}
		s.milestones = s.milestones[:len(s.milestones)/2]
	}
	s.milestones = append(s.milestones, Milestone{s.progress.Iteration, s.progress.Best, s.instance, s.best})
}
