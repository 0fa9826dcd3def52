package solver

import (
	"slices"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

func TestEveryAlgorithmKeepsAnInitialTourThatItCannotBeat(t *testing.T) {
	problems := []*instances.Instance{solvertest.Load(t, solvertest.Asymmetric(t, 14, 1000))}
	for _, options := range []instances.Options{
		{}, {Open: true}, {Start: "5"}, {Start: "5", End: "2"}, {Start: "3", End: "3"}, {Salesmen: 2, Clusters: 5},
	} {
		problems = append(problems, solvertest.LoadWith(t, "random:14", options))
	}
	for _, in := range problems {
		best := solve(t, in, Config{Algorithm: "exact"})
		routes := best.Routes
		if routes == nil {
			routes = [][]int{best.Tour}
		}
		for _, a := range Algorithms() {
			if a.Solves(in) != nil {
				continue
			}
			s := solve(
				t,
				in,
				Config{Algorithm: a.Name, InitialTour: InitialTour{Routes: routes}, Stop: []StopRule{AfterIterations(4)}},
			)
			if !solvertest.Close(s.Best, best.Best) || s.ImprovedAt != 0 || s.History[0].Best != s.Best ||
				s.IterationBest < s.Best {
				t.Errorf("%s from the optimum, %v: %+v", a.Name, best.Best, s.Progress)
			}
		}
	}
}

// plainNearestNeighbour goes from one city through all the others, and leaves last, if it is not −1, to the end.
func plainNearestNeighbour(in *instances.Instance, first, last int) []int {
	tour := []int{first}
	for len(tour) < in.Len() {
		from := tour[len(tour)-1]
		next := last
		for city := range in.Len() {
			if city != last && !slices.Contains(tour, city) &&
				(next == last || in.Distance(from, city) < in.Distance(from, next)) {
				next = city
			}
		}
		tour = append(tour, next)
	}
	return tour
}

func TestTheNearestNeighbourTourStartsAtTheFirstCityOrAPathsStart(t *testing.T) {
	for options, ends := range map[instances.Options][2]int{
		{}: {0, -1}, {Open: true}: {0, -1}, {Start: "5"}: {4, -1}, {End: "1"}: {1, 0}, {Start: "5", End: "2"}: {4, 1},
	} {
		for _, source := range []string{
			"random:60", "grid:150", solvertest.Asymmetric(t, 60, 1_000_000), solvertest.Asymmetric(t, 90, 3),
		} {
			in := solvertest.LoadWith(t, source, options)
			s := solve(
				t,
				in,
				Config{Algorithm: "ep", InitialTour: InitialTour{NearestNeighbour: true}, Stop: []StopRule{AfterIterations(1)}},
			)
			if want := plainNearestNeighbour(in, ends[0], ends[1]); !slices.Equal(s.Tour, want) {
				t.Errorf("%+v: %v, want %v", options, s.Tour, want)
			}
		}
	}
}

func TestAColonyReinforcesItsInitialTourAndRewindsToIt(t *testing.T) {
	in := solvertest.Load(t, "circle:30")
	best := solve(t, in, Config{Algorithm: "2opt", Stop: []StopRule{AfterIterations(1)}})
	config := Config{
		Algorithm:   "acs",
		Parameters:  map[string]string{"distance-weight": "0"},
		Paused:      true,
		InitialTour: InitialTour{Routes: [][]int{best.Tour}},
	}
	run, err := Start(t.Context(), in, config)
	must(t, err)
	for range 2 {
		if s := run.Snapshot(); s.Tour != nil {
			t.Errorf("a tour before the first iteration: %v", s.Tour)
		}
		run.Step()
		trails := run.Snapshot().Pheromone.Trails
		for _, trail := range trails {
			apart := slices.Index(best.Tour, trail.To) - slices.Index(best.Tour, trail.From)
			if !slices.Contains([]int{1, -1, 29, -29}, apart) {
				t.Errorf("%+v is not on the initial tour", trail)
			}
		}
		if len(trails) != 30 {
			t.Errorf("%d trails, want 30", len(trails))
		}
		run.Rewind(0)
	}
}
