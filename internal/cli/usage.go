package cli

import (
	"cmp"
	"errors"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/internal/base/suggest"
)

// The annotations of a flag.
const (
	sectionKey = "section" // Its heading in the help.
	rareKey    = "rare"    // The help leaves it out.
)

// section adds some flags to a command, under a heading of their own in its help.
func section(cmd *cobra.Command, heading string, define func(*pflag.FlagSet)) {
	flags := pflag.NewFlagSet(heading, pflag.ContinueOnError)
	cmd.Flags().SortFlags = false
	flags.SortFlags = false
	define(flags)
	flags.VisitAll(func(f *pflag.Flag) { _ = flags.SetAnnotation(f.Name, sectionKey, []string{heading}) })
	cmd.Flags().AddFlagSet(flags)
}

// explainFlag adds the way out to an error from the flag parser.
func explainFlag(cmd *cobra.Command, err error) error {
	if invalid, ok := errors.AsType[*pflag.InvalidValueError](err); ok && invalid.GetFlag().Value.Type() != "bool" {
		return usagef("--%s must be %v, not %q", invalid.GetFlag().Name, invalid.Unwrap(), invalid.GetValue())
	}
	hint := "see `" + wholeHelp(cmd) + "`"
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		name := unknown.GetSpecifiedName()
		hint = cmp.Or(counterpart(cmd, name), otherCommandHint(cmd, name), spellingHint(cmd, unknown), hint)
	}
	return usagef("%v; %s", err, hint)
}

// otherCommandHint names a command that has a flag, or is "". The live view is preferred.
func otherCommandHint(cmd *cobra.Command, flag string) string {
	for _, other := range slices.Backward(append(cmd.Root().Commands(), cmd.Root())) {
		if other.Flags().Lookup(flag) != nil {
			return "that flag is for `" + other.UseLine() + "`"
		}
	}
	return ""
}

// spellingHint names the flag that is most like an unknown long one, or is "".
func spellingHint(cmd *cobra.Command, unknown *pflag.NotExistError) string {
	var names []string
	cmd.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, f.Name) })
	name, ok := suggest.Nearest(unknown.GetSpecifiedName(), names)
	if !ok || unknown.GetSpecifiedShortnames() != "" {
		return ""
	}
	return "did you mean --" + name + "?"
}

// counterpart says how a command does what another does with a flag, or is "".
func counterpart(cmd *cobra.Command, flag string) string {
	has := func(name string) bool { return cmd.Flags().Lookup(name) != nil }
	writes := flag == "o" || flag == "output"
	switch {
	case flag == "seeds" && has("trials"):
		return "here the number of seeds is --trials"
	case flag == "trials" && has("seeds"):
		return "here the number of trials is --seeds"
	case writes && has("out"):
		return "--out FOLDER writes the tables and plots"
	case writes && cmd.Name() == "compare":
		return "press w in the race for its picture, or use `antscope study --out FOLDER`"
	}
	return ""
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
