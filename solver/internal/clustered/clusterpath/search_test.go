package clusterpath

import (
	"slices"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

func TestAnImprovedPathIsShorterAndBestOpened(t *testing.T) {
	for _, source := range []string{
		"random:3", "random:12", "random:90", solvertest.Asymmetric(t, 12, 100), solvertest.Asymmetric(t, 70, 100),
	} {
		g := solvertest.GraphOf(t, solvertest.LoadWith(t, source, instances.Options{Clusters: 1}))
		s := NewSearch(g, NewNeighbours(g))
		random := repro.NewStream(1)
		length := func(parts ...[]int32) float64 { return g.CycleLength(append([]int32{0}, slices.Concat(parts...)...)) }
		for range 20 {
			path := random.Permutation(g.N - 1)
			for i := range path {
				path[i]++
			}
			before := length(path)
			better := s.Improve(path, 0, 0, path)
			after := solvertest.Checked(t, g.Instance, append([]int32{0}, better...))
			if length(path) != before || after > before || g.N > 3 && after == before {
				t.Fatalf("%s: from %v to %v, and the path given is now %v", source, before, after, length(path))
			}
			for cut := range better {
				if length(better[cut:], better[:cut]) < after-1e-9 {
					t.Fatalf("%s: %v should begin at place %d", source, better, cut)
				}
			}
		}
	}
}

func TestAPathTowardsAGoalEndsNearIt(t *testing.T) {
	line := solvertest.Points(
		t,
		6,
		func(city int, _ *repro.Stream) (x, y float64) { return []float64{0, 1, 2, 3, -2, -4}[city], 0 },
	)
	g := solvertest.GraphOf(t, solvertest.LoadWith(t, line, instances.Options{Clusters: 1}))
	for goal, want := range map[float64]float64{10: 4 + 14, -10: 3 + 13} {
		distanceToGoal := func(city int32) float64 {
			x := g.Instance.Coordinates(int(city))[0]
			return max(x-goal, goal-x)
		}
		path := NewSearch(g, NewNeighbours(g)).Towards(g.Fleet.Clusters[0], 0, distanceToGoal)
		if got := g.CycleLength(append([]int32{0}, path...)) - g.Distance(path[4], 0) + distanceToGoal(path[4]); got != want {
			t.Errorf("towards %v: %v of length %v, want %v", goal, path, got, want)
		}
	}
}
