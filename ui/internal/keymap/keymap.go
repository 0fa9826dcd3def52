// Package keymap ties keys to messages. One key map drives their handling, the help, the manual and a page's buttons.
package keymap

import (
	"image"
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

// shared has those groups, in the order of the help.
var shared = []Group{Parameters, Run, Explore, View, Layers}

// Shared reports whether several screens have the group.
func (g Group) Shared() bool { return slices.Contains(shared, g) }

// A Binding is some keys and what they do.
type Binding struct {
	key.Binding
	Group    Group
	Unlisted bool // Whether the help leaves it out.

	press    func(which int) message.Msg
	synonyms bool // Whether all its keys do the same.
}

// Each binds keys to a function that gets the index of the key that was pressed.
// The keys have Bubble Tea's names. The help shows the label in their place.
func (g Group) Each(label, meaning string, press func(which int) message.Msg, keys ...string) Binding {
	return Binding{
		Binding: key.NewBinding(key.WithKeys(keys...), key.WithHelp(label, meaning)),
		Group:   g,
		press:   press,
	}
}

// Do binds keys to a function.
func (g Group) Do(label, meaning string, press func() message.Msg, keys ...string) Binding {
	b := g.Each(label, meaning, func(int) message.Msg { return press() }, keys...)
	b.synonyms = true
	return b
}

// Send binds keys to a message.
func (g Group) Send(label, meaning string, msg message.Msg, keys ...string) Binding {
	return g.Do(label, meaning, func() message.Msg { return msg }, keys...)
}

// TwoWays binds keys that come in pairs. The way is −1 for the first key of a pair, and 1 for the second.
func (g Group) TwoWays(label, meaning string, press func(way int) message.Msg, keys ...string) Binding {
	ways := [2]int{-1, 1}
	return g.Each(label, meaning, func(which int) message.Msg { return press(ways[which%2]) }, keys...)
}

// Arrows binds the arrow keys, and h, l, k and j, to a function that gets their direction. Y grows downwards.
func (g Group) Arrows(label, meaning string, move func(by image.Point) message.Msg) Binding {
	directions := [4]image.Point{{X: -1}, {X: 1}, {Y: -1}, {Y: 1}}
	press := func(which int) message.Msg { return move(directions[which%4]) }
	return g.Each(label, meaning, press, "left", "right", "up", "down", "h", "l", "k", "j")
}

func (b Binding) has(name string) bool { return slices.Contains(b.Keys(), name) }

// A Map is the keys of a screen. If two bindings have the same key, the first one gets it.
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

// Groups returns the bindings that the help lists, by group. A screen's own groups come first.
func (m Map) Groups() []Map {
	var groups []Map
	for _, b := range m.listed() {
		i := slices.IndexFunc(groups, func(group Map) bool { return group[0].Group == b.Group })
		if i < 0 {
			groups = append(groups, Map{b})
		} else {
			groups[i] = append(groups[i], b)
		}
	}
	slices.SortStableFunc(groups, func(a, b Map) int {
		return slices.Index(shared, a[0].Group) - slices.Index(shared, b[0].Group)
	})
	return groups
}

// listed leaves out the bindings that are unlisted, and those whose main key an earlier one has taken.
func (m Map) listed() Map {
	var earlier, listed Map
	for _, b := range m {
		if b.Unlisted {
			continue
		}
		if !earlier.Has(b.Keys()[0]) {
			listed = append(listed, b)
		}
		earlier = append(earlier, b)
	}
	return listed
}

// A Hint is a reminder of some keys in the bottom line.
type Hint struct {
	Keys    string // Their label, such as "enter", "+ -", "↑↓" or "1-4".
	Meaning string
	Rank    int // Where not all hints fit, those of the highest rank are left out first.
}

// Hinted returns a hint.
func Hinted(keys, meaning string, rank int) Hint { return Hint{keys, meaning, rank} }
