package board

import (
	"slices"

	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
)

// GraphicsKey returns the key that steps through the ways of drawing, for a terminal that has been misjudged.
func (m *Model) GraphicsKey() keymap.Binding {
	return keymap.View.Do("G", "other graphics", m.nextGraphics, "G")
}

// nextGraphics goes from pixels, if there are any, through each set of characters, and then starts again.
// The set that the terminal is known to draw comes first.
func (m *Model) nextGraphics() message.Msg {
	sets := display.AllCharacters()
	next := sets[(slices.Index(sets, m.can.Characters)+1)%len(sets)]
	switch {
	case m.can.Pixels && !m.pixelsOptional:
		return message.Say("Pictures are always drawn in pixels here.")
	case m.can.ASCII:
		return message.Say("ASCII has only one way to draw.")
	case m.can.Pixels:
		next = m.firstCharacters
	case next == m.firstCharacters && m.pixelsOptional:
		m.can.Pixels = true
		return message.Say("Pixels. Press G for characters.")
	}
	m.can.Pixels = false
	m.can.Characters = next
	return message.Say("This is --graphics %s. If it looks wrong, press G again.", next)
}
