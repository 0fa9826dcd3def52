package cli

import (
	"context"
	"os"

	"github.com/charmbracelet/x/term"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/library"
	"github.com/antscope/antscope/ui"
)

// What the live view starts with. At this pace the tour goes on improving for the first ten seconds.
const (
	defaultInstance = "asia"
	defaultPace     = 10
)

func liveCommand(c console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "antscope [INSTANCE]",
		Short: "Watch and tune an ant colony as it solves a travelling salesman problem",
		Long: `Watch and tune an ant colony as it solves a travelling salesman problem.

INSTANCE is a TSPLIB file, - for standard input, a built-in such as europe or
random:500, or a bare name that is looked up under $ANTSCOPE_DATA.
In the live view, ? lists the keys.`,
		Example: `  antscope
  antscope kroC100.tsp -a haacs
  antscope solve random:500 --time 2s --json`,
		Args: arguments(0, 1),
	}
	run, results, look := addRunFlags(cmd, oneAlgorithm), addResultFlags(cmd), addLookFlags(cmd)
	pace, paused, noMouse := numberOr("N", 0.01, "unlimited"), false, false
	section(cmd, "Screen", func(flags *pflag.FlagSet) {
		flags.Var(pace, "pace", `iterations a second, or "unlimited" (default 10)`)
		flags.BoolVar(&paused, "paused", false, "start paused")
		flags.BoolVar(&noMouse, "no-mouse", false, "leave the mouse to the terminal, for selecting text")
	})
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		source := append(args, defaultInstance)[0]
		j, err := run.job(c, source)
		if name, ok := nearestCommand(cmd, source); ok && err != nil && j.Source != "" && j.Instance == nil {
			if _, exists := library.Find(source); !exists {
				return usagef("there is no command or instance %q; did you mean %s?", source, name)
			}
		}
		if err != nil {
			return err
		}
		if !isScreen(c.out) {
			return usagef("the live view needs a terminal; use `antscope solve %s` to run without one", source)
		}
		j.Config.Paused = paused
		display := look.display()
		display.Notation, display.NoMouse, display.Pace = run.parameters.symbols(), noMouse, pace.or(defaultPace)
		return interruptible(cmd.Context(), func(ctx context.Context) error {
			return results.deliver(c, j, display, false, func(j job.Job) (job.Result, error) { return ui.Watch(ctx, j, display) })
		})
	}
	return cmd
}

// isScreen reports whether a file is a terminal that can move its cursor.
func isScreen(f *os.File) bool { return term.IsTerminal(f.Fd()) && os.Getenv("TERM") != "dumb" }
