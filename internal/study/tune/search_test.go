package tune

import (
	"context"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/mat"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver"
)

func rangesOf(t *testing.T, texts ...string) (ranges []Range) {
	t.Helper()
	acs, _ := solver.Find("acs")
	for _, text := range texts {
		name, values, _ := strings.Cut(text, "=")
		p, _ := acs.Parameter(name)
		r, err := ParseRange(p, values)
		if err != nil {
			t.Fatal(err)
		}
		ranges = append(ranges, r)
	}
	return ranges
}

// searchOn does a search whose costs come from a formula, with noise, and with instances of very different sizes.
func searchOn(t *testing.T, task Task, formula func(values []float64) float64) *search {
	t.Helper()
	s := &search{Task: task, show: func() {}}
	for _, r := range task.Ranges {
		s.defaults = append(s.defaults, r.nearest(r.Default))
	}
	random := repro.NewStream(task.Seed, 1)
	turn := 0
	s.race = func(_ context.Context, field []*candidate, each int) (int, error) {
		for range each {
			turn = (turn + 1) % len(task.Instances)
			for _, c := range field {
				c.outcomes = append(c.outcomes, outcome{instance: turn, cost: float64(10*turn) + formula(c.values) + 0.05*random.Normal()})
			}
		}
		return each * len(field), nil
	}
	if err := s.run(t.Context()); err != nil {
		t.Fatal(err)
	}
	return s
}

func TestTheSearchFindsAKnownBestThroughNoise(t *testing.T) {
	bowl := func(v []float64) float64 {
		x, y := v[0]-0.3, math.Log(v[1]/40)
		return 4*x*x + y*y/2 + []float64{0.3, 0.2, 0}[int(v[2])]
	}
	for seed := range uint64(6) {
		task := Task{Instances: make([]Instance, 1+4*(seed%2)), Ranges: rangesOf(t, "q0=0:1", "ants=5:100", "beyond=draw,best,nearest"), Runs: 300, Seed: seed}
		if choice := searchOn(t, task, bowl).field[0].values; bowl(choice) > 0.05 {
			t.Errorf("seed %d chose %v, which is over one run's noise from the best", seed, choice)
		}
	}
}

func TestEveryBudgetEndsWithAChoiceInRange(t *testing.T) {
	for _, texts := range [][]string{{"q0=0.123456:0.123457"}, {"ants=9:10"}, {"beyond=draw,best"}, {"q0=0.0001:0.777", "ants=3,30,7"}} {
		for runs := FewestRuns; runs < 130; runs += 7 {
			s := searchOn(t, Task{Instances: make([]Instance, 3), Ranges: rangesOf(t, texts...), Runs: runs}, func(v []float64) float64 { return -v[0] })
			if s.spent > runs || s.spent < runs*3/4 || len(s.field) != 1 || !slices.Equal(s.candidates[0].values, s.defaults) {
				t.Fatalf("%v: %d of %d runs leave %d candidates", texts, s.spent, runs, len(s.field))
			}
			for i, c := range s.candidates {
				twice := slices.ContainsFunc(s.candidates[:i], func(other *candidate) bool { return slices.Equal(c.values, other.values) })
				if r := s.Ranges[0]; twice || c.values[0] < r.Low || c.values[0] > r.High || c.outcomes == nil {
					t.Fatalf("%v: candidate %+v is a copy, out of range or untried", texts, c)
				}
			}
		}
	}
}

func TestTheModelFollowsTheFormulaOfAGaussianProcess(t *testing.T) {
	const n = 12
	m := newModel(rangesOf(t, "q0=0:1", "ants=1:5"))
	random := repro.NewStream(1)
	var seen []observation
	for range n {
		seen = append(seen, observation{[]float64{random.Float(), random.Float()}, []float64{random.Float(), random.Float()}})
	}
	m.fit(seen)
	at := []float64{0.4, 0.7}
	covariance := mat.NewDense(n, n, nil)
	k := mat.NewVecDense(n, nil)
	y := mat.NewVecDense(n, nil)
	for i, a := range seen {
		for j, b := range seen {
			covariance.Set(i, j, m.covariance(a.at, b.at))
		}
		covariance.Set(i, i, 1.01*m.signal+m.noise/2)
		k.SetVec(i, m.covariance(a.at, at))
		y.SetVec(i, (a.scores[0]+a.scores[1])/2-m.prior)
	}
	var solved mat.VecDense
	if err := solved.SolveVec(covariance, k); err != nil {
		t.Fatal(err)
	}
	wantMean := m.prior + mat.Dot(&solved, y)
	wantError := math.Sqrt(m.signal - mat.Dot(&solved, k))
	if mean, standardError := m.estimate(at); math.Abs(mean-wantMean) > 1e-12 || math.Abs(standardError-wantError) > 1e-12 {
		t.Errorf("%v ± %v, want %v ± %v", mean, standardError, wantMean, wantError)
	}
}
