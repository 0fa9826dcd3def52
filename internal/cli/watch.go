package cli

import (
	"context"
	"errors"
	"fmt"
	"math"
	"os"

	"github.com/charmbracelet/x/term"
	"github.com/spf13/cobra"

	"github.com/antscope/antscope/internal/base/shell"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/ui"
)

func watchCommand(c console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "watch INSTANCE [FILE]",
		Short: "Show the tours that another program prints",
		Long: `Show the tours that another program prints, to standard input or to a FILE that
may still be growing. A tour is a list of all the cities, counted from 0 or 1;
other lines go to the log. Without a terminal, or with --json, the input is read
to its end and only the result is printed.`,
		Example: `  python3 -u mine.py 2>&1 | antscope watch berlin52.tsp
  antscope watch berlin52.tsp tours.log -o best.png`,
		Args: arguments(1, 2),
	}
	stop := addStopFlags(cmd)
	instance := addInstanceFlags(cmd)
	results := addResultFlags(cmd)
	screen := addScreenFlags(cmd)
	cmd.Flags().Lookup("pace").Usage = `lines of tours a second, or "unlimited" (the default)`
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if err := program.Supported(); err != nil {
			return err
		}
		live := c.hasScreen() && !results.json
		stream, err := streamOf(args, live)
		if err != nil {
			return err
		}
		j, err := instance.load(c, args[0])
		if err != nil {
			return err
		}
		if j.Instance.Fleet() != nil {
			return usagef("watch shows the tours of one salesman, without clusters; " +
				"`antscope score` checks a fleet's routes")
		}
		j.Config.External = stream
		if j.Config.Stop, err = stop.stop().Rules(j.Instance); err != nil {
			return misuse(err)
		}
		display := screen.display()
		display.Pace = screen.pace.or(math.Inf(1))
		if live {
			return watch(cmd.Context(), c, ui.Show{Jobs: []job.Job{j}, Display: display}, results)
		}
		if _, err := results.check(j); err != nil {
			return err
		}
		return interruptible(cmd.Context(), func(ctx context.Context) error {
			r, err := results.traced(ctx, c, j, false)
			if err == nil && r.Tour == nil && ctx.Err() == nil {
				return fmt.Errorf("the input had no tour of %s; print each as a list of its %d cities",
					j.Instance.Name(), j.Instance.Len())
			}
			return results.deliver(c, r, err, display, true)
		})
	}
	return cmd
}

// streamOf returns where the tours come from.
func streamOf(args []string, follow bool) (*program.Stream, error) {
	if len(args) > 1 && args[1] != "-" {
		info, err := os.Stat(args[1])
		if err != nil {
			return nil, fmt.Errorf("cannot read %s: %w; start the program that writes it first",
				args[1], errors.Unwrap(err))
		}
		if info.IsDir() {
			return nil, fmt.Errorf("%s is a folder; give the file that your program writes its tours to", args[1])
		}
		return &program.Stream{Path: args[1], Follow: follow}, nil
	}
	if args[0] == "-" {
		return nil, usagef("standard input cannot hold both the instance and the tours; give one of them as a file")
	}
	if term.IsTerminal(os.Stdin.Fd()) {
		return nil, usagef("there is nothing to watch; pipe a program in, "+
			"as in `python3 -u mine.py | antscope watch %s`, or name the file that it writes",
			shell.Join(shell.Path(args[0])))
	}
	return &program.Stream{Input: os.Stdin}, nil
}
