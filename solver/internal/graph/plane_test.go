package graph_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

// crowded returns a graph too large for a table, in which many distances are equal.
func crowded(t *testing.T, metric string) *graph.Graph {
	random := repro.NewStream(1)
	lines := []string{"EDGE_WEIGHT_TYPE: " + metric, "NODE_COORD_SECTION"}
	for city := range 650 {
		lines = append(lines, fmt.Sprint(city+1, float64(random.Below(90))/2, random.Below(45)))
	}
	return solvertest.Graph(t, fixture.Write(t, "crowded.tsp", strings.Join(lines, "\n")))
}

func TestAPlaneGivesTheInstancesDistances(t *testing.T) {
	for _, metric := range []string{"REAL", "EUC_2D", "CEIL_2D"} {
		g := crowded(t, metric)
		random := repro.NewStream(2)
		order := random.Permutation(g.N)
		plane := g.Plane(order)
		for from := range int32(40) {
			for to := range int32(g.N) {
				want := g.Instance.Distance(int(order[from]), int(order[to]))
				if got := plane.Distance(from, to); got != want {
					t.Fatalf("%s: distance %v, want %v", metric, got, want)
				}
			}
		}
	}
	if crowded(t, "MAN_2D").Plane([]int32{0}) != nil {
		t.Error("city blocks passed for straight lines")
	}
}

func TestNearestOpenIsNeverPassedOver(t *testing.T) {
	for _, metric := range []string{"REAL", "EUC_2D", "MAN_2D"} {
		g := crowded(t, metric)
		random := repro.NewStream(3)
		walk := graph.NewWalk(g.N)
		for walk.Start(0); walk.Steps < g.N; walk.Visit(walk.Unvisited()[random.Below(g.N-walk.Steps)]) {
			from := int(walk.At())
			nearest := int(g.NearestUnvisited(&walk))
			for _, city := range walk.Unvisited() {
				if walk.Mask[nearest] == 0 || g.Instance.Distance(from, int(city)) < g.Instance.Distance(from, nearest) {
					t.Fatalf("%s: from %d it took %d, not %d", metric, from, nearest, city)
				}
			}
		}
	}
}
