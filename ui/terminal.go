package ui

import (
	"context"
	"image/color"
	"os"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/base/tty"
	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/pixels"
	"github.com/antscope/antscope/ui/internal/terminal"
)

// Terminal returns the host that writes to out, and reads the keys of the controlling terminal.
func Terminal(out *os.File) Host { return terminalHost{out} }

type terminalHost struct{ out *os.File }

func (h terminalHost) HasScreen() bool { return tty.IsScreen(h.out) }

func (h terminalHost) connect(options *display.Options) connection {
	term := openTerminal(h.out)
	theme, traits := probe(term, options)
	return &terminalConnection{textOutput: textOutput{theme}, terminal: term, traits: traits, options: *options}
}

// openTerminal returns the process's own terminal, which must be closed.
func openTerminal(out *os.File) terminal.Terminal {
	return terminal.Terminal{Device: terminal.OpenDevice(), Out: out, Getenv: os.Getenv}
}

type terminalConnection struct {
	textOutput
	terminal   terminal.Terminal
	traits     terminal.Traits
	options    display.Options
	images     *pixels.Display // Nil unless there may be pixels.
	usesImages bool            // Whether images has begun to draw. It then draws every frame, even one of characters.
}

func (c *terminalConnection) run(ctx context.Context, root *model) error {
	defer c.terminal.Close()
	typed, _, _ := strings.Cut(c.traits.Typed, "\x1b")
	root.outbox.run(func() tea.Msg { return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(typed)} })
	options := []tea.ProgramOption{
		tea.WithContext(ctx),
		tea.WithOutput(c.terminal.Out),
		tea.WithAltScreen(),
		tea.WithoutSignalHandler(),
		tea.WithFilter(withSize),
	}
	if !c.options.NoMouse {
		options = append(options, tea.WithMouseCellMotion())
	}
	keyboard := c.terminal.Keyboard(c.traits)
	if keyboard != nil {
		options = append(options, tea.WithInput(keyboard))
	}
	var program *tea.Program
	if c.mayUsePixels() {
		c.images = pixels.New(c.terminal.Out, keyboard, c.options.Graphics)
		options = append(options, tea.WithOutput(c.images))
		root.outbox.post(message.Chore(func() message.Msg {
			c.images.Run(root.env.Context, func(mode pixels.Mode) { program.Send(mode) })
			// It stays with cells. Its questions may have erased a row of them,
			// and a size makes Bubble Tea write every row again.
			program.Send(tea.WindowSize()())
			return nil
		}))
	} else if c.options.Graphics == display.Kitty {
		root.report(message.Say("Kitty images do not pass through tmux or screen, so pictures are drawn in cells."))
	}
	program = tea.NewProgram(root, options...)
	_, err := program.Run()
	return err
}

func (c *terminalConnection) view(root *model) string {
	g := root.draw()
	c.usesImages = c.usesImages || g.Pixels
	guessed := !c.traits.BackgroundKnown && !c.options.Theme.IsChosen()
	switch {
	case !c.usesImages && guessed && c.colours.Shaded():
		return c.colours.Opaque(g)
	case !c.usesImages:
		return g.Render(c.colours.Begin)
	}
	c.images.Show(g, c.colours.Palette, root.answering)
	root.answering = false
	return ""
}

func (*terminalConnection) keys(root *model) keymap.Map { return terminalKeys(root, tty.CanSuspend()) }

// withSize gives a size to a terminal that reports none, before the renderer or the root hears of it.
func withSize(_ tea.Model, msg tea.Msg) tea.Msg {
	if size, ok := msg.(tea.WindowSizeMsg); ok {
		size.Width, size.Height = tty.Assumed(size.Width, size.Height)
		return size
	}
	return msg
}

// probe asks a terminal what it can show, and changes the options to suit it.
func probe(term terminal.Terminal, options *display.Options) (*cells.Theme, terminal.Traits) {
	traits := term.Probe()
	options.ASCII = options.ASCII || traits.WideGreek
	options.Characters = options.Graphics.Characters(traits.Characters)
	palette := ink.Palette{
		Light:  options.Theme == display.Light || options.Theme != display.Dark && traits.Light,
		Strong: options.Projector,
	}
	return cells.NewTheme(term.Colours(), withPaper(palette, options.Theme, traits.Paper)), traits
}

// withPaper returns a palette for the background that a terminal has told of, if it has and the user's theme agrees.
func withPaper(palette ink.Palette, theme display.Theme, paper color.RGBA) ink.Palette {
	light := ink.IsLight(paper)
	if paper.A > 0 && (light == palette.Light || !theme.IsChosen()) {
		palette.Light = light
		palette.Paper = paper
	}
	return palette
}

// mayUsePixels reports whether the terminal is to be asked about images, or told to show them.
func (c *terminalConnection) mayUsePixels() bool {
	switch c.options.Graphics {
	case display.Sixel:
		return true
	case display.Kitty:
		return !c.terminal.Multiplexed()
	case display.AutoGraphics:
		return !c.terminal.Multiplexed() && !c.options.ASCII && !c.colours.Colourless()
	default:
		return false
	}
}
