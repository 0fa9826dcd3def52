// Package solvertest makes instances for the tests of solvers, and checks their tours independently.
package solvertest

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
)

// Load returns the instance that source names.
func Load(t testing.TB, source string) *instances.Instance {
	t.Helper()
	return LoadWith(t, source, instances.Options{})
}

// Graph returns the graph of the instance that source names.
func Graph(t testing.TB, source string) *graph.Graph {
	t.Helper()
	return GraphOf(t, Load(t, source))
}

// Points writes a file of n cities at unrounded distances, and returns its path.
func Points(t testing.TB, n int, place func(city int, random *repro.Stream) (x, y float64)) string {
	random := repro.NewStream(1)
	lines := []string{"NODE_COORD_SECTION"}
	for city := range n {
		x, y := place(city, &random)
		lines = append(lines, fmt.Sprint(city+1, x, y))
	}
	return fixture.Write(t, "points.tsp", strings.Join(lines, "\n"))
}

// Asymmetric writes a file of n cities with random whole costs below limit, and returns its path.
func Asymmetric(t testing.TB, n, limit int) string {
	random := repro.NewStream(uint64(n))
	lines := []string{fmt.Sprint("DIMENSION: ", n), "EDGE_WEIGHT_FORMAT: FULL_MATRIX", "EDGE_WEIGHT_SECTION"}
	for range n * n {
		lines = append(lines, fmt.Sprint(random.Below(limit)))
	}
	return fixture.Write(t, "matrix.atsp", strings.Join(lines, "\n"))
}

// Length checks that a tour visits each city once, and sums it from the instance.
func Length[City int | int32](t testing.TB, in *instances.Instance, tour []City) (sum float64) {
	t.Helper()
	for i, city := range slices.Sorted(slices.Values(tour)) {
		if int(city) != i {
			t.Fatalf("not a tour: %v", tour)
		}
		sum += in.Distance(int(tour[i]), int(tour[(i+1)%len(tour)]))
	}
	if len(tour) != in.Len() {
		t.Fatalf("the tour has %d of %d cities", len(tour), in.Len())
	}
	return sum
}

// Close reports whether two numbers differ by no more than rounding error.
func Close(a, b float64) bool { return math.Abs(a-b) <= 1e-9*math.Abs(b) }

// New returns a solver of an algorithm, with its defaults except for some settings.
func New(t testing.TB, a core.Algorithm, g *graph.Graph, settings map[string]float64, seed uint64) core.Solver {
	t.Helper()
	values := core.Defaults(a.Parameters)
	for name, value := range settings {
		values.Set(name, value)
	}
	s, err := a.New(t.Context(), g, values, seed)
	if err != nil {
		t.Fatal(err)
	}
	return s
}
