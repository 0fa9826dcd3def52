package tune

import (
	"context"
	"fmt"

	"github.com/antscope/antscope/internal/study"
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
	subjects := min(each, len(r.Subjects))
	plan := study.NewPlan(r.Seed+study.MaxTrials+r.seeds, each/subjects)
	plan.Lenient = true
	for i := range subjects {
		s := r.Subjects[(r.nextTurn+i)%len(r.Subjects)]
		var variants []study.Configuration
		for _, c := range field {
			variants = append(variants, r.variant(s, fmt.Sprint("candidate ", c.number), c.values))
		}
		if err := plan.Add(s.Instance.Name(), s.Instance, variants); err != nil {
			return 0, err
		}
	}
	r.heats++
	trials, err := plan.Complete(ctx, r.inFolder(heatsFolder, fmt.Sprintf("%02d", r.heats)), r.Threads, func(study.Trial) {
		r.progress.Spent++
		r.show(r.progress)
	})
	if err != nil {
		return 0, err
	}
	slots := plan.Slots(study.Whole)
	for _, slot := range slots {
		o := outcome{subject: (r.nextTurn + slot.Case/len(field)) % len(r.Subjects), cost: noTour}
		if trial, ok := trials[slot]; ok {
			o.cost = cost(trial, r.Subjects[o.subject])
			o.reached = trial.Reached()
		}
		c := field[slot.Case%len(field)]
		c.outcomes = append(c.outcomes, o)
	}
	r.seeds = r.seeds + uint64(plan.Trials)
	r.nextTurn = r.nextTurn + subjects
	return len(slots), nil
}

// check studies the defaults and the choice.
func (r *runner) check(ctx context.Context, choice, defaults []float64) (*Result, error) {
	plan := study.NewPlan(r.Seed, r.Trials)
	for _, s := range r.Subjects {
		if err := plan.Add(s.Instance.Name(), s.Instance, []study.Configuration{r.variant(s, "default", nil), r.variant(s, "tuned", choice)}); err != nil {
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
	if folder == "" {
		return result, nil
	}
	return result, r.publish(result, plan, trials)
}
