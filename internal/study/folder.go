package study

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"time"

	"github.com/antscope/antscope/internal/base/bounded"
	"github.com/antscope/antscope/internal/base/safefile"
	"github.com/antscope/antscope/internal/base/yield"
)

// The names in a study's folder.
const (
	planFile     = "study.json"
	trialsFolder = "trials"
)

// TuningFile marks the folder of a tuning, whose studies are in folders beneath it.
const TuningFile = "tune.json"

// Folder is where a study is kept, or "" for nowhere. Its plan is the union of all that have been run in it.
// Every file is written atomically, so a kill loses only the trials in progress, and shards can share one folder.
type Folder string

func (f Folder) path(names ...string) string {
	return filepath.Join(append([]string{string(f)}, names...)...)
}

func (f Folder) has(name string) bool {
	_, err := os.Stat(f.path(name))
	return err == nil
}

// Plan returns the plan in the folder, or nil if there is none.
func (f Folder) Plan() (*Plan, error) { return f.readPlan(planFile) }

func (f Folder) readPlan(name string) (*Plan, error) {
	var p Plan
	err := ReadStored(f.path(name), &p, &p.Version, planVersion)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	if p.Version < planVersion && p.placesItsCases() {
		p.migrate()
	}
	if !p.placesItsCases() || !p.namesItsTrials() {
		return nil, fmt.Errorf("%s is damaged; restore it, or choose another folder", f.path(name))
	}
	return &p, nil
}

// placesItsCases reports whether the plan has cases, each on one of its instances.
func (p *Plan) placesItsCases() bool {
	for _, c := range p.Cases {
		if c.Instance < 0 || c.Instance >= len(p.Instances) {
			return false
		}
	}
	return len(p.Cases) > 0 && p.Trials > 0
}

var caseID = regexp.MustCompile(`^[0-9a-f]{16}$`)

// namesItsTrials reports whether each case has an ID, an engine and seeds, and the trials are within the limit.
func (p *Plan) namesItsTrials() bool {
	room := MaxTrials
	for _, c := range p.Cases {
		if !caseID.MatchString(c.ID) || c.Engine < 1 || len(c.Seeds) == 0 {
			return false
		}
		for _, seeds := range c.Seeds {
			if seeds.Count < 1 || seeds.Count > room {
				return false
			}
			room -= seeds.Count
		}
	}
	return true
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
		return fmt.Errorf("%s has format version %d, and this antscope reads up to %d; upgrade antscope",
			path, *version, latest)
	}
	if err != nil || *version < 1 {
		return fmt.Errorf("%s is damaged or is not part of a study; move it away and run the study again", path)
	}
	return nil
}

// Indented returns a value as a file of JSON for people to read too.
func Indented[T any](value T) ([]byte, error) {
	var data bytes.Buffer
	encoder := json.NewEncoder(&data)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	err := encoder.Encode(value)
	return data.Bytes(), err
}

func (f Folder) trialPath(s Slot) string {
	return f.path(trialsFolder, fmt.Sprintf("%s-%d.json", s.Case, s.Seed))
}

// trials returns those of a plan's trials that the folder has.
func (f Folder) trials(p *Plan) (Trials, error) {
	earlier, err := f.earlierTrials()
	if err != nil {
		return nil, err
	}
	trials := Trials{}
	for _, slot := range p.Slots(Whole) {
		yield.Now()
		if t, ok := earlier[slot]; ok {
			trials[slot] = t
			continue
		}
		var t Trial
		err := ReadStored(f.trialPath(slot), &t, &t.Version, trialVersion)
		switch {
		case errors.Is(err, fs.ErrNotExist):
		case err != nil:
			return nil, err
		case t.Slot != slot || !t.whole():
			return nil, strayTrial(f.trialPath(slot))
		default:
			trials[slot] = t
		}
	}
	return trials, nil
}

// whole reports whether a trial that was read has all that a report needs.
func (t Trial) whole() bool {
	timed := t.CurveSeconds == nil || len(t.CurveSeconds) == len(t.Curve)
	return t.Failed() || len(t.Curve) > 0 && len(t.NATS) > 0 && timed
}

func strayTrial(path string) error {
	return fmt.Errorf("%s is not a trial of this study; move it away and run the study again", path)
}

// Keep stores a trial.
func (f Folder) Keep(t Trial) error {
	if f == "" {
		return nil
	}
	t.Version = trialVersion
	data, err := json.Marshal(t)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(f.path(trialsFolder), 0o777); err != nil {
		return err
	}
	return safefile.WriteShared(f.trialPath(t.Slot), append(data, '\n'))
}

// Tidy removes the unfinished files that a kill left before some time.
func (f Folder) Tidy(before time.Time) {
	if f == "" {
		return
	}
	for _, folder := range []string{f.path(), f.path(trialsFolder), f.path(toursFolder)} {
		safefile.RemoveParts(folder, before)
	}
}
