package ui

import (
	"slices"
	"sort"

	"github.com/antscope/antscope/solver"
)

// A level is what the runs in a race are kept equal in.
type level struct {
	name, axis string
	with       func(leader *solver.Snapshot) solver.StopRule // The rule that is met on drawing level with a run.
	at         func(s *session, iteration int) float64       // How far a run had come at an iteration.
}

var (
	byIterations = level{
		"iterations", "iter",
		func(s *solver.Snapshot) solver.StopRule { return solver.AfterIterations(s.Iteration) },
		func(_ *session, iteration int) float64 { return float64(iteration) },
	}
	byTours = level{
		"tours", "tours",
		func(s *solver.Snapshot) solver.StopRule { return solver.AfterTours(s.Tours) },
		func(s *session, iteration int) float64 {
			history := s.snapshot.History
			return between(len(history), iteration, func(i int) lap { return lap{history[i].Last, float64(history[i].Tours)} })
		},
	}
	byTime = level{
		"time", "ms",
		func(s *solver.Snapshot) solver.StopRule { return solver.AfterTime(s.Elapsed) },
		func(s *session, iteration int) float64 {
			return between(len(s.laps), iteration, func(i int) lap { return s.laps[i] })
		},
	}
)

// A lap is how far a run had come at an iteration.
type lap struct {
	iteration int
	value     float64
}

// between interpolates among some laps, which are in order.
func between(count, iteration int, laps func(i int) lap) float64 {
	if count == 0 {
		return 0
	}
	i := min(sort.Search(count, func(i int) bool { return laps(i).iteration >= iteration }), count-1)
	before, after := lap{}, laps(i)
	if i > 0 {
		before = laps(i - 1)
	}
	return before.value + (after.value-before.value)*float64(iteration-before.iteration)/float64(max(after.iteration-before.iteration, 1))
}

// noteLap records the milliseconds that the run has taken so far. When the laps are many, every other one goes.
func (s *session) noteLap() {
	now := lap{s.snapshot.Iteration, s.snapshot.Elapsed.Seconds() * 1000}
	s.laps = slices.DeleteFunc(s.laps, func(l lap) bool { return l.iteration >= now.iteration })
	if len(s.laps) >= 512 {
		for i := range len(s.laps) / 2 {
			s.laps[i] = s.laps[2*i]
		}
		s.laps = s.laps[:len(s.laps)/2]
	}
	s.laps = append(s.laps, now)
}
