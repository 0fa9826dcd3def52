// Package terminal asks the terminal what it is like, briefly and only when asked to.
package terminal

import (
	"os"
	"regexp"
	"strconv"
	"strings"

	"github.com/charmbracelet/lipgloss"
)

// Bubble Tea's own init asks for the background colour, and waits five seconds
// where nothing answers. Go initialises packages in the order of their paths, so
// this runs first, and settles the question before it is asked.
func init() { lipgloss.SetHasDarkBackground(true) }

// Traits are what a terminal is like.
type Traits struct {
	Light     bool   // Whether its background is light.
	WideGreek bool   // Whether it gives Greek letters two cells, as in some East Asian locales.
	Typed     string // Any keys that were pressed while it was being asked.
}

// The query asks for the background colour, prints a Greek letter, asks where the
// cursor is, and erases the letter. Nearly every terminal answers the second question,
// which ends the wait where the first is ignored.
const query = "\x1b]11;?\x1b\\" + "\rρ\x1b[6n\r\x1b[K"

var (
	colourReply = regexp.MustCompile(`\x1b\]11;rgba?:([[:xdigit:]]+)/([[:xdigit:]]+)/([[:xdigit:]]+)[^\a\x1b]*(\a|\x1b\\)`)
	cursorReply = regexp.MustCompile(`\x1b\[\d+;(\d+)R`)
)

// Probe returns the traits of the controlling terminal. Where it does not say,
// the background is taken from COLORFGBG, or else is dark.
func Probe() Traits { return interpret(ask(query, cursorReply), os.Getenv("COLORFGBG")) }

func interpret(reply, colorFGBG string) Traits {
	traits := Traits{
		Light: strings.HasSuffix(colorFGBG, ";15") || strings.HasSuffix(colorFGBG, ";7"),
		Typed: cursorReply.ReplaceAllString(colourReply.ReplaceAllString(reply, ""), ""),
	}
	if channels := colourReply.FindStringSubmatch(reply); channels != nil {
		brightness := 0.0
		for i, weight := range []float64{0.3, 0.59, 0.11} {
			level, _ := strconv.ParseUint((channels[i+1] + channels[i+1])[:2], 16, 8)
			brightness += weight * float64(level)
		}
		traits.Light = brightness > 128
	}
	if column := cursorReply.FindStringSubmatch(reply); column != nil {
		traits.WideGreek = column[1] == "3"
	}
	return traits
}
