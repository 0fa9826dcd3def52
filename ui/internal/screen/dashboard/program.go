package dashboard

import (
	"image"
	"slices"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/logview"
	"github.com/antscope/antscope/ui/internal/message"
)

// leastLog is the fewest rows that the log takes.
const leastLog = 5

func (m *model) hasLog() bool {
	log := m.Runs.Chosen().Log()
	return log != nil && log.Count() > 0
}

// makeRoomForLog cuts the log of a user's program from the bottom of the map, once it has anything.
// While the program gives no tours it has more to say than the map, and gets more room.
func (m *model) makeRoomForLog(l *board.Layout) (log image.Rectangle) {
	s := m.Runs.Chosen()
	box := l.Tour
	if !m.hasLog() || box.Dy() < 12 {
		return log
	}
	rows := min(max(box.Dy()/4, leastLog), 10)
	if s.Snapshot.Tour == nil || s.Failure != nil {
		rows = box.Dy() * 3 / 5
	}
	l.Tour, log = cells.CutBottom(box, rows)
	return log
}

func (m *model) drawLog(g cells.Grid) {
	if log, frame := m.Runs.Chosen().Log(), g.Part(m.log); !m.log.Empty() {
		logview.Draw(frame, log, logview.Latest(frame.Inside(), log))
	}
}

// refusedKeys answers at once for the keys whose screens would only be refused later.
func (m *model) refusedKeys() (keys keymap.Map) {
	if err := m.Runs.Refusal(live.Edit{}); err != nil {
		keys = append(keys, keymap.Run.Send("c", "", message.Fail(err), "c"))
	}
	if err := m.Runs.Refusal(live.Rewind{}); err != nil {
		keys = append(keys, keymap.Run.Send(",", "", message.Fail(err), ","))
	}
	for i := range keys {
		keys[i].Unlisted = true
	}
	return keys
}

// programHints returns those for a run whose tours come from elsewhere, or nil.
func (m *model) programHints() []keymap.Hint {
	common := []keymap.Hint{hint("1-4", "enlarge", 4), hint("w", "write", 3)}
	switch can := m.Runs.Chosen().Can; {
	case can.Reload:
		own := []keymap.Hint{hint("↑↓←→", "tune", 2), hint("n", "run your edit", 1), hint(logview.Key, "log", 3), hint("S", "seeds", 6), hint("H", "heat map", 7)}
		return slices.Concat(m.ClockHints(), own, common)
	case can.Log:
		return slices.Concat(m.ClockHints(), []keymap.Hint{hint(logview.Key, "log", 2)}, common)
	case !can.Continue:
		return common
	}
	return nil
}
