package ui

import (
	"context"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"
	"go.uber.org/goleak"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
)

func TestMain(m *testing.M) {
	goleak.VerifyTestMain(m, goleak.Cleanup(func(code int) {
		fixture.RemovePupil()
		os.Exit(code)
	}))
}

// A pilot works the dashboard without a terminal or timers, so that every frame is certain.
type pilot struct {
	testing.TB
	*model
	drawsEarly bool // Whether to draw also before the run has answered, as the real program does.
}

func newPilot(t testing.TB, source, algorithm string, options display.Options) pilot {
	t.Helper()
	return newPilotOf(t, Show{Display: options, Jobs: []job.Job{newJob(t, source, algorithm, instances.Options{})}})
}

func newJob(t testing.TB, source, algorithm string, options instances.Options) job.Job {
	t.Helper()
	in, err := instances.Load(source, options)
	if err != nil {
		t.Fatal(err)
	}
	return job.Job{Source: source, Options: options, Instance: in, Config: solver.Config{Algorithm: algorithm, Seed: 1}}
}

func newPilotOf(t testing.TB, show Show) pilot {
	t.Helper()
	return newPilotIn(t, show, termenv.TrueColor)
}

func newPilotIn(t testing.TB, show Show, colours termenv.Profile) pilot {
	t.Helper()
	show.Display.Pace = 10
	show.Display.Paused = true
	ctx, cancel := context.WithCancel(context.Background())
	t.Cleanup(cancel)
	m, err := newModel(ctx, show, textOutput{cells.NewTheme(colours, ink.Palette{})})
	if err != nil {
		t.Fatal(err)
	}
	p := pilot{TB: t, model: m}
	p.send(tea.WindowSizeMsg{Width: 80, Height: 24})
	return p
}

// send delivers a message, and does all the work that follows from it. Timers never go off, and chores wait.
func (p pilot) send(msg tea.Msg) {
	for p.update(msg); ; {
		work, found := take[message.Work](p)
		if !found {
			break
		}
		if p.drawsEarly {
			p.View()
		}
		p.update(work())
	}
	p.outbox.items = slices.DeleteFunc(p.outbox.items, is[message.Timer])
	p.layOut()
}

func is[T message.Msg](msg message.Msg) bool {
	_, ok := msg.(T)
	return ok
}

// take removes the first item of a type from the outbox.
func take[T message.Msg](p pilot) (item T, found bool) {
	i := slices.IndexFunc(p.outbox.items, is[T])
	if i >= 0 {
		item, found = p.outbox.items[i].(T)
		p.outbox.items = slices.Delete(p.outbox.items, i, i+1)
	}
	return item, found
}

// quits reports whether the model has asked to end the program.
func (p pilot) quits() bool {
	_, found := take[message.Quit](p)
	return found
}

// now returns the chosen run's snapshot.
func (p pilot) now() *solver.Snapshot { return p.env.Runs.Chosen().Snapshot }

// find returns the cell at which some text starts on the screen.
func (p pilot) find(text string) (x, y int) {
	p.Helper()
	p.sees(text)
	before, _, _ := strings.Cut(p.text(), text)
	return ansi.StringWidth(before[strings.LastIndex(before, "\n")+1:]), strings.Count(before, "\n")
}

// keys presses the keys that some words name, and types any other words.
func (p pilot) keys(words string) {
	for word := range strings.FieldsSeq(words) {
		if word == "space" {
			word = " "
		}
		p.send(keymap.KeyNamed(word))
	}
}

func (p pilot) steps(n int) { p.keys(strings.Repeat(".", n)) }

func (p pilot) resize(w, h int) { p.send(tea.WindowSizeMsg{Width: w, Height: h}) }

func (p pilot) mouseAt(x, y int, button tea.MouseButton, action tea.MouseAction) {
	p.send(tea.MouseMsg{X: x, Y: y, Button: button, Action: action})
}

// text returns the screen once new edges have faded.
func (p pilot) text() string {
	for _, s := range p.env.Runs.Configurations() {
		p.env.Board.InputOf(s).Show(s.Snapshot, time.Now().Add(time.Hour))
	}
	return ansi.Strip(p.View()) + "\n"
}

func (p pilot) sees(want string) {
	p.Helper()
	if text := p.text(); !strings.Contains(text, want) {
		p.Fatalf("%q is not on the screen:\n%s", want, text)
	}
}

func (p pilot) expect(name string, want float64) {
	p.Helper()
	settings := p.env.Simulation().Settings()
	if got := settings[slices.IndexFunc(settings, func(s solver.Setting) bool { return s.Name == name })].Value; got != want {
		p.Fatalf("%s is %v, want %v", name, got, want)
	}
}
