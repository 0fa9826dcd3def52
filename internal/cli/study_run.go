package cli

import (
	"context"
	"fmt"
	"runtime"
	"strings"
	"sync/atomic"
	"time"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/study"
)

// conduct does the trials that are still to do, and reports.
func (f *studyFlags) conduct(ctx context.Context, c console, plan *study.Plan) (err error) {
	trials, folder := study.Trials{}, study.Folder(f.out)
	if f.out != "" {
		for _, note := range folder.Follow(plan) {
			c.notef("note: %s", note)
		}
		if trials, err = folder.Claim(plan); err != nil {
			return err
		}
	}
	share := plan.Slots(f.shard.or(study.Whole))
	todo := trials.Lacking(share)
	if err := plan.CanRun(todo); err != nil {
		return fmt.Errorf("%s keeps its %d of %d trials, and `antscope study --merge %[1]s` shows them. It cannot be resumed, as %[4]w",
			f.out, len(trials), len(plan.Cells)*plan.Trials, err)
	}
	if len(todo) < len(share) {
		c.notef("%s already has %d of the %d trials.", f.out, len(share)-len(todo), len(share))
	}

	var finished atomic.Int64
	done, start := make(chan struct{}), time.Now()
	go func() {
		defer close(done)
		err = plan.Run(ctx, todo, min(f.threads.or(runtime.GOMAXPROCS(0)), maxThreads), func(t study.Trial) error {
			trials[t.Slot] = t
			if finished.Add(1); f.out != "" {
				return folder.Keep(t)
			}
			return nil
		})
	}()
	c.showProgress(done, func() string { return progressBar(int(finished.Load()), len(todo), time.Since(start)) })
	<-done

	switch {
	case ctx.Err() != nil && f.out != "":
		defer c.notef("Interrupted. The same command does the missing trials.")
	case ctx.Err() != nil:
		defer c.notef("Interrupted. With --out FOLDER, a study can be resumed.")
	case err != nil:
		return err
	case len(trials) < len(plan.Cells)*plan.Trials:
		c.notef("Share %d/%d is done: %s in %s. Join the shares with `antscope study --merge`.",
			f.shard.value.Index, f.shard.value.Count, format.Count(len(share), "trial", "trials"), f.out)
		if !f.json {
			return nil
		}
	}
	return f.report(c, plan, trials)
}

func progressBar(done, total int, elapsed time.Duration) string {
	const width = 30
	filled := width * done / max(total, 1)
	text := fmt.Sprintf("[%s%s] %d/%d trials", strings.Repeat("=", filled), strings.Repeat(" ", width-filled), done, total)
	if done > 0 {
		left := time.Duration(float64(elapsed) * float64(total-done) / float64(done))
		text += ", about " + max(left.Round(time.Second), time.Second).String() + " left"
	}
	return text
}
