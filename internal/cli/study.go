package cli

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/ui"
)

const defaultTrials = 10

const outHelp = "keep each trial in this `FOLDER`, resume from it, and write tables and plots there"

type studyFlags struct {
	*configurationFlags
	look               *lookFlags
	figures            *figureFlags
	baseline           *checked[string]
	iterationLimit     *checked[time.Duration]
	trials             *checked[int]
	shard              *checked[study.Shard]
	paper, out         string
	quick, merge, json bool
}

func studyCommand(c console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "study INSTANCE...",
		Short: "Run many trials of some settings, or rerun a published experiment",
		Long: `Run every combination of instances, algorithms and varied parameters several
times, on all cores, and say which differences are more than noise. A folder
grows: with more trials, rows or instances, only what is missing is run.`,
		Example: `  antscope study europe -a acs,mmas --vary distance-weight=2,5 --trials 30
  antscope study europe asia -a acs --row 'mine: -a acs --q0 0.7' --baseline acs
  antscope study --paper haacs-comparison --quick
  antscope study --merge share1 share2 --out joined`,
	}
	f := &studyFlags{trials: count(), shard: shardValue(), iterationLimit: duration()}
	section(cmd, "Study", func(flags *pflag.FlagSet) {
		flags.Var(f.trials, "trials", "how many runs of each combination (default 10)")
		flags.StringVar(&f.paper, "paper", "", "rerun the published experiment with this `NAME`; see 'antscope list'")
		flags.BoolVar(&f.quick, "quick", false, "a small version of that experiment, in under a minute")
		flags.StringVar(&f.out, "out", "", outHelp)
		flags.Var(f.shard, "shard", "do only one share of the trials, such as 2/8")
		flags.BoolVar(&f.merge, "merge", false, "join the studies in the folders given as arguments")
		flags.Var(f.iterationLimit, "iteration-limit", "fail a program's trial if one iteration takes so long")
		flags.BoolVar(&f.json, "json", false, "print the result as one JSON object")
	})
	f.configurationFlags = addConfigurationFlags(cmd)
	f.baseline = f.addRowFlags()
	f.figures = addFigureFlags(cmd)
	f.figures.addRowsFlag(cmd)
	f.look = addLookFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if err := f.check(cmd.Flags(), args); err != nil {
			return err
		}
		if f.merge {
			return f.join(c, args)
		}
		plan, err := f.plan(c, args)
		if err != nil {
			return err
		}
		if err := f.present(c, plan); err != nil {
			return err
		}
		plan.IterationLimit = f.iterationLimit.value
		f.describe(c, cmd.Flags(), plan)
		return interruptible(cmd.Context(), func(ctx context.Context) error { return f.runner(c).complete(ctx, plan) })
	}
	return cmd
}

func shardValue() *checked[study.Shard] {
	return &checked[study.Shard]{kind: "I/N", parse: func(text string) (s study.Shard, err error) {
		_, err = fmt.Sscanf(text+"\n", "%d/%d\n", &s.Index, &s.Count)
		if err != nil || s.Index < 1 || s.Index > s.Count {
			return s, errors.New("I/N with I from 1 to N, such as 2/8")
		}
		return s, nil
	}}
}

// check refuses flags that the chosen kind of study would ignore.
func (f *studyFlags) check(flags *pflag.FlagSet, args []string) (err error) {
	mode := ""
	allowed := append([]string{"out", "json", "ascii", "theme"}, presentationFlags...)
	switch {
	case f.merge:
		mode = "merge"
		allowed = append(allowed, "merge")
	case f.paper != "":
		mode = "paper"
		allowed = append(allowed, "paper", "quick", "trials", "seed", "shard", "threads")
	case f.quick:
		return usagef("--quick shortens a published experiment; add --paper NAME, or leave it out")
	}
	flags.Visit(func(flag *pflag.Flag) {
		if mode != "" && !slices.Contains(allowed, flag.Name) {
			err = usagef("--%s does not go with --%s, which decides that itself; leave it out", flag.Name, mode)
		}
	})
	switch {
	case err != nil:
		return err
	case mode == "paper" && len(args) > 0:
		return usagef("--paper has its own instances; leave out %q", args[0])
	case mode == "merge" && len(args) == 0:
		return usagef("name the folders to merge, as in `antscope study --merge share1 share2`")
	case mode == "" && len(args) == 0:
		return usagef("name an instance, as in `antscope study europe -a acs,haacs`, or an experiment with --paper")
	case f.shard.given && f.out == "":
		return usagef("--shard needs --out FOLDER, to keep its share for --merge")
	}
	return nil
}

// chooseSeed draws one, unless it is given. Shares and published experiments must agree without being told,
// so they use 1. A folder that already has seeds replaces either.
func (f *studyFlags) chooseSeed() uint64 {
	if f.shard.given || f.paper != "" {
		return f.seed.or(1)
	}
	return f.seed.or(job.DrawSeed())
}

// present says how a plan is to be reported.
func (f *studyFlags) present(c console, plan *study.Plan) error {
	f.figures.noteUnused(c, f.out)
	if err := setBaseline(plan, f.baseline); err != nil {
		return err
	}
	return f.figures.apply(plan)
}

func (f *studyFlags) plan(c console, sources []string) (*study.Plan, error) {
	if f.paper != "" {
		paper, err := study.FindPaper(f.paper)
		if err != nil {
			return nil, misuse(err)
		}
		seed := f.chooseSeed()
		if former, note := paper.FormerPlan(study.Folder(f.out), seed, f.trials.value, f.quick); former != nil {
			c.notef("note: %s", note)
			return former, nil
		}
		return paper.Plan(seed, f.trials.value, f.quick)
	}
	if err := f.checkInput(sources...); err != nil {
		return nil, err
	}
	var configurations []study.Configuration
	plan := study.NewPlan(f.chooseSeed(), f.trials.or(defaultTrials))
	fits := func(count float64) error { return study.CheckSize(count*float64(len(sources)), plan.Trials) }
	for _, source := range sources {
		j, err := f.instance.load(c, source)
		if err != nil {
			return nil, err
		}
		if configurations == nil {
			configurations, err = f.configurations(c, j.Instance, fits)
		} else {
			err = f.startOn(j.Instance, configurations)
		}
		if err != nil {
			return nil, err
		}
		if err := plan.Add(j.Instance.Name(), j.Instance, configurations); err != nil {
			return nil, misuse(err)
		}
	}
	return plan, nil
}

func (f *studyFlags) join(c console, paths []string) error {
	var folders []study.Folder
	for _, path := range paths {
		folders = append(folders, study.Folder(path))
	}
	plan, trials, err := study.Merge(folders)
	if err != nil {
		return err
	}
	if err := f.present(c, plan); err != nil {
		return err
	}
	if err := plan.CheckWhole(trials); err != nil {
		if plan.CanRun(trials.Lacking(plan.Slots(study.Whole))) == nil {
			return err
		}
		// No run of this release can finish it, so show what there is.
		return errors.Join(f.runner(c).report(plan, trials), err)
	}
	if f.out != "" {
		if _, err := study.Folder(f.out).Adopt(plan, trials); err != nil {
			return err
		}
	}
	return f.runner(c).report(plan, trials)
}

func (f *studyFlags) runner(c console) studyRunner {
	text := func(_ *study.Plan, _ study.Trials, r study.Report) string {
		return r.Overview() + ui.PlotFigures(c.out, r.Figures(), f.look.display()) + r.Details()
	}
	return studyRunner{
		console: c,
		folder:  study.Folder(f.out),
		shard:   f.shard.or(study.Whole),
		threads: f.allThreads(),
		json:    f.json,
		text:    text,
	}
}
