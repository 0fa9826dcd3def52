package solver_test

import (
	"context"
	"errors"
	"io"
	"math"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver"
)

// A puppet is an external algorithm that answers as a test tells it.
type puppet struct {
	step    func(ctx context.Context, bias float64, wantPheromone bool) (solver.Answer, error)
	problem solver.Problem
	closed  bool
}

func (*puppet) Describe() solver.Algorithm {
	return solver.Algorithm{Name: "puppet", Parameters: []solver.Parameter{{Name: "bias", Min: -1, Max: 1}}}
}

func (*puppet) Solves(*instances.Instance) error { return nil }

func (p *puppet) Begin(problem solver.Problem) (solver.Session, error) {
	p.problem = problem
	return p, nil
}

func (p *puppet) Step(ctx context.Context, settings []solver.Setting, wantPheromone bool) (solver.Answer, error) {
	return p.step(ctx, settings[0].Value, wantPheromone)
}

func (p *puppet) Close() { p.closed = true }

func saying(answers ...solver.Answer) *puppet {
	return &puppet{step: func(context.Context, float64, bool) (answer solver.Answer, _ error) {
		if len(answers) == 0 {
			return answer, io.EOF
		}
		answer = answers[0]
		answers = answers[1:]
		return answer, nil
	}}
}

// onRectangle starts a run on a rectangle of 3 by 4: 14 round its sides, and 16 or 18 with its diagonals.
func onRectangle(ctx context.Context, t *testing.T, config solver.Config) *solver.Run {
	t.Helper()
	in, err := instances.FromPoints("rectangle", [2]float64{0, 0}, [2]float64{3, 0}, [2]float64{3, 4}, [2]float64{0, 4})
	if err != nil {
		t.Fatal(err)
	}
	run, err := solver.Start(ctx, in, config)
	if err != nil {
		t.Fatal(err)
	}
	return run
}

var roundTheSides = solver.Answer{Tours: [][]int{{0, 1, 2, 3}}}

func TestTheRunMeasuresAnExternalAlgorithm(t *testing.T) {
	p := saying(
		solver.Answer{Tours: [][]int{{0, 2, 1, 3}}},
		solver.Answer{
			Tours:     [][]int{{2, 3, 0, 1}, {0, 1, 3, 2}},
			Pheromone: [][]float64{{0, 6, 2, 2}, {6, 0, 2, 2}, {2, 2, 0, 2}, {2, 2, 4, 0}},
		},
	)
	s, err := onRectangle(t.Context(), t, solver.Config{External: p}).Wait()
	if err != nil || !p.closed || s.StoppedBy != solver.Finished || s.Iteration != 2 || s.Tours != 3 {
		t.Fatalf("%v: %+v", err, s)
	}
	if s.History[0].Best != 18 || s.Best != 14 || s.Mean != 15 || s.NATS != 0.75 ||
		!slices.Equal(s.Tour, []int{0, 1, 2, 3}) {
		t.Errorf("%+v", s.Progress)
	}
	if trails := s.Pheromone.Trails; s.Pheromone.Background != 1 || len(trails) != 2 || trails[0].Level != 3 ||
		trails[1].Level != 2 {
		t.Errorf("%+v", s.Pheromone)
	}
	if !math.IsNaN(s.History[0].Branching) || s.Branching != (1+1+3+1)/4.0 {
		t.Errorf("branching was %v, then %v", s.History[0].Branching, s.Branching)
	}
}

func TestAnUnsoundAnswerFailsTheRun(t *testing.T) {
	for _, answer := range []solver.Answer{
		{}, {Tours: [][]int{{0, 1, 2}}}, {Tours: [][]int{{0, 1, 2, 2}}}, {Tours: [][]int{{1, 2, 3, 4}}},
		{Tours: roundTheSides.Tours, Pheromone: [][]float64{{1, 1, 1, 1}}},
		{Tours: roundTheSides.Tours, Pheromone: slices.Repeat([][]float64{{1, 1, math.NaN(), 1}}, 4)},
	} {
		s, err := onRectangle(t.Context(), t, solver.Config{External: saying(roundTheSides, answer)}).Wait()
		if err == nil || !strings.Contains(err.Error(), "puppet, iteration 2") || s.Best != 14 {
			t.Errorf("%v: %v", answer, err)
		}
	}
}

func TestARunTakesOrdersWhileItsAlgorithmThinks(t *testing.T) {
	asked := make(chan float64)
	proceed := make(chan bool)
	p := &puppet{step: func(ctx context.Context, bias float64, _ bool) (solver.Answer, error) {
		asked <- bias
		select {
		case <-proceed:
		case <-ctx.Done():
		}
		return roundTheSides, ctx.Err()
	}}
	ctx, cancel := context.WithCancel(t.Context())
	run := onRectangle(ctx, t, solver.Config{External: p, Interactive: true})
	<-asked
	if err := run.Set("bias", "-0.5"); err != nil {
		t.Fatal(err)
	}
	if s := run.Snapshot(); s.Iteration != 0 || s.Changes[0].At != 1 || s.Settings[0].Value != -0.5 {
		t.Errorf("%+v", s)
	}
	proceed <- true
	if bias := <-asked; bias != -0.5 {
		t.Errorf("the second iteration has a bias of %v", bias)
	}
	run.Rewind(0)
	if run.Fork(ctx) != nil || run.Wipe() == nil || run.Snapshot().Iteration != 1 {
		t.Error("the run reached into the algorithm")
	}
	cancel()
	if s, err := run.Wait(); err != nil || s.StoppedBy != solver.Interrupted || !p.closed {
		t.Errorf("%v: %+v", err, s)
	}
}

func TestPheromoneIsAskedForOnlyAfterASnapshot(t *testing.T) {
	var wanted []bool
	p := &puppet{step: func(_ context.Context, _ float64, wantPheromone bool) (solver.Answer, error) {
		wanted = append(wanted, wantPheromone)
		return roundTheSides, nil
	}}
	run := onRectangle(t.Context(), t, solver.Config{External: p, Paused: true})
	run.Advance(solver.AfterIterations(2))
	run.Snapshot()
	run.Advance(solver.AfterIterations(4))
	run.Snapshot()
	if !slices.Equal(wanted, []bool{false, false, true, false}) {
		t.Error(wanted)
	}
}

func TestAResultNeverHasThePheromoneOfAnEarlierIteration(t *testing.T) {
	early := solver.Answer{Tours: roundTheSides.Tours, Pheromone: slices.Repeat([][]float64{{1, 1, 1, 1}}, 4)}
	s, err := onRectangle(t.Context(), t, solver.Config{External: saying(early, roundTheSides)}).Wait()
	if err != nil || s.Pheromone != nil {
		t.Errorf("%v: %+v", err, s.Pheromone)
	}
}

func TestTimeStopsAnAlgorithmThatHangs(t *testing.T) {
	for _, answers := range []int{0, 1} {
		synctest.Test(t, func(t *testing.T) {
			left := answers
			p := &puppet{step: func(ctx context.Context, _ float64, _ bool) (solver.Answer, error) {
				left--
				if left < 0 {
					<-ctx.Done()
					return solver.Answer{}, errors.New("cut short")
				}
				return roundTheSides, nil
			}}
			s, err := onRectangle(
				t.Context(),
				t,
				solver.Config{External: p, Stop: []solver.StopRule{solver.AfterTime(time.Minute)}},
			).Wait()
			if (err == nil) != (answers > 0) || err == nil && s.StoppedBy != "time" || s.Elapsed > time.Minute+time.Second {
				t.Errorf("after %d answers: %v, %+v", answers, err, s)
			}
		})
	}
}

func TestAnExternalAlgorithmGetsAPathAsARoundTrip(t *testing.T) {
	in, err := instances.Load("grid:4", instances.Options{Start: "2"})
	if err != nil {
		t.Fatal(err)
	}
	p := saying(solver.Answer{Tours: [][]int{{0, 1, 4, 2, 3}}})
	run, err := solver.Start(t.Context(), in, solver.Config{External: p})
	if err != nil {
		t.Fatal(err)
	}
	s, err := run.Wait()
	if err != nil || p.problem.Cities != 5 || p.problem.Distance(4, 1) != 0 || !slices.Equal(s.Tour, []int{1, 0, 3, 2}) ||
		s.Best != in.Length(s.Tour) {
		t.Errorf("%v: %+v", err, s)
	}
}
