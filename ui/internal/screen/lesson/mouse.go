package lesson

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/ui/internal/message"
)

// Mouse predicts the answer that is clicked, and tries it at a second click.
// The wheel scrolls a long text, and a click elsewhere turns its page.
func (t *tutor) Mouse(msg tea.MouseMsg) message.Msg {
	switch {
	case msg.Button == tea.MouseButtonWheelUp:
		t.scrolled = max(t.scrolled-1, 0)
	case msg.Button == tea.MouseButtonWheelDown:
		t.scrolled++
	case msg.Button == tea.MouseButtonLeft && msg.Action == tea.MouseActionPress:
		return t.click(msg.Y - t.textBox.Min.Y)
	}
	return nil
}

// click acts on a row of the text in sight.
func (t *tutor) click(row int) message.Msg {
	choice := noGuess
	if row >= 0 && row < len(t.inSight) && t.asking() && !t.aside() {
		choice = t.inSight[row].choice
	}
	switch {
	case choice != noGuess && choice == t.guess:
		return t.advance()
	case choice != noGuess && choice < len(t.current().Choices):
		t.guess = choice
	case t.below > 0:
		t.scrolled += max(len(t.inSight)-1, 1)
	default:
		t.scrolled = 0
	}
	return nil
}
