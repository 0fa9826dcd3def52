package live

import (
	"math"
	"runtime"
	"slices"
	"time"

	"github.com/antscope/antscope/internal/base/parallel"
	"github.com/antscope/antscope/solver"
)

// A pacer leads runs that are otherwise paused. In each frame the first one that has not stopped does some
// iterations, and then the others draw level with it, one at a time so that none slows another.
// Each seed is such a race of its own.
type pacer struct {
	effort Effort
	steps  int  // Iterations to do at once.
	back   *int // An iteration of the first run to go back to, or nil.
	until  int  // An iteration to pause at, or 0.

	owed    float64   // Iterations that the pace has earned.
	last    time.Time // When that was last worked out.
	most    int       // How many fit in a frame.
	limited bool      // Whether the last frame had that many.
}

func (p *pacer) rest() {
	p.last = time.Now()
	p.owed = 0
}

// plan returns the work that comes before the next frame.
func (p *pacer) plan(st *Runs) func() {
	if p == nil {
		return func() {}
	}
	stride := p.steps
	back := p.back
	p.steps = 0
	p.back = nil
	p.limited = false
	if !st.paused {
		p.owed = min(p.owed+st.pace*max(time.Since(p.last).Seconds(), 1e-9), float64(p.most))
		p.last = time.Now()
		whole := math.Floor(p.owed)
		p.owed = p.owed - whole
		stride = stride + int(whole)
		p.limited = int(whole) == p.most
	}
	if left := p.until - st.sides[0].Snapshot.Iteration; left > 0 {
		stride = min(stride, left)
	}
	races := make([][]*solver.Run, st.Seeds())
	measure := st.sides[0].run()
	for _, s := range st.sides {
		for i, one := range s.seeds {
			races[i] = append(races[i], one.Run)
		}
	}
	return func() {
		if back != nil {
			rewindAll(slices.Concat(races...), measure, *back)
		}
		advanceAll(races, p.effort, stride)
	}
}

// review fits the next frame's work to how long the last one took, and reports whether the race is paused.
func (p *pacer) review(st *Runs, took time.Duration) (paused bool) {
	if took > 2*FrameTime {
		p.most = max(p.most/2, 1)
	} else if p.limited && took < FrameTime {
		p.most += p.most/2 + 1
	}
	if p.until > 0 && st.sides[0].Snapshot.Iteration >= p.until {
		p.until = 0
		return true
	}
	return st.paused || st.Stopped()
}

// rewindAll takes one of some runs back to an iteration, and the others back by the same share of their way.
func rewindAll(runs []*solver.Run, measure *solver.Run, iteration int) {
	now := max(measure.Snapshot().Iteration, 1)
	for _, run := range runs {
		run.Rewind(run.Snapshot().Iteration * iteration / now)
	}
}

func going(run *solver.Run) bool { return run.Snapshot().StoppedBy == "" }

func advanceAll(races [][]*solver.Run, effort Effort, stride int) {
	if all := slices.Concat(races...); stride > 0 && !slices.ContainsFunc(all, going) { // The user wants them to go on past their stop.
		for _, run := range all {
			run.Step()
		}
		stride--
	}
	workers := runtime.GOMAXPROCS(0)
	if effort == Time {
		workers = 1
	}
	_ = parallel.For(workers, len(races), func(_, seed int) error { // It cannot fail.
		advance(races[seed], effort, stride)
		return nil
	})
}

func advance(runs []*solver.Run, effort Effort, stride int) {
	leader := runs[max(slices.IndexFunc(runs, going), 0)]
	leader.Advance(solver.AfterIterations(leader.Snapshot().Iteration + stride))
	if ahead := leader.Snapshot(); ahead.Iteration > 0 {
		for _, run := range runs {
			run.Advance(effort.matching(ahead))
			run.Snapshot()
		}
	}
}
