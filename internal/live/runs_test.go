package live

import (
	"math"
	"slices"
	"testing"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
)

func TestEachBranchOfAForkIsARunThatCouldHaveBeenMadeAlone(t *testing.T) {
	d := newDriver(t, Iterations, "acs")
	d.do(rushTo(7), Fork{})
	d.set("q0", 0.3)
	d.do(rushTo(20), Fork{}, Wipe{}, rushTo(30), Rewind{Iteration: 25})
	var names []string
	for _, c := range d.Configurations() {
		names = append(names, d.Runs.Name(c))
		if c.Snapshot.Iteration != 25 || c.Snapshot.Mean != d.alone(c, 0).Mean {
			t.Errorf("%s is at iteration %d with mean %v", d.Runs.Name(c), c.Snapshot.Iteration, c.Snapshot.Mean)
		}
	}
	if want := []string{"A: q0 0.9", "B: q0 0.3", "C: q0 0.3, wiped"}; !slices.Equal(names, want) {
		t.Errorf("the configurations are %q", names)
	}
	if got := eventsOf[Forked](d); !slices.Equal(got, []Forked{{Original: 0, Copy: 1}, {Original: 1, Copy: 2}}) {
		t.Errorf("the forks were reported as %+v", got)
	}
	kept := d.Configurations()[1]
	d.do(Choose{Index: 1}, Keep{}, Step{})
	if len(d.Configurations()) != 1 || d.Chosen() != kept || kept.Snapshot.Iteration != 26 {
		t.Error("B was not kept")
	}
}

func TestNewSeedsGoThroughTheSameChanges(t *testing.T) {
	d := newDriver(t, Iterations, "acs")
	d.do(rushTo(3), removeCity(4), rushTo(5), Wipe{})
	d.set("q0", 0.5)
	d.do(rushTo(8), Seeds{Count: 3}, Step{})
	for seed, got := range d.Chosen().Seeds {
		want := d.alone(d.Chosen(), seed)
		if got.Seed != uint64(1+seed) || got.Iteration != 9 || got.Mean != want.Mean {
			t.Errorf("seed %d is at %+v, and by itself at %+v", got.Seed, got.Progress, want.Progress)
		}
	}
	d.do(ShowSeed{Index: 2}, Seeds{Count: 1})
	if !d.Single() || d.Chosen().Job.Config.Seed != 3 {
		t.Errorf("seed %d was kept", d.Chosen().Job.Config.Seed)
	}
}

func TestConfigurationsGetEqualNumbersOfTours(t *testing.T) {
	d := newDriver(t, Tours, "mmas", "acs")
	d.do(Step{}, Step{})
	for _, c := range d.Configurations() {
		if c.Snapshot.Tours != 50 || Tours.Of(c)(c.Snapshot.Iteration) != 50 {
			t.Errorf("%s has built %d tours", d.Runs.Name(c), c.Snapshot.Tours)
		}
	}
	if !d.EqualEffort() {
		t.Error("equal numbers of tours are not called equal effort")
	}
}

func TestTheStandingCountsTheSeedsInWhichEachIsAhead(t *testing.T) {
	d := newDriver(t, Iterations, "acs")
	d.do(Seeds{Count: 12}, Fork{}, Choose{Index: 0})
	d.set("distance-weight", 0)
	d.do(rushTo(5))
	blind := d.Configurations()[0]
	sighted := d.Configurations()[1]
	ahead := 0
	for seed := range 12 {
		if d.alone(sighted, seed).Best < d.alone(blind, seed).Best {
			ahead++
		}
	}
	standing := d.Standing()
	if standing.Order[0] != sighted || standing.Ahead != ahead || !standing.Holds {
		t.Errorf("B is ahead in %d, but the standing is %+v", ahead, standing)
	}
}

func TestAFailedCommandLeavesTheRunsUntouched(t *testing.T) {
	d := newDriver(t, Iterations, "acs")
	d.do(Step{})
	before := d.Chosen()
	for _, c := range []Command{
		Switch{Algorithm: "fleet"}, removeCity(30), Start{}, Choose{Index: 1}, ShowSeed{Index: -1}, Seeds{Count: 1e9},
	} {
		err := d.try(c)
		if err == nil || d.Chosen() != before || d.Changes() != 0 || d.Iteration() != 1 || !d.Single() {
			t.Errorf("%+v led to %v", c, err)
		}
	}
}

func TestReleaseRestoresWhatHoldPaused(t *testing.T) {
	for _, paused := range []bool{true, false} {
		d := newDriver(t, Iterations, "acs")
		d.do(Pause{Paused: paused}, Hold{})
		if !d.Paused() || d.Busy() || len(eventsOf[Ready](d)) != 1 {
			t.Errorf("after a hold: %+v", d.events)
		}
		d.do(Release{})
		if d.Paused() != paused {
			t.Errorf("paused was %v before the hold", paused)
		}
	}
}

func TestRunsThatGoAskForFramesAndPausedOnesDoNot(t *testing.T) {
	d := newDriver(t, Iterations, "acs", "as")
	d.do(Pace{PerSecond: math.Inf(1)}, RunTo{Iteration: 6})
	for frames := 0; len(d.timers) > 0; frames++ {
		if frames > 20 {
			t.Fatal("the timers go on")
		}
		d.fireTimers()
	}
	if !d.Reached(6) || d.Iteration() != 6 {
		t.Errorf("the frames ended at iteration %d", d.Iteration())
	}
}

func TestTheTasksOfEarlierRunsAreIgnored(t *testing.T) {
	d := newDriver(t, Iterations, "acs")
	output, _ := d.Do(Step{})
	late := output.Tasks[0].Run()
	d.do(Switch{Algorithm: "as"}, late)
	if d.Algorithm().Name != "as" || d.Iteration() != 0 {
		t.Errorf("%s is shown, at iteration %d", d.Algorithm().Name, d.Iteration())
	}
}

func TestAStopIsReportedOnceAndCanBePassed(t *testing.T) {
	j := newJob(t, "random:30", "acs")
	j.Config.Stop = []solver.StopRule{solver.AfterIterations(4)}
	d := newDriverOf(t, Start{Jobs: []job.Job{j}, Seeds: 2})
	d.do(rushTo(9), Sync{})
	if !d.Stopped() || d.Iteration() != 4 || len(eventsOf[Stopped](d)) != 1 {
		t.Errorf("at iteration %d: %+v", d.Iteration(), d.events)
	}
	d.do(Step{})
	if d.Iteration() != 5 {
		t.Errorf("a step led to iteration %d", d.Iteration())
	}
}

func TestOnlyARunThatNoCommandRepeatsIsUnsaved(t *testing.T) {
	d := newDriver(t, Iterations, "acs")
	unsaved := func() bool {
		_, unsaved := d.Chosen().Unsaved()
		return unsaved
	}
	d.set("q0", 0.5)
	d.do(Step{})
	if unsaved() {
		t.Error("flags can repeat a change of a parameter")
	}
	d.do(removeCity(0), Step{})
	if !unsaved() {
		t.Error("no flag repeats an edit")
	}
	d.do(MarkSaved{Configuration: d.Chosen(), As: job.Result{Snapshot: d.Chosen().Snapshot, Saved: "a.run"}})
	if unsaved() {
		t.Error("it has been saved")
	}
	d.do(Step{})
	if !unsaved() {
		t.Error("it has gone on since it was saved")
	}
}

func TestAReplayThatRemovedCitiesCanStillBeEdited(t *testing.T) {
	d := newDriver(t, Iterations, "acs")
	d.do(Step{}, removeCity(29), Step{})
	replay := d.Chosen().Job
	replay.Config = d.Chosen().Result().Again()
	replay.Config.Paused = true
	d.do(Start{Jobs: []job.Job{replay}}, Step{}, Step{}, removeCity(0))
	if got := d.Chosen().Snapshot.Instance.Len(); got != 28 {
		t.Errorf("%d cities are left", got)
	}
}

func TestEffortIsInterpolatedBetweenSamples(t *testing.T) {
	samples := []sample{{2, 10}, {6, 50}}
	at := func(i int) sample { return samples[i] }
	for iteration, want := range map[int]float64{0: 0, 1: 5, 2: 10, 3: 20, 6: 50, 7: 60} {
		if got := interpolate(len(samples), at, iteration); got != want {
			t.Errorf("at iteration %d: %v, want %v", iteration, got, want)
		}
	}
}
