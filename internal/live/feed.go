package live

import (
	"slices"
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

// FrameTime is how often the runs are asked for snapshots while they move.
const FrameTime = time.Second / 30

// A feed pulls the snapshots of one set of runs on a timer, which stops when nothing moves.
type feed struct {
	stale   bool // Whether a command has been sent, or a frame has come due, since the last were asked for.
	pulling bool
	ticking bool
	asked   time.Time // When the last were asked for.
	waiting *WhenCurrent
}

// What a feed tells itself. Those of an earlier feed are ignored.
type (
	frameDue struct{ feed *feed }
	setUpDue struct{ feed *feed }
	pulled   struct {
		feed   *feed
		frames []frame
		took   time.Duration
	}
)

// Current reports whether the snapshots show every request so far.
func (st *Runs) Current() bool { return !st.feed.stale && !st.feed.pulling }

// Busy reports whether input must wait.
func (st *Runs) Busy() bool { return st.feed.waiting != nil }

func (st *Runs) follow(msg tea.Msg) tea.Msg {
	switch msg := msg.(type) {
	case WhenCurrent:
		st.feed.waiting = &msg
		st.feed.stale = true
	case frameDue:
		msg.feed.ticking = false
		msg.feed.stale = true
	case setUpDue:
		if msg.feed == st.feed && !st.paused && st.chosen.Snapshot.Iteration == 0 {
			return st.watchSetUp()
		}
	case pulled:
		if msg.feed == st.feed {
			return st.receive(msg)
		}
	}
	return nil
}

// watchSetUp has the screen redrawn while the first iteration holds the snapshots up.
func (st *Runs) watchSetUp() tea.Msg {
	return Timer{Delay: 3 * FrameTime, Then: setUpDue{st.feed}}
}

// pull asks for the next frames.
func (st *Runs) pull() Work {
	f := st.feed
	lead := st.pacer.plan(st)
	f.pulling = true
	f.stale = false
	f.asked = time.Now()
	var fetchers []func() frame
	for _, s := range st.sides {
		fetchers = append(fetchers, s.fetcher(st.profiling))
	}
	return func() tea.Msg {
		began := time.Now()
		lead()
		var frames []frame
		for _, fetch := range fetchers {
			frames = append(frames, fetch())
		}
		return pulled{f, frames, time.Since(began)}
	}
}

func (st *Runs) receive(p pulled) tea.Msg {
	if slices.ContainsFunc(st.sides, (*Configuration).failed) && !st.outlivesFailure() {
		return Crashed{}
	}
	f := st.feed
	wasStopped := st.Stopped()
	for i, s := range st.sides {
		s.take(p.frames[i])
	}
	f.pulling = false
	news := Sequence{Refreshed{}, st.findBound()}
	if st.Stopped() && !wasStopped {
		news = append(news, Stopped{st.judgeReplay()})
	}
	if st.outlivesFailure() {
		news = append(news, st.noteFailure())
	}
	if f.stale {
		return news
	}
	for _, s := range st.sides {
		clear(s.pending)
	}
	delay := FrameTime
	if st.pacer == nil {
		st.paused = st.chosen.Snapshot.Paused
	} else {
		st.paused = st.pacer.review(st, p.took)
		delay = max(FrameTime-p.took, time.Millisecond)
	}
	if !f.ticking && !st.paused {
		news = append(news, Timer{Delay: delay, Then: frameDue{f}})
		f.ticking = true
	}
	if f.waiting != nil {
		news = append(news, f.waiting.Then)
		f.waiting = nil
	}
	return news
}
