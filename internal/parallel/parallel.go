// Package parallel spreads independent pieces of work over threads.
package parallel

import (
	"fmt"
	"runtime/debug"
	"sync"
	"sync/atomic"
)

// For calls work for each piece from 0 to pieces−1, on up to so many workers,
// which are numbered from 0. It stops handing out pieces at the first error, and
// returns that. A panic in a worker is raised again in the caller, where it can be recovered.
func For(workers, pieces int, work func(worker, piece int) error) error {
	workers = min(workers, pieces)
	if workers <= 1 {
		for piece := range pieces {
			if err := work(0, piece); err != nil {
				return err
			}
		}
		return nil
	}
	var (
		group   sync.WaitGroup
		next    atomic.Int64
		failure atomic.Pointer[error]
		crash   atomic.Pointer[string]
	)
	labour := func(worker int) {
		defer func() {
			if cause := recover(); cause != nil {
				crash.Store(new(fmt.Sprintf("%v\n%s", cause, debug.Stack())))
			}
		}()
		for piece := int(next.Add(1)) - 1; piece < pieces && failure.Load() == nil; piece = int(next.Add(1)) - 1 {
			if err := work(worker, piece); err != nil {
				failure.CompareAndSwap(nil, new(err))
			}
		}
	}
	for worker := 1; worker < workers; worker++ {
		group.Go(func() { labour(worker) })
	}
	labour(0)
	group.Wait()
	if cause := crash.Load(); cause != nil {
		panic(*cause)
	}
	if err := failure.Load(); err != nil {
		return *err
	}
	return nil
}
