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
		group    sync.WaitGroup
		next     atomic.Int64
		failure  atomic.Pointer[error]
		panicked atomic.Pointer[string]
	)
	runWorker := func(worker int) {
		defer func() {
			if cause := recover(); cause != nil {
				panicked.Store(new(fmt.Sprintf("%v\n%s", cause, debug.Stack())))
			}
		}()
		for {
			piece := int(next.Add(1)) - 1
			if piece >= pieces || failure.Load() != nil {
				return
			}
			if err := work(worker, piece); err != nil {
				failure.CompareAndSwap(nil, new(err))
			}
		}
	}
	for worker := 1; worker < workers; worker++ {
		group.Go(func() { runWorker(worker) })
	}
	runWorker(0)
	group.Wait()
	if cause := panicked.Load(); cause != nil {
		panic(*cause)
	}
	if err := failure.Load(); err != nil {
		return *err
	}
	return nil
}

// Sum splits the numbers from 0 to n−1 into equal ranges, one for each worker but none
// shorter than least, and adds up what work returns for each. A range leaves out its end.
func Sum(workers, n, least int, work func(start, end int) int) int {
	pieces := min(workers, n/least)
	if pieces <= 1 {
		return work(0, n)
	}
	var sum atomic.Int64
	_ = For(pieces, pieces, func(_, piece int) error { // It cannot fail.
		sum.Add(int64(work(piece*n/pieces, (piece+1)*n/pieces)))
		return nil
	})
	return int(sum.Load())
}

// Ranges is [Sum] for work that has no result.
func Ranges(workers, n, least int, work func(start, end int)) {
	Sum(workers, n, least, func(start, end int) int {
		work(start, end)
		return 0
	})
}
