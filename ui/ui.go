// Package ui is antscope's screen. It serves the antscope command, and takes only
// that command's internal types: programs should use packages instances and solver.
package ui

import (
	"context"
	"errors"
	"fmt"
	"image/color"
	"os"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/internal/study/tune"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/pixels"
	"github.com/antscope/antscope/ui/internal/screen"
	"github.com/antscope/antscope/ui/internal/terminal"
)

// Watch shows jobs live until the user quits or ctx ends. It returns the runs that were then on screen, the chosen one first.
func Watch(ctx context.Context, show Show) ([]job.Result, error) { return watch(ctx, show, nil) }

// Sweep shows the landscape of a study, over a live run, until the user quits or ctx ends.
func Sweep(ctx context.Context, show Show, work *study.Work) error {
	show.Display.Paused = true
	_, err := watch(ctx, show, screen.Landscape{Work: work})
	return err
}

// Tune shows a tuning until it ends, the user quits or ctx ends.
func Tune(ctx context.Context, show Show, work *tune.Work) error {
	show.Display.Paused = true
	_, err := watch(ctx, show, screen.Tuning{Work: work})
	return err
}

// watch is Watch, with a message to begin with.
func watch(ctx context.Context, show Show, first tea.Msg) ([]job.Result, error) {
	theme, traits := detectTheme(&show.Display)
	runs, stop := context.WithCancel(context.WithoutCancel(ctx))
	defer stop()
	m, err := newModel(runs, show, theme)
	if err != nil {
		return nil, err
	}
	m.report(first)
	typed, _, _ := strings.Cut(traits.Typed, "\x1b")
	m.outbox.post(tea.Cmd(func() tea.Msg { return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(typed)} }))
	options := []tea.ProgramOption{tea.WithAltScreen(), tea.WithContext(ctx), tea.WithoutSignalHandler(), tea.WithFilter(withSize)}
	if !show.Display.NoMouse {
		options = append(options, tea.WithMouseCellMotion())
	}
	keyboard := traits.Keyboard()
	if keyboard != nil {
		defer keyboard.Close()
		options = append(options, tea.WithInput(keyboard))
	}
	var program *tea.Program
	if mayUsePixels(show.Display, theme) {
		m.display = pixels.New(os.Stdout, keyboard, show.Display.Graphics)
		options = append(options, tea.WithOutput(m.display))
		m.outbox.post(message.Chore(func() tea.Msg {
			m.display.Run(runs, func(mode pixels.Mode) { program.Send(mode) })
			// It stays with cells. Its questions may have erased a row of them, and a size makes Bubble Tea write every row again.
			program.Send(tea.WindowSize()())
			return nil
		}))
	} else if show.Display.Graphics == display.Kitty {
		m.report(message.Say("Kitty images do not pass through tmux or screen, so pictures are drawn in cells."))
	}
	program = tea.NewProgram(m, options...)
	if _, err = program.Run(); ctx.Err() != nil {
		err = nil
	} else if err != nil {
		err = fmt.Errorf("the live view failed: %w; `antscope solve` runs without it", err)
	}
	results, runErr := m.env.Runs.End()
	backdrop, covered := m.env.Showing.(screen.Backdrop)
	if unseen := covered && backdrop.HidesRuns() && (show.Menu || results[0].Iteration == 0); unseen || m.unconfirmed {
		results = nil
	}
	return results, errors.Join(runErr, err)
}

// detectTheme returns the theme for standard output, and what the terminal said of itself.
func detectTheme(look *display.Options) (*cells.Theme, terminal.Traits) {
	traits := terminal.Probe()
	look.ASCII = look.ASCII || traits.WideGreek
	palette := ink.Palette{Light: look.Theme == display.Light || look.Theme != display.Dark && traits.Light, Strong: look.Projector}
	return cells.NewTheme(terminal.Colours(os.Stdout), withPaper(palette, look.Theme, traits.Paper)), traits
}

// withPaper returns a palette for the background that a terminal has told of, if it has and the user's theme agrees.
func withPaper(palette ink.Palette, theme display.Theme, paper color.RGBA) ink.Palette {
	if light := ink.IsLight(paper); paper.A > 0 && (light == palette.Light || theme != display.Dark && theme != display.Light) {
		palette.Light = light
		palette.Paper = paper
	}
	return palette
}

// mayUsePixels reports whether the terminal is to be asked about images, or told to show them.
func mayUsePixels(look display.Options, theme *cells.Theme) bool {
	switch look.Graphics {
	case display.Sixel:
		return true
	case display.Kitty:
		return !pixels.Multiplexed()
	case display.AutoGraphics:
		return !pixels.Multiplexed() && !look.ASCII && !theme.Colourless()
	default:
		return false
	}
}

// Keys returns each key of the dashboard and, after a tab, what it does.
func Keys() (lines []string) {
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	// A key map depends on the run, so this takes that of a small one.
	in, _ := instances.FromPoints("", [2]float64{})
	show := Show{Jobs: []job.Job{{Instance: in, Config: solver.Config{Algorithm: "acs"}}}, Display: display.Options{Paused: true}}
	m, _ := newModel(ctx, show, cells.NewTheme(termenv.Ascii, ink.Palette{}))
	for _, b := range slices.Concat(m.keys().Groups()...) {
		lines = append(lines, b.Help().Key+"\t"+string(b.Group)+": "+b.Help().Desc)
	}
	return lines
}
