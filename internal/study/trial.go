package study

import (
	"context"
	"errors"
	"fmt"
	"math"
	"sync"

	"github.com/antscope/antscope/internal/base/parallel"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/ranking"
	"github.com/antscope/antscope/solver"
)

// Trial is the outcome of one run. Each is stored as a file of its own.
type Trial struct {
	Version int    `json:"version"`
	Study   string `json:"study"` // The plan's ID.
	Slot
	Seed        uint64  `json:"seed"`
	Length      float64 `json:"length"`
	Iterations  int     `json:"iterations"`
	Tours       int64   `json:"tours_built"`
	ToursToBest int64   `json:"tours_to_best"`
	Seconds     float64 `json:"seconds"`
	StoppedBy   string  `json:"stopped_by"`
	// Curve has the iteration, the tours built and the best length, wherever that fell.
	Curve [][3]float64 `json:"curve"`
	// NATS has an iteration and the mean nATS up to it since the one before, for up to a hundred spans.
	NATS [][2]float64 `json:"nats"`
}

// Reached reports whether the trial met its target.
func (t Trial) Reached() bool { return t.StoppedBy == "target" }

// Trials holds the finished trials of a study.
type Trials map[Slot]Trial

// Lacking returns those of some slots that have no trial.
func (t Trials) Lacking(slots []Slot) (lacking []Slot) {
	for _, slot := range slots {
		if _, done := t[slot]; !done {
			lacking = append(lacking, slot)
		}
	}
	return lacking
}

// Run does some trials, each on one thread, and hands each to keep as it finishes, one at a time.
func (p *Plan) Run(ctx context.Context, slots []Slot, threads int, keep func(Trial) error) error {
	if err := p.CanRun(slots); err != nil {
		return err
	}
	var mutex sync.Mutex
	id := p.ID()
	slots = p.coarseFirst(slots)
	return parallel.For(threads, len(slots), func(_, i int) error {
		trial, err := p.run(ctx, slots[i])
		if _, tourless := errors.AsType[noTour](err); tourless && p.Lenient {
			return nil
		}
		if err != nil {
			return err
		}
		trial.Study = id
		mutex.Lock()
		defer mutex.Unlock()
		return keep(trial)
	})
}

// Complete does the trials that a folder lacks, and keeps them there; with the folder "", it does them all.
// It hands each trial to seen, one at a time, and first those that were kept. If it fails, it returns those that it has.
func (p *Plan) Complete(ctx context.Context, folder Folder, threads int, seen func(Trial)) (trials Trials, err error) {
	trials = Trials{}
	if folder != "" {
		if trials, err = folder.Claim(p); err != nil {
			return nil, err
		}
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

type noTour struct{ error }

func (p *Plan) run(ctx context.Context, slot Slot) (Trial, error) {
	cell := p.Cases[slot.Case]
	in := p.loaded[cell.Instance]
	config, err := cell.Config(in)
	if err != nil {
		return Trial{}, err
	}
	config.Seed = p.Seed + uint64(slot.Trial)
	config.Threads = 1
	job.EndSomehow(&config)
	run, err := solver.Start(ctx, in, config)
	if err != nil {
		return Trial{}, err
	}
	s, err := run.Wait()
	if err != nil {
		return Trial{}, err
	}
	if s.StoppedBy == solver.Interrupted {
		return Trial{}, ctx.Err()
	}
	if s.Tour == nil {
		return Trial{}, noTour{fmt.Errorf("%s with seed %d: %w", cell.Label, s.Seed, job.NoTour(s))}
	}
	t := Trial{
		Version: trialVersion, Slot: slot, Seed: s.Seed, Length: s.Best, Iterations: s.Iteration,
		Tours: s.Tours, ToursToBest: s.ToursToBest, Seconds: s.Elapsed.Seconds(), StoppedBy: s.StoppedBy,
	}
	best := math.Inf(1)
	nats := 0.0
	spanned := 0.0
	for i, sample := range s.History {
		if sample.Best < best {
			best = sample.Best
			t.Curve = append(t.Curve, [3]float64{float64(sample.Last), float64(sample.Tours), sample.Best})
		}
		span := float64(sample.Last - sample.First + 1)
		nats = nats + float64(span*sample.NATS.Mean)
		spanned = spanned + span
		if (i+1)%((len(s.History)+99)/100) == 0 || i == len(s.History)-1 {
			t.NATS = append(t.NATS, [2]float64{float64(sample.Last), nats / spanned})
			nats = 0
			spanned = 0
		}
	}
	return t, nil
}

// of returns the finished trials of a cell, in order.
func (t Trials) of(p *Plan, cell int) (trials []Trial) {
	for number := range p.Trials {
		if trial, ok := t[Slot{cell, number}]; ok {
			trials = append(trials, trial)
		}
	}
	return trials
}

func each(trials []Trial, measure func(Trial) float64) []float64 {
	values := make([]float64, len(trials))
	for i, t := range trials {
		values[i] = measure(t)
	}
	return values
}

// Outcome returns what the trial is ranked by.
func (t Trial) Outcome() ranking.Outcome {
	return ranking.Outcome{Length: t.Length, Tours: t.Tours, StoppedBy: solver.StopReason(t.StoppedBy)}
}

func (g group) uneven() string {
	var labels []string
	outcomes := make([][]ranking.Outcome, len(g.cases))
	for i, c := range g.cases {
		labels = append(labels, c.Label)
		for _, t := range g.trials[i] {
			outcomes[i] = append(outcomes[i], t.Outcome())
		}
	}
	return ranking.GreatestSurplus(outcomes).Warning(labels)
}
