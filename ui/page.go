package ui

import (
	"context"
	"errors"
	"fmt"
	"image/color"
	"io"
	"os"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"github.com/antscope/antscope/internal/base/shell"
	"github.com/antscope/antscope/internal/browser"
	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/canvas"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/pixels"
	"github.com/antscope/antscope/ui/internal/screen"
)

// Page returns the host that is a page in a browser.
func Page(port *browser.Port) Host { return pageHost{port} }

type pageHost struct{ port *browser.Port }

func (pageHost) HasScreen() bool { return true }

func (h pageHost) connect(options *display.Options) connection {
	size := h.port.Start.Size
	palette := ink.Palette{Light: options.Theme == display.Light, Strong: options.Projector}
	palette = withPaper(palette, options.Theme, paperOf(size))
	return &pageConnection{port: h.port, colours: cells.NewTheme(termenv.TrueColor, palette), size: size}
}

// paperOf returns the background that the user prefers, as the page's style sheet has it.
func paperOf(size browser.Size) color.RGBA {
	if size.Light {
		return color.RGBA{R: 0xff, G: 0xff, B: 0xff, A: 0xff}
	}
	return color.RGBA{R: 0x0b, G: 0x0c, B: 0x0f, A: 0xff}
}

type pageConnection struct {
	port    *browser.Port
	colours *cells.Theme

	// Only the root's goroutine uses these.
	size    browser.Size
	screen  canvas.Screen
	buttons pageButtons
	unshown int            // How many frames the page has yet to show.
	copied  message.Notice // What to say once the last link has been copied.
	stale   bool           // Whether the screen may have changed since the last frame.
}

func (c *pageConnection) theme() *cells.Theme { return c.colours }

func (*pageConnection) hasButtons() bool { return true }

func (c *pageConnection) run(ctx context.Context, root *model) error {
	program := tea.NewProgram(root,
		tea.WithContext(ctx),
		tea.WithInput(nil),
		tea.WithOutput(io.Discard),
		tea.WithoutRenderer(),
		tea.WithoutSignalHandler(),
		tea.WithFilter(func(_ tea.Model, msg tea.Msg) tea.Msg { return c.translate(root, msg) }),
	)
	root.update(c.resize(root, c.size))
	listening, stop := context.WithCancel(ctx)
	defer stop()
	go c.listen(listening, program)
	_, err := program.Run()
	return errors.Join(err, c.port.Send(browser.Message{Closed: true}))
}

// listen hands the page's events to the root.
func (c *pageConnection) listen(ctx context.Context, program *tea.Program) {
	for {
		select {
		case event, open := <-c.port.Events:
			if !open {
				program.Quit()
				return
			}
			program.Send(event)
		case <-ctx.Done():
			return
		}
	}
}

// translate returns the message for the root that an event of the page stands for. Other messages pass unchanged.
func (c *pageConnection) translate(root *model, msg tea.Msg) tea.Msg {
	c.port.AwaitVisible()
	event, isEvent := msg.(browser.Event)
	if !isEvent {
		return msg
	}
	switch event.Type {
	case browser.Resized:
		return c.resize(root, event.Size)
	case browser.Shown:
		c.unshown = max(c.unshown-1, 0) // The frame may have been of an earlier live view.
		if c.stale {
			c.view(root)
		}
		return nil
	case browser.Copied:
		return c.copied
	default:
		return pageInput(event)
	}
}

// resize tells the root of the page's cells and background, and returns the message with its size.
func (c *pageConnection) resize(root *model, size browser.Size) tea.Msg {
	c.size = size
	c.port.Start.Size = size // For a second live view of the same command, as after the import screen.
	root.update(pixels.Mode{Aspect: float64(size.CellHeight) / float64(size.CellWidth), Paper: paperOf(size)})
	return tea.WindowSizeMsg{Width: size.Columns, Height: size.Rows}
}

// view sends a frame, unless the page has yet to show the last. The answer to a key may follow that one at once.
func (c *pageConnection) view(root *model) string {
	c.stale = c.unshown > 1 || c.unshown == 1 && !root.answering
	if c.stale {
		return ""
	}
	c.unshown++
	root.answering = false
	frame, steps := c.screen.Update(root.draw(), c.colours.Palette, c.size)
	c.buttons.update(frame, root)
	frame.Notice = root.notice.Text
	frame.Typing = root.typing()
	frame.NeedsText = root.needsText()
	frame.Unsaved = root.unsaved()
	_ = c.port.Send(browser.Message{Frame: frame, Body: steps}) // A page that has gone also ends its events.
	return ""
}

const linkKey = "K"

// A namedLesson is a companion that a link can open.
type namedLesson interface{ SharedName() string }

func (c *pageConnection) keys(root *model) keymap.Map {
	if lesson, ok := root.companion.(namedLesson); ok {
		share := func() message.Msg { return c.shareLesson(lesson.SharedName()) }
		return keymap.Map{keymap.Explore.Do(linkKey, "copy a link to this lesson", share, linkKey)}
	}
	if backdrop, ok := root.env.Showing.(screen.Backdrop); ok && backdrop.HidesRuns() {
		return nil
	}
	share := func() message.Msg { return c.share(root) }
	return keymap.Map{keymap.Explore.Do(linkKey, "copy a link to this run", share, linkKey)}
}

// shareLesson has the page copy the link to a lesson.
func (c *pageConnection) shareLesson(name string) message.Msg {
	if name == "" {
		return message.Say("No link can hold a lesson from your own file. Send the file, or pack it into the page.")
	}
	c.copied = message.Say("Copied a link to this lesson.")
	return message.Fail(c.port.Send(browser.Message{Link: shell.POSIX.Join("learn", name)}))
}

// share has the page copy the link to the chosen run.
func (c *pageConnection) share(root *model) message.Msg {
	runs := root.env.Runs
	result := runs.Chosen().Result()
	link, err := browser.LinkTo(result)
	if err != nil {
		return message.Fail(err)
	}
	what := "this run"
	if !runs.Single() {
		what = fmt.Sprintf("seed %d of %s", result.Seed, runs.Name(runs.Chosen()))
	}
	if link.HoldsMap {
		what += ", with its map,"
	}
	c.copied = message.Say("Copied a link that repeats %s to iteration %d.", what, result.Iteration)
	return message.Fail(c.port.Send(browser.Message{Link: link.Line}))
}

// handOver has the browser download a file, which is otherwise only in the page's memory.
func (c *pageConnection) handOver(path string) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	return c.port.Send(browser.Message{Download: path, Body: data})
}
