package solvertest

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"sync/atomic"
	"testing"

	"gonum.org/v1/gonum/stat/combin"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/graph"
)

// LoadWith returns the instance that source names, read with some options.
func LoadWith(t testing.TB, source string, options instances.Options) *instances.Instance {
	t.Helper()
	in, err := instances.Load(source, options)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

// GraphOf returns the graph of an instance.
func GraphOf(t testing.TB, in *instances.Instance) *graph.Graph {
	t.Helper()
	g, err := graph.New(t.Context(), in, 1, new(atomic.Int64))
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// Roads returns an instance of n cities with random whole costs, and only the roads that has accepts.
// The goal is as a saved run states it, such as `"open": true`.
func Roads(t testing.TB, n int, has func(from, to int) bool, goal string) *instances.Instance {
	t.Helper()
	matrix := make([]int, n*n)
	for cell := range matrix {
		from := cell / n
		to := cell % n
		random := repro.NewStream(1, min(from, to), max(from, to))
		matrix[cell] = 1 + random.Below(99)
		if !has(from, to) {
			matrix[cell] = -1
		}
	}
	cells, _ := json.Marshal(matrix)
	var in instances.Instance
	const form = `{"name": "roads", "cities": %d, "metric": "EXPLICIT", "matrix": %s,
		"goal": {"start": -1, "end": -1, "depot": -1, "salesmen": 1, %s}}`
	if err := json.Unmarshal(fmt.Appendf(nil, form, n, cells, goal), &in); err != nil {
		t.Fatal(err)
	}
	return &in
}

// Checked passes a tour, a path or a fleet's joined routes through the instance's checker, and returns its length.
func Checked[City int | int32](t testing.TB, in *instances.Instance, tour []City) float64 {
	t.Helper()
	var routes [][]int
	for i, city := range tour {
		if i == 0 || in.Fleet() != nil && int(city) == in.Fleet().Depot {
			routes = append(routes, nil)
		}
		routes[len(routes)-1] = append(routes[len(routes)-1], int(city))
	}
	length, err := in.CheckRoutes(routes)
	if err != nil {
		t.Fatalf("%v: %v", tour, err)
	}
	return length
}

// BruteForce returns the least length of all that the checker accepts of a tiny instance, or infinity.
func BruteForce(in *instances.Instance) float64 {
	least := math.Inf(1)
	n := in.Len()
	for _, order := range combin.Permutations(n, n) {
		for _, routes := range splits(in.Fleet(), order) {
			if length, err := in.CheckRoutes(routes); err == nil {
				least = min(least, length)
			}
		}
	}
	return least
}

// splits returns every way to cut an order of the cities into routes.
func splits(f *instances.Fleet, order []int) (all [][][]int) {
	if f == nil {
		return [][][]int{{order}}
	}
	if order[0] != f.Depot {
		return nil
	}
	for _, cuts := range combin.Combinations(len(order)-2, f.Salesmen-1) {
		var routes [][]int
		first := 1
		for _, cut := range append(cuts, len(order)-2) {
			routes = append(routes, slices.Concat(order[:1], order[first:cut+2]))
			first = cut + 2
		}
		all = append(all, routes)
	}
	return all
}
