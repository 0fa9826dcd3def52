package record

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/antscope/antscope/internal/base/bounded"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
)

const giveARun = "give a file that --record or the key w wrote"

// Open returns the job that replays a saved run.
func Open(path string) (job.Job, error) {
	data, err := bounded.ReadFile(path)
	if errors.Is(err, bounded.ErrTooLarge) {
		err = fmt.Errorf("%s: %w", path, err)
	}
	if err != nil {
		return job.Job{}, fmt.Errorf("%w; %s", err, giveARun)
	}
	j, err := decode(data)
	if err != nil {
		return j, fmt.Errorf("%s: %w", path, err)
	}
	j.Expected.Path = path
	return j, nil
}

// IsSavedRun reports whether a file starts as a saved run does.
func IsSavedRun(path string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	start := make([]byte, 64)
	count, _ := file.Read(start) // What cannot be read is no saved run.
	return bytes.Contains(start[:count], []byte(`"`+formatName+`"`))
}

var (
	errNotARun = errors.New("this is not a saved run, or not all of one; " + giveARun)
	errDamaged = errors.New("the saved run is damaged; use another copy")
	errBadTour = errors.New("the saved run is damaged: its tour does not fit its instance and its length; " +
		"use another copy")
)

// parse reads a file of any released format version, and brings it up to the latest.
func parse(data []byte) (*file, error) {
	var f file
	if err := json.Unmarshal(data, &f.header); err != nil || f.Format != formatName {
		return nil, errNotARun
	}
	if f.Version > formatVersion {
		return nil, fmt.Errorf("it has format version %d, and this antscope reads up to %d; upgrade antscope",
			f.Version, formatVersion)
	}
	if err := json.Unmarshal(data, &f); err != nil || f.Instance == nil || f.Iterations < 1 {
		return nil, errDamaged
	}
	if f.Version == 1 {
		f.migrateFrom1()
	}
	return &f, nil
}

func decode(data []byte) (job.Job, error) {
	f, err := parse(data)
	if err != nil {
		return job.Job{}, err
	}
	saved := f.snapshot()
	j := job.Job{
		Instance: f.Instance,
		Config:   job.Result{Snapshot: saved}.Again(),
		Expected: &job.Expectation{Snapshot: saved, Engine: f.Engine, Repeat: f.Repeat},
	}
	j.Config.Parameters = f.Parameters
	j.Config.InitialTour = solver.InitialTour{Routes: f.Initial.Routes, NearestNeighbour: f.Initial.NearestNeighbour}
	saved.Instance, err = solver.Edited(f.Instance, j.Config.Schedule)
	if err != nil || !job.IsValid(saved) {
		return job.Job{}, errBadTour
	}
	if f.Program != nil {
		if err := f.Program.restore(saved); err != nil {
			return job.Job{}, err
		}
		j.Config.External = saved.Algorithm.External
	}
	restoreSettings(j)
	return j, nil
}

// restoreSettings gives a saved run the description of its algorithm, and the first and last values of its parameters.
// They stay empty if this version no longer takes the algorithm or its parameters.
func restoreSettings(j job.Job) {
	saved := j.Expected
	if a, err := j.Config.Describe(); err == nil {
		saved.Algorithm = a
	}
	saved.Initial, _ = j.Config.Settings(j.Instance)
	if saved.Outdated() { // A parameter that is newer than the run played no part in it.
		isNew := func(p solver.Parameter) bool { return j.Config.Parameters[p.Name] == "" }
		saved.Algorithm.Parameters = slices.DeleteFunc(saved.Algorithm.Parameters, isNew)
		saved.Initial = slices.DeleteFunc(saved.Initial, func(s solver.Setting) bool { return isNew(s.Parameter) })
	}
	saved.Settings = slices.Clone(saved.Initial)
	for _, change := range saved.Changes {
		i := slices.IndexFunc(saved.Settings, func(s solver.Setting) bool { return s.Name == change.Name })
		if i >= 0 {
			saved.Settings[i].Value, _ = change.ValueAt(saved.Settings[i].Parameter, saved.Iteration)
		}
	}
}

// migrateFrom1 gives a run of format version 1 the parameter beyond.
// Where the default has changed since, its command gets the flag too.
func (f *file) migrateFrom1() {
	if beyond := job.BeyondInFormat1(f.Algorithm); beyond != "" && f.Parameters != nil {
		f.Parameters["beyond"] = beyond
	}
	name, value, changed := job.DefaultInFormat1(f.Algorithm)
	if seed := strings.LastIndex(f.Repeat, " --seed "); changed && seed >= 0 {
		f.Repeat = f.Repeat[:seed] + " --" + name + " " + value + f.Repeat[seed:]
	}
}

func (f *file) snapshot() *solver.Snapshot {
	s := &solver.Snapshot{
		Progress: solver.Progress{
			Iteration:  f.Iterations,
			Tours:      f.Tours,
			Best:       f.Length,
			ImprovedAt: f.ImprovedAt,
			Mean:       f.Mean,
			NATS:       f.NATS,
		},
		Algorithm: solver.Algorithm{Name: format.Printable(f.Algorithm)},
		Seed:      f.Seed,
		Tour:      f.Tour,
		Routes:    f.Routes,
		Elapsed:   time.Duration(f.Seconds * float64(time.Second)),
		Paused:    true,
		StoppedBy: string(f.StoppedBy),
	}
	for _, c := range f.Changes {
		s.Changes = append(s.Changes, solver.Change{
			Command:   solver.Command{At: c.At, Until: c.Until, Name: c.Name, Value: c.Value},
			Previous:  c.Previous,
			Automatic: c.Automatic,
		})
	}
	for _, stored := range f.Curves {
		s.History = append(s.History, stored.restore())
		s.Gauge = stored.Gauge
	}
	return s
}
