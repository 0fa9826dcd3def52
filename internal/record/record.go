// Package record saves a run as a file, and opens it again on any machine.
package record

import (
	"encoding/json"

	"github.com/antscope/antscope/instances"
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
	Program    *programRun       `json:"program,omitempty"`
	Seed       uint64            `json:"seed"`
	Parameters map[string]string `json:"parameters"` // Every one, so that a later default cannot matter.
	Initial    initial           `json:"initial,omitzero"`
	Changes    []change          `json:"changes"`
	Repeat     string            `json:"repeat,omitempty"`

	Iterations int               `json:"iterations"`
	Tours      int64             `json:"tours_built"`
	Seconds    float64           `json:"seconds"`
	StoppedBy  solver.StopReason `json:"stopped_by"`
	Length     float64           `json:"length"`
	ImprovedAt int               `json:"improved_at"`
	Mean       float64           `json:"mean"`
	NATS       float64           `json:"nats"`
	Tour       []int             `json:"tour"`             // Positions in the instance after its edits, from 0.
	Routes     [][]int           `json:"routes,omitempty"` // For a fleet: the same, by salesman.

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

// Encode returns the file for a result that has a tour.
func Encode(r job.Result) ([]byte, error) {
	initialTour := r.Job.Config.InitialTour
	f := file{
		header:     header{Format: formatName, Version: formatVersion},
		Engine:     r.Algorithm.Engine,
		Algorithm:  r.Algorithm.Name,
		Program:    programRunOf(r.Snapshot),
		Seed:       r.Seed,
		Parameters: r.Again().Parameters,
		Initial:    initial{NearestNeighbour: initialTour.NearestNeighbour, Routes: initialTour.Routes},
		Iterations: r.Iteration,
		Tours:      r.Tours,
		Seconds:    r.Elapsed.Seconds(),
		StoppedBy:  r.StopReason(),
		Length:     r.Best,
		ImprovedAt: r.ImprovedAt,
		Mean:       r.Mean,
		NATS:       r.NATS,
		Tour:       r.Tour,
		Routes:     r.Routes,
		Instance:   r.Job.Instance,
	}
	saved := r.Job.Expected
	if saved != nil && saved.Snapshot == r.Snapshot { // It is the saved run itself, not a replay of it.
		f.Engine = saved.Engine
		f.Parameters = r.Job.Config.Parameters
	}
	if saved != nil && saved.Met(r.Snapshot) {
		f.Repeat = saved.Repeat
	} else if r.Unrepeatable() == "" {
		f.Repeat = repeat.Command(r)
	}
	for _, c := range r.Changes {
		f.Changes = append(f.Changes, change{
			At:        c.At,
			Until:     c.Until,
			Name:      c.Name,
			Value:     c.Value,
			Previous:  c.Previous,
			Automatic: c.Automatic,
		})
	}
	for _, s := range r.History {
		f.Curves = append(f.Curves, sampleOf(s))
	}
	data, err := json.Marshal(f)
	return append(data, '\n'), err
}
