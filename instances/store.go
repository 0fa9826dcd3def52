package instances

import (
	"encoding/json"
	"errors"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
)

// stored is an instance inside a saved run. Fields may be added, but none may change its meaning.
type stored struct {
	Name        string    `json:"name"`
	Cities      int       `json:"cities"`
	Metric      string    `json:"metric"`
	Coordinates []point   `json:"coordinates,omitempty"`
	Matrix      []float64 `json:"matrix,omitempty"`
	Display     []point   `json:"display,omitempty"`
	Locations   []point   `json:"locations,omitempty"`
	IDs         []int     `json:"ids,omitempty"`
	Names       []string  `json:"names,omitempty"`
	Goal        *goal     `json:"goal,omitempty"`
	Optimum     *float64  `json:"optimum,omitempty"`
	OptimalTour []int     `json:"optimal_tour,omitempty"`
}

// MarshalJSON writes the whole instance, exactly.
func (in *Instance) MarshalJSON() ([]byte, error) {
	s := stored{
		Name:        in.name,
		Cities:      in.size,
		Metric:      in.metric.name,
		Coordinates: in.coordinates,
		Matrix:      in.matrix,
		Display:     in.display,
		Locations:   in.locations,
		IDs:         in.ids,
		Names:       in.names,
		Goal:        &in.goal,
		OptimalTour: in.optimalTour,
	}
	if in.missingRoads {
		s.Matrix = replaced(slices.Clone(in.matrix), math.Inf(1), storedGap)
	}
	if in.hasOptimum {
		s.Optimum = &in.optimum
	}
	return json.Marshal(s)
}

// UnmarshalJSON reads what MarshalJSON wrote, into a zero Instance.
func (in *Instance) UnmarshalJSON(data []byte) error {
	var s stored
	if err := json.Unmarshal(data, &s); err != nil {
		return err
	}
	m := metricNamed(s.Metric)
	if m == nil || !s.isValid(m) {
		return errors.New("its instance is damaged")
	}
	in.name = format.Printable(s.Name)
	in.size = s.Cities
	in.symmetric = true
	in.display = s.Display
	in.locations = s.Locations
	in.ids = s.IDs
	in.names = s.Names
	in.optimalTour = s.OptimalTour
	if m == explicit {
		read := fromMatrix("", s.Cities, replaced(s.Matrix, storedGap, math.Inf(1)))
		in.metric = m
		in.matrix = read.matrix
		in.symmetric = read.symmetric
		in.missingRoads = read.missingRoads
	} else {
		in.coordinates = s.Coordinates
		in.measureWith(m)
	}
	in.hasOptimum = s.Optimum != nil
	if in.hasOptimum {
		in.optimum = *s.Optimum
	}
	if s.Goal == nil {
		return in.setGoal(roundTrip())
	}
	for _, names := range [][]string{in.names, s.Goal.Clusters} {
		for i, name := range names {
			names[i] = format.Printable(name)
		}
	}
	return in.setGoal(*s.Goal)
}

// storedGap stands for a missing road, as JSON has no infinity.
const storedGap = -1

func replaced(values []float64, old, with float64) []float64 {
	for i, v := range values {
		if v == old {
			values[i] = with
		}
	}
	return values
}

func (s stored) isValid(m *metric) bool {
	n := s.Cities
	for _, points := range [][]point{s.Display, s.Locations} {
		if points != nil && (len(points) != n || checkPoints(points) != nil) {
			return false
		}
	}
	if s.IDs != nil && len(s.IDs) != n || s.Names != nil && len(s.Names) != n || s.Goal != nil && !s.Goal.isValid(n) ||
		slices.ContainsFunc(s.OptimalTour, func(city int) bool { return city < 0 || city >= n }) {
		return false
	}
	if m == explicit {
		return n >= 1 && n <= maxMatrixCities && len(s.Matrix) == n*n &&
			!slices.ContainsFunc(s.Matrix, func(d float64) bool { return d < 0 && d != storedGap || d > maxMagnitude })
	}
	return len(s.Coordinates) == n && checkPoints(s.Coordinates) == nil
}
