package ui

import (
	"image"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/bridge"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/record"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/message"
)

func sameRun(a, b *solver.Snapshot) bool {
	return a.Iteration == b.Iteration && a.Mean == b.Mean && slices.Equal(a.Tour, b.Tour) && slices.EqualFunc(a.Ants, b.Ants, slices.Equal)
}

func TestWatchingMovesDoesNotChangeTheRun(t *testing.T) {
	plain := newPilot(t, "random:12", "acs", display.Options{})
	watched := newPilot(t, "random:12", "acs", display.Options{})
	plain.steps(5)
	watched.keys(". . m m m tab , " + strings.Repeat("m", 11))
	watched.sees("Ant 2, move 1 of 12")
	watched.keys("e")
	watched.sees("what if")
	watched.keys("E esc .")
	if !sameRun(plain.now(), watched.now()) {
		t.Error("the watched run went another way")
	}
}

func TestAForkStaysIdenticalUntilItIsChanged(t *testing.T) {
	p := newPilot(t, "random:50", "acs", display.Options{})
	p.keys("... f .....")
	a := p.env.Runs.Configurations()[0]
	b := p.env.Runs.Configurations()[1]
	if !sameRun(a.Snapshot, b.Snapshot) || a.Snapshot.Iteration != 8 {
		t.Fatal("copies that were left alone differ")
	}
	p.keys("eeee ....")
	p.sees("B: q0 0.7")
	if sameRun(a.Snapshot, b.Snapshot) {
		t.Error("the change had no effect")
	}
	p.keys(", , , , ,")
	p.sees("Rewind past your changes?")
	p.keys("y .")
	if !sameRun(a.Snapshot, b.Snapshot) {
		t.Error("rewinding past the change did not undo it")
	}
	if name := p.env.Runs.Name(b); name != "B" {
		t.Errorf("the configuration is still called %q", name)
	}
	p.keys("tab esc n")
	if len(p.env.Runs.Configurations()) != 2 {
		t.Error("a configuration was ended against the user's answer")
	}
	p.keys("esc y .")
	if p.env.Runs.Chosen() != a || len(p.env.Runs.Configurations()) != 1 || a.Snapshot.Iteration != 9 {
		t.Error("the first configuration was not kept")
	}
}

func TestConfigurationsGetEqualTours(t *testing.T) {
	var show Show
	for _, name := range []string{"mmas", "acs", "nn"} {
		show.Jobs = append(show.Jobs, newJob(t, "random:40", name, instances.Options{}))
	}
	p := newPilotOf(t, show)
	p.steps(4)
	if mmas, acs := p.env.Runs.Configurations()[0].Snapshot, p.env.Runs.Configurations()[1].Snapshot; mmas.Tours != 100 || acs.Tours != 100 || acs.Iteration != 10 {
		t.Errorf("%d tours against %d", mmas.Tours, acs.Tours)
	}
	p.sees("C has finished") // With 40 tours, so its effort is not equal.
}

func TestRewindByKeyAndByClick(t *testing.T) {
	p := newPilot(t, "random:40", "acs", display.Options{})
	p.steps(39)
	before := p.now()
	p.keys(". ,")
	if !sameRun(before, p.now()) {
		t.Error("one step on and one back is not where it was")
	}
	lines := strings.Split(p.text(), "\n")
	y := slices.IndexFunc(lines, func(line string) bool { return strings.Contains(line, "│iter ") })
	x := len([]rune(lines[y][:strings.LastIndex(lines[y], " 20")])) + 1
	p.mouseAt(x, y-1, tea.MouseButtonLeft, tea.MouseActionPress)
	if at := p.now().Iteration; at < 19 || at > 21 {
		t.Errorf("a click at the label 20 went to iteration %d", at)
	}
}

func TestEditsAndTheirUndoing(t *testing.T) {
	p := newPilot(t, "circle:12", "acs", display.Options{})
	p.steps(10)
	original := p.now().Instance
	p.keys("c enter")
	p.sees("13 cities")
	if _, known := p.now().Instance.Optimum(); known || !job.IsValid(p.now()) {
		t.Error("after an edit the optimum must go, and the best tour be measured anew")
	}
	projection := p.env.Board.Projection(p.env.Board.Run().Bounds)
	box := image.Rect(1, 2, 80, 24)
	from := projection.Cell(p.env.Board.Run().At[0])
	x, y := from.X, from.Y
	p.mouseAt(box.Min.X+x, box.Min.Y+y, tea.MouseButtonLeft, tea.MouseActionPress)
	p.mouseAt(box.Min.X+x-6, box.Min.Y+y+2, tea.MouseButtonLeft, tea.MouseActionRelease)
	if to := projection.Cell(p.env.Board.Run().At[0]); to != image.Pt(x-6, y+2) {
		t.Errorf("the city was dragged from %v to %v", from, to)
	}
	p.keys("tab tab d . u u u")
	p.keys("esc . , ,")
	p.sees("Rewind past your changes?")
	for city := range 12 {
		if got := p.now().Instance; got.Len() != 12 || got.Distance(0, city) != original.Distance(0, city) {
			t.Fatal("undo did not bring the map back")
		}
	}
}

func TestADrawnMapIsOfferedForSavingAndReplays(t *testing.T) {
	t.Chdir(t.TempDir())
	p := newPilotOf(t, Show{Blank: true, Jobs: []job.Job{newJob(t, "asia", "acs", instances.Options{})}})
	p.keys("enter lll enter jjj enter . hhhhh enter kkkkk enter ee ... w enter")
	if in, err := instances.Load("drawn-edited.tsp", instances.Options{}); err != nil || in.Len() != 5 {
		t.Fatal("the map was not saved: ", err)
	}
	p.keys("q")
	p.sees("Save the run?")
	p.keys("y enter")
	if !p.quits() {
		t.Fatal(p.text())
	}
	j, err := record.Open("drawn-edited.run")
	if err != nil {
		t.Fatal(err)
	}
	again := newPilotOf(t, Show{Jobs: []job.Job{j}})
	again.steps(4)
	again.sees("ended exactly as the saved run did")

	j.Config.Seed++ // As if another engine took another path.
	j.Expected.Mean++
	again = newPilotOf(t, Show{Jobs: []job.Job{j}})
	again.steps(4)
	again.sees("What was saved is shown")
	if again.now() != j.Expected.Snapshot {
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
	p := newPilot(t, "in.tsp", "acs", display.Options{})
	p.keys(". w ctrl+u in.tsp enter")
	p.sees("is the input itself")
	p.keys("ctrl+u out.csv enter n")
	if !kept("in.tsp") || !kept("out.csv") {
		t.Fatal("a file was overwritten")
	}
	p.keys("enter y")
	if kept("out.csv") {
		t.Error("the file was not written")
	}
}

func TestATypedNameReplacesTheSuggestion(t *testing.T) {
	t.Chdir(t.TempDir())
	p := newPilot(t, "circle:6", "acs", display.Options{})
	p.keys(". w mytour.tour enter w plain enter w backspace backspace backspace csv enter")
	if names, _ := filepath.Glob("*"); !slices.Equal(names, []string{"circle-6.csv", "mytour.tour", "plain.run"}) {
		t.Errorf("wrote %q", names)
	}
}

func TestTheBoundIsShownWhereNoOptimumIsKnown(t *testing.T) {
	p := newPilot(t, "random:9", "exact", display.Options{})
	p.steps(1)
	chore, _ := take[message.Chore](p)
	p.send(chore())
	if bound, optimum := p.env.Runs.Bound(p.now().Instance), p.now().Best; bound > optimum || bound < 0.97*optimum {
		t.Errorf("the bound is %v and the optimum %v", bound, optimum)
	}
	p.sees("optimal")
}

func TestTheBridgeTakesParameterKeys(t *testing.T) {
	p := newPilotOf(t, Show{Bridge: bridge.New(1), Jobs: []job.Job{newJob(t, "asia", "acs", instances.Options{})}})
	p.keys("... right R n ..")
	p.sees("tick 2")
	p.expect("ratio", 2.25)
	p.expect("evaporation", 0.01)
	if changes := p.now().Changes; len(changes) > 0 {
		t.Errorf("the run behind it got %v", changes)
	}
	p.keys("f")
	p.sees("That is for a tour.")
	t.Chdir(t.TempDir())
	p.keys("w down ants enter")
	if !strings.Contains(fixture.Read(t, "ants.svg"), "length ratio 2.25") {
		t.Error("the picture does not say how the experiment was set")
	}
	p.keys("esc")
	p.sees("Leave the bridge?")
	p.keys("n")
	p.sees("tick 2")
}
