package sweep

import (
	"image"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

func (m *model) Keys() keymap.Map {
	const group keymap.Group = "Heat map"
	return keymap.Map{
		group.Arrows("←→↑↓", "choose a cell", m.move),
		group.Do("b", "choose the best cell", func() message.Msg { return m.choose(m.result.Best) }, "b"),
		group.Do("enter", "move the run there", m.applyChosen, "enter"),
		group.Each("x y", "another parameter", m.askParameter, "x", "y"),
		group.Do("space", "pause, resume", m.pause, " "),
		group.Do("w", "write tables and plots", m.askFolder, "w"),
		group.Send("esc", "back to the run", message.Sequence{screen.Home{}, live.Release{}}, "esc", "H"),
	}
}

func (m *model) Hints() []keymap.Hint {
	hint := keymap.Hinted
	space := "pause"
	if m.work.Paused() {
		space = "resume"
	}
	return []keymap.Hint{
		hint("↑↓←→", "cell", 1),
		hint("b", "best", 3),
		hint("enter", "run it", 0),
		hint("x y", "axes", 2),
		hint("space", space, 5),
		hint("w", "write", 4),
		hint("esc", "back", 0),
	}
}

func (*model) Elsewhere() string { return "That is for the run. Esc leads back to it." }

func (m *model) Mouse(msg tea.MouseMsg) message.Msg {
	clicked := msg.Action == tea.MouseActionPress && msg.Button == tea.MouseButtonLeft
	drawn := m.heat.Points != nil
	if !clicked || !drawn {
		return nil
	}
	cell := image.Pt(msg.X, msg.Y).Sub(m.box.Inset(1).Min)
	return m.choose(m.heat.PointAt(cell))
}

// choose puts the cursor on a point, unless that is −1.
func (m *model) choose(point int) message.Msg {
	if point >= 0 {
		m.chosen = point
	}
	return nil
}

func (m *model) move(by image.Point) message.Msg {
	x, y := m.result.Place(m.chosen)
	x = min(max(x+by.X, 0), len(m.result.X.Values)-1)
	y = min(max(y-by.Y, 0), len(m.result.Y.Values)-1) // The values grow upwards.
	return m.choose(m.result.At(x, y))
}

func (m *model) pause() message.Msg {
	m.work.Pause(!m.work.Paused())
	return nil
}

// axes returns the names of the parameters that are varied.
func (m *model) axes() []string { return usedAxes(m.result.X.Name, m.result.Y.Name) }

// usedAxes leaves out the axis that has no parameter, if there is one.
func usedAxes(names ...string) []string {
	return slices.DeleteFunc(names, func(name string) bool { return name == "" })
}

// applyChosen gives the chosen run the values of the chosen point, and lets it go on.
func (m *model) applyChosen() message.Msg {
	var all message.Sequence
	for _, name := range m.axes() {
		p, err := m.Runs.Algorithm().Parameter(name)
		if err != nil {
			return message.Fail(err)
		}
		value, err := p.Parse(m.result.Points[m.chosen].Parameters[name])
		if err != nil {
			return message.Fail(err)
		}
		all = append(all, live.Set{Parameter: p, Value: value})
	}
	notice := message.Say("Now %s. n starts afresh, as each trial did.", m.describe(m.chosen))
	return append(all, screen.Home{}, live.Pause{Paused: false}, notice)
}

// askParameter asks for another parameter for the first axis or the second.
func (m *model) askParameter(axis int) message.Msg {
	var options []dialog.Option
	for _, p := range m.Runs.Algorithm().Parameters {
		options = append(options, dialog.Option{Name: p.Name, Detail: p.Meaning})
	}
	firstUnused := slices.IndexFunc(options, func(o dialog.Option) bool { return !slices.Contains(m.axes(), o.Name) })
	title := []string{"Across", "Up"}[axis]
	pick := func(name string) message.Msg { return m.changeAxis(axis, name) }
	return dialog.Show(dialog.NewPicker(title, "a parameter", options, max(firstUnused, 0), pick))
}

// changeAxis starts a sweep with another parameter on an axis. If the other axis has that parameter, the two swap.
func (m *model) changeAxis(axis int, name string) message.Msg {
	names := []string{m.result.X.Name, m.result.Y.Name}
	if other := 1 - axis; names[other] == name {
		names[other] = names[axis]
	}
	names[axis] = name
	names = usedAxes(names...)
	if slices.Equal(names, m.axes()) {
		return dialog.Close{}
	}
	sweep := m.Runs.Chosen().Sweep()
	sweep.Trials = m.work.Plan.Trials
	sweep.Stop = m.work.Plan.Cases[0].Stop
	for _, name := range names {
		sweep.Axes = append(sweep.Axes, study.Axis{Name: name})
	}
	work, err := m.StartSweep(sweep)
	if err != nil {
		return message.Fail(err)
	}
	return message.Sequence{dialog.Close{}, show(m.Env, work)}
}
