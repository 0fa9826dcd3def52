package live

import (
	"slices"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"go.uber.org/goleak"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/notation"
	"github.com/antscope/antscope/solver"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// A crew works a stage without a screen. Timers never go off, so every snapshot is certain.
type crew struct {
	*testing.T
	*Runs
	news []tea.Msg
}

func newCrew(t *testing.T, effort Effort, algorithms ...string) *crew {
	in, err := instances.Load("random:30", instances.Options{})
	if err != nil {
		t.Fatal(err)
	}
	start := Start{Effort: effort}
	for _, name := range algorithms {
		start.Jobs = append(start.Jobs, job.Job{Source: "random:30", Instance: in, Config: solver.Config{Algorithm: name, Seed: 1, Paused: true}})
	}
	c := &crew{T: t, Runs: New(t.Context(), 10, notation.Paper)}
	c.send(start)
	return c
}

// send delivers messages in turn, each with all that follows from it.
func (c *crew) send(messages ...tea.Msg) {
	for _, msg := range messages {
		for work := c.deliver(msg); len(work) > 0; {
			work = append(work[1:], c.deliver(work[0]())...)
		}
	}
}

func (c *crew) deliver(msg tea.Msg) (work []Work) {
	switch msg := msg.(type) {
	case nil, Timer, Chore:
	case Work:
		work = append(work, msg)
	case Sequence:
		for _, next := range msg {
			work = append(work, c.deliver(next)...)
		}
	default:
		c.news = append(c.news, msg)
		work = c.deliver(c.Update(msg))
	}
	return work
}

func (c *crew) set(name string, value float64) {
	p, err := c.Algorithm().Parameter(name)
	if err != nil {
		c.Fatal(err)
	}
	c.send(Set{Parameter: p, Value: value})
}

// alone returns the same run as a side's, made without a stage.
func (c *crew) alone(s *Configuration) *solver.Snapshot {
	run, err := solver.Start(c.Context(), s.Job.Instance, s.Result().Again())
	if err != nil {
		c.Fatal(err)
	}
	last, _ := run.Wait()
	return last
}

func TestEachBranchOfAForkIsARunThatCouldHaveBeenMadeAlone(t *testing.T) {
	c := newCrew(t, Iterations, "acs")
	c.send(RunTo{Iteration: 7, Rush: true}, Fork{})
	c.set("q0", 0.3)
	c.send(RunTo{Iteration: 20, Rush: true}, Fork{}, Wipe{}, RunTo{Iteration: 30, Rush: true}, Rewind{Iteration: 25})
	var names []string
	for _, s := range c.Configurations() {
		names = append(names, c.Name(s))
		if s.Snapshot.Iteration != 25 || s.Snapshot.Mean != c.alone(s).Mean {
			t.Errorf("%s is at iteration %d with mean %v", c.Name(s), s.Snapshot.Iteration, s.Snapshot.Mean)
		}
	}
	if want := []string{"A: q0 0.9", "B: q0 0.3", "C: q0 0.3, wiped"}; !slices.Equal(names, want) {
		t.Errorf("the sides are %q", names)
	}
	kept := c.Configurations()[1]
	c.send(Choose{Side: 1}, Keep{}, Step{})
	if len(c.Configurations()) != 1 || c.Chosen() != kept || kept.Snapshot.Iteration != 26 {
		t.Error("B was not kept")
	}
}

func TestRivalsAreKeptLevelInTours(t *testing.T) {
	c := newCrew(t, Tours, "mmas", "acs")
	c.send(Step{}, Step{})
	for _, s := range c.Configurations() {
		if s.Snapshot.Tours != 50 || Tours.Of(s)(s.Snapshot.Iteration) != 50 {
			t.Errorf("%s has built %d tours", c.Name(s), s.Snapshot.Tours)
		}
	}
}

func TestAFailedRequestLeavesTheRunsUntouched(t *testing.T) {
	c := newCrew(t, Iterations, "acs")
	c.send(Step{})
	before := c.Chosen()
	for _, request := range []tea.Msg{Switch{Algorithm: "fleet"}, Edit{Action: instances.RemoveCity, City: 30}} {
		c.news = nil
		c.send(request)
		failed := slices.ContainsFunc(c.news, func(msg tea.Msg) bool { _, is := msg.(error); return is })
		if !failed || c.Chosen() != before || c.Changes() != 0 || before.Snapshot.Iteration != 1 {
			t.Errorf("%+v led to %+v", request, c.news)
		}
	}
}

func TestReleaseRestoresWhatHoldPaused(t *testing.T) {
	for _, paused := range []bool{true, false} {
		c := newCrew(t, Iterations, "acs")
		c.send(Pause{Paused: paused}, Hold{Then: "held"})
		if !c.Paused() || !slices.Contains(c.news, tea.Msg("held")) {
			t.Errorf("after a hold: %+v", c.news)
		}
		c.send(Release{})
		if c.Paused() != paused {
			t.Errorf("paused was %v before the hold", paused)
		}
	}
}

func TestAReplayThatRemovedCitiesCanStillBeEdited(t *testing.T) {
	c := newCrew(t, Iterations, "acs")
	c.send(Step{}, Edit{Action: instances.RemoveCity, City: 29}, Step{})
	replay := c.Chosen().Job
	replay.Config = c.Chosen().Result().Again()
	replay.Config.Paused = true
	c.send(Start{Jobs: []job.Job{replay}}, Step{}, Step{}, Edit{Action: instances.RemoveCity, City: 0})
	if got := c.Chosen().Snapshot.Instance.Len(); got != 28 {
		t.Errorf("%d cities are left", got)
	}
}
