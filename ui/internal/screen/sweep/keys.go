package sweep

import (
	"errors"
	"image"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/base/format"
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
		group.Each("←→↑↓", "choose a cell", m.move, "left", "right", "up", "down", "h", "l", "k", "j"),
		group.Do("b", "choose the best cell", func() message.Msg { return m.choose(m.landscape.Best) }, "b"),
		group.Do("enter", "move the run there", m.take, "enter"),
		group.Each("x y", "another parameter", m.pickParameter, "x", "y"),
		group.Do("space", "pause, resume", m.pause, " "),
		group.Do("w", "write tables and plots", m.askFolder, "w"),
		group.Send("esc", "back to the run", message.Sequence{screen.Home{}, live.Release{}}, "esc", "H"),
	}
}

func (m *model) Hints() []keymap.Hint {
	hint := keymap.Hinted
	return []keymap.Hint{
		hint("↑↓←→", "cell", 1), hint("b", "best", 3), hint("enter", "run it", 0), hint("x y", "axes", 2),
		hint("space", "pause", 5), hint("w", "write", 4), hint("esc", "back", 0),
	}
}

func (*model) Elsewhere() string { return "That is for the run. Esc leads back to it." }

func (m *model) choose(spot int) message.Msg {
	if spot >= 0 {
		m.chosen = spot
	}
	return nil
}

func (m *model) move(which int) message.Msg {
	l := m.landscape
	by := []image.Point{{X: -1}, {X: 1}, {Y: 1}, {Y: -1}}[which%4]
	x, y := l.Place(m.chosen)
	return m.choose(l.At(min(max(x+by.X, 0), len(l.X.Values)-1), min(max(y+by.Y, 0), len(l.Y.Values)-1)))
}

func (m *model) Mouse(msg tea.MouseMsg) message.Msg {
	if msg.Action != tea.MouseActionPress || msg.Button != tea.MouseButtonLeft {
		return nil
	}
	if m.heat.Points == nil { // It has not been drawn yet.
		return nil
	}
	return m.choose(m.heat.PointAt(image.Pt(msg.X, msg.Y).Sub(m.box.Inset(1).Min)))
}

func (m *model) pause() message.Msg {
	m.work.Pause(!m.work.Paused())
	return nil
}

// axes returns the names of the parameters on the map.
func (m *model) axes() []string {
	return slices.DeleteFunc([]string{m.landscape.X.Name, m.landscape.Y.Name}, func(name string) bool { return name == "" })
}

// take gives the chosen run the values of the chosen cell, and lets it go on.
func (m *model) take() message.Msg {
	var all message.Sequence
	for _, name := range m.axes() {
		p, _ := m.Runs.Algorithm().Parameter(name)
		value, err := p.Parse(m.landscape.Points[m.chosen].Parameters[name])
		if err != nil {
			return message.Fail(err)
		}
		all = append(all, live.Set{Parameter: p, Value: value})
	}
	return append(all, screen.Home{}, live.Pause{}, message.Say("Now %s. n starts afresh, as each trial did.", m.describe(m.chosen)))
}

// pickParameter asks for another parameter for the first axis or the second. To pick that of the other axis swaps them.
func (m *model) pickParameter(axis int) message.Msg {
	var options []dialog.Option
	for _, p := range m.Runs.Algorithm().Parameters {
		options = append(options, dialog.Option{Name: p.Name, Detail: p.Meaning})
	}
	unused := slices.IndexFunc(options, func(o dialog.Option) bool { return !slices.Contains(m.axes(), o.Name) })
	return dialog.Show(dialog.NewPicker([]string{"Across", "Up"}[axis], "a parameter", options, max(unused, 0), func(name string) message.Msg {
		names := []string{m.landscape.X.Name, m.landscape.Y.Name}
		if names[1-axis] == name {
			names[1-axis] = names[axis]
		}
		names[axis] = name
		names = slices.DeleteFunc(names, func(name string) bool { return name == "" })
		if slices.Equal(names, m.axes()) {
			return dialog.Close{}
		}
		sweep := m.Runs.Chosen().Sweep()
		sweep.Trials = m.work.Plan.Trials
		sweep.Stop = m.work.Plan.Cases[0].Stop
		for _, name := range names {
			sweep.Axes = append(sweep.Axes, study.Axis{Name: name})
		}
		plan, err := sweep.Plan()
		if err != nil {
			return message.Fail(err)
		}
		return message.Sequence{dialog.Close{}, screen.Show(newModel(m.Env, start(m.Env, plan)))}
	}))
}

func (m *model) askFolder() message.Msg {
	return dialog.Show(dialog.NewPicker("Write the trials, tables and plots", "a new folder", nil, 0, func(typed string) message.Msg {
		folder := dialog.ExpandHome(strings.TrimSpace(typed))
		trials := m.work.Trials()
		if folder == "" {
			return message.Fail(errors.New("type a name for the folder, or press esc"))
		} else if len(trials) == 0 {
			return message.Fail(errors.New("no trial has finished yet; try again in a moment"))
		}
		return message.Sequence{dialog.Close{}, message.Say("Writing %s…", folder), message.Save(func() message.Msg {
			kept, err := study.Folder(folder).Adopt(m.work.Plan, trials)
			if err == nil {
				err = study.Folder(folder).Publish(m.work.Plan, kept)
			}
			if err != nil {
				return message.Fail(err)
			}
			return message.Sequence{wrote{trials: len(trials)}, message.Say("Wrote %s to %s.", format.Count(len(trials), "trial", "trials"), folder)}
		})}
	}))
}
