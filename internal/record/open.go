package record

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/antscope/antscope/internal/base/bounded"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
)

// Open returns the job that replays a saved run.
func Open(path string) (job.Job, error) {
	data, err := bounded.ReadFile(path)
	if errors.Is(err, bounded.ErrTooLarge) {
		err = fmt.Errorf("%s: %w", path, err)
	}
	if err != nil {
		return job.Job{}, fmt.Errorf("%w; give a file that --record or the key w wrote", err)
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

func decode(data []byte) (job.Job, error) {
	var f file
	switch err := json.Unmarshal(data, &f.header); {
	case err != nil || f.Format != formatName:
		return job.Job{}, errors.New("this is not a saved run, or not all of one; give a file that --record or the key w wrote")
	case f.Version > formatVersion:
		return job.Job{}, fmt.Errorf("it has format version %d, and this antscope reads up to %d; upgrade antscope", f.Version, formatVersion)
	}
	err := json.Unmarshal(data, &f)
	if err != nil || f.Instance == nil || f.Iterations < 1 {
		return job.Job{}, errors.New("the saved run is damaged; use another copy")
	}
	if f.Version == 1 {
		f.migrateFrom1()
	}
	saved := f.snapshot()
	j := job.Job{Instance: f.Instance, Expected: &job.Expectation{Snapshot: saved, Engine: f.Engine, Repeat: f.Repeat}}
	j.Config = job.Result{Snapshot: saved}.Again()
	j.Config.Parameters = f.Parameters
	j.Config.InitialTour = solver.InitialTour{Routes: f.Initial.Routes, NearestNeighbour: f.Initial.NearestNeighbour}
	saved.Instance, err = solver.Edited(f.Instance, j.Config.Schedule)
	if err != nil || !job.Holds(saved) {
		return job.Job{}, errors.New("the saved run is damaged: its tour does not fit its instance and its length; use another copy")
	}
	if f.Program != nil {
		if err := f.Program.restore(saved); err != nil {
			return job.Job{}, err
		}
		j.Config.External = saved.Algorithm.External
	}
	// These are lost only if this version no longer takes the run's algorithm or parameters.
	if a, err := j.Config.Describe(); err == nil {
		saved.Algorithm = a
	}
	saved.Initial, _ = j.Config.Settings(j.Instance)
	if j.Expected.Outdated() { // A parameter that is newer than the run played no part in it.
		isNew := func(p solver.Parameter) bool { return f.Parameters[p.Name] == "" }
		saved.Algorithm.Parameters = slices.DeleteFunc(saved.Algorithm.Parameters, isNew)
		saved.Initial = slices.DeleteFunc(saved.Initial, func(s solver.Setting) bool { return isNew(s.Parameter) })
	}
	saved.Settings = slices.Clone(saved.Initial)
	for _, c := range saved.Changes {
		if i := slices.IndexFunc(saved.Settings, func(s solver.Setting) bool { return s.Name == c.Name }); i >= 0 {
			saved.Settings[i].Value, _ = c.ValueAt(saved.Settings[i].Parameter, saved.Iteration)
		}
	}
	return j, nil
}

// migrateFrom1 gives a run of format version 1 the parameter beyond, and its command too where the default is now another.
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
		Progress:  solver.Progress{Iteration: f.Iterations, Tours: f.Tours, Best: f.Length, ImprovedAt: f.ImprovedAt, Mean: f.Mean, NATS: f.NATS},
		Algorithm: solver.Algorithm{Name: format.Printable(f.Algorithm)}, Seed: f.Seed, Tour: f.Tour, Routes: f.Routes,
		Elapsed: time.Duration(f.Seconds * float64(time.Second)), Paused: true, StoppedBy: f.StoppedBy,
	}
	for _, c := range f.Changes {
		s.Changes = append(s.Changes, solver.Change{
			Command:   solver.Command{At: c.At, Until: c.Until, Name: c.Name, Value: c.Value},
			Previous:  c.Previous,
			Automatic: c.Automatic,
		})
	}
	for _, c := range f.Curves {
		one := solver.Sample{
			First: c.Span[0], Last: c.Span[1], Tours: c.Tours, Best: math.Inf(1), Branching: math.NaN(), Gauge: c.Gauge,
			IterationBest: spread(c.IterationBest), Mean: spread(c.Mean), NATS: spread(c.NATS),
		}
		if c.Best != nil {
			one.Best = *c.Best
		}
		if c.Branching != nil {
			one.Branching = *c.Branching
		}
		s.History = append(s.History, one)
		s.Gauge = c.Gauge
	}
	return s
}
