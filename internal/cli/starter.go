package cli

import (
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/antscope/antscope/internal/base/safefile"
	"github.com/antscope/antscope/internal/base/shell"
	"github.com/antscope/antscope/internal/program"
)

func starterCommand(c console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "starter",
		Short: "Print a colony in Python to make your own, or a helper for yours",
		Long: `Print a short Ant System in Python, to run with --program and make your own.
With --gaps its rules are left for you to write. If you have a program already,
--helper prints a module that connects it with one line in your own loop.`,
		Example: `  antscope starter -o mine.py
  antscope europe --program "python3 mine.py"
  antscope starter --gaps -a mmas -o mine.py
  antscope starter --helper -o antscope.py`,
		Args: arguments(0, 0),
	}
	flags := cmd.Flags()
	gaps := flags.Bool("gaps", false, "leave the rules as gaps to fill")
	algorithm := oneOf(program.StarterAlgorithms()...)
	flags.VarP(algorithm, "algorithm", "a", "with --gaps: as (the default), acs or mmas")
	helper := flags.Bool("helper", false, "print the module for a program of your own")
	path := flags.StringP("output", "o", "", "write a new `FILE`, and not to standard output")
	cmd.RunE = func(*cobra.Command, []string) error {
		name := algorithm.or("as")
		command := program.Python() + " " + shell.Join(shell.Path(*path))
		source := program.Starter()
		next := "Run it with: " + shell.Join("antscope", "europe", "--program", command)
		switch {
		case *helper && (*gaps || algorithm.given):
			return usagef("--helper suits any algorithm and has no gaps; give it alone")
		case *helper && *path != "" && filepath.Base(*path) != program.HelperFile:
			return usagef("a program imports the helper by its name, so write it to %s", program.HelperFile)
		case *helper:
			source = program.Helper()
			next = "Keep it beside your program. Its first lines say what to add there."
		case *gaps:
			source = program.StarterWithGaps(name)
			next = "Fill its gaps, and then run: " + shell.Join("antscope", "check", "-a", name, "--program", command)
		case name != "as":
			return usagef("%s comes only with --gaps, so that it can be set for credit; add --gaps", name)
		}
		if *path == "" {
			return c.print(source)
		}
		if err := writeNew(*path, source); err != nil {
			return err
		}
		c.notef("%s", next)
		return nil
	}
	return cmd
}

// writeNew writes a file that must not exist yet.
func writeNew(path, text string) error {
	exists, err := safefile.Check(path)
	if exists {
		return fmt.Errorf("%s exists, and may hold your work; choose another name, or delete it first", path)
	}
	if err != nil {
		return err
	}
	return safefile.Write(path, []byte(text))
}
