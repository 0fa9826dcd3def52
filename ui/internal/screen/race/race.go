// Package race is the screen with several runs side by side: the configurations of a comparison,
// the branches of a fork, or many seeds.
package race

import (
	"image"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

// Entry has the key that forks the chosen run. It opens the race whenever several runs come on show.
var Entry = screen.Entry{
	Key:   keymap.Explore.Send("f", "fork the run in two", live.Fork{}, "f"),
	Needs: screen.AnyRuns,
	Open:  open,
}

func open(env *screen.Env, msg message.Msg) message.Msg {
	switch msg.(type) {
	case live.Replaced, screen.Home:
		if !env.Runs.Single() {
			return screen.Show(&model{Env: env})
		}
	}
	return nil
}

// SeedsEntry has the key that turns one seed into many, and back.
var SeedsEntry = screen.Entry{
	Key:   keymap.Explore.Send("S", "many seeds, or one", toggleSeeds{}, "S"),
	Needs: screen.AnyRuns,
	Open:  openSeeds,
}

type toggleSeeds struct{ screen.Opening }

func openSeeds(env *screen.Env, msg message.Msg) message.Msg {
	if _, asked := msg.(toggleSeeds); !asked {
		return nil
	}
	if env.Runs.Seeds() == 1 {
		return live.Seeds{Count: live.UsualSeeds}
	}
	return message.Sequence{message.Say("Kept only seed %d.", env.Runs.Chosen().Snapshot.Seed), live.Seeds{Count: 1}}
}

type model struct {
	*screen.Env
	ranking image.Rectangle
}

func (*model) ID() screen.ID { return "race" }

// IsBase implements [screen.Base].
func (*model) IsBase() {}

func (*model) Update(message.Msg) message.Msg { return nil }

func (m *model) Mouse(msg tea.MouseMsg) message.Msg {
	return message.Sequence{m.Board.Mouse(msg), m.Sliders.Mouse(msg)}
}

// chosen returns the index of the chosen configuration.
func (m *model) chosen() int { return m.Runs.Index(m.Runs.Chosen()) }
