package cli

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/internal/base/safefile"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/lesson/worksheet"
)

func worksheetCommand(c console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "worksheet",
		Short: "Print a problem to do on paper, with other numbers for each seed",
		Example: `  antscope worksheet --seed 7 -o sheet7.pdf
  antscope worksheet --seed 7 --answers`,
		Args: arguments(0, 0),
	}
	algorithm := oneOf(worksheet.Algorithms()...)
	seed := seedValue()
	var answers bool
	var path string
	section(cmd, "Sheet", func(flags *pflag.FlagSet) {
		flags.VarP(algorithm, "algorithm", "a", "as (the default), acs or mmas")
		flags.Var(seed, "seed", "the sheet's number; without it one is drawn and shown")
		flags.BoolVar(&answers, "answers", false, "add the worked answers, on a page of their own")
		flags.StringVarP(&path, "output", "o", "", "write a .md or .pdf `FILE`; without it, Markdown is printed")
	})
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		extension := strings.ToLower(filepath.Ext(path))
		if cmd.Flags().Changed("output") && extension != ".md" && extension != ".pdf" {
			return usagef("a worksheet cannot be written as %q; end the name in .md or .pdf", path)
		}
		number := seed.or(job.DrawSeed())
		sheet, err := worksheet.New(cmd.Context(), algorithm.or("as"), number)
		if err != nil {
			return err
		}
		if path != "" && !seed.given {
			c.notef("This sheet has --seed %d.", number)
		}
		document := sheet.Questions
		if answers {
			document = slices.Concat(document, sheet.Answers)
		}
		switch extension {
		case ".md":
			return safefile.Write(path, []byte(document.Markdown()))
		case ".pdf":
			data, err := document.PDF()
			if err != nil {
				return err
			}
			return safefile.Write(path, data)
		}
		return c.print(document.Markdown())
	}
	return cmd
}
