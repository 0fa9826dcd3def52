//go:build !race

package solver

import (
	"maps"
	"math"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

// TestColoniesEndNearACOTSP holds each colony that Stützle's ACOTSP 0.996 also has to that program's
// mean length over 12 seeds. The part "rules" of internal/dev/peers measures those means again.
func TestColoniesEndNearACOTSP(t *testing.T) {
	t.Parallel()
	const within = 0.03 // About four standard errors of such a difference.
	type settings = map[string]string
	for _, c := range []struct {
		algorithm, instance string
		tours               int64
		theirs              float64
		settings            settings // Where ACOTSP's were not our defaults, but for its 20 candidates.
		wrong               bool     // Whether this is a wrong rule, which the test must be able to notice.
	}{
		{"acs", "lin318", 5000, 45527, settings{"beyond": "best", "candidates": "15"}, false},
		{"as", "lin318", 5000, 49037, settings{"beyond": "best"}, false},
		{"eas", "lin318", 5000, 46359, settings{"beyond": "best"}, false},
		{"ras", "lin318", 5000, 47707, settings{"beyond": "best"}, false},
		{"bwas", "lin318", 5000, 47091, nil, false},
		{"mmas", "lin318", 5000, 45026, settings{"evaporation": "0.2"}, false},
		{"mmas", "rat783", 3000, 10561, settings{"evaporation": "0.2"}, false},
		{"mmas", "rat783", 3000, 10561, settings{"evaporation": "0.2", "beyond": "draw"}, true},
	} {
		config := Config{
			Algorithm:  c.algorithm,
			Parameters: settings{"candidates": "20"},
			Threads:    1,
			Stop:       []StopRule{AfterTours(c.tours)},
		}
		maps.Copy(config.Parameters, c.settings)
		// ACOTSP starts from such a tour too. mmas does not reinforce it so early, so there it would only hide bad ants.
		config.InitialTour.NearestNeighbour = c.algorithm != "mmas"
		in := solvertest.Load(t, fixture.Data(t, "tsplib/"+c.instance+".tsp"))
		excess := meanOver(t, in, config, 4, bestLength)/c.theirs - 1
		t.Logf("%s on %s with %v: %+.1f%%", c.algorithm, c.instance, c.settings, 100*excess)
		if far := math.Abs(excess) > within; far != c.wrong {
			t.Errorf("further than %v%% from ACOTSP's %v: %v, want %v", 100*within, c.theirs, far, c.wrong)
		}
	}
}
