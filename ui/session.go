package ui

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/solver/explain"
)

// A session is one run as the screen knows it.
type session struct {
	job.Job
	*scene
	run    *solver.Run
	began  time.Time
	ctx    context.Context
	cancel context.CancelFunc

	// Commands show at once, although a long iteration may delay the run's own word on them.
	pending map[string]float64
	stale   bool // Whether a command has been sent since the last snapshot was asked for.

	touched bool             // Whether the user has changed the run's course.
	saved   job.Result       // The run as it was last saved, if it was.
	frozen  *solver.Snapshot // If not nil, the end of a saved run, which is shown in place of this one.
	laps    []lap            // When it reached some of its iterations.
}

// A frame is a session's state at one moment.
type frame struct {
	snapshot *solver.Snapshot
	profile  []explain.ProfilePoint
}

// startSession starts a run, paused.
func startSession(ctx context.Context, j job.Job, a *atlas) (*session, error) {
	algorithm, err := solver.Find(j.Config.Algorithm)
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
	config := j.Config
	config.Paused, config.Interactive = true, true
	s := &session{Job: j, began: time.Now(), scene: newScene(a, blank), pending: map[string]float64{}}
	s.ctx, s.cancel = context.WithCancel(ctx)
	if s.run, err = solver.Start(s.ctx, j.Instance, config); err != nil {
		s.cancel()
		return nil, err
	}
	return s, nil
}

// fork returns a twin of a session that is at rest, or nil if its run has ended.
func (s *session) fork(ctx context.Context) *session {
	twin := *s
	twin.scene, twin.pending = newScene(s.atlas, s.snapshot), map[string]float64{}
	twin.laps = slices.Clone(s.laps)
	twin.ctx, twin.cancel = context.WithCancel(ctx)
	if twin.run = s.run.Fork(twin.ctx); twin.run == nil {
		twin.cancel()
		return nil
	}
	return &twin
}

// result returns the run as it is on screen.
func (s *session) result() job.Result {
	r := job.Result{Job: s.Job, Snapshot: s.snapshot}
	if s.saved.Snapshot != nil && s.saved.Iteration == r.Iteration && slices.Equal(s.saved.Changes, r.Changes) {
		r.Saved = s.saved.Saved
	}
	return r
}

func (s *session) end() (job.Result, error) {
	s.cancel()
	snapshot, err := s.run.Wait()
	s.take(frame{snapshot: snapshot}, time.Now())
	return s.result(), err
}

// fetcher returns a function, safe to call in the background, that waits for the next frame.
func (s *session) fetcher(profiling bool) func() frame {
	last := frame{s.snapshot, s.profile}
	return func() frame {
		f := frame{snapshot: s.run.Snapshot()}
		if profiling && f.snapshot == last.snapshot && last.profile != nil {
			return last
		} else if profiling {
			f.profile = s.run.Profile(s.ctx)
		}
		return f
	}
}

func (s *session) take(f frame, now time.Time) {
	if s.frozen != nil {
		f = frame{snapshot: s.frozen}
	}
	s.profile = f.profile
	s.show(f.snapshot, now)
	s.noteLap()
}

// describeSetUp says how far a run that has done no iteration has come.
func (s *session) describeSetUp() string {
	if share := s.run.Prepared(); share < 1 {
		return fmt.Sprintf("setting up %.0f%%", 100*share)
	}
	return fmt.Sprintf("first tour %.1f s", time.Since(s.began).Seconds())
}

func (s *session) failed() bool {
	select {
	case <-s.run.Done():
		return true
	default:
		return false
	}
}

// touch notes a command that changes the run's course.
func (s *session) touch() { s.stale, s.touched = true, true }

func (s *session) wipe() error {
	s.touch()
	return s.run.Wipe()
}

func (s *session) algorithm() solver.Algorithm { return s.snapshot.Algorithm }

func (s *session) set(p solver.Parameter, value float64) error {
	if err := s.run.Set(p.Name, p.Format(value)); err != nil {
		return err
	}
	s.pending[p.Name] = value
	s.touch()
	return nil
}

// settings returns the parameters as the next iteration will have them.
func (s *session) settings() []solver.Setting {
	settings := slices.Clone(s.snapshot.Settings)
	for i := range settings {
		if value, ok := s.pending[settings[i].Name]; ok {
			settings[i].Value = value
		}
	}
	return settings
}

// byHand returns the changes that the user has made to the run, as far as no rewind has taken them back.
func (s *session) byHand() []solver.Change {
	return slices.DeleteFunc(slices.Clone(s.snapshot.Changes), func(c solver.Change) bool {
		return c.Automatic || slices.ContainsFunc(s.Config.Schedule, func(planned solver.Command) bool { return planned.At == c.At && planned.Name == c.Name })
	})
}

// editedAfter reports whether the user has changed the cities later than an iteration.
func (s *session) editedAfter(iteration int) bool {
	return slices.ContainsFunc(s.byHand(), func(c solver.Change) bool { return c.Name == solver.EditCities && c.At > iteration })
}

// parameters returns the starting parameters, with those that the user has set since.
func (s *session) parameters() map[string]string {
	values := map[string]string{}
	maps.Copy(values, s.Config.Parameters)
	for _, p := range s.algorithm().Parameters {
		for _, c := range s.byHand() {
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
