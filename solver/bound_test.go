package solver

import (
	"fmt"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/dev/fixture"
)

func boundOf(t *testing.T, source string) (*instances.Instance, float64) {
	t.Helper()
	in, err := instances.Load(source, instances.Options{})
	if err != nil {
		t.Fatal(err)
	}
	length, ok := LowerBound(t.Context(), in, nil)
	if !ok {
		t.Fatalf("%s has no bound", source)
	}
	return in, length
}

func TestTheBoundNeverPassesTheExactOptimum(t *testing.T) {
	for seed := range 60 {
		in, bound := boundOf(t, fmt.Sprintf("%s:%d:%d", []string{"random", "clustered"}[seed%2], 1+seed%13, seed))
		run, err := Start(t.Context(), in, Config{Algorithm: "exact"})
		if err != nil {
			t.Fatal(err)
		}
		if s, _ := run.Wait(); bound > s.Best*(1+1e-15) || bound < 0.93*s.Best {
			t.Errorf("%s: bound %v, optimum %v", in.Name(), bound, s.Best)
		}
	}
}

func TestTheBoundIsCloseBelowPublishedOptima(t *testing.T) {
	// The ascent falls well short of the top where cities lie in tight bunches, as in d198.
	for name, within := range map[string]float64{"berlin52": 0, "kroC100": 1.5, "gr120": 1, "gr96": 1.5, "pcb442": 1, "d198": 8} {
		in, bound := boundOf(t, fixture.Data(t, "tsplib/"+name+".tsp"))
		gap, _ := in.Gap(bound)
		if t.Logf("%s: %.2f%%", name, gap); gap > 0 || gap < -within {
			t.Errorf("want from −%v%% to 0", within)
		}
	}
}
