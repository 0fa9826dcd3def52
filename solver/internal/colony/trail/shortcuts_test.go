package trail

import (
	"math"
	"slices"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

// These tests check that the caches give the same choice as the whole candidate list.

func testGraphs(t *testing.T) []*graph.Graph {
	return []*graph.Graph{
		solvertest.Graph(t, "clustered:30"),
		solvertest.Graph(t, solvertest.Asymmetric(t, 25, 1_000_000)),
		solvertest.Graph(t, "grid:36"), // It has many ties.
	}
}

func newStore(t *testing.T, g *graph.Graph, settings Settings) *Store {
	s, err := New(t.Context(), g, settings)
	if err != nil {
		t.Fatal(err)
	}
	s.Fill(1)
	return s
}

func placedAnt(g *graph.Graph, random *repro.Stream) *Ant {
	a := NewAnt(g.N)
	a.Scratch = NewScratch(g.N)
	a.Place(int32(random.Below(g.N)), repro.NewStream(random.Bits()))
	return &a
}

// copyOf returns an ant that can go on without changing a.
func copyOf(a *Ant) Ant {
	copied := *a
	copied.Walk = a.Clone()
	copied.tourEdges = slices.Clone(a.tourEdges)
	return copied
}

// fromWholeList returns the move that an ant's candidate list gives, if any, and its random stream after that.
func fromWholeList(s *Store, a *Ant, q0 float64) (m Move, ok bool, after repro.Stream) {
	after = a.Random
	if after.Float() < q0 {
		m, ok = s.BestCandidate(a)
	} else {
		m, ok = s.drawFromList(a, after.Float())
	}
	return m, ok, after
}

// moveWithoutCaches makes that move, or else goes to the nearest city.
func moveWithoutCaches(s *Store, a *Ant, q0 float64) {
	m, ok, after := fromWholeList(s, a, q0)
	if !ok {
		m = s.Nearest(a)
	}
	a.Random = after
	s.take(a, m)
}

// updateAtRandom changes the pheromone of an ant's tour in one of the ways that algorithms do.
func updateAtRandom(s *Store, a *Ant, random *repro.Stream) {
	switch random.Below(20) {
	case 0:
		s.Fill(1)
	case 1:
		s.Evaporate(0.3)
		s.DepositByAnt(a, 20)
	case 2:
		s.EvaporateAndDeposit(0.2, a.Tour, 30, 0.5, 100)
	case 3:
		s.RaiseEta(s.MoveBetween(a.Tour[0], a.Tour[1]), 2*s.Eta(s.MoveBetween(a.Tour[0], a.Tour[1])))
	case 4:
		s.Set(s.MoveBetween(a.To, s.Candidates(a.To)[random.Below(s.K)]), 300)
	case 5:
		s.Deposit(random.Permutation(len(a.Tour)), 50)
	default:
		s.BlendTour(a.Tour, 0.3, 500)
	}
}

func TestTopTwoChooseAsTheWholeListWould(t *testing.T) {
	const q0, iterations = 0.7, 600
	random := repro.NewStream(1)
	for _, g := range testGraphs(t) {
		s := newStore(t, g, Settings{K: 5, Alpha: 1, Beta: 2})
		exploited := 0
		drawn := 0
		for iteration := range iterations {
			s.PrepareMoveEach(iteration)
			a := placedAnt(g, &random)
			for a.Steps < g.N {
				want, ok, after := fromWholeList(s, a, q0)
				fast := []Ant{copyOf(a)}
				if s.exploitTopTwo(fast, repro.OddsOf(q0)) == 1 {
					exploited++
					if !ok || fast[0].Move != want || fast[0].Random != after || fast[0].Length != a.Length+s.Length(want) {
						t.Fatalf("iteration %d: moved %+v, want %+v", iteration, fast[0].Move, want)
					}
				}
				draw := random.Float()
				if got, certain := s.drawFromTopTwo(a, draw); certain {
					drawn++
					if want, _ := s.drawFromList(a, draw); got != want {
						t.Fatalf("iteration %d: the draw %v gave %+v, want %+v", iteration, draw, got, want)
					}
				}
				moveWithoutCaches(s, a, q0)
				s.BlendLatestMoves([]Ant{*a}, 0.1, 1+20*float64(iteration%2))
			}
			updateAtRandom(s, a, &random)
			checkAttractions(t, s)
		}
		if moves := iterations * g.N; exploited < moves/10 || drawn < moves/50 {
			t.Errorf("of %d moves, the top two decided only %d by exploiting and %d by drawing", moves, exploited, drawn)
		}
	}
}

// checkAttractions checks that each stored attraction is τ·η², with η in the unit of the edge's city.
func checkAttractions(t *testing.T, s *Store) {
	t.Helper()
	for id, e := range s.edges {
		eta := s.distanceUnit[e.from] * (1/e.length + s.etaIncrease[[2]int32{e.from, s.to[id]}])
		if want := e.tau * math.Pow(min(eta, 10), 2); !solvertest.Close(s.attraction[id], want) {
			t.Fatalf("edge %+v has attraction %v, want %v", e, s.attraction[id], want)
		}
	}
}

// checkTopFour moves an ant for as long as the top four decide, checks each move, and returns how many there were.
func checkTopFour(t *testing.T, s *Store, a *Ant) (moves int) {
	t.Helper()
	fast := copyOf(a)
	s.exploreTopFour(&fast)
	for ; a.Steps < fast.Steps; moves++ {
		step := a.Steps
		moveWithoutCaches(s, a, 0)
		if a.To != fast.Tour[step] || a.edge != fast.tourEdges[step] {
			t.Fatalf("step %d went to %d, want %+v", step, fast.Tour[step], a.Move)
		}
	}
	if fast.Random != a.Random || fast.Length != a.Length || fast.To != a.To {
		t.Fatalf("the ant ends as %+v, want %+v", fast, a)
	}
	return moves
}

func TestTopFourDrawAsTheWholeListWould(t *testing.T) {
	const iterations, ants = 60, 20
	random := repro.NewStream(4)
	for _, g := range testGraphs(t) {
		s := newStore(t, g, Settings{K: 7, Alpha: 1, Beta: 2})
		decided := 0
		for iteration := range iterations {
			// From nearly equal τ to a wider range than a weight can hold, and from very small τ to very large.
			spread := float64(iteration)
			scale := []float64{1, 1e-195, 1e100}[iteration%3]
			for _, from := range random.Permutation(g.N) {
				for _, to := range s.Candidates(from) {
					s.Set(s.MoveBetween(from, to), scale*math.Exp(spread*(random.Float()-0.5)))
				}
			}
			s.PrepareVisitAll()
			for range ants {
				a := placedAnt(g, &random)
				decided += checkTopFour(t, s, a)
				for a.Steps < g.N {
					moveWithoutCaches(s, a, 0)
					decided += checkTopFour(t, s, a)
				}
			}
		}
		if moves := iterations * ants * g.N; decided < moves/3 {
			t.Errorf("the top four decided only %d of %d moves", decided, moves)
		}
	}
}
