package exact

import (
	"fmt"
	"math"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

func longestRoute(t *testing.T, in *instances.Instance) float64 {
	t.Helper()
	s := solvertest.New(t, HeldKarp, solvertest.GraphOf(t, in), nil, 0)
	if _, err := s.Step(t.Context()); err != nil {
		t.Fatal(err)
	}
	return solvertest.Checked(t, in, s.Best())
}

func TestFleetsAgreeWithBruteForce(t *testing.T) {
	random := repro.NewStream(1)
	for trial := range 60 {
		n := 2 + random.Below(6)
		options := instances.Options{
			Clusters:  1 + random.Below(n-1),
			ClusterBy: "order",
			Depot:     fmt.Sprint(1 + random.Below(n)),
		}
		options.Salesmen = 1 + random.Below(options.Clusters)
		source := fmt.Sprintf("random:%d:%d", n, trial+1)
		if trial%2 == 0 {
			source = solvertest.Asymmetric(t, n, 5+trial)
		}
		in := solvertest.LoadWith(t, source, options)
		if got, want := longestRoute(t, in), solvertest.BruteForce(in); !solvertest.Close(got, want) {
			t.Errorf("%s %+v: %v, want %v", source, options, got, want)
		}
	}
}

func TestFleetsAgreeWithAnIndependentProgram(t *testing.T) {
	for _, c := range []struct {
		name               string
		clusters, salesmen int
		want               float64
	}{{"att48", 7, 4, 26742.8}, {"att48", 7, 5, 23513.3}, {"st70", 9, 4, 503.0}, {"st70", 9, 5, 398.8}} {
		options := instances.Options{Metric: "real", Clusters: c.clusters, ClusterBy: "order", Salesmen: c.salesmen}
		got := longestRoute(t, solvertest.LoadWith(t, fixture.Data(t, "tsplib/"+c.name+".tsp"), options))
		if math.Abs(got-c.want) > 0.05 {
			t.Errorf("%+v: %v", c, got)
		}
	}
}
