package terminal

import (
	"regexp"

	"github.com/charmbracelet/x/term"
	"github.com/muesli/termenv"
)

var (
	monochrome = regexp.MustCompile(`^$|^unknown$|^vt\d+|-(m|mono|nc)$`)
	trueColour = regexp.MustCompile(`^foot|-direct$`)
)

// Colours returns the colours that the output can show. Left to itself, termenv gives none
// where CI is set, and none to a terminal whose name it does not know.
func (t Terminal) Colours() termenv.Profile {
	output := termenv.NewOutput(t.Out, termenv.WithTTY(true), termenv.WithEnvironment(environment(t.Getenv)))
	name := t.Getenv("TERM")
	known := output.EnvColorProfile()
	switch {
	case !term.IsTerminal(t.Out.Fd()) || name == "dumb" || output.EnvNoColor():
		return termenv.Ascii
	case trueColour.MatchString(name):
		return termenv.TrueColor
	case known != termenv.Ascii || monochrome.MatchString(name):
		return known
	}
	return termenv.ANSI
}

// An environment is a [termenv.Environ], of which termenv uses only Getenv.
type environment func(name string) string

func (e environment) Getenv(name string) string { return e(name) }
func (environment) Environ() []string           { return nil }
