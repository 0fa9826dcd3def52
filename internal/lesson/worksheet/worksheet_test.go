package worksheet

import (
	"image"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/picture/page"
)

func markdown(t *testing.T, algorithm string, seed uint64) (questions, answers string) {
	t.Helper()
	sheet, err := New(t.Context(), algorithm, seed)
	if err != nil {
		t.Fatal(err)
	}
	return sheet.Questions.Markdown(), sheet.Answers.Markdown()
}

func TestEachSeedHasItsOwnSheet(t *testing.T) {
	seen := map[string]bool{}
	for seed := range uint64(10) {
		questions, _ := markdown(t, "as", seed)
		if again, _ := markdown(t, "as", seed); again != questions {
			t.Errorf("seed %d gives two sheets", seed)
		}
		_, numbers, _ := strings.Cut(questions, "\n")
		seen[numbers] = true
	}
	if len(seen) != 10 {
		t.Errorf("10 seeds give %d sheets", len(seen))
	}
}

func TestTheMapNamesEveryCity(t *testing.T) {
	random := repro.NewStream(1)
	for range 300 {
		c := drawCities(6, &random)
		if d := c.illustration().Picture.Fit(image.Pt(39, 14), page.Device); len(d.Texts) != len(c) {
			t.Fatalf("%v has %d names", c, len(d.Texts))
		}
	}
}

// Sheets keep only the problems that agree with a pencil, which could hide a fault of the engine. This looks at all.
func TestEveryProblemFollowsThePlainFormulas(t *testing.T) {
	for _, c := range colonies {
		random := repro.NewStream(1)
		for i := range 40 {
			p, err := drawProblem(t.Context(), c, 5+i%2, &random)
			if err != nil {
				t.Fatal(err)
			}
			for a := range p.cities {
				for b := range a {
					e := between(a, b)
					if got, want := pheromone(p.after, e), plainUpdate(c.name, p, e); math.Abs(got-want) > 1e-9 {
						t.Fatalf("%s, problem %d: τ(%v) = %v, want %v", c.name, i, e, got, want)
					}
				}
			}
			for _, m := range p.moves[0][:len(p.cities)-1] {
				var weights []float64
				total := 0.0
				for _, o := range m.Options {
					e := between(m.Path[len(m.Path)-1], o.City)
					d := math.Round(place(p.cities[e.a]).Distance(place(p.cities[e.b])))
					weights = append(weights, pheromone(p.before, e)/d/d)
					total += pheromone(p.before, e) / d / d
				}
				want := 0
				share := m.Spin * total
				for ; share >= weights[want]; want++ {
					share -= weights[want]
				}
				if exploits := m.Q < m.Q0; exploits && weights[m.Chosen] < slices.Max(weights)-1e-12 || !exploits && m.Chosen != want {
					t.Fatalf("%s, problem %d: with the weights %v, the move is %+v", c.name, i, weights, m)
				}
			}
		}
	}
}

// plainUpdate returns τ/τ0 after the iteration, by the textbook.
func plainUpdate(algorithm string, p *problem, e edge) float64 {
	n := float64(len(p.cities))
	rho := p.setting("evaporation")
	tau := pheromone(p.before, e)
	nearest := tour{0}
	for len(nearest) < len(p.cities) {
		next := p.before.Instance.Nearest(make([]int32, 1), nearest[len(nearest)-1], func(c int32) bool { return !slices.Contains(nearest, int(c)) })
		nearest = append(nearest, int(next[0]))
	}
	lnn := p.length(nearest)
	tours := []tour{p.tour(0), p.tour(1)}
	laid := func(t tour, tau0 float64) float64 {
		if t.has(e) {
			return 1 / p.length(t) / tau0
		}
		return 0
	}
	switch algorithm {
	case "as":
		return (1-rho)*tau + laid(tours[0], 2/lnn) + laid(tours[1], 2/lnn)
	case "acs":
		for _, t := range tours {
			if t.has(e) {
				tau += p.setting("local-decay") * (1 - tau)
			}
		}
		if best := tour(p.after.Tour); best.has(e) {
			tau += rho * (laid(best, 1/(n*lnn)) - tau)
		}
		return tau
	}
	if p.length(tours[1]) < p.length(tours[0]) {
		tours[0] = tours[1]
	}
	high := lnn / p.after.Best
	r := math.Pow(0.05, 1/n)
	return min(max((1-rho)*tau+laid(tours[0], 1/(rho*lnn)), high*(1-r)/((n/2-1)*r)), high)
}
