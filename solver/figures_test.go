//go:build !race

package solver

import (
	"math"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

// These tests hold the solvers to published figures, and to those of an
// independent scalar implementation. They are too long for the race detector.

// meanOver returns the mean of a measure over the runs with seeds 1 to trials.
func meanOver(
	t *testing.T,
	in *instances.Instance,
	config Config,
	trials int,
	measure func(*Snapshot) float64,
) (mean float64) {
	t.Helper()
	for seed := range trials {
		config.Seed = uint64(seed + 1)
		mean += measure(solve(t, in, config)) / float64(trials)
	}
	return mean
}

func bestLength(s *Snapshot) float64 { return s.Best }

func TestSimilarityOnKroC100(t *testing.T) {
	t.Parallel()
	in := solvertest.Load(t, fixture.Data(t, "tsplib/kroC100.tsp"))
	lateNATS := func(s *Snapshot) (mean float64) {
		for _, sample := range s.History[500:] {
			mean += sample.NATS.Mean / 500
		}
		return mean
	}
	for _, c := range []struct {
		name, value  string
		want, within float64
	}{
		{"q0", "0.9", 0.955, 0.015}, {"q0", "0.7", 0.88, 0.03}, {"q0", "0.6", 0.82, 0.03},
		{"evaporation", "0.4", 0.98, 0.03}, {"local-decay", "0.4", 0.87, 0.03},
	} {
		config := Config{
			Algorithm:  "acs",
			Parameters: map[string]string{"candidates": "0", c.name: c.value},
			Stop:       []StopRule{AfterIterations(1000)},
		}
		got := meanOver(t, in, config, 5, lateNATS)
		t.Logf("%s %s: nATS %.3f", c.name, c.value, got)
		if math.Abs(got-c.want) > c.within {
			t.Errorf("want %v ± %v", c.want, c.within)
		}
	}
}

func TestLengthsOnKroC100(t *testing.T) {
	t.Parallel()
	in := solvertest.Load(t, fixture.Data(t, "tsplib/kroC100.tsp"))
	early := map[string]float64{}
	for algorithm, want := range map[string]float64{"acs": 21101, "aacs": 21094, "haacs": 21133} {
		config := Config{
			Algorithm:  algorithm,
			Parameters: map[string]string{"candidates": "0"},
			Stop:       []StopRule{AfterIterations(1000)},
		}
		got := meanOver(t, in, config, 30, func(s *Snapshot) float64 {
			early[algorithm] += s.History[49].Best / 30
			return s.Best
		})
		t.Logf("%s: %.0f, and %.0f at iteration 50", algorithm, got, early[algorithm])
		if math.Abs(got/want-1) > 0.01 {
			t.Errorf("want within 1%% of %v", want)
		}
	}
	if early["haacs"] >= early["acs"] {
		t.Error("haacs is not ahead of acs at iteration 50")
	}
}

func TestEveryAlgorithmGetsNearOnBerlin52(t *testing.T) {
	t.Parallel()
	in := solvertest.Load(t, fixture.Data(t, "tsplib/berlin52.tsp"))
	for _, a := range catalogue {
		limit := 15.0
		if fits(a, in) != nil {
			continue
		} else if a.Name == "nn" || a.Name == "ga" || a.Name == "ep" {
			limit = 40
		}
		gap, _ := in.Gap(
			meanOver(t, in, Config{Algorithm: a.Name, Stop: []StopRule{describe(a).DefaultStop()}}, 3, bestLength),
		)
		t.Logf("%s: %.2f%%", a.Name, gap)
		if gap < 0 || gap > limit {
			t.Errorf("want at most %v%%", limit)
		}
	}
}

func TestACSFindsTheOptimumOfOliver30(t *testing.T) {
	in, err := instances.Load(fixture.Data(t, "samples/oliver30.tsp"), instances.Options{Metric: "real"})
	must(t, err)
	best := math.Inf(1)
	mean := meanOver(
		t,
		in,
		Config{Algorithm: "acs", Stop: []StopRule{AfterIterations(2500)}},
		25,
		func(s *Snapshot) float64 {
			best = min(best, s.Best)
			return s.Best
		},
	)
	if gap, known := in.Gap(best); !known || gap != 0 || math.Abs(best-423.74) > 0.005 || mean > 424.74*1.005 {
		t.Errorf("best %v (gap %v), mean %v; the paper has 423.74 and 424.74", best, gap, mean)
	}
}
