package live

import (
	"slices"
	"sort"

	"github.com/antscope/antscope/solver"
)

// Effort is what the runs in a race are kept equal in.
type Effort string

// The efforts.
const (
	Iterations Effort = "iterations"
	Tours      Effort = "tours"
	Time       Effort = "time"
)

// Unit returns a short word for an axis.
func (e Effort) Unit() string {
	return map[Effort]string{Iterations: "iter", Tours: "tours", Time: "ms"}[e]
}

// matching returns the rule that is met on drawing level with a run.
func (e Effort) matching(leader *solver.Snapshot) solver.StopRule {
	switch e {
	case Tours:
		return solver.AfterTours(leader.Tours)
	case Time:
		return solver.AfterTime(leader.Elapsed)
	default:
		return solver.AfterIterations(leader.Iteration)
	}
}

// spent returns how far a run has come.
func (e Effort) spent(s *solver.Snapshot) float64 {
	switch e {
	case Tours:
		return float64(s.Tours)
	case Time:
		return s.Elapsed.Seconds() * 1000
	default:
		return float64(s.Iteration)
	}
}

// Of returns a function, safe to call in the background, that says how far a side had come at an iteration.
func (e Effort) Of(s *Configuration) func(iteration int) float64 {
	history := s.Snapshot.History
	laps := slices.Clone(s.laps)
	return func(iteration int) float64 {
		switch e {
		case Tours:
			return between(len(history), iteration, func(i int) lap { return lap{history[i].Last, float64(history[i].Tours)} })
		case Time:
			return between(len(laps), iteration, func(i int) lap { return laps[i] })
		default:
			return float64(iteration)
		}
	}
}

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
	before := lap{}
	after := laps(i)
	if i > 0 {
		before = laps(i - 1)
	}
	return before.value + (after.value-before.value)*float64(iteration-before.iteration)/float64(max(after.iteration-before.iteration, 1))
}

// noteLap records the milliseconds that the run has taken so far. When the laps are many, every other one goes.
func (s *Configuration) noteLap() {
	now := lap{s.Snapshot.Iteration, Time.spent(s.Snapshot)}
	s.laps = slices.DeleteFunc(s.laps, func(l lap) bool { return l.iteration >= now.iteration })
	if len(s.laps) >= 512 {
		for i := range len(s.laps) / 2 {
			s.laps[i] = s.laps[2*i]
		}
		s.laps = s.laps[:len(s.laps)/2]
	}
	s.laps = append(s.laps, now)
}
