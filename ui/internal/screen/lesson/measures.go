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

// measure returns a number that a lesson names, for one of the seeds, or NaN if the screen does not have it.
func (t *tutor) measure(name string, seed int) float64 {
	if number, err := strconv.ParseFloat(name, 64); err == nil {
		return number
	}
	sides := t.env.Runs.Configurations()
	side := sides[0]
	other := sides[len(sides)-1]
	if rest, isB := strings.CutPrefix(name, "b."); isB {
		side, other, name = other, side, rest
	}
	name = strings.TrimPrefix(name, "a.")
	values := measuresOfRun(side.Seeds[seed])
	lengths := side.Lengths()
	values["luckiest"] = slices.Min(lengths)
	values["unluckiest"] = slices.Max(lengths)
	values["spread"] = 100 * (slices.Max(lengths)/slices.Min(lengths) - 1)
	values["ahead"] = float64(side.Against(other).Ahead)
	if own, ok := t.env.Showing.(screen.Measured); ok {
		maps.Copy(values, own.Measures())
		for _, setting := range t.env.Simulation().Settings() {
			values[setting.Name] = setting.Value
		}
	}
	if t.survey != nil {
		maps.Copy(values, t.survey.measures)
	}
	if value, ok := values[name]; ok {
		return value
	}
	return math.NaN()
}

func measuresOfRun(s *solver.Snapshot) map[string]float64 {
	in := s.Instance
	gap, _ := in.Gap(s.Best)
	values := map[string]float64{
		"iteration": float64(s.Iteration), "improved": float64(s.ImprovedAt),
		"best": s.Best, "gap": gap, "mean": s.Mean, "nats": s.NATS, "branching": s.Branching,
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
	among := func(names ...string) bool { return slices.Contains(names, name[strings.Index(name, ".")+1:]) }
	switch value := stats.Median(values); {
	case math.IsNaN(value):
		return "unknown"
	case among("short", "won", "decided", "spread"):
		return fmt.Sprintf("%.0f%%", value)
	case among("gap", "chance"):
		return fmt.Sprintf("%.1f%%", value)
	case among("iteration", "improved"):
		return fmt.Sprintf("%.0f", value)
	case among("best", "luckiest", "unluckiest", "total", "farthest"):
		return format.Digits(value, 4)
	default:
		return format.Digits(value, 3)
	}
}

// check returns "" if a comparison holds for three seeds in four, and otherwise says how it fails.
func (t *tutor) check(comparison []string) string {
	holds := 0
	seeds := len(t.env.Runs.Chosen().Seeds)
	for seed := range seeds {
		a := t.measure(comparison[0], seed)
		b := t.measure(comparison[2], seed)
		if comparison[1] == "<" && a < b || comparison[1] == ">" && a > b {
			holds++
		}
	}
	switch expected := "it expects " + strings.Join(comparison, " "); {
	case 4*holds >= 3*seeds:
		return ""
	case holds > 0:
		return fmt.Sprintf("%s, but that holds for only %d of %d seeds", expected, holds, seeds)
	default:
		return fmt.Sprintf("%s, but %s is %s", expected, comparison[0], t.describeMeasure(comparison[0]))
	}
}
