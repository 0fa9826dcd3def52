package clustered

import (
	"context"
	"math"

	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/solver/internal/clustered/clusterpath"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
)

// Centroid is the paper's algorithm A1. The grouping genetic algorithm orders the clusters' centroids, and
// then each cluster gets a short path from the last exit towards the next centroid, here by 2-opt and Or-opt.
//
// The paper makes those paths once, at the end. Here they are made for each new fittest individual and
// the best is kept, which can only help. Centroids lie on the instance's layout, which for a matrix is an estimate.
var Centroid = algorithm(core.Algorithm{
	Name:       "centroid",
	Engine:     2,
	Title:      "Centroid genetic algorithm",
	Summary:    "salesmen: order the clusters' centres, then fill in",
	Parameters: []core.Parameter{greedyRate, keepRate, crossoverRate, populationSize},
	New:        newCentroid,
})

type centroid struct {
	evolution
	cities, centroids []point // The depot is the last centroid.
	near              clusterpath.Neighbours

	fittest *individual
	tour    []int32 // The fittest's.
}

type point struct{ x, y float64 }

func (p point) distance(q point) float64 {
	return math.Sqrt(float64((p.x-q.x)*(p.x-q.x)) + float64((p.y-q.y)*(p.y-q.y)))
}

func newCentroid(_ context.Context, g *graph.Graph, values core.Values, seed uint64) (core.Solver, error) {
	c := &centroid{
		evolution: newEvolution(g, values, seed, groupingChild),
		cities:    placeCities(g),
		near:      clusterpath.NewNeighbours(g),
	}
	for _, cluster := range g.Fleet.Clusters {
		var sum point
		for _, city := range cluster {
			sum = point{sum.x + c.cities[city].x, sum.y + c.cities[city].y}
		}
		c.centroids = append(c.centroids, point{sum.x / float64(len(cluster)), sum.y / float64(len(cluster))})
	}
	c.centroids = append(c.centroids, c.cities[g.Fleet.Depot])
	c.reduced = newReducedProblem(len(g.Fleet.Clusters))
	for a, from := range c.centroids {
		yield.Now()
		for b, to := range c.centroids {
			c.reduced.between[a][b] = from.distance(to)
		}
	}
	c.groupLength = c.reduced.length
	return c, nil
}

// placeCities returns the layout, scaled to the units of the distances.
func placeCities(g *graph.Graph) []point {
	layout := g.Instance.Layout()
	cities := make([]point, g.N)
	inLayout := 0.0
	inInstance := 0.0
	scale := 1.0
	for city := range cities {
		cities[city] = point{layout.X[city], layout.Y[city]}
		if d := g.Instance.Distance(0, city); !math.IsInf(d, 1) {
			inLayout += cities[0].distance(cities[city])
			inInstance += d
		}
	}
	if inLayout > 0 {
		scale = inInstance / inLayout
	}
	for city, p := range cities {
		cities[city] = point{p.x * scale, p.y * scale}
	}
	return cities
}

func (c *centroid) Step(ctx context.Context) (core.Report, error) {
	if err := c.nextGeneration(ctx); err != nil {
		return core.Report{}, err
	}
	if c.individuals[0] != c.fittest {
		c.fittest = c.individuals[0]
		c.tour = c.buildPaths(c.fittest)
	}
	return c.evaluateGeneration(c.Latest(), []float64{c.graph.Length(c.tour)}), nil
}

// buildPaths returns an individual's routes, joined.
func (c *centroid) buildPaths(ind *individual) (tour []int32) {
	search := clusterpath.NewSearch(c.graph, c.near)
	for _, g := range ind.groups {
		tour = append(tour, c.graph.Fleet.Depot)
		for i, gene := range g.genes {
			next := c.centroids[c.reduced.node(g.genes, i+1)]
			toNext := func(city int32) float64 { return c.cities[city].distance(next) }
			path := search.Towards(c.graph.Fleet.Clusters[gene.cluster], tour[len(tour)-1], toNext)
			tour = append(tour, path...)
		}
	}
	return tour
}

func (c *centroid) Latest() [][]int32 { return [][]int32{c.tour} }

func (c *centroid) Clone() core.Solver {
	clone := *c
	clone.evolution = c.clone()
	return &clone
}
