package ui

import (
	"slices"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/display"
)

// The messages are those that Bubble Tea's reader of the Windows console makes.
func TestAWindowsConsoleGivesTheKeysThatWereMeant(t *testing.T) {
	for _, c := range []struct {
		what string
		char rune
		alt  bool
		want []string
	}{
		{"ctrl alone", 0, false, nil},
		{"alt or AltGr alone", 0, true, nil},
		{"AltGr+8, German", '[', true, []string{"["}},
		{"AltGr+), French", ']', true, []string{"]"}},
		{"AltGr+a, Polish", 'ą', true, []string{"ą"}},
		{"alt+d", 'd', true, []string{"alt+d"}},
	} {
		var got []string
		for _, key := range separate(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{c.char}, Alt: c.alt}, true) {
			got = append(got, key.String())
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s gives %q", c.what, got)
		}
	}
}

func TestALoneModifierLeavesTheHelpOpen(t *testing.T) {
	p := newPilot(t, "circle:5", "acs", display.Options{})
	p.keys("?")
	p.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{0}, Alt: true})
	if p.dialog == nil {
		t.Error("the help has closed")
	}
}
