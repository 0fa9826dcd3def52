package cli

import (
	_ "embed"

	"github.com/spf13/cobra"
)

// licences is what internal/dev/licences prints. CI checks that it is up to date.
//
//go:embed licences.txt
var licences string

func licencesCommand(c console) *cobra.Command {
	return &cobra.Command{
		Use:     "licences",
		Aliases: []string{"licenses"},
		Short:   "Print the licences of antscope and of the code, fonts and data in it",
		Args:    arguments(0, 0),
		RunE:    func(*cobra.Command, []string) error { return c.print(licences) },
	}
}
