package cli

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/spf13/pflag"
)

func TestHelpFitsAScreenAndTheRestIsAStepAway(t *testing.T) {
	const screen = 32
	root := newRoot(console{})
	for _, cmd := range append(root.Commands(), root) {
		name := strings.TrimPrefix(cmd.CommandPath(), "antscope")
		brief := antscope(t, name+" --help").out
		whole := antscope(t, "help"+name).out
		rows := 0
		for line := range strings.Lines(brief) {
			rows += 1 + (utf8.RuneCountInString(line)-2)/helpWidth
		}
		if rows > screen {
			t.Errorf("%s --help takes %d rows:\n%s", cmd.CommandPath(), rows, brief)
		}
		if brief != whole && !strings.Contains(brief, "`antscope help"+name+"`") {
			t.Errorf("%s --help does not say where the rest is", cmd.CommandPath())
		}
		for _, flag := range mainFlags[cmd.Name()] {
			if !strings.Contains(brief, " --"+flag+" ") {
				t.Errorf("%s has no --%s", cmd.CommandPath(), flag)
			}
		}
		cmd.Flags().VisitAll(func(f *pflag.Flag) {
			if _, rare := f.Annotations[rareKey]; !rare && !strings.Contains(whole, " --"+f.Name+" ") {
				t.Errorf("antscope help%s lacks --%s", name, f.Name)
			}
		})
	}
}
