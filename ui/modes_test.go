package ui

import (
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/bridge"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/record"
	"github.com/antscope/antscope/solver"
)

func sameRun(a, b *solver.Snapshot) bool {
	return a.Iteration == b.Iteration && a.Mean == b.Mean && slices.Equal(a.Tour, b.Tour) && slices.EqualFunc(a.Ants, b.Ants, slices.Equal)
}

func TestWatchingMovesDoesNotChangeTheRun(t *testing.T) {
	plain, watched := newPilot(t, "random:12", "acs", job.Display{}), newPilot(t, "random:12", "acs", job.Display{})
	plain.steps(5)
	watched.keys(". . m m m tab , " + strings.Repeat("m", 11))
	watched.sees("Ant 2, move 1 of 12")
	watched.keys("esc .")
	if !sameRun(plain.session.snapshot, watched.session.snapshot) {
		t.Error("the watched run went another way")
	}
}

func TestTheTableOfAMoveFollowsThePlainFormula(t *testing.T) {
	p := newPilot(t, "europe", "acs", job.Display{})
	p.steps(20)
	p.keys("m m m eee BB")
	p.sees("what if")
	all, _ := p.mode.(*explainer).choices(p.model)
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
			if want := (1-c.q0)*attraction(o)/total + c.q0*float64(one(attraction(o) == most)); math.Abs(c.chance(o)-want) > 1e-6 {
				t.Errorf("q0 %v: option %s has %v, want %v", c.q0, o.letter, c.chance(o), want)
			}
		}
	}
}

func TestAForkStaysIdenticalUntilItIsChanged(t *testing.T) {
	p := newPilot(t, "random:50", "acs", job.Display{})
	p.keys("... f .....")
	a, b := p.stage.sides[0], p.stage.sides[1]
	if !sameRun(a.snapshot, b.snapshot) || a.snapshot.Iteration != 8 {
		t.Fatal("twins that were left alone differ")
	}
	p.keys("eeee ....")
	p.sees("B: q0 0.7")
	if sameRun(a.snapshot, b.snapshot) {
		t.Error("the change had no effect")
	}
	p.keys(", , , , , .")
	if !sameRun(a.snapshot, b.snapshot) {
		t.Error("rewinding past the change did not undo it")
	}
	if name := p.sideName(b); name != "B" {
		t.Errorf("the side is still called %q", name)
	}
	p.keys("tab esc .")
	if p.session != a || len(p.stage.sides) != 1 || a.snapshot.Iteration != 9 {
		t.Error("the first side was not kept")
	}
}

func TestRivalsAreLevelInTours(t *testing.T) {
	var show job.Show
	for _, name := range []string{"mmas", "acs", "nn"} {
		show.Jobs = append(show.Jobs, newJob(t, "random:40", name, instances.Options{}))
	}
	p := newPilotOf(t, show)
	p.steps(4)
	if mmas, acs := p.stage.sides[0].snapshot, p.stage.sides[1].snapshot; mmas.Tours != 100 || acs.Tours != 100 || acs.Iteration != 10 {
		t.Errorf("%d tours against %d", mmas.Tours, acs.Tours)
	}
	p.sees("Ranking")
}

func TestRewindByKeyAndByClick(t *testing.T) {
	p := newPilot(t, "random:40", "acs", job.Display{})
	p.steps(39)
	before := p.session.snapshot
	p.keys(". ,")
	if !sameRun(before, p.session.snapshot) {
		t.Error("one step on and one back is not where it was")
	}
	lines := strings.Split(p.text(), "\n")
	y := slices.IndexFunc(lines, func(line string) bool { return strings.Contains(line, "iter:") })
	x := len([]rune(lines[y][:strings.LastIndex(lines[y], " 20")])) + 1
	p.mouseAt(x, y-1, tea.MouseButtonLeft, tea.MouseActionPress)
	if at := p.session.snapshot.Iteration; at < 19 || at > 21 {
		t.Errorf("a click at the label 20 went to iteration %d", at)
	}
}

func TestEditsAndTheirUndoing(t *testing.T) {
	p := newPilot(t, "circle:12", "acs", job.Display{})
	p.steps(10)
	original := p.session.instance
	p.keys("c enter")
	p.sees("13 cities")
	if _, known := p.session.instance.Optimum(); known || !job.Holds(p.session.snapshot) {
		t.Error("after an edit the optimum must go, and the best tour be measured anew")
	}
	projection, box := p.mode.(*editor).projection(p.model)
	x, y := projection.Cell(p.session.X[0], p.session.Y[0])
	p.mouseAt(box.Min.X+x, box.Min.Y+y, tea.MouseButtonLeft, tea.MouseActionPress)
	p.mouseAt(box.Min.X+x-6, box.Min.Y+y+2, tea.MouseButtonLeft, tea.MouseActionRelease)
	if x2, y2 := projection.Cell(p.session.X[0], p.session.Y[0]); x2 != x-6 || y2 != y+2 {
		t.Errorf("the city was dragged from %d, %d to %d, %d", x, y, x2, y2)
	}
	p.keys("tab tab d . u u u")
	p.keys("esc . , ,")
	p.sees("Rewind past your edits?")
	for city := range 12 {
		if got := p.session.instance; got.Len() != 12 || got.Distance(0, city) != original.Distance(0, city) {
			t.Fatal("undo did not bring the map back")
		}
	}
}

func TestADrawnMapIsOfferedForSavingAndReplays(t *testing.T) {
	t.Chdir(t.TempDir())
	p := newPilotOf(t, job.Show{Blank: true, Jobs: []job.Job{newJob(t, "asia", "acs", instances.Options{})}})
	p.keys("enter lll enter jjj enter . hhhhh enter kkkkk enter ee ... w enter")
	if in, err := instances.Load("drawn-edited.tsp", instances.Options{}); err != nil || in.Len() != 5 {
		t.Fatal("the map was not saved: ", err)
	}
	p.keys("q")
	p.sees("Save the run?")
	if p.keys("y enter"); !p.quits() {
		t.Fatal(p.text())
	}
	j, err := record.Open("drawn-edited.run")
	if err != nil {
		t.Fatal(err)
	}
	again := newPilotOf(t, job.Show{Jobs: []job.Job{j}})
	again.steps(4)
	again.sees("ended exactly as the saved run did")

	j.Config.Seed++ // As if another engine took another path.
	j.Expected.Mean++
	again = newPilotOf(t, job.Show{Jobs: []job.Job{j}})
	again.steps(4)
	again.sees("What was saved is shown")
	if again.session.snapshot != j.Expected.Snapshot {
		t.Error("what was saved is not shown")
	}
}

func TestWritingAsksBeforeItOverwrites(t *testing.T) {
	t.Chdir(t.TempDir())
	const old = "NODE_COORD_SECTION\n1 0 0\n2 3 0\n3 3 4\n4 0 5\n"
	for _, name := range []string{"in.tsp", "out.csv"} {
		if err := os.WriteFile(name, []byte(old), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	kept := func(name string) bool { data, _ := os.ReadFile(name); return string(data) == old }
	p := newPilot(t, "in.tsp", "acs", job.Display{})
	p.keys(". w ctrl+u in.tsp enter")
	p.sees("is the input itself")
	p.keys("ctrl+u out.csv enter n")
	if !kept("in.tsp") || !kept("out.csv") {
		t.Fatal("a file was overwritten")
	}
	if p.keys("enter y"); kept("out.csv") {
		t.Error("the file was not written")
	}
}

func TestTheBoundIsShownWhereNoOptimumIsKnown(t *testing.T) {
	p := newPilot(t, "random:9", "exact", job.Display{})
	p.steps(1)
	p.send(p.chores[0]())
	if bound, optimum := p.bound.of(p.session.instance), p.session.snapshot.Best; bound > optimum || bound < 0.97*optimum {
		t.Errorf("the bound is %v and the optimum %v", bound, optimum)
	}
	p.sees("optimal")
}

func TestTheBridgeTakesParameterKeys(t *testing.T) {
	p := newPilotOf(t, job.Show{Bridge: bridge.New(1), Jobs: []job.Job{newJob(t, "asia", "acs", instances.Options{})}})
	p.keys("... right R n ..")
	p.sees("tick 2")
	if p.measure("ratio") != 2.25 || p.measure("evaporation") != 0.01 || len(p.session.snapshot.Changes) > 0 {
		t.Errorf("the settings are %v", p.tuned().settings())
	}
}
