package repeat

import (
	"errors"
	"strconv"
	"strings"

	"github.com/antscope/antscope/solver"
)

// FormatCommand writes a change as --at takes it.
func FormatCommand(c solver.Command) string {
	when := strconv.Itoa(c.At)
	if c.Until != 0 {
		when += ".." + strconv.Itoa(c.Until)
	}
	return strings.TrimSuffix(when+":"+c.Name+"="+c.Value, "=")
}

// ParseCommand reads a change as --at takes it. Its name and value are checked when a run starts.
func ParseCommand(text string) (solver.Command, error) {
	when, what, _ := strings.Cut(text, ":")
	first, last, gradual := strings.Cut(when, "..")
	name, value, assigns := strings.Cut(what, "=")
	at, err := strconv.Atoi(first)
	if err != nil || at < 0 || assigns == (name == solver.Wipe) {
		return solver.Command{}, errors.New("write ITERATION:NAME=VALUE or ITERATION:wipe, such as 240:q0=0.7")
	}
	if !gradual && !strings.Contains(value, "..") {
		return solver.Command{At: at, Name: name, Value: value}, nil
	}
	until, err := strconv.Atoi(last)
	if err != nil || until <= at || !strings.Contains(value, "..") {
		return solver.Command{}, errors.New("write a gradual change as FIRST..LAST:NAME=FROM..TO, " +
			"with LAST after FIRST, such as 100..500:q0=0.5..0.95")
	}
	return solver.Command{At: at, Until: until, Name: name, Value: value}, nil
}
