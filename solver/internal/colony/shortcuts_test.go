package colony

import (
	"math"
	"slices"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

// These tests hold favourites and shortlists to the choice that the whole list gives.

// wholeList returns the move that an ant's candidate list gives, if any, and its random stream after that.
func wholeList(t *trails, a *ant, q0 float64) (m move, ok bool, after repro.Stream) {
	after = a.random
	if after.Float() < q0 {
		m, ok = t.bestCandidate(a)
	} else {
		m, ok = t.drawCandidate(a, after.Float())
	}
	return m, ok, after
}

// twinOf returns an ant that can go on without disturbing a.
func twinOf(a *ant) ant {
	twin := *a
	twin.Walk = a.Clone()
	twin.arrivals = slices.Clone(a.arrivals)
	return twin
}

func shortcutGraphs(t *testing.T) []*graph.Graph {
	return append(testGraphs(t), solvertest.Graph(t, "grid:36")) // A grid is full of ties.
}

func TestFavouritesChooseAsTheWholeListWould(t *testing.T) {
	const q0, iterations, ants = 0.7, 80, 4
	for _, g := range shortcutGraphs(t) {
		for _, algorithm := range []core.Algorithm{ACS, AntQ, EHF, AS, MMAS, BWAS} {
			c := newColony(algorithm, g, map[string]float64{"candidates": 5, "q0": q0, "ants": ants})
			exploited := 0
			drawn := 0
			check := func(a *ant) {
				want, ok, after := wholeList(c.trails, a, q0)
				twin := []ant{twinOf(a)}
				if c.trails.followFavourites(twin, repro.OddsOf(q0)) == 1 {
					exploited++
					if !ok || twin[0].move != want || twin[0].random != after || twin[0].length != a.length+c.trails.length(want) {
						t.Fatalf("%s, iteration %d: moved %+v, want %+v", algorithm.Name, c.iteration, twin[0].move, want)
					}
				}
				draw := after.Float()
				if got, sure := c.trails.drawFavourite(a, draw); sure {
					drawn++
					if got != first(c.trails.drawCandidate(a, draw)) {
						t.Fatalf("%s, iteration %d: the draw %v gave %+v", algorithm.Name, c.iteration, draw, got)
					}
				}
			}
			c.spy = func(local localRule) localRule {
				return func(c *colony, ants []ant) {
					local(c, ants)
					for k := range ants {
						check(&ants[k])
					}
				}
			}
			for i := range iterations {
				if i == 60 {
					c.Wipe()
				}
				step(t, c)
			}
			if moves := iterations * ants * g.N; algorithm.Name == "acs" && (exploited < moves/4 || drawn < moves/5) {
				t.Errorf("of %d moves, favourites settled only %d by exploiting and %d by drawing", moves, exploited, drawn)
			}
		}
	}
}

func first(m move, _ bool) move { return m }

// checkShortlists has an ant follow shortlists, checks each move that they settle, and returns how many that is.
func checkShortlists(t *testing.T, trails *trails, a *ant) (settled int) {
	t.Helper()
	quick := twinOf(a)
	trails.followShortlists(&quick)
	for ; a.Steps < quick.Steps; settled++ {
		want, ok, after := wholeList(trails, a, 0)
		if !ok || want.to != quick.Tour[a.Steps] || want.edge != quick.arrivals[a.Steps] {
			t.Fatalf("step %d went to %d, want %+v", a.Steps, quick.Tour[a.Steps], want)
		}
		a.random = after
		trails.take(a, want)
	}
	if quick.random != a.random || quick.length != a.length || quick.to != a.to {
		t.Fatalf("the ant ends as %+v, want %+v", quick, a)
	}
	return settled
}

func TestShortlistsDrawAsTheWholeListWould(t *testing.T) {
	random := repro.NewStream(4)
	for _, g := range shortcutGraphs(t) {
		c := newColony(AS, g, map[string]float64{"candidates": 7})
		settled := 0
		moves := 0
		for c.iteration = range 60 {
			// From nearly even trails to some that span more than a weight can hold, and some too faint to weigh.
			spread := float64(c.iteration)
			scale := []float64{1, 1e-195, 1e100}[c.iteration%3]
			for m := range c.trails.movesOf(random.Permutation(g.N)) {
				for _, to := range c.trails.candidates(m.from) {
					c.trails.set(c.trails.moveBetween(m.from, to), scale*math.Exp(spread*(random.Float()-0.5)))
				}
			}
			c.trails.dismissed = true
			c.trails.drawUpShortlists()
			ants := c.placeAnts(20)
			for k := range ants {
				a := &ants[k]
				a.desk = c.workers(0)[0]
				moves = moves + g.N
				for settled += checkShortlists(t, c.trails, a); a.Steps < g.N; settled += checkShortlists(t, c.trails, a) {
					c.trails.take(a, c.trails.choose(a, habit{}))
				}
			}
		}
		if settled < moves/3 {
			t.Errorf("shortlists settled only %d of %d moves", settled, moves)
		}
	}
}

func TestRoamingAntsBuildTheToursOfMarchingOnes(t *testing.T) {
	g := solvertest.Graph(t, "clustered:80")
	for _, algorithm := range []core.Algorithm{AS, MMAS, BWAS} {
		roaming := newColony(algorithm, g, map[string]float64{"candidates": 6, "ants": 8, "evaporation": 0.3})
		marching := roaming.Clone().(*colony)
		marching.spy = func(local localRule) localRule { return local }
		for range 60 {
			step(t, roaming)
			step(t, marching)
			if !slices.EqualFunc(roaming.tours, marching.tours, slices.Equal) || !slices.Equal(roaming.lengths, marching.lengths) {
				t.Fatalf("%s: they part at iteration %d", algorithm.Name, roaming.iteration)
			}
		}
	}
}
