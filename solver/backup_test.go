package solver

import (
	"context"
	"reflect"
	"slices"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

// A slowSolver is a real solver whose iterations take a set time on a simulated clock.
// It does the real work first, so a cancelled iteration has changed its state.
type slowSolver struct {
	core.Solver
	done     int
	duration func(iteration int) time.Duration
	clones   *atomic.Int64
}

func (s *slowSolver) Step(ctx context.Context) (core.Report, error) {
	report, err := s.Solver.Step(ctx)
	s.done++
	select {
	case <-time.After(s.duration(s.done)):
		return report, err
	case <-ctx.Done():
		return core.Report{}, ctx.Err()
	}
}

func (s *slowSolver) Clone() core.Solver {
	s.clones.Add(1)
	clone := *s
	clone.Solver = s.Solver.Clone()
	return &clone
}

// startSlow starts a run of a slowSolver, and returns the count of its clones too.
func startSlow(t *testing.T, config Config, duration func(iteration int) time.Duration) (*Run, *atomic.Int64) {
	t.Helper()
	d, err := newDriver(solvertest.Load(t, "random:30"), config)
	if err != nil {
		t.Fatal(err)
	}
	clones := new(atomic.Int64)
	newSolver := d.plan.build.New
	d.plan.build.New = func(ctx context.Context, g *graph.Graph, values core.Values, seed uint64) (core.Solver, error) {
		s, err := newSolver(ctx, g, values, seed)
		return &slowSolver{Solver: s, duration: duration, clones: clones}, err
	}
	return launch(t.Context(), d), clones
}

func TestCommandsDoNotWaitForASlowIteration(t *testing.T) {
	suddenlySlow := func(iteration int) time.Duration {
		if iteration < 12 {
			return 30 * time.Millisecond
		}
		return time.Minute
	}
	gradual := Command{At: 2, Name: "q0", Value: "0.9..0.1", Until: 14}
	synctest.Test(t, func(t *testing.T) {
		run, _ := startSlow(t, Config{Algorithm: "acs", Interactive: true, Schedule: []Command{gradual}}, suddenlySlow)
		expect := func(iterations int, command func()) {
			t.Helper()
			began := time.Now()
			command()
			s := run.Snapshot()
			if waited := time.Since(began); waited > time.Second/2 || s.Iteration != iterations {
				t.Fatalf("waited %v, and has done %d iterations; want %d", waited, s.Iteration, iterations)
			}
		}
		time.Sleep(10 * time.Second)
		expect(11, run.Pause)
		run.Resume()
		time.Sleep(90 * time.Second)
		expect(12, func() { _ = run.Set("local-decay", "0.4") })
		time.Sleep(150 * time.Second)
		expect(14, run.Pause)

		got := run.Snapshot()
		want := solve(t, got.Instance, Config{
			Algorithm: "acs",
			Schedule:  []Command{gradual, {At: 12, Name: "local-decay", Value: "0.4"}},
			Stop:      []StopRule{AfterIterations(14)},
		})
		if got.Mean != want.Mean || !reflect.DeepEqual(got.Ants, want.Ants) || !slices.Equal(got.Changes, want.Changes) {
			t.Errorf("the run differs from one without cancelled iterations: %+v, want %+v", got.Progress, want.Progress)
		}
		expect(3, func() { run.Rewind(3) })
	})
}

func TestATimeLimitCancelsASlowIterationButNotTheFirst(t *testing.T) {
	for _, c := range []struct {
		limit, took time.Duration
		iterations  int
	}{
		{65 * time.Second, 65 * time.Second, 6},
		{time.Second, 10 * time.Second, 1},
	} {
		synctest.Test(t, func(t *testing.T) {
			config := Config{Algorithm: "acs", Stop: []StopRule{AfterTime(time.Hour), AfterTime(c.limit)}}
			run, clones := startSlow(t, config, func(int) time.Duration { return 10 * time.Second })
			got, err := run.Wait()
			if err != nil || got.Elapsed != c.took || got.Iteration != c.iterations || got.StopReason() != ByTime {
				t.Fatalf("%d iterations in %v, stopped by %q: %v", got.Iteration, got.Elapsed, got.StoppedBy, err)
			}
			want := solve(t, got.Instance, Config{Algorithm: "acs", Stop: []StopRule{AfterIterations(c.iterations)}})
			if !reflect.DeepEqual(got.Ants, want.Ants) || !slices.Equal(got.Tour, want.Tour) {
				t.Error("the run does not end as one of so many iterations does")
			}
			if clones.Load() > 2 {
				t.Errorf("%d backups, where only the last iterations need one", clones.Load())
			}
		})
	}
}
