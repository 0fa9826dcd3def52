package tune

import (
	"context"
	"errors"
	"fmt"

	"github.com/antscope/antscope/internal/study"
)

// The labels of the check.
const (
	defaultLabel = "default"
	tunedLabel   = "tuned"
)

// A runner does a search's heats as studies.
type runner struct {
	Task
	show     func(Progress)
	progress Progress

	heats    int
	seeds    uint64 // How many have been used.
	nextTurn int    // Instances take turns: this is the one to begin the next heat with.
}

// race gives each candidate the same instances and seeds.
func (r *runner) race(ctx context.Context, field []*candidate, each int) (int, error) {
	count := min(each, len(r.Instances))
	instanceAt := func(turn int) int { return (r.nextTurn + turn) % len(r.Instances) }
	plan := study.NewPlan(r.Seed+study.MaxTrials+r.seeds, each/count)
	for turn := range count {
		instance := r.Instances[instanceAt(turn)]
		var configurations []study.Configuration
		for _, c := range field {
			configurations = append(configurations, r.configuration(instance, fmt.Sprint("candidate ", c.number), c.values))
		}
		if err := plan.Add(instance.Cities.Name(), instance.Cities, configurations); err != nil {
			return 0, err
		}
	}
	r.heats++
	folder := r.inFolder(heatsFolder, fmt.Sprintf("%02d", r.heats))
	trials, err := plan.Complete(ctx, folder, r.Threads, func(study.Trial) {
		r.progress.Spent++
		r.show(r.progress)
	})
	if err != nil {
		return 0, err
	}
	if err := allCrashed(plan, trials); err != nil {
		return 0, err
	}
	for number := range uint64(plan.Trials) {
		for i, c := range plan.Cases {
			trial := trials[study.Slot{Case: c.ID, Seed: plan.Seed + number}]
			o := outcome{instance: instanceAt(c.Instance), reached: trial.Reached()}
			o.cost = cost(trial, r.Instances[o.instance])
			candidate := field[i%len(field)]
			candidate.outcomes = append(candidate.outcomes, o)
		}
	}
	r.seeds += uint64(plan.Trials)
	r.nextTurn += count
	return len(plan.Cases) * plan.Trials, nil
}

// allCrashed returns the first trial's failure if the program failed in every trial. To go on would be of no use.
func allCrashed(plan *study.Plan, trials study.Trials) error {
	for _, trial := range trials {
		if trial.StoppedBy != study.ByError {
			return nil
		}
	}
	return errors.New(trials[plan.Slots(study.Whole)[0]].Failure)
}

// check studies the defaults and the choice of a search that has ended.
func (r *runner) check(ctx context.Context, s *search, defaults []float64) (*Result, error) {
	choice := s.field[0].values
	plan := study.NewPlan(r.Seed, r.Trials)
	plan.Presentation = r.Presentation
	plan.Baseline = defaultLabel
	for _, instance := range r.Checked() {
		pair := []study.Configuration{
			r.configuration(instance, defaultLabel, nil),
			r.configuration(instance, tunedLabel, choice),
		}
		if err := plan.Add(instance.Cities.Name(), instance.Cities, pair); err != nil {
			return nil, err
		}
	}
	r.progress.ToCheck = len(plan.Cases) * plan.Trials
	folder := r.inFolder(checkFolder)
	trials, err := plan.Complete(ctx, folder, r.Threads, func(study.Trial) {
		r.progress.Checked++
		r.show(r.progress)
	})
	if err != nil {
		return nil, fmt.Errorf("the search chose %s, but its check did not end: %w", r.Flags(choice), err)
	}
	result := r.conclude(plan, trials, choice, defaults)
	if result.Check.AllFailed() {
		return nil, fmt.Errorf("no trial of the check found a tour: %s", result.Check.Failures()[0])
	}
	result.Importance = s.importance()
	if folder == "" {
		return result, nil
	}
	return result, r.publish(result, plan, trials)
}
