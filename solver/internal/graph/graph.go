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

// MaxForFullTables is the most cities for which tables of n×n entries are allowed.
const MaxForFullTables = 2000

// maxForDistanceTable is the most cities whose table of distances fits in a processor's caches.
const maxForDistanceTable = 600

// Graph never changes, so solvers on different goroutines can share it.
type Graph struct {
	N         int // One more than the instance has, if that asks for a path.
	Symmetric bool
	Instance  *instances.Instance
	Threads   int    // The most that a solver may use.
	Fleet     *Fleet // Nil for one salesman and no clusters.

	transform
	table     []float64     // Every distance, if there are at most maxForDistanceTable cities; else nil.
	plane     *Plane        // Nil unless distances are straight lines in two dimensions.
	tiles     func() *tiles // Builds the tiles on first use. It is nil where there are none.
	listSize  int           // How many neighbours each city lists.
	near      []int32       // The lists, one after another.
	distances []float64     // The distances to the cities in near.

	sites    *sites // Nil unless many cities have the same coordinates.
	original *Graph // The graph that this is a copy of, or nil.
}

// New prepares an instance, and adds to done for each city that is finished. It fails only if ctx ends.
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
	g.listSize = min(n-1, 64)
	if n > MaxForFullTables {
		g.listSize = 20
	}
	g.near = make([]int32, n*g.listSize)
	g.distances = make([]float64, n*g.listSize)
	if n <= maxForDistanceTable {
		g.table = make([]float64, n*n)
	}
	g.plane = g.Plane(identity(n))
	if g.plane != nil && n <= maxTiled {
		g.tiles = sync.OnceValue(func() *tiles { return newTiles(g.plane) })
	}
	err := g.EachRegion(ctx, func(cities []int32) {
		for _, city := range cities {
			g.findNeighbours(city)
		}
		done.Add(int64(len(cities)))
	})
	if err != nil {
		return nil, err
	}
	if g.dummy != none {
		g.sortDummyNeighbours()
		g.findNeighbours(g.dummy)
	}
	g.sites = newSites(g)
	return g, nil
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

func (g *Graph) findNeighbours(city int32) {
	yield.Now()
	near, distances := g.Near(city, g.listSize)
	g.nearest(near, city)
	for rank, other := range near {
		distances[rank] = g.cost(city, other)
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

// Length sums a round trip in the same order as [instances.Instance.Length].
// For a fleet it returns the length of the longest route.
func (g *Graph) Length(tour []int32) (longest float64) {
	if g.Fleet == nil {
		return g.CycleLength(tour)
	}
	for _, route := range Routes(tour) {
		longest = max(longest, g.CycleLength(route))
	}
	return longest
}

// CycleLength returns the length of the round trip through some cities.
func (g *Graph) CycleLength(tour []int32) (sum float64) {
	for i := 1; i < len(tour); i++ {
		sum += g.Distance(tour[i-1], tour[i])
	}
	return sum + g.Distance(tour[len(tour)-1], tour[0])
}

// Near returns the k cities nearest to a city, nearest first, with their distances.
// It returns no more than the graph lists, which is at least 20 or all the other cities.
func (g *Graph) Near(city int32, k int) (cities []int32, distances []float64) {
	start := int(city) * g.listSize
	end := start + min(k, g.listSize)
	return g.near[start:end], g.distances[start:end]
}

// Neighbours fills result with the cities nearest to a city, even if that is more than the graph lists.
func (g *Graph) Neighbours(result []int32, city int32) {
	near, _ := g.Near(city, len(result))
	if len(near) < len(result) {
		g.nearest(result, city)
		return
	}
	copy(result, near)
}
