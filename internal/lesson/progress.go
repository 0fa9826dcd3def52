package lesson

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/antscope/antscope/internal/base/bounded"
	"github.com/antscope/antscope/internal/base/safefile"
)

const progressVersion = 1

// Progress has the latest score of each lesson that a student has finished, by [Lesson.ID].
type Progress map[string]Score

type storedProgress struct {
	Version int      `json:"version"`
	Lessons Progress `json:"lessons"`
}

// ID tells a lesson from the others. A teacher's lesson may have the name of a built-in one.
func (l *Lesson) ID() string {
	if l.builtin {
		return l.Name
	}
	return l.Name + ".md"
}

// ProgressFile returns where the user's progress is kept, or "" if the user has no folder for settings.
func ProgressFile() string {
	folder, err := os.UserConfigDir()
	if err != nil {
		return ""
	}
	return filepath.Join(folder, "antscope", "progress.json")
}

// ReadProgress returns the progress in a file. A file that does not exist has none.
func ReadProgress(path string) (Progress, error) {
	data, err := bounded.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return Progress{}, nil
	}
	if err != nil {
		return nil, err
	}
	var stored storedProgress
	err = json.Unmarshal(data, &stored)
	if stored.Version > progressVersion {
		return nil, fmt.Errorf("%s has format version %d, and this antscope reads up to %d; upgrade antscope",
			path, stored.Version, progressVersion)
	}
	if err != nil || stored.Version < 1 || stored.Lessons == nil {
		return nil, fmt.Errorf("%s is damaged; delete it to start a new record", path)
	}
	return stored.Lessons, nil
}

// SaveScore adds a score to the progress in a file. A file that cannot be read is left as it is.
func SaveScore(path, id string, score Score) error {
	progress, err := ReadProgress(path)
	if err != nil {
		return err
	}
	progress[id] = score
	data, err := json.MarshalIndent(storedProgress{progressVersion, progress}, "", "  ")
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	return safefile.Write(path, append(data, '\n'))
}
