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
	look          *lookFlags
	figures       *figureFlags
	ranges, tests []string
	runs, trials  *checked[int]
	out           string
	json          bool
}

func tuneCommand(c console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "tune INSTANCE...",
		Short: "Search for the best parameters, and check them on fresh seeds",
		Long: `Search for an algorithm's best parameters on some instances, on all cores. Then
run the choice and the defaults on fresh seeds, and say whether that gained
anything, and which parameters mattered. With no stop flag, each run builds
2,000 tours.`,
		Example: `  antscope tune europe
  antscope tune asia europe -a mmas --range evaporation=0.01:0.5 --range beyond
  antscope tune europe --range q0=0:1 --range ants=5:100 --test asia`,
	}
	f := &tuneFlags{runs: count(), trials: count()}
	section(cmd, "Search", func(flags *pflag.FlagSet) {
		flags.StringArrayVar(&f.ranges, "range", nil,
			"a `PARAMETER` to tune, such as q0=0:1, beyond=draw,best or just ants; repeatable")
		flags.StringArrayVar(&f.tests, "test", nil, "check on this `INSTANCE`, which the search never sees; repeatable")
		flags.Var(f.runs, "runs", "the most runs to spend on the search (default 500)")
		flags.Var(f.trials, "trials", "how many fresh seeds check the result (default 30)")
		flags.StringVar(&f.out, "out", "", "keep each run in this `FOLDER`, resume from it, and write the results there")
		flags.BoolVar(&f.json, "json", false, "print the result as one JSON object")
	})
	f.runFlags = addRunFlags(cmd, "one from 'antscope list' (default acs, or fleet)")
	f.figures = addFigureFlags(cmd)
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
	all := slices.Concat(sources, f.tests)
	if err := f.checkInput(all...); err != nil {
		return t, err
	}
	t = tune.Task{
		Runs:    f.runs.or(defaultRuns),
		Trials:  f.trials.or(checkedTrials),
		Seed:    f.seed.or(job.DrawSeed()),
		AnySeed: !f.seed.given,
		Threads: f.allThreads(),
		Folder:  study.Folder(f.out),
	}
	f.figures.present(&t.Presentation)
	f.figures.noteUnused(c, f.out)
	loaded, err := f.load(c, all)
	if err != nil {
		return t, err
	}
	t.Instances = loaded[:len(sources)]
	if f.tests != nil {
		t.Tests = loaded[len(sources):]
	}
	t.Ranges, err = f.readRanges(c, loaded[0].Configuration)
	if err != nil {
		return t, misuse(err)
	}
	return t, misuse(t.Check())
}

// load reads the instances, each with the configuration that is tuned on it.
func (f *tuneFlags) load(c console, sources []string) (loaded []tune.Instance, _ error) {
	var configurations []study.Configuration
	for _, source := range sources {
		j, err := f.instance.load(c, source)
		if err != nil {
			return nil, err
		}
		if configurations == nil {
			configurations, err = f.unvaried(c, j.Instance)
		} else {
			err = f.startOn(j.Instance, configurations)
		}
		if err != nil {
			return nil, err
		}
		if len(configurations) > 1 {
			return nil, usagef("tune takes one algorithm; tune each, and compare their rows with `antscope study`")
		}
		configurations[0].Stop = budgeted(c, configurations[0].Stop)
		loaded = append(loaded, tune.Instance{Cities: j.Instance, Configuration: configurations[0]})
	}
	return loaded, nil
}

func (f *tuneFlags) readRanges(c console, base study.Configuration) (ranges []tune.Range, _ error) {
	a, err := base.Describe()
	if err != nil {
		return nil, err
	}
	if f.ranges == nil {
		return usualRanges(c, a, base)
	}
	for _, text := range f.ranges {
		flag, values, given := strings.Cut(text, "=")
		name, err := f.parameters.plainName(c, []solver.Algorithm{a}, flag)
		if err != nil {
			return nil, err
		}
		if base.Sets(name) || slices.ContainsFunc(ranges, func(r tune.Range) bool { return r.Name == name }) {
			return nil, usagef("%s is both set and tuned, or tuned twice; give it once", name)
		}
		p, _ := a.Parameter(name)
		r := tune.Usual(p)
		if given {
			r, err = tune.ParseRange(p, values)
			if err != nil {
				return nil, err
			}
		}
		ranges = append(ranges, r)
	}
	return ranges, nil
}

// usualRanges are those of the parameters that take any number, and are not set.
func usualRanges(c console, a solver.Algorithm, base study.Configuration) (ranges []tune.Range, _ error) {
	var texts []string
	for _, p := range a.Parameters {
		if !p.Whole && !base.Sets(p.Name) {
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
	c.noteEach("note: ", result.Notes)
	c.noteEach("warning: ", result.Check.Failures())
	if f.json {
		return errors.Join(err, report.JSON(c.out, result))
	}
	return errors.Join(err, c.print(result.Text()))
}

// follow does a tuning, and shows it on a screen or how far it has come.
func (f *tuneFlags) follow(ctx context.Context, c console, task tune.Task) (*tune.Result, error) {
	var watchErr error
	work := tune.Start(ctx, task)
	first := task.Instances[0]
	start := time.Now()
	if c.hasScreen() && !f.json {
		config, _ := first.Config(first.Cities) // The task has been checked.
		show := ui.Show{Host: c.host, Display: f.look.display()}
		show.Jobs = []job.Job{{Instance: first.Cities, Config: config}}
		show.Display.NoMouse = true
		releaseNotes := c.holdNotes()
		watchErr = ui.Tune(ctx, show, work)
		releaseNotes()
		work.Stop()
	} else {
		total := task.Runs + 2*task.Trials*len(task.Checked())
		c.showProgress(work.Done(), func() string {
			p := work.Progress()
			return progressBar(p.Spent+p.Checked, total, time.Since(start))
		})
	}
	result, err := work.Wait()
	leader := work.Progress().Standings
	if result == nil && err == nil && len(leader) > 0 && leader[0].Runs > 0 {
		c.notef("The leader so far, which is not checked: %s", task.Flags(leader[0].Values))
	}
	return result, errors.Join(watchErr, err)
}
