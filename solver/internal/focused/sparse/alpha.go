package sparse

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/antscope/antscope/solver/internal/interrupt"
	"github.com/antscope/antscope/solver/internal/spanning"
)

const (
	ratedNearest = 20 // How many of its nearest cities a city rates, besides those that the ascent knew.
	likeliest    = 7  // How many candidates a city keeps for their α.
	mostKept     = 10 // How many it keeps with those that lead far away.
)

// byAlpha returns the graph with tolls, and with the candidates of least α (Helsgaun, 2000). An edge's α is how much
// dearer the minimum spanning tree gets if it must have that edge. The few edges that lead beyond all of a city's near
// neighbours stay too, since α misjudges those between clusters.
func (s *Graph) byAlpha(ctx context.Context, links []spanning.Link, tolls []float64, tree []int32) (*Graph, error) {
	ranked := *s
	ranked.leave = tolls
	ranked.enter = tolls
	type rated struct {
		to    int32
		alpha float64
	}
	ends := make([]int32, s.N+1) // Where each city's list ends, until it has been filled from the back.
	for _, l := range links {
		ends[l.A]++
		ends[l.B]++
	}
	for city := range s.N {
		ends[city+1] += ends[city]
	}
	all := make([]rated, 2*len(links))
	merges := newMerges(len(tolls), links, tree)
	for _, l := range links {
		alpha := l.Cost - merges.dearestBetween(l.A, l.B)
		ends[l.A]--
		ends[l.B]--
		all[ends[l.A]] = rated{l.B, alpha}
		all[ends[l.B]] = rated{l.A, alpha}
	}
	ranked.edges = make([]Edge, 0, (likeliest+1)*int(s.N))
	ranked.start = make([]int32, 1, s.N+1)
	var list []rated
	for city := range s.N {
		if city%1024 == 0 && interrupt.Check(ctx) != nil {
			return nil, ctx.Err()
		}
		list = append(list[:0], all[ends[city]:ends[city+1]]...)
		others, near := s.full.Near(s.Original[city], ratedNearest)
		for _, other := range others {
			if to := s.Number[other]; !slices.ContainsFunc(list, func(r rated) bool { return r.to == to }) {
				list = append(list, rated{to, ranked.Cost(city, to) - merges.dearestBetween(city, to)})
			}
		}
		start := len(ranked.edges)
		slices.SortStableFunc(list, func(x, y rated) int {
			if x.alpha != y.alpha {
				return cmp.Compare(x.alpha, y.alpha)
			}
			return cmp.Compare(ranked.Cost(city, x.to), ranked.Cost(city, y.to))
		})
		for rank, e := range list {
			if rank < likeliest || len(ranked.edges)-start < mostKept && s.Distance(city, e.to) > near[len(near)-1] {
				ranked.edges = append(ranked.edges, Edge{e.to, ranked.Cost(city, e.to)})
			}
		}
		slices.SortStableFunc(ranked.edges[start:], func(x, y Edge) int { return cmp.Compare(x.Cost, y.Cost) })
		ranked.start = append(ranked.start, int32(len(ranked.edges)))
	}
	return &ranked, nil
}

// merges is the history of a tree put together from its cheapest link up. Each city has the one under which its group was put.
type merges []struct {
	parent int32
	order  int32 // When that was.
	cost   float64
}

func newMerges(cities int, links []spanning.Link, tree []int32) merges {
	slices.SortFunc(tree, func(i, j int32) int { return cmp.Or(cmp.Compare(links[i].Cost, links[j].Cost), int(i-j)) })
	m := make(merges, cities)
	size := make([]int32, cities)
	for city := range m {
		m[city].order = math.MaxInt32
		size[city] = 1
	}
	root := func(city int32) int32 {
		for m[city].order != math.MaxInt32 {
			city = m[city].parent
		}
		return city
	}
	for order, i := range tree {
		small := root(links[i].A)
		large := root(links[i].B)
		if size[small] > size[large] {
			small, large = large, small
		}
		m[small].parent = large
		m[small].order = int32(order)
		m[small].cost = links[i].Cost
		size[large] += size[small]
	}
	return m
}

// dearestBetween returns the cost of the dearest link on the tree's path between two cities: the one that brought them together.
func (m merges) dearestBetween(a, b int32) (cost float64) {
	for ; a != b; a = m[a].parent {
		if m[a].order > m[b].order {
			a, b = b, a
		}
		cost = m[a].cost
	}
	return cost
}
