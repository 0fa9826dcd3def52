package ui

import (
	"context"
	"maps"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
)

const frameTime = time.Second / 30

// A session is one run as the screen knows it. It pulls snapshots on its own timer, which stops when nothing moves.
type session struct {
	job.Job
	*scene
	run    *solver.Run
	ctx    context.Context
	cancel context.CancelFunc

	// Commands show at once, although a long iteration may delay the run's own word on them.
	paused  bool
	pending map[string]float64
	sent    int // How many commands have been sent.
	asked   int // How many had been when the last snapshot was asked for.

	profiling        bool // Whether each snapshot should come with a profile.
	pulling, ticking bool
	byHand           map[string]string // The starting parameters and those set since, for a restart.
}

type (
	// tickMsg says that it is time for a session's next frame.
	tickMsg struct{ session *session }
	// snapshotMsg brings a session's latest state.
	snapshotMsg struct {
		session  *session
		snapshot *solver.Snapshot
		profile  []solver.ProfilePoint
		at       time.Time
	}
)

func startSession(ctx context.Context, j job.Job, a *atlas, pace float64) (*session, error) {
	algorithm, err := solver.Find(j.Config.Algorithm)
	if err != nil {
		return nil, err
	}
	// Until the run has something to say, the panels show how it will start.
	blank := &solver.Snapshot{Algorithm: algorithm, Seed: j.Config.Seed}
	if blank.Settings, err = j.Config.Settings(j.Instance); err != nil {
		return nil, err
	}
	if algorithm.Pheromone {
		blank.Pheromone = &solver.Pheromone{Background: 1}
	}
	config := j.Config
	config.Paused, config.Interactive = true, true // Paused until it has its pace.
	ctx, cancel := context.WithCancel(ctx)
	run, err := solver.Start(ctx, j.Instance, config)
	if err != nil {
		cancel()
		return nil, err
	}
	s := &session{
		Job: j, run: run, ctx: ctx, cancel: cancel, pending: map[string]float64{}, byHand: map[string]string{},
		scene: &scene{atlas: a, snapshot: blank},
	}
	maps.Copy(s.byHand, config.Parameters)
	run.SetPace(pace)
	s.setPaused(j.Config.Paused)
	return s, nil
}

func (s *session) end() (job.Result, error) {
	s.cancel()
	snapshot, err := s.run.Wait()
	return job.Result{Job: s.Job, Snapshot: snapshot}, err
}

// pull asks for a snapshot, unless one is on its way.
func (s *session) pull() tea.Cmd {
	if s.pulling {
		return nil
	}
	s.pulling, s.asked = true, s.sent
	profiling, last := s.profiling, snapshotMsg{snapshot: s.snapshot, profile: s.profile}
	return func() tea.Msg {
		msg := snapshotMsg{session: s, snapshot: s.run.Snapshot()}
		if profiling && msg.snapshot == last.snapshot && last.profile != nil {
			msg.profile = last.profile
		} else if profiling {
			msg.profile = s.run.Profile(s.ctx)
		}
		msg.at = time.Now()
		return msg
	}
}

// catchUp asks for a snapshot if a command has been sent since the last one.
func (s *session) catchUp() tea.Cmd {
	if s.asked == s.sent {
		return nil
	}
	return s.pull()
}

// receive takes in a snapshot, and returns the command that leads to the next.
func (s *session) receive(msg snapshotMsg) tea.Cmd {
	s.pulling, s.profile = false, msg.profile
	s.show(msg.snapshot, msg.at)
	if s.asked != s.sent {
		return s.pull()
	}
	s.paused = s.snapshot.Paused
	clear(s.pending)
	if s.ticking || s.paused && len(s.fresh) == 0 {
		return nil
	}
	s.ticking = true
	return tea.Tick(frameTime, func(time.Time) tea.Msg { return tickMsg{s} })
}

func (s *session) failed() bool {
	select {
	case <-s.run.Done():
		return true
	default:
		return false
	}
}

func (s *session) setPaused(paused bool) {
	if s.paused, s.sent = paused, s.sent+1; paused {
		s.run.Pause()
	} else {
		s.run.Resume()
	}
}

func (s *session) step() {
	s.paused, s.sent = true, s.sent+1
	s.run.Step()
}

func (s *session) wipe() error {
	s.sent++
	return s.run.Wipe()
}

func (s *session) set(p solver.Parameter, value float64) error {
	if err := s.run.Set(p.Name, p.Format(value)); err != nil {
		return err
	}
	if s.pending[p.Name], s.byHand[p.Name] = value, p.Format(value); value == p.Default {
		delete(s.byHand, p.Name)
	}
	s.sent++
	return nil
}

// settings returns the parameters as the next iteration will have them.
func (s *session) settings() []solver.Setting {
	settings := append([]solver.Setting(nil), s.snapshot.Settings...)
	for i := range settings {
		if value, ok := s.pending[settings[i].Name]; ok {
			settings[i].Value = value
		}
	}
	return settings
}
