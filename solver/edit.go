package solver

import (
	"context"
	"encoding/json"
	"fmt"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
)

// Edit changes the cities. A colony keeps its pheromone, and other solvers begin
// again; the best tour is repaired and measured again. An edit that does not fit the
// instance as it then is, or that makes it too large for the algorithm, is ignored.
func (r *Run) Edit(e instances.Edit) {
	if text, err := json.Marshal(e); err == nil {
		r.sendUrgent(func(ctx context.Context, d *driver) error {
			return d.apply(ctx, Command{Name: EditCities, Value: string(text)})
		})
	}
}

// Edited returns an instance as it is after the edits among some commands, taken in the order given.
func Edited(in *instances.Instance, commands []Command) (edited *instances.Instance, err error) {
	for _, c := range commands {
		if c.Name != EditCities {
			continue
		}
		in, _, err = editedBy(in, c.Value)
		if err != nil {
			return nil, err
		}
	}
	return in, nil
}

func editedBy(in *instances.Instance, text string) (edited *instances.Instance, renumbered []int, err error) {
	var e instances.Edit
	if err := json.Unmarshal([]byte(text), &e); err != nil {
		return nil, nil, fmt.Errorf("%q is not an edit of the map: %w", text, err)
	}
	return in.Edited(e)
}

func (d *driver) edit(ctx context.Context, text string) error {
	edited, renumbered, err := editedBy(d.instance, text)
	if err != nil || d.session != nil || fits(d.plan.build, edited) != nil {
		return nil //nolint:nilerr // Edit says that such an edit is ignored.
	}
	old := d.solver
	if err := d.newSolver(ctx, edited); err != nil {
		return err
	}
	d.backup = backup{}
	if d.graph.N > edited.Len() {
		renumbered = append(renumbered, d.graph.N-1) // The dummy city of a path.
	}
	if old.Best() != nil {
		d.startFrom(repairTour(d.graph, old.Best(), renumbered))
	}
	if inheritor, ok := d.solver.(core.Inheritor); ok {
		inheritor.Inherit(old, renumbered)
	}
	d.log(Change{Command: Command{At: d.progress.Iteration, Name: EditCities, Value: text}})
	return nil
}

// repairTour returns a tour without the cities that are gone, and with each new one where it adds least.
func repairTour(g *graph.Graph, old []int32, renumbered []int) (tour []int32) {
	for _, city := range old {
		if number := renumbered[city]; number >= 0 {
			tour = append(tour, int32(number))
		}
	}
	return g.Complete(tour)
}
