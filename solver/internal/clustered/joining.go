package clustered

import (
	"math"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/graph"
)

// An exitRule says at which of the entry's two neighbours on the cycle a cluster is left.
type exitRule int8

const (
	nearerExit   exitRule = iota // Strategy 1: the one nearer the next cluster.
	previousExit                 // Strategy 2: either, with equal probability.
	nextExit
)

func drawExitRule(random *repro.Stream) exitRule {
	return [...]exitRule{nearerExit, nearerExit, previousExit, nextExit}[random.Below(4)]
}

// A joiner makes routes by cutting the clusters' cycles open.
type joiner struct {
	graph  *graph.Graph
	cycles [][]int32
}

// walk calls visit for each city of a group's route after the depot. A cluster is
// entered at its city nearest to the last exit, and its cycle is followed in the direction
// that ends at its own exit.
func (j joiner) walk(genes []gene, visit func(city int32)) {
	at := j.graph.Fleet.Depot
	for i, g := range genes {
		cycle := j.cycles[g.cluster]
		following := []int32{j.graph.Fleet.Depot}
		if i+1 < len(genes) {
			following = j.cycles[genes[i+1].cluster]
		}
		position, _ := nearestOf(j.graph, at, cycle)
		step := j.direction(cycle, position, g.exit, following)
		for range cycle {
			at = cycle[position]
			visit(at)
			position += step
			if position >= len(cycle) {
				position -= len(cycle)
			}
		}
	}
}

// direction returns the step along a cycle: 1 to leave at the city before the entry,
// and n − 1 to leave at the one after it. On an asymmetric instance it is always 1.
func (j joiner) direction(cycle []int32, entry int, rule exitRule, following []int32) int {
	n := len(cycle)
	if n < 3 || !j.graph.Symmetric || rule == previousExit {
		return 1
	}
	if rule == nearerExit {
		_, fromPrevious := nearestOf(j.graph, cycle[(entry+n-1)%n], following)
		_, fromNext := nearestOf(j.graph, cycle[(entry+1)%n], following)
		if fromPrevious <= fromNext {
			return 1
		}
	}
	return n - 1
}

func nearestOf(g *graph.Graph, from int32, cities []int32) (position int, least float64) {
	least = math.Inf(1)
	for i, city := range cities {
		if d := g.Distance(from, city); d < least {
			position = i
			least = d
		}
	}
	return position, least
}

// length returns the length of a group's route.
func (j joiner) length(genes []gene) (sum float64) {
	at := j.graph.Fleet.Depot
	j.walk(genes, func(city int32) {
		sum += j.graph.Distance(at, city)
		at = city
	})
	return sum + j.graph.Distance(at, j.graph.Fleet.Depot)
}

// tour returns an individual's routes, joined.
func (j joiner) tour(ind *individual) []int32 {
	tour := make([]int32, 0, j.graph.N-1+len(ind.groups))
	for _, g := range ind.groups {
		tour = append(tour, j.graph.Fleet.Depot)
		j.walk(g.genes, func(city int32) { tour = append(tour, city) })
	}
	return tour
}
