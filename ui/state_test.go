package ui

import (
	"slices"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/ui/internal/keymap"
)

// button presses the first key of the action that has a meaning.
func (p pilot) button(actions []keymap.Action, meaning string) {
	p.Helper()
	i := slices.IndexFunc(actions, func(a keymap.Action) bool { return a.Meaning == meaning })
	if i < 0 {
		p.Fatalf("no button says %q: %v", meaning, actions)
	}
	p.send(keymap.KeyNamed(actions[i].Presses[0].Name))
}

func TestButtonsDoWhatTheySay(t *testing.T) {
	p := newPilot(t, "circle:9", "acs", display.Options{})
	p.button(p.hintActions(), "step")
	p.button(p.allActions(), "q0 down, up")
	p.expect("q0", 0.85)
	p.button(p.hintActions(), "resume")
	if p.now().Iteration < 1 || p.env.Runs.Paused() {
		t.Error(p.text())
	}
}

func TestTheRootSaysWhenAPromptIsOpen(t *testing.T) {
	type state struct{ typing, needsText bool }
	for keys, want := range map[string]state{
		"": {}, "?": {}, "enter": {true, true}, "s": {true, false}, "w": {true, false}, "w a": {true, true}, "w esc": {},
	} {
		p := newPilot(t, "circle:9", "acs", display.Options{})
		p.keys(keys)
		if got := (state{p.typing(), p.needsText()}); got != want {
			t.Errorf("after %q: %+v", keys, got)
		}
	}
}

func TestTheRootSaysWhenClosingWouldLoseWork(t *testing.T) {
	t.Chdir(t.TempDir())
	for keys, want := range map[string]bool{
		"":                      false,
		"e . x . f .":           false,
		"c enter":               true,
		"c enter esc . f tab":   true,
		"c enter esc . w enter": false,
	} {
		p := newPilot(t, "circle:9", "acs", display.Options{})
		p.keys(keys)
		if p.unsaved() != want {
			t.Errorf("after %q: %v", keys, !want)
		}
	}
	p := newPilotOf(t, Show{Blank: true, Jobs: []job.Job{newJob(t, "asia", "acs", instances.Options{})}})
	if p.unsaved() {
		t.Error("an empty map is no work")
	}
	p.keys("enter")
	if !p.unsaved() {
		t.Error("a drawn map is work")
	}
	for _, step := range []struct {
		keys    string
		unsaved bool
	}{
		{"right right enter down down enter", true},
		{"w enter", false},
		{". .", false},
		{"d", true},
		{"w second.tsp enter", false},
		{"n", false},
	} {
		p.keys(step.keys)
		if p.unsaved() != step.unsaved {
			t.Errorf("after %q: %v\n%s", step.keys, !step.unsaved, p.text())
		}
	}
}
