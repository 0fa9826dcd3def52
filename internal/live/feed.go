package live

import (
	"slices"
	"time"

	"github.com/antscope/antscope/solver"
)

// FrameTime is how often the runs are asked for snapshots while they move.
const FrameTime = time.Second / 30

// A feed pulls the snapshots of one set of runs on a timer, which stops when nothing moves.
// Other runs get another feed, and the timers and tasks of the old one are then ignored.
type feed struct {
	stale    bool         // Whether a command or the timer has come since the last pull began.
	pulling  bool         // Whether a task is fetching snapshots.
	timerSet bool         // Whether the timer for the next frame is running.
	pulledAt time.Time    // When the last pull began.
	waiting  func() error // What to do once the snapshots are current, or nil.
}

// Current reports whether the snapshots show every command so far.
func (r *Runs) Current() bool { return !r.feed.stale && !r.feed.pulling }

// Busy reports whether a command is waiting for snapshots. The user's next command should wait too.
func (r *Runs) Busy() bool { return r.feed.waiting != nil }

// whenCurrent calls a function once the snapshots show every command so far.
func (r *Runs) whenCurrent(then func() error) {
	r.feed.waiting = then
	r.feed.stale = true
}

// callback returns a command that calls a function, unless other runs are on show by then.
func (r *Runs) callback(f *feed, call func() error) Command {
	return callback{call: func() error {
		if f != r.feed {
			return nil
		}
		return call()
	}}
}

// watchSetUp keeps a timer going while the first iteration holds the snapshots up, so that its progress is drawn.
func (r *Runs) watchSetUp() {
	r.setTimer(3*FrameTime, r.callback(r.feed, func() error {
		if !r.paused && r.chosen.Snapshot.Iteration == 0 {
			r.watchSetUp()
		}
		return nil
	}))
}

// pull adds the task that fetches the next frames.
func (r *Runs) pull() {
	f := r.feed
	f.pulling = true
	f.stale = false
	f.pulledAt = time.Now()
	advance := func() {}
	if r.pacer != nil {
		advance = r.pacer.plan(r)
	} else if r.Rushing() {
		r.chosen.shownRun().Advance(solver.AfterIterations(r.Iteration() + r.nextStride()))
	}
	var fetchers []func() frame
	for _, c := range r.configurations {
		fetchers = append(fetchers, c.frameFetcher(r.profiling))
	}
	r.addTask(Task{Run: func() Command {
		began := time.Now()
		advance()
		var frames []frame
		for _, fetch := range fetchers {
			frames = append(frames, fetch())
		}
		took := time.Since(began)
		return r.callback(f, func() error { return r.receive(frames, took) })
	}})
}

// receive takes a frame for each configuration, and the time that it took to get them.
func (r *Runs) receive(frames []frame, took time.Duration) error {
	if slices.ContainsFunc(r.configurations, (*Configuration).hasEnded) && !r.survivesFailure() {
		r.emit(Crashed{})
		return nil
	}
	r.showFrames(frames)
	r.checkGoal()
	f := r.feed
	f.pulling = false
	if f.stale { // A command has come meanwhile, which these frames may not show.
		return nil
	}
	for _, c := range r.configurations {
		clear(c.pending)
	}
	r.askForNextFrame(took)
	then := f.waiting
	if then == nil {
		return nil
	}
	f.waiting = nil
	return then()
}

func (r *Runs) showFrames(frames []frame) {
	wasStopped := r.Stopped()
	for i, c := range r.configurations {
		c.show(frames[i])
	}
	r.emit(Refreshed{})
	r.startBound()
	if r.Stopped() && !wasStopped {
		r.emit(Stopped{Replay: r.judgeReplay()})
	}
	if r.survivesFailure() {
		r.reportFailure()
	}
}

// askForNextFrame notes whether the runs have paused by themselves. If not, it asks for the next frame.
func (r *Runs) askForNextFrame(took time.Duration) {
	switch {
	case r.Rushing():
		r.rush.fit(took)
		r.feed.stale = true
	case r.pacer == nil:
		r.paused = r.chosen.Snapshot.Paused
		r.scheduleFrame(FrameTime)
	default:
		r.pacer.fit(took)
		r.paused = r.paused || r.Stopped()
		r.scheduleFrame(max(FrameTime-took, time.Millisecond))
	}
}

func (r *Runs) scheduleFrame(delay time.Duration) {
	f := r.feed
	if f.timerSet || r.paused {
		return
	}
	f.timerSet = true
	r.setTimer(delay, r.callback(f, func() error {
		f.timerSet = false
		f.stale = true
		return nil
	}))
}
