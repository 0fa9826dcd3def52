package bridge

import (
	"slices"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/ui/internal/controls"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

func (b *model) Keys() keymap.Map {
	const group keymap.Group = "The double bridge"
	restart := controls.Restart
	restart.Group = group
	own := keymap.Map{restart, group.Send(".", "one tick on", live.Step{}, ".")}
	clock := keymap.Map{controls.Pause(b), controls.Pace(b.env.Runs, b, nil)}
	last := keymap.Map{
		keymap.Explore.Do("w", "write a picture", b.write, "w"),
		keymap.View.Do("esc", "go back", b.leave, "esc"),
	}
	return slices.Concat(own, b.sliders.Keys(), clock, b.env.EntryKeys(screen.NoRun), last)
}

func (b *model) write() message.Msg { return dialog.Show(dialog.NewWriteSheet("bridge", b.sheet)) }

// leave goes to the runs. It asks first if the experiment has begun.
func (b *model) leave() message.Msg {
	leave := message.Sequence{
		screen.Home{},
		live.Pause{Paused: false},
		message.Say("This is the dashboard, where ants build tours. L opens the lessons, and q quits."),
	}
	if b.Tick == 0 {
		return leave
	}
	return dialog.Show(&dialog.Question{
		Title: "Leave the bridge?",
		Text:  "That ends the experiment. The key w writes its pictures.",
		Yes:   dialog.Answer{Meaning: "leave", Then: leave},
		No:    dialog.Answer{Meaning: "stay"},
	})
}

func (*model) Elsewhere() string { return "That is for a tour. Press esc to leave the bridge." }

func (b *model) Hints() []keymap.Hint {
	hint := keymap.Hinted
	return append(b.env.ClockHints(),
		hint("↑↓←→", "tune", 1),
		hint("n N", "restart", 1),
		hint("w", "write", 5),
		hint("L", "learn", 4),
		hint("esc", "leave", 3),
	)
}
