package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/antscope/antscope/internal/base/safefile"
	"github.com/antscope/antscope/internal/program"
)

func starterCommand(c console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "starter",
		Short: "Print a short Ant System in Python, to run with --program and make your own",
		Example: `  antscope starter -o mine.py
  antscope europe --program "python3 mine.py"`,
		Args: arguments(0, 0),
	}
	gaps := cmd.Flags().Bool("gaps", false, "leave the rules as gaps to fill")
	path := cmd.Flags().StringP("output", "o", "", "write a new `FILE`, and not to standard output")
	cmd.RunE = func(*cobra.Command, []string) error {
		source := program.Starter(*gaps)
		if *path == "" {
			return c.print(source)
		}
		exists, err := safefile.Check(*path)
		if exists {
			return fmt.Errorf("%s exists, and may hold your work; choose another name, or delete it first", *path)
		}
		if err != nil {
			return err
		}
		if err := safefile.Write(*path, []byte(source)); err != nil {
			return err
		}
		c.notef(`Run it with: antscope europe --program "%s %s"`, program.Python(), *path)
		return nil
	}
	return cmd
}
