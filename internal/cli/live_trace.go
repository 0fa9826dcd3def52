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
// Rewinds and forks leave no one stream of iterations to follow, so one of our own algorithms is run again for it.
// A program is neither rewound nor run again: it is traced as it goes, and a restart begins the trace anew.
type liveTrace struct {
	path  string
	mutex sync.Mutex
	trace *report.Trace
	last  solver.Progress
}

func (t *liveTrace) observe(p solver.Progress, settings []solver.Setting) (err error) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if p.Iteration == 1 {
		if t.trace != nil {
			t.trace.Discard()
		}
		if t.trace, err = report.NewTrace(t.path); err != nil {
			return err
		}
		t.last = solver.Progress{}
	}
	if t.trace == nil || p.Iteration != t.last.Iteration+1 { // The last word of a run that has been replaced.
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
	if r.Algorithm.External == nil {
		again := r.Job
		again.Config = r.Again()
		_, err := results.traced(context.WithoutCancel(ctx), c, again, false)
		return err
	}
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if t.trace == nil || t.last.Iteration != r.Iteration || t.last.Mean != r.Mean { // It is a saved run, or another of many seeds.
		c.notef("note: %s is not written, as the run on screen was not traced, and a program is not run again", t.path)
		return nil
	}
	return t.trace.Commit()
}
