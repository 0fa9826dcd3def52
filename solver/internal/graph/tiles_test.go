package graph

import (
	"sync/atomic"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/repro"
)

func TestTilesFindTheFirstOfTheNearestOpenCities(t *testing.T) {
	for _, c := range [][2]string{
		{"clustered:300", ""}, {"grid:400", ""}, {"grid:400", "rounded"}, {"circle:97", "rounded"}, {"random:33", ""},
	} {
		in, err := instances.Load(c[0], instances.Options{Metric: c[1]})
		if err != nil {
			t.Fatal(err)
		}
		g, err := New(t.Context(), in, 1, new(atomic.Int64))
		if err != nil {
			t.Fatal(err)
		}
		w := NewWalk(g.N)
		random := repro.NewStream(1)
		for range 2 { // A walk is used again.
			for w.Start(int32(random.Below(g.N))); w.Steps < g.N; w.Visit(w.Unvisited()[random.Below(g.N-w.Steps)]) {
				if random.Below(3) == 0 {
					continue // Searches need not come at every step.
				}
				hidden := w.Unvisited()[random.Below(g.N-w.Steps)]
				w.Mask[hidden] = 0
				want, wantTied := plainNearest(in, &w)
				if got, tied := g.tiles().nearest(&w); got != want || tied != wantTied {
					t.Fatalf("%v, step %d: %d, tied %v; want %d, tied %v", c, w.Steps, got, tied, want, wantTied)
				}
				w.Mask[hidden] = -1
			}
		}
	}
}

func plainNearest(in *instances.Instance, w *Walk) (nearest int32, tied bool) {
	nearest = -1
	distance := func(city int32) float64 { return in.Distance(int(w.At()), int(city)) }
	for _, city := range w.Unvisited() {
		switch {
		case w.Mask[city] == 0:
		case nearest < 0 || distance(city) < distance(nearest):
			nearest = city
			tied = false
		case distance(city) == distance(nearest):
			tied = true
		}
	}
	return nearest, tied
}
