package record

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/solver"
)

// guest is what a file holds of a user's program. That is never started again, so this has what a replay would have shown.
type guest struct {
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

// guestOf returns nil for a run of one of our own algorithms.
func guestOf(s *solver.Snapshot) *guest {
	if s.Algorithm.External == nil {
		return nil
	}
	g := &guest{Command: s.Algorithm.Summary, Ants: s.Ants}
	for _, p := range s.Algorithm.Parameters {
		g.Parameters = append(g.Parameters, parameter{p.Name, p.Label, p.Symbol, p.Meaning, p.Default, p.Min, p.Max, p.Step, p.Whole})
	}
	for _, m := range s.Milestones {
		g.Milestones = append(g.Milestones, milestone{m.Iteration, m.Tour()})
	}
	if s.Pheromone != nil {
		g.Pheromone = &pheromone{Background: s.Pheromone.Background}
		for _, t := range s.Pheromone.Trails {
			g.Pheromone.Trails = append(g.Pheromone.Trails, trail(t))
		}
	}
	return g
}

var errDamagedGuest = errors.New("the saved run is damaged: what it holds of its program does not fit its instance; use another copy")

// restore adds what the file holds to the end of a run, and checks it.
func (g *guest) restore(s *solver.Snapshot) error {
	saved := &program.Saved{Name: s.Algorithm.Name, Command: format.Printable(g.Command)}
	for _, p := range g.Parameters {
		if p.Min >= p.Max || p.Step <= 0 {
			return errDamagedGuest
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
	for _, m := range g.Milestones {
		saved.Tours = append(saved.Tours, m.Tour)
	}
	// A run over the best tours measures each of them again.
	run, err := solver.Start(context.Background(), s.Instance, solver.Config{External: saved})
	if err != nil {
		return errDamagedGuest
	}
	measured, err := run.Wait()
	unsound := func(tour []int) bool { _, err := s.Instance.CheckRoutes([][]int{tour}); return err != nil }
	if err != nil || slices.ContainsFunc(g.Ants, unsound) {
		return errDamagedGuest
	}
	s.Algorithm = measured.Algorithm
	s.Ants = g.Ants
	s.Branching = math.NaN()
	for _, m := range measured.Milestones {
		m.Iteration = g.Milestones[m.Iteration-1].Iteration
		s.Milestones = append(s.Milestones, m)
	}
	return g.restorePheromone(s)
}

func (g *guest) restorePheromone(s *solver.Snapshot) error {
	if g.Pheromone == nil {
		return nil
	}
	s.Pheromone = &solver.Pheromone{Background: g.Pheromone.Background}
	for _, t := range g.Pheromone.Trails {
		if min(t.From, t.To) < 0 || max(t.From, t.To) >= s.Instance.Len() || min(t.Level, g.Pheromone.Background) < 0 {
			return errDamagedGuest
		}
		s.Pheromone.Trails = append(s.Pheromone.Trails, solver.Trail(t))
	}
	return nil
}
