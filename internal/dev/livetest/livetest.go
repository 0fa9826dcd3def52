// Package livetest drives the runs on show for the tests of components that are built on them.
package livetest

import (
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/notation"
	"github.com/antscope/antscope/solver"
)

// Runs are paused runs without a clock, so every snapshot is certain.
type Runs struct {
	*live.Runs
	t      testing.TB
	listen func(live.Event)
}

// New returns runs that have yet to be started. They end with the test.
func New(t testing.TB) *Runs {
	return &Runs{Runs: live.New(t.Context(), 5, notation.Paper), t: t, listen: func(live.Event) {}}
}

// Listen has a function called with each event from now on.
func (r *Runs) Listen(listen func(live.Event)) { r.listen = listen }

// Start starts an algorithm on an instance, with seed 1.
func (r *Runs) Start(source, algorithm string) {
	r.t.Helper()
	in, err := instances.Load(source, instances.Options{})
	if err != nil {
		r.t.Fatal(err)
	}
	j := job.Job{Source: source, Instance: in, Config: solver.Config{Algorithm: algorithm, Seed: 1, Paused: true}}
	r.Send(live.Start{Jobs: []job.Job{j}, Effort: live.Iterations})
}

// Send carries out a command and all the work that it needs. An error fails the test.
func (r *Runs) Send(c live.Command) {
	r.t.Helper()
	output, err := r.Do(c)
	if err != nil {
		r.t.Fatal(err)
	}
	for _, event := range output.Events {
		r.listen(event)
	}
	for _, task := range output.Tasks {
		if !task.Optional {
			r.Send(task.Run())
		}
	}
}

// Steps does some iterations.
func (r *Runs) Steps(count int) {
	r.t.Helper()
	for range count {
		r.Send(live.Step{})
	}
}
