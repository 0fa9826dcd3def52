package colony

import (
	"cmp"
	"math"
	"slices"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/colony/trail"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

// textbookACS is figure 3 of Dorigo and Gambardella (1997), with a full matrix and no code for speed.
type textbookACS struct {
	*plain
	q0, beta, rho, alpha float64
	best                 []int32
}

// nextCity is equations 1 and 3.
func (s *textbookACS) nextCity(tour []int32, random *repro.Stream) int32 {
	from := tour[len(tour)-1]
	var cities []int32
	for city := range int32(s.g.N) {
		if !slices.Contains(tour, city) {
			cities = append(cities, city)
		}
	}
	// The order of the roulette wheel is free. The colony has the nearest city first.
	slices.SortFunc(cities, func(a, b int32) int { return cmp.Compare(s.g.Distance(from, a), s.g.Distance(from, b)) })
	attractions := make([]float64, len(cities))
	total := 0.0
	for i, city := range cities {
		attractions[i] = s.tau[from][city] * math.Pow(1/s.g.Distance(from, city), s.beta)
		total += attractions[i]
	}
	if random.Float() < s.q0 {
		return cities[slices.Index(attractions, slices.Max(attractions))]
	}
	left := random.Float() * total
	for i, attraction := range attractions {
		left -= attraction
		if left < 0 {
			return cities[i]
		}
	}
	return cities[len(cities)-1]
}

// iterate takes each ant's first city and random numbers, and returns their tours.
func (s *textbookACS) iterate(ants []trail.Ant) [][]int32 {
	tours := make([][]int32, len(ants))
	for k := range ants {
		tours[k] = []int32{ants[k].To}
	}
	for step := range s.g.N {
		for k := range ants {
			if len(tours[k]) < s.g.N {
				tours[k] = append(tours[k], s.nextCity(tours[k], &ants[k].Random))
			}
		}
		for _, tour := range tours { // Equation 5. In the last step, the edge is the one back to the start.
			s.update(tour, step, func(tau float64) float64 { return (1-s.rho)*tau + s.rho*s.tau0 })
		}
	}
	for _, tour := range tours {
		if s.best == nil || core.Shorter(s.g.Length(tour), s.g.Length(s.best)) {
			s.best = tour
		}
	}
	s.updateTour(s.best, func(tau float64) float64 { return (1-s.alpha)*tau + s.alpha/s.g.Length(s.best) }) // Equation 4.
	return tours
}

func TestACSBuildsTheToursOfThePapersAlgorithm(t *testing.T) {
	scattered := solvertest.Points(t, 25, func(_ int, random *repro.Stream) (x, y float64) {
		return random.Float(), random.Float()
	})
	for _, source := range []string{scattered, solvertest.Asymmetric(t, 20, 1_000_000)} {
		g := solvertest.Graph(t, source)
		c := colonyOf(t, ACS, g, map[string]float64{"candidates": 0})
		tau0 := 1 / (float64(g.N) * nearestNeighbourLength(g))
		paper := &textbookACS{plain: newPlain(g, tau0), q0: 0.9, beta: 2, rho: 0.1, alpha: 0.1}
		for range 100 {
			want := paper.iterate(c.Clone().(*colony).placeAnts(10))
			step(t, c)
			if !slices.EqualFunc(c.tours, want, slices.Equal) {
				t.Fatalf("iteration %d: tours %v, want %v", c.iteration, c.tours, want)
			}
		}
	}
}

func TestIndependentAntsBuildTheSameToursAsAntsInLockStep(t *testing.T) {
	g := solvertest.Graph(t, "clustered:80")
	for _, algorithm := range []core.Algorithm{AS, MMAS, BWAS} {
		independent := colonyOf(t, algorithm, g, map[string]float64{"candidates": 6, "ants": 8, "evaporation": 0.3})
		inLockStep := independent.Clone().(*colony)
		inLockStep.observeMoves = func(update localUpdate) localUpdate { return update }
		for range 60 {
			step(t, independent)
			step(t, inLockStep)
			sameTours := slices.EqualFunc(independent.tours, inLockStep.tours, slices.Equal)
			if !sameTours || !slices.Equal(independent.lengths, inLockStep.lengths) {
				t.Fatalf("%s: they differ at iteration %d", algorithm.Name, independent.iteration)
			}
		}
	}
}
