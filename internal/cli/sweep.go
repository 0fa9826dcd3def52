package cli

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui"
)

// maxSpots is the most cells in a landscape, which is more than a screen can show.
const maxSpots = 10_000

type sweepFlags struct {
	*variantFlags
	screen *screenFlags
	trials *checked[int]
	out    string
	json   bool
}

func sweepCommand(c console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "sweep INSTANCE",
		Short: "Fill a heat map of the results over one or two parameters",
		Long: `Fill a heat map of the results over one or two parameters, coarse first and then
finer and surer. --vary with a bare name takes that parameter's usual range.
With no stop flag, each run builds 2,000 tours. Without a terminal, or with
--json, only the result is printed.`,
		Example: `  antscope sweep europe
  antscope sweep kroA100 --vary q0=0.3:1:0.1 --vary distance-weight=1:8:1
  antscope sweep asia -a mmas --vary evaporation --out results`,
		Args: arguments(1, 1),
	}
	f := &sweepFlags{trials: count()}
	section(cmd, "Study", func(flags *pflag.FlagSet) {
		flags.Var(f.trials, "trials", "how many runs of each cell (default 30)")
		flags.StringVar(&f.out, "out", "", "keep each trial in this `FOLDER`, resume from it, and write tables and plots there")
		flags.BoolVar(&f.json, "json", false, "print the result as one JSON object, as study does")
	})
	f.variantFlags = addVariantFlags(cmd)
	f.screen = addScreenFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		present, plan, err := f.plan(c, args[0])
		if err != nil {
			return err
		}
		conductor := conductor{console: c, folder: study.Folder(f.out), shard: study.Whole, threads: f.allThreads(), json: f.json}
		conductor.text = func(plan *study.Plan, trials study.Trials, _ study.Report) string {
			return plan.SweepResult(trials, 0).Text()
		}
		if c.hasScreen() && !f.json {
			show := ui.Show{Host: c.host, Display: f.screen.display(), Jobs: []job.Job{present}}
			conductor.watch = func(ctx context.Context, work *study.Work) error {
				releaseNotes := c.holdNotes()
				defer releaseNotes()
				return ui.Sweep(ctx, show, work)
			}
		}
		return interruptible(cmd.Context(), func(ctx context.Context) error { return conductor.conduct(ctx, plan) })
	}
	return cmd
}

// plan returns the job with no parameter varied, and the study.
func (f *sweepFlags) plan(c console, source string) (job.Job, *study.Plan, error) {
	if err := f.checkInput(source); err != nil {
		return job.Job{}, nil, err
	}
	j, err := f.instance.load(c, source)
	if err != nil {
		return j, nil, err
	}
	_, variants, err := f.unvaried(c, j.Instance)
	if err != nil {
		return j, nil, err
	}
	if len(variants) > 1 || len(f.vary) > 2 {
		return j, nil, usagef("sweep takes one algorithm, and one or two --vary; `antscope study` takes more")
	}
	v := variants[0]
	if j.Config, err = v.Config(j.Instance); err != nil {
		return j, nil, misuse(err)
	}
	settings, err := j.Config.Settings(j.Instance)
	if err != nil {
		return j, nil, misuse(err)
	}
	axes, err := f.axes(c, v, settings)
	if err != nil {
		return j, nil, misuse(err)
	}
	j.Config.Seed = f.seedOf(study.Folder(f.out), job.DrawSeed())
	j.Config.Threads = 1
	j.Config.Stop = nil // The stop flags are for the trials.
	sweep := study.Sweep{Instance: j.Instance, Config: j.Config, Axes: axes, Stop: budgeted(c, v.Stop), Trials: f.trials.value}
	plan, err := sweep.Plan()
	return j, plan, misuse(err)
}

func (f *sweepFlags) axes(c console, v study.Configuration, settings []solver.Setting) (axes []study.Axis, _ error) {
	if f.vary == nil {
		axes = study.UsualAxes(slices.DeleteFunc(settings, func(s solver.Setting) bool { return v.Sets(s.Name) }))
		if axes == nil {
			return nil, fmt.Errorf("%s has no parameter left to vary; choose another algorithm with -a", v.Algorithm)
		}
		return axes, nil
	}
	a, _ := v.Describe()
	room := float64(maxSpots)
	for _, text := range f.vary {
		flag, list, listed := strings.Cut(text, "=")
		name, err := f.parameters.plainName(c, []solver.Algorithm{a}, flag)
		if err != nil {
			return nil, err
		}
		if v.Sets(name) || len(axes) > 0 && axes[0].Name == name {
			return nil, givenTwice(name)
		}
		setting := settings[slices.IndexFunc(settings, func(s solver.Setting) bool { return s.Name == name })]
		axis := study.AxisAround(setting)
		if listed {
			if axis, err = listedAxis(setting.Parameter, list, room); err != nil {
				return nil, err
			}
		}
		axes = append(axes, axis)
		room = room / float64(len(axis.Values))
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
		return axis, fmt.Errorf("%s values of %s are over the limit of %d cells in a landscape; take larger steps", format.Digits(values.Count(), 3), p.Name, maxSpots)
	}
	for _, value := range values.Numbers() {
		axis.Values = append(axis.Values, p.Format(value))
	}
	if distinct := len(slices.Compact(slices.Sorted(slices.Values(axis.Values)))); distinct < max(len(axis.Values), 2) {
		return axis, fmt.Errorf("--vary %s=%s must have two values or more, and none twice", p.Name, list)
	}
	return axis, nil
}
