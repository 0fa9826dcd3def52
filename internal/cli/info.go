package cli

import (
	"strconv"

	"github.com/spf13/cobra"

	"github.com/antscope/antscope/internal/export"
	"github.com/antscope/antscope/internal/format"
)

func infoCommand(c console) *cobra.Command {
	cmd := &cobra.Command{Use: "info INSTANCE", Short: "Show how an instance was read", Args: arguments(1, 1)}
	instance := addInstanceFlags(cmd)
	asJSON := cmd.Flags().Bool("json", false, "print one JSON object")
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		j, err := instance.read(args[0])
		if err != nil {
			return err
		}
		d := export.Describe(j.Instance)
		if *asJSON {
			return export.JSON(c.out, d)
		}
		optimum, answer := "not known", map[bool]string{true: "yes", false: "no"}
		if d.Optimum != nil {
			optimum = format.Length(*d.Optimum)
		}
		rows := [][2]string{
			{"name", d.Name}, {"cities", strconv.Itoa(d.Cities)}, {"metric", d.Metric}, {"symmetric", answer[d.Symmetric]},
			{"optimum", optimum}, {".opt.tour file", answer[j.Instance.OptimalTour() != nil]},
		}
		for _, note := range d.Notes {
			rows = append(rows, [2]string{"note", note})
		}
		return c.print(export.Fields(rows))
	}
	return cmd
}
