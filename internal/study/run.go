package study

import (
	"context"
	"fmt"
	"math"
	"slices"
	"sync"
	"time"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/parallel"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
)

// Run does some trials, each on one thread, and hands each to keep as it finishes, one at a time.
// A trial that fails is handed over like the others.
func (p *Plan) Run(ctx context.Context, slots []Slot, threads int, keep func(Trial) error) error {
	if err := p.CanRun(slots); err != nil {
		return err
	}
	var mutex sync.Mutex
	cases := p.casesByID()
	return parallel.For(threads, len(slots), func(_, i int) error {
		trial, err := p.run(ctx, cases[slots[i].Case], slots[i].Seed)
		if err != nil {
			return err
		}
		mutex.Lock()
		defer mutex.Unlock()
		return keep(trial)
	})
}

func (p *Plan) casesByID() map[string]Case {
	cases := map[string]Case{}
	for _, c := range p.Cases {
		cases[c.ID] = c
	}
	return cases
}

// Complete does the trials that a folder lacks, and keeps them there; with the folder "", it does them all.
// It hands each trial to seen, one at a time, and first those that were kept.
func (p *Plan) Complete(ctx context.Context, folder Folder, threads int, seen func(Trial)) (Trials, error) {
	defer folder.Tidy(time.Now())
	trials, _, err := folder.Resume(p, Whole)
	if err != nil {
		return nil, err
	}
	for _, t := range trials {
		seen(t)
	}
	return trials, p.Run(ctx, trials.Lacking(p.Slots(Whole)), threads, func(t Trial) error {
		trials[t.Slot] = t
		seen(t)
		return folder.Keep(t)
	})
}

func (p *Plan) run(ctx context.Context, c Case, seed uint64) (Trial, error) {
	in := p.loaded[c.Instance]
	config, err := c.Config(in)
	if err != nil {
		return Trial{}, err
	}
	config.Seed = seed
	config.Threads = 1
	job.EndSomehow(&config)

	t := Trial{Version: trialVersion, Slot: Slot{c.ID, seed}}
	runCtx, alive, stop := withIterationLimit(ctx, p.iterationLimit(c, in))
	defer stop()
	config.AfterIteration = func(progress solver.Progress, elapsed time.Duration) {
		alive()
		t.record(progress, elapsed)
	}
	s, err := solve(runCtx, in, config)
	switch {
	case ctx.Err() != nil && (err != nil || s.StopReason() == solver.Interrupted):
		return Trial{}, ctx.Err()
	case err != nil && c.Program == nil:
		return Trial{}, err
	case err != nil:
		t.fail(ByError, err)
	case s.StopReason() == solver.Interrupted:
		t.fail(ByError, context.Cause(runCtx))
	case s.Tour == nil:
		t.fail(s.StopReason(), job.NoTour(s))
	default:
		t.finish(s)
	}
	return t, nil
}

func solve(ctx context.Context, in *instances.Instance, config solver.Config) (*solver.Snapshot, error) {
	run, err := solver.Start(ctx, in, config)
	if err != nil {
		return nil, err
	}
	return run.Wait()
}

// iterationLimit returns how long an iteration of a case may take, or 0 for no limit.
// Unless the user sets one, only a program that would hold up other algorithms has a limit.
func (p *Plan) iterationLimit(c Case, in *instances.Instance) time.Duration {
	if c.Program == nil {
		return 0
	}
	alone := !slices.ContainsFunc(p.Cases, func(other Case) bool { return other.Algorithm != c.Algorithm })
	if p.IterationLimit > 0 || alone {
		return p.IterationLimit
	}
	n := time.Duration(in.Len()) // With an ant for each city, an iteration looks at n³ edges.
	return (20*time.Second + n*n*n*time.Microsecond + c.Stop.Time).Round(time.Second)
}

// withIterationLimit returns a context that ends once alive has not been called for so long, unless that is 0.
func withIterationLimit(ctx context.Context, limit time.Duration) (_ context.Context, alive, stop func()) {
	if limit == 0 {
		return ctx, func() {}, func() {}
	}
	ctx, cancel := context.WithCancelCause(ctx)
	timer := time.AfterFunc(limit, func() {
		cancel(fmt.Errorf("an iteration did not end within %v; if the program is only slow, raise --iteration-limit", limit))
	})
	alive = func() { timer.Reset(limit) }
	stop = func() {
		timer.Stop()
		cancel(nil)
	}
	return ctx, alive, stop
}

// mostCurvePoints bounds the memory of a trial that improves very often.
const mostCurvePoints = 1024

// record notes the end of an iteration.
func (t *Trial) record(p solver.Progress, elapsed time.Duration) {
	t.Iterations = p.Iteration
	t.Tours = p.Tours
	t.Seconds = elapsed.Seconds()
	best := math.Inf(1)
	if len(t.Curve) > 0 {
		best = t.Curve[len(t.Curve)-1][curveBest]
	}
	if p.Best >= best {
		return
	}
	if len(t.Curve) == mostCurvePoints {
		t.Curve = everyOther(t.Curve)
		t.CurveSeconds = everyOther(t.CurveSeconds)
	}
	t.Curve = append(t.Curve, [3]float64{float64(p.Iteration), float64(p.Tours), p.Best})
	t.CurveSeconds = append(t.CurveSeconds, t.Seconds)
}

func everyOther[T any](items []T) []T {
	for i := range len(items) / 2 {
		items[i] = items[2*i]
	}
	return items[:len(items)/2]
}

func (t *Trial) fail(stoppedBy solver.StopReason, cause error) {
	t.StoppedBy = stoppedBy
	t.Failure = cause.Error()
	t.Curve = nil
	t.CurveSeconds = nil
}

func (t *Trial) finish(s *solver.Snapshot) {
	t.record(s.Progress, s.Elapsed)
	t.Length = s.Best
	t.GapPercent = format.Known(s.Instance.Gap(s.Best))
	t.ToursToBest = s.ToursToBest
	t.StoppedBy = s.StopReason()
	t.NATS = natsSpans(s.History)
	for _, route := range job.Routes(s) {
		ids := make([]int, len(route))
		for i, city := range route {
			ids[i] = s.Instance.ID(city)
		}
		t.Routes = append(t.Routes, ids)
	}
}

// natsSpans returns [Trial.NATS].
func natsSpans(history []solver.Sample) (spans [][2]float64) {
	for samples := range slices.Chunk(history, max((len(history)+99)/100, 1)) {
		sum := 0.0
		iterations := 0.0
		for _, sample := range samples {
			count := float64(sample.Last - sample.First + 1)
			sum += float64(count * sample.NATS.Mean)
			iterations += count
		}
		spans = append(spans, [2]float64{float64(samples[len(samples)-1].Last), sum / iterations})
	}
	return spans
}
