package solver

import (
	"context"
	"flag"
	"fmt"
	"path/filepath"
	"slices"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

var wholeBounds = flag.Bool("whole-bounds", false, "work out the lower bounds of large instances to the end")

func TestTheBoundNeverPassesTheExactOptimum(t *testing.T) {
	for seed := range 90 {
		n := 1 + seed%13
		sources := []string{
			fmt.Sprintf("random:%d:%d", n, seed),
			fmt.Sprintf("clustered:%d:%d", n, seed),
			solvertest.Asymmetric(t, n+1, 2+seed*seed),
		}
		in := solvertest.Load(t, sources[seed%3])
		run, err := Start(t.Context(), in, Config{Algorithm: "exact"})
		if err != nil {
			t.Fatal(err)
		}
		bound, ok := LowerBound(t.Context(), in, nil)
		if s, _ := run.Wait(); !ok || bound > s.Best*(1+1e-15) || bound < 0.93*s.Best {
			t.Errorf("%s, seed %d: bound %v, optimum %v", in.Name(), seed, bound, s.Best)
		}
	}
}

func TestTheBoundIsCloseOnClusteredAndAsymmetricMaps(t *testing.T) {
	for name, within := range map[string]float64{
		"pr107.tsp": 0.1, "d198.tsp": 0.5, "fl417.tsp": 0.5, "p654.tsp": 0.5, "fl1400.tsp": 1.5, "berlin52.tsp": 0,
		"br17.atsp": 0, "p43.atsp": 0.5, "ft53.atsp": 0.1, "kro124p.atsp": 1, "rbg323.atsp": 0,
	} {
		in := solvertest.Load(t, fixture.Data(t, "tsplib/"+name))
		bound, _ := LowerBound(t.Context(), in, nil)
		if gap, _ := in.Gap(bound); gap > 0 || gap < -within {
			t.Errorf("%s: %.2f%%, want from −%v%% to 0", name, gap, within)
		}
	}
}

// Without -whole-bounds, an instance of more than 130 cities is given up after its second bound.
func TestTheBoundIsAtOrBelowEveryPublishedOptimum(t *testing.T) {
	files, _ := filepath.Glob(fixture.Data(t, "tsplib/*tsp"))
	tested := 0
	for _, file := range files {
		in, err := instances.Load(file, instances.Options{})
		if err != nil {
			continue // linhp318, which fixes an edge.
		}
		ctx, cancel := context.WithCancel(t.Context())
		var told []float64
		bound, ok := LowerBound(ctx, in, func(length float64) {
			told = append(told, length)
			if len(told) == 2 && in.Len() > 130 && !*wholeBounds {
				cancel()
			}
		})
		cancel()
		if optimum, known := in.Optimum(); ok && known {
			tested++
			t.Logf("%s: %.2f%% below", in.Name(), 100*(1-bound/optimum))
			if bound > optimum || bound != told[len(told)-1] || !slices.IsSorted(told) {
				t.Errorf("%s: told %v and returned %v; the optimum is %v", in.Name(), told, bound, optimum)
			}
		}
	}
	if tested < 100 {
		t.Errorf("only %d instances were tested", tested)
	}
}

func TestACancelledBoundIsZero(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, source := range []string{"random:50", solvertest.Asymmetric(t, 50, 100)} {
		if bound, ok := LowerBound(ctx, solvertest.Load(t, source), nil); bound != 0 || !ok {
			t.Errorf("%s: %v, %v", source, bound, ok)
		}
	}
}
