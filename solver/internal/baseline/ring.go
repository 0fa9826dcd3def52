package baseline

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

type vector [2]float64

func (a vector) minus(b vector) vector { return vector{a[0] - b[0], a[1] - b[1]} }

// plus returns a + scale·b.
func (a vector) plus(scale float64, b vector) vector {
	return vector{a[0] + float64(scale*b[0]), a[1] + float64(scale*b[1])}
}

func (a vector) dot(b vector) float64 { return float64(a[0]*b[0]) + float64(a[1]*b[1]) }

func (a vector) apartSquared(b vector) float64 { return a.minus(b).dot(a.minus(b)) }

var shrink = core.Parameter{
	Name: "shrink", Label: "shrink", Default: 0.01, Min: 0.001, Max: 0.5, Usual: 0.1, Step: 0.005,
	Meaning: "The share of the reach lost in each iteration.",
}

// A ring is a solver that pulls a closed band of nodes towards the cities, over a
// reach that shrinks. It works on the instance's layout, scaled to the unit square.
type ring struct {
	base
	ringRules
	cities []vector
	origin vector
	extent float64

	nodes []vector
	reach float64 // The share of the first reach that is left.
	tour  []int32
}

type ringRules struct {
	nodesPerCity float64
	// deform moves the nodes, and returns the reach that it used and whether that is the last worth trying.
	deform func(r *ring) (reach float64, last bool)
}

func (rules ringRules) new(_ context.Context, g *graph.Graph, values core.Values, seed uint64) (core.Solver, error) {
	layout := g.Instance.Layout()
	r := &ring{base: newBase(g, values, seed), ringRules: rules, reach: 1, origin: vector{slices.Min(layout.X), slices.Min(layout.Y)}}
	r.extent = cmp.Or(max(slices.Max(layout.X)-r.origin[0], slices.Max(layout.Y)-r.origin[1]), 1)
	var centre vector
	for city := range layout.X {
		r.cities = append(r.cities, vector{(layout.X[city] - r.origin[0]) / r.extent, (layout.Y[city] - r.origin[1]) / r.extent})
		centre = centre.plus(1/float64(len(layout.X)), r.cities[city])
	}
	r.nodes = make([]vector, int(rules.nodesPerCity*float64(g.N))+2)
	turn := r.random.Float()
	centre = centre.plus(0.05, vector{r.random.Float() - 0.5, r.random.Float() - 0.5})
	for j := range r.nodes {
		sin, cos := repro.SinCos(2 * math.Pi * (turn + float64(j)/float64(len(r.nodes))))
		r.nodes[j] = centre.plus(0.1, vector{cos, sin})
	}
	return r, nil
}

func (r *ring) Step(ctx context.Context) (core.Report, error) {
	if err := interrupt.Check(ctx); err != nil {
		return core.Report{}, err
	}
	reach, last := r.deform(r)
	if !last {
		r.reach *= 1 - r.values.Of(&shrink)
	}
	r.tour = r.graph.Complete(r.readTour()) // The graph may have a city that is on no map.
	report := r.judgeOne(r.tour)
	report.Gauge = reach
	report.Finished = last
	return report, nil
}

func (r *ring) node(j int) vector { return r.nodes[(j+len(r.nodes))%len(r.nodes)] }

func (r *ring) nearestNode(city vector) (nearest int) {
	least := math.Inf(1)
	for j, node := range r.nodes {
		if d := city.apartSquared(node); d < least {
			nearest = j
			least = d
		}
	}
	return nearest
}

// readTour orders the cities by their nearest node, and those that share one by how far along the ring they lie.
func (r *ring) readTour() []int32 {
	tour := make([]int32, len(r.cities))
	node := make([]int, len(r.cities))
	along := make([]float64, len(r.cities))
	for i, city := range r.cities {
		yield.Now()
		j := r.nearestNode(city)
		tour[i], node[i], along[i] = int32(i), j, city.dot(r.node(j+1).minus(r.node(j-1)))
	}
	slices.SortStableFunc(tour, func(a, b int32) int { return cmp.Or(node[a]-node[b], cmp.Compare(along[a], along[b])) })
	return tour
}

// Ring implements [core.RingSource].
func (r *ring) Ring() [][2]float64 {
	points := make([][2]float64, len(r.nodes))
	for j, node := range r.nodes {
		points[j] = r.origin.plus(r.extent, node)
	}
	return points
}

func (r *ring) Latest() [][]int32 { return [][]int32{r.tour} }

func (r *ring) Clone() core.Solver {
	clone := *r
	clone.base = r.clone()
	clone.nodes = slices.Clone(r.nodes)
	return &clone
}
