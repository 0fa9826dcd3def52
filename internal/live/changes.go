package live

import (
	"maps"
	"slices"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/solver"
)

func (c *Configuration) set(p solver.Parameter, value float64) error {
	err := c.forEachSeed(func(run *solver.Run) error { return run.Set(p.Name, p.Format(value)) })
	if err != nil {
		return err
	}
	c.pending[p.Name] = value
	return nil
}

func (c *Configuration) edit(e instances.Edit) error {
	edited, _, err := c.Snapshot.Instance.Edited(e)
	if err != nil {
		return err
	}
	// Check that the algorithm can solve the edited map. The schedule and the initial tour were for the first map.
	config := c.Job.Config
	config.Schedule = nil
	config.InitialTour = solver.InitialTour{}
	if _, err := config.Settings(edited); err != nil {
		return err
	}
	for _, run := range c.runs {
		run.Edit(e)
	}
	return nil
}

// Settings returns the parameters as the next iteration will have them.
func (c *Configuration) Settings() []solver.Setting {
	settings := slices.Clone(c.Snapshot.Settings)
	for i := range settings {
		if value, ok := c.pending[settings[i].Name]; ok {
			settings[i].Value = value
		}
	}
	return settings
}

// Parameters returns the starting parameters, with those that the user has set since.
func (c *Configuration) Parameters() map[string]string {
	values := map[string]string{}
	maps.Copy(values, c.Job.Config.Parameters)
	changes := c.userChanges()
	for _, p := range c.Snapshot.Algorithm.Parameters {
		for _, change := range changes {
			if change.Name == p.Name {
				values[p.Name] = change.Value
			}
		}
		if value, ok := c.pending[p.Name]; ok {
			values[p.Name] = p.Format(value)
		}
	}
	return values
}

// Sweep returns a sweep of the configuration, with its parameters and its cities as the user has changed them.
func (c *Configuration) Sweep() study.Sweep {
	config := c.Job.Config
	config.Parameters = c.Parameters()
	config.Schedule = nil
	if c.Snapshot.Instance != c.Job.Instance {
		config.InitialTour = solver.InitialTour{}
	}
	return study.Sweep{Instance: c.Snapshot.Instance, Config: config, Even: true}
}

// userChanges returns the changes that the user has made to the run, without those that a rewind has undone.
func (c *Configuration) userChanges() []solver.Change {
	var changes []solver.Change
	for _, change := range c.Snapshot.Changes {
		if !change.Automatic && !c.isScheduled(change) {
			changes = append(changes, change)
		}
	}
	return changes
}

func (c *Configuration) isScheduled(change solver.Change) bool {
	return slices.ContainsFunc(c.Job.Config.Schedule, func(planned solver.Command) bool {
		return planned.At == change.At && planned.Name == change.Name
	})
}

// citiesEdited reports whether the user has changed the cities.
func (c *Configuration) citiesEdited() bool {
	return slices.ContainsFunc(c.userChanges(), func(change solver.Change) bool {
		return change.Name == solver.EditCities
	})
}

// ChangedAfter reports whether a rewind to an iteration of the first configuration would undo a change by the user.
func (r *Runs) ChangedAfter(iteration int) bool {
	now := max(r.Iteration(), 1)
	for _, c := range r.configurations {
		target := c.Snapshot.Iteration * iteration / now // Each goes back by the same share of its iterations.
		for _, change := range c.userChanges() {
			if change.At > target {
				return true
			}
		}
	}
	return false
}
