package cli

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"strings"
	"time"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/shell"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/internal/study"
)

// A conductor does a study and reports on it, for study, sweep and compare alike.
type conductor struct {
	console
	folder  study.Folder
	shard   study.Shard
	threads int
	json    bool
	// text writes the report for a reader.
	text func(*study.Plan, study.Trials, study.Report) string
	// watch, if not nil, shows the work in place of a progress bar. The work stops when it returns.
	watch func(context.Context, *study.Work) error
}

// conduct does the trials that are still to do, and reports.
func (c conductor) conduct(ctx context.Context, plan *study.Plan) (err error) {
	trials := study.Trials{}
	if c.folder != "" {
		for _, note := range c.folder.Follow(plan) {
			c.notef("note: %s", note)
		}
		if trials, err = c.folder.Claim(plan); err != nil {
			return err
		}
	}
	share := plan.Slots(c.shard)
	whole := len(plan.Cases) * plan.Trials
	todo := trials.Lacking(share)
	if err := plan.CanRun(todo); err != nil {
		return fmt.Errorf("%s keeps its %d of %d trials, and `%s` shows them. It cannot be resumed, as %w",
			c.folder, len(trials), whole, shell.Join("antscope", "study", "--merge", shell.Path(string(c.folder))), err)
	}
	if len(todo) < len(share) {
		c.notef("%s already has %d of the %d trials.", c.folder, len(share)-len(todo), len(share))
	}
	trials, err = c.follow(ctx, plan.Start(ctx, trials, todo, c.threads, c.folder), len(trials), len(todo))
	switch {
	case err != nil:
		return err
	case trials.Lacking(todo) != nil:
		defer c.notef("%s", interruption("study", c.folder))
	case len(trials) < whole:
		c.notef("Share %d/%d is done: %s in %s. Join the shares with `antscope study --merge`.",
			c.shard.Index, c.shard.Count, format.Count(len(share), "trial", "trials"), c.folder)
		if !c.json {
			return nil
		}
	}
	return c.report(plan, trials)
}

func (c conductor) follow(ctx context.Context, work *study.Work, had, todo int) (study.Trials, error) {
	var watchErr error
	if c.watch != nil {
		watchErr = c.watch(ctx, work)
		work.Stop()
	} else {
		start := time.Now()
		c.showProgress(work.Done(), func() string { return progressBar(work.Count()-had, todo, time.Since(start)) })
	}
	trials, err := work.Wait()
	return trials, errors.Join(watchErr, err)
}

// report prints a study, and if it is whole writes its tables and plots.
func (c conductor) report(plan *study.Plan, trials study.Trials) (err error) {
	r := plan.Report(trials)
	for _, note := range plan.Outdated() {
		c.notef("note: %s", note)
	}
	if c.folder != "" && r.Missing == 0 {
		if err = c.folder.Publish(plan, trials); err == nil {
			defer c.notef("The tables and plots are in %s.", c.folder)
		}
	}
	if !c.json {
		return errors.Join(err, c.print(c.text(plan, trials, r)))
	}
	for _, warning := range r.Warnings {
		c.notef("warning: %s", warning)
	}
	return errors.Join(err, report.JSON(c.out, r))
}

// allThreads returns how many trials to do at once.
func (f *runFlags) allThreads() int { return min(f.threads.or(runtime.GOMAXPROCS(0)), maxThreads) }

func interruption(work string, folder study.Folder) string {
	if folder == "" {
		return "Interrupted. With --out FOLDER, a " + work + " can be resumed."
	}
	return "Interrupted. The same command does the missing trials."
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
