package graph_test

import (
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver/internal/graph"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

func TestSitesGiveTheCityThatTheInstancesSearchFinds(t *testing.T) {
	const n = 2600
	g := solvertest.Graph(t, solvertest.Points(t, n, func(city int, random *repro.Stream) (x, y float64) {
		if city%10 == 0 {
			return 3 * random.Float(), 2 * random.Float()
		}
		return float64(random.Below(3)), float64(random.Below(2))
	}))
	random := repro.NewStream(1)
	w := graph.NewWalk(n)
	for range 2 { // A walk is used again.
		w.Start(int32(random.Below(n)))
		fromSites := 0
		for len(w.Unvisited()) > 1500 { // With fewer cities left, another search is used.
			if _, ok := g.Site(w.At()); ok {
				fromSites++
			}
			hidden := g.NearestUnvisited(&w)
			w.Hide(hidden)
			want := g.Instance.Nearest(make([]int32, 1), int(w.At()), w.IsUnvisited)[0]
			if got := g.NearestUnvisited(&w); got != want {
				t.Fatalf("step %d: city %d, want %d", w.Steps, got, want)
			}
			w.Unhide(hidden)
			if random.Below(4) == 0 {
				want = w.Unvisited()[random.Below(n-w.Steps)]
			}
			w.Visit(want)
		}
		if fromSites < 500 {
			t.Errorf("only %d searches were from a site", fromSites)
		}
	}
}
