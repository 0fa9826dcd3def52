package live

import (
	"maps"
	"slices"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/solver"
)

// OwnProgram returns the algorithm of the first job, if it is made of the user's files.
func (r *Runs) OwnProgram() (solver.Algorithm, bool) {
	algorithm := r.opened.Algorithm()
	return algorithm, job.Can(algorithm).Reload
}

// sourcesToReload returns the algorithms that a command would start again, and that the user may have edited.
// A restart also needs a fresh source for tours that are only read.
func (r *Runs) sourcesToReload(c Command) []program.Source {
	var jobs []job.Job
	switch c := c.(type) {
	case Restart:
		for _, configuration := range r.configurations {
			jobs = append(jobs, configuration.Job)
		}
	case Open:
		for _, configuration := range r.configurations {
			if configuration.Can.Reload {
				jobs = append(jobs, configuration.Job)
			}
		}
	case Switch:
		own, ok := r.OwnProgram()
		if ok && own.Name == c.Algorithm && !r.chosen.Can.Reload {
			jobs = append(jobs, r.opened)
		}
	}
	var sources []program.Source
	for _, j := range jobs {
		source, ok := j.Config.External.(program.Source)
		if ok && !slices.Contains(sources, source) {
			sources = append(sources, source)
		}
	}
	return sources
}

// freshSources holds the new version of each algorithm that has been reloaded.
type freshSources map[solver.External]program.Source

// reloadFirst reports whether a command must wait for algorithms to be reloaded. If so, it adds the task for that.
func (r *Runs) reloadFirst(c Command) bool {
	sources := r.sourcesToReload(c)
	if len(sources) == 0 {
		return false
	}
	f := r.feed
	r.emit(Reloading{})
	r.addTask(Task{Run: func() Command {
		fresh, err := r.reload(sources)
		return r.callback(f, func() error {
			if err != nil {
				r.fail(err)
				return nil
			}
			r.emit(Reloaded{})
			return r.handleReloaded(c, fresh)
		})
	}})
	return true
}

func (r *Runs) reload(sources []program.Source) (freshSources, error) {
	fresh := freshSources{}
	for _, old := range sources {
		source, err := old.Afresh(r.ctx)
		if err != nil {
			return nil, err
		}
		fresh[old] = source
	}
	return fresh, nil
}

// handleReloaded carries out a command with the new versions of its algorithms.
func (r *Runs) handleReloaded(c Command, fresh freshSources) error {
	if c, ok := c.(Switch); ok {
		return r.switchTo(c.Algorithm, fresh[r.opened.Config.External])
	}
	before := r.configurations
	for _, old := range before {
		if source, ok := fresh[old.Job.Config.External]; ok {
			old.Job.Config.External = source
		}
	}
	if err := r.handle(c); err != nil {
		return err
	}
	if _, ok := c.(Restart); ok {
		for i, restarted := range r.configurations {
			restarted.succeed(before[i])
		}
	}
	return nil
}

// succeed keeps the last curve of the configuration that a reloaded one replaces, so that the two can be compared.
func (c *Configuration) succeed(old *Configuration) {
	if !c.Can.Log {
		return
	}
	c.reloaded = true
	c.Earlier = old.Earlier
	if old.Snapshot.Tour != nil {
		c.Earlier = old.Snapshot
	}
}

// withoutInvalidValues drops the values that a new version of the algorithm does not accept.
func withoutInvalidValues(config solver.Config) solver.Config {
	algorithm, _ := config.Describe() // Starting the job reports the error.
	isInvalid := func(c solver.Command) bool {
		p, err := algorithm.Parameter(c.Name)
		if err != nil {
			return true
		}
		_, err = c.ValueAt(p, c.Until)
		return err != nil
	}
	maps.DeleteFunc(config.Parameters, func(name, value string) bool {
		return isInvalid(solver.Command{Name: name, Value: value})
	})
	config.Algorithm = algorithm.Name
	config.Schedule = slices.DeleteFunc(slices.Clone(config.Schedule), isInvalid)
	return config
}

// filesEdited reports whether the algorithm's files have changed since it was loaded.
func (c *Configuration) filesEdited() bool {
	files, ok := c.Job.Config.External.(interface{ Edited() string })
	return ok && files.Edited() != ""
}
