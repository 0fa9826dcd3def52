package tune

import (
	"encoding/json"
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

// StoredSeed returns the seed of the tuning in a folder, if there is one.
func StoredSeed(folder study.Folder) (seed uint64, ok bool) {
	s, err := read(folder)
	if folder == "" || s == nil || err != nil {
		return 0, false
	}
	return s.Seed, true
}

// claim makes the folder that of the task, unless it holds other work.
func (t Task) claim() error {
	if t.Folder == "" {
		return nil
	}
	corners, err := t.corners()
	if err != nil {
		return err
	}
	ours := stored{Version: taskVersion, Seed: t.Seed, Runs: t.Runs, Work: corners.ID()}
	for _, r := range t.Ranges {
		ours.Ranges = append(ours.Ranges, r.String())
	}
	theirs, err := read(t.Folder)
	if err != nil {
		return err
	}
	if theirs != nil {
		if how := theirs.difference(ours); how != "" {
			return fmt.Errorf("%s holds a different tuning (%s); choose another folder for --out", t.Folder, how)
		}
		return nil
	}
	for _, name := range []string{resultFile, candidatesFile, heatsFolder, checkFolder, "study.json"} {
		if _, err := os.Stat(t.path(name)); err == nil {
			return fmt.Errorf("%s already has a %s, which is not from a tuning; choose another folder for --out", t.Folder, name)
		}
	}
	if err := os.MkdirAll(string(t.Folder), 0o777); err != nil {
		return fmt.Errorf("cannot make the folder: %w; choose another for --out", err)
	}
	return writeJSON(t.path(taskFile), ours)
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
		return "other instances, parameters, stop rules or trials, or another algorithm or engine of it"
	}
	return ""
}

func writeJSON[T any](path string, value T) error {
	data, err := json.MarshalIndent(value, "", " ")
	if err != nil {
		return err
	}
	return safefile.Write(path, append(data, '\n'))
}

func (r *runner) publish(result *Result, check *study.Plan, trials study.Trials) error {
	return errors.Join(
		writeJSON(r.path(resultFile), result),
		safefile.Write(r.path(candidatesFile), r.progress.csv()),
		r.inFolder(checkFolder).Publish(check, trials),
	)
}
