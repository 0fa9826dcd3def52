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
	previousExit                 // Strategy 2: either, at even odds.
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
// entered at its city nearest to the last exit, and gone round the way that ends at its own exit.
func (j joiner) walk(genes []gene, visit func(city int32)) {
	at := j.graph.Fleet.Depot
	for i, g := range genes {
		cycle := j.cycles[g.cluster]
		following := []int32{j.graph.Fleet.Depot}
		if i+1 < len(genes) {
			following = j.cycles[genes[i+1].cluster]
		}
		place, _ := nearestOf(j.graph, at, cycle)
		step := j.direction(cycle, place, g.exit, following)
		for range cycle {
			at = cycle[place]
			visit(at)
			place += step
			if place >= len(cycle) {
				place -= len(cycle)
			}
		}
	}
}

// direction returns the step along a cycle: 1 to leave at the entry's previous city, and one less than a lap for its next.
// Where direction matters, a cycle is only gone round the way that it was found.
func (j joiner) direction(cycle []int32, entry int, rule exitRule, following []int32) int {
	n := len(cycle)
	if n < 3 || !j.graph.Symmetric || rule == previousExit {
		return 1
	}
	if rule == nearerExit {
		_, fromPrevious := nearestOf(j.graph, cycle[(entry+n-1)%n], following)
		if _, fromNext := nearestOf(j.graph, cycle[(entry+1)%n], following); fromPrevious <= fromNext {
			return 1
		}
	}
	return n - 1
}

func nearestOf(g *graph.Graph, from int32, cities []int32) (place int, least float64) {
	least = math.Inf(1)
	for i, city := range cities {
		if d := g.Distance(from, city); d < least {
			place = i
			least = d
		}
	}
	return place, least
}

// length returns the length of a group's route.
func (j joiner) length(genes []gene) (sum float64) {
	at := j.graph.Fleet.Depot
	j.walk(genes, func(city int32) {
		sum = sum + j.graph.Distance(at, city)
		at = city
	})
	return sum + j.graph.Distance(at, j.graph.Fleet.Depot)
}

// tour returns an individual's routes, joined.
func (j joiner) tour(person *individual) []int32 {
	tour := make([]int32, 0, j.graph.N-1+len(person.groups))
	for _, g := range person.groups {
		tour = append(tour, j.graph.Fleet.Depot)
		j.walk(g.genes, func(city int32) { tour = append(tour, city) })
	}
	return tour
}
