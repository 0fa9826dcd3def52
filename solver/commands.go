package solver

import (
	"context"
	"slices"

	"github.com/antscope/antscope/solver/internal/core"
)

// The names of the commands that are not parameters.
const (
	Wipe       = "wipe" // Resets all pheromone to its initial value.
	EditCities = "edit" // Changes the cities. Its value is an [instances.Edit] as JSON.
)

// Command is a change to a run.
type Command struct {
	At    int    // How many iterations are done when it applies.
	Name  string // A parameter, [Wipe] or [EditCities].
	Value string // Empty for [Wipe].
	// Until, if not 0, makes the change gradual: Value is then two numbers, such as "0.5..0.95", and the
	// parameter reaches the second once so many iterations are done. A later change to the parameter ends it.
	Until int
}

// Change is a [Command] that has been applied.
type Change struct {
	Command
	Previous  string // The value that it replaced.
	Automatic bool   // Whether the algorithm made it.
}

// Set changes a parameter from the next iteration on, and keeps the run and its
// pheromone. The value is written as on the command line.
func (r *Run) Set(name, value string) error { return r.command(Command{Name: name, Value: value}) }

// Wipe resets all pheromone to its initial value. The best tour is kept.
func (r *Run) Wipe() error { return r.command(Command{Name: Wipe}) }

func (r *Run) command(c Command) error {
	if err := r.plan.check(c); err != nil {
		return err
	}
	r.sendUrgent(func(ctx context.Context, d *driver) error { return d.apply(ctx, c) })
	return nil
}

// applySchedule applies the gradual changes, and the scheduled commands that are due.
func (d *driver) applySchedule(ctx context.Context) error {
	d.advanceGradual()
	for len(d.schedule) > 0 && d.schedule[0].At <= d.progress.Iteration {
		command := d.schedule[0]
		d.schedule = d.schedule[1:]
		if err := d.apply(ctx, command); err != nil {
			return err
		}
	}
	return nil
}

// apply carries out a command that the plan has checked. It fails only if ctx ends.
func (d *driver) apply(ctx context.Context, c Command) error {
	d.cached = nil
	if c.Name == EditCities {
		return d.edit(ctx, c.Value)
	}
	if colony, ok := d.solver.(core.Colony); ok && c.Name == Wipe {
		colony.Wipe()
		d.backup = backup{}
		d.log(Change{Command: Command{At: d.progress.Iteration, Name: Wipe}})
		return nil
	}
	d.gradual = slices.DeleteFunc(d.gradual, func(other Command) bool { return other.Name == c.Name })
	if c.Until != 0 {
		d.beginGradual(c)
		return nil
	}
	value, _ := d.plan.parse(c.Name, c.Value)
	d.setParameter(c.Name, value)
	d.noteSetting(c.Name, value, false)
	return nil
}

// noteSetting logs a parameter's new value.
// A user's changes to one parameter, with nothing between them, are logged as one.
func (d *driver) noteSetting(name string, value float64, automatic bool) {
	s := &d.values[d.values.Index(name)]
	at := d.progress.Iteration
	if d.session.waiting() { // The iteration under way was asked for with the old value.
		at++
	}
	change := Change{Command{At: at, Name: name, Value: s.Format(value)}, s.Format(s.Value), automatic}
	s.Value = value
	if last := len(d.changes) - 1; last >= 0 && !automatic {
		before := d.changes[last]
		if before.At == change.At && before.Name == name && !before.Automatic && before.Until == 0 {
			change.Previous = before.Previous
			d.changes = d.changes[:last]
		}
	}
	if change.Value != change.Previous || !automatic && d.cutsGradualShort(name) {
		d.log(change)
	}
}

func (d *driver) log(c Change) { d.changes = thinChanges(append(d.changes, c), d.progress.Iteration) }
