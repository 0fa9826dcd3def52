package clustered

import (
	"cmp"
	"context"
	"slices"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/interrupt"
)

// A gene is a cluster with the random choice that decides its exit.
// That choice is kept, so that an individual is one definite solution.
type gene struct {
	cluster int32
	exit    exitRule
}

// A group is one salesman's clusters, in order.
type group struct {
	genes  []gene
	length float64
}

// An individual has a group for each salesman, the shortest first. It never changes after its first generation.
type individual struct {
	groups []group
	total  float64
	tour   []int32 // Nil unless it has been needed.
}

func (p *individual) longest() float64 { return p.groups[len(p.groups)-1].length }

// fitter orders individuals by fitness, 1/(longest route), and equals by their total length.
func fitter(a, b *individual) int {
	if a.longest() != b.longest() {
		return cmp.Compare(a.longest(), b.longest())
	}
	return cmp.Compare(a.total, b.total)
}

// A breeder returns the groups of one child.
type breeder func(e *evolution) []group

// An evolution is the population of clusters in groups that all three algorithms breed.
type evolution struct {
	core.BestSoFar
	graph  *graph.Graph
	values core.Values
	random repro.Stream

	breed       breeder
	groupLength func([]gene) float64 // The length of a group.
	reduced     *reducedProblem

	individuals []*individual // The fittest first.
	generation  int
}

func newEvolution(g *graph.Graph, values core.Values, seed uint64, breed breeder) evolution {
	return evolution{
		BestSoFar: core.NewBestSoFar(g),
		graph:     g,
		values:    values,
		random:    repro.NewStream(seed),
		breed:     breed,
	}
}

func (e *evolution) Set(name string, value float64) { e.values.Set(name, value) }

func (e evolution) clone() evolution {
	e.values = slices.Clone(e.values)
	return e
}

// nextGeneration breeds as many children as there are parents, and keeps the fittest of parents and children.
// Duplicates are kept only if there are too few others. The paper does not say how it selects.
func (e *evolution) nextGeneration(ctx context.Context) error {
	size := e.values.Int(&populationSize)
	pool := append(make([]*individual, 0, len(e.individuals)+size), e.individuals...)
	for range size {
		switch {
		case interrupt.Check(ctx) != nil:
			return ctx.Err()
		case e.individuals == nil:
			pool = append(pool, e.randomIndividual())
		default:
			pool = append(pool, e.newIndividual(e.breed(e)))
		}
	}
	slices.SortStableFunc(pool, fitter)
	var distinct, duplicates []*individual
	for i, ind := range pool {
		if i > 0 && fitter(pool[i-1], ind) == 0 {
			duplicates = append(duplicates, ind)
		} else {
			distinct = append(distinct, ind)
		}
	}
	e.individuals = append(distinct, duplicates...)[:size]
	e.generation++
	return nil
}

// selectParent is binary tournament selection: it returns the fitter of two random individuals.
func (e *evolution) selectParent() *individual {
	return e.individuals[min(e.random.Below(len(e.individuals)), e.random.Below(len(e.individuals)))]
}

func (e *evolution) randomIndividual() *individual {
	groups := make([]group, e.graph.Fleet.Salesmen)
	for i, cluster := range e.random.Permutation(len(e.graph.Fleet.Clusters)) {
		if i >= len(groups) { // Each salesman has one cluster already.
			i = e.random.Below(len(groups))
		}
		groups[i].genes = append(groups[i].genes, gene{cluster, drawExitRule(&e.random)})
	}
	return e.newIndividual(groups)
}

// newIndividual gives a cluster to each salesman who has none. Then it measures the groups, and sorts them.
func (e *evolution) newIndividual(groups []group) *individual {
	ind := &individual{groups: groups}
	for i := range groups {
		if len(groups[i].genes) == 0 {
			groups[i].genes = e.takeFromLargest(groups)
		}
	}
	for i := range groups {
		groups[i].length = e.groupLength(groups[i].genes)
	}
	slices.SortStableFunc(groups, func(a, b group) int { return cmp.Compare(a.length, b.length) })
	for _, g := range groups {
		ind.total += g.length
	}
	return ind
}

// takeFromLargest removes a random gene from the group that has most, and returns it.
func (e *evolution) takeFromLargest(groups []group) []gene {
	largest := &groups[0]
	for i := range groups {
		if len(groups[i].genes) > len(largest.genes) {
			largest = &groups[i]
		}
	}
	at := e.random.Below(len(largest.genes))
	taken := largest.genes[at]
	largest.genes = slices.Delete(largest.genes, at, at+1)
	return []gene{taken}
}

func (e *evolution) evaluateGeneration(tours [][]int32, lengths []float64) core.Report {
	report := e.Evaluate(tours, lengths)
	report.Tours = len(e.individuals)
	report.Gauge = e.diversity()
	report.OwnStopMet = e.generation >= generations
	return report
}
