package cli

import (
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/bridge"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui"
)

// defaultShow returns a show with the dashboard that appears when a lesson or the bridge is closed.
func defaultShow(screen *screenFlags, seed uint64) (ui.Show, error) {
	in, err := instances.Load(defaultInstance, instances.Options{})
	j := job.Job{Source: defaultInstance, Instance: in, Config: solver.Config{Algorithm: "acs", Seed: seed}}
	return ui.Show{Jobs: []job.Job{j}, Display: screen.display()}, err
}

func learnCommand(c console) *cobra.Command {
	cmd := &cobra.Command{
		Use:     "learn [LESSON]",
		Short:   "Take a short lesson beside the live view, or choose one from a menu",
		Example: "  antscope learn\n  antscope learn evaporation\n  antscope learn my-lesson.md",
		Args:    arguments(0, 1),
	}
	screen := addScreenFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		show, err := defaultShow(screen, job.DrawSeed())
		show.Menu = len(args) == 0
		if err == nil && !show.Menu {
			show.Lesson, err = lesson.Load(args[0])
		}
		if err != nil {
			return err
		}
		return watch(cmd.Context(), c, show, &resultFlags{})
	}
	return cmd
}

func bridgeCommand(c console) *cobra.Command {
	cmd := &cobra.Command{
		Use:     "bridge",
		Short:   "Watch the double-bridge experiment",
		Example: "  antscope bridge --ratio 1\n  antscope bridge --opens 500",
		Args:    arguments(0, 0),
	}
	seed := seedValue()
	section(cmd, "Experiment", func(flags *pflag.FlagSet) {
		for _, p := range bridge.Parameters {
			defineParameter(flags, p)
		}
		flags.Var(seed, "seed", "the random seed; without it one is drawn and shown")
	})
	screen := addScreenFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		show, err := defaultShow(screen, seed.or(job.DrawSeed()))
		if err != nil {
			return err
		}
		show.Bridge = bridge.New(show.Jobs[0].Config.Seed)
		for _, p := range bridge.Parameters {
			if flag, ok := cmd.Flags().Lookup(p.Name).Value.(*checked[string]); ok && flag.given {
				value, err := p.Parse(flag.value)
				if err != nil {
					return misuse(err)
				}
				show.Bridge.Set(p.Name, value)
			}
		}
		return watch(cmd.Context(), c, show, &resultFlags{})
	}
	return cmd
}
