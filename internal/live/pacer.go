package live

import (
	"math"
	"runtime"
	"slices"
	"time"

	"github.com/antscope/antscope/internal/base/parallel"
	"github.com/antscope/antscope/solver"
)

// A pacer gives several runs equal effort. The runs themselves stay paused, and it advances them frame by frame.
// The first run that has not stopped does some iterations. Then the others get the same effort,
// one at a time so that none slows another. Each seed is such a race of its own.
type pacer struct {
	effort   Effort
	steps    int  // Iterations to do in the next frame, whatever the pace.
	rewindTo *int // An iteration of the first configuration to go back to, or nil.

	due       float64   // The iterations that the pace allows and that have not been done.
	updatedAt time.Time // When that was last worked out.
	limit     int       // How many iterations fit in a frame.
	atLimit   bool      // Whether the last frame had that many.
}

func newPacer(effort Effort) *pacer { return &pacer{effort: effort, limit: 1} }

// resetClock forgets the time that has passed, such as that of a pause.
func (p *pacer) resetClock() {
	p.updatedAt = time.Now()
	p.due = 0
}

// plan returns the work that comes before the next frame. Any goroutine may call it.
func (p *pacer) plan(r *Runs) func() {
	iterations := p.steps
	p.steps = 0
	p.atLimit = false
	if r.Rushing() {
		iterations += r.nextStride()
	} else if !r.paused {
		iterations += p.takeDue(r.pace)
	}
	if r.pauseAt > 0 {
		iterations = min(iterations, r.pauseAt-r.Iteration())
	}
	rewindTo := p.rewindTo
	p.rewindTo = nil

	races := make([][]*solver.Run, r.Seeds())
	for _, c := range r.configurations {
		for seed, run := range c.runs {
			races[seed] = append(races[seed], run.Run)
		}
	}
	first := r.configurations[0].shownRun()
	return func() {
		if rewindTo != nil {
			rewindAll(slices.Concat(races...), first, *rewindTo)
		}
		advanceAll(races, p.effort, iterations)
	}
}

// takeDue returns the whole iterations that a pace allows since the last call.
func (p *pacer) takeDue(pace float64) int {
	seconds := max(time.Since(p.updatedAt).Seconds(), 1e-9) // An infinite pace times 0 would be NaN.
	p.updatedAt = time.Now()
	p.due = min(p.due+pace*seconds, float64(p.limit))
	whole := math.Floor(p.due)
	p.due -= whole
	p.atLimit = int(whole) == p.limit
	return int(whole)
}

// fit sets the most iterations of the next frame by the time that the last one took.
func (p *pacer) fit(took time.Duration) {
	if took > 2*FrameTime {
		p.limit = max(p.limit/2, 1)
	} else if p.atLimit && took < FrameTime {
		p.limit += p.limit/2 + 1
	}
}

// rewindAll takes the first run back to an iteration, and every run back by the same share of its iterations.
func rewindAll(runs []*solver.Run, first *solver.Run, iteration int) {
	now := max(first.Snapshot().Iteration, 1)
	for _, run := range runs {
		run.Rewind(run.Snapshot().Iteration * iteration / now)
	}
}

func isGoing(run *solver.Run) bool { return !hasStopped(run.Snapshot()) }

// advanceAll advances the race of each seed by some iterations.
func advanceAll(races [][]*solver.Run, effort Effort, iterations int) {
	all := slices.Concat(races...)
	if iterations > 0 && !slices.ContainsFunc(all, isGoing) {
		// All have stopped, so the user wants them to go on past their stop rules.
		for _, run := range all {
			run.Step()
		}
		iterations--
	}
	workers := runtime.GOMAXPROCS(0)
	if effort == Time {
		workers = 1
	}
	_ = parallel.For(workers, len(races), func(_, seed int) error { // It cannot fail.
		advance(races[seed], effort, iterations)
		return nil
	})
}

// advance has the first run that is going do some iterations, and gives the others the same effort.
func advance(runs []*solver.Run, effort Effort, iterations int) {
	leader := runs[max(slices.IndexFunc(runs, isGoing), 0)]
	leader.Advance(solver.AfterIterations(leader.Snapshot().Iteration + iterations))
	ahead := leader.Snapshot()
	if ahead.Iteration == 0 {
		return
	}
	for _, run := range runs {
		run.Advance(effort.matching(ahead))
		run.Snapshot() // This waits for the run.
	}
}
