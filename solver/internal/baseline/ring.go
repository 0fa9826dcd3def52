package baseline

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/repro"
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

func (a vector) squaredDistance(b vector) float64 { return a.minus(b).dot(a.minus(b)) }

var shrink = core.Parameter{
	Name: "shrink", Label: "shrink", Default: 0.01, Min: 0.001, Max: 0.5, Usual: 0.1, Step: 0.005,
	Meaning: "The share of the reach lost in each iteration.",
}

// A ring is a solver that moves a closed chain of nodes towards the cities. A city attracts the nodes
// within a radius that shrinks. It works on the instance's layout, scaled to the unit square.
type ring struct {
	base
	ringRules
	cities []vector
	origin vector  // Of the layout.
	extent float64 // The length of its longer side.

	nodes  []vector
	radius float64 // As a share of the first radius.
	tour   []int32
}

type ringRules struct {
	nodesPerCity float64
	// deform moves the nodes. It returns the radius that it used, and whether that is the smallest useful one.
	// It fails only if ctx ends.
	deform func(ctx context.Context, r *ring) (radius float64, last bool, err error)
}

func (rules ringRules) new(_ context.Context, g *graph.Graph, values core.Values, seed uint64) (core.Solver, error) {
	r := &ring{base: newBase(g, values, seed), ringRules: rules, radius: 1}
	r.scaleCities(g.Instance.Layout())
	r.placeNodes(int(rules.nodesPerCity*float64(g.N)) + 2)
	return r, nil
}

func (r *ring) scaleCities(layout instances.Layout) {
	r.origin = vector{slices.Min(layout.X), slices.Min(layout.Y)}
	width := slices.Max(layout.X) - r.origin[0]
	height := slices.Max(layout.Y) - r.origin[1]
	r.extent = cmp.Or(max(width, height), 1)
	for city := range layout.X {
		offset := vector{layout.X[city], layout.Y[city]}.minus(r.origin)
		r.cities = append(r.cities, vector{offset[0] / r.extent, offset[1] / r.extent})
	}
}

// placeNodes puts the nodes on a small circle near the centroid of the cities.
func (r *ring) placeNodes(count int) {
	var centre vector
	for _, city := range r.cities {
		centre = centre.plus(1/float64(len(r.cities)), city)
	}
	rotation := r.random.Float()
	centre = centre.plus(0.05, vector{r.random.Float() - 0.5, r.random.Float() - 0.5})
	r.nodes = make([]vector, count)
	for j := range r.nodes {
		sin, cos := repro.SinCos(2 * math.Pi * (rotation + float64(j)/float64(count)))
		r.nodes[j] = centre.plus(0.1, vector{cos, sin})
	}
}

func (r *ring) Step(ctx context.Context) (core.Report, error) {
	radius, last, err := r.deform(ctx, r)
	if err != nil {
		return core.Report{}, err
	}
	if !last {
		r.radius *= 1 - r.values.Of(&shrink)
	}
	tour, err := r.readTour(ctx)
	if err != nil {
		return core.Report{}, err
	}
	r.tour = r.graph.Complete(tour) // The layout lacks the dummy city of a path.
	report := r.evaluateOne(r.tour)
	report.Gauge = radius
	report.Finished = last
	return report, nil
}

func (r *ring) node(j int) vector { return r.nodes[(j+len(r.nodes))%len(r.nodes)] }

func (r *ring) nearestNode(city vector) (nearest int) {
	least := math.Inf(1)
	for j, node := range r.nodes {
		if d := city.squaredDistance(node); d < least {
			nearest = j
			least = d
		}
	}
	return nearest
}

// readTour orders the cities by their nearest node, and those that share one by how far along the ring they lie.
func (r *ring) readTour(ctx context.Context) ([]int32, error) {
	tour := make([]int32, len(r.cities))
	node := make([]int, len(r.cities))
	along := make([]float64, len(r.cities))
	for i, city := range r.cities {
		if err := interrupt.Check(ctx); err != nil {
			return nil, err
		}
		j := r.nearestNode(city)
		tangent := r.node(j + 1).minus(r.node(j - 1))
		tour[i] = int32(i)
		node[i] = j
		along[i] = city.dot(tangent)
	}
	slices.SortStableFunc(tour, func(a, b int32) int { return cmp.Or(node[a]-node[b], cmp.Compare(along[a], along[b])) })
	return tour, nil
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
