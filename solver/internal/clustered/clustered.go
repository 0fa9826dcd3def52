// Package clustered holds the genetic algorithms of Bao, Wang, Xu and Wang (2023), "Solving the
// Min-Max Clustered Traveling Salesmen Problem Based on Genetic Algorithm".
//
// To read it beside the paper, start at twostage.go. Section 3.1 is cycles.go, section 3.2.1 is
// joining.go, the rest of section 3.2 is grouping.go and insertion.go, and the two algorithms of
// section 3.3 are centroid.go and onechrom.go.
package clustered

import (
	"fmt"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver/internal/core"
)

// The parameters, with the defaults of section 4.2.
var (
	greedyRate = core.Parameter{
		Name: "p1", Label: "greedy insertion", Symbol: "p1", Default: 0.35, Max: 1, Step: 0.05,
		Meaning: "The chance that loose clusters go back greedily.",
	}
	keepRate = core.Parameter{
		Name: "p2", Label: "gene survival", Symbol: "p2", Default: 0.9, Max: 1, Step: 0.05,
		Meaning: "The chance that a mutation leaves a cluster alone.",
	}
	crossoverRate = core.Parameter{
		Name: "p3", Label: "crossover", Symbol: "p3", Default: 0.8, Max: 1, Step: 0.05,
		Meaning: "The chance of a crossover in place of a mutation.",
	}
	populationSize = core.WithTourMemory(core.Parameter{
		Name: "population", Label: "population", Default: 100, Min: 2, Max: 5000, Usual: 500, Step: 10, Whole: true,
		Meaning: "How many tours each generation holds.",
	}, 4)
)

// generations is the paper's maxgen.
const generations = 500

// The limits of a reducedProblem.
// Its time grows with the square of the cities, and its memory with the square of the clusters.
const (
	maxCities   = 10_000
	maxClusters = 2500
)

// algorithm completes the description of one of the paper's algorithms.
func algorithm(a core.Algorithm) core.Algorithm {
	a.Scope = core.Fleets
	a.OwnStop = true
	a.FleetLimit = limit
	a.Gauge = &core.Gauge{Name: "Diversity", Meaning: "links that two plans differ in"}
	return a
}

func limit(f *instances.Fleet) error {
	cities := 1
	for _, cluster := range f.Clusters {
		cities += len(cluster)
	}
	switch {
	case !f.Declared && len(f.Clusters) > maxClusters:
		return fmt.Errorf("can handle up to %d cities besides the depot without clusters, and this instance has %d",
			maxClusters, cities-1)
	case cities > maxCities || len(f.Clusters) > maxClusters:
		return fmt.Errorf("can handle up to %d cities in %d clusters, and this instance has %d in %d",
			maxCities, maxClusters, cities, len(f.Clusters))
	}
	return nil
}
