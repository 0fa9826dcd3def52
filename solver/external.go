package solver

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/external"
	"github.com/antscope/antscope/solver/internal/graph"
)

// External is an algorithm from outside this package, for one salesman and no clusters. It builds
// the tours; the run measures them, and keeps the best, the history and the stop rules.
//
// The run has no access to its state. So it takes no initial tour and no wipe, [Run.Fork]
// returns nil, [Run.Rewind] only pauses, and [Run.Edit] is ignored.
type External interface {
	// Describe gives the Name, Title, Summary and Parameters.
	Describe() Algorithm
	// Solves returns nil if it can take an instance, and otherwise says why not.
	Solves(*instances.Instance) error
	// Begin starts on one run. Work that may take long belongs in the first step.
	Begin(Problem) (Session, error)
}

// Problem is an instance as a round trip. Where the instance asks for a path, there is one more
// city, the last, with distances that make the shortest round trip the shortest path.
type Problem struct {
	Instance *instances.Instance
	Cities   int
	Distance func(from, to int) float64 // +Inf for a missing road.
	Seed     uint64
}

// Session is an [External] algorithm at work on one run. Its methods are called one at a time.
type Session interface {
	// Step does one iteration, and must return soon after ctx ends. Unless wantPheromone is set, nobody
	// will look at the pheromone. An error fails the run, but for io.EOF, which says that there is no more to do.
	//
	// The run goes on taking commands meanwhile.
	// [Run.Snapshot] shows the iteration before, and a change applies to the one after.
	Step(ctx context.Context, settings []Setting, wantPheromone bool) (Answer, error)
	// Close is called when the run ends.
	Close()
}

// Answer is what one iteration of an [External] algorithm has made.
type Answer struct {
	// Tours has at least one tour. Each lists every city of the [Problem] once.
	Tours [][]int
	// Pheromone is nil, or τ from each city to each other. Snapshots
	// take the lowest value above 0 in the first such matrix for τ0.
	Pheromone [][]float64
}

// Describe returns the algorithm that the configuration asks for.
func (c Config) Describe() (Algorithm, error) {
	a, _, err := c.find()
	return a, err
}

func (c Config) find() (Algorithm, core.Algorithm, error) {
	if c.External == nil {
		build, err := find(c.Algorithm)
		return describe(build), build, err
	}
	given := c.External.Describe()
	build := core.Algorithm{
		Name:       given.Name,
		Title:      given.Title,
		Summary:    given.Summary,
		Parameters: given.Parameters,
		New: func(_ context.Context, g *graph.Graph, _ core.Values, _ uint64) (core.Solver, error) {
			return external.New(g), nil
		},
	}
	a := describe(build)
	a.External = c.External
	a.Can = Capabilities{}
	return a, build, nil
}

// checkExternal refuses what would need access to an external algorithm's state.
func (c Config) checkExternal() error {
	switch {
	case c.External == nil:
		return nil
	case c.InitialTour.Routes != nil || c.InitialTour.NearestNeighbour:
		return fmt.Errorf("%s builds its own tours, and cannot be given one to start from; leave out --initial",
			c.External.Describe().Name)
	case slices.ContainsFunc(c.Schedule, func(c Command) bool { return c.Name == EditCities }):
		return errors.New("an external algorithm is given its cities once, so they cannot be edited")
	}
	return nil
}
