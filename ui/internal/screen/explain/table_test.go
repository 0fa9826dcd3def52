package explain

import (
	"errors"
	"math"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver"
)

func TestTheTableOfAMoveFollowsThePlainFormula(t *testing.T) {
	in, err := instances.Load("europe", instances.Options{})
	if err != nil {
		t.Fatal(err)
	}
	run, err := solver.Start(t.Context(), in, solver.Config{Algorithm: "acs", Seed: 1, Paused: true})
	if err != nil {
		t.Fatal(err)
	}
	run.Advance(solver.AfterIterations(20))
	move := run.StepExplained().Move(t.Context(), 0, 3)
	if err := errors.Join(run.Set("q0", "0.75"), run.Set("distance-weight", "3")); err != nil {
		t.Fatal(err)
	}
	all, whatIf := choicesOf(move, run.Snapshot().Settings)
	if !whatIf {
		t.Error("the changes were not noticed")
	}
	for _, c := range []struct {
		q0, beta float64
		chance   func(choice) float64
	}{{0.9, 2, func(c choice) float64 { return c.chance }}, {0.75, 3, func(c choice) float64 { return c.would }}} {
		attraction := func(o choice) float64 { return o.Tau * math.Pow(1/o.Distance, c.beta) }
		total, most := 0.0, 0.0
		for _, o := range all {
			total, most = total+attraction(o), max(most, attraction(o))
		}
		for _, o := range all {
			want := (1 - c.q0) * attraction(o) / total
			if attraction(o) == most {
				want += c.q0
			}
			if math.Abs(c.chance(o)-want) > 1e-6 {
				t.Errorf("q0 %v: option %s has %v, want %v", c.q0, o.letter, c.chance(o), want)
			}
		}
	}
}
