package cli

import (
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/internal/study/tune"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui"
)

const (
	defaultRuns   = 500
	checkedTrials = 30
)

type tuneFlags struct {
	*runFlags
	look         *lookFlags
	ranges       []string
	runs, trials *checked[int]
	out          string
	json         bool
}

func tuneCommand(c console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "tune INSTANCE...",
		Short: "Search for the best parameters, and check them on fresh seeds",
		Long: `Search for an algorithm's best parameters on some instances, on all cores. Then
run the choice and the defaults on fresh seeds, and say whether that gained
anything. With no stop flag, each run builds 2,000 tours.`,
		Example: `  antscope tune europe
  antscope tune asia europe -a mmas --range evaporation=0.01:0.5 --range beyond
  antscope tune kroA200 --range q0=0:1 --range ants=5:100 --runs 1000 --json`,
	}
	f := &tuneFlags{runs: count(), trials: count()}
	section(cmd, "Search", func(flags *pflag.FlagSet) {
		flags.StringArrayVar(&f.ranges, "range", nil, "a `PARAMETER` to tune, such as q0=0:1, beyond=draw,best or just ants; repeatable")
		flags.Var(f.runs, "runs", "the most runs to spend on the search (default 500)")
		flags.Var(f.trials, "trials", "how many fresh seeds check the result (default 30)")
		flags.StringVar(&f.out, "out", "", "keep each run in this `FOLDER`, resume from it, and write the results there")
		flags.BoolVar(&f.json, "json", false, "print the result as one JSON object")
	})
	f.runFlags = addRunFlags(cmd, "one from 'antscope list' (default acs, or fleet)")
	f.look = addLookFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		task, err := f.task(c, args)
		if err != nil {
			return err
		}
		return interruptible(cmd.Context(), func(ctx context.Context) error { return f.search(ctx, c, task) })
	}
	return cmd
}

func (f *tuneFlags) task(c console, sources []string) (t tune.Task, _ error) {
	if len(sources) == 0 {
		return t, usagef("name an instance, as in `antscope tune europe --range q0=0:1`")
	}
	if err := f.checkInput(sources...); err != nil {
		return t, err
	}
	t = tune.Task{Runs: f.runs.or(defaultRuns), Trials: f.trials.or(checkedTrials), Threads: f.allThreads(), Folder: study.Folder(f.out)}
	t.Seed = f.seed.or(job.DrawSeed())
	if seed, ok := tune.StoredSeed(t.Folder); ok {
		t.Seed = f.seed.or(seed)
	}
	var variants []study.Configuration
	for _, source := range sources {
		j, err := f.instance.load(c, source)
		if err != nil {
			return t, err
		}
		if variants == nil {
			_, variants, err = f.unvaried(c, j.Instance)
		} else {
			err = f.startOn(j.Instance, variants)
		}
		if err != nil {
			return t, err
		}
		if len(variants) > 1 {
			return t, usagef("tune takes one algorithm; tune each, and compare them with `antscope study`")
		}
		variants[0].Stop = budgeted(c, variants[0].Stop)
		t.Subjects = append(t.Subjects, tune.Subject{Instance: j.Instance, Configuration: variants[0]})
	}
	var err error
	if t.Ranges, err = f.readRanges(c, variants[0]); err != nil {
		return t, misuse(err)
	}
	return t, misuse(t.Check())
}

func (f *tuneFlags) readRanges(c console, v study.Configuration) (ranges []tune.Range, _ error) {
	a, err := v.Describe()
	if err != nil {
		return nil, err
	}
	if f.ranges == nil {
		return usualRanges(c, a, v)
	}
	for _, text := range f.ranges {
		flag, values, given := strings.Cut(text, "=")
		name, err := f.parameters.plainName(c, []solver.Algorithm{a}, flag)
		if err != nil {
			return nil, err
		}
		if v.Sets(name) || slices.ContainsFunc(ranges, func(r tune.Range) bool { return r.Name == name }) {
			return nil, usagef("%s is both set and tuned, or tuned twice; give it once", name)
		}
		p, _ := a.Parameter(name)
		r := tune.Usual(p)
		if given {
			if r, err = tune.ParseRange(p, values); err != nil {
				return nil, err
			}
		}
		ranges = append(ranges, r)
	}
	return ranges, nil
}

// usualRanges are those of the parameters that take any number, and are not set.
func usualRanges(c console, a solver.Algorithm, v study.Configuration) (ranges []tune.Range, _ error) {
	var texts []string
	for _, p := range a.Parameters {
		if !p.Whole && !v.Sets(p.Name) {
			ranges = append(ranges, tune.Usual(p))
			texts = append(texts, tune.Usual(p).String())
		}
	}
	if ranges == nil {
		return nil, usagef("name what to tune with --range; `antscope list %s` has the parameters", a.Name)
	}
	c.notef("note: with no --range, these are tuned: %s", strings.Join(texts, " "))
	return ranges, nil
}

func (f *tuneFlags) search(ctx context.Context, c console, task tune.Task) error {
	result, err := f.follow(ctx, c, task)
	switch {
	case result == nil && err == nil:
		c.notef("%s", interruption("tuning", task.Folder))
		return errInterrupted
	case result == nil:
		return err
	case f.out != "" && err == nil:
		defer c.notef("The candidates, and the tables and plots of the check, are in %s.", f.out)
	}
	if f.json {
		return errors.Join(err, report.JSON(c.out, result))
	}
	return errors.Join(err, c.print(result.Text()))
}

// follow does a tuning, and shows it on a screen or how far it has come.
func (f *tuneFlags) follow(ctx context.Context, c console, task tune.Task) (*tune.Result, error) {
	var watchErr error
	work := tune.Start(ctx, task)
	first := task.Subjects[0]
	start := time.Now()
	if c.hasScreen() && !f.json {
		config, _ := first.Config(first.Instance) // The task has been checked.
		show := ui.Show{Host: c.host, Display: f.look.display(), Jobs: []job.Job{{Instance: first.Instance, Config: config}}}
		show.Display.NoMouse = true
		releaseNotes := c.holdNotes()
		watchErr = ui.Tune(ctx, show, work)
		releaseNotes()
		work.Stop()
	} else {
		total := task.Runs + 2*task.Trials*len(task.Subjects)
		c.showProgress(work.Done(), func() string {
			p := work.Progress()
			return progressBar(p.Spent+p.Checked, total, time.Since(start))
		})
	}
	result, err := work.Wait()
	if leader := work.Progress().Standings; result == nil && err == nil && len(leader) > 0 && leader[0].Runs > 0 {
		c.notef("The leader so far, which is not checked: %s", task.Flags(leader[0].Values))
	}
	return result, errors.Join(watchErr, err)
}
