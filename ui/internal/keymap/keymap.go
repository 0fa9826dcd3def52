// Package keymap ties keys to messages. A key map drives their handling, the help and the manual.
package keymap

import (
	"slices"

	"github.com/charmbracelet/bubbles/key"

	"github.com/antscope/antscope/ui/internal/message"
)

// A Group is a heading in the help.
type Group string

// The groups that several screens have.
const (
	Parameters Group = "Parameters"
	Run        Group = "Run"
	Explore    Group = "Explore"
	View       Group = "View"
	Layers     Group = "Layers"
)

// A Binding is some keys and what they do.
type Binding struct {
	key.Binding
	Group    Group
	Unlisted bool // Whether the help leaves it out.
	press    func(which int) message.Msg
}

// Each binds keys to an action that is told which of them was pressed.
func (g Group) Each(shown, meaning string, press func(which int) message.Msg, keys ...string) Binding {
	return Binding{Binding: key.NewBinding(key.WithKeys(keys...), key.WithHelp(shown, meaning)), Group: g, press: press}
}

// Do binds keys to an action.
func (g Group) Do(shown, meaning string, press func() message.Msg, keys ...string) Binding {
	return g.Each(shown, meaning, func(int) message.Msg { return press() }, keys...)
}

// Send binds keys to a message.
func (g Group) Send(shown, meaning string, msg message.Msg, keys ...string) Binding {
	return g.Each(shown, meaning, func(int) message.Msg { return msg }, keys...)
}

// TwoWays binds keys that come in pairs. The way is −1 for the first of each, and 1 for the second.
func (g Group) TwoWays(shown, meaning string, press func(way int) message.Msg, keys ...string) Binding {
	return g.Each(shown, meaning, func(which int) message.Msg { return press(which%2*2 - 1) }, keys...)
}

func (b Binding) has(name string) bool { return slices.Contains(b.Keys(), name) }

// A Map is the keys of a screen. Of two bindings with one key, the first has it.
type Map []Binding

// Has reports whether a key is bound.
func (m Map) Has(name string) bool {
	return slices.ContainsFunc(m, func(b Binding) bool { return b.has(name) })
}

// Press acts on a key, if it is bound.
func (m Map) Press(name string) message.Msg {
	for _, b := range m {
		if which := slices.Index(b.Keys(), name); which >= 0 {
			return b.press(which)
		}
	}
	return nil
}

// Groups returns the bindings that are worth listing, by group, with a screen's own groups first.
func (m Map) Groups() (groups []Map) {
	for i, b := range m {
		if b.Unlisted || slices.ContainsFunc(m[:i], func(earlier Binding) bool { return !earlier.Unlisted && earlier.has(b.Keys()[0]) }) {
			continue
		}
		if at := slices.IndexFunc(groups, func(group Map) bool { return group[0].Group == b.Group }); at >= 0 {
			groups[at] = append(groups[at], b)
		} else {
			groups = append(groups, Map{b})
		}
	}
	shared := []Group{Parameters, Run, Explore, View, Layers}
	slices.SortStableFunc(groups, func(a, b Map) int { return slices.Index(shared, a[0].Group) - slices.Index(shared, b[0].Group) })
	return groups
}

// A Hint is a reminder of a key in the bottom line. Where they do not all fit, those of a higher rank go first.
type Hint struct {
	Keys, Meaning string
	Rank          int
}

// Hinted returns a hint.
func Hinted(keys, meaning string, rank int) Hint { return Hint{keys, meaning, rank} }
