package terminal

import (
	"os"
	"regexp"

	"github.com/muesli/termenv"

	"github.com/antscope/antscope/internal/base/tty"
)

var (
	monochrome = regexp.MustCompile(`^$|^unknown$|^vt\d+|-(m|mono|nc)$`)
	trueColour = regexp.MustCompile(`^foot|-direct$`)
)

// Colours returns the colours that a file can show. Left to itself, termenv gives none
// where CI is set, and none to a terminal whose name it does not know.
func Colours(out *os.File) termenv.Profile {
	output := termenv.NewOutput(out, termenv.WithTTY(true))
	name := os.Getenv("TERM")
	switch known := output.EnvColorProfile(); {
	case !tty.IsScreen(out) || output.EnvNoColor():
		return termenv.Ascii
	case trueColour.MatchString(name):
		return termenv.TrueColor
	case known != termenv.Ascii || monochrome.MatchString(name):
		return known
	}
	return termenv.ANSI
}
