package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/internal/base/suggest"
	"github.com/antscope/antscope/internal/report"
)

// The annotations of a flag: its heading in the help, and that the help leaves it out.
const sectionKey, rareKey = "section", "rare"

// section adds some flags to a command, under a heading of their own in its help.
func section(cmd *cobra.Command, heading string, define func(*pflag.FlagSet)) {
	flags := pflag.NewFlagSet(heading, pflag.ContinueOnError)
	flags.SortFlags, cmd.Flags().SortFlags = false, false
	define(flags)
	flags.VisitAll(func(f *pflag.Flag) { _ = flags.SetAnnotation(f.Name, sectionKey, []string{heading}) })
	cmd.Flags().AddFlagSet(flags)
}

func printUsage(cmd *cobra.Command) error {
	var out strings.Builder
	fmt.Fprintf(&out, "Usage:\n  %s\n", cmd.UseLine())
	if cmd.HasExample() {
		fmt.Fprintf(&out, "\nExamples:\n%s\n", cmd.Example)
	}
	var commands [][2]string
	for _, sub := range cmd.Commands() {
		if sub.IsAvailableCommand() {
			commands = append(commands, [2]string{"  " + sub.Name(), sub.Short})
		}
	}
	if commands != nil {
		out.WriteString("\nCommands:\n" + report.Fields(commands))
	}
	var headings []string
	sections := map[string]*pflag.FlagSet{}
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		if _, rare := f.Annotations[rareKey]; rare {
			return
		}
		heading := append(f.Annotations[sectionKey], "Other flags")[0]
		if sections[heading] == nil {
			headings, sections[heading] = append(headings, heading), pflag.NewFlagSet(heading, pflag.ContinueOnError)
			sections[heading].SortFlags = false
		}
		sections[heading].AddFlag(f)
	})
	for _, heading := range headings {
		fmt.Fprintf(&out, "\n%s:\n%s", heading, sections[heading].FlagUsagesWrapped(80))
	}
	_, err := fmt.Fprint(cmd.OutOrStdout(), out.String())
	return err
}

// explainFlag adds the way out to an error from the flag parser.
func explainFlag(cmd *cobra.Command, err error) error {
	hint := "see `" + cmd.CommandPath() + " --help`"
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		var names []string
		cmd.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, f.Name) })
		if name, ok := suggest.Nearest(unknown.GetSpecifiedName(), names); ok && unknown.GetSpecifiedShortnames() == "" {
			hint = "did you mean --" + name + "?"
		}
		for _, other := range append(cmd.Root().Commands(), cmd.Root()) {
			if other.Flags().Lookup(unknown.GetSpecifiedName()) != nil {
				hint = "that flag is for `" + other.UseLine() + "`"
			}
		}
	}
	if invalid, ok := errors.AsType[*pflag.InvalidValueError](err); ok && invalid.GetFlag().Value.Type() != "bool" {
		return usagef("--%s must be %v, not %q", invalid.GetFlag().Name, invalid.Unwrap(), invalid.GetValue())
	}
	return usagef("%v; %s", err, hint)
}

// arguments accepts between least and most arguments, or any more for a most of −1.
func arguments(least, most int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) < least:
			return usagef("an argument is missing; write `%s`", cmd.UseLine())
		case most >= 0 && len(args) > most:
			if name, ok := nearestCommand(cmd, args[0]); ok {
				return usagef("there is no command %q; did you mean %s?", args[0], name)
			}
			return usagef("%q is one argument too many; write `%s`", args[most], cmd.UseLine())
		}
		return nil
	}
}

func nearestCommand(cmd *cobra.Command, typed string) (string, bool) {
	var names []string
	for _, sub := range cmd.Commands() {
		names = append(names, sub.Name())
	}
	return suggest.Nearest(typed, names)
}
