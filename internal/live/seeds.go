package live

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/solver"
)

// UsualSeeds is how many seeds a race has when the user asks for many.
const UsualSeeds = 20

// rewindMemory is the bytes that the seeds of a configuration may use together for rewinding.
const rewindMemory = 64 << 20

// A seedRun is a configuration's run with one seed. The runs of all seeds get the same commands.
type seedRun struct {
	*solver.Run
	cancel context.CancelFunc
	log    *program.Log // Nil if the algorithm has none.
}

// Seeds returns how many each configuration has.
func (r *Runs) Seeds() int { return len(r.chosen.runs) }

// ShownSeed returns the index of the seed that is on the map.
func (r *Runs) ShownSeed() int { return r.chosen.shown }

// Single reports whether there is just one run: one configuration, with one seed.
func (r *Runs) Single() bool { return len(r.configurations) == 1 && r.Seeds() == 1 }

// CatchingUp reports whether some seeds have no snapshot yet.
func (r *Runs) CatchingUp() bool {
	return slices.ContainsFunc(r.configurations, func(c *Configuration) bool { return len(c.Seeds) < len(c.runs) })
}

// shownRun returns the run of the seed that is on the map.
func (c *Configuration) shownRun() *solver.Run { return c.runs[c.shown].Run }

// forEachSeed gives a command to every run. If the first accepts it, they all do.
func (c *Configuration) forEachSeed(command func(*solver.Run) error) error {
	for _, run := range c.runs {
		if err := command(run.Run); err != nil {
			return err
		}
	}
	return nil
}

// addSeed starts the run of the next seed, paused, as one of a total.
func (c *Configuration) addSeed(total int) error {
	var log *program.Log
	if c.Can.Log {
		log = program.NewLog(nil)
	}
	config := program.WithLog(c.Job, log).Config
	if len(c.runs) > 0 {
		config.Observe = nil
	}
	config.Seed += uint64(len(c.runs))
	config.Paused = true
	config.Interactive = true
	config.RewindMemory = rewindMemory / total
	if c.stoppedAt > 0 && c.Snapshot.Iteration > c.stoppedAt {
		config.Stop = nil // The user has taken the configuration past its stop rules.
	}
	if total > 1 {
		config.Threads = 1 // The seeds themselves keep the cores busy.
	}
	ctx, cancel := context.WithCancel(c.ctx)
	run, err := solver.Start(ctx, c.Job.Instance, config)
	if err != nil {
		cancel()
		return err
	}
	c.runs = append(c.runs, seedRun{run, cancel, log})
	return nil
}

// catchUp takes a new run through the user's changes, to the iteration that the configuration has reached.
func (c *Configuration) catchUp(run *solver.Run) {
	for _, change := range c.userChanges() {
		run.Advance(solver.AfterIterations(change.At))
		repeatChange(run, change)
	}
	run.Advance(solver.AfterIterations(c.Snapshot.Iteration))
}

// repeatChange makes a change that another seed has accepted, so it cannot fail.
func repeatChange(run *solver.Run, change solver.Change) {
	switch change.Name {
	case solver.Wipe:
		_ = run.Wipe()
	case solver.EditCities:
		var edit instances.Edit
		if err := json.Unmarshal([]byte(change.Value), &edit); err == nil {
			run.Edit(edit)
		}
	default:
		_ = run.Set(change.Name, change.Value)
	}
}

// keepShownSeed ends all runs but the one on the map.
func (c *Configuration) keepShownSeed() {
	for i, run := range c.runs {
		if i != c.shown {
			run.cancel()
		}
	}
	c.Job.Config.Seed += uint64(c.shown)
	c.runs = []seedRun{c.runs[c.shown]}
	c.shown = 0
	c.Seeds = []*solver.Snapshot{c.Snapshot}
}

// addSeeds adds runs until there are so many.
func (c *Configuration) addSeeds(count int) error {
	for len(c.runs) < count {
		if err := c.addSeed(count); err != nil {
			return err
		}
		c.catchUp(c.runs[len(c.runs)-1].Run)
	}
	return nil
}

func (r *Runs) changeSeeds(count int) error {
	if count <= 1 { // This waits for nothing, so it can end a long catching up.
		return r.setSeeds(1, r.paused)
	}
	r.hold(func() error {
		if r.chosen.savedEnd != nil {
			return r.chosen.refuse(ShownAsSaved)
		}
		return r.setSeeds(count, r.pausedBeforeHold)
	})
	return nil
}

// setSeeds gives each configuration so many seeds, from the one on the map on.
// For more than one, the runs must be held.
func (r *Runs) setSeeds(count int, paused bool) error {
	if err := job.CheckSeeds(count, r.chosen.Snapshot.Instance); err != nil {
		r.setPaused(paused)
		return err
	}
	for _, c := range r.configurations {
		c.keepShownSeed()
		if err := c.addSeeds(count); err != nil {
			_ = r.setSeeds(1, paused) // It adds no run, so it cannot fail.
			return fmt.Errorf("cannot run %d seeds: %w", count, err)
		}
	}
	r.replace(replacement{
		configurations: r.configurations,
		chosen:         r.Index(r.chosen),
		effort:         r.Effort(),
		paused:         paused,
	})
	return nil
}

func (r *Runs) showSeed(index int) error {
	if index < 0 || index >= r.Seeds() {
		return fmt.Errorf("there is no seed %d among the %d on show", index+1, r.Seeds())
	}
	if r.CatchingUp() {
		return nil
	}
	for _, c := range r.configurations {
		c.shown = index
		c.Snapshot = c.Seeds[index]
	}
	r.feed.stale = true
	r.emit(Refreshed{})
	return nil
}
