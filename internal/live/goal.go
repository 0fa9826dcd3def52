package live

import (
	"time"
)

// A rush goes to an iteration at full speed. It goes in strides, so that the screen shows its progress
// and the user can pause it. Between two strides the solvers are paused.
type rush struct {
	stride int // The iterations of the next frame.
	left   int // The most that are still to be done. This ends the rush if the first run stops before the others.
}

// rushFrameTime is about how long a stride takes. It is long, so that little time goes to snapshots and drawing.
const rushFrameTime = 6 * FrameTime

// Rushing reports whether the runs are going to an iteration at full speed.
func (r *Runs) Rushing() bool { return r.rush != nil }

// runTo goes on to an iteration, and pauses there. The snapshots may be older than the solvers,
// so it never counts iterations from them: a run that is already there must not go further.
func (r *Runs) runTo(iteration int, fullSpeed bool) {
	if fullSpeed && r.Rushing() && iteration == r.pauseAt {
		return
	}
	idle := r.paused && r.Current()
	r.setPaused(true)
	r.pauseAt = 0
	left := iteration - r.Iteration()
	if left <= 0 {
		return
	}
	r.pauseAt = iteration
	switch {
	case fullSpeed:
		r.paused = false
		r.rush = &rush{stride: 1, left: left}
	case idle:
		r.setPaused(false)
	default:
		r.whenCurrent(func() error {
			r.setPaused(r.pauseAt == 0)
			return nil
		})
	}
}

// nextStride returns the iterations of the rush's next frame.
func (r *Runs) nextStride() int {
	stride := max(min(r.rush.stride, r.rush.left, r.pauseAt-r.Iteration()), 0)
	r.rush.left -= stride
	return stride
}

// checkGoal pauses runs whose snapshots show that they have reached the goal, or that a rush can go no further.
func (r *Runs) checkGoal() {
	reached := r.pauseAt > 0 && r.Iteration() >= r.pauseAt
	stuck := r.Rushing() && (r.rush.left == 0 || r.Stopped() || r.chosen.Failure != nil)
	if reached || stuck {
		r.pauseAt = 0
		r.rush = nil
		r.paused = true
	}
}

// fit sets the next stride by the time that the last one took.
func (r *rush) fit(took time.Duration) {
	if took < rushFrameTime/2 {
		r.stride = min(2*r.stride, max(r.left, 1))
	} else if took > 2*rushFrameTime {
		r.stride = max(r.stride/2, 1)
	}
}
