package ui

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/internal/study/tune"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

// checkSeeds repeats every seed of every configuration by itself, from the commands that it shows.
func (p pilot) checkSeeds(count int) {
	p.Helper()
	for _, s := range p.env.Runs.Configurations() {
		if len(s.Seeds) != count {
			p.Fatalf("%d seeds, want %d", len(s.Seeds), count)
		}
		for i, got := range s.Seeds {
			config := s.Result().Again()
			config.Seed = s.Seeds[0].Seed + uint64(i)
			run, err := solver.Start(p.Context(), s.Job.Instance, config)
			if err != nil {
				p.Fatal(err)
			}
			if want, _ := run.Wait(); !sameRun(got, want) {
				p.Fatalf("seed %d of %s is %+v, and by itself %+v", i, p.env.Runs.Name(s), got.Progress, want.Progress)
			}
		}
	}
}

func TestSeedsCatchUpThroughForksAndFollowEveryKey(t *testing.T) {
	p := newPilot(t, "random:30", "acs", display.Options{})
	p.keys("... c enter esc .. x . f .. ee ..")
	p.sees("One seed is no evidence: S runs 20")
	p.keys("S")
	p.checkSeeds(20)
	p.keys("B ... x . , ] ] f rr ..")
	p.checkSeeds(20)
	p.sees("map of seed 3")
	p.keys("S .")
	p.checkSeeds(1)
	if p.now().Seed != 3 || len(p.env.Runs.Configurations()) != 3 {
		t.Errorf("seed %d was kept", p.now().Seed)
	}
	p.keys("S n ..")
	p.checkSeeds(20)
	p.keys("esc y esc .")
	p.sees("Convergence")
	if !p.env.Runs.Single() || p.now().Seed != 3 {
		t.Error("two escapes did not lead back to the run")
	}
}

func TestTheRaceSaysWhatItsSeedsShow(t *testing.T) {
	p := newPilotIn(t, Show{Jobs: []job.Job{newJob(t, "random:40", "acs", instances.Options{})}, Seeds: 12}, termenv.Ascii)
	p.keys("f ..")
	p.sees("every seed ties")
	p.keys("e" + strings.Repeat(".", 20))
	a := p.env.Runs.Configurations()[0]
	b := p.env.Runs.Configurations()[1]
	ahead := map[bool]int{}
	for i := range a.Seeds {
		if gap := a.Seeds[i].Best - b.Seeds[i].Best; gap*gap > 1e-12 {
			ahead[gap < 0]++
		}
	}
	p.sees(fmt.Sprintf("ahead in %d of 12: could be chance", max(ahead[true], ahead[false])))
	p.keys("bbbbbbbb n" + strings.Repeat(".", 30))
	p.sees("A ahead in 12 of 12: more than chance")
	p.send(message.Notice{})
	fixture.Golden(t, "testdata/seeds.golden", p.text())

	t.Chdir(t.TempDir())
	p.keys("w ctrl+u race.svg enter")
	if svg := fixture.Read(t, "race.svg"); !strings.Contains(svg, "A ahead in 12 of 12, more than chance") || !strings.Contains(svg, "B: q0 0.85") {
		t.Error("the picture is not of the whole race")
	}
}

func TestARaceSaysWhetherItsEffortIsEqual(t *testing.T) {
	show := Show{Seeds: 2}
	for _, name := range []string{"acs", "as"} {
		j := newJob(t, "random:40", name, instances.Options{})
		j.Config.Stop = []solver.StopRule{solver.AfterIterations(5)}
		show.Jobs = append(show.Jobs, j)
	}
	p := newPilotOf(t, show)
	p.steps(1)
	p.sees("unequal tours") // 10 tours, against an iteration of 40.
	p.steps(3)
	p.sees("─ equal tours")
	p.steps(4)
	p.sees("unequal tours")
	p.sees(" 200 ")
	if !p.env.Runs.Stopped() {
		t.Error("the race has not stopped")
	}
}

func TestAForkWithMoreAntsWinsNothing(t *testing.T) {
	p := newPilotIn(t, Show{Jobs: []job.Job{newJob(t, "random:40", "acs", instances.Options{})}, Seeds: 12}, termenv.Ascii)
	p.keys("f")
	ants, _ := p.now().Algorithm.Parameter("ants")
	p.send(live.Set{Parameter: ants, Value: 100})
	p.steps(5)
	p.sees("unequal tours")
	p.sees("unequal effort")
}

func TestARaceToATargetSumsUpEverySeed(t *testing.T) {
	show := Show{Seeds: 5}
	for range 2 {
		j := newJob(t, "circle:30", "acs", instances.Options{})
		optimum, _ := j.Instance.Optimum()
		j.Config.Parameters = map[string]string{"q0": "0.3"}
		j.Config.Stop = []solver.StopRule{solver.AtTarget(1.3 * optimum), solver.AfterIterations(3)}
		show.Jobs = append(show.Jobs, j)
	}
	p := newPilotOf(t, show)
	for !p.env.Runs.Stopped() {
		p.steps(1)
	}
	var tours []int64
	reached := 0
	for _, seed := range p.env.Runs.Chosen().Seeds {
		tours = append(tours, seed.Tours)
		if seed.StoppedBy == "target" {
			reached++
		}
	}
	slices.Sort(tours)
	if row := regexp.MustCompile(fmt.Sprintf(` %d +%d +│`, tours[2], reached)); !row.MatchString(p.text()) {
		t.Errorf("no row ends with %v:\n%s", row, p.text())
	}
	p.sees("5 seeds tie")
	t.Chdir(t.TempDir())
	p.keys("w race.svg enter")
	if svg := fixture.Read(t, "race.svg"); !strings.Contains(svg, fmt.Sprintf("target: A %d, B %[1]d.", reached)) || strings.Contains(svg, "ants") {
		t.Error("the picture does not count the arrivals, or has a key for ants that it lacks")
	}
}

// finishSweep waits for the study, and has the screen look at it.
func (p pilot) finishSweep() {
	<-p.env.Sweep.Done()
	p.send(screen.Show(p.env.Showing))
}

func TestTheHeatMapLeadsTheRunToItsBestCell(t *testing.T) {
	j := newJob(t, "random:30", "acs", instances.Options{})
	p := newPilotIn(t, Show{Jobs: []job.Job{j}}, termenv.Ascii)
	plan := study.NewPlan(1, 8)
	axes := []study.Axis{{Name: "q0", Values: []string{"0", "0.5", "0.9"}}, {Name: "distance-weight", Values: []string{"0", "2", "4"}}}
	if err := plan.Add("random:30", j.Instance, study.ConfigurationOf(j.Config, job.Stop{Tours: 50}).Across(axes)); err != nil {
		t.Fatal(err)
	}
	work := plan.Start(t.Context(), nil, plan.Slots(study.Whole), 2, "")
	p.send(screen.Sweep{Work: work})
	p.finishSweep()
	p.keys("left down")
	fixture.Golden(t, "testdata/landscape.golden", p.text())
	x, y := p.find("0.9 ")
	p.mouseAt(x, y-1, tea.MouseButtonLeft, tea.MouseActionPress)
	p.sees("chosen   q0 0.9, β 0")

	t.Chdir(t.TempDir())
	p.keys("w kept enter")
	if trials, _ := os.ReadDir("kept/trials"); len(trials) != 72 || !strings.Contains(fixture.Read(t, "kept/1-random-30-landscape.svg"), "cannot be told") {
		t.Errorf("%d trials were written", len(trials))
	}

	p.keys("b enter")
	for _, row := range plan.Report(work.Trials()).Rows {
		if got := p.env.Runs.Chosen().Parameters(); row.Versus == nil && fmt.Sprint(got["distance-weight"]) != row.Parameters["distance-weight"] {
			t.Errorf("the run has %v, and the best is %s", got, row.Label)
		}
	}
	p.keys("space H")
	if p.env.Sweep != work {
		t.Error("the sweep was begun again")
	}
	p.keys("y ants enter")
	next := p.env.Sweep
	if got := next.Plan.Axes(); got[0].Name != "q0" || got[1].Name != "ants" || next.Paused() {
		t.Errorf("the new sweep is over %v", got)
	}
	if next.Plan.Trials != 8 || next.Plan.Cases[0].Stop.Tours != 50 {
		t.Errorf("it has %d trials of %+v", next.Plan.Trials, next.Plan.Cases[0].Stop)
	}
	p.keys("esc")
	if !next.Paused() {
		t.Error("it goes on behind the dashboard")
	}
}

func TestATuningShowsWhoDropsOutAndWhy(t *testing.T) {
	j := newJob(t, "random:30", "acs", instances.Options{})
	p := newPilotIn(t, Show{Jobs: []job.Job{j}}, termenv.Ascii)
	task := tune.Task{Runs: 40, Trials: 2, Seed: 1, Threads: 2, Instances: []tune.Instance{{Cities: j.Instance, Configuration: study.ConfigurationOf(j.Config, job.Stop{Tours: 30})}}}
	for _, name := range []string{"q0", "distance-weight", "beyond"} {
		parameter, _ := p.now().Algorithm.Parameter(name)
		task.Ranges = append(task.Ranges, tune.Usual(parameter))
	}
	work := tune.Start(t.Context(), task)
	<-work.Done()
	p.send(screen.Tuning{Work: work})
	fixture.Golden(t, "testdata/tuning.golden", p.text())
	if !p.quits() {
		t.Error("the screen outlasts the tuning")
	}
	for size := range 30 {
		p.resize(7*size, 2*size)
		p.keys("down")
		p.View()
	}
}
