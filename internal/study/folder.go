package study

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"

	"github.com/antscope/antscope/internal/base/bounded"
	"github.com/antscope/antscope/internal/base/safefile"
)

// The names in a study's folder.
const (
	planFile     = "study.json"
	trialsFolder = "trials"
)

// TuningFile marks the folder of a tuning, whose studies are in folders beneath it.
const TuningFile = "tune.json"

// Folder is where a study is kept. Every file in it is written atomically, so
// a kill loses only the trials in progress, and shards can share one folder.
type Folder string

func (f Folder) path(names ...string) string {
	return filepath.Join(append([]string{string(f)}, names...)...)
}

// Plan returns the plan in the folder, or nil if there is none.
func (f Folder) Plan() (*Plan, error) {
	var p Plan
	err := ReadStored(f.path(planFile), &p, &p.Version, planVersion)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	if p.Version == 1 {
		p.migrateFrom1()
	}
	if err == nil && !p.sound() {
		err = fmt.Errorf("%s is damaged; restore it, or choose another folder", f.path(planFile))
	}
	return &p, err
}

func (p *Plan) sound() bool {
	for _, c := range p.Cases {
		if c.Instance < 0 || c.Instance >= len(p.Instances) || c.Engine < 1 {
			return false
		}
	}
	return len(p.Cases) > 0 && p.Trials > 0 && p.Trials <= MaxTrials/len(p.Cases)
}

// ReadStored reads a stored file, whose version lands in *version.
func ReadStored[T any](path string, into *T, version *int, latest int) error {
	data, err := bounded.ReadFile(path)
	if errors.Is(err, bounded.ErrTooLarge) {
		return fmt.Errorf("%s: %w; if it is not part of the study, move it away", path, err)
	}
	if err != nil {
		return err
	}
	err = json.Unmarshal(data, into)
	if *version > latest {
		return fmt.Errorf("%s has format version %d, and this antscope reads up to %d; upgrade antscope", path, *version, latest)
	}
	if err != nil || *version < 1 {
		return fmt.Errorf("%s is damaged or is not part of a study; move it away and run the study again", path)
	}
	return nil
}

// Claim makes the folder that of a plan, and returns the trials already in it.
// It refuses a folder that holds another study, or files that the results would replace.
func (f Folder) Claim(p *Plan) (Trials, error) {
	stored, err := f.Plan()
	switch {
	case err != nil:
		return nil, err
	case stored != nil && stored.ID() != p.ID():
		return nil, fmt.Errorf("%s holds a different study (%s); choose another folder for --out", f, difference(stored, p))
	case stored != nil:
		return f.trials(p)
	}
	if f.has(TuningFile) {
		return nil, fmt.Errorf("%s holds a tuning; choose another folder for --out", f)
	}
	for _, r := range p.results(nil) {
		if f.has(r.name) {
			return nil, fmt.Errorf("%s already has a %s, which is not from a study; choose another folder for --out", f, r.name)
		}
	}
	if err := os.MkdirAll(f.path(trialsFolder), 0o777); err != nil {
		return nil, fmt.Errorf("cannot make the folder: %w; choose another for --out", err)
	}
	current := *p
	current.Version = planVersion
	data, err := json.MarshalIndent(current, "", " ")
	if err != nil {
		return nil, err
	}
	if err := safefile.Write(f.path(planFile), append(data, '\n')); err != nil {
		return nil, err
	}
	return f.trials(p)
}

func (f Folder) trialPath(s Slot) string {
	return f.path(trialsFolder, fmt.Sprintf("%d-%d.json", s.Case, s.Trial))
}

func (f Folder) trials(p *Plan) (Trials, error) {
	trials := Trials{}
	id := p.ID()
	for _, slot := range p.Slots(Whole) {
		var t Trial
		switch err := ReadStored(f.trialPath(slot), &t, &t.Version, trialVersion); {
		case errors.Is(err, fs.ErrNotExist):
		case err != nil:
			return nil, err
		case t.Study != id || t.Slot != slot || len(t.Curve) == 0 || len(t.NATS) == 0:
			return nil, fmt.Errorf("%s is not a trial of this study; move it away and run the study again", f.trialPath(slot))
		default:
			trials[slot] = t
		}
	}
	return trials, nil
}

// Keep stores a trial, unless the folder is "".
func (f Folder) Keep(t Trial) error {
	if f == "" {
		return nil
	}
	data, err := json.Marshal(t)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(f.path(trialsFolder), 0o777); err != nil {
		return err
	}
	return safefile.Write(f.trialPath(t.Slot), append(data, '\n'))
}

// Adopt claims the folder, and keeps those of some trials that it lacks. It returns all that it then has.
func (f Folder) Adopt(p *Plan, trials Trials) (Trials, error) {
	kept, err := f.Claim(p)
	if err != nil {
		return nil, err
	}
	for slot, trial := range trials {
		if _, has := kept[slot]; has {
			continue
		}
		if err := f.Keep(trial); err != nil {
			return nil, err
		}
		kept[slot] = trial
	}
	return kept, nil
}

// Merge joins the shares of one study. [Plan.CheckWhole] says whether they hold every trial.
func Merge(folders []Folder) (*Plan, Trials, error) {
	var plan *Plan
	all := Trials{}
	for _, f := range folders {
		p, err := f.Plan()
		switch {
		case err != nil:
			return nil, nil, err
		case p == nil:
			return nil, nil, fmt.Errorf("%s holds no study; give the folders that `antscope study --out` wrote", f)
		case plan == nil:
			plan = p
		case p.ID() != plan.ID():
			return nil, nil, fmt.Errorf("%s holds a different study from %s (%s); merge only shares of one", f, folders[0], difference(p, plan))
		}
		trials, err := f.trials(plan)
		if err != nil {
			return nil, nil, err
		}
		maps.Copy(all, trials)
	}
	return plan, all, nil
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
