package cli

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui"
)

// maxPoints is the most configurations in a sweep, which is more than a screen can show.
const maxPoints = 10_000

type sweepFlags struct {
	*configurationFlags
	screen  *screenFlags
	figures *figureFlags
	trials  *checked[int]
	out     string
	json    bool
}

func sweepCommand(c console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "sweep INSTANCE...",
		Short: "Fill a heat map of the results over one or two parameters",
		Long: `Fill a heat map of the results over one or two parameters, coarse first and then
finer and surer. --vary with a bare name takes that parameter's usual range.
Several instances are taken together. With no stop flag, each run builds 2,000
tours. Without a terminal, or with --json, only the result is printed.`,
		Example: `  antscope sweep europe
  antscope sweep europe asia --vary q0=0.3:1:0.1 --vary distance-weight=1:8:1
  antscope sweep asia -a mmas --vary evaporation --out results`,
		Args: arguments(1, -1),
	}
	f := &sweepFlags{trials: count()}
	section(cmd, "Study", func(flags *pflag.FlagSet) {
		flags.Var(f.trials, "trials", "how many runs of each setting (default 30)")
		flags.StringVar(&f.out, "out", "", outHelp)
		flags.BoolVar(&f.json, "json", false, "print the result as one JSON object, as study does")
	})
	f.configurationFlags = addConfigurationFlags(cmd)
	f.figures = addFigureFlags(cmd)
	f.screen = addScreenFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		present, plan, err := f.plan(c, args)
		if err != nil {
			return err
		}
		f.figures.present(&plan.Presentation)
		f.figures.noteUnused(c, f.out)
		f.describe(c, cmd.Flags(), plan)
		runner := studyRunner{
			console: c,
			folder:  study.Folder(f.out),
			shard:   study.Whole,
			threads: f.allThreads(),
			json:    f.json,
			text:    sweepText,
		}
		if c.hasScreen() && !f.json {
			runner.watch = func(ctx context.Context, work *study.Work) error {
				present.Config.Seed = plan.Seed // A folder may have replaced it.
				show := ui.Show{Host: c.host, Display: f.screen.display(), Jobs: []job.Job{present}}
				releaseNotes := c.holdNotes()
				defer releaseNotes()
				return ui.Sweep(ctx, show, work)
			}
		}
		return interruptible(cmd.Context(), func(ctx context.Context) error { return runner.complete(ctx, plan) })
	}
	return cmd
}

func sweepText(plan *study.Plan, trials study.Trials, _ study.Report) string {
	text := plan.SweepResult(trials).Text()
	if plan.TrialsAdded {
		return report.Wrap(study.TrialsAddedNote) + "\n" + text
	}
	return text
}

// plan returns the job of the first instance with no parameter varied, and the study.
func (f *sweepFlags) plan(c console, sources []string) (job.Job, *study.Plan, error) {
	if err := f.checkInput(sources...); err != nil {
		return job.Job{}, nil, err
	}
	j, err := f.instance.load(c, sources[0])
	if err != nil {
		return j, nil, err
	}
	sweep, err := f.sweep(c, j.Instance)
	if err != nil {
		return j, nil, err
	}
	j.Config = sweep.Config
	plan, err := sweep.Plan()
	if err != nil {
		return j, nil, misuse(err)
	}
	var configurations []study.Configuration
	for _, first := range plan.Cases {
		configurations = append(configurations, first.Configuration)
	}
	for _, source := range sources[1:] {
		other, err := f.instance.load(c, source)
		if err != nil {
			return j, nil, err
		}
		if err := f.startOn(other.Instance, configurations); err != nil {
			return j, nil, err
		}
		if err := plan.Add(other.Instance.Name(), other.Instance, configurations); err != nil {
			return j, nil, misuse(err)
		}
	}
	return j, plan, nil
}

// sweep reads the flags for an instance.
func (f *sweepFlags) sweep(c console, in *instances.Instance) (study.Sweep, error) {
	s := study.Sweep{Instance: in, Trials: f.trials.value}
	configurations, err := f.unvaried(c, in)
	if err != nil {
		return s, err
	}
	if len(configurations) > 1 || len(f.vary) > 2 {
		return s, usagef("sweep takes one algorithm, and one or two --vary; `antscope study` takes more")
	}
	base := configurations[0]
	s.Config, err = base.Config(in)
	if err != nil {
		return s, misuse(err)
	}
	s.Config.Seed = f.seed.or(job.DrawSeed())
	s.Config.Threads = 1
	s.Config.Stop = nil // The stop flags are for the trials.
	s.Stop = budgeted(c, base.Stop)
	settings, err := s.Config.Settings(in)
	if err != nil {
		return s, misuse(err)
	}
	s.Axes, err = f.axes(c, base, settings)
	return s, misuse(err)
}

func (f *sweepFlags) axes(c console, base study.Configuration, settings []solver.Setting) ([]study.Axis, error) {
	var axes []study.Axis
	if f.vary == nil {
		axes = study.UsualAxes(slices.DeleteFunc(settings, func(s solver.Setting) bool { return base.Sets(s.Name) }))
		if axes == nil {
			return nil, fmt.Errorf("%s has no parameter left to vary; choose another algorithm with -a", base.Algorithm)
		}
		return axes, nil
	}
	a, _ := base.Describe()
	room := float64(maxPoints)
	for _, text := range f.vary {
		flag, list, listed := strings.Cut(text, "=")
		name, err := f.parameters.plainName(c, []solver.Algorithm{a}, flag)
		if err != nil {
			return nil, err
		}
		if base.Sets(name) || len(axes) > 0 && axes[0].Name == name {
			return nil, givenTwice(name)
		}
		setting := settings[slices.IndexFunc(settings, func(s solver.Setting) bool { return s.Name == name })]
		axis := study.AxisAround(setting)
		if listed {
			axis, err = listedAxis(setting.Parameter, list, room)
			if err != nil {
				return nil, err
			}
		}
		axes = append(axes, axis)
		room /= float64(len(axis.Values))
	}
	return axes, nil
}

func listedAxis(p solver.Parameter, list string, room float64) (study.Axis, error) {
	axis := study.Axis{Name: p.Name}
	values, err := study.ParseValues(p, list)
	if err != nil {
		return axis, err
	}
	if values.Count() > room {
		return axis, fmt.Errorf("%s values of %s are over the limit of %d points in a sweep; take larger steps",
			format.Digits(values.Count(), 3), p.Name, maxPoints)
	}
	for _, value := range values.Numbers() {
		axis.Values = append(axis.Values, p.Format(value))
	}
	distinct := len(slices.Compact(slices.Sorted(slices.Values(axis.Values))))
	if distinct < max(len(axis.Values), 2) {
		return axis, fmt.Errorf("--vary %s=%s must have two values or more, and none twice", p.Name, list)
	}
	return axis, nil
}
