package dashboard

import (
	"image"

	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/logview"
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
	if !m.log.Empty() {
		log := m.Runs.Chosen().Log()
		frame := g.Part(m.log)
		logview.Draw(frame, log, logview.Latest(frame.Inside(), log))
	}
}
