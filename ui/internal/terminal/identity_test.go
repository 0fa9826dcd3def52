package terminal

import (
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/display"
)

// withVariables returns a terminal whose environment is some words such as "TERM=xterm".
func withVariables(variables string) Terminal {
	values := map[string]string{}
	for variable := range strings.FieldsSeq(variables) {
		name, value, _ := strings.Cut(variable, "=")
		values[name] = value
	}
	return Terminal{Getenv: func(name string) string { return values[name] }}
}

func TestEachTerminalGetsTheFinestCharactersThatItDraws(t *testing.T) {
	named := func(name string) string { return "\x1bP>|" + name + "\x1b\\" }
	const vte = "TERM=xterm-256color VTE_VERSION=7802"
	for _, c := range []struct {
		terminal, replies, variables string
		want                         display.Characters
	}{
		{"VTE 0.58", "\x1b[>65;5803;1c", "", display.Quadrants},
		{"VTE 0.70 through ssh", "\x1b[>65;7006;1c", "", display.Sextants},
		{"VTE 0.76", named("VTE(7600)") + "\x1b[>61;7600;1c", "", display.Sextants},
		{"VTE 0.78", named("VTE(7802)") + "\x1b[>61;7802;1c", "", display.Octants},
		{"VTE that is slow to answer", "", vte, display.Octants},
		{"kitty 0.19.2", named("kitty(0.19.2)"), "", display.Quadrants},
		{"kitty 0.26", named("kitty(0.26.5)") + "\x1b[>1;4000;26c", "", display.Sextants},
		{"kitty 0.40", named("kitty(0.40.0)"), "", display.Octants},
		{"foot 1.9", named("foot(1.9.2)"), "", display.Sextants},
		{"foot 1.20", named("foot(1.20.1-12-gabc)"), "", display.Octants},
		{"Konsole 22.12", named("Konsole 22.12.3") + "\x1b[>1;115;0c", "", display.Sextants},
		{"Konsole 22.04", "\x1b[>1;115;0c", "KONSOLE_VERSION=220400", display.Sextants},
		{"Konsole 21.12", "\x1b[>0;115;0c", "KONSOLE_VERSION=211203", display.Quadrants},
		{"Alacritty 0.11", "\x1b[>0;1700;1c", "TERM=alacritty", display.Quadrants},
		{"Alacritty 0.16", "\x1b[>0;2501;1c", "TERM=xterm-256color ALACRITTY_WINDOW_ID=1", display.Sextants},
		{"Zed started from Alacritty", "\x1b[>0;2501;1c", "ALACRITTY_WINDOW_ID=1 TERM_PROGRAM=zed", display.Quadrants},
		{"Apple's Terminal", "\x1b[>1;95;0c", "TERM_PROGRAM=Apple_Terminal", display.Quadrants},
		{"xterm started from VTE", named("XTerm(379)") + "\x1b[>19;379;0c", vte, display.Quadrants},
		{"VS Code started from VTE", "\x1b[>0;276;0c", vte, display.Quadrants},
		{"VS Code that is slow to answer", "", vte + " TERM_PROGRAM=vscode", display.Quadrants},
		{"tmux in VTE", named("tmux 3.3a"), vte + " TMUX=1", display.Quadrants},
		{"two sets of variables", "", vte + " KONSOLE_VERSION=221203", display.Quadrants},
		{"no version", named("kitty"), "", display.Quadrants},
		{"silence", "", "", display.Quadrants},
	} {
		traits := withVariables(c.variables).interpret(c.replies)
		if traits.Characters != c.want || traits.Typed != "" {
			t.Errorf("%s gets %v, want %v; %q was taken for keys", c.terminal, traits.Characters, c.want, traits.Typed)
		}
	}
}
