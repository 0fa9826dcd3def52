package ui

import (
	"context"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"
	"go.uber.org/goleak"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// A pilot works the dashboard without a terminal or timers, so that every frame is certain.
type pilot struct {
	testing.TB
	*model
	drawsEarly bool // Whether to draw also before the run has answered, as the real program does.
}

func newPilot(t testing.TB, source, algorithm string, display job.Display) pilot {
	t.Helper()
	in, err := instances.Load(source, instances.Options{})
	if err != nil {
		t.Fatal(err)
	}
	display.Pace = 10
	j := job.Job{Source: source, Instance: in, Config: solver.Config{Algorithm: algorithm, Seed: 1, Paused: true}}
	ctx, cancel := context.WithCancel(context.Background())
	t.Cleanup(cancel)
	m, err := newModel(ctx, j, display, newTheme(termenv.TrueColor, false))
	if err != nil {
		t.Fatal(err)
	}
	p := pilot{TB: t, model: m}
	p.send(tea.WindowSizeMsg{Width: 80, Height: 24})
	return p
}

// send delivers a message, and brings the screen up to date with the run.
func (p pilot) send(msg tea.Msg) {
	cmd := p.handle(msg)
	if key, ok := msg.(tea.KeyMsg); ok && key.Type == tea.KeyEnter && cmd != nil {
		p.handle(cmd()) // The work behind a dialog.
	}
	if p.drawsEarly {
		p.View()
	}
	p.session.pulling = false
	p.handle(p.session.pull()())
}

var namedKeys = map[string]tea.KeyType{
	"enter": tea.KeyEnter, "esc": tea.KeyEsc, "tab": tea.KeyTab, "space": tea.KeySpace, "backspace": tea.KeyBackspace,
	"up": tea.KeyUp, "down": tea.KeyDown, "left": tea.KeyLeft, "right": tea.KeyRight, "pgdown": tea.KeyPgDown,
	"shift+left": tea.KeyShiftLeft, "shift+right": tea.KeyShiftRight, "shift+up": tea.KeyShiftUp, "shift+down": tea.KeyShiftDown,
}

// keys presses named keys, and types any other words.
func (p pilot) keys(words string) {
	for word := range strings.FieldsSeq(words) {
		if key, ok := namedKeys[word]; ok {
			p.send(tea.KeyMsg{Type: key})
		} else {
			p.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(word)})
		}
	}
}

func (p pilot) steps(n int) { p.keys(strings.Repeat(".", n)) }

func (p pilot) resize(w, h int) { p.send(tea.WindowSizeMsg{Width: w, Height: h}) }

func (p pilot) mouseAt(x, y int, button tea.MouseButton, action tea.MouseAction) {
	p.send(tea.MouseMsg{X: x, Y: y, Button: button, Action: action})
}

// text returns the screen once new edges have faded.
func (p pilot) text() string {
	p.session.show(p.session.snapshot, time.Now().Add(time.Hour))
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
	if got, _ := p.session.setting(name); got != want {
		p.Fatalf("%s is %v, want %v", name, got, want)
	}
}
