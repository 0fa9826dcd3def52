package live

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/solver/explain"
)

// A Side is one of the settings on show, with a run for each seed.
type Configuration struct {
	Job      job.Job
	Snapshot *solver.Snapshot   // Of the seed that is on the map.
	Seeds    []*solver.Snapshot // Of them all.
	Profile  []explain.ProfilePoint
	Earlier  *solver.Snapshot // Where a user's program had come to before it was restarted, or nil.
	Failure  error            // What such a program has failed with, or nil.

	seeds  []seed
	shown  int // Which seed is on the map.
	began  time.Time
	ctx    context.Context
	cancel context.CancelFunc

	// Commands show at once, although a long iteration may delay the run's own word on them.
	pending map[string]float64

	touched   bool             // Whether the user has changed the run's course.
	saved     job.Result       // The run as it was last saved, if it was.
	frozen    *solver.Snapshot // If not nil, the end of a saved run, which is shown in place of this one.
	stoppedAt int              // The iteration at which it last met a stop rule, or 0.
	restarted bool             // Whether it is a user's program that has been started again.
	told      []string         // The warnings of its log that have been passed on.
	laps      []lap            // When it reached some of its iterations.
}

// A frame is a side's state at one moment.
type frame struct {
	seeds   []*solver.Snapshot
	profile []explain.ProfilePoint
}

// startSide starts so many seeds of a job, paused.
func startSide(ctx context.Context, j job.Job, seeds int) (*Configuration, error) {
	if err := job.CheckSeeds(seeds, j.Instance); err != nil {
		return nil, err
	}
	algorithm, err := j.Config.Describe()
	if err != nil {
		return nil, err
	}
	// Until the run has something to say, the panels show how it will start.
	blank := &solver.Snapshot{Instance: j.Instance, Algorithm: algorithm, Seed: j.Config.Seed}
	if blank.Settings, err = j.Config.Settings(j.Instance); err != nil {
		return nil, err
	}
	if algorithm.Pheromone {
		blank.Pheromone = &solver.Pheromone{Background: 1}
	}
	s := &Configuration{Job: j, began: time.Now(), Snapshot: blank, Seeds: []*solver.Snapshot{blank}, pending: map[string]float64{}}
	s.ctx, s.cancel = context.WithCancel(ctx)
	for range seeds {
		if err := s.addSeed(seeds); err != nil {
			s.cancel()
			return nil, err
		}
	}
	return s, nil
}

// fork returns a twin of a side that is at rest, or nil if its run has ended.
func (s *Configuration) fork(ctx context.Context) *Configuration {
	twin := *s
	twin.pending = map[string]float64{}
	twin.laps = slices.Clone(s.laps)
	twin.ctx, twin.cancel = context.WithCancel(ctx)
	twin.seeds = nil
	for _, one := range s.seeds {
		ctx, cancel := context.WithCancel(twin.ctx)
		twin.seeds = append(twin.seeds, seed{Run: one.Fork(ctx), cancel: cancel})
	}
	if slices.ContainsFunc(twin.seeds, func(one seed) bool { return one.Run == nil }) {
		twin.cancel()
		return nil
	}
	return &twin
}

// Result returns the run as it is on screen.
func (s *Configuration) Result() job.Result {
	r := job.Result{Job: s.Job, Snapshot: s.Snapshot}
	if s.saved.Snapshot != nil && s.saved.Iteration == r.Iteration && slices.Equal(s.saved.Changes, r.Changes) {
		r.Saved = s.saved.Saved
	}
	return r
}

func (s *Configuration) end() (job.Result, error) {
	s.cancel()
	var last frame
	var failure error
	for _, one := range s.seeds {
		snapshot, err := one.Wait()
		last.seeds = append(last.seeds, snapshot)
		failure = cmp.Or(failure, err)
	}
	s.take(last)
	return s.Result(), failure
}

// fetcher returns a function, safe to call in the background, that waits for the next frame.
func (s *Configuration) fetcher(profiling bool) func() frame {
	seeds := s.seeds
	shown := s.shown
	last := s.Snapshot
	profile := s.Profile
	return func() (f frame) {
		for _, one := range seeds {
			f.seeds = append(f.seeds, one.Snapshot())
		}
		if profiling && f.seeds[shown] == last && profile != nil {
			f.profile = profile
		} else if profiling {
			f.profile = seeds[shown].Profile(s.ctx)
		}
		return f
	}
}

func (s *Configuration) take(f frame) {
	if s.frozen != nil {
		f = frame{seeds: []*solver.Snapshot{s.frozen}}
	}
	s.Seeds = f.seeds
	s.Snapshot = f.seeds[s.shown]
	s.Profile = f.profile
	if s.Snapshot.StoppedBy != "" {
		s.stoppedAt = s.Snapshot.Iteration
	}
	s.noteLap()
}

// DescribeSetUp says how far a run that has done no iteration has come.
func (s *Configuration) DescribeSetUp() string {
	if share := s.run().Prepared(); share < 1 {
		return fmt.Sprintf("setting up %.0f%%", 100*share)
	}
	if s.external() {
		return fmt.Sprintf("waiting %.0f s", time.Since(s.began).Seconds())
	}
	return fmt.Sprintf("first tour %.1f s", time.Since(s.began).Seconds())
}

func (s *Configuration) failed() bool {
	return slices.ContainsFunc(s.seeds, func(one seed) bool {
		select {
		case <-one.Done():
			return true
		default:
			return false
		}
	})
}

// Unsaved says why the run would be lost for good if it ended now, or returns "".
func (s *Configuration) Unsaved() string {
	r := s.Result()
	if r.Saved != "" || s.Job.Expected != nil && !s.touched || r.Tour == nil {
		return ""
	}
	return r.Unrepeatable()
}

func (s *Configuration) edit(e instances.Edit) error {
	edited, _, err := s.Snapshot.Instance.Edited(e)
	if err != nil {
		return err
	}
	config := s.Job.Config
	// They are for the map as it was at the start.
	config.Schedule = nil
	config.InitialTour = solver.InitialTour{}
	if _, err = config.Settings(edited); err == nil {
		for _, one := range s.seeds {
			one.Edit(e)
		}
	}
	return err
}

func (s *Configuration) set(p solver.Parameter, value float64) error {
	if err := s.each(func(run *solver.Run) error { return run.Set(p.Name, p.Format(value)) }); err != nil {
		return err
	}
	s.pending[p.Name] = value
	return nil
}

// Settings returns the parameters as the next iteration will have them.
func (s *Configuration) Settings() []solver.Setting {
	settings := slices.Clone(s.Snapshot.Settings)
	for i := range settings {
		if value, ok := s.pending[settings[i].Name]; ok {
			settings[i].Value = value
		}
	}
	return settings
}

// byHand returns the changes that the user has made to the run, as far as no rewind has taken them back.
func (s *Configuration) byHand() []solver.Change {
	return slices.DeleteFunc(slices.Clone(s.Snapshot.Changes), func(c solver.Change) bool {
		isThis := func(planned solver.Command) bool { return planned.At == c.At && planned.Name == c.Name }
		return c.Automatic || slices.ContainsFunc(s.Job.Config.Schedule, isThis)
	})
}

// EditedAfter reports whether the user has changed the cities later than an iteration.
func (s *Configuration) EditedAfter(iteration int) bool {
	return slices.ContainsFunc(s.byHand(), func(c solver.Change) bool { return c.Name == solver.EditCities && c.At > iteration })
}

// Parameters returns the starting parameters, with those that the user has set since.
func (s *Configuration) Parameters() map[string]string {
	values := map[string]string{}
	maps.Copy(values, s.Job.Config.Parameters)
	changes := s.byHand()
	for _, p := range s.Snapshot.Algorithm.Parameters {
		for _, c := range changes {
			if c.Name == p.Name {
				values[p.Name] = c.Value
			}
		}
		if value, ok := s.pending[p.Name]; ok {
			values[p.Name] = p.Format(value)
		}
	}
	return values
}
