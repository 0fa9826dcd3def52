// Package graph is an instance as solvers need it: quick distances, lists of
// near cities, and tours under construction.
package graph

import (
	"context"
	"sync"
	"sync/atomic"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/parallel"
	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// Small is the most cities for which tables of n×n entries are allowed.
const Small = 2000

// Graph never changes, so solvers on different goroutines can share it.
type Graph struct {
	N         int // One more than the instance has, if that asks for a path.
	Symmetric bool
	Instance  *instances.Instance
	Threads   int    // The most that a solver may use.
	Fleet     *Fleet // Nil for one salesman and no clusters.

	transform
	table []float64     // Every distance, where that stays in the processor's caches; else nil.
	plane *Plane        // Or nil.
	tiles func() *tiles // Makes them on first use. It is nil where there are none.
	depth int           // How many neighbours each city lists.
	near  []int32
	gaps  []float64 // The distances to the cities in near.
}

// New prepares an instance, and counts its cities into done as it goes. It fails only if ctx ends.
func New(ctx context.Context, in *instances.Instance, threads int, done *atomic.Int64) (*Graph, error) {
	g := &Graph{
		N:         in.Len(),
		Symmetric: in.Symmetric(),
		Instance:  in,
		Threads:   threads,
		Fleet:     newFleet(in),
		transform: newTransform(in),
	}
	if g.dummy != none {
		g.N++
	}
	n := g.N
	g.depth = min(n-1, 64)
	if n > Small {
		g.depth = 20
	}
	g.near = make([]int32, n*g.depth)
	g.gaps = make([]float64, n*g.depth)
	if n <= 600 {
		g.table = make([]float64, n*n)
	}
	g.plane = g.Plane(identity(n))
	if g.plane != nil && n <= maxTiled {
		g.tiles = sync.OnceValue(func() *tiles { return newTiles(g.plane) })
	}
	err := g.EachRegion(ctx, func(cities []int32) {
		for _, city := range cities {
			g.measure(city)
		}
		done.Add(int64(len(cities)))
	})
	if err == nil && g.dummy != none {
		g.rankEnds()
		g.measure(g.dummy)
	}
	return g, err
}

// EachRegion shares the instance's cities among threads, a few near ones at a time. It fails only if ctx ends.
func (g *Graph) EachRegion(ctx context.Context, work func(cities []int32)) error {
	const batch = 64
	cities := g.Instance.ByRegion()
	if cities == nil {
		cities = identity(g.Instance.Len())
	}
	return parallel.For(g.Threads, (len(cities)+batch-1)/batch, func(_, piece int) error {
		work(cities[piece*batch : min((piece+1)*batch, len(cities))])
		return interrupt.Check(ctx)
	})
}

func identity(n int) []int32 {
	cities := make([]int32, n)
	for i := range cities {
		cities[i] = int32(i)
	}
	return cities
}

// Serial returns the same graph for a solver that must stay on one thread.
func (g *Graph) Serial() *Graph {
	serial := *g
	serial.Threads = 1
	return &serial
}

func (g *Graph) measure(city int32) {
	yield.Now()
	near, gaps := g.Near(city, g.depth)
	g.nearest(near, city)
	for rank, other := range near {
		gaps[rank] = g.cost(city, other)
	}
	if g.table != nil {
		for other := range g.N {
			g.table[int(city)*g.N+other] = g.cost(city, int32(other))
		}
	}
}

// Distance returns the cost of going from one city to another.
func (g *Graph) Distance(from, to int32) float64 {
	if g.table != nil {
		return g.table[int(from)*g.N+int(to)]
	}
	if g.plane != nil {
		return g.plane.Distance(from, to)
	}
	return g.cost(from, to)
}

// Length sums a round trip in the same order as [instances.Instance.Length]. For a fleet it returns the longest route's.
func (g *Graph) Length(tour []int32) (longest float64) {
	if g.Fleet == nil {
		return g.Circuit(tour)
	}
	for _, route := range Routes(tour) {
		longest = max(longest, g.Circuit(route))
	}
	return longest
}

// Circuit returns the length of the round trip through some cities.
func (g *Graph) Circuit(tour []int32) (sum float64) {
	for i := 1; i < len(tour); i++ {
		sum += g.Distance(tour[i-1], tour[i])
	}
	return sum + g.Distance(tour[len(tour)-1], tour[0])
}

// Near returns the k cities nearest to a city, nearest first, with their
// distances; or all that the graph lists, which is at least 20 if there are so many.
func (g *Graph) Near(city int32, k int) (cities []int32, distances []float64) {
	start := int(city) * g.depth
	end := start + min(k, g.depth)
	return g.near[start:end], g.gaps[start:end]
}

// Neighbours fills result with the cities nearest to a city, however many that is.
func (g *Graph) Neighbours(result []int32, city int32) {
	if near, _ := g.Near(city, len(result)); copy(result, near) < len(result) {
		g.nearest(result, city)
	}
}
