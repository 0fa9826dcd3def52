package live

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/solver/explain"
)

// A Configuration is an algorithm with its parameters, and a run of it for each seed.
type Configuration struct {
	Job      job.Job
	Can      job.Capabilities   // Those of the job's algorithm.
	Snapshot *solver.Snapshot   // Of the seed that is on the map.
	Seeds    []*solver.Snapshot // Of every seed.
	Profile  []explain.ProfilePoint
	Earlier  *solver.Snapshot // The last snapshot before the algorithm was reloaded, or nil.
	Failure  error            // What a reloaded algorithm has failed with, or nil.

	runs   []seedRun
	shown  int // The index of the seed that is on the map.
	began  time.Time
	ctx    context.Context
	cancel context.CancelFunc

	// pending holds the values that have been set, but that no snapshot shows yet. An iteration may take long.
	pending map[string]float64

	changed   bool             // Whether the user has changed the run's course.
	saved     job.Result       // The run as it was last saved, if it was.
	savedEnd  *solver.Snapshot // If not nil, the end of a saved run, which is shown in place of this run.
	stoppedAt int              // The iteration at which it last met a stop rule, or 0.
	reloaded  bool             // Whether it was started by reloading an algorithm.
	warnings  []string         // Those of its log that have been reported.
	times     []sample         // The milliseconds that it had taken at some iterations.
}

// A frame is the state of a configuration at one moment.
type frame struct {
	seeds   []*solver.Snapshot
	profile []explain.ProfilePoint
}

// newConfiguration starts so many seeds of a job, paused.
func newConfiguration(ctx context.Context, j job.Job, seeds int) (*Configuration, error) {
	if err := job.CheckSeeds(seeds, j.Instance); err != nil {
		return nil, err
	}
	blank, err := blankSnapshot(j)
	if err != nil {
		return nil, err
	}
	c := &Configuration{
		Job:      j,
		Can:      job.Can(blank.Algorithm),
		Snapshot: blank,
		Seeds:    []*solver.Snapshot{blank},
		began:    time.Now(),
		pending:  map[string]float64{},
	}
	c.ctx, c.cancel = context.WithCancel(ctx)
	for range seeds {
		if err := c.addSeed(seeds); err != nil {
			c.cancel()
			return nil, err
		}
	}
	return c, nil
}

// blankSnapshot shows how a job will start. It stands in until the run's own first snapshot comes.
func blankSnapshot(j job.Job) (*solver.Snapshot, error) {
	algorithm, err := j.Config.Describe()
	if err != nil {
		return nil, err
	}
	settings, err := j.Config.Settings(j.Instance)
	if err != nil {
		return nil, err
	}
	blank := &solver.Snapshot{Instance: j.Instance, Algorithm: algorithm, Seed: j.Config.Seed}
	blank.Settings = settings
	if algorithm.Pheromone {
		blank.Pheromone = &solver.Pheromone{Background: 1}
	}
	return blank, nil
}

// fork returns a copy of a configuration that is idle, or nil if one of its runs has ended.
func (c *Configuration) fork(ctx context.Context) *Configuration {
	forked := *c
	forked.pending = map[string]float64{}
	forked.times = slices.Clone(c.times)
	forked.runs = nil
	forked.ctx, forked.cancel = context.WithCancel(ctx)
	for _, original := range c.runs {
		ctx, cancel := context.WithCancel(forked.ctx)
		run := original.Fork(ctx)
		forked.runs = append(forked.runs, seedRun{Run: run, cancel: cancel})
		if run == nil {
			forked.cancel()
			return nil
		}
	}
	return &forked
}

// Result returns the run that is on the map.
func (c *Configuration) Result() job.Result {
	result := job.Result{Job: c.Job, Snapshot: c.Snapshot}
	saved := c.saved
	if saved.Snapshot != nil && saved.Iteration == result.Iteration && slices.Equal(saved.Changes, result.Changes) {
		result.Saved = saved.Saved
	}
	return result
}

// Unsaved reports whether the run has a tour that would be lost for good if it ended now.
// It also says why no command could repeat the run.
func (c *Configuration) Unsaved() (why string, unsaved bool) {
	if c.Snapshot.Tour == nil {
		return "", false
	}
	return c.unrepeatable()
}

// unrepeatable reports whether neither a file nor a command could bring the run back, and says why.
func (c *Configuration) unrepeatable() (why string, unrepeatable bool) {
	result := c.Result()
	isPlainReplay := c.Job.Expected != nil && !c.changed
	if result.Saved != "" || isPlainReplay {
		return "", false
	}
	why = result.Unrepeatable()
	return why, why != ""
}

// DescribeSetUp says how far a run has come that has done no iteration yet.
func (c *Configuration) DescribeSetUp() string {
	if share := c.shownRun().Prepared(); share < 1 {
		return fmt.Sprintf("setting up %.0f%%", 100*share)
	}
	seconds := time.Since(c.began).Seconds()
	if c.Can.Log {
		return fmt.Sprintf("waiting %.0f s", seconds)
	}
	return fmt.Sprintf("first tour %.1f s", seconds)
}

func (c *Configuration) end() (job.Result, error) {
	c.cancel()
	var last frame
	var failure error
	for _, run := range c.runs {
		snapshot, err := run.Wait()
		last.seeds = append(last.seeds, snapshot)
		failure = cmp.Or(failure, err)
	}
	c.show(last)
	return c.Result(), failure
}

// hasEnded reports whether one of the runs has ended. Only an error ends a run that is on show.
func (c *Configuration) hasEnded() bool {
	for _, run := range c.runs {
		select {
		case <-run.Done():
			return true
		default:
		}
	}
	return false
}

// frameFetcher returns a function that waits for the next frame. Any goroutine may call that function.
func (c *Configuration) frameFetcher(profiling bool) func() frame {
	runs := c.runs
	shown := c.shown
	last := c.Snapshot
	lastProfile := c.Profile
	return func() frame {
		var f frame
		for _, run := range runs {
			f.seeds = append(f.seeds, run.Snapshot())
		}
		switch {
		case !profiling:
		case f.seeds[shown] == last && lastProfile != nil:
			f.profile = lastProfile
		default:
			f.profile = runs[shown].Profile(c.ctx)
		}
		return f
	}
}

// show makes a frame the configuration's present state.
func (c *Configuration) show(f frame) {
	if c.savedEnd != nil {
		f = frame{seeds: []*solver.Snapshot{c.savedEnd}}
	}
	c.Seeds = f.seeds
	c.Snapshot = f.seeds[c.shown]
	c.Profile = f.profile
	if hasStopped(c.Snapshot) {
		c.stoppedAt = c.Snapshot.Iteration
	}
	c.recordTime()
}
