//go:build !race

package solver

import (
	"math"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

func TestFleetsOnTheSmallInstancesOfBaoAndOthers(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		name               string
		clusters, salesmen int
		optimum            float64
		// If not 0, the best that the rules of stage 2 can make of the shortest cycles, by a separate enumeration.
		ofCycles float64
	}{
		{"att48", 7, 4, 26742.8, 31473.05}, {"att48", 7, 5, 23513.3, 26423.76}, {"st70", 9, 4, 503.0, 0},
		{"st70", 9, 5, 398.8, 0},
	} {
		options := instances.Options{Metric: "real", Clusters: c.clusters, ClusterBy: "order", Salesmen: c.salesmen}
		in := solvertest.LoadWith(t, fixture.Data(t, "tsplib/"+c.name+".tsp"), options)
		mean := meanOver(
			t,
			in,
			Config{Algorithm: "fleet", Stop: []StopRule{AtTarget(c.optimum + 0.05), AfterIterations(1000)}},
			5,
			bestLength,
		)
		if math.Abs(mean-c.optimum) > 0.05 {
			t.Errorf("%+v: fleet gives %v", c, mean)
		}
		got := solve(t, in, Config{Algorithm: "twostage", Seed: 1, Stop: []StopRule{AfterIterations(200)}}).Best
		if c.ofCycles > 0 && math.Abs(got-c.ofCycles) > 0.01 || c.ofCycles == 0 && got > 1.15*c.optimum {
			t.Errorf("%+v: twostage gives %v", c, got)
		}
	}
}

func TestFleetOnEil51(t *testing.T) {
	t.Parallel()
	for salesmen, bestKnown := range map[int]float64{2: 222.73, 3: 159.57, 5: 118.13, 7: 112.07} {
		in := solvertest.LoadWith(
			t,
			fixture.Data(t, "tsplib/eil51.tsp"),
			instances.Options{Metric: "real", Salesmen: salesmen},
		)
		meanOver(
			t,
			in,
			Config{Algorithm: "fleet", Stop: []StopRule{AtTarget(1.01 * bestKnown), AfterIterations(1000)}},
			3,
			func(s *Snapshot) float64 {
				checkSnapshot(t, s)
				if s.StoppedBy != "target" {
					t.Errorf("%d salesmen, seed %d: %v; want within 1%% of %v", salesmen, s.Seed, s.Best, bestKnown)
				}
				return s.Best
			},
		)
	}
}

// Here no route can be shorter than the trip to the farthest cluster, and that is reached only if
// the salesmen who work near the depot make way for those who work far from it.
func TestFleetFreesASalesmanForTheLongestRoute(t *testing.T) {
	t.Parallel()
	in := solvertest.LoadWith(
		t,
		fixture.Data(t, "tsplib/gr229.tsp"),
		instances.Options{Metric: "real", Clusters: 22, Salesmen: 10},
	)
	bound := in.Length([]int{0, 216, 217}) // A cluster of two.
	config := Config{Algorithm: "fleet", Stop: []StopRule{AtTarget(bound), AfterIterations(100)}}
	got := meanOver(t, in, config, 3, bestLength)
	if !solvertest.Close(got, bound) {
		t.Errorf("%v, want %v", got, bound)
	}
}
