package dialog

import (
	"fmt"

	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/message"
)

// An Option is a row of a list to choose from.
type Option struct{ Name, Detail string }

// An optionList draws options beneath a prompt, and scrolls to keep the one under the cursor in sight.
type optionList struct {
	buttons
	first int // The first option in sight.
}

// promptRows is the rows above a list: the prompt, and one that tells of the options out of sight.
const promptRows = 2

// detailColumn returns the column at which the details of some options start.
func detailColumn(g cells.Grid, options []Option) int {
	const longestName = 20
	width := 0
	for _, o := range options {
		width = max(width, g.Width(ink.Plain.In(o.Name)))
	}
	return len("> ") + min(width, longestName) + 2
}

// wrapDetails returns the lines of each option's detail in a box of some width. There is at least one.
func wrapDetails(g cells.Grid, options []Option, width int) [][]string {
	const leastWidth = 12
	room := width - detailColumn(g, options)
	details := make([][]string, len(options))
	for i, o := range options {
		details[i] = []string{o.Detail}
		if room >= leastWidth && g.Width(ink.Plain.In(o.Detail)) > room {
			details[i] = g.Wrap(o.Detail, room)
		}
	}
	return details
}

func countRows(details [][]string) int {
	rows := 0
	for _, lines := range details {
		rows += len(lines)
	}
	return rows
}

// draw lists the options in the inside of a box. The cursor may be −1. A click on
// an option calls pick, and one on the count of those out of sight calls move.
func (l *optionList) draw(g cells.Grid, options []Option, cursor int, move func(to int), pick func(i int) message.Msg) {
	l.buttons = nil
	top := promptRows
	if g.H <= 4 {
		top = 1
	}
	details := wrapDetails(g, options, g.W)
	l.scroll(details, cursor, g.H-top)
	column := detailColumn(g, options)
	y := top
	next := l.first
	for ; next < len(options) && (y+len(details[next]) <= g.H || next == l.first); next++ {
		name := ink.Plain.In("  " + options[next].Name)
		if next == cursor {
			name = ink.Accent.In("▸ " + options[next].Name).Bold()
		}
		x := max(g.Text(0, y, name)+2, column)
		for row, line := range details[next] {
			g.Text(x, y+row, ink.Dim.In(line))
		}
		i := next
		l.add(g, cells.Box(0, y, g.W, len(details[next])), func() message.Msg { return pick(i) })
		y += len(details[next])
	}
	if top == promptRows {
		l.drawPaging(g, next, len(options), move)
	}
}

// scroll moves the list no further than it must to have the cursor within some rows, and leaves no rows unused.
func (l *optionList) scroll(details [][]string, cursor, rows int) {
	l.first = min(l.first, max(len(details)-1, 0))
	for l.first > 0 && countRows(details[l.first-1:]) <= rows {
		l.first--
	}
	if cursor < 0 || cursor >= len(details) {
		return
	}
	l.first = min(l.first, cursor)
	for l.first < cursor && countRows(details[l.first:cursor+1]) > rows {
		l.first++
	}
}

// drawPaging says how many options are out of sight. A click there turns the page, and from the last to the first.
func (l *optionList) drawPaging(g cells.Grid, end, count int, move func(to int)) {
	text := fmt.Sprintf("↓ %d more", count-end)
	if end == count && l.first == 0 {
		return
	} else if end == count {
		text = fmt.Sprintf("↑ %d more", l.first)
	}
	g.TextRight(g.W, 1, ink.Dim.In(text))
	l.add(g, cells.Box(g.W/2, 1, g.W, 1), func() message.Msg {
		l.first = end % count
		move(l.first)
		return nil
	})
}
