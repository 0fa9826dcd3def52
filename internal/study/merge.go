package study

import (
	"errors"
	"fmt"
)

// Merge joins the studies in some folders. [Plan.CheckWhole] says whether they hold every trial.
func Merge(folders []Folder) (*Plan, Trials, error) {
	var union *Plan
	all := Trials{}
	for _, f := range folders {
		p, err := f.Plan()
		if err != nil {
			return nil, nil, err
		}
		if p == nil {
			return nil, nil, fmt.Errorf("%s holds no study; give the folders that `antscope study --out` wrote", f)
		}
		union, err = p.unionAfter(union)
		if err != nil {
			return nil, nil, fmt.Errorf("%s holds a different study from %s (%w); leave one out", folders[0], f, err)
		}
		trials, err := f.trials(p)
		if err != nil {
			return nil, nil, err
		}
		for slot, trial := range trials {
			if all.improvedBy(trial) {
				all[slot] = trial
			}
		}
	}
	return union, all, nil
}

// unionAfter returns the union of an earlier plan, which may be nil, and this one.
func (p *Plan) unionAfter(earlier *Plan) (*Plan, error) {
	if earlier == nil {
		return p, nil
	}
	return earlier.union(p)
}

// CheckWhole returns an error, with the way to go on, if any of a plan's trials is missing.
func (p *Plan) CheckWhole(trials Trials) error {
	slots := p.Slots(Whole)
	lacking := trials.Lacking(slots)
	if len(lacking) == 0 {
		return nil
	}
	missing := fmt.Sprintf("%d of the %d trials are missing; name every share's folder", len(lacking), len(slots))
	if err := p.CanRun(lacking); err != nil {
		return fmt.Errorf("%s. This antscope cannot do them, as %w", missing, err)
	}
	return errors.New(missing + ", or run an unfinished share again")
}
