package lesson

import (
	"slices"

	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

const group keymap.Group = "In a lesson"

// asking reports whether the step waits for a prediction.
func (t *tutor) asking() bool { return !t.tried && t.phase != abandoned && t.current().Choices != nil }

// aside reports whether the user has opened a screen, such as the editor, which then needs its own keys.
func (t *tutor) aside() bool {
	_, isBase := t.env.Showing.(screen.Base)
	return !isBase && t.env.Showing.ID() != t.opened
}

func (t *tutor) Keys() keymap.Map {
	if t.aside() {
		return nil
	}
	keys := keymap.Map{
		group.Do("enter", "try it, skip, go on", t.advance, "enter"),
		group.Do("backspace", "go back a step", t.goBack, "backspace"),
		t.env.Board.Back(group, "close the lesson", closeLesson),
		group.TwoWays("pgup pgdn", "scroll a long text", t.scroll, "pgup", "pgdown"),
	}
	for _, b := range t.hintedKeys() {
		b.Unlisted = true
		keys = append(keys, b)
	}
	return keys
}

// hintedKeys returns the keys that the help leaves out, because the hints or the screen's own help have them.
func (t *tutor) hintedKeys() keymap.Map {
	keys := keymap.Map{group.Do("L", "lessons", func() message.Msg { return menu(t.env, t.Lesson) }, "L")}
	if t.overflow { // Otherwise these keys choose among many seeds.
		keys = append(keys, group.TwoWays("[ ]", "scroll a long text", t.scroll, "[", "]"))
	}
	if t.asking() {
		digits := []string{"1", "2", "3", "4"}[:len(t.current().Choices)]
		keys = append(keys,
			group.TwoWays("↑ ↓", "predict", t.moveGuess, "up", "down", "k", "j"),
			group.Each("1-4", "predict by number", t.setGuess, digits...),
		)
	}
	return keys
}

func closeLesson() message.Msg {
	return message.Sequence{
		screen.Dismiss{},
		message.Say("The lesson is closed, and its run is yours. L opens the lessons."),
	}
}

func (t *tutor) scroll(rows int) message.Msg {
	t.scrolled = max(t.scrolled+rows, 0)
	return nil
}

func (t *tutor) setGuess(choice int) message.Msg {
	count := len(t.current().Choices)
	t.guess = (choice + count) % count
	return nil
}

// moveGuess goes to the next choice or the one before. Without a guess, it goes to the first or the last.
func (t *tutor) moveGuess(way int) message.Msg {
	if t.guess == noGuess {
		return t.setGuess(min(way, 0))
	}
	return t.setGuess(t.guess + way)
}

func (t *tutor) Hints() []keymap.Hint {
	if t.env.Board.Enlarged() > 0 || t.aside() {
		return nil
	}
	// Some of the hints are for keys of the screen, and not every screen has them.
	keys := slices.Concat(t.Keys(), t.env.Showing.Keys())
	return slices.DeleteFunc(t.wantedHints(), func(h keymap.Hint) bool { return !keys.HasAll(h.Presses()) })
}

func (t *tutor) wantedHints() []keymap.Hint {
	hint := keymap.Hinted
	back := hint("backspace", "back", 2)
	leave := hint("esc", "leave", 1)
	switch {
	case t.sweeping():
		return []keymap.Hint{hint("←→↑↓", "cell", 2), back, leave}
	case t.working():
		hints := []keymap.Hint{hint("enter", "skip ahead", 0), t.env.PauseHint(1)}
		if t.env.Showing.Keys().Has("-") { // A single move has no speed.
			hints = append(hints, hint("+ -", "speed", 2))
		}
		return append(hints, leave)
	case t.asking():
		return []keymap.Hint{hint("↑↓", "predict", 0), hint("enter", "try it", 0), back, leave}
	default:
		return []keymap.Hint{hint("enter", t.enterMeaning(), 0), back, t.env.PauseHint(3), leave}
	}
}

func (t *tutor) enterMeaning() string {
	switch {
	case t.phase == abandoned:
		return "do the step again"
	case !t.tried && t.current().Try != nil:
		return "try it"
	case t.step+1 == len(t.Steps) && (t.tried || t.current().After == nil):
		return "results"
	default:
		return "next"
	}
}
