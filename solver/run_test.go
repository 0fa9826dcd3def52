package solver

import (
	"context"
	"errors"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"go.uber.org/goleak"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

func TestMain(m *testing.M) {
	goleak.VerifyTestMain(m, goleak.IgnoreAnyFunction("runtime.handleEvent")) // WebAssembly's own goroutine.
}

func start(t testing.TB, in *instances.Instance, config Config) *Run {
	t.Helper()
	run, err := Start(t.Context(), in, config)
	must(t, err)
	t.Cleanup(func() { <-run.Done() })
	return run
}

func solve(t testing.TB, in *instances.Instance, config Config) *Snapshot {
	t.Helper()
	s, err := start(t, in, config).Wait()
	must(t, err)
	return s
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestTheLogOfALiveRunRepeatsIt(t *testing.T) {
	in := solvertest.Load(t, "random:40")
	config := Config{Algorithm: "haacs", Seed: 9, Parameters: map[string]string{"warmup": "3", "patience": "4"}}
	live := start(t, in, config)
	for _, c := range []Command{
		{At: 0, Name: "q0", Value: "0.5"}, {At: 0, Name: "q0", Value: "0.95"}, {At: 0, Name: "ants", Value: "7"},
		{At: 0, Name: Wipe}, {At: 0, Name: "candidates", Value: "3"},
		{At: 0, Name: "distance-weight", Value: "3.5"}, {At: 0, Name: "local-decay", Value: "0.3"},
		{At: 0, Name: "candidates", Value: "0"}, {At: 0, Name: "trail-weight", Value: "1.5"},
	} {
		must(t, live.command(c))
		for until := live.Snapshot().Iteration + len(c.Value)%4; live.Snapshot().Iteration < until; {
			continue
		}
	}
	live.Step()
	want := live.Snapshot()
	for _, change := range want.Changes {
		if !change.Automatic {
			config.Schedule = append(config.Schedule, change.Command)
		}
	}
	config.Stop = []StopRule{AfterIterations(want.Iteration)}
	got := solve(t, in, config)
	if got.Progress != want.Progress || !slices.Equal(got.Tour, want.Tour) ||
		!reflect.DeepEqual(got.Pheromone, want.Pheromone) ||
		!slices.Equal(got.History, want.History) ||
		!slices.Equal(got.Changes, want.Changes) {
		t.Errorf("live   %+v %v\nrepeat %+v %v", want.Progress, want.Changes, got.Progress, got.Changes)
	}
}

func TestCommandsTakeEffectInOrder(t *testing.T) {
	run := start(t, solvertest.Load(t, "random:30"), Config{Algorithm: "ACS", Paused: true})
	if s := run.Snapshot(); s.Iteration != 0 || s.Tour != nil || !s.Paused || s != run.Snapshot() {
		t.Fatalf("a paused start gave %+v, or two snapshots of one state", s.Progress)
	}
	run.Step()
	run.Step()
	before := run.Snapshot()
	must(t, run.Set("q0", "0.8"))
	must(t, run.Set("q0", "0.70"))
	must(t, run.Set("ants", "10"))
	if s := run.Snapshot(); !reflect.DeepEqual(s.Pheromone, before.Pheromone) || s.Settings[0].Value != 0.7 ||
		before.Settings[0].Value != 0.9 {
		t.Error("a change must show at once, keep the pheromone, and leave earlier snapshots alone")
	}
	run.Step()
	must(t, run.Wipe())
	s := run.Snapshot()
	want := []Change{{Command{At: 2, Name: "q0", Value: "0.7"}, "0.9", false}, {Command: Command{At: 3, Name: Wipe}}}
	if s.Iteration != 3 || !slices.Equal(s.Changes, want) || len(s.Pheromone.Trails) != 0 || s.Tour == nil {
		t.Errorf("iteration %d, changes %v, %d trails", s.Iteration, s.Changes, len(s.Pheromone.Trails))
	}
}

func TestStopRules(t *testing.T) {
	in := solvertest.Load(t, "circle:12")
	optimum, _ := in.Optimum()
	for _, c := range []struct {
		algorithm string
		rule      StopRule
		name      string
		holds     func(*Snapshot) bool
	}{
		{"acs", AfterIterations(7), "iterations", func(s *Snapshot) bool { return s.Iteration == 7 && s.Tours == 70 }},
		{"acs", AfterTours(35), "tours", func(s *Snapshot) bool { return s.Tours == 40 }},
		{"haacs", AfterTours(20), "tours", func(s *Snapshot) bool { return s.Iteration == 52 }},
		{"acs", AfterStall(9), "stall", func(s *Snapshot) bool { return s.Iteration == s.ImprovedAt+9 }},
		{"acs", AtTarget(optimum), "target", func(s *Snapshot) bool { return solvertest.Close(s.Best, optimum) }},
		{"nn", AfterStall(99), Finished, func(s *Snapshot) bool { return s.Iteration == 12 }},
	} {
		s := solve(t, in, Config{Algorithm: c.algorithm, Stop: []StopRule{AfterIterations(500), c.rule}})
		if s.StoppedBy != c.name || !c.holds(s) {
			t.Errorf("%s: stopped by %s at %+v", c.name, s.StoppedBy, s.Progress)
		}
	}
}

func TestPaceAndPausesOnASimulatedClock(t *testing.T) {
	in := solvertest.Load(t, "random:10")
	synctest.Test(t, func(t *testing.T) {
		run := start(
			t,
			in,
			Config{Algorithm: "acs", Paused: true, Interactive: true, Stop: []StopRule{AfterTime(3 * time.Second)}},
		)
		expect := func(after time.Duration, iterations int, stoppedBy StopReason) {
			t.Helper()
			time.Sleep(after)
			synctest.Wait()
			if s := run.Snapshot(); s.Iteration != iterations || s.StopReason() != stoppedBy {
				t.Fatalf("iteration %d, stopped by %q; want %d, %q", s.Iteration, s.StoppedBy, iterations, stoppedBy)
			}
		}
		run.SetPace(20)
		run.Resume()
		expect(2*time.Second, 41, "")
		run.Pause()
		expect(time.Hour, 41, "")
		run.Resume()
		expect(time.Hour, 62, "time")
		run.Resume()
		expect(time.Second, 83, "")
	})
}

func TestAnInterruptKeepsTheBestTour(t *testing.T) {
	in := solvertest.Load(t, "random:30")
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	run, err := Start(ctx, in, Config{Algorithm: "acs", Observe: func(p Progress, _ []Setting) error {
		if p.Iteration == 5 {
			cancel()
		}
		return nil
	}})
	must(t, err)
	s, err := run.Wait()
	if err != nil || s.StoppedBy != Interrupted || s.Iteration != 5 || solvertest.Length(t, in, s.Tour) != s.Best {
		t.Errorf("error %v, stopped by %s at %+v", err, s.StoppedBy, s.Progress)
	}
}

func TestFailuresAndPanicsComeBackAsErrors(t *testing.T) {
	for want, observe := range map[string]func(Progress, []Setting) error{
		"disk full": func(Progress, []Setting) error { return errors.New("disk full") },
		"crashed":   func(Progress, []Setting) error { panic("oops") },
	} {
		run := start(t, solvertest.Load(t, "random:9"), Config{Algorithm: "acs", Observe: observe})
		if _, err := run.Wait(); err == nil || !strings.Contains(err.Error(), want) || run.Snapshot() == nil {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}

func TestBadConfigurationsNameTheWayOut(t *testing.T) {
	in := solvertest.Load(t, "random:20000")
	for want, config := range map[string]Config{
		"did you mean haacs?":             {Algorithm: "haaacs"},
		"it has q0, local-decay":          {Algorithm: "acs", Parameters: map[string]string{"warmup": "1"}},
		`a number from 0 to 1, not "NaN"`: {Algorithm: "acs", Parameters: map[string]string{"q0": "NaN"}},
		"a whole number from 1 to 10000":  {Algorithm: "acs", Schedule: []Command{{At: 5, Name: "ants", Value: "2.5"}}},
		"use 1 to 1000":                   {Algorithm: "acs", Parameters: map[string]string{"candidates": "0"}},
		"use at most 5000":                {Algorithm: "acs", Parameters: map[string]string{"ants": "9999"}},
		"no pheromone":                    {Algorithm: "nn", Schedule: []Command{{At: 5, Name: Wipe}}},
	} {
		if _, err := Start(t.Context(), in, config); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}

func TestHistoryIsBoundedAndKeepsExtremes(t *testing.T) {
	var h history
	var changes []Change
	const iterations = 100_000
	value := func(i int) float64 { return math.Sin(float64(i)) }
	for i := 1; i <= iterations; i++ {
		h.add(Progress{Iteration: i, Best: -float64(i), NATS: value(i)})
		changes = thinChanges(append(changes, Change{Command: Command{At: i}, Automatic: i%1000 != 0}), i)
	}
	next := 1
	for _, s := range h.samples {
		want := Spread{Low: 1, High: -1}
		for i := s.First; i <= s.Last; i++ {
			want = Spread{min(want.Low, value(i)), want.Mean + value(i)/float64(s.span()), max(want.High, value(i))}
		}
		if s.First != next || s.Best != -float64(s.Last) || s.NATS.Low != want.Low || s.NATS.High != want.High ||
			math.Abs(s.NATS.Mean-want.Mean) > 1e-9 {
			t.Fatalf("sample %+v, want nATS %+v from %d", s, want, next)
		}
		next = s.Last + 1
	}
	byHand := slices.DeleteFunc(slices.Clone(changes), func(c Change) bool { return c.Automatic })
	if next != iterations+1 || len(h.samples) > maxSamples || len(changes) > maxAutomatic || len(byHand) != 100 {
		t.Errorf("%d samples up to %d; %d changes, %d by hand", len(h.samples), next-1, len(changes), len(byHand))
	}
}

func TestWaitingForThePaceIsNotCountedAsTime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) { // Its clock moves only while everything waits.
		in, err := instances.Load("circle:9", instances.Options{})
		if err != nil {
			t.Fatal(err)
		}
		run, err := Start(
			t.Context(),
			in,
			Config{Algorithm: "acs", Paused: true, Stop: []StopRule{AfterTime(10 * time.Second)}},
		)
		if err != nil {
			t.Fatal(err)
		}
		run.SetPace(2)
		run.Resume()
		if s, _ := run.Wait(); s.Elapsed != 0 || s.Iteration != 21 {
			t.Errorf("%d iterations took %v", s.Iteration, s.Elapsed)
		}
	})
}

func TestAfterIterationSeesEveryIterationAndItsTime(t *testing.T) {
	var times []time.Duration
	config := Config{Algorithm: "acs", Stop: []StopRule{AfterIterations(5)}}
	config.AfterIteration = func(_ Progress, elapsed time.Duration) { times = append(times, elapsed) }
	s, err := start(t, solvertest.Load(t, "random:10"), config).Wait()
	must(t, err)
	if len(times) != 5 || !slices.IsSorted(append(times, s.Elapsed)) {
		t.Errorf("it saw %v in a run of %v", times, s.Elapsed)
	}
}
