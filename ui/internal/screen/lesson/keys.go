package lesson

import (
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

func (t *tutor) asking() bool { return !t.tried && !t.lost && t.current().Choices != nil }

// aside reports whether the user has opened a screen, such as the editor, which then needs its own keys.
func (t *tutor) aside() bool {
	_, base := t.env.Showing.(screen.Base)
	return !base && t.env.Showing.ID() != t.opened
}

func (t *tutor) Keys() keymap.Map {
	if t.aside() {
		return nil
	}
	const group keymap.Group = "In a lesson"
	scroll := func(way int) message.Msg {
		t.scrolled = max(t.scrolled+way, 0)
		return nil
	}
	leave := func() message.Msg {
		return message.Sequence{screen.Dismiss{}, message.Say("The lesson is closed, and its run is yours. L opens the lessons.")}
	}
	keys := keymap.Map{
		group.Do("enter", "try it, skip, go on", t.advance, "enter"),
		group.Do("backspace", "go back a step", t.retreat, "backspace"),
		t.env.Board.Back(group, "close the lesson", leave),
		group.TwoWays("pgup pgdn", "scroll a long text", scroll, "pgup", "pgdown"),
	}
	// The hints tell of these, or the screen's own help does.
	unlisted := keymap.Map{group.Do("L", "lessons", func() message.Msg { return menu(t.env, t.Title) }, "L")}
	if t.overflow { // Otherwise they choose among many seeds.
		unlisted = append(unlisted, group.TwoWays("[ ]", "scroll a long text", scroll, "[", "]"))
	}
	if count := len(t.current().Choices); t.asking() {
		guess := func(choice int) message.Msg { //nolint:unparam // A key's action has this form.
			t.guess = (choice + count) % count
			return nil
		}
		move := func(way int) message.Msg {
			if t.guess == noGuess {
				return guess(min(way, 0))
			}
			return guess(t.guess + way)
		}
		unlisted = append(unlisted,
			group.TwoWays("↑ ↓", "predict", move, "up", "down", "k", "j"),
			group.Each("1 2 …", "predict by number", guess, []string{"1", "2", "3", "4"}[:count]...))
	}
	for i := range unlisted {
		unlisted[i].Unlisted = true
	}
	return append(keys, unlisted...)
}

func (t *tutor) Hints() []keymap.Hint {
	hint := keymap.Hinted
	next := "next"
	switch {
	case t.env.Board.Enlarged() > 0 || t.aside():
		return nil
	case t.lost:
		next = "do the step again"
	case t.surveying():
		return []keymap.Hint{hint("←→↑↓", "cell", 2), hint("backspace", "back", 2), hint("esc", "leave", 1)}
	case t.working():
		return []keymap.Hint{hint("enter", "skip ahead", 0), t.env.PauseHint(1), hint("+ -", "speed", 2), hint("esc", "leave", 1)}
	case t.asking():
		return []keymap.Hint{hint("↑↓", "predict", 0), hint("enter", "try it", 0), hint("backspace", "back", 2), hint("esc", "leave", 1)}
	case !t.tried && t.current().Try != nil:
		next = "try it"
	case t.step+1 == len(t.Steps):
		next = "more lessons"
	}
	return []keymap.Hint{hint("enter", next, 0), hint("backspace", "back", 2), t.env.PauseHint(3), hint("esc", "leave", 1)}
}
