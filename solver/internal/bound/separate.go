package bound

import (
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/interrupt"
	"github.com/antscope/antscope/solver/internal/spanning"
)

// This file is the separation heuristic: it finds comb inequalities that the average 1-tree violates.

// minViolation is the least violation, in crossings, for which a comb is added.
const minViolation = 0.02

// The heuristic runs with each pair of these settings.
var (
	// Cities within so many mean edges of each other are shrunk to one node.
	shrinkRadii = []float64{0, 1, 1.5, 2, 3, 4, 6, 8, 12, 16, 24, 32}
	// An edge whose value is within this of 0 or 1 counts as integral.
	tolerances = []float64{0.05, 0.1, 0.2, 0.3, 0.4}
)

// addCombs adds the violated combs that it finds, given the value of each edge in the average 1-tree.
func (t *oneTrees) addCombs(ctx context.Context, edgeValues []float64, meanEdge float64) {
	for _, radius := range shrinkRadii {
		if interrupt.Check(ctx) != nil {
			return
		}
		nodeOf, between := t.shrink(edgeValues, radius*meanEdge)
		for _, tolerance := range tolerances {
			yield.Now()
			for _, c := range t.oddComponents(nodeOf, between, tolerance) {
				if slices.ContainsFunc(t.combs, c.equals) {
					continue
				}
				for i, e := range t.edges {
					c.addEdge(e.pair, i)
				}
				if c.subgradient(edgeValues) > minViolation {
					t.combs = append(t.combs, c)
				}
			}
		}
	}
}

// shrink merges the cities that are connected by edges shorter than a radius into nodes.
// It returns each city's node, and the edges between nodes. Their Cost is the sum of the merged edges' values.
func (t *oneTrees) shrink(edgeValues []float64, radius float64) (nodeOf []int32, between []spanning.Edge) {
	var short []spanning.Edge
	for _, e := range t.edges {
		if max(e.there, e.back) < radius {
			short = append(short, spanning.Edge{A: e.a, B: e.b})
		}
	}
	nodeOf = t.forest.Components(t.graph.N, short)
	index := map[pair]int{}
	for i, e := range t.edges {
		p := pairOf(nodeOf[e.a], nodeOf[e.b])
		if p.a == p.b {
			continue
		}
		if _, known := index[p]; !known {
			index[p] = len(between)
			between = append(between, spanning.Edge{A: p.a, B: p.b})
		}
		between[index[p]].Cost += edgeValues[i]
	}
	return nodeOf, between
}

// oddComponents returns combs that may be violated. A handle is a connected component of the fractional edges.
// A tooth is the two ends of an edge that leaves the handle and has a value above ½.
func (t *oneTrees) oddComponents(nodeOf []int32, between []spanning.Edge, tolerance float64) (found []comb) {
	var fractional []spanning.Edge
	for _, l := range between {
		if tolerance < l.Cost && l.Cost < 1-tolerance {
			fractional = append(fractional, l)
		}
	}
	component := t.forest.Components(t.graph.N, fractional)
	members := make([][]int32, t.graph.N)
	handles := make([][]int32, t.graph.N)
	teeth := make([][][]int32, t.graph.N)
	for city, b := range nodeOf {
		members[b] = append(members[b], int32(city))
		handles[component[b]] = append(handles[component[b]], int32(city))
	}
	for _, l := range between {
		a := component[l.A]
		b := component[l.B]
		if a != b && l.Cost > 0.5 {
			tooth := slices.Concat(members[l.A], members[l.B])
			slices.Sort(tooth)
			teeth[a] = append(teeth[a], tooth)
			teeth[b] = append(teeth[b], tooth)
		}
	}
	for p, handle := range handles {
		if k := len(teeth[p]); k >= 3 && k%2 == 1 && disjoint(teeth[p]) {
			found = append(found, comb{sets: append([][]int32{handle}, teeth[p]...)})
		}
	}
	return found
}

func disjoint(sets [][]int32) bool {
	all := slices.Concat(sets...)
	slices.Sort(all)
	return len(all) == len(slices.Compact(all))
}
