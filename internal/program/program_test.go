package program

import (
	"context"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/solver"
)

func TestMain(m *testing.M) {
	defer fixture.RemovePupil()
	m.Run()
}

func load(t testing.TB, source string) *instances.Instance {
	t.Helper()
	in, err := instances.Load(source, instances.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func newHost() Host {
	return Host{Taken: map[string]bool{"time": true}, Warnings: NewLog(nil)}
}

func introduce(t testing.TB, command string) *Program {
	t.Helper()
	p, err := newHost().Introduce(t.Context(), command)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// An outcome is the end of a run, and all that it has logged.
type outcome struct {
	*solver.Snapshot
	err error
	log *Log
}

func begin(ctx context.Context, t testing.TB, source Source, in *instances.Instance, config solver.Config) (*solver.Run, *Log) {
	t.Helper()
	log := NewLog(nil)
	config.External = source.Logged(log)
	run, err := solver.Start(ctx, in, config)
	if err != nil {
		t.Fatal(err)
	}
	return run, log
}

func runFor(t testing.TB, source Source, in *instances.Instance, iterations int, seed uint64) outcome {
	t.Helper()
	run, log := begin(t.Context(), t, source, in, solver.Config{Seed: seed, Stop: []solver.StopRule{solver.AfterIterations(iterations)}})
	s, err := run.Wait()
	return outcome{s, err, log}
}

func text(lines []Line) string {
	var all strings.Builder
	for _, line := range lines {
		all.WriteString(line.Text + "\n")
	}
	return all.String()
}

// eventually waits for something that is sure to come.
func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(30 * time.Second); !holds(); time.Sleep(5 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("this never came about: ", what)
		}
	}
}

func TestAProgramIsAnAlgorithm(t *testing.T) {
	t.Parallel()
	pupil := fixture.Pupil(t)
	in := load(t, "random:30")
	p := introduce(t, pupil+" debug-print crlf")
	run, log := begin(t.Context(), t, p, in, solver.Config{
		Seed: 7, Parameters: map[string]string{"my-time": "-3", "ants": "4"}, Stop: []solver.StopRule{solver.AfterTours(48)},
		Schedule: []solver.Command{{At: 10, Name: "beta", Value: "2.5"}},
	})
	s, err := run.Wait()
	if err != nil || s.Iteration != 12 || len(s.Ants) != 4 || s.Best != in.Length(s.Tour) || s.Pheromone == nil || log.Warnings() != nil {
		t.Fatalf("%v: %+v\n%s", err, s, text(log.Warnings()))
	}
	asked := log.Last(100)
	for iteration, want := range map[int]string{
		1:  `{"beta": 4, "forget": 0.3, "ants": 4, "time": -3}, "iteration": 1, "want_pheromone": true}}`,
		12: `{"beta": 2.5, "forget": 0.3, "ants": 4, "time": -3}, "iteration": 12, "want_pheromone": true}}`,
		11: `{"beta": 2.5, "forget": 0.3, "ants": 4, "time": -3}, "iteration": 11, "want_pheromone": false}}`,
	} {
		if got := asked[iteration-1].Text; got != `asked {"step": {"parameters": `+want {
			t.Errorf("it was %s", got)
		}
	}
	again := runFor(t, p, in, 5, 7)
	other := runFor(t, p, in, 5, 8)
	if twin := runFor(t, p, in, 5, 7); twin.Mean != again.Mean || other.Mean == again.Mean {
		t.Errorf("seed 7 gives %v and %v, and seed 8 gives %v", again.Mean, twin.Mean, other.Mean)
	}
}

func TestTheProblemIsSentAsTheProtocolSays(t *testing.T) {
	t.Parallel()
	triangle, _ := instances.FromPoints("", [2]float64{0, 0}, [2]float64{3, 0}, [2]float64{0, 4})
	for in, want := range map[*instances.Instance]string{
		triangle: `[[0,3,4],[3,0,5],[4,5,0]], "points": [[0,0],[3,0],[0,4]], "symmetric": true`,
		load(t, fixture.Write(t, "roads.csv", "0,1.5,inf\n2,0,3\n4,5,0\n")): `[[0,1.5,null],[2,0,3],[4,5,0]], "points": null, "symmetric": false`,
	} {
		got := string(appendStart(nil, solver.Problem{Instance: in, Cities: 3, Distance: in.Distance, Seed: 1}))
		if got != `{"start": {"cities": 3, "distances": `+want+`, "seed": 1}}`+"\n" {
			t.Error(got)
		}
	}
}

func TestMistakesArePointedOut(t *testing.T) {
	t.Parallel()
	pupil := fixture.Pupil(t)
	in := load(t, "random:30")
	for mistake, want := range map[string]string{
		"no-update": "never changes", "no-evaporation": "never evaporates", "one-way": "one-way on a symmetric map", "same-tours": "all 10 ants build the same tour",
		"reseed no-pheromone": "the very same tours", "no-exit": "after its input ended", "no-deposit": "every edge has the same pheromone",
		"one-tour": "has 10 ants but sends 1 tour",
	} {
		for _, iterations := range []int{4, 20} {
			o := runFor(t, introduce(t, pupil+" "+mistake), in, iterations, 1)
			if got := o.log.Warnings(); o.err != nil || len(got) != 1 || !strings.Contains(got[0].Text, want) {
				t.Errorf("%s for %d iterations: %v\n%s", mistake, iterations, o.err, text(got))
			}
		}
	}
	run, log := begin(t.Context(), t, introduce(t, pupil), in, solver.Config{
		Parameters: map[string]string{"forget": "0"}, Stop: []solver.StopRule{solver.AfterIterations(10)},
	})
	if _, err := run.Wait(); err != nil || log.Warnings() != nil {
		t.Errorf("to turn evaporation off is no mistake: %v %s", err, text(log.Warnings()))
	}
}

func TestAFailureEndsTheRunAndKeepsItsBest(t *testing.T) {
	t.Parallel()
	pupil := fixture.Pupil(t)
	in := load(t, "random:30")
	for mistake, want := range map[string]string{
		"crash":        "it crashed, with exit code 3.\nIts error output ends with:\n  frame 81\n",
		"crash spawn":  "frame 99\n  ZeroDivisionError: déjà vu",
		"exit-early":   "ended without an answer",
		"repeat-city":  "tours[1] visits city 7 twice",
		"endless-line": "more than 16 MB",
	} {
		o := runFor(t, introduce(t, pupil+" "+mistake), in, 10, 1)
		if o.err == nil || !strings.HasPrefix(o.err.Error(), "pupil, iteration 3 (seed 1): ") || !strings.Contains(o.err.Error(), want) || o.Iteration != 2 || o.Tour == nil {
			t.Errorf("%s: after %d iterations, %v", mistake, o.Iteration, o.err)
		}
	}
}

func TestAProgramThatNeverReadsIsTold(t *testing.T) {
	t.Parallel()
	o := runFor(t, introduce(t, fixture.Pupil(t)+" ignore-input"), load(t, "random:300"), 10, 1)
	if o.err == nil || !strings.Contains(o.err.Error(), "without reading its input") {
		t.Error(o.err)
	}
}

func TestAFloodLeavesTheLogBounded(t *testing.T) {
	t.Parallel()
	o := runFor(t, introduce(t, fixture.Pupil(t)+" flood"), load(t, "random:30"), 5, 1)
	if o.err != nil || o.log.Count() != 2*20_001 || len(o.log.lines) > 2*keptLines {
		t.Fatalf("%v, with %d of %d lines kept", o.err, len(o.log.lines), o.log.Count())
	}
	for _, line := range o.log.Last(keptLines) {
		if line.Text != "noise" && line.Text != strings.Repeat("long ", 200)[:999]+"..." {
			t.Fatalf("%q", line.Text)
		}
	}
}

func TestAnEditIsNeverMixedIntoAStudy(t *testing.T) {
	t.Parallel()
	source := fixture.Write(t, "mine.py", "one")
	in := load(t, "random:9")
	p := introduce(t, fmt.Sprintf(`%s "%s"`, fixture.Pupil(t), source))
	if err := os.WriteFile(source, []byte("another"), 0o600); err != nil {
		t.Fatal(err)
	}
	if _, err := p.Begin(solver.Problem{Instance: in}); err == nil || !strings.Contains(err.Error(), "mine.py has been edited") {
		t.Error(err)
	}
	fresh, err := p.Afresh(t.Context())
	if err != nil || fresh.(*Program).Digest() == p.Digest() || !slices.Equal(p.Files(), []string{source}) {
		t.Errorf("%v, with the files %v", err, p.Files())
	}
}

// The program only repeats an answer, and its time and that of the pipes are counted too.
func BenchmarkExchange(b *testing.B) {
	pupil := fixture.Pupil(b)
	in := load(b, "random:100")
	for _, kind := range []string{"no-pheromone", "pheromone"} {
		b.Run(kind, func(b *testing.B) {
			ctx, stop := context.WithCancel(b.Context())
			run, _ := begin(ctx, b, introduce(b, pupil+" cached-answer "+kind), in, solver.Config{Paused: true})
			run.Advance(solver.AfterIterations(10))
			run.Snapshot()
			b.ReportAllocs()
			b.ResetTimer()
			run.Advance(solver.AfterIterations(10 + b.N))
			s := run.Snapshot()
			b.StopTimer()
			stop()
			if _, err := run.Wait(); err != nil || s.Tours != int64(10*(10+b.N)) {
				b.Fatalf("%v after %d tours", err, s.Tours)
			}
		})
	}
}

func TestALineThatWasMeantAsAMessageIsNoticed(t *testing.T) {
	t.Parallel()
	for output, meant := range map[string]bool{
		"{'protocol': 1}": true, "{'tours': [[0, 1]]}": true, "{\n  \"tours\": [\n": true, `step 3 {"tours": [[0, 1]]}`: true,
		"{'tours': 20, 'best': 7542}": false, "tours: [[0, 1]]": false,
	} {
		p := &process{log: NewLog(nil), messages: make(chan message)}
		warnings := NewLog(nil)
		p.readOutput(strings.NewReader(output), lineLimit(0), warnings)
		if (warnings.Count() == 1) != meant || p.log.Count() == 0 {
			t.Errorf("%q: %s", output, text(warnings.Warnings()))
		}
	}
}
