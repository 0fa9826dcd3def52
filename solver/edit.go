package solver

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
	"slices"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
)

// Edit is the name of the [Command] that changes the cities. Its value is an [instances.Edit] as JSON.
const Edit = "edit"

// Edit changes the cities. A colony keeps its pheromone, and other solvers begin
// again; the best tour is mended and measured anew. An edit that does not fit the
// instance as it then is, or that makes it too large for the algorithm, is passed over.
func (r *Run) Edit(e instances.Edit) {
	if text, err := json.Marshal(e); err == nil {
		r.send(func(ctx context.Context, d *driver) error {
			return d.apply(ctx, Command{Name: Edit, Value: string(text)})
		})
	}
}

// Edited returns an instance after the edits among some commands.
func Edited(in *instances.Instance, commands []Command) (_ *instances.Instance, err error) {
	for _, c := range commands {
		if c.Name == Edit && err == nil {
			in, _, err = applyEdit(in, c.Value)
		}
	}
	return in, err
}

func applyEdit(in *instances.Instance, text string) (*instances.Instance, []int, error) {
	var e instances.Edit
	if err := json.Unmarshal([]byte(text), &e); err != nil {
		return nil, nil, fmt.Errorf("%q is not an edit of the map: %w", text, err)
	}
	return in.Edited(e)
}

func (d *driver) edit(ctx context.Context, text string) error {
	edited, renumbered, err := applyEdit(d.instance, text)
	if err != nil || fits(d.plan.build, edited) != nil {
		return nil //nolint:nilerr // Edit says that it is passed over.
	}
	g, err := d.graphOf(ctx, edited)
	if err != nil {
		return err
	}
	old := d.solver
	d.instance, d.solver, d.stepped = edited, d.plan.build.New(g, slices.Clone(d.values), d.config.Seed), false
	if old.Best() != nil {
		tour := mend(g, old.Best(), renumbered)
		d.solver.Offer(tour, g.Length(tour))
		d.progress.Best, d.progress.ImprovedAt, d.progress.ToursToBest = d.solver.BestLength(), d.progress.Iteration, d.progress.Tours
		d.mark()
	}
	if heir, ok := d.solver.(core.Heir); ok {
		heir.Inherit(old, renumbered)
	}
	d.log(Change{Command: Command{d.progress.Iteration, Edit, text}})
	return nil
}

// mend returns a tour without the cities that are gone, and with each new one where it adds least.
func mend(g *graph.Graph, old []int32, renumbered []int) (tour []int32) {
	present := make([]bool, g.N)
	for _, city := range old {
		if number := renumbered[city]; number >= 0 {
			tour, present[number] = append(tour, int32(number)), true
		}
	}
	for city := range int32(g.N) {
		if present[city] {
			continue
		}
		place, least := 0, math.Inf(1)
		for i, from := range tour {
			to := tour[(i+1)%len(tour)]
			if added := g.Distance(from, city) + g.Distance(city, to) - g.Distance(from, to); added < least {
				place, least = i+1, added
			}
		}
		tour = slices.Insert(tour, place, city)
	}
	return tour
}
