package solver

import (
	"errors"
	"fmt"
	"slices"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver/internal/graph"
)

// InitialTour is a tour that a run starts with as its best so far, and ends with if it
// finds no better. A colony reinforces it as it would one of its own. The zero value is none.
type InitialTour struct {
	// Routes is the tour as [instances.Instance.LoadRoutes] returns it: one list, or one for each salesman.
	Routes [][]int
	// File is where Routes came from, if that is known. It has no effect on the run.
	File string
	// NearestNeighbour asks, in place of Routes, for the nearest-neighbour tour
	// from the first city, or from the start of a path. A fleet has none.
	NearestNeighbour bool
}

// checked returns a copy that fits an instance, or says why there is none.
func (t InitialTour) checked(in *instances.Instance) (InitialTour, error) {
	switch {
	case t.NearestNeighbour && t.Routes != nil:
		return t, errors.New("the initial tour is both given and asked for as the nearest-neighbour one; choose one")
	case t.NearestNeighbour && in.Fleet() != nil:
		return t, errors.New("there is no nearest-neighbour tour for clusters or several salesmen; " +
			"give --initial a file of routes")
	case t.Routes == nil:
		return t, nil
	}
	if _, err := in.CheckRoutes(t.Routes); err != nil {
		return t, fmt.Errorf("the initial tour does not fit %s: %w", in.Name(), err)
	}
	t.Routes = slices.Clone(t.Routes)
	for i, route := range t.Routes {
		t.Routes[i] = slices.Clone(route)
	}
	return t, nil
}

// on returns the tour as a solver needs it, or nil.
func (t InitialTour) on(g *graph.Graph) []int32 {
	switch {
	case t.NearestNeighbour:
		return g.NearestNeighbourSolution()
	case t.Routes != nil:
		return g.RoundTrip(slices.Concat(t.Routes...))
	}
	return nil
}

// startFrom makes a tour the best so far, for the solver and for the run.
func (s *state) startFrom(tour []int32) {
	s.solver.Offer(tour, s.graph.Length(tour))
	s.best = nil
	s.updateBest()
}
