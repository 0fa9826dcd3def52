package tune

import (
	"cmp"
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
)

// A candidate is a setting that has been entered.
type candidate struct {
	number   int       // From 1, which is the defaults.
	values   []float64 // Beside the ranges.
	at       []float64 // The same, as positions.
	outcomes []outcome
	estimate float64 // The model's, when it last raced.
	out      *Exit   // Nil while it is in the field.
}

// A search is a series of rounds. In each, the field races on fresh seeds in two heats, and after each heat the half
// that the model expects least of drops out. The survivors meet newcomers in the next round.
type search struct {
	Task
	defaults []float64 // As near to them as the ranges allow.
	// race does so many runs of each candidate in the field, or fewer, adds them to their outcomes,
	// and returns how many in all.
	race func(ctx context.Context, field []*candidate, each int) (int, error)
	show func()

	random     repro.Stream
	model      *model
	offset     []float64
	candidates []*candidate
	field      []*candidate // After a heat, the leader is first.
	spent      int
	round      int
}

// fewestSurvivors keeps the search from settling on one spot too soon.
const fewestSurvivors = 4

func (s *search) rounds() int { return min(max(s.Runs/20, 2), 10) }

// fieldSize grows with the runs in a round, until the model would take longer than they do.
func (s *search) fieldSize() int { return min(max(s.Runs/s.rounds()/2, 8), 32) }

func (s *search) run(ctx context.Context) error {
	s.random = repro.NewStream(s.Seed)
	s.model = newModel(s.Ranges)
	for s.round = 1; s.round <= s.rounds(); s.round++ {
		until := s.Runs * s.round / s.rounds()
		if s.round == 1 {
			s.firstField(min(2*s.fieldSize(), until))
		} else {
			s.model.learnLengthScales()
			s.propose(min(s.fieldSize(), until-s.spent))
		}
		for heatsLeft := 2; heatsLeft > 0 && until-s.spent >= len(s.field); heatsLeft-- {
			runs := (until - s.spent) / heatsLeft
			if err := s.heat(ctx, max(runs/len(s.field), 1)); err != nil {
				return err
			}
		}
	}
	s.round = s.rounds()
	s.keep(1)
	return nil
}

func (s *search) heat(ctx context.Context, each int) error {
	s.show()
	runs, err := s.race(ctx, s.field, each)
	if err != nil {
		return err
	}
	s.spent += runs
	s.offset = instanceOffsets(s.candidates, len(s.Instances))
	s.model.fit(observe(s.candidates, s.offset))
	for _, c := range s.field {
		c.estimate, _ = s.model.estimate(c.at)
	}
	slices.SortStableFunc(s.field, func(a, b *candidate) int { return cmp.Compare(a.estimate, b.estimate) })
	s.keep(max(len(s.field)/2, min(len(s.field), fewestSurvivors)))
	return nil
}

// keep drops all but the first so many of the field.
func (s *search) keep(count int) {
	leader := s.field[0]
	for _, c := range s.field[count:] {
		c.out = &Exit{Round: s.round, After: s.spent, Leader: leader.number, Chance: s.model.chanceToBeat(c.at, leader.at)}
	}
	s.field = s.field[:count]
}
