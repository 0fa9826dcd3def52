package pixels

import (
	"cmp"
	"context"
	"fmt"
	"image"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/ui/internal/terminal"
)

const (
	askKitty     = "\x1b_Gi=31,s=1,v=1,a=q,t=d,f=24;AAAA\x1b\\\r\x1b[K" // A terminal that does not know it may print it.
	askCellSize  = "\x1b[16t"
	askDevice    = "\x1b[c"
	askRegisters = "\x1b[?1;1;0S"

	patience = 5 * time.Second
)

// answers are what a terminal has said.
type answers struct {
	kitty, sixel bool
	cell         image.Point
	registers    int // How many colours a Sixel image may have, or 0 if it has not said.
}

func (a *answers) learn(reply string) {
	var first, second int
	if _, err := fmt.Sscanf(reply, "\x1b[6;%d;%dt", &first, &second); err == nil {
		a.cell = image.Pt(second, first)
	} else if _, err := fmt.Sscanf(reply, "\x1b[?1;0;%dS", &first); err == nil {
		a.registers = first
	} else if attributes, ok := strings.CutSuffix(reply, "c"); ok {
		a.sixel = slices.Contains(strings.Split(attributes, ";")[1:], "4")
	} else if strings.HasPrefix(reply, "\x1b_Gi=31;OK") {
		a.kitty = true
	}
}

// ask sends something, and returns the replies up to its end. It reports false if that end never came.
func (d *Display) ask(ctx context.Context, text string) (a answers, answered bool) {
	if d.keyboard == nil {
		return a, false
	}
	for len(d.keyboard.Replies) > 0 {
		<-d.keyboard.Replies
	}
	d.keyboard.Expect(true)
	defer d.keyboard.Expect(false)
	if !d.send(text+terminal.AskStatus, true) {
		return a, false
	}
	defer d.send("", false)
	for timeout := time.After(patience); ; {
		select {
		case reply := <-d.keyboard.Replies:
			if a.learn(reply); reply == terminal.StatusReply {
				return a, true
			}
		case <-d.left:
			return a, false
		case <-timeout:
			return a, false
		case <-ctx.Done():
			return a, false
		}
	}
}

// cellSize returns the pixels of a cell, or none if neither the terminal nor the system has a likely size.
func (d *Display) cellSize(a answers) image.Point {
	for _, size := range []image.Point{a.cell, terminal.CellSize(d.File)} {
		if size.In(image.Rect(4, 6, 65, 129)) {
			return size
		}
	}
	return image.Point{}
}

// Multiplexed reports whether a program such as tmux stands between antscope and the terminal. Those answer for themselves.
func Multiplexed() bool {
	name := os.Getenv("TERM")
	return os.Getenv("TMUX")+os.Getenv("STY")+os.Getenv("ZELLIJ") != "" || strings.HasPrefix(name, "tmux") || strings.HasPrefix(name, "screen")
}

// choose returns the protocol to use, or nil for cells; the size of a cell; and whether the terminal answers.
func (d *Display) choose(ctx context.Context) (p protocol, cell image.Point, answered bool) {
	if d.wanted != job.AutoGraphics {
		a, answered := d.ask(ctx, askCellSize)
		cell = cmp.Or(d.cellSize(a), image.Pt(10, 20)) // What Windows Terminal, which cannot be asked, scales to.
		if d.wanted == job.Kitty {
			return &kitty{}, cell, answered
		}
		return &sixel{}, cell, answered
	}
	a, answered := d.ask(ctx, askKitty+askCellSize+askDevice)
	if cell = d.cellSize(a); !answered || cell == (image.Point{}) {
		return nil, cell, false
	}
	// Those that have both, such as Konsole, have only part of Kitty's protocol.
	if a.sixel {
		if more, answered := d.ask(ctx, askRegisters); answered && (more.registers == 0 || more.registers >= sixelColours) {
			return &sixel{}, cell, true
		}
	} else if a.kitty {
		return &kitty{}, cell, true
	}
	return nil, cell, false
}
