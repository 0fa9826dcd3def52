package cli

import (
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/internal/notation"
)

// notationFlag belongs to every command that shows or reads symbols.
type notationFlag struct{ *checked[string] }

// addNotationFlag returns a command's flag, which it adds unless another group of flags has.
func addNotationFlag(cmd *cobra.Command) notationFlag {
	if cmd.Flags().Lookup("notation") == nil {
		section(cmd, "Screen", func(flags *pflag.FlagSet) {
			flags.Var(oneOf(string(notation.Paper), string(notation.Textbook)), "notation",
				"the symbols of each algorithm's own paper, or textbook "+
					"(as in the lessons, and in a race whose papers disagree)")
		})
	}
	value, _ := cmd.Flags().Lookup("notation").Value.(*checked[string])
	return notationFlag{value}
}

func (f notationFlag) symbols() notation.Notation { return notation.Notation(f.value) }
