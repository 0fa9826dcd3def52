package cli

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/spf13/cobra"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/format"
)

func scoreCommand(c console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "score INSTANCE [TOUR]",
		Short: "Check a tour and print its length; without one, that of the file's order",
		Example: "  antscope score berlin52.tsp berlin52.opt.tour\n" +
			"  antscope solve europe --salesmen 3 --json | antscope score europe - --salesmen 3",
		Args: arguments(1, 2),
	}
	instance := addInstanceFlags(cmd)
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		if slices.Equal(args, []string{"-", "-"}) {
			return usagef("standard input cannot hold both the instance and the tour; give one of them as a file")
		}
		j, err := instance.read(args[0])
		if err != nil {
			return err
		}
		c.passOn(j, j.Instance.Notes())
		var length float64
		if len(args) > 1 {
			length, err = scoreFile(j.Instance, args[1])
		} else if length, err = scoreFileOrder(j.Instance); err != nil {
			err = fmt.Errorf("%s: the order of the file is not a tour: %w", args[0], err)
		}
		if err != nil {
			return err
		}
		return c.print(format.Length(length) + "\n")
	}
	return cmd
}

func scoreFile(in *instances.Instance, path string) (float64, error) {
	routes, err := in.LoadRoutes(path)
	if err != nil {
		return 0, err
	}
	return in.CheckRoutes(routes)
}

// scoreFileOrder measures one trip through the cities as they are listed, clusters and salesmen aside.
// The fixed ends of a path are moved to the ends.
func scoreFileOrder(in *instances.Instance) (float64, error) {
	open, start, end := in.Path()
	var tour []int
	if open && start >= 0 {
		tour = append(tour, start)
	}
	for city := range in.Len() {
		if !open || city != start && city != end {
			tour = append(tour, city)
		}
	}
	if open && end >= 0 {
		tour = append(tour, end)
	}
	if in.Fleet() == nil {
		return in.CheckRoutes([][]int{tour})
	}
	if length := in.Length(tour); !math.IsInf(length, 1) {
		return length, nil
	}
	return 0, errors.New("it takes a missing road; give a file of routes to score")
}
