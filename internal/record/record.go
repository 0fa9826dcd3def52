// Package record saves a run as a file, and opens it again on any machine.
package record

import (
	"encoding/json"
	"math"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/repeat"
	"github.com/antscope/antscope/solver"
)

const (
	formatName    = "antscope-run"
	formatVersion = 2
)

type header struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
}

// A file is what is stored. It has types of its own, so that no change to the solver's can alter the format.
type file struct {
	header
	Engine     int               `json:"engine"` // That of the algorithm.
	Algorithm  string            `json:"algorithm"`
	Program    *guest            `json:"program,omitempty"`
	Seed       uint64            `json:"seed"`
	Parameters map[string]string `json:"parameters"` // Every one, so that a later default cannot matter.
	Initial    initial           `json:"initial,omitzero"`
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

// initial is the tour that the run began with, if any.
type initial struct {
	NearestNeighbour bool    `json:"nearest_neighbour,omitempty"`
	Routes           [][]int `json:"routes,omitempty"` // Positions in the instance as it was at the start, from 0.
}

type change struct {
	At        int    `json:"iteration"`
	Until     int    `json:"until,omitempty"` // Where a gradual change ends.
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
		Algorithm: r.Algorithm.Name, Program: guestOf(r.Snapshot), Seed: r.Seed, Parameters: r.Again().Parameters,
		Initial:    initial{r.Job.Config.InitialTour.NearestNeighbour, r.Job.Config.InitialTour.Routes},
		Iterations: r.Iteration, Tours: r.Tours, Seconds: r.Elapsed.Seconds(), StoppedBy: r.StoppedBy,
		Length: r.Best, ImprovedAt: r.ImprovedAt, Mean: r.Mean, NATS: r.NATS, Tour: r.Tour, Routes: r.Routes, Instance: r.Job.Instance,
	}
	if e := r.Job.Expected; e != nil && e.Snapshot == r.Snapshot {
		// It is the saved run itself, not a replay of it.
		f.Engine = e.Engine
		f.Parameters = r.Job.Config.Parameters
	}
	if e := r.Job.Expected; e != nil && e.Met(r.Snapshot) {
		f.Repeat = e.Repeat
	} else if r.Unrepeatable() == "" {
		f.Repeat = repeat.Command(r)
	}
	for _, c := range r.Changes {
		f.Changes = append(f.Changes, change{c.At, c.Until, c.Name, c.Value, c.Previous, c.Automatic})
	}
	for _, s := range r.History {
		f.Curves = append(f.Curves, sample{
			[2]int{s.First, s.Last},
			s.Tours,
			format.Known(s.Best, !math.IsInf(s.Best, 1)),
			format.Known(s.Branching, !math.IsNaN(s.Branching)),
			s.Gauge,
			flat(s.IterationBest), flat(s.Mean), flat(s.NATS),
		})
	}
	data, err := json.Marshal(f)
	return append(data, '\n'), err
}
