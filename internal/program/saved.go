package program

import (
	"context"
	"errors"
	"io"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver"
)

// Saved stands for the program of a saved run. It starts nothing: it has only some tours, which it gives one by one.
type Saved struct {
	Name       string
	Parameters []solver.Parameter
	Command    string // What made the run, or "" if it was watched. It is only ever shown.
	Tours      [][]int
}

// Describe implements [solver.External].
func (s *Saved) Describe() solver.Algorithm {
	return solver.Algorithm{Name: s.Name, Title: "as saved", Summary: s.Command, Parameters: s.Parameters}
}

// Solves implements [solver.External].
func (*Saved) Solves(*instances.Instance) error { return nil }

// Begin implements [solver.External].
func (s *Saved) Begin(p solver.Problem) (solver.Session, error) {
	return &savedSession{p, s.Tours}, nil
}

// Logged implements [Source].
func (s *Saved) Logged(*Log) Source { return s }

// Afresh implements [Source].
func (*Saved) Afresh(context.Context) (Source, error) {
	return nil, errors.New("a saved run never starts a program; to run yours again, give it with --program")
}

type savedSession struct {
	problem solver.Problem
	tours   [][]int
}

func (r *savedSession) Step(context.Context, []solver.Setting, bool) (solver.Answer, error) {
	if len(r.tours) == 0 {
		return solver.Answer{}, io.EOF
	}
	tour := roundTrip(r.problem, r.tours[0])
	r.tours = r.tours[1:]
	return solver.Answer{Tours: [][]int{tour}}, nil
}

func (*savedSession) Close() {}

// roundTrip returns a tour of an instance with the extra city that its problem has if it asks for a path.
func roundTrip(p solver.Problem, tour []int) []int {
	if p.Cities > p.Instance.Len() {
		return append(tour[:len(tour):len(tour)], p.Cities-1)
	}
	return tour
}
