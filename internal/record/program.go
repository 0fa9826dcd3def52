package record

import (
	"context"
	"errors"
	"math"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/solver"
)

// A programRun is what a file holds of a run that cannot be replayed, as a user's program made its tours.
// The program is never started again, so this has what a replay would have shown.
type programRun struct {
	Command    string      `json:"command,omitempty"` // Only to be read by people.
	Parameters []parameter `json:"parameters"`
	Milestones []milestone `json:"milestones"`
	Ants       [][]int     `json:"ants"` // The tours of the last iteration.
	Pheromone  *pheromone  `json:"pheromone,omitempty"`
}

type parameter struct {
	Name    string  `json:"name"`
	Label   string  `json:"label"`
	Symbol  string  `json:"symbol,omitempty"`
	Meaning string  `json:"meaning"`
	Default float64 `json:"default"`
	Min     float64 `json:"min"`
	Max     float64 `json:"max"`
	Step    float64 `json:"step"`
	Whole   bool    `json:"whole,omitempty"`
}

type milestone struct {
	Iteration int   `json:"iteration"`
	Tour      []int `json:"tour"`
}

type pheromone struct {
	Background float64 `json:"background"`
	Trails     []trail `json:"trails"`
}

type trail struct {
	From  int     `json:"from"`
	To    int     `json:"to"`
	Level float64 `json:"level"`
}

// programRunOf returns nil for a run that can be replayed.
func programRunOf(s *solver.Snapshot) *programRun {
	origin := job.OriginOf(s.Algorithm)
	if origin.Can.Replay {
		return nil
	}
	stored := &programRun{Command: origin.Command, Ants: s.Ants}
	for _, p := range s.Algorithm.Parameters {
		stored.Parameters = append(stored.Parameters, parameter{
			Name:    p.Name,
			Label:   p.Label,
			Symbol:  p.Symbol,
			Meaning: p.Meaning,
			Default: p.Default,
			Min:     p.Min,
			Max:     p.Max,
			Step:    p.Step,
			Whole:   p.Whole,
		})
	}
	for _, m := range s.Milestones {
		stored.Milestones = append(stored.Milestones, milestone{Iteration: m.Iteration, Tour: m.Tour()})
	}
	if s.Pheromone != nil {
		stored.Pheromone = &pheromone{Background: s.Pheromone.Background}
		for _, t := range s.Pheromone.Trails {
			stored.Pheromone.Trails = append(stored.Pheromone.Trails, trail(t))
		}
	}
	return stored
}

var errDamagedProgram = errors.New("the saved run is damaged: " +
	"what it holds of its program does not fit its instance; use another copy")

// restore adds what the file holds to the end of a run, and checks it.
func (stored *programRun) restore(s *solver.Snapshot) error {
	saved := &program.Saved{Name: s.Algorithm.Name, Command: format.Printable(stored.Command)}
	for _, p := range stored.Parameters {
		if p.Min >= p.Max || p.Step <= 0 {
			return errDamagedProgram
		}
		saved.Parameters = append(saved.Parameters, solver.Parameter{
			Name:    format.Printable(p.Name),
			Label:   p.Label,
			Symbol:  p.Symbol,
			Meaning: p.Meaning,
			Default: p.Default,
			Min:     p.Min,
			Max:     p.Max,
			Step:    p.Step,
			Whole:   p.Whole,
		})
	}
	for _, m := range stored.Milestones {
		saved.Tours = append(saved.Tours, m.Tour)
	}
	// A run over the best tours measures each of them again.
	run, err := solver.Start(context.Background(), s.Instance, solver.Config{External: saved})
	if err != nil {
		return errDamagedProgram
	}
	measured, err := run.Wait()
	if err != nil {
		return errDamagedProgram
	}
	for _, tour := range stored.Ants {
		if _, err := s.Instance.CheckRoutes([][]int{tour}); err != nil {
			return errDamagedProgram
		}
	}
	s.Algorithm = measured.Algorithm
	s.Ants = stored.Ants
	s.Branching = math.NaN()
	for _, m := range measured.Milestones {
		m.Iteration = stored.Milestones[m.Iteration-1].Iteration
		s.Milestones = append(s.Milestones, m)
	}
	return stored.restorePheromone(s)
}

func (stored *programRun) restorePheromone(s *solver.Snapshot) error {
	if stored.Pheromone == nil {
		return nil
	}
	s.Pheromone = &solver.Pheromone{Background: stored.Pheromone.Background}
	for _, t := range stored.Pheromone.Trails {
		joinsCities := min(t.From, t.To) >= 0 && max(t.From, t.To) < s.Instance.Len()
		if !joinsCities || t.Level < 0 || stored.Pheromone.Background < 0 {
			return errDamagedProgram
		}
		s.Pheromone.Trails = append(s.Pheromone.Trails, solver.Trail(t))
	}
	return nil
}
