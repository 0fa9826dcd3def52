package job

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/solver"
)

// Routes returns a snapshot's best solution as a list for each salesman, also where there is only one.
func Routes(s *solver.Snapshot) [][]int {
	if s.Routes != nil {
		return s.Routes
	}
	return [][]int{s.Tour}
}

// IsValid reports whether a snapshot's tour solves its instance, and has the length that it claims.
func IsValid(s *solver.Snapshot) bool {
	length, err := s.Instance.CheckRoutes(Routes(s))
	if err != nil || length != s.Best {
		return false
	}
	hasRoutes := s.Routes != nil
	hasFleet := s.Instance.Fleet() != nil
	return hasRoutes == hasFleet && slices.Equal(s.Tour, slices.Concat(Routes(s)...))
}

// NoTour returns the error for a run in which every tour took a missing road.
func NoTour(s *solver.Snapshot) error {
	if err := s.Instance.Solvable(); err != nil {
		return fmt.Errorf("%s: %w", s.Instance.Name(), err)
	}
	var remedies []string
	if s.Algorithm.Name != "focused" && s.Instance.Fleet() == nil {
		remedies = append(remedies, "try -a focused, which is best at keeping to few roads")
	}
	if !s.Algorithm.OneShot {
		remedies = append(remedies, "search for longer with --iterations or --time")
	}
	if open, _, _ := s.Instance.Path(); !open && s.Instance.Fleet() == nil {
		remedies = append(remedies, "try --open for a path")
	}
	remedies = append(remedies, "let the route pass a place twice with --metric shortest")
	remedy := strings.Join(remedies, ", or ")
	return fmt.Errorf("%s: no tour exists or none was found: after %s of %s, every tour still needs a missing road; %s",
		s.Instance.Name(), format.Count(s.Iteration, "iteration", "iterations"), s.Algorithm.Name, remedy)
}
