// Package record saves a run as a file, and opens it again on any machine.
package record

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os"
	"slices"
	"time"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
)

const (
	formatName    = "antscope-run"
	formatVersion = 1
)

type header struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
}

// A file is what is stored. It has types of its own, so that no change to the solver's can alter the format.
type file struct {
	header
	Engine     int               `json:"engine"`
	Algorithm  string            `json:"algorithm"`
	Seed       uint64            `json:"seed"`
	Parameters map[string]string `json:"parameters"` // Every one, so that a later default cannot matter.
	Changes    []change          `json:"changes"`
	Repeat     string            `json:"repeat,omitempty"`

	Iterations int     `json:"iterations"`
	Tours      int64   `json:"tours_built"`
	Seconds    float64 `json:"seconds"`
	StoppedBy  string  `json:"stopped_by"`
	Length     float64 `json:"length"`
	ImprovedAt int     `json:"improved_at"`
	Mean       float64 `json:"mean"`
	NATS       float64 `json:"nats"`
	Tour       []int   `json:"tour"`             // Positions in the instance after its edits, from 0.
	Routes     [][]int `json:"routes,omitempty"` // For a fleet: the same, by salesman.

	Curves   []sample            `json:"curves"`
	Instance *instances.Instance `json:"instance"` // As it was at the start.
}

type change struct {
	At        int    `json:"iteration"`
	Name      string `json:"name"`
	Value     string `json:"value,omitempty"`
	Previous  string `json:"previous,omitempty"`
	Automatic bool   `json:"automatic,omitempty"`
}

type sample struct {
	Span      [2]int   `json:"iterations"`
	Tours     int64    `json:"tours"`
	Best      *float64 `json:"best"` // Null while no tour keeps to the roads.
	Branching *float64 `json:"branching,omitempty"`
	Gauge     float64  `json:"gauge,omitempty"`
	// Each of these is the least, the mean and the greatest.
	IterationBest [3]float64 `json:"iteration_best"`
	Mean          [3]float64 `json:"mean"`
	NATS          [3]float64 `json:"nats"`
}

func flat(s solver.Spread) [3]float64 { return [3]float64{s.Low, s.Mean, s.High} }

func spread(v [3]float64) solver.Spread { return solver.Spread{Low: v[0], Mean: v[1], High: v[2]} }

// Encode returns the file for a result that has a tour.
func Encode(r job.Result) ([]byte, error) {
	f := file{
		header: header{formatName, formatVersion}, Engine: r.Algorithm.Engine,
		Algorithm: r.Algorithm.Name, Seed: r.Seed, Parameters: r.Again().Parameters,
		Iterations: r.Iteration, Tours: r.Tours, Seconds: r.Elapsed.Seconds(), StoppedBy: r.StoppedBy,
		Length: r.Best, ImprovedAt: r.ImprovedAt, Mean: r.Mean, NATS: r.NATS, Tour: r.Tour, Routes: r.Routes, Instance: r.Job.Instance,
	}
	if e := r.Job.Expected; e != nil && e.Snapshot == r.Snapshot {
		f.Engine, f.Parameters = e.Engine, r.Job.Config.Parameters // It is the saved run itself, not a replay of it.
	}
	if r.Unrepeatable() == "" {
		f.Repeat = r.RepeatCommand()
	}
	for _, c := range r.Changes {
		f.Changes = append(f.Changes, change{c.At, c.Name, c.Value, c.Previous, c.Automatic})
	}
	for _, s := range r.History {
		f.Curves = append(f.Curves, sample{
			[2]int{s.First, s.Last}, s.Tours, format.Known(s.Best, !math.IsInf(s.Best, 1)), format.Known(s.Branching, !math.IsNaN(s.Branching)), s.Gauge,
			flat(s.IterationBest), flat(s.Mean), flat(s.NATS),
		})
	}
	data, err := json.Marshal(f)
	return append(data, '\n'), err
}

// Open returns the job that replays a saved run.
func Open(path string) (job.Job, error) {
	data, err := os.ReadFile(path)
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
	saved := f.snapshot()
	j := job.Job{Instance: f.Instance, Expected: &job.Expectation{Snapshot: saved, Engine: f.Engine, Repeat: f.Repeat}}
	j.Config = job.Result{Snapshot: saved}.Again()
	j.Config.Parameters = f.Parameters
	saved.Instance, err = solver.Edited(f.Instance, j.Config.Schedule)
	if err != nil || !job.Holds(saved) {
		return job.Job{}, errors.New("the saved run is damaged: its tour does not fit its instance and its length; use another copy")
	}
	// These are lost only if this version no longer takes the run's algorithm or parameters.
	if a, err := solver.Find(f.Algorithm); err == nil {
		saved.Algorithm = a
	}
	saved.Initial, _ = j.Config.Settings(j.Instance)
	saved.Settings = slices.Clone(saved.Initial)
	for _, c := range saved.Changes {
		if i := slices.IndexFunc(saved.Settings, func(s solver.Setting) bool { return s.Name == c.Name }); i >= 0 {
			saved.Settings[i].Value, _ = saved.Settings[i].Parse(c.Value)
		}
	}
	return j, nil
}

func (f file) snapshot() *solver.Snapshot {
	s := &solver.Snapshot{
		Progress:  solver.Progress{Iteration: f.Iterations, Tours: f.Tours, Best: f.Length, ImprovedAt: f.ImprovedAt, Mean: f.Mean, NATS: f.NATS},
		Algorithm: solver.Algorithm{Name: format.Printable(f.Algorithm)}, Seed: f.Seed, Tour: f.Tour, Routes: f.Routes,
		Elapsed: time.Duration(f.Seconds * float64(time.Second)), Paused: true, StoppedBy: f.StoppedBy,
	}
	for _, c := range f.Changes {
		s.Changes = append(s.Changes, solver.Change{Command: solver.Command{At: c.At, Name: c.Name, Value: c.Value}, Previous: c.Previous, Automatic: c.Automatic})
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
		s.History, s.Gauge = append(s.History, one), c.Gauge
	}
	return s
}
