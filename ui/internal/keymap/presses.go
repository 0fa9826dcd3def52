package keymap

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	tea "github.com/charmbracelet/bubbletea"
)

// A Press is one key, for something that stands in for the keyboard: a button, or a click on a hint.
type Press struct {
	Label string // As the screen writes it, such as "↑" or "space".
	Name  string // As Bubble Tea names it, such as "up" or " ". See [KeyNamed].
}

// An Action is something that the user can do, with the keys for it. Each key does something different.
type Action struct {
	Group   Group // Empty for a hint.
	Meaning string
	Rank    int // That of its hint.
	Presses []Press
}

// Presses returns the keys that a hint stands for.
func (h Hint) Presses() []Press { return pressesIn(h.Keys) }

// Action returns a hint with its keys.
func (h Hint) Action() Action { return Action{Meaning: h.Meaning, Rank: h.Rank, Presses: h.Presses()} }

// Actions returns what the help lists, in its order. It leaves out the keys that an earlier binding has taken.
func (m Map) Actions() []Action {
	var actions []Action
	for _, b := range slices.Concat(m.Groups()...) {
		presses := slices.DeleteFunc(pressesIn(b.Help().Key), func(p Press) bool { return !m.gives(p.Name, b) })
		if len(presses) == 0 {
			continue
		}
		if b.synonyms {
			presses = presses[:1]
		}
		actions = append(actions, Action{Group: b.Group, Meaning: b.Help().Desc, Presses: presses})
	}
	return actions
}

// HasAll reports whether some keys are all bound.
func (m Map) HasAll(presses []Press) bool {
	return !slices.ContainsFunc(presses, func(p Press) bool { return !m.Has(p.Name) })
}

// gives reports whether a key goes to a binding.
func (m Map) gives(name string, b Binding) bool {
	i := slices.IndexFunc(m, func(other Binding) bool { return other.has(name) })
	return i >= 0 && m[i].Help() == b.Help()
}

var (
	arrows     = regexp.MustCompile(`^(shift\+)?([←→↑↓]+)$`)
	digitRange = regexp.MustCompile(`^\d-\d$`)

	// names holds the keys whose label is not their name.
	names = map[string]string{"←": "left", "→": "right", "↑": "up", "↓": "down", "space": " ", "pgdn": "pgdown"}
)

// pressesIn reads a label. Its words are keys, runs of arrows such as "↑↓", or ranges such as "1-4".
// Words after arrows are only other keys for the same arrows, as in "↑ ↓ k j", and are left out.
func pressesIn(label string) []Press {
	var presses []Press
	hasArrows := false
	for word := range strings.FieldsSeq(label) {
		parts := arrows.FindStringSubmatch(word)
		switch {
		case parts != nil:
			hasArrows = true
			modifier := parts[1]
			for _, arrow := range strings.Split(parts[2], "") {
				presses = append(presses, Press{Label: modifier + arrow, Name: modifier + names[arrow]})
			}
		case hasArrows:
		case digitRange.MatchString(word):
			for digit := rune(word[0]); digit <= rune(word[2]); digit++ {
				presses = append(presses, Press{Label: string(digit), Name: string(digit)})
			}
		case names[word] != "":
			presses = append(presses, Press{Label: word, Name: names[word]})
		default:
			presses = append(presses, Press{Label: word, Name: word})
		}
	}
	return presses
}

// keyTypes returns the keys that are not characters, by Bubble Tea's names. It has no list of them to export.
var keyTypes = sync.OnceValue(func() map[string]tea.KeyType {
	types := map[string]tea.KeyType{}
	for t := tea.KeyF20; t <= tea.KeyBackspace; t++ {
		if t != tea.KeyRunes && t.String() != "" {
			types[t.String()] = t
		}
	}
	return types
})

// KeyNamed returns the key that has one of Bubble Tea's names, such as "enter", "alt+d" or "e".
// Any other text is typed as it is.
func KeyNamed(name string) tea.KeyMsg {
	var key tea.KeyMsg
	if rest, found := strings.CutPrefix(name, "alt+"); found && rest != "" {
		key.Alt = true
		name = rest
	}
	t, named := keyTypes()[name]
	if !named {
		t = tea.KeyRunes
	}
	key.Type = t
	if t == tea.KeyRunes || t == tea.KeySpace {
		key.Runes = []rune(name)
	}
	return key
}
