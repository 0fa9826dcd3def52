package bound

import (
	"context"

	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/interrupt"
	"github.com/antscope/antscope/solver/internal/spanning"
)

// nearest is to how many of its nearest cities each city has an edge at first.
const nearest = 5

// A pair is two cities, the lower first.
type pair struct{ a, b int32 }

func pairOf(a, b int32) pair { return pair{min(a, b), max(a, b)} }

// An edge has a length in each direction. A tree uses the direction that is cheaper with the penalties.
type edge struct {
	pair
	there, back float64
}

// oneTrees finds 1-trees in a sparse graph.
// Such a tree gives a valid bound only after [oneTrees.complete] has looked at all other edges.
//
// Its penalties are one slice. First are those for leaving each city.
// On an asymmetric graph those for entering each city follow. Last are those of the combs.
type oneTrees struct {
	graph    *graph.Graph
	entering int32 // Where the penalties for entering begin: at 0 if they are those for leaving.
	edges    []edge
	known    map[pair]bool
	combs    []comb

	// Working memory.
	forest   spanning.Forest
	weighted []spanning.Edge
	used     []float64 // 1 for each edge of the latest tree.
}

// newOneTrees starts the sparse graph with the edges to each city's nearest cities, and with the edges of a tour.
// In a graph without a tour, the penalties could rise for ever.
func newOneTrees(ctx context.Context, g *graph.Graph) *oneTrees {
	t := &oneTrees{graph: g, known: map[pair]bool{}}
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

// firstComb returns where the penalties of the combs begin.
func (t *oneTrees) firstComb() int { return int(t.entering) + t.graph.N }

func (t *oneTrees) edgeOf(p pair) edge {
	there := t.graph.Distance(p.a, p.b)
	if t.graph.Symmetric {
		return edge{p, there, there}
	}
	return edge{p, there, t.graph.Distance(p.b, p.a)}
}

func (t *oneTrees) add(p pair) {
	if t.known[p] {
		return
	}
	t.known[p] = true
	for i := range t.combs {
		t.combs[i].addEdge(p, len(t.edges))
	}
	t.edges = append(t.edges, t.edgeOf(p))
}

// weigh returns an edge in its cheaper direction, with the penalties of its cities.
func (t *oneTrees) weigh(e edge, penalties []float64) spanning.Edge {
	there := e.there + penalties[e.a] + penalties[t.entering+e.b]
	if t.entering > 0 {
		if back := e.back + penalties[e.b] + penalties[t.entering+e.a]; back < there {
			return spanning.Edge{A: e.b, B: e.a, Cost: back}
		}
	}
	return spanning.Edge{A: e.a, B: e.b, Cost: there}
}

// cheapest marks the edges of the minimum 1-tree in t.used, and returns its length + Σ penalty·subgradient.
// It fills in the subgradient: by how much the tree violates each constraint. For a city that is its degree − 2.
func (t *oneTrees) cheapest(penalties, subgradient []float64) (value float64) {
	t.weighAll(penalties)
	clear(subgradient)
	for city := range int32(t.graph.N) {
		subgradient[city]--
		subgradient[t.entering+city]--
	}
	t.used = padded(t.used[:0], len(t.edges))
	for _, i := range t.findEdges() {
		e := t.edges[i]
		l := t.weigh(e, penalties)
		t.used[i] = 1
		subgradient[l.A]++
		subgradient[t.entering+l.B]++
		if l.A == e.a {
			value += e.there
		} else {
			value += e.back
		}
	}
	for i, c := range t.combs {
		subgradient[t.firstComb()+i] = c.subgradient(t.used)
	}
	return value + dot(penalties, subgradient)
}

// weighAll computes what each edge costs with all penalties.
func (t *oneTrees) weighAll(penalties []float64) {
	t.weighted = t.weighted[:0]
	for _, e := range t.edges {
		t.weighted = append(t.weighted, t.weigh(e, penalties))
	}
	for i, c := range t.combs {
		c.addPenalty(t.weighted, penalties[t.firstComb()+i])
	}
}

// findEdges returns the edges of the minimum 1-tree.
// It turns the edges at the first city into loops, so that the spanning tree leaves them out.
func (t *oneTrees) findEdges() []int32 {
	first := int32(-1)
	second := int32(-1)
	for i := range int32(len(t.edges)) {
		if t.edges[i].a != 0 {
			continue
		}
		t.weighted[i].A = 0
		t.weighted[i].B = 0
		switch cost := t.weighted[i].Cost; {
		case first < 0 || cost < t.weighted[first].Cost:
			second = first
			first = i
		case second < 0 || cost < t.weighted[second].Cost:
			second = i
		}
	}
	return append(t.forest.MinimumSpanningTree(t.graph.N, t.weighted), first, second)
}

func dot(a, b []float64) (sum float64) {
	for i := range a {
		sum += float64(a[i] * b[i])
	}
	return sum
}
