package study

import (
	"math"

	"github.com/antscope/antscope/internal/ranking"
	"github.com/antscope/antscope/solver"
)

// Trial is the result of one run. Each is stored as a file of its own.
type Trial struct {
	Version int `json:"version"`
	Slot
	Length      float64           `json:"length"` // 0 if it failed.
	GapPercent  *float64          `json:"gap_percent,omitempty"`
	Iterations  int               `json:"iterations"`
	Tours       int64             `json:"tours_built"`
	ToursToBest int64             `json:"tours_to_best"`
	Seconds     float64           `json:"seconds"`
	StoppedBy   solver.StopReason `json:"stopped_by"`
	Failure     string            `json:"failure,omitempty"` // Why it has no tour, or "".
	// Curve has the iteration, the tours built and the best length, wherever that fell.
	Curve [][3]float64 `json:"curve"`
	// CurveSeconds has the time of each of those points. Format version 1 lacked it.
	CurveSeconds []float64 `json:"curve_seconds,omitempty"`
	// NATS has an iteration and the mean nATS up to it since the one before, for up to a hundred spans.
	NATS [][2]float64 `json:"nats"`
	// Routes is the best tour by the cities' own numbers, with a list for each salesman. Format version 1 lacked it.
	Routes [][]int `json:"routes,omitempty"`
}

// The columns of [Trial.Curve].
const (
	curveIteration = iota
	curveTours
	curveBest
)

// ByError is what stopped a trial whose program crashed, broke the protocol or did not answer.
const ByError solver.StopReason = "error"

// Failed reports whether the trial ended without a tour.
func (t Trial) Failed() bool { return t.Failure != "" }

// Reached reports whether the trial met its target.
func (t Trial) Reached() bool { return t.Outcome().Reached() }

// Outcome returns what the trial is ranked by.
func (t Trial) Outcome() ranking.Outcome {
	o := ranking.Outcome{Length: t.Length, Tours: t.Tours, StoppedBy: t.StoppedBy}
	if t.Failed() {
		o.Length = math.Inf(1)
	}
	return o
}

// Trials holds finished trials.
type Trials map[Slot]Trial

// Lacking returns those of some slots that have no trial.
func (t Trials) Lacking(slots []Slot) (lacking []Slot) {
	for _, slot := range slots {
		if _, done := t[slot]; !done {
			lacking = append(lacking, slot)
		}
	}
	return lacking
}

// of returns the finished trials of a case, in the order of their seeds.
func (t Trials) of(c Case) (trials []Trial) {
	for _, seed := range c.Seeds.all() {
		if trial, ok := t[Slot{c.ID, seed}]; ok {
			trials = append(trials, trial)
		}
	}
	return trials
}

// only returns the trials that meet a condition.
func only(trials []Trial, meets func(Trial) bool) (kept []Trial) {
	for _, t := range trials {
		if meets(t) {
			kept = append(kept, t)
		}
	}
	return kept
}

func succeeded(t Trial) bool { return !t.Failed() }

func toursBuilt(t Trial) float64 { return float64(t.Tours) }

func finalLength(t Trial) float64 { return ranking.Round(t.Outcome().Length) }
