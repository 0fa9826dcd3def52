package importer

import (
	"image"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
)

func (m *model) Keys() keymap.Map {
	const group keymap.Group = "The table"
	atLine := func(change func(choice, int) choice) func() message.Msg {
		return func() message.Msg { return m.choose(change(m.choice, m.line())) }
	}
	byRows := func(rows int) func(way int) message.Msg {
		return func(way int) message.Msg { return m.move(image.Pt(0, way*rows)) }
	}
	return keymap.Map{
		group.Do("enter", "open it as it is shown", m.accept, "enter"),
		group.Arrows("←→↑↓", "move in the table", m.move),
		group.TwoWays("pgup pgdown", "by a page", byRows(m.rowsInSight()), "pgup", "pgdown"),
		group.TwoWays("home end", "to its start, end", byRows(m.table.Len()), "home", "end"),
		group.Do("[", "start at this line", atLine(choice.startingAt), "["),
		group.Do("]", "end at this line", atLine(choice.endingAt), "]"),
		group.Do("space", "leave it out, take it in", atLine(choice.toggling), " "),
		group.Do("L", "type the lines", m.linesMenu, "L"),
		group.Do("c", "what this column holds", m.roleMenu, "c"),
		group.Do("s", "the shape", m.shapeMenu, "s"),
		group.Do("m", "the metric", m.metricMenu, "m"),
		group.Do("t", "the sheet of a workbook", m.sheetMenu, "t"),
		group.Do("a", "take the suggestion", m.takeAdvice, "a"),
		group.Do("r", "undo all choices", func() message.Msg { return m.choose(choice{}) }, "r"),
		group.Do("esc", "cancel", m.cancel, "esc"),
	}
}

func (m *model) Hints() []keymap.Hint {
	var hints []keymap.Hint
	if m.attempt.Err == nil {
		hints = append(hints, keymap.Hinted("enter", "open", 0))
	}
	if m.attempt.Advice != nil {
		hints = append(hints, keymap.Hinted("a", "try it", 0))
	}
	return append(hints,
		keymap.Hinted("[ ]", "first, last line", 2),
		keymap.Hinted("space", "skip", 4),
		keymap.Hinted("c", "column", 1),
		keymap.Hinted("r", "reset", 5),
		keymap.Hinted("esc", "cancel", 3),
	)
}

func (*model) Elsewhere() string { return "Enter opens the table, and esc cancels." }

// A button is a part of the screen that answers a click, where it was last drawn.
type button struct {
	box    image.Rectangle
	action func() message.Msg
}

// addButton makes a button of some cells of a grid. Of two buttons in one place, the first has it.
func (m *model) addButton(g cells.Grid, box image.Rectangle, action func() message.Msg) {
	m.buttons = append(m.buttons, button{g.Part(box).Bounds().Sub(m.origin), action})
}

func (m *model) Mouse(msg tea.MouseMsg) message.Msg {
	const wheelRows = 3
	switch {
	case msg.Action != tea.MouseActionPress:
	case msg.Button == tea.MouseButtonWheelUp:
		return m.scroll(image.Pt(0, -wheelRows))
	case msg.Button == tea.MouseButtonWheelDown:
		return m.scroll(image.Pt(0, wheelRows))
	case msg.Button == tea.MouseButtonLeft:
		for _, b := range m.buttons {
			if image.Pt(msg.X, msg.Y).In(b.box) {
				return b.action()
			}
		}
	}
	return nil
}
