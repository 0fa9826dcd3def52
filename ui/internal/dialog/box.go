package dialog

import (
	"image"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/message"
)

// boxMargin is the columns that a box takes round its text.
const boxMargin = 4

// textWidth returns the width of the text in a box that wants some width on a screen.
func textWidth(screen cells.Grid, wanted int) int {
	const leastBeside = 12 // Less of the panels at its sides would only distract.
	if wanted+boxMargin+leastBeside > screen.W {
		return max(screen.W-boxMargin, 1)
	}
	return wanted
}

// drawBox draws a titled box in the middle of the screen, and returns its inside, which has up to some rows.
func drawBox(screen cells.Grid, title string, width, rows int) cells.Grid {
	w := min(textWidth(screen, width)+boxMargin, screen.W)
	h := min(rows+2, screen.H)
	box := screen.Part(cells.Box((screen.W-w)/2, (screen.H-h)/2, w, h))
	box.Clear()
	inside := box.Frame(ink.Accent)
	box.Caption(cells.Title(title), picture.Captions{})
	return inside.Part(cells.Box(1, 0, inside.W-2, inside.H))
}

// A Clickable dialog has parts that answer a click.
type Clickable interface {
	// Click gets a cell of the whole screen.
	Click(at image.Point) message.Msg
}

// buttons are the parts of a dialog that answer a click, where they were last drawn.
type buttons []button

type button struct {
	box    image.Rectangle
	action func() message.Msg
}

// add makes a button of some cells of a grid.
func (b *buttons) add(g cells.Grid, box image.Rectangle, action func() message.Msg) {
	*b = append(*b, button{g.Part(box).Bounds(), action})
}

// Click implements [Clickable]. Of two buttons in one place, the first has it.
func (b *buttons) Click(at image.Point) message.Msg {
	for _, each := range *b {
		if at.In(each.box) {
			return each.action()
		}
	}
	return nil
}
