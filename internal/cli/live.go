package cli

import (
	"cmp"
	"context"
	"errors"
	"math"
	"strings"

	"github.com/spf13/cobra"

	"github.com/antscope/antscope/internal/base/datadir"
	"github.com/antscope/antscope/internal/base/shell"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/ui"
)

// defaultInstance has cities far enough apart to see the ants between them, even at 80×24.
const defaultInstance = "europe"

// emptyMap is the name that opens the map editor with no cities.
const emptyMap = "empty"

func liveCommand(c console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "antscope [INSTANCE]",
		Short: "Watch and tune an ant colony as it solves a travelling salesman problem",
		Long: `Watch and tune an ant colony as it solves a travelling salesman problem.

INSTANCE is a TSPLIB or CSV file, - for standard input, a built-in such as
europe or random:500, a bare name that is looked up under $ANTSCOPE_DATA, or
"empty" to draw your own. In the live view, ? lists the keys.`,
		Example: `  antscope
  antscope learn
  antscope kroC100.tsp -a haacs
  antscope solve towns.csv -o tour.png`,
		Args: arguments(0, 1),
	}
	run := addRunFlags(cmd, "one from 'antscope list' "+
		"(default acs; focused above 2,000 cities; fleet for salesmen and clusters)")
	seeds := addSeedsFlag(cmd)
	results := addResultFlags(cmd)
	screen := addScreenFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		show := ui.Show{Blank: len(args) > 0 && args[0] == emptyMap}
		source := defaultInstance
		if len(args) > 0 && !show.Blank {
			source = args[0]
		}
		if c.host.HasScreen() {
			if cancelled, err := run.instance.readOnScreen(cmd.Context(), c, source, screen.display()); cancelled {
				return err
			}
		}
		j, err := run.job(c, source, job.ToWatch)
		if unread := j.Source != "" && j.Instance == nil; unread {
			return cmp.Or(mistypedCommand(cmd, source), err)
		}
		if err != nil {
			return err
		}
		if show.Blank && seeds.value > 1 {
			return usagef("the map editor takes one seed; draw the map, and then press S")
		}
		if !c.host.HasScreen() {
			return usagef("the live view needs a terminal; use `%s` to run without one",
				shell.Join("antscope", "solve", shell.Input(source)))
		}
		show.Jobs = []job.Job{j}
		show.Seeds = seeds.value
		show.Display = screen.display()
		if !screen.pace.given && j.Instance.Len() > job.Large { // Its iterations are slow enough to follow as they are.
			show.Display.Pace = math.Inf(1)
		}
		return watch(cmd.Context(), c, show, results)
	}
	return cmd
}

// mistypedCommand returns an error if a word names no file and is close to the name of a command.
func mistypedCommand(root *cobra.Command, word string) error {
	name, similar := nearestCommand(root, word)
	if _, exists := datadir.Find(word); exists || !similar {
		return nil
	}
	return usagef("there is no command or instance %q; did you mean %s?", word, name)
}

// watch runs the live view, and delivers the run that is on screen at the end, or ranks the runs if there are several.
func watch(ctx context.Context, c console, show ui.Show, results *resultFlags) error {
	if !c.host.HasScreen() {
		return usagef("this needs a terminal; run it in one, with no pipe or redirection of its output")
	}
	if err := job.CheckSeeds(show.Seeds, show.Jobs[0].Instance); err != nil {
		return misuse(err)
	}
	existing, err := results.check(show.Jobs[0])
	if err != nil {
		return err
	}
	if existing != nil {
		show.Overwrites = "At the end, " + strings.Join(existing, " and ") + " will be overwritten."
	}
	show.Host = c.host
	show.ProgressFile = lesson.ProgressFile()
	show.Recording = results.record != ""
	trace := &liveTrace{path: results.trace}
	defer trace.discard()
	if results.trace != "" && !job.Can(show.Jobs[0].Algorithm()).Replay {
		show.Jobs[0].Config.Observe = trace.observe
	}
	return interruptible(ctx, func(ctx context.Context) error {
		releaseNotes := c.holdNotes()
		ended, err := ui.Watch(ctx, show)
		releaseNotes()
		if len(ended) == 0 {
			return err
		}
		if len(ended) > 1 {
			err = errors.Join(err, printRanking(c, ended, results.json))
			if len(show.Jobs) > 1 {
				return err
			}
		}
		r := ended[0]
		if results.trace != "" && r.Tour != nil {
			err = errors.Join(err, trace.write(ctx, c, r, results))
		}
		return results.deliver(c, r, err, show.Display, false)
	})
}
