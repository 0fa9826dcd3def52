package check

import (
	"context"
	"io"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/antscope/antscope/solver"
)

// nonsense sends valid answers that follow no algorithm, and ends after some iterations.
type nonsense struct {
	madeUp
	tau        func(random *rand.Rand, iteration int) float64
	iterations int
}

type nonsenseSession struct {
	nonsense
	cities, done int
	random       *rand.Rand
}

func (n nonsense) Begin(p solver.Problem) (solver.Session, error) {
	return &nonsenseSession{nonsense: n, cities: p.Cities, random: rand.New(rand.NewPCG(p.Seed, 0))}, nil
}

func (*nonsenseSession) Close() {}

func (s *nonsenseSession) Step(context.Context, []solver.Setting, bool) (solver.Answer, error) {
	s.done++
	if s.done > s.iterations {
		return solver.Answer{}, io.EOF
	}
	answer := solver.Answer{Pheromone: newMatrix(s.cities)}
	for e := range edgesOf(s.cities) {
		answer.Pheromone[e.from][e.to] = s.tau(s.random, s.done)
	}
	for range s.FixedAnts {
		answer.Tours = append(answer.Tours, s.random.Perm(s.cities))
	}
	return answer, nil
}

func TestNonsenseNeverPassesAndGetsAReadableReport(t *testing.T) {
	t.Parallel()
	for i, tau := range []func(*rand.Rand, int) float64{
		func(*rand.Rand, int) float64 { return 0 },
		func(*rand.Rand, int) float64 { return 1 },
		func(r *rand.Rand, _ int) float64 { return float64(r.IntN(2)) },
		func(r *rand.Rand, _ int) float64 { return math.Pow(10, 600*r.Float64()-300) },
		func(r *rand.Rand, iteration int) float64 { return 1 + float64(iteration%2)*r.Float64() },
	} {
		for k, a := range Algorithms() {
			n := nonsense{madeUp{Algorithm: a, FixedAnts: 1 + k%2}, tau, []int{6, 6, 5, 1, 7}[(i+k)%5]}
			report, err := External(t.Context(), n, Options{Algorithm: a, Timeout: patience})
			if err != nil || report.Passed() {
				t.Errorf("%s, pheromone %d: %v, %+v", a, i, err, report)
			}
			for _, r := range report.Results {
				if r.Message == "" || strings.Contains(r.Message, "NaN") || strings.Contains(r.Message, "%!") {
					t.Errorf("%s, pheromone %d: %+v", a, i, r)
				}
			}
		}
	}
}
