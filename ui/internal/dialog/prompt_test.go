package dialog

import (
	"reflect"
	"testing"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/textinput"

	"github.com/antscope/antscope/ui/internal/keymap"
)

func TestEveryEditingKeyWorksAtEveryPosition(t *testing.T) {
	var names []string
	for _, field := range reflect.ValueOf(textinput.DefaultKeyMap).Fields() {
		names = append(names, field.Interface().(key.Binding).Keys()...)
	}
	for _, text := range []string{"", " ", "a", "a b", " 世界  c ", "ab  "} {
		for position := range len([]rune(text)) + 1 {
			for _, name := range names {
				p := newPrompt("")
				p.replace(text)
				p.SetCursor(position)
				p.press(keymap.KeyNamed(name))
				if len(p.Value()) > len(text) || p.Position() > len([]rune(p.Value())) {
					t.Errorf("%s at %d of %q gives %q, at %d", name, position, text, p.Value(), p.Position())
				}
			}
		}
	}
}

func TestAltDDeletesTheNextWord(t *testing.T) {
	for position, want := range map[int]string{0: " 世界", 1: "m 世界", 2: "my", 4: "my 世", 5: "my 世界"} {
		p := newPrompt("")
		p.replace("my 世界")
		p.SetCursor(position)
		p.press(keymap.KeyNamed("alt+d"))
		if p.Value() != want || p.Position() != position {
			t.Errorf("at %d it leaves %q, with the cursor at %d", position, p.Value(), p.Position())
		}
	}
}
