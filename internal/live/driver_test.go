package live

import (
	"errors"
	"os"
	"testing"

	"go.uber.org/goleak"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/notation"
	"github.com/antscope/antscope/solver"
)

func TestMain(m *testing.M) {
	goleak.VerifyTestMain(m, goleak.Cleanup(func(code int) {
		fixture.RemovePupil()
		os.Exit(code)
	}))
}

// A driver works the runs without a screen. Timers go off only when a test says so, so every snapshot is certain.
type driver struct {
	testing.TB
	*Runs
	events []Event
	timers []Timer
}

func newJob(t testing.TB, source, algorithm string) job.Job {
	t.Helper()
	in, err := instances.Load(source, instances.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return job.Job{Source: source, Instance: in, Config: solver.Config{Algorithm: algorithm, Seed: 1, Paused: true}}
}

func newDriver(t testing.TB, effort Effort, algorithms ...string) *driver {
	start := Start{Effort: effort}
	for _, name := range algorithms {
		start.Jobs = append(start.Jobs, newJob(t, "random:30", name))
	}
	return newDriverOf(t, start)
}

func newDriverOf(t testing.TB, start Start) *driver {
	d := &driver{TB: t, Runs: New(t.Context(), 10, notation.Paper)}
	d.do(start)
	return d
}

// try carries out a command and all the tasks that follow from it, and returns their errors.
func (d *driver) try(c Command) error {
	var failures []error
	var tasks []Task
	for {
		output, err := d.Do(c)
		failures = append(failures, err)
		d.events = append(d.events, output.Events...)
		d.timers = append(d.timers, output.Timers...)
		for _, task := range output.Tasks {
			if !task.Optional {
				tasks = append(tasks, task)
			}
		}
		if len(tasks) == 0 {
			return errors.Join(failures...)
		}
		c = tasks[0].Run()
		tasks = tasks[1:]
	}
}

// do carries out commands that must work.
func (d *driver) do(commands ...Command) {
	d.Helper()
	for _, c := range commands {
		if err := d.try(c); err != nil {
			d.Fatalf("%+v: %v", c, err)
		}
	}
}

// fireTimers makes every timer that has been set go off.
func (d *driver) fireTimers() {
	timers := d.timers
	d.timers = nil
	for _, timer := range timers {
		d.do(timer.Then)
	}
}

func (d *driver) set(name string, value float64) {
	p, err := d.Algorithm().Parameter(name)
	if err != nil {
		d.Fatal(err)
	}
	d.do(Set{Parameter: p, Value: value})
}

func rushTo(iteration int) Command { return RunTo{Iteration: iteration, Rush: true} }

func removeCity(city int) Command {
	return Edit{Edit: instances.Edit{Action: instances.RemoveCity, City: city}}
}

// alone repeats the run of one seed with the solver only.
func (d *driver) alone(c *Configuration, seed int) *solver.Snapshot {
	config := c.Result().Again()
	config.Seed = c.Seeds[seed].Seed
	run, err := solver.Start(d.Context(), c.Job.Instance, config)
	if err != nil {
		d.Fatal(err)
	}
	last, _ := run.Wait()
	return last
}

// eventsOf returns the events of one type so far.
func eventsOf[T Event](d *driver) []T {
	var found []T
	for _, e := range d.events {
		if e, ok := e.(T); ok {
			found = append(found, e)
		}
	}
	return found
}
