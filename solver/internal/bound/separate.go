package bound

import (
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/interrupt"
	"github.com/antscope/antscope/solver/internal/spanning"
)

// leastExcess is by how many crossings a mix must fall short for a comb to be worth a toll.
const leastExcess = 0.02

// Combs are looked for with each of these settings.
var (
	reaches = []float64{0, 1, 1.5, 2, 3, 4, 6, 8, 12, 16, 24, 32} // Cities within so many mean edges of each other count as one.
	doubts  = []float64{0.05, 0.1, 0.2, 0.3, 0.4}                 // See [trees.oddParts].
)

// addCombs adds combs that a mix of trees breaks, given the share of them that has each edge.
func (t *trees) addCombs(ctx context.Context, shares []float64, unit float64) {
	for _, reach := range reaches {
		if interrupt.Check(ctx) != nil {
			return
		}
		bunch, between := t.bunches(shares, reach*unit)
		for _, doubt := range doubts {
			yield.Now()
			for _, c := range t.oddParts(bunch, between, doubt) {
				if slices.ContainsFunc(t.combs, c.equals) {
					continue
				}
				for i, e := range t.edges {
					c.note(e.pair, i)
				}
				if c.excess(shares) > leastExcess {
					t.combs = append(t.combs, c)
				}
			}
		}
	}
}

// bunches merges the cities that edges shorter than reach connect. It returns the city that
// stands for each, and the links between those, each with the sum of its edges' shares as its cost.
func (t *trees) bunches(shares []float64, reach float64) (bunch []int32, between []spanning.Link) {
	var short []spanning.Link
	for _, e := range t.edges {
		if max(e.there, e.back) < reach {
			short = append(short, spanning.Link{A: e.a, B: e.b})
		}
	}
	bunch = t.forest.Parts(t.graph.N, short)
	index := map[pair]int{}
	for i, e := range t.edges {
		p := pairOf(bunch[e.a], bunch[e.b])
		if p.a == p.b {
			continue
		}
		if _, known := index[p]; !known {
			index[p] = len(between)
			between = append(between, spanning.Link{A: p.a, B: p.b})
		}
		between[index[p]].Cost += shares[i]
	}
	return bunch, between
}

// oddParts returns likely combs. A handle is a connected part of the links whose share is further
// than doubt from both 0 and 1, and a tooth is the two ends of a nearly certain link out of it.
func (t *trees) oddParts(bunch []int32, between []spanning.Link, doubt float64) (found []comb) {
	var doubtful []spanning.Link
	for _, l := range between {
		if doubt < l.Cost && l.Cost < 1-doubt {
			doubtful = append(doubtful, l)
		}
	}
	part := t.forest.Parts(t.graph.N, doubtful)
	bunches := make([][]int32, t.graph.N)
	handles := make([][]int32, t.graph.N)
	teeth := make([][][]int32, t.graph.N)
	for city, b := range bunch {
		bunches[b] = append(bunches[b], int32(city))
		handles[part[b]] = append(handles[part[b]], int32(city))
	}
	for _, l := range between {
		if a, b := part[l.A], part[l.B]; a != b && l.Cost > 0.5 {
			tooth := slices.Concat(bunches[l.A], bunches[l.B])
			slices.Sort(tooth)
			teeth[a], teeth[b] = append(teeth[a], tooth), append(teeth[b], tooth)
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
