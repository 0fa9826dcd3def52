package bound

import (
	"context"

	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/interrupt"
	"github.com/antscope/antscope/solver/internal/spanning"
)

// nearest is how many of its nearest cities each city has an edge to from the start.
const nearest = 5

// A pair is two cities, the lower first.
type pair struct{ a, b int32 }

func pairOf(a, b int32) pair { return pair{min(a, b), max(a, b)} }

// An edge has a length each way. A tree takes it the way that is cheaper with the tolls.
type edge struct {
	pair
	there, back float64
}

// trees finds 1-trees among a few likely edges. Such a tree proves nothing until [trees.complete] has looked at the others.
//
// Its tolls are one slice: for leaving each city, then on an asymmetric graph for entering each, then for each comb.
type trees struct {
	graph    *graph.Graph
	entering int32 // Where the tolls for entering begin: at 0 if they are those for leaving.
	edges    []edge
	known    map[pair]bool
	combs    []comb

	// Scratch.
	forest spanning.Forest
	links  []spanning.Link
	used   []float64 // 1 for each edge of the latest tree.
}

// newTrees starts from each city's nearest, and from the edges of a tour, without which the tolls could rise for ever.
func newTrees(ctx context.Context, g *graph.Graph) *trees {
	t := &trees{graph: g, known: map[pair]bool{}}
	if !g.Symmetric {
		t.entering = int32(g.N)
	}
	for city := range int32(g.N) {
		near, _ := g.Near(city, nearest)
		for _, other := range near {
			t.add(pairOf(city, other))
		}
	}
	walk := graph.NewWalk(g.N)
	last := int32(0)
	walk.Start(0)
	for left := g.N - 1; left > 0 && interrupt.Check(ctx) == nil; left-- {
		next := g.NearestUnvisited(&walk)
		walk.Visit(next)
		t.add(pairOf(last, next))
		last = next
	}
	t.add(pairOf(last, 0))
	return t
}

// firstComb returns where the tolls of the combs begin.
func (t *trees) firstComb() int { return int(t.entering) + t.graph.N }

func (t *trees) edgeOf(p pair) edge {
	there := t.graph.Distance(p.a, p.b)
	if t.graph.Symmetric {
		return edge{p, there, there}
	}
	return edge{p, there, t.graph.Distance(p.b, p.a)}
}

func (t *trees) add(p pair) {
	if t.known[p] {
		return
	}
	t.known[p] = true
	for i := range t.combs {
		t.combs[i].note(p, len(t.edges))
	}
	t.edges = append(t.edges, t.edgeOf(p))
}

// link returns the cheaper way along an edge, with the tolls of its cities.
func (t *trees) link(e edge, tolls []float64) spanning.Link {
	there := e.there + tolls[e.a] + tolls[t.entering+e.b]
	if t.entering > 0 {
		if back := e.back + tolls[e.b] + tolls[t.entering+e.a]; back < there {
			return spanning.Link{A: e.b, B: e.a, Cost: back}
		}
	}
	return spanning.Link{A: e.a, B: e.b, Cost: there}
}

// cheapest marks the edges of the cheapest 1-tree in t.used. It returns the tree's length
// plus Σ toll·excess, where an excess is by how much the tree breaks the rule that the toll stands for.
func (t *trees) cheapest(tolls, excess []float64) (value float64) {
	t.price(tolls)
	clear(excess)
	for city := range int32(t.graph.N) {
		excess[city]--
		excess[t.entering+city]--
	}
	t.used = padded(t.used[:0], len(t.edges))
	for _, i := range t.span() {
		e := t.edges[i]
		l := t.link(e, tolls)
		t.used[i] = 1
		excess[l.A]++
		excess[t.entering+l.B]++
		if l.A == e.a {
			value += e.there
		} else {
			value += e.back
		}
	}
	for i, c := range t.combs {
		excess[t.firstComb()+i] = c.excess(t.used)
	}
	return value + dot(tolls, excess)
}

// price works out what each edge costs with all tolls.
func (t *trees) price(tolls []float64) {
	t.links = t.links[:0]
	for _, e := range t.edges {
		t.links = append(t.links, t.link(e, tolls))
	}
	for i, c := range t.combs {
		c.charge(t.links, tolls[t.firstComb()+i])
	}
}

// span returns the edges of the cheapest 1-tree. Those at the first city are made into loops, which no spanning tree takes.
func (t *trees) span() []int32 {
	first := int32(-1)
	second := int32(-1)
	for i := range int32(len(t.edges)) {
		if t.edges[i].a != 0 {
			continue
		}
		t.links[i].A = 0
		t.links[i].B = 0
		switch cost := t.links[i].Cost; {
		case first < 0 || cost < t.links[first].Cost:
			second = first
			first = i
		case second < 0 || cost < t.links[second].Cost:
			second = i
		}
	}
	return append(t.forest.Span(t.graph.N, t.links), first, second)
}

func dot(a, b []float64) (sum float64) {
	for i := range a {
		sum += float64(a[i] * b[i])
	}
	return sum
}
