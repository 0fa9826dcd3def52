package ui

import (
	"slices"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/solver"
)

const frameTime = time.Second / 30

// A stage is the runs on screen. It pulls their snapshots on its own timer, which stops when nothing moves.
// A single run goes at its own pace; several are led by a pacer, which keeps them level.
type stage struct {
	sides  []*session
	pacer  *pacer // Nil for a single run.
	paused bool
	then   event // What to do once every command has taken effect, or nil. Input waits for it.

	pulling, ticking bool
}

// put replaces the runs on screen, and ends those that are not kept.
func (m *model) put(sides []*session, chosen int, level level, paused bool) {
	if m.stage != nil {
		for _, old := range m.stage.sides {
			if !slices.Contains(sides, old) {
				old.cancel()
			}
		}
	}
	m.stage = &stage{sides: sides}
	m.chooseSide(sides[chosen])
	m.enter(dashboard{})
	if len(sides) > 1 {
		m.stage.pacer = &pacer{level: level, most: 1}
		m.enter(race{})
	} else {
		m.session.run.SetPace(m.display.Pace)
	}
	m.stage.setPaused(paused)
	m.stage.watchSetUp(m)
}

// watchSetUp has the screen redrawn while the first iteration holds the snapshots up.
func (st *stage) watchSetUp(m *model) {
	m.after(3*frameTime, func(m *model) {
		if m.stage == st && !st.paused && m.session.snapshot.Iteration == 0 {
			st.watchSetUp(m)
		}
	})
}

func (m *model) chooseSide(s *session) {
	if m.session == nil || m.session.algorithm().Name != s.algorithm().Name {
		m.chosen = 0
	}
	m.session = s
}

// whenCurrent calls then once the screen shows the effect of every command so far.
func (m *model) whenCurrent(then event) { m.stage.then, m.session.stale = then, true }

// whenStill pauses the runs and calls then. They are idle by then, so they answer at once.
func (m *model) whenStill(then func(m *model, wasPaused bool)) {
	wasPaused := m.stage.paused
	m.stage.setPaused(true)
	m.whenCurrent(func(m *model) { then(m, wasPaused) })
}

// level returns what the runs are kept equal in, or would be after a fork.
func (st *stage) level() level {
	if st.pacer == nil {
		return byIterations
	}
	return st.pacer.level
}

func (st *stage) isPaused() bool { return st.paused }

// steer notes a command to the runs, and returns the one that takes it, or nil if the pacer does.
func (st *stage) steer(paused bool) *solver.Run {
	if st.paused, st.sides[0].stale = paused, true; st.pacer != nil {
		return nil
	}
	return st.sides[0].run
}

func (st *stage) setPaused(paused bool) {
	switch run := st.steer(paused); {
	case run == nil:
		st.pacer.rest()
		st.pacer.steps += one(!paused && st.stopped())
	case paused:
		run.Pause()
	default:
		st.sides[0].frozen = nil
		run.Resume()
	}
}

func (st *stage) step() {
	if run := st.steer(true); run != nil {
		st.sides[0].frozen = nil
		run.Step()
	} else {
		st.pacer.steps++
	}
}

func (st *stage) rewind(iteration int) {
	if run := st.steer(true); run != nil {
		st.sides[0].frozen = nil
		run.Rewind(iteration)
	} else {
		st.pacer.back = &iteration
	}
}

func (st *stage) runTo(iteration int, rush bool) {
	switch run, left := st.steer(rush), iteration-st.sides[0].snapshot.Iteration; {
	case left <= 0:
		st.setPaused(true)
	case run == nil:
		st.pacer.rest()
		st.pacer.until, st.pacer.steps = iteration, left*one(rush)
	case rush:
		run.Advance(solver.AfterIterations(iteration))
	default:
		run.PauseWhen(solver.AfterIterations(iteration))
		run.Resume()
	}
}

func (st *stage) reached(iteration int) bool {
	return st.paused && !st.pulling && !st.stale() && (st.sides[0].snapshot.Iteration >= iteration || st.stopped())
}

func (st *stage) stale() bool {
	return slices.ContainsFunc(st.sides, func(s *session) bool { return s.stale })
}

func (st *stage) stopped() bool {
	return !slices.ContainsFunc(st.sides, func(s *session) bool { return s.snapshot.StoppedBy == "" })
}

func (st *stage) catchUp(m *model) {
	if st.stale() {
		st.pull(m)
	}
}

// pull asks for the next frames, unless they are on their way.
func (st *stage) pull(m *model) {
	if st.pulling {
		return
	}
	st.pulling = true
	lead := st.pacer.plan(st, m.display.Pace)
	var fetchers []func() frame
	for _, s := range st.sides {
		s.stale, fetchers = false, append(fetchers, s.fetcher(m.layers.attraction))
	}
	m.background(func() event {
		began := time.Now()
		lead()
		var frames []frame
		for _, fetch := range fetchers {
			frames = append(frames, fetch())
		}
		took := time.Since(began)
		return func(m *model) {
			if m.stage == st {
				st.receive(m, frames, took)
			}
		}
	})
}

func (st *stage) receive(m *model, frames []frame, took time.Duration) {
	if slices.ContainsFunc(st.sides, (*session).failed) {
		m.command(tea.Quit)
		return
	}
	wasStopped, fading := st.stopped(), false
	for i, s := range st.sides {
		s.take(frames[i], time.Now())
		fading = fading || len(s.fresh) > 0
	}
	st.pulling = false
	m.findBound()
	if st.stopped() && !wasStopped {
		m.reportStop()
	}
	if st.stale() {
		return
	}
	for _, s := range st.sides {
		clear(s.pending)
	}
	delay := frameTime
	if st.pacer == nil {
		st.paused = m.session.snapshot.Paused
	} else {
		st.paused, delay = st.pacer.review(st, took), max(frameTime-took, time.Millisecond)
	}
	if !st.ticking && (!st.paused || fading) {
		st.ticking = true
		m.after(delay, func(*model) { st.ticking, st.sides[0].stale = false, true })
	}
	if then := st.then; then != nil {
		st.then = nil
		then(m)
	}
}
