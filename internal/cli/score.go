package cli

import (
	"github.com/spf13/cobra"

	"github.com/antscope/antscope/internal/format"
)

func scoreCommand(c console) *cobra.Command {
	cmd := &cobra.Command{
		Use:     "score INSTANCE [TOUR]",
		Short:   "Check a tour and print its length; without one, that of the file's order",
		Example: "  antscope score berlin52.tsp berlin52.opt.tour",
		Args:    arguments(1, 2),
	}
	instance := addInstanceFlags(cmd)
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		j, err := instance.load(c, args[0])
		if err != nil {
			return err
		}
		tour := make([]int, j.Instance.Len())
		for city := range tour {
			tour[city] = city
		}
		if len(args) > 1 {
			if tour, err = j.Instance.LoadTour(args[1]); err != nil {
				return err
			}
		}
		return c.print(format.Length(j.Instance.Length(tour)) + "\n")
	}
	return cmd
}
