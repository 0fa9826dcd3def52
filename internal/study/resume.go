package study

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/safefile"
	"github.com/antscope/antscope/internal/base/shell"
)

// Resume adds a plan to the folder's own, and returns those of its trials that are done, and notes for the user.
// The plan takes on what the folder has settled: see [Plan.follow]. If this release cannot do the rest
// of a shard, or the folder holds other work, Resume changes nothing in it.
//
// A trial that ended [ByError] does not count as done, because the cause may have been a kill or the machine.
func (f Folder) Resume(plan *Plan, shard Shard) (trials Trials, notes []string, err error) {
	if f == "" {
		return Trials{}, nil, nil
	}
	trials = Trials{}
	stored, err := f.create(plan)
	if err != nil || stored == nil {
		return trials, nil, err
	}
	notes = plan.follow(stored, f)
	union, err := f.unionWith(stored, plan)
	if err != nil {
		return nil, nil, err
	}
	trials, err = f.trials(plan)
	if err != nil {
		return nil, nil, err
	}
	maps.DeleteFunc(trials, func(_ Slot, t Trial) bool { return t.StoppedBy == ByError })
	if err := plan.CanRun(trials.Lacking(plan.Slots(shard))); err != nil {
		return nil, nil, fmt.Errorf("%s keeps its trials, and `%s` shows them. It cannot go on, as %w",
			f, f.mergeCommand(), err)
	}
	plan.TrialsAdded = union.TrialsAdded
	if !plan.covers(stored) {
		notes = append(notes, fmt.Sprintf("%s has other trials too. Its tables and figures show them all, as does `%s`",
			f, f.mergeCommand()))
	}
	return trials, notes, f.replace(stored, union)
}

func (f Folder) mergeCommand() string {
	return shell.Join("antscope", "study", "--merge", shell.Path(string(f)))
}

// Adopt adds a plan to the folder's own, and keeps those of its trials that the folder lacks.
// It returns all that the folder then has of the plan.
func (f Folder) Adopt(p *Plan, trials Trials) (Trials, error) {
	if _, err := f.grow(p); err != nil {
		return nil, err
	}
	kept, err := f.trials(p)
	if err != nil {
		return nil, err
	}
	for slot, trial := range trials {
		if !kept.improvedBy(trial) {
			continue
		}
		if err := f.Keep(trial); err != nil {
			return nil, err
		}
		kept[slot] = trial
	}
	return kept, nil
}

// improvedBy reports whether a trial is new, or is the result of one that ended in an error.
func (t Trials) improvedBy(trial Trial) bool {
	old, has := t[trial.Slot]
	return !has || old.StoppedBy == ByError && trial.StoppedBy != ByError
}

// grow adds a plan to the folder's own, and returns their union.
func (f Folder) grow(p *Plan) (*Plan, error) {
	stored, err := f.create(p)
	if err != nil || stored == nil {
		return p, err
	}
	union, err := f.unionWith(stored, p)
	if err != nil {
		return nil, err
	}
	return union, f.replace(stored, union)
}

// create returns the folder's plan. If there is none, it stores the given one and returns nil.
// Of several processes that start together, one stores its plan and the others get that.
func (f Folder) create(p *Plan) (*Plan, error) {
	occupied := f.checkFree() // Before the plan is looked for, as a study writes its plan first.
	stored, err := f.Plan()
	if err != nil || stored != nil {
		return stored, err
	}
	if occupied != nil {
		return nil, occupied
	}
	if err := os.MkdirAll(f.path(trialsFolder), 0o777); err != nil {
		return nil, fmt.Errorf("cannot make the folder: %w; choose another for --out", err)
	}
	data, err := p.encode()
	if err != nil {
		return nil, err
	}
	err = safefile.WriteNew(f.path(planFile), data)
	if err == nil {
		return nil, nil
	}
	if stored, _ := f.Plan(); stored != nil {
		return stored, nil
	}
	return nil, fmt.Errorf("cannot start a study in %s: %w", f, err)
}

// checkFree refuses a folder that holds a tuning, or files that a study's tables would replace.
func (f Folder) checkFree() error {
	if f.has(TuningFile) {
		return fmt.Errorf("%s holds a tuning; choose another folder for --out", f)
	}
	for _, name := range append(slices.Clone(releasedTables), earlierPlanFile, listFile) {
		if f.has(name) {
			return fmt.Errorf("%s already has a %s, which is not from a study; choose another folder for --out", f, name)
		}
	}
	return nil
}

func (f Folder) unionWith(stored, p *Plan) (*Plan, error) {
	union, err := stored.union(p)
	if err != nil {
		return nil, fmt.Errorf("%s holds a different study (%w); choose another folder for --out", f, err)
	}
	return union, nil
}

func (p *Plan) encode() ([]byte, error) {
	current := *p
	current.Version = planVersion
	return Indented(current)
}

// replace stores a plan that has grown. That of an earlier release stays as it is until it has more trials.
func (f Folder) replace(stored, grown *Plan) error {
	if stored.Version < planVersion {
		if stored.covers(grown) {
			return nil
		}
		if err := f.keepEarlierPlan(); err != nil {
			return err
		}
	}
	before, _ := stored.encode() // It was read from JSON.
	after, err := grown.encode()
	if err != nil || bytes.Equal(before, after) {
		return err
	}
	return safefile.WriteShared(f.path(planFile), after)
}

// follow makes a plan take on what a folder's has settled: its seeds if the plan has none of its own, its engines,
// and the defaults of the release that began it. It returns a note for each default that it keeps.
func (p *Plan) follow(stored *Plan, f Folder) (notes []string) {
	if p.AnySeed {
		p.useSeeds(stored.seeds().take(p.Trials))
	}
	engines := stored.engines()
	earlier, _ := f.earlierPlan() // Reading the trials reports a damaged one.
	for i := range p.Cases {
		c := &p.Cases[i]
		if engine, has := engines[c.Algorithm]; has && c.Program == nil {
			c.Engine = engine
		}
		if note := c.followEarlier(earlier, f); note != "" && !slices.Contains(notes, note) {
			notes = append(notes, note)
		}
		c.ID = p.Identify(*c)
	}
	return notes
}

// useSeeds gives every case the same seeds, in place of those that the user did not choose.
func (p *Plan) useSeeds(seeds Seeds) {
	for i, command := range p.Commands {
		p.Commands[i] = strings.TrimSuffix(command, SeedFlag(p.Seed))
		if len(seeds) == 1 {
			p.Commands[i] += SeedFlag(seeds[0].First)
		}
	}
	p.Seed = seeds[0].First
	for i := range p.Cases {
		p.Cases[i].Seeds = seeds
	}
}

// SeedFlag returns what one of [Plan.Commands] ends with.
func SeedFlag(seed uint64) string { return fmt.Sprint(" --seed ", seed) }
