package live

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/solver"
)

// UsualSeeds is how many the key for many seeds runs.
const UsualSeeds = 20

// A seed is one of a side's runs. They all get the same commands.
type seed struct {
	*solver.Run
	cancel context.CancelFunc
	log    *program.Log // Or nil.
}

// run returns the run of the seed that is on the map.
func (s *Configuration) run() *solver.Run { return s.seeds[s.shown].Run }

// each gives a command to every seed. If the first takes it, they all do.
func (s *Configuration) each(command func(*solver.Run) error) error {
	for _, one := range s.seeds {
		if err := command(one.Run); err != nil {
			return err
		}
	}
	return nil
}

// addSeed starts a side's next seed, paused, as one of so many.
func (s *Configuration) addSeed(of int) error {
	const rewindMemory = 64 << 20 // For all of them together.
	var log *program.Log
	if s.external() {
		log = program.NewLog(nil)
	}
	config := program.WithLog(s.Job, log).Config
	if len(s.seeds) > 0 {
		config.Observe = nil
	}
	config.Seed += uint64(len(s.seeds))
	config.Paused = true
	config.Interactive = true
	config.RewindMemory = rewindMemory / of
	if s.stoppedAt > 0 && s.Snapshot.Iteration > s.stoppedAt {
		config.Stop = nil // The user has taken the side past it.
	}
	if of > 1 {
		config.Threads = 1 // The seeds themselves keep the cores busy.
	}
	ctx, cancel := context.WithCancel(s.ctx)
	run, err := solver.Start(ctx, s.Job.Instance, config)
	if err != nil {
		cancel()
		return err
	}
	s.seeds = append(s.seeds, seed{run, cancel, log})
	return nil
}

// catchUp takes a new seed through the user's changes, to where the side is.
func (s *Configuration) catchUp(run *solver.Run) {
	for _, c := range s.byHand() {
		run.Advance(solver.AfterIterations(c.At))
		var edit instances.Edit
		switch {
		case c.Name == solver.Wipe:
			_ = run.Wipe() // The side has taken each of these.
		case c.Name != solver.EditCities:
			_ = run.Set(c.Name, c.Value)
		case json.Unmarshal([]byte(c.Value), &edit) == nil:
			run.Edit(edit)
		}
	}
	run.Advance(solver.AfterIterations(s.Snapshot.Iteration))
}

// keepShownSeed ends all of a side's seeds but the one on the map.
func (s *Configuration) keepShownSeed() {
	for i, one := range s.seeds {
		if i != s.shown {
			one.cancel()
		}
	}
	s.Job.Config.Seed += uint64(s.shown)
	s.seeds = []seed{s.seeds[s.shown]}
	s.shown = 0
	s.Seeds = []*solver.Snapshot{s.Snapshot}
}

// setSeeds gives each side, which must be at rest, so many seeds from the one on the map on.
func (st *Runs) setSeeds(count int, paused bool) tea.Msg {
	err := job.CheckSeeds(count, st.chosen.Snapshot.Instance)
	if err != nil {
		st.setPaused(paused)
		return err
	}
	for _, s := range st.sides {
		s.keepShownSeed()
		for len(s.seeds) < count && err == nil {
			if err = s.addSeed(count); err == nil {
				s.catchUp(s.seeds[len(s.seeds)-1].Run)
			}
		}
	}
	if err != nil {
		st.setSeeds(1, paused)
		return fmt.Errorf("cannot run %d seeds: %w", count, err)
	}
	return st.put(st.sides, st.Index(st.chosen), st.Effort(), paused, false)
}

// showSeed puts another seed on the map.
func (st *Runs) showSeed(index int) tea.Msg {
	if st.CatchingUp() {
		return nil
	}
	for _, s := range st.sides {
		s.shown = index
		s.Snapshot = s.Seeds[index]
	}
	st.feed.stale = true
	return Refreshed{}
}

// Seeds returns how many each side has.
func (st *Runs) Seeds() int { return len(st.chosen.seeds) }

// ShownSeed returns which of them is on the map, from 0.
func (st *Runs) ShownSeed() int { return st.chosen.shown }

// Single reports whether there is just one run: one side, with one seed.
func (st *Runs) Single() bool { return len(st.sides) == 1 && st.Seeds() == 1 }

// CatchingUp reports whether some seeds have yet to show anything.
func (st *Runs) CatchingUp() bool {
	return slices.ContainsFunc(st.sides, func(s *Configuration) bool { return len(s.Seeds) < len(s.seeds) })
}
