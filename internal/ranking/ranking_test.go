package ranking

import (
	"math"
	"testing"

	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/solver"
)

func TestRunsAreRankedByToursOnlyAmongThoseThatReachedTheTarget(t *testing.T) {
	bestFirst := []Outcome{
		{99, 200, solver.ByTarget},
		{90, 300, solver.ByTarget},
		{101, 500, solver.ByTours},
		{250, 10, solver.Finished},
		{math.Inf(1), 500, solver.ByTours},
	}
	for i, a := range bestFirst {
		for j, b := range bestFirst {
			if got := Compare(a, b); (got < 0) != (i < j) || (got == 0) != (i == j) {
				t.Errorf("%v against %v gives %d", a, b, got)
			}
		}
	}
}

func TestOneTourSummedInTwoOrdersTies(t *testing.T) {
	edges := []float64{0.1, 0.2, 0.3}
	forward := []Outcome{{Length: edges[0] + edges[1] + edges[2]}, {Length: 1}, {Length: 1}}
	backward := []Outcome{{Length: edges[2] + edges[1] + edges[0]}, {Length: 2}}
	if got := Lead(forward, backward); got != (stats.Lead{Ahead: 1, Seeds: 2}) {
		t.Errorf("%+v", got)
	}
}

func TestOnlyARunThatWasHeldBackMakesASurplus(t *testing.T) {
	for reason, want := range map[solver.StopReason]float64{
		solver.NotStopped: 2, solver.ByIterations: 2, solver.ByStall: 2,
		solver.ByTarget: 0, solver.Finished: 0, solver.ByTime: 0, solver.Interrupted: 0,
	} {
		long := []Outcome{{9, 100, solver.ByTours}, {9, 300, solver.ByTours}}
		short := []Outcome{{9, 100, reason}, {9, 100, reason}}
		if got := GreatestSurplus([][]Outcome{short, long, nil}); got.Share != want || got.Equal() != (want == 0) {
			t.Errorf("stopped by %q: %+v", reason, got)
		}
	}
}
