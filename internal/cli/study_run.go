package cli

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/shell"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/internal/study"
)

// A studyRunner does a study and reports on it, for study, sweep and compare alike.
type studyRunner struct {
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

// complete does the trials that are still to do, and reports.
func (r studyRunner) complete(ctx context.Context, plan *study.Plan) error {
	trials, notes, err := r.folder.Resume(plan, r.shard)
	if err != nil {
		return err
	}
	r.noteEach("note: ", notes)
	r.noteEach("warning: ", plan.TooFew())
	share := plan.Slots(r.shard)
	todo := trials.Lacking(share)
	if len(todo) < len(share) {
		r.notef("%s already has %d of the %d trials.", r.folder, len(share)-len(todo), len(share))
	}
	trials, err = r.follow(ctx, plan.Start(ctx, trials, todo, r.threads, r.folder), len(trials), len(todo))
	switch {
	case err != nil:
		return err
	case trials.Lacking(todo) != nil:
		defer r.notef("%s", interruption("study", r.folder))
	case trials.Lacking(plan.Slots(study.Whole)) != nil:
		r.notef("Share %d/%d is done: %s in %s. Join the shares with `antscope study --merge`.",
			r.shard.Index, r.shard.Count, format.Count(len(share), "trial", "trials"), r.folder)
		if !r.json {
			return nil
		}
	}
	return r.report(plan, trials)
}

func (c console) noteEach(prefix string, notes []string) {
	for _, note := range notes {
		c.notef("%s%s", prefix, note)
	}
}

func (r studyRunner) follow(ctx context.Context, work *study.Work, had, todo int) (study.Trials, error) {
	var watchErr error
	if r.watch != nil {
		watchErr = r.watch(ctx, work)
		work.Stop()
	} else {
		start := time.Now()
		r.showProgress(work.Done(), func() string { return progressBar(work.Count()-had, todo, time.Since(start)) })
	}
	trials, err := work.Wait()
	return trials, errors.Join(watchErr, err)
}

// report prints a study, and if it is whole writes its tables and plots. It is an error if every trial failed.
func (r studyRunner) report(plan *study.Plan, trials study.Trials) error {
	summary := plan.Report(trials)
	r.noteEach("note: ", plan.Outdated())
	var errs []error
	if r.folder != "" && summary.Missing == 0 {
		notes, err := r.folder.Publish(plan, trials)
		r.noteEach("note: ", notes)
		if err == nil {
			defer r.notef("The tables and plots are in %s.", r.folder)
		}
		errs = append(errs, err)
	}
	if r.json {
		r.noteEach("warning: ", summary.Warnings)
		errs = append(errs, report.JSON(r.out, summary))
	} else {
		errs = append(errs, r.print(r.text(plan, trials, summary)))
	}
	if plan.TrialsAdded && r.json {
		r.notef("note: %s", study.TrialsAddedNote)
	}
	if summary.AllFailed() && summary.Missing == 0 {
		errs = append(errs, errors.New("every trial failed: "+summary.Failures()[0]))
	} else {
		r.noteEach("warning: ", summary.Failures())
	}
	return errors.Join(errs...)
}

// allThreads returns how many trials to do at once.
func (f *runFlags) allThreads() int { return min(f.threads.or(runtime.GOMAXPROCS(0)), maxThreads) }

// describe gives a plan the command line that repeats it, and says whether a folder's seeds may replace its own.
func (f *runFlags) describe(c console, flags *pflag.FlagSet, plan *study.Plan) {
	omitted := []string{"out", "shard", "threads", "json", "seed"}
	omitted = append(omitted, "figure-width", "figure-gap", "figure-log", "figure-rows")
	words := []string{"antscope"}
	for i := 0; i < len(c.args); i++ {
		name, _, hasValue := strings.Cut(c.args[i], "=")
		name, isFlag := strings.CutPrefix(name, "--")
		flag := flags.Lookup(name)
		if !isFlag || flag == nil || !slices.Contains(omitted, name) {
			words = append(words, c.args[i])
		} else if !hasValue && flag.NoOptDefVal == "" {
			i++ // Its value is the next word.
		}
	}
	plan.Commands = []string{shell.Join(words...) + study.SeedFlag(plan.Seed)}
	plan.AnySeed = !f.seed.given
}

func interruption(work string, folder study.Folder) string {
	if folder == "" {
		return "Interrupted. With --out FOLDER, a " + work + " can be resumed."
	}
	return "Interrupted. The same command does the missing trials."
}

func progressBar(done, total int, elapsed time.Duration) string {
	const width = 30
	filled := width * min(done, total) / max(total, 1)
	text := fmt.Sprintf("[%s%s] %d/%d trials", strings.Repeat("=", filled), strings.Repeat(" ", width-filled), done, total)
	if done > 0 {
		left := time.Duration(float64(elapsed) * float64(total-done) / float64(done))
		text += ", about " + max(left.Round(time.Second), time.Second).String() + " left"
	}
	return text
}
