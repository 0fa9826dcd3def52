package report

import (
	"encoding/json"
	"io"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/repeat"
	"github.com/antscope/antscope/solver"
)

// Solution is what `solve --json` prints.
type Solution struct {
	Instance   string                     `json:"instance"`
	Cities     int                        `json:"cities"`
	Label      string                     `json:"label,omitempty"` // Its name in a comparison.
	Algorithm  string                     `json:"algorithm"`
	Seed       uint64                     `json:"seed"`
	Parameters map[string]json.RawMessage `json:"parameters"`
	Length     float64                    `json:"length"`
	Optimum    *float64                   `json:"optimum"`
	GapPercent *float64                   `json:"gap_percent"`
	Tour       []int                      `json:"tour,omitempty"`
	Routes     [][]int                    `json:"routes,omitempty"` // In place of Tour, for a fleet.
	Iterations int                        `json:"iterations"`
	ToursBuilt int64                      `json:"tours_built"`
	Seconds    float64                    `json:"seconds"`
	StoppedBy  string                     `json:"stopped_by"`
	Repeat     string                     `json:"repeat"`
}

// NewSolution describes a result that has a tour.
func NewSolution(r job.Result) Solution {
	in := r.Instance
	s := Solution{
		Instance:   in.Name(),
		Cities:     in.Len(),
		Algorithm:  r.Algorithm.Name,
		Seed:       r.Seed,
		Parameters: Parameters(r.Initial),
		Length:     r.Best,
		Optimum:    format.Known(in.Optimum()),
		GapPercent: format.Known(in.Gap(r.Best)),
		Iterations: r.Iteration,
		ToursBuilt: r.Tours,
		Seconds:    r.Elapsed.Seconds(),
		StoppedBy:  r.StoppedBy,
		Repeat:     repeat.Command(r),
	}
	if r.Routes == nil {
		s.Tour = ids(in, r.Tour)
	}
	for _, route := range r.Routes {
		s.Routes = append(s.Routes, ids(in, route))
	}
	return s
}

func ids(in *instances.Instance, cities []int) []int {
	numbers := make([]int, len(cities))
	for i, city := range cities {
		numbers[i] = in.ID(city)
	}
	return numbers
}

// Parameters returns settings by name: a number as a number, a switch as true or false, and a choice as its word.
func Parameters(settings []solver.Setting) map[string]json.RawMessage {
	values := map[string]json.RawMessage{}
	for _, s := range settings {
		text := s.Format(s.Value)
		if s.IsSwitch() {
			text = map[string]string{"off": "false", "on": "true"}[text]
		} else if s.Choices != nil {
			text = `"` + text + `"`
		}
		values[s.Name] = json.RawMessage(text)
	}
	return values
}

// JSON writes a value on one line.
func JSON[T any](out io.Writer, value T) error {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}
