package ui

import (
	"unicode"

	tea "github.com/charmbracelet/bubbletea"
)

// separate returns the keys of a message, in which fast typing may have joined several.
//
// It also mends what Bubble Tea reads from a Windows console. There a modifier or a dead key arrives by itself, as
// the character 0. And a character that needs AltGr, such as [ on a German keyboard, arrives as if alt were held.
func separate(msg tea.KeyMsg, windows bool) []tea.KeyMsg {
	if msg.Type != tea.KeyRunes || msg.Paste {
		return []tea.KeyMsg{msg}
	}
	var keys []tea.KeyMsg
	for _, r := range msg.Runes {
		switch {
		case r == 0:
		case r < ' ':
			keys = append(keys, tea.KeyMsg{Type: tea.KeyType(r)})
		default:
			altGr := windows && !isASCIILetter(r) // No layout needs AltGr for a to z.
			keys = append(keys, tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}, Alt: msg.Alt && !altGr})
		}
	}
	return keys
}

func isASCIILetter(r rune) bool { return r <= unicode.MaxASCII && unicode.IsLetter(r) }
