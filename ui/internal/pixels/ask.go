package pixels

import (
	"context"
	"fmt"
	"image"
	"image/color"
	"strings"
	"time"

	"github.com/charmbracelet/x/term"

	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/ui/internal/terminal"
)

const (
	// A terminal that does not know this question may print it, so the line is then erased.
	askKitty     = "\x1b_Gi=31,s=1,v=1,a=q,t=d,f=24;AAAA\x1b\\\r\x1b[K"
	askCellSize  = "\x1b[16t"
	askAreaSize  = "\x1b[14t"
	askDevice    = "\x1b[c"
	askRegisters = "\x1b[?1;1;0S"

	replyTimeout = 20 * time.Second // A large frame may take so long on a slow link.
	drainTimeout = 3 * time.Second
)

// How some terminals answer askDevice.
const (
	// xtermJS is xterm.js with its image add-on. Its cells may be 7.2 pixels wide, which it would round.
	xtermJS = "\x1b[?62;4;9;22c"
	konsole = "\x1b[?62;1;4c"
)

// answers are what a terminal has said.
type answers struct {
	all          bool // Whether it has got to the end of the questions.
	kitty, sixel bool
	name, device string
	cell, area   image.Point
	paper        color.RGBA
	registers    int // How many colours a Sixel image may have, or 0 if it has not said.
}

func (a *answers) learn(reply string) {
	var first, second int
	is := func(form string, into ...any) bool {
		_, err := fmt.Sscanf(reply, form, into...)
		return err == nil
	}
	paper, isColour := terminal.Background(reply)
	switch {
	case isColour:
		a.paper = paper
	case is("\x1b[6;%d;%dt", &first, &second):
		a.cell = image.Pt(second, first)
	case is("\x1b[4;%d;%dt", &first, &second):
		a.area = image.Pt(second, first)
	case is("\x1b[?1;0;%dS", &first):
		a.registers = first
	case strings.HasPrefix(reply, "\x1b_Gi=31;OK"):
		a.kitty = true
	case strings.HasPrefix(reply, "\x1b[?") && strings.HasSuffix(reply, "c"):
		a.device = reply
		a.sixel = strings.Contains(reply, ";4;") || strings.HasSuffix(reply, ";4c")
	case terminal.Name(reply) != "":
		a.name = terminal.Name(reply)
	case reply == terminal.StatusReply:
		a.all = true
	}
}

// prefersSixel reports whether Sixel is the protocol to use. Most terminals that have both have only part of Kitty's.
// But Konsole erases a column beside a Sixel image, and keeps the image beneath later text.
func (a *answers) prefersSixel() bool {
	isKonsole := a.name == "konsole" || a.name == "" && a.device == konsole
	return a.sixel && !isKonsole
}

// ask sends something, and returns the replies up to its end.
func (d *Display) ask(ctx context.Context, text string) (a answers) {
	if d.keyboard == nil {
		return a
	}
	for len(d.keyboard.Replies) > 0 {
		<-d.keyboard.Replies
	}
	d.keyboard.Expect(true)
	defer d.keyboard.Expect(false)
	if !d.send(text+terminal.AskStatus, true) {
		return a
	}
	defer d.send("", false)
	timeout := time.After(replyTimeout)
	for !a.all {
		select {
		case reply := <-d.keyboard.Replies:
			a.learn(reply)
		case <-d.left:
			return a
		case <-timeout:
			return a
		case <-ctx.Done():
			return a
		}
	}
	return a
}

func (d *Display) askSize() string {
	if d.fractional {
		return askCellSize + askAreaSize
	}
	return askCellSize
}

// cellSize returns the pixels of a cell, or none if neither the terminal nor the system has a likely size.
func (d *Display) cellSize(a answers) picture.Point {
	for _, size := range []image.Point{a.cell, terminal.CellSize(d.File)} {
		if !size.In(image.Rect(4, 6, 65, 129)) {
			continue
		}
		cell := picture.Point{X: float64(size.X), Y: float64(size.Y)}
		columns, rows, _ := term.GetSize(d.Fd())
		exact := picture.Point{X: float64(a.area.X) / float64(columns), Y: float64(a.area.Y) / float64(rows)}
		if d.fractional && exact.Distance(cell) < 1 {
			return exact
		}
		return cell
	}
	return picture.Point{}
}

// choose returns the protocol to use, or nil for cells, and what the terminal said.
func (d *Display) choose(ctx context.Context) (protocol, answers) {
	questions := terminal.AskBackground + terminal.AskName + askCellSize + askAreaSize + askDevice
	if d.wanted == display.AutoGraphics {
		questions += askKitty
	}
	a := d.ask(ctx, questions)
	d.fractional = a.device == xtermJS
	switch {
	case d.wanted == display.Kitty:
		return &kitty{}, a
	case d.wanted == display.Sixel:
		return &sixel{}, a
	case !a.all || d.cellSize(a) == picture.Point{}:
		return nil, a
	case a.prefersSixel():
		more := d.ask(ctx, askRegisters)
		if more.all && (more.registers == 0 || more.registers >= sixelColours) {
			return &sixel{}, a
		}
	case a.kitty:
		return &kitty{}, a
	}
	return nil, a
}
