package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/record"
	"github.com/antscope/antscope/ui"
)

func replayCommand(c console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "replay FILE",
		Short: "Show a saved run again; --json runs it without a screen",
		Args:  arguments(1, 1),
	}
	results := addResultFlags(cmd)
	screen := addScreenFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		j, err := record.Open(args[0])
		if err != nil {
			return err
		}
		if !results.json && c.hasScreen() {
			return watch(cmd.Context(), c, ui.Show{Jobs: []job.Job{j}, Display: screen.display()}, results)
		}
		if _, err := results.check(j); err != nil {
			return err
		}
		return interruptible(cmd.Context(), func(ctx context.Context) error {
			r, err := replay(ctx, c, j, results)
			return results.deliver(c, r, err, screen.display(), true)
		})
	}
	return cmd
}

// replay does a saved run again. If that cannot be done or ends differently, it says so and returns what was saved.
func replay(ctx context.Context, c console, j job.Job, results *resultFlags) (job.Result, error) {
	saved := j.Expected
	if _, err := j.Config.Settings(j.Instance); err == nil && !saved.Outdated() {
		r, err := results.traced(ctx, c, j, false)
		if err != nil || ctx.Err() != nil {
			return r, err
		}
		if saved.Met(r.Snapshot) {
			ended := *r.Snapshot
			ended.StoppedBy = saved.StoppedBy
			r.Snapshot = &ended
			return r, nil
		}
	}
	if results.trace != "" {
		defer c.notef("note: %s is not written, as a trace needs a replay", results.trace)
	}
	c.notef("note: %s", saved.WhyNotReplayed())
	return job.Result{Job: j, Snapshot: saved.Snapshot}, nil
}
