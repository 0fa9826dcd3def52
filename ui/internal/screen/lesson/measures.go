package lesson

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/screen"
)

// measure returns a number that a lesson names, for one of the seeds. It returns NaN if the screen does not have it.
// A name that starts with "b." is about the last configuration, and any other about the first.
func (t *tutor) measure(name string, seed int) float64 {
	if number, err := strconv.ParseFloat(name, 64); err == nil {
		return number
	}
	all := t.env.Runs.Configurations()
	subject := all[0]
	other := all[len(all)-1]
	name, aboutLast := strings.CutPrefix(name, "b.")
	if aboutLast {
		subject, other = other, subject
	}
	values := measuresOfRun(subject.Seeds[seed])
	lengths := subject.Lengths()
	values["luckiest"] = slices.Min(lengths)
	values["unluckiest"] = slices.Max(lengths)
	values["spread"] = 100 * (slices.Max(lengths)/slices.Min(lengths) - 1)
	values["ahead"] = float64(subject.Against(other).Ahead)
	if measured, ok := t.env.Showing.(screen.Measured); ok {
		maps.Copy(values, measured.Measures())
		for _, setting := range t.env.Simulation().Settings() {
			values[setting.Name] = setting.Value
		}
	}
	if t.sweep != nil {
		maps.Copy(values, t.sweep.measures)
	}
	if value, ok := values[strings.TrimPrefix(name, "a.")]; ok {
		return value
	}
	return math.NaN()
}

func measuresOfRun(s *solver.Snapshot) map[string]float64 {
	in := s.Instance
	gap, _ := in.Gap(s.Best)
	values := map[string]float64{
		"iteration": float64(s.Iteration),
		"improved":  float64(s.ImprovedAt),
		"best":      s.Best,
		"gap":       gap,
		"mean":      s.Mean,
		"nats":      s.NATS,
		"branching": s.Branching,
	}
	for _, setting := range s.Settings {
		values[setting.Name] = setting.Value
	}
	for _, route := range s.Routes {
		values["total"] += in.Length(route)
		for _, city := range route[1:] {
			values["farthest"] = max(values["farthest"], in.Length([]int{route[0], city}))
		}
	}
	return values
}

// describeMeasure writes the median of a measure over the seeds.
func (t *tutor) describeMeasure(name string) string {
	values := make([]float64, len(t.env.Runs.Chosen().Seeds))
	for seed := range values {
		values[seed] = t.measure(name, seed)
	}
	return formatMeasure(name, stats.Median(values))
}

// formatMeasure writes a value with the digits and the unit that suit its measure.
func formatMeasure(name string, value float64) string {
	if math.IsNaN(value) {
		return "unknown"
	}
	if _, rest, hasPrefix := strings.Cut(name, "."); hasPrefix {
		name = rest
	}
	switch name {
	case "short", "won", "decided", "spread":
		return fmt.Sprintf("%.0f%%", value)
	case "gap", "chance":
		return fmt.Sprintf("%.1f%%", value)
	case "iteration", "improved":
		return fmt.Sprintf("%.0f", value)
	case "best", "luckiest", "unluckiest", "total", "farthest":
		return format.Digits(value, 4)
	default:
		return format.Digits(value, 3)
	}
}

// check takes the three words of a comparison, such as "a.best < b.best".
// It says how that fails, unless it holds for three seeds in four.
func (t *tutor) check(comparison []string) error {
	left := comparison[0]
	sign := comparison[1]
	right := comparison[2]
	holds := 0
	seeds := len(t.env.Runs.Chosen().Seeds)
	for seed := range seeds {
		a := t.measure(left, seed)
		b := t.measure(right, seed)
		if sign == "<" && a < b || sign == ">" && a > b {
			holds++
		}
	}
	expected := strings.Join(comparison, " ")
	switch {
	case 4*holds >= 3*seeds:
		return nil
	case holds > 0:
		return fmt.Errorf("it expects %s, but that holds for only %d of %d seeds", expected, holds, seeds)
	default:
		return fmt.Errorf("it expects %s, but %s is %s", expected, left, t.describeMeasure(left))
	}
}
