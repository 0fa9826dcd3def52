package tune

import (
	"math"
	"testing"
)

const seedsTried = 2

var fourRanges = []string{"q0=0:1", "distance-weight=0:1", "evaporation=0:1", "local-decay=0:1"}

// In a sum, each term's index is its share of the variance. The noise of one run is 0.05.
func TestImportanceRanksTheTermsOfAKnownFunction(t *testing.T) {
	type term = func(x float64) float64
	flat := func(float64) float64 { return 0 }
	for name, terms := range map[string][]term{
		"bowls":  {func(x float64) float64 { return 4 * (x - 0.3) * (x - 0.3) }, func(x float64) float64 { return 2.5 * (x - 0.6) * (x - 0.6) }, func(x float64) float64 { return 0.4 * x }, flat},
		"cliff":  {func(x float64) float64 { return 3 * math.Exp(-8*x) }, func(x float64) float64 { return 1.2 * x }, func(x float64) float64 { return 0.6 * x }, flat},
		"slopes": {func(x float64) float64 { return -x }, func(x float64) float64 { return 0.6 * x }, func(x float64) float64 { return 0.3 * x }, flat},
	} {
		variances := make([]float64, len(terms))
		total := 0.0
		for i, f := range terms {
			var sum, squares float64
			for step := range 1000 {
				y := f((float64(step) + 0.5) / 1000)
				sum += y / 1000
				squares += y * y / 1000
			}
			variances[i] = squares - sum*sum
			total += variances[i]
		}
		for seed := range seedsTried {
			task := Task{Instances: make([]Instance, 1+seed%2), Ranges: rangesOf(t, fourRanges...), Runs: 300, Seed: uint64(seed)}
			termOf := func(parameter int) int { return (parameter + seed) % 4 }
			all := searchOn(t, task, func(values []float64) (sum float64) {
				for parameter, x := range values {
					sum += terms[termOf(parameter)](x)
				}
				return sum
			}).importance()
			for place, got := range all {
				want := task.Ranges[(place+4-seed%4)%4].Name
				if got.Parameter != want || got.Mattered != (place < 3) || math.Abs(got.Share-variances[place]/total) > 0.15 {
					t.Errorf("%s, seed %d: place %d has %+v, want %s with %.2f", name, seed, place, got, want, variances[place]/total)
				}
			}
		}
	}
}

func TestNothingMattersInPureNoise(t *testing.T) {
	for seed := range seedsTried {
		task := Task{Instances: make([]Instance, 1), Ranges: rangesOf(t, fourRanges...), Runs: 200, Seed: uint64(seed)}
		for _, got := range searchOn(t, task, func([]float64) float64 { return 0 }).importance() {
			if got.Mattered {
				t.Errorf("seed %d: %+v", seed, got)
			}
		}
	}
}

func TestAChoiceOnTheEdgeOfItsRangeIsNamed(t *testing.T) {
	task := Task{Instances: make([]Instance, 1), Ranges: rangesOf(t, "q0=0:0.5", "evaporation=0:1"), Runs: 200, Seed: 1}
	all := searchOn(t, task, func(v []float64) float64 { return -4*v[0] + 2*(v[1]-0.5)*(v[1]-0.5) }).importance()
	if all[0].Edge != HighEdge || !all[0].canWiden || all[1].Edge != NoEdge {
		t.Errorf("%+v", all)
	}
}
