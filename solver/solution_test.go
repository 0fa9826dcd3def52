package solver

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

// checkSnapshot holds everything in a snapshot to what its instance asks for.
func checkSnapshot(t *testing.T, s *Snapshot) {
	t.Helper()
	in := s.Instance
	if s.Tour != nil && solvertest.Checked(t, in, s.Tour) != s.Best ||
		s.Tour == nil && s.Iteration > 0 && !math.IsInf(s.Best, 1) {
		t.Fatalf("best is %v for %v", s.Best, s.Tour)
	}
	if in.Fleet() != nil && !slices.Equal(slices.Concat(s.Routes...), s.Tour) || in.Fleet() == nil && s.Routes != nil {
		t.Fatalf("routes %v for %v", s.Routes, s.Tour)
	}
	for _, tour := range s.Ants {
		solvertest.Checked(t, in, tour)
	}
	for _, m := range s.Milestones {
		if solvertest.Checked(t, m.Instance, m.Tour()) != m.Length {
			t.Fatalf("milestone %+v", m)
		}
	}
	if s.Pheromone == nil {
		return
	}
	for _, trail := range s.Pheromone.Trails {
		if max(trail.From, trail.To) >= in.Len() || math.IsInf(in.Distance(trail.From, trail.To), 1) {
			t.Fatalf("trail %+v is on no road", trail)
		}
	}
}

// pathGoals are the ways to fix the ends of a path, and a round trip from a chosen city.
var pathGoals = []instances.Options{
	{Open: true},
	{Start: "2"},
	{End: "2"},
	{Start: "2", End: "1"},
	{Start: "2", End: "2"},
}

func paths(t *testing.T, sizes ...int) (all []*instances.Instance) {
	for _, n := range sizes {
		for _, source := range []string{fmt.Sprint("random:", n), solvertest.Asymmetric(t, n, 100)} {
			for _, options := range pathGoals {
				all = append(all, solvertest.LoadWith(t, source, options))
			}
		}
	}
	return append(all, solvertest.LoadWith(t, "random:1", pathGoals[0]))
}

func TestTheShortestPathAgreesWithBruteForce(t *testing.T) {
	for _, in := range paths(t, 2, 3, 5, 7) {
		s := solve(t, in, Config{Algorithm: "exact"})
		if want := solvertest.BruteForce(in); !solvertest.Close(s.Best, want) || !solvertest.Close(s.Mean, want) {
			t.Errorf("%v has length %v and mean %v; want %v", s.Tour, s.Best, s.Mean, want)
		}
	}
}

func TestEveryAlgorithmGivesAPathFromItsFirstIteration(t *testing.T) {
	all := paths(t, 2, 9)
	forEachAlgorithm(t, func(t *testing.T, a core.Algorithm) {
		for _, in := range all {
			for _, iterations := range []int{1, 4} {
				s := solve(t, in, Config{Algorithm: a.Name, Stop: []StopRule{AfterIterations(iterations)}})
				_, first, _ := in.Path()
				checkSnapshot(t, s)
				if s.Tour == nil || first >= 0 && s.Tour[0] != first || s.Mean < s.Best {
					t.Fatalf("%v from city %d, with %+v", s.Tour, first, s.Progress)
				}
			}
		}
	})
}

func TestALongPathAlongALineIsFound(t *testing.T) {
	const n = 2100 // Beyond the tables of a small graph.
	line := solvertest.Points(t, n, func(city int, _ *repro.Stream) (x, y float64) { return float64(city * 11 % n), 0 })
	for _, algorithm := range []string{"2opt", "focused"} {
		in := solvertest.LoadWith(t, line, instances.Options{Start: "1"})
		s := solve(t, in, Config{Algorithm: algorithm, Stop: []StopRule{AtTarget(n - 1), AfterIterations(20)}})
		checkSnapshot(t, s)
		if s.Best != n-1 {
			t.Errorf("%s: length %v", algorithm, s.Best)
		}
	}
}

func TestAPathRewindsForksAndFollowsEdits(t *testing.T) {
	in := solvertest.LoadWith(t, "random:12", instances.Options{Start: "3"})
	for _, algorithm := range []string{"acs", "mmas", "focused", "som"} {
		checkTimeline(t, in, Config{Algorithm: algorithm})
	}
}

func TestNoAlgorithmReportsAMissingRoad(t *testing.T) {
	sparse := func(from, to int) bool { return (from+to)%3 != 0 || from-to == 1 || to-from == 1 }
	oneWay := func(from, to int) bool { return (2*from+to)%3 != 0 || to == (from+1)%7 }
	star := func(from, to int) bool { return from == 0 || to == 0 }
	for i, has := range []func(from, to int) bool{sparse, oneWay, star} {
		for _, goal := range []string{`"open": false`, `"open": true`, `"open": true, "start": 2`, `"salesmen": 2`} {
			in := solvertest.Roads(t, 7, has, goal)
			want := solvertest.BruteForce(in)
			if impossible := i == 2; math.IsInf(want, 1) != impossible {
				t.Fatalf("roads %d, %s: the shortest is %v", i, goal, want)
			}
			for _, a := range Algorithms() {
				if a.Solves(in) != nil {
					continue
				}
				s := solve(t, in, Config{Algorithm: a.Name, Stop: []StopRule{AfterIterations(8)}})
				sure := slices.Contains([]string{"exact", forAnySize, forFleets}, a.Name)
				checkSnapshot(t, s)
				if s.Best < want || sure && s.Best != want {
					t.Errorf("roads %d, %s: %s gives %v; the shortest is %v", i, goal, a.Name, s.Best, want)
				}
			}
		}
	}
}

func TestARefusalNamesAnAlgorithmThatCan(t *testing.T) {
	for _, c := range []struct {
		algorithm, source string
		options           instances.Options
		want              string
	}{
		{"acs", "random:9", instances.Options{Salesmen: 2}, "does not handle clusters"},
		{"twostage", "random:9", instances.Options{}, "add --clusters"},
		{"exact", "random:21", instances.Options{}, "up to 20 cities"},
		{"exact", "random:18", instances.Options{Salesmen: 2}, "up to 16 cities"},
		{"exact", "random:40", instances.Options{Clusters: 2}, "16 clusters of 18 cities"},
		{"centroid", "random:2600", instances.Options{Salesmen: 2}, "up to 2500 cities"},
	} {
		in := solvertest.LoadWith(t, c.source, c.options)
		a, _ := Find(c.algorithm)
		err := a.Solves(in)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Fatalf("%+v: %v", c, err)
		}
		_, name, _ := strings.Cut(err.Error(), "try ")
		if other, _ := Find(name); other.Solves(in) != nil {
			t.Errorf("%v, which cannot either", err)
		}
	}
}
