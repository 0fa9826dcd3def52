// Package baseline holds the methods that the papers compare ants with, each in a short textbook form.
package baseline

import (
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
)

// maxCities is the limit for the methods that need time in proportion to n².
const maxCities = 5000

// A base is the state that every baseline has.
type base struct {
	core.BestSoFar
	graph  *graph.Graph
	values core.Values
	random repro.Stream
}

func newBase(g *graph.Graph, values core.Values, seed uint64) base {
	return base{core.NewBestSoFar(g), g, values, repro.NewStream(seed)}
}

func (b *base) Set(name string, value float64) { b.values.Set(name, value) }

func (b base) clone() base {
	b.values = slices.Clone(b.values)
	return b
}

// evaluateOne reports on an iteration that has one tour.
func (b *base) evaluateOne(tour []int32) core.Report {
	return b.Evaluate([][]int32{tour}, []float64{b.graph.Length(tour)})
}
