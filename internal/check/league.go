package check

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/solver"
)

// A League ranks programs by their tours at equal effort. Each runs with its own defaults, and all on the same seeds.
type League struct {
	Instance *instances.Instance // A round trip for one salesman.
	Tours    int                 // The budget of a trial.
	Trials   int
}

// A Standing is a program's result in a league.
type Standing struct {
	Lengths []float64 // The best of each trial. It is nil if there is a problem.
	Place   int       // From 1; equal means share one.
	Problem string    // Why it has no place, or "".
}

// Mean returns the mean of the trials.
func (s *Standing) Mean() float64 { return stats.Mean(s.Lengths) }

func (l *League) play(ctx context.Context, p *program.Program, options Options) *Standing {
	standing := &Standing{}
	for trial := range l.Trials {
		length, err := l.trial(ctx, p, options.Seed+uint64(trial), cmp.Or(options.Timeout, DefaultTimeout))
		if err != nil {
			firstLine, _, _ := strings.Cut(err.Error(), "\n")
			return &Standing{Problem: strings.TrimSuffix(firstLine, ".")}
		}
		standing.Lengths = append(standing.Lengths, length)
	}
	return standing
}

// trial returns the shortest of the tours within the budget.
// An iteration costs as many tours as the program has ants, even if it sends fewer. Tours past the budget do not count.
func (l *League) trial(ctx context.Context, p *program.Program, seed uint64, timeout time.Duration) (float64, error) {
	in := l.Instance
	session, err := p.Begin(solver.Problem{Instance: in, Cities: in.Len(), Distance: in.Distance, Seed: seed})
	if err != nil {
		return 0, err
	}
	defer session.Close()
	roles := findRoles(AS, p.Describe().Parameters)
	defaults := roles.settings(nil)
	ants := int(orElse(roles.read(defaults)[antCount], 1))
	best := math.Inf(1)
	deadline := time.Now().Add(timeoutsPerRun * timeout)
	for left := l.Tours; left > 0; {
		answer, err := askWithin(ctx, timeout, session, defaults, false)
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			return 0, err
		}
		if time.Now().After(deadline) {
			return 0, fmt.Errorf("it needs more than %v for %d tours; a longer --timeout allows that",
				timeoutsPerRun*timeout, l.Tours)
		}
		cost := max(len(answer.Tours), ants)
		for _, tour := range answer.Tours[:len(answer.Tours)*min(left, cost)/cost] {
			best = min(best, in.Length(tour))
		}
		left -= cost
	}
	if math.IsInf(best, 1) {
		return 0, errors.New("it found no tour within the budget")
	}
	return best, nil
}

// reference returns the standing of antscope's own algorithm, with its defaults.
func (l *League) reference(ctx context.Context, options Options) (*Standing, error) {
	standing := &Standing{}
	for trial := range l.Trials {
		best := math.Inf(1)
		config := solver.Config{
			Algorithm: string(options.Algorithm),
			Seed:      options.Seed + uint64(trial),
			Stop:      []solver.StopRule{solver.AfterTours(int64(l.Tours))},
			AfterIteration: func(p solver.Progress, _ time.Duration) {
				if p.Tours <= int64(l.Tours) {
					best = p.Best
				}
			},
		}
		run, err := solver.Start(ctx, l.Instance, config)
		if err != nil {
			return nil, err
		}
		if _, err := run.Wait(); err != nil {
			return nil, err
		}
		if math.IsInf(best, 1) {
			return nil, nil
		}
		standing.Lengths = append(standing.Lengths, best)
	}
	return standing, nil
}

// ranked returns the submissions that have a place in the league, the best first.
func (m *Marks) ranked() []Submission {
	ranked := slices.DeleteFunc(slices.Clone(m.Submissions), func(s Submission) bool {
		return s.Standing.Lengths == nil
	})
	slices.SortStableFunc(ranked, func(a, b Submission) int {
		return cmp.Compare(a.Standing.Mean(), b.Standing.Mean())
	})
	return ranked
}

func (m *Marks) assignPlaces() {
	ranked := m.ranked()
	for i, s := range ranked {
		s.Standing.Place = i + 1
		if i > 0 && near(s.Standing.Mean(), ranked[i-1].Standing.Mean(), 1e-12) {
			s.Standing.Place = ranked[i-1].Standing.Place
		}
	}
}
