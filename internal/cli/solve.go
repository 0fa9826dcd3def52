package cli

import (
	"context"
	"fmt"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/tty"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/solver"
)

// longestTourShown is the most cities of a tour that are printed on a terminal. More would fill the screen.
const longestTourShown = 2000

func solveCommand(c console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "solve INSTANCE",
		Short: "Run without a screen, and print the best tour",
		Long: `Run without a screen, and print the best tour. With no stop flag, a run does
1,000 iterations, or as many as its algorithm's paper prescribes. Ctrl+c gives
the best tour so far.`,
		Example: `  antscope solve europe -g
  antscope solve clustered:200 --clusters 20 --salesmen 4
  antscope solve kroC100.tsp -a haacs --seed 1 --at 240:q0=0.7 --json`,
		Args: arguments(1, 1),
	}
	run := addRunFlags(cmd, "one from 'antscope list' (default focused, or fleet for salesmen and clusters)")
	results := addResultFlags(cmd)
	verbose := false
	section(cmd, "Results", func(flags *pflag.FlagSet) {
		flags.BoolVarP(&verbose, "verbose", "v", false, "report each better tour and each change of a parameter")
	})
	look := addLookFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		j, err := run.job(c, args[0], job.ToSolve)
		if err != nil {
			return err
		}
		if _, err := results.check(j); err != nil {
			return err
		}
		job.EndSomehow(&j.Config)
		display := look.display()
		withTour := j.Instance.Len() <= longestTourShown || !tty.IsScreen(c.out)
		if !withTour && !results.json {
			defer c.notef("note: the tour is too long for a terminal; to get it, redirect the output or add --json")
		}
		return interruptible(cmd.Context(), func(ctx context.Context) error {
			r, err := results.traced(ctx, c, j, verbose)
			return results.deliver(c, r, err, display, withTour)
		})
	}
	return cmd
}

func solve(ctx context.Context, c console, j job.Job, verbose bool) (job.Result, error) {
	if verbose {
		j.Config.Observe = verboseObserver(c, j.Config.Observe)
	}
	logged := program.WithLog(j, program.NewLog(c.echo))
	run, err := solver.Start(ctx, j.Instance, logged.Config)
	if err != nil {
		return job.Result{}, err
	}
	if !verbose {
		c.showProgress(run.Done(), func() string { return describeProgress(j, run.Snapshot()) })
	}
	snapshot, err := run.Wait()
	return job.Result{Job: j, Snapshot: snapshot}, err
}

func describeProgress(j job.Job, s *solver.Snapshot) string {
	if s.Iteration == 0 {
		return "setting up"
	}
	text := fmt.Sprintf("%.0f s  iteration %d", s.Elapsed.Seconds(), s.Iteration)
	if s.Tour == nil {
		return text + "  no tour keeps to the roads yet"
	}
	text += "  best " + format.Length(s.Best)
	if gap, known := j.Instance.Gap(s.Best); known {
		text += " " + format.Gap(gap)
	}
	return text + "  (ctrl+c stops here)"
}

type observer = func(solver.Progress, []solver.Setting) error

// verboseObserver returns an observer that reports changed parameters and better tours.
// It then calls next, unless that is nil.
func verboseObserver(c console, next observer) observer {
	var before []solver.Setting
	return func(p solver.Progress, settings []solver.Setting) error {
		for i, s := range settings {
			if before == nil || s.Value != before[i].Value {
				c.notef("iteration %d: %s = %s", p.Iteration, s.Name, s.Format(s.Value))
			}
		}
		before = slices.Clone(settings)
		if p.ImprovedAt == p.Iteration {
			c.notef("iteration %d: best %s, nATS %.3f", p.Iteration, format.Length(p.Best), p.NATS)
		}
		if next == nil {
			return nil
		}
		return next(p, settings)
	}
}
