package solver

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/antscope/antscope/solver/internal/solvertest"
)

func TestAGradualChangeIsItsSteps(t *testing.T) {
	in := solvertest.Load(t, "random:30")
	config := Config{Algorithm: "acs", Seed: 3, Stop: []StopRule{AfterIterations(12)}}
	for i, q0 := range []string{"0.5", "0.6", "0.7", "0.8"} {
		config.Schedule = append(config.Schedule, Command{At: 2 + i, Name: "q0", Value: q0})
	}
	for i, ants := range []int{9, 8, 6, 5, 4, 2, 1} {
		config.Schedule = append(config.Schedule, Command{At: i, Name: "ants", Value: strconv.Itoa(ants)})
	}
	want, err := start(t, in, config).Wait()
	must(t, err)
	config.Schedule = []Command{{At: 2, Until: 5, Name: "q0", Value: "0.5..0.8"}, {Until: 6, Name: "ants", Value: "9..1"}}
	got, err := start(t, in, config).Wait()
	must(t, err)
	if got.Mean != want.Mean || got.Tours != want.Tours || !slices.Equal(got.Tour, want.Tour) || len(got.Changes) != 2 {
		t.Errorf("gradually %+v %v\nstep by step %+v", got.Progress, got.Changes, want.Progress)
	}
}

func TestAChangeByHandEndsAGradualOne(t *testing.T) {
	in := solvertest.Load(t, "random:30")
	config := Config{
		Algorithm:   "acs",
		Paused:      true,
		Interactive: true,
		Schedule:    []Command{{At: 10, Until: 60, Name: "q0", Value: "0..1"}},
	}
	run := start(t, in, config)
	var past []*Snapshot
	for i := range 70 {
		if i == 40 {
			must(t, run.Set("q0", "0.1"))
			must(t, run.Set("q0", "0.6")) // The value that it had.
		}
		past = append(past, run.Snapshot())
		run.Step()
	}
	if s := past[69]; s.Settings[0].Name != "q0" || s.Settings[0].Value != 0.6 || len(s.Changes) != 2 {
		t.Errorf("%s is %v after %v", s.Settings[0].Name, s.Settings[0].Value, s.Changes)
	}
	for _, iteration := range []int{65, 40, 35, 32, 10, 5} {
		run.Rewind(iteration)
		sameState(t, "rewound", run.Snapshot(), past[iteration])
		fork := run.Fork(t.Context())
		fork.Advance(AfterIterations(iteration + 3))
		sameState(t, "gone on", fork.Snapshot(), past[iteration+3])
	}
}

func TestAGradualChangeIsChecked(t *testing.T) {
	for want, c := range map[string]Command{
		"cannot change gradually": {Until: 5, Name: "beyond", Value: "draw..best"},
		"needs two values":        {Until: 5, Name: "q0", Value: "0.5"},
		"must end later":          {At: 5, Until: 5, Name: "q0", Value: "0..1"},
		`not "2"`:                 {Until: 5, Name: "q0", Value: "0..2"},
		"only a parameter":        {Until: 5, Name: Wipe},
	} {
		_, err := Config{Algorithm: "acs", Schedule: []Command{c}}.Settings(solvertest.Load(t, "random:30"))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: %v, want %q", c, err, want)
		}
	}
}
