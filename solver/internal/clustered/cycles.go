package clustered

import (
	"cmp"
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/baseline"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// Stage 1's sizes and rates, which the paper does not give.
const (
	cyclePopulation = 20
	cycleElite      = 10 // How many of the best are kept unchanged.
	cycleCrossover  = 0.6
	cycleMutation   = 0.8
)

// A cycleSearch is the genetic algorithm of stage 1, in one cluster. Its slices are replaced, never changed.
type cycleSearch struct {
	graph       *graph.Graph
	cities      []int32
	individuals []cycle // The shortest first.
}

type cycle struct {
	order  []int32 // Indices into the cluster's cities.
	length float64
}

func newCycleSearch(g *graph.Graph, cities []int32, random *repro.Stream) cycleSearch {
	s := cycleSearch{graph: g, cities: cities}
	for range cyclePopulation {
		s.individuals = append(s.individuals, s.newCycle(random.Permutation(len(cities))))
	}
	slices.SortStableFunc(s.individuals, shorterCycle)
	return s
}

func shorterCycle(a, b cycle) int { return cmp.Compare(a.length, b.length) }

func (s *cycleSearch) newCycle(order []int32) cycle {
	c := cycle{order: order}
	previous := order[len(order)-1]
	for _, i := range order {
		c.length += s.graph.Distance(s.cities[previous], s.cities[i])
		previous = i
	}
	return c
}

// evolve does one iteration's share of the generations: s²/10 for a cluster of s cities, from 1 to 200.
func (s *cycleSearch) evolve(ctx context.Context, random *repro.Stream) error {
	size := len(s.cities)
	for range min(max(size*size/10, 1), 200) {
		if err := interrupt.Check(ctx); err != nil {
			return err
		}
		next := append(make([]cycle, 0, cyclePopulation), s.individuals[:cycleElite]...)
		for len(next) < cyclePopulation {
			next = append(next, s.newCycle(s.child(random)))
		}
		slices.SortStableFunc(next, shorterCycle)
		s.individuals = next
	}
	return nil
}

func (s *cycleSearch) child(random *repro.Stream) []int32 {
	child := slices.Clone(s.roulette(random))
	if random.Float() < cycleCrossover {
		crossover := partiallyMatchedCrossover
		if random.Float() < 0.5 {
			crossover = baseline.OrderCrossover
		}
		i, j := twoPositions(random, len(child))
		crossover(child, s.roulette(random), i, j+1)
	}
	if random.Float() < cycleMutation {
		i, j := twoPositions(random, len(child))
		if random.Float() < 0.5 {
			child[i], child[j] = child[j], child[i]
		} else {
			slices.Reverse(child[i : j+1])
		}
	}
	return child
}

// roulette draws a parent in proportion to its fitness, 1/length.
func (s *cycleSearch) roulette(random *repro.Stream) []int32 {
	shortest := s.individuals[0].length
	for {
		// This is stochastic acceptance: a uniform draw is accepted with probability fitness/(greatest fitness).
		c := s.individuals[random.Below(len(s.individuals))]
		if random.Float()*c.length <= shortest {
			return c.order
		}
	}
}

// partiallyMatchedCrossover (PMX) gives the child the mate's genes in positions i to j−1, each by a swap.
func partiallyMatchedCrossover(child, mate []int32, i, j int) {
	position := make([]int32, len(child))
	for at, gene := range child {
		position[gene] = int32(at)
	}
	for at := i; at < j; at++ {
		from := position[mate[at]]
		position[child[at]] = from
		child[from] = child[at]
		child[at] = mate[at]
	}
}

// twoPositions returns two random positions i ≤ j below n.
func twoPositions(random *repro.Stream, n int) (i, j int) {
	i = random.Below(n)
	j = random.Below(n)
	return min(i, j), max(i, j)
}

// best returns the cities of the shortest cycle.
func (s *cycleSearch) best() []int32 {
	cities := make([]int32, len(s.cities))
	for at, i := range s.individuals[0].order {
		cities[at] = s.cities[i]
	}
	return cities
}

func (s *cycleSearch) diversity() float64 {
	return difference(s.individuals[0].order, s.individuals[cycleElite].order, s.graph.Symmetric)
}
