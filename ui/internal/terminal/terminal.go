// Package terminal asks a terminal what it can show, and keeps its replies from being taken for keys.
package terminal

import (
	"image/color"
	"os"
	"regexp"
	"strconv"
	"strings"

	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/picture/ink"
	_ "github.com/antscope/antscope/ui/internal/terminal/noquery" // Only this package asks the terminal.
)

// A Terminal is the files and the environment through which a program reaches its user.
type Terminal struct {
	Device *os.File // Open for reading and writing. It is nil where the terminal cannot be asked anything.
	Out    *os.File
	Getenv func(name string) string
}

// Close closes the device.
func (t Terminal) Close() {
	if t.Device != nil {
		_ = t.Device.Close() // Nothing is waiting to be written.
	}
}

// Multiplexed reports whether a program such as tmux stands between antscope and the terminal.
// Such a program answers questions itself.
func (t Terminal) Multiplexed() bool {
	if t.Getenv("TMUX") != "" || t.Getenv("STY") != "" || t.Getenv("ZELLIJ") != "" {
		return true
	}
	name := t.Getenv("TERM")
	return strings.HasPrefix(name, "tmux") || strings.HasPrefix(name, "screen")
}

// Traits are what a terminal is like.
type Traits struct {
	Light           bool               // Whether its background is light.
	Paper           color.RGBA         // That background, if it has said.
	BackgroundKnown bool               // Whether Light is more than a guess.
	WideGreek       bool               // Whether it gives Greek letters two cells, as in some East Asian locales.
	Characters      display.Characters // The finest that it is known to draw.
	Typed           string             // Any keys that were pressed while it was being asked.

	unfinished string // The start of a reply that had not ended when the time was up.
	overdue    bool   // Whether replies are still to come.
}

// AskBackground asks for the background colour.
const AskBackground = "\x1b]11;?\x1b\\"

// The query asks for the background colour and the terminal's name, prints a Greek letter, asks where the
// cursor is, and erases the line. Nearly every terminal answers the last question, which ends the wait where
// the others are ignored.
const query = AskBackground + AskName + askModel + "\rρ\x1b[6n\r\x1b[K"

var (
	colourReply = regexp.MustCompile(
		`\x1b\]11;rgba?:([[:xdigit:]]+)/([[:xdigit:]]+)/([[:xdigit:]]+)[^\a\x1b]*(\a|\x1b\\)`)
	cursorReply = regexp.MustCompile(`\x1b\[\d+;(\d+)R`)
)

// Probe returns the terminal's traits. Where it does not tell its background,
// that is taken from COLORFGBG, or else is dark.
func (t Terminal) Probe() Traits { return t.interpret(t.ask(query, cursorReply)) }

func (t Terminal) interpret(reply string) Traits {
	keys, _, unfinished := splitInput([]byte(reply))
	colours := t.Getenv("COLORFGBG")
	traits := Traits{
		Light:           strings.HasSuffix(colours, ";15") || strings.HasSuffix(colours, ";7"),
		BackgroundKnown: colours != "",
		Characters:      t.identify(reply).characters(),
		Typed:           string(keys),
		unfinished:      string(unfinished),
		overdue:         !cursorReply.MatchString(reply),
	}
	if paper, said := Background(reply); said {
		traits.BackgroundKnown = true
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
	highByte := func(digits string) uint8 {
		value, _ := strconv.ParseUint((digits + digits)[:2], 16, 8) // A single digit stands for two.
		return uint8(value)
	}
	return color.RGBA{highByte(channels[1]), highByte(channels[2]), highByte(channels[3]), 255}, true
}
