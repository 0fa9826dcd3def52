package cli

import (
	"context"
	"sync"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/solver"
)

// A liveTrace is the trace of the run that is on screen when the live view ends.
//
// After a rewind or a fork, the iterations that were done are not those of the final run. So a run that can be
// replayed is done again for its trace. Any other is traced as it goes, and a restart begins a new trace.
type liveTrace struct {
	path  string
	mutex sync.Mutex
	trace *report.Trace
	last  solver.Progress
}

func (t *liveTrace) observe(p solver.Progress, settings []solver.Setting) error {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if p.Iteration == 1 {
		if t.trace != nil {
			t.trace.Discard()
		}
		var err error
		t.trace, err = report.NewTrace(t.path)
		if err != nil {
			return err
		}
		t.last = solver.Progress{}
	}
	if t.trace == nil || p.Iteration != t.last.Iteration+1 { // It comes from a run that has been replaced.
		return nil
	}
	t.last = p
	return t.trace.Observe(p, settings)
}

func (t *liveTrace) discard() {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if t.trace != nil {
		t.trace.Discard()
		t.trace = nil
	}
}

func (t *liveTrace) write(ctx context.Context, c console, r job.Result, results *resultFlags) error {
	if job.Can(r.Algorithm).Replay {
		again := r.Job
		again.Config = r.Again()
		_, err := results.traced(context.WithoutCancel(ctx), c, again, false)
		return err
	}
	t.mutex.Lock()
	defer t.mutex.Unlock()
	traced := t.trace != nil && t.last.Iteration == r.Iteration && t.last.Mean == r.Mean
	if !traced { // It is a saved run, or another of many seeds.
		c.notef("note: %s is not written, as the run on screen was not traced, and a program is not run again",
			t.path)
		return nil
	}
	return t.trace.Commit()
}
