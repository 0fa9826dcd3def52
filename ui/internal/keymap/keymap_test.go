package keymap

import (
	"fmt"
	"testing"

	"github.com/antscope/antscope/ui/internal/message"
)

func TestALabelStandsForItsKeys(t *testing.T) {
	for label, want := range map[string]string{
		"enter":     `[{"enter" "enter"}]`,
		"space":     `[{"space" " "}]`,
		"+ -":       `[{"+" "+"} {"-" "-"}]`,
		"1-3":       `[{"1" "1"} {"2" "2"} {"3" "3"}]`,
		"↑ ↓ k j":   `[{"↑" "up"} {"↓" "down"}]`,
		"shift+←→":  `[{"shift+←" "shift+left"} {"shift+→" "shift+right"}]`,
		"pgup pgdn": `[{"pgup" "pgup"} {"pgdn" "pgdown"}]`,
	} {
		presses := Hinted(label, "", 0).Presses()
		if got := fmt.Sprintf("%q", presses); got != want {
			t.Errorf("%q stands for %s", label, got)
		}
		for _, p := range presses {
			if got := KeyNamed(p.Name).String(); got != p.Name {
				t.Errorf("the key named %q calls itself %q", p.Name, got)
			}
		}
	}
}

func TestTheFirstBindingOfAKeyGetsIt(t *testing.T) {
	way := func(way int) message.Msg { return message.Say("%d", way) }
	keys := Map{
		View.Send("b x", "first", message.Say("first"), "b", "x"),
		Run.TwoWays("a b", "pair", way, "a", "b", "c", "d"),
		Run.Send("a", "hidden", message.Say("hidden"), "a"),
	}
	for name, want := range map[string]string{"a": "-1", "b": "first", "c": "-1", "d": "1"} {
		if got := keys.Press(name); got != message.Say("%s", want) {
			t.Errorf("%s gives %v", name, got)
		}
	}
	if got := fmt.Sprint(keys.Actions()); got != "[{Run pair 0 [{a a}]} {View first 0 [{b b}]}]" {
		t.Errorf("the actions are %s", got)
	}
}
