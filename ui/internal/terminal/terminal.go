// Package terminal asks the terminal what it is like, and keeps its replies from being taken for keys.
package terminal

import (
	"image/color"
	"os"
	"regexp"
	"strconv"
	"strings"

	"github.com/charmbracelet/lipgloss"

	"github.com/antscope/antscope/internal/picture/ink"
)

// Bubble Tea's own init asks for the background colour, and waits five seconds
// where nothing answers. Go initialises packages in the order of their paths, so
// this runs first, and settles the question before it is asked.
func init() { lipgloss.SetHasDarkBackground(true) }

// Traits are what a terminal is like.
type Traits struct {
	Light     bool       // Whether its background is light.
	Paper     color.RGBA // That background, if it has said.
	WideGreek bool       // Whether it gives Greek letters two cells, as in some East Asian locales.
	Typed     string     // Any keys that were pressed while it was being asked.

	unfinished string // The start of a reply that had not ended when patience did.
	overdue    bool   // Whether replies are still to come.
}

// AskBackground asks for the background colour.
const AskBackground = "\x1b]11;?\x1b\\"

// The query asks for the background colour, prints a Greek letter, asks where the
// cursor is, and erases the letter. Nearly every terminal answers the second question,
// which ends the wait where the first is ignored.
const query = AskBackground + "\rρ\x1b[6n\r\x1b[K"

var (
	colourReply = regexp.MustCompile(`\x1b\]11;rgba?:([[:xdigit:]]+)/([[:xdigit:]]+)/([[:xdigit:]]+)[^\a\x1b]*(\a|\x1b\\)`)
	cursorReply = regexp.MustCompile(`\x1b\[\d+;(\d+)R`)
)

// Probe returns the traits of the controlling terminal. Where it does not say,
// the background is taken from COLORFGBG, or else is dark.
func Probe() Traits { return interpret(ask(query, cursorReply), os.Getenv("COLORFGBG")) }

func interpret(reply, colorFGBG string) Traits {
	keys, _, unfinished := sift([]byte(reply))
	traits := Traits{
		Light: strings.HasSuffix(colorFGBG, ";15") || strings.HasSuffix(colorFGBG, ";7"),
		Typed: string(keys), unfinished: string(unfinished), overdue: !cursorReply.MatchString(reply),
	}
	if paper, said := Background(reply); said {
		traits.Paper = paper
		traits.Light = ink.IsLight(paper)
	}
	if column := cursorReply.FindStringSubmatch(reply); column != nil {
		traits.WideGreek = column[1] == "3"
	}
	return traits
}

// Background returns the colour in a reply to AskBackground, if it is one.
func Background(reply string) (paper color.RGBA, said bool) {
	channels := colourReply.FindStringSubmatch(reply)
	if channels == nil {
		return paper, false
	}
	level := func(i int) uint8 {
		value, _ := strconv.ParseUint((channels[i] + channels[i])[:2], 16, 8)
		return uint8(value)
	}
	return color.RGBA{level(1), level(2), level(3), 255}, true
}
