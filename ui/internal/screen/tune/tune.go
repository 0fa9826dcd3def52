// Package tune is the screen of a search for parameters. It shows which configurations are racing,
// which have dropped out and why, and where the search has looked.
package tune

import (
	"fmt"
	"image"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/study/tune"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

// Entry shows a tuning, and ends the program when that does.
var Entry = screen.Entry{Open: open}

func open(env *screen.Env, msg message.Msg) message.Msg {
	if request, ok := msg.(screen.Tuning); ok {
		return screen.Show(&model{Env: env, work: request.Work})
	}
	return nil
}

type model struct {
	*screen.Env
	work     *tune.Work
	progress tune.Progress
	scrolled int // How many of those that are out are above the list.

	racingBox, outBox, rangesBox image.Rectangle
}

// refreshDue says that it is time to read the progress again.
type refreshDue struct{ message.Base }

const refreshInterval = time.Second / 8

func (*model) ID() screen.ID { return "tune" }

func (m *model) Update(msg message.Msg) message.Msg {
	switch msg.(type) {
	case screen.Shown, refreshDue:
		m.progress = m.work.Progress()
		select {
		case <-m.work.Done():
			return message.Quit{}
		default:
			return message.Timer{Delay: refreshInterval, Then: refreshDue{}}
		}
	}
	return nil
}

func (m *model) Header(g cells.Grid) {
	p := m.progress
	task := m.work.Task
	name := task.Instances[0].Cities.Name()
	if len(task.Instances) > 1 {
		name = fmt.Sprint(len(task.Instances), " instances")
	}
	status := fmt.Sprintf("▶ round %d of %d", p.Round, p.Rounds)
	done := p.Spent
	all := p.Runs
	if p.ToCheck > 0 {
		status = "▶ checking on fresh seeds"
		done = p.Checked
		all = p.ToCheck
	} else if p.Rounds == 0 {
		status = "▶ round 1"
	}
	screen.DrawHeader(g, []cells.Piece{
		screen.Brand,
		cells.Ranked(3, ink.Plain.In(" "+ansi.Truncate(name, 24, "…")).Bold()),
		cells.Ranked(4, ink.Dim.In(" · tuning "), ink.Plain.In(task.Instances[0].Algorithm)),
		cells.Ranked(6, ink.Dim.In(fmt.Sprint(" · seed ", task.Seed))),
	}, []cells.Piece{
		cells.Ranked(1, ink.NATS.In(" "+status+"  ")),
		cells.Ranked(0, ink.Plain.In(fmt.Sprint(done)), ink.Dim.In(fmt.Sprintf(" of %d runs ", all))),
	})
}

// scroll moves the list of the configurations that are out.
func (m *model) scroll(rows int) message.Msg {
	out := len(m.progress.Standings) - m.racing()
	m.scrolled = max(min(m.scrolled+rows, out-1), 0)
	return nil
}

func (m *model) Mouse(msg tea.MouseMsg) message.Msg {
	switch msg.Button {
	case tea.MouseButtonWheelUp:
		return m.scroll(-1)
	case tea.MouseButtonWheelDown:
		return m.scroll(1)
	default:
		return nil
	}
}

func (m *model) Keys() keymap.Map {
	return keymap.Map{keymap.View.TwoWays("↑ ↓", "scroll those that are out", m.scroll, "up", "down", "k", "j")}
}

func (*model) Hints() []keymap.Hint { return []keymap.Hint{keymap.Hinted("↑↓", "scroll", 1)} }

func (*model) Elsewhere() string {
	return "The search goes on by itself, and prints its result at the end."
}

// HidesRuns implements [screen.Backdrop].
func (*model) HidesRuns() bool { return true }

// HasUnsavedWork implements [screen.Worker]. The screen ends with the tuning, whose result is then printed.
func (*model) HasUnsavedWork() bool { return true }
