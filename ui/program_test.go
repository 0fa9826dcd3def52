package ui

import (
	"os"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/internal/record"
	"github.com/antscope/antscope/solver"
)

func newPilotFor(t *testing.T, source solver.External) pilot {
	t.Helper()
	j := newJob(t, "europe", "", instances.Options{})
	j.Config.External = source
	return newPilotOf(t, Show{Jobs: []job.Job{j}})
}

// newPupil returns a pilot of the pupil, and a function that edits it to make some mistakes.
func newPupil(t *testing.T, mistakes string) (pilot, func(mistakes string)) {
	t.Helper()
	path := fixture.Write(t, "mistakes.py", mistakes)
	host := program.Host{Warnings: program.NewLog(nil)}
	pupil, err := host.Introduce(t.Context(), fixture.Pupil(t)+` "`+path+`"`)
	if err != nil {
		t.Fatal(err)
	}
	return newPilotFor(t, pupil), func(mistakes string) {
		if err := os.WriteFile(path, []byte(mistakes), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func (p pilot) rushTo(iteration int) { p.send(live.RunTo{Iteration: iteration, Rush: true}) }

func TestAProgramHasSlidersTrailsAndALog(t *testing.T) {
	p, _ := newPupil(t, "debug-print")
	p.keys("B R")
	p.expect("beta", 4.5)
	p.expect("forget", 0.35)
	p.rushTo(3)
	for _, want := range []string{"pupil", "4 Pheromone", "3 nATS", "5 Log", "ρ forget"} {
		p.sees(want)
	}
	if !p.env.Board.Run().HasAnts() {
		t.Error("it has no ants")
	}
	for p.env.Runs.Chosen().Log().Count() < 3 {
		time.Sleep(time.Millisecond)
	}
	p.keys("5")
	p.sees(`{"beta": 4.5, "forget": 0.35`)
	p.resize(40, 8)
	p.keys("pgup pgup pgup pgup")
	p.sees(`"iteration": 1`)
	for _, key := range []string{"up", "esc", "5"} {
		for size := range 12 * 12 {
			p.resize(size%12*8, size/12*2)
			p.keys(key)
			p.View()
		}
	}
}

func TestWhatAProgramCannotDoIsRefusedWithTheReason(t *testing.T) {
	p, edit := newPupil(t, "no-pheromone")
	p.rushTo(2)
	edit("no-pheromone one-way")
	for key, want := range map[string]string{"f": "be forked", ",": "taken back", "x": "be wiped", "c": "its cities once", "S": "has been edited"} {
		p.keys(key)
		p.sees(want)
	}
	p.send(live.Pace{PerSecond: 0.5}) // Its iterations are played out, without pheromone to lay.
	p.rushTo(3)
	p.sees("iteration 3")
	p.send(live.Switch{Algorithm: "acs"})
	p.keys("s pupil enter")
	p.rushTo(1)
	if p.now().Algorithm.Name != "pupil" || p.now().Iteration != 1 {
		t.Errorf("it did not come back: %s", p.text())
	}
}

func TestARestartRunsTheEditAndKeepsTheLastCurve(t *testing.T) {
	p, edit := newPupil(t, "one-way")
	p.resize(160, 45)
	p.keys("B")
	p.rushTo(10)
	p.sees("one-way")
	first := p.now()

	edit("syntax-error")
	p.keys("n")
	p.sees("SyntaxError")
	if p.now() != first {
		t.Error("a program that does not start has cost the run")
	}

	edit("crash")
	p.keys("n")
	p.rushTo(10)
	p.sees("ZeroDivisionError")
	if p.quits() || p.env.Runs.Chosen().Earlier != first {
		t.Error("a crash after a restart has closed the view, or lost the curve")
	}
	p.sees("failed")

	edit("")
	p.keys("n")
	if p.env.Runs.Paused() {
		t.Error("the mended program does not run")
	}
	p.rushTo(10)
	p.expect("beta", 4.5)
	p.sees("before ")
	if _, err := p.env.Runs.End(); err != nil || strings.Contains(p.text(), "5 Log") {
		t.Errorf("%v\n%s", err, p.text())
	}
}

func TestEachSeedOfAProgramIsARunOfItsOwn(t *testing.T) {
	p, _ := newPupil(t, "")
	p.rushTo(2)
	p.send(live.Seeds{Count: 3})
	p.rushTo(4)
	seeds := p.env.Runs.Chosen().Seeds
	if len(seeds) != 3 || seeds[2].Iteration != 4 || seeds[2].Mean == seeds[1].Mean {
		t.Error(p.text())
	}
}

func TestWatchedToursStayOnScreenAndCanBeSaved(t *testing.T) {
	var tour []string
	for city := range newJob(t, "europe", "", instances.Options{}).Instance.Len() {
		tour = append(tour, strconv.Itoa(city))
	}
	p := newPilotFor(t, &program.Stream{Input: strings.NewReader("hello\n" + strings.Join(tour, " "))})
	p.rushTo(5)
	p.sees("The input has ended, after 1 tour.")
	p.sees("hello")
	for key, want := range map[string]string{"f": "only reads", "n": "only once"} {
		p.keys(key)
		p.sees(want)
	}
	data, err := record.Encode(p.env.Runs.Chosen().Result())
	if err != nil {
		t.Fatal(err)
	}
	j, err := record.Open(fixture.Write(t, "a.run", string(data)))
	if err != nil {
		t.Fatal(err)
	}
	saved := newPilotOf(t, Show{Jobs: []job.Job{j}})
	for _, key := range []string{"space", "n", "."} {
		saved.keys(key)
		saved.sees("never starts")
		if saved.now().Best != p.now().Best {
			t.Error(saved.text())
		}
	}
}
