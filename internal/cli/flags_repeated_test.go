package cli

import (
	"strings"
	"testing"

	"github.com/spf13/pflag"

	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/report"
)

// This goes through the real commands, so it covers every flag that is added later.
func TestNoFlagOfAnyCommandLosesAValueSilently(t *testing.T) {
	c := fileConsole(t)
	root := newRoot(c)
	for _, cmd := range append(root.Commands(), root) {
		cmd.Flags().VisitAll(func(flag *pflag.Flag) {
			args := []string{"--" + flag.Name + "=first", "--" + flag.Name + "=second"}
			before := len(fixture.Read(t, c.err.Name()))
			c.noteIgnoredValues(cmd.Flags(), args)
			note := fixture.Read(t, c.err.Name())[before:]
			if strings.Contains(note, `--`+flag.Name+` is given more than once`) && strings.Contains(note, `not "first"`) {
				return
			}
			if flag.Name == "program" { // Its values are read before the other flags, and have their own tests.
				return
			}
			if err := cmd.Flags().Parse(args); err != nil || !strings.Contains(flag.Value.String(), "first") {
				t.Errorf("%s --%s has only %q, and gave no note (%v)", cmd.Name(), flag.Name, flag.Value, err)
			}
		})
	}
}

func TestTheLastValueOfAFlagIsUsedWithANote(t *testing.T) {
	for _, c := range []struct{ flags, repeat, note string }{
		{"-a acs -a mmas", "-a mmas", `"mmas", not "acs"`},
		{"-a acs -q0.1 --q0=0.2 --q0 0.3", "--q0 0.3", `"0.3", not "0.1" or "0.2"`},
		{"--open --open=false", "circle:9 -a focused --seed", `"false", not "true"`},
		{"-a acs --at 1:q0=0.1 --at 1:q0=0.2", "--at 1:q0=0.2", "--at 1:q0=0.1 is replaced"},
		{"-a acs --at 1:q0=0.1 --at 2:q0=0.2 --at 2:wipe", "--at 1:q0=0.1 --at 2:q0=0.2 --at 2:wipe", ""},
		{"-a acs --algorithm acs --json --at 1:q0=0.1 --at 1:q0=0.1", "-a acs", ""},
	} {
		o := antscope(t, "solve circle:9 --iterations 3 --json "+c.flags)
		if repeat := decode[report.Solution](t, o).Repeat; !strings.Contains(repeat, c.repeat) {
			t.Errorf("%s ran as %s", c.flags, repeat)
		}
		if !strings.Contains(o.err, c.note) || c.note == "" && o.err != "" {
			t.Errorf("%s: the note is %q, want %q", c.flags, o.err, c.note)
		}
	}
}

func TestWhereSeveralAlgorithmsRunEachOneNamedDoes(t *testing.T) {
	for _, command := range []string{"compare", "study --trials 2"} {
		o := antscope(t, command+" circle:9 --tours 20 --json -a acs -a mmas,as -a acs")
		for _, name := range []string{"acs", "mmas", "as"} {
			if o.code != 0 || !strings.Contains(o.out, `"algorithm":"`+name+`"`) || strings.Contains(o.err, "more than once") {
				t.Errorf("%s did not run %s: %+v", command, name, o)
			}
		}
	}
}
