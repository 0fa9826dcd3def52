package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/internal/report"
)

const helpWidth = 80

// mainFlags are those that --help shows, for each command that has too many for one screen.
var mainFlags = map[string][]string{
	"antscope": {},
	"solve":    {"algorithm", "seed", "iterations", "time", "salesmen", "output", "plot-tour", "json"},
	"compare":  {"algorithm", "vary", "program", "seeds", "level", "projector"},
	"study":    {"algorithm", "vary", "row", "trials", "tours", "paper", "out", "json"},
	"sweep":    {"algorithm", "vary", "trials", "tours", "out"},
	"tune":     {"algorithm", "range", "test", "runs", "tours", "out"},
	"watch":    {"pace", "output", "json"},
	"replay":   {"pace", "paused", "projector", "output", "json"},
}

// minorCommands are only named by --help.
var minorCommands = []string{"completion", "licences", "man"}

// wholeHelp returns the command line that prints all of a command's help.
func wholeHelp(cmd *cobra.Command) string {
	return strings.Replace(cmd.CommandPath(), "antscope", "antscope help", 1)
}

// printUsage prints what follows a command's description: one screen for --help, and the whole for `antscope help`.
func printUsage(cmd *cobra.Command) error {
	main, long := mainFlags[cmd.Name()]
	brief := long && cmd.Flags().Changed("help")
	text := "Usage: " + cmd.UseLine() + "\n"
	if cmd.HasExample() {
		text += cmd.Example + "\n"
	}
	text += commandList(cmd, brief)
	text += flagList(cmd, func(f *pflag.Flag) (heading string) {
		_, rare := f.Annotations[rareKey]
		heading = "Other flags"
		if sections := f.Annotations[sectionKey]; len(sections) > 0 {
			heading = sections[0]
		}
		switch {
		case heading == programSection || !brief && !rare:
			return heading
		case brief && slices.Contains(main, f.Name):
			return "Main flags"
		}
		return ""
	})
	if brief && cmd.HasParent() {
		text += fmt.Sprintf("\n`%s` has the other flags.\n", wholeHelp(cmd))
	} else if brief {
		text += "\n`antscope help` has the live view's flags, such as -a, --seed and --projector.\n"
	}
	_, err := fmt.Fprint(cmd.OutOrStdout(), text)
	return err
}

func commandList(cmd *cobra.Command, brief bool) string {
	var rows [][2]string
	for _, sub := range cmd.Commands() {
		if sub.IsAvailableCommand() && (!brief || !slices.Contains(minorCommands, sub.Name())) {
			rows = append(rows, [2]string{"  " + sub.Name(), sub.Short})
		}
	}
	if rows == nil {
		return ""
	}
	heading := "Commands, each with its own --help"
	if brief {
		heading += " (also " + strings.Join(minorCommands, ", ") + ")"
	}
	return "\n" + heading + ":\n" + report.Fields(rows)
}

// flagList lists a command's flags under their headings, and leaves out those that are given none.
func flagList(cmd *cobra.Command, headingOf func(*pflag.Flag) string) string {
	var headings []string
	sections := map[string]*pflag.FlagSet{}
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		heading := headingOf(f)
		if heading == "" || f.Name == "help" {
			return
		}
		if sections[heading] == nil {
			headings = append(headings, heading)
			sections[heading] = pflag.NewFlagSet(heading, pflag.ContinueOnError)
			sections[heading].SortFlags = false
		}
		sections[heading].AddFlag(f)
	})
	var out strings.Builder
	for _, heading := range headings {
		fmt.Fprintf(&out, "\n%s:\n%s", heading, sections[heading].FlagUsagesWrapped(helpWidth))
	}
	return out.String()
}
