// Package pixels shows a grid whose pictures are Kitty or Sixel images, while its text stays text.
//
// Bubble Tea rewrites a whole row when any of it changes, which would erase that stripe of a Sixel image, and
// it holds up the keys while it writes. So with pixels its view is empty, and a [Display] writes only the
// cells that have changed, from a goroutine of its own. It stands between Bubble Tea and the terminal, so it
// sees the screen being given up, for whatever reason, and takes its images away first.
package pixels

import (
	"bytes"
	"cmp"
	"context"
	"image/color"
	"os"
	"sync"
	"sync/atomic"
	"time"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/terminal"
)

// Mode says that pictures are to be left for pixels. It is told again whenever the font changes.
type Mode struct {
	Aspect float64    // The height of a cell over its width.
	Paper  color.RGBA // The background, if the terminal has said. On a slow link it is not known sooner.
}

// A Display is the terminal's output.
type Display struct {
	*os.File
	keyboard   *terminal.Input // Nil where the terminal cannot be asked.
	wanted     display.Graphics
	fractional bool // Whether cells need not be a whole number of pixels.
	wake       chan struct{}
	hurry      chan struct{} // Ends a rest.
	left       chan struct{} // Ends the wait for a reply that has been drained.

	next atomic.Pointer[frame] // The latest. One that is replaced before its turn is never drawn.

	mutex       sync.Mutex // Guards writing, and what follows.
	onScreen    bool       // Whether the live view has the terminal.
	overwritten bool       // Whether something else has written since the last frame.
	unanswered  bool
	protocol    protocol // Nil until one is chosen.
}

type frame struct {
	grid    cells.Grid
	palette ink.Palette
}

// New returns the display of a terminal.
func New(out *os.File, keyboard *terminal.Input, wanted display.Graphics) *Display {
	return &Display{
		File:     out,
		keyboard: keyboard,
		wanted:   wanted,
		wake:     make(chan struct{}, 1),
		hurry:    make(chan struct{}, 1),
		left:     make(chan struct{}, 1),
	}
}

// Show has a grid drawn soon, and returns at once. The grid must not be changed afterwards.
// An urgent one, which answers a key, does not wait for the time of the next frame.
func (d *Display) Show(g cells.Grid, palette ink.Palette, urgent bool) {
	d.next.Store(&frame{g, palette})
	if urgent {
		signal(d.hurry)
	}
	signal(d.wake)
}

func signal(c chan struct{}) {
	select {
	case c <- struct{}{}:
	default:
	}
}

// WriteString is [Display.Write].
func (d *Display) WriteString(s string) (int, error) { return d.Write([]byte(s)) }

// Write passes on what Bubble Tea writes.
func (d *Display) Write(p []byte) (int, error) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	switch {
	case bytes.Contains(p, []byte(ansi.SetModeAltScreenSaveCursor)):
		d.onScreen = true
	case string(p) == ansi.EraseEntireLine: // The last thing that Bubble Tea draws.
		d.leave()
	case bytes.Contains(p, []byte(ansi.ResetModeAltScreenSaveCursor)):
		d.leave()
	}
	d.overwritten = true
	signal(d.wake)
	return d.File.Write(p)
}

func (d *Display) leave() {
	if d.protocol != nil && d.onScreen {
		_, _ = d.File.WriteString(d.protocol.eraseAll()) // The next write tells of any failure.
	}
	if d.unanswered {
		d.keyboard.Drain(drainTimeout)
		signal(d.left)
	}
	d.onScreen = false
	d.unanswered = false
}

// Run finds out what the terminal can show, and draws frames until ctx ends. It tells of each change of mode.
func (d *Display) Run(ctx context.Context, tell func(Mode)) {
	for !d.hasScreen() {
		if !d.sleep(ctx) {
			return
		}
	}
	p, said := d.choose(ctx)
	if p == nil {
		return
	}
	// Windows Terminal, which cannot be asked, scales images as if its cells were 10×20.
	s := newScreen(p, cmp.Or(d.cellSize(said), picture.Point{X: 10, Y: 20}), said.all)
	d.mutex.Lock()
	d.protocol = s.protocol
	d.mutex.Unlock()
	var told picture.Point
	for {
		if told != s.cell {
			told = s.cell
			tell(Mode{told.Y / told.X, said.paper})
		}
		if !d.sleep(ctx) {
			return
		}
		d.draw(ctx, s)
	}
}

func (d *Display) hasScreen() bool {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	return d.onScreen
}

func (d *Display) sleep(ctx context.Context) bool {
	select {
	case <-d.wake:
		return true
	case <-ctx.Done():
		return false
	}
}

const (
	shortestFrame = time.Second / 32
	// restShare is how long to rest for each second of drawing,
	// so that large screens get fewer frames and not a whole core.
	restShare = 1.5
)

// draw sends what has changed, and waits until the terminal has taken it.
// So a slow link never holds more than one frame.
func (d *Display) draw(ctx context.Context, s *screen) {
	f := d.next.Load()
	began := time.Now()
	if f == nil {
		return
	}
	d.mutex.Lock()
	overwritten := d.overwritten
	d.overwritten = false
	d.mutex.Unlock()
	changes := s.update(f, overwritten)
	if len(changes) == 0 {
		return
	}
	took := time.Since(began)
	rest := time.After(max(shortestFrame-took, time.Duration(restShare*float64(took))))
	text := ansi.SetModeSynchronizedOutput + string(changes) + ansi.ResetModeSynchronizedOutput
	said := answers{}
	if s.answers {
		said = d.ask(ctx, text+d.askSize())
	} else {
		d.send(text, false)
	}
	if said.all || !s.answers {
		fontChanged := s.resize(d.cellSize(said))
		if fontChanged {
			signal(d.wake)
		}
	}
	select {
	case <-rest:
	case <-d.hurry:
	}
}

// send writes something, unless the live view does not have the terminal, and reports whether it did.
func (d *Display) send(text string, asks bool) bool {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if !d.onScreen {
		return false
	}
	d.unanswered = asks
	_, err := d.File.WriteString(text)
	return err == nil
}
