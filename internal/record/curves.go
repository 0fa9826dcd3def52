package record

import (
	"math"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/solver"
)

// A sample is one point of the curves. It stands for one iteration, or for several in a long run.
type sample struct {
	Span      [2]int   `json:"iterations"` // The first and the last.
	Tours     int64    `json:"tours"`
	Best      *float64 `json:"best"` // Null while every tour needs a missing road.
	Branching *float64 `json:"branching,omitempty"`
	Gauge     float64  `json:"gauge,omitempty"`

	IterationBest spread `json:"iteration_best"`
	Mean          spread `json:"mean"`
	NATS          spread `json:"nats"`
}

func sampleOf(s solver.Sample) sample {
	return sample{
		Span:          [2]int{s.First, s.Last},
		Tours:         s.Tours,
		Best:          format.Known(s.Best, !math.IsInf(s.Best, 1)),
		Branching:     format.Known(s.Branching, !math.IsNaN(s.Branching)),
		Gauge:         s.Gauge,
		IterationBest: spreadOf(s.IterationBest),
		Mean:          spreadOf(s.Mean),
		NATS:          spreadOf(s.NATS),
	}
}

func (s sample) restore() solver.Sample {
	restored := solver.Sample{
		First:         s.Span[0],
		Last:          s.Span[1],
		Tours:         s.Tours,
		Best:          math.Inf(1),
		Branching:     math.NaN(),
		Gauge:         s.Gauge,
		IterationBest: s.IterationBest.restore(),
		Mean:          s.Mean.restore(),
		NATS:          s.NATS.restore(),
	}
	if s.Best != nil {
		restored.Best = *s.Best
	}
	if s.Branching != nil {
		restored.Branching = *s.Branching
	}
	return restored
}

// A spread is the least, the mean and the greatest of some values.
type spread [3]float64

func spreadOf(s solver.Spread) spread { return spread{s.Low, s.Mean, s.High} }

func (s spread) restore() solver.Spread { return solver.Spread{Low: s[0], Mean: s[1], High: s[2]} }
