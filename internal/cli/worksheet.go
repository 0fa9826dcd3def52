package cli

import (
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/internal/base/safefile"
	"github.com/antscope/antscope/internal/lesson/worksheet"
	"github.com/antscope/antscope/internal/picture/page"
)

func worksheetCommand(c console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "worksheet",
		Short: "Print a problem to do on paper, with other numbers for each seed",
		Example: `  antscope worksheet --seed 7 -o sheet7.pdf
  antscope worksheet --seed 7 --answers
  antscope worksheet --sheets 80 --answers -o class.pdf`,
		Args: arguments(0, 0),
	}
	algorithm := oneOf(worksheet.Algorithms()...)
	seed := seedValue()
	sheets := count()
	var answers bool
	var path string
	section(cmd, "Sheet", func(flags *pflag.FlagSet) {
		flags.VarP(algorithm, "algorithm", "a", "as (the default), acs or mmas")
		flags.Var(seed, "seed", "chooses the numbers; without it one is drawn and shown")
		flags.Var(sheets, "sheets", "a class set of so many sheets, each with other numbers")
		flags.BoolVar(&answers, "answers", false, "add the worked answers, or a key for a class set")
		flags.StringVarP(&path, "output", "o", "", "write a .md or .pdf `FILE`; without it, Markdown is printed")
	})
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		extension := strings.ToLower(filepath.Ext(path))
		if cmd.Flags().Changed("output") && extension != ".md" && extension != ".pdf" {
			return usagef("a worksheet cannot be written as %q; end the name in .md or .pdf", path)
		}
		if sheets.value > worksheet.MostSheets {
			return usagef("a class set has at most %d sheets; make several sets, each with its own --seed",
				worksheet.MostSheets)
		}
		number := seed.or(drawWorksheetSeed())
		var sheet worksheet.Sheet
		var err error
		if sheets.given {
			sheet, err = worksheet.NewClassSet(cmd.Context(), algorithm.or("as"), number, sheets.value)
		} else {
			sheet, err = worksheet.New(cmd.Context(), algorithm.or("as"), number)
		}
		if err != nil {
			return err
		}
		document := sheet.Questions
		if answers {
			document = slices.Concat(document, sheet.Answers)
		}
		if err := writeWorksheet(c, document, path); err != nil {
			return err
		}
		if !seed.given {
			c.notef("This has --seed %d, which no sheet shows. Keep it to print the answers.", number)
		}
		return nil
	}
	return cmd
}

// drawWorksheetSeed draws from so many seeds that a student cannot try them all.
func drawWorksheetSeed() uint64 { return 1 + rand.Uint64N(999_999_999_999) }

// writeWorksheet writes a .md or a .pdf file. Without a path, it prints Markdown.
func writeWorksheet(c console, document page.Document, path string) error {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".md":
		return safefile.Write(path, []byte(document.Markdown()))
	case ".pdf":
		data, err := document.PDF()
		if err != nil {
			return err
		}
		return safefile.Write(path, data)
	default:
		return c.print(document.Markdown())
	}
}
