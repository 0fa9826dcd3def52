package cli

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/datadir"
	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/solver"
)

func completionCommand(c console) *cobra.Command {
	shells := []string{"bash", "zsh", "fish", "powershell"}
	return &cobra.Command{
		Use:       "completion SHELL",
		Short:     "Print the completion script for bash, zsh, fish or powershell",
		Example:   "  source <(antscope completion bash)\n  antscope completion fish | source",
		Args:      arguments(1, 1),
		ValidArgs: shells,
		RunE: func(cmd *cobra.Command, args []string) error {
			root := cmd.Root()
			switch args[0] {
			case "bash":
				return root.GenBashCompletionV2(c.out, true)
			case "zsh":
				return root.GenZshCompletion(c.out)
			case "fish":
				return root.GenFishCompletion(c.out, true)
			case "powershell":
				return root.GenPowerShellCompletionWithDesc(c.out)
			}
			return usagef("there are no completions for %q; choose one of %s", args[0], strings.Join(shells, ", "))
		},
	}
}

// addCompletions lets the shell complete the arguments and flags of a command and of those beneath it.
func addCompletions(cmd *cobra.Command) {
	switch {
	case strings.Contains(cmd.Use, "INSTANCE"):
		cmd.ValidArgsFunction = completeFrom(instanceNames, true)
	case strings.Contains(cmd.Use, "LESSON"):
		cmd.ValidArgsFunction = completeFrom(lessonNames, true)
	case strings.Contains(cmd.Use, "ALGORITHM"):
		cmd.ValidArgsFunction = completeFrom(algorithmNames, false)
	}
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		if names := valuesOf(f); names != nil {
			// It fails only for a flag that the command lacks.
			_ = cmd.RegisterFlagCompletionFunc(f.Name, completeFrom(names, false))
		}
	})
	for _, sub := range cmd.Commands() {
		addCompletions(sub)
	}
}

// valuesOf returns a function that lists the values of a flag, or nil if they cannot be listed.
func valuesOf(f *pflag.Flag) func() []string {
	if value, ok := f.Value.(*checked[string]); ok && value.words != nil {
		return func() []string { return value.words }
	}
	switch f.Name {
	case "algorithm":
		return algorithmNames
	case "paper":
		return paperNames
	}
	return nil
}

// completeFrom completes a name, or the last of several between commas. Where none fits, the shell may offer files.
func completeFrom(names func() []string, orFiles bool) cobra.CompletionFunc {
	return func(_ *cobra.Command, _ []string, typed string) (matches []string, _ cobra.ShellCompDirective) {
		earlier := typed[:strings.LastIndex(typed, ",")+1]
		for _, name := range names() {
			if strings.HasPrefix(earlier+name, typed) {
				matches = append(matches, earlier+name)
			}
		}
		if !orFiles {
			return matches, cobra.ShellCompDirectiveNoFileComp
		}
		if matches != nil { // Most shells offer files only where there is nothing else.
			files, _ := filepath.Glob(typed + "*")
			isHidden := func(file string) bool { return strings.HasPrefix(filepath.Base(file), ".") }
			matches = append(matches, slices.DeleteFunc(files, isHidden)...)
		}
		return matches, cobra.ShellCompDirectiveDefault
	}
}

func algorithmNames() (names []string) {
	for _, a := range solver.Algorithms() {
		names = append(names, cobra.CompletionWithDesc(a.Name, a.Summary))
	}
	return names
}

func instanceNames() (names []string) {
	for _, b := range instances.Builtins() {
		names = append(names, cobra.CompletionWithDesc(strings.Replace(b.Name, ":N", ":100", 1), b.Summary))
	}
	for _, path := range datadir.Files() {
		names = append(names, datadir.Stem(path))
	}
	return names
}

func lessonNames() (names []string) {
	for _, l := range lesson.All() {
		names = append(names, cobra.CompletionWithDesc(l.Name, l.Title))
	}
	return names
}

func paperNames() (names []string) {
	for _, p := range study.Papers() {
		names = append(names, cobra.CompletionWithDesc(p.Name, p.Summary))
	}
	return names
}
