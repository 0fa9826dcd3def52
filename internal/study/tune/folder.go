package tune

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/antscope/antscope/internal/base/safefile"
	"github.com/antscope/antscope/internal/study"
)

// The names in a tuning's folder. Each heat, and the check, is a study's folder.
const (
	taskFile       = study.TuningFile
	resultFile     = "result.json"
	candidatesFile = "candidates.csv"
	heatsFolder    = "heats"
	checkFolder    = "check"
)

// taskVersion is that of the stored format. A search resumes by choosing the same candidates again,
// so a change to its choices needs a new version too. A stored tuning in the tests notices.
const taskVersion = 1

// stored is what identifies a task.
type stored struct {
	Version int      `json:"version"`
	Seed    uint64   `json:"seed"`
	Runs    int      `json:"runs"`
	Ranges  []string `json:"ranges"`
	Work    string   `json:"work"` // Stands for the instances, the engine, and all that is not tuned.
	// Trials is the number in the check when Work was made. The first release left it out.
	Trials int `json:"trials,omitempty"`
}

func (t Task) inFolder(names ...string) study.Folder {
	if t.Folder == "" {
		return ""
	}
	return study.Folder(filepath.Join(append([]string{string(t.Folder)}, names...)...))
}

func (t Task) path(name string) string { return string(t.inFolder(name)) }

func read(folder study.Folder) (*stored, error) {
	var s stored
	err := study.ReadStored(filepath.Join(string(folder), taskFile), &s, &s.Version, taskVersion)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	return &s, err
}

// likelySeed returns the seed that [Task.claim] will, unless another process begins the folder before that.
func (t Task) likelySeed() uint64 {
	if t.Folder == "" || !t.AnySeed {
		return t.Seed
	}
	theirs, err := read(t.Folder)
	if err != nil || theirs == nil {
		return t.Seed
	}
	return theirs.Seed
}

// claim makes the folder that of the task, unless it holds other work, and returns the seed to use.
// The check may have more trials, or other instances, than it had before.
func (t Task) claim() (seed uint64, _ error) {
	if t.Folder == "" {
		return t.Seed, nil
	}
	theirs, err := t.create()
	if err != nil || theirs == nil {
		return t.Seed, err
	}
	if t.AnySeed {
		t.Seed = theirs.Seed
	}
	ours, err := t.stored(cmp.Or(theirs.Trials, t.earlierTrials()))
	if err != nil {
		return 0, err
	}
	if how := theirs.difference(ours); how != "" {
		return 0, fmt.Errorf("%s holds a different tuning (%s); choose another folder for --out", t.Folder, how)
	}
	if theirs.Trials > 0 {
		return t.Seed, nil
	}
	data, err := study.Indented(ours)
	if err != nil {
		return 0, err
	}
	return t.Seed, safefile.WriteShared(t.path(taskFile), data)
}

// earlierTrials returns how many trials the check had in a folder that does not say.
func (t Task) earlierTrials() int {
	check, _ := t.inFolder(checkFolder).Plan() // The check itself reports a damaged one.
	if check == nil {
		return t.Trials
	}
	return check.Trials
}

func (t Task) stored(trials int) (stored, error) {
	corners, err := t.corners(t.Instances, trials)
	if err != nil {
		return stored{}, err
	}
	s := stored{Version: taskVersion, Seed: t.Seed, Runs: t.Runs, Work: corners.ID(), Trials: trials}
	for _, r := range t.Ranges {
		s.Ranges = append(s.Ranges, r.String())
	}
	return s, nil
}

// create returns the folder's tuning. If there is none, it stores the task and returns nil.
func (t Task) create() (*stored, error) {
	occupied := t.checkFree() // Before the task is looked for, as a tuning writes that first.
	theirs, err := read(t.Folder)
	if err != nil || theirs != nil {
		return theirs, err
	}
	if occupied != nil {
		return nil, occupied
	}
	if err := os.MkdirAll(string(t.Folder), 0o777); err != nil {
		return nil, fmt.Errorf("cannot make the folder: %w; choose another for --out", err)
	}
	ours, err := t.stored(t.Trials)
	if err != nil {
		return nil, err
	}
	data, err := study.Indented(ours)
	if err != nil {
		return nil, err
	}
	err = safefile.WriteNew(t.path(taskFile), data)
	if errors.Is(err, fs.ErrExist) { // Another process was first.
		return read(t.Folder)
	}
	return nil, err
}

func (t Task) checkFree() error {
	for _, name := range []string{resultFile, candidatesFile, heatsFolder, checkFolder, "study.json"} {
		if _, err := os.Stat(t.path(name)); err == nil {
			return fmt.Errorf("%s already has a %s, which is not from a tuning; choose another folder for --out", t.Folder, name)
		}
	}
	return nil
}

func (s stored) difference(other stored) string {
	switch {
	case s.Seed != other.Seed:
		return fmt.Sprintf("seed %d, not %d", s.Seed, other.Seed)
	case s.Runs != other.Runs:
		return fmt.Sprintf("%d runs, not %d", s.Runs, other.Runs)
	case !slices.Equal(s.Ranges, other.Ranges):
		return fmt.Sprintf("of %v", s.Ranges)
	case s.Work != other.Work:
		return "other instances, parameters or stop rules, or another algorithm or engine of it"
	}
	return ""
}

// publish writes the result, and the tables and figures of the check.
func (r *runner) publish(result *Result, check *study.Plan, trials study.Trials) error {
	data, err := study.Indented(result)
	if err != nil {
		return err
	}
	ownNotes, ownErr := r.Folder.Write(result.figure().Files(r.Presentation.Style))
	checkNotes, checkErr := r.inFolder(checkFolder).Publish(check, trials)
	result.Notes = slices.Concat(ownNotes, checkNotes)
	return errors.Join(
		safefile.WriteShared(r.path(resultFile), data),
		safefile.WriteShared(r.path(candidatesFile), r.progress.csv()),
		ownErr,
		checkErr,
	)
}
