package solver

import (
	"math"
	"reflect"
	"slices"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver/explain"
	"github.com/antscope/antscope/solver/internal/core"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

func sameState(t *testing.T, what string, got, want *Snapshot) {
	t.Helper()
	if got.Best != want.Best || got.Mean != want.Mean || got.Iteration != want.Iteration ||
		!slices.Equal(got.Tour, want.Tour) ||
		!reflect.DeepEqual(got.Pheromone, want.Pheromone) || !reflect.DeepEqual(got.Ants, want.Ants) ||
		!slices.Equal(got.Changes, want.Changes) || len(got.History) != len(want.History) ||
		got.Instance.Digest() != want.Instance.Digest() {
		t.Fatalf("%s:\ngot  %+v %v\nwant %+v %v", what, got.Progress, got.Changes, want.Progress, want.Changes)
	}
}

func TestRewindAndForkReachTheVerySameStates(t *testing.T) {
	in := solvertest.Load(t, "random:12")
	forEachAlgorithm(t, func(t *testing.T, a core.Algorithm) { checkTimeline(t, in, Config{Algorithm: a.Name}) })
}

// checkTimeline takes a run through changes and edits, and then forks and rewinds it.
func checkTimeline(t *testing.T, in *instances.Instance, config Config) {
	t.Helper()
	config.Seed = 2
	config.Paused = true
	config.Interactive = true
	a, _ := Find(config.Algorithm)
	run := start(t, in, config)
	var past []*Snapshot
	for i := range 70 {
		switch {
		case i == 16 && len(a.Parameters) > 0:
			must(t, run.Set(a.Parameters[0].Name, a.Parameters[0].Format(a.Parameters[0].Min+a.Parameters[0].Step)))
		case i == 32:
			run.Edit(in.Adding(in.Layout(), 0.5, 0.5))
		case i == 40:
			run.Edit(instances.Edit{Action: instances.RemoveCity, City: 0})
		}
		past = append(past, run.Snapshot())
		checkSnapshot(t, past[i])
		run.Step()
	}
	fork := run.Fork(t.Context())
	for range 9 {
		run.Step()
		fork.Step()
	}
	sameState(t, "a fork left alone", fork.Snapshot(), run.Snapshot())
	for _, iteration := range []int{69, 68, 40, 39, 32, 17, 16, 15, 0} {
		fork.Rewind(iteration)
		sameState(t, "rewound", fork.Snapshot(), past[iteration])
	}
	run.Rewind(41)
	run.Step()
	sameState(t, "going on", run.Snapshot(), past[42])
}

func TestCheckpointsStayBoundedAndNear(t *testing.T) {
	run := start(t, solvertest.Load(t, "random:6"), Config{Algorithm: "acs", Paused: true, Interactive: true})
	run.Advance(AfterIterations(20_000))
	for back := range 100 {
		run.Rewind(19_000 - back)
	}
	kept, _ := ask(run, func(d *driver) []*state { return slices.Clone(d.checkpoints.kept) })
	if behind := run.Snapshot().Iteration - kept[len(kept)-1].progress.Iteration; len(kept) > 66 || behind > 64 {
		t.Errorf("%d checkpoints, the last %d iterations back", len(kept), behind)
	}
}

func TestAnEditKeepsThePheromoneAndMeasuresTheBestAnew(t *testing.T) {
	in := solvertest.Load(t, "circle:20")
	run := start(t, in, Config{Algorithm: "acs", Paused: true})
	run.Advance(AfterIterations(30))
	before := run.Snapshot()
	run.Edit(instances.Edit{Action: instances.RemoveCity, City: 19})
	run.Edit(in.Moving(3, in.Layout(), 5, 5))
	s := run.Snapshot()
	if _, known := s.Instance.Optimum(); known || s.Best <= before.Best ||
		solvertest.Length(t, s.Instance, s.Tour) != s.Best {
		t.Errorf("best %v, optimum known %v", s.Best, known)
	}
	for _, want := range before.Pheromone.Trails {
		kept := slices.ContainsFunc(s.Pheromone.Trails, func(got core.Trail) bool {
			return got.From == want.From && got.To == want.To && solvertest.Close(got.Level, want.Level)
		})
		if kept == (want.To == 19) {
			t.Errorf("trail %+v: kept %v", want, kept)
		}
	}
}

func TestExplainedMovesAreThoseOfTheRealRun(t *testing.T) {
	in := solvertest.Load(t, "clustered:14")
	for _, config := range []Config{
		{Algorithm: "acs", Parameters: map[string]string{"q0": "0.5"}},
		{Algorithm: "antq", Parameters: map[string]string{"sequential": "on"}},
		{Algorithm: "ehf", Parameters: map[string]string{}}, {Algorithm: "eas", Parameters: map[string]string{}},
		{Algorithm: "mmas", Parameters: map[string]string{}},
		{Algorithm: "bwas", Parameters: map[string]string{"trail-mutation": "1", "mutation-ramp": "50"}},
		{Algorithm: "as", Parameters: map[string]string{"beyond": "nearest"}},
	} {
		config.Paused = true
		config.Parameters["candidates"] = "3"
		config.Parameters["ants"] = "4"
		watched := start(t, in, config)
		plain := start(t, in, config)
		watched.Advance(AfterIterations(5))
		plain.Advance(AfterIterations(6))
		e := watched.StepExplained()
		s := watched.Snapshot()
		for ant, tour := range s.Ants {
			for number := 1; number <= len(tour); number++ {
				m := e.Move(t.Context(), ant, number)
				if to := tour[number%len(tour)]; !slices.Equal(m.Path, tour[:number]) || m.Options[m.Chosen].City != to {
					t.Fatalf("%s: move %d of %v is explained as %+v", config.Algorithm, number, tour, m)
				}
				checkExplanation(t, in.Distance, m, s.Pheromone)
			}
		}
		sameState(t, "watched move by move", watched.Snapshot(), plain.Snapshot())
	}
}

// checkExplanation works a move out again from the numbers that it shows.
func checkExplanation(t *testing.T, distance func(from, to int) float64, m *explain.Move, after *Pheromone) {
	t.Helper()
	from := m.Path[len(m.Path)-1]
	to := m.Options[m.Chosen].City
	total := 0.0
	before := 0.0
	most := 0.0
	attraction := func(o explain.Option) float64 {
		return math.Pow(o.Tau, m.TrailWeight) * math.Pow(o.Eta, m.DistanceWeight)
	}
	for i, o := range m.Options {
		if i < m.Chosen {
			before += attraction(o)
		}
		total += attraction(o)
		most = max(most, attraction(o))
		if o.Distance != distance(from, o.City) || o.Eta*o.Distance < 1-1e-9 {
			t.Fatalf("option %+v", o)
		}
	}
	own := attraction(m.Options[m.Chosen])
	exploited := m.Q < m.Q0 || m.Greedy
	if exploited && !solvertest.Close(own, most) || !exploited && (m.Spin*total < before || m.Spin*total > before+own) {
		t.Fatalf("the draws do not lead to the chosen option: %+v", m)
	}
	chance := (1 - m.Q0) * own / total
	if own == most {
		chance += m.Q0
	}
	if m.Greedy {
		chance = 1
	}
	if got := m.Chances(m.Q0, m.TrailWeight, m.DistanceWeight)[m.Chosen]; !solvertest.Close(got, chance) {
		t.Fatalf("chance %v, want %v", got, chance)
	}
	for _, u := range []*explain.Update{m.Local, m.Global} {
		if u == nil {
			continue
		}
		want := (1-u.Rate)*u.Before + u.Amount
		if u.Blend {
			want = (1-u.Rate)*u.Before + u.Rate*u.Amount
		} else if u.High > 0 {
			want = min(max(want, u.Low), u.High)
		}
		if !solvertest.Close(u.After-u.Adjusted, want) {
			t.Fatalf("%+v should end at %v", u, want)
		}
	}
	level := after.Background
	for _, trail := range after.Trails {
		if trail.From == min(from, to) && trail.To == max(from, to) {
			level = trail.Level
		}
	}
	if m.Global != nil && !solvertest.Close(m.Global.After, level) {
		t.Fatalf("%+v, but the trail is at %v", m.Global, level)
	}
}
