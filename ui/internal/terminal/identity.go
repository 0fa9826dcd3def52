package terminal

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/internal/display"
)

const (
	// AskName asks for the terminal's name and version (XTVERSION).
	AskName = "\x1b[>0q"
	// askModel asks for the secondary device attributes (DA2). VTE and Alacritty give their versions there.
	askModel = "\x1b[>c"
)

var (
	nameReply  = regexp.MustCompile(`\x1bP>\|([^\x1b( ]*)[( ]?([\d.]*)[^\x1b]*\x1b\\`)
	modelReply = regexp.MustCompile(`\x1b\[>(\d+);(\d+)(;\d+)?c`)
)

// An identity is a terminal's name, in lower case, and the numbers of its version. It is empty if they are not known.
type identity struct {
	name    string
	version []int
}

// firstVersions says from which version a terminal draws sextants and octants itself, whatever the font.
// No query tells that, so the versions are those of each terminal's changelog.
var firstVersions = map[string]struct{ sextants, octants []int }{
	"vte":       {sextants: []int{0, 60}, octants: []int{0, 78}},
	"kitty":     {sextants: []int{0, 19, 3}, octants: []int{0, 40}},
	"foot":      {sextants: []int{1}, octants: []int{1, 20}},
	"konsole":   {sextants: []int{22, 4}},
	"alacritty": {sextants: []int{0, 23}}, // It reports its library's version. This is that of Alacritty 0.13.2.
}

// characters returns the finest set that the terminal is known to draw.
func (id identity) characters() display.Characters {
	atLeast := func(version []int) bool { return version != nil && slices.Compare(id.version, version) >= 0 }
	first := firstVersions[id.name]
	switch {
	case atLeast(first.octants):
		return display.Octants
	case atLeast(first.sextants):
		return display.Sextants
	}
	return display.Quadrants
}

// Name returns the name, in lower case, in a reply to AskName. It is empty for any other reply.
func Name(reply string) string { return fromName(reply).name }

// identify finds out which terminal this is. Its replies count before the environment, as one terminal
// inherits the variables of another from which it was started.
func (t Terminal) identify(replies string) identity {
	switch {
	case t.Multiplexed(): // Any terminal may be attached to it later.
		return identity{}
	case nameReply.MatchString(replies):
		return fromName(replies)
	case modelReply.MatchString(replies):
		return t.fromModel(replies)
	}
	return t.fromEnvironment()
}

// fromName reads a reply such as "kitty(0.26.5)", "Konsole 22.12.3" or "VTE(7802)".
func fromName(reply string) identity {
	match := nameReply.FindStringSubmatch(reply)
	if match == nil {
		return identity{}
	}
	id := identity{name: strings.ToLower(match[1])}
	if id.name == "vte" {
		id.version = unpackVersion(match[2])
		return id
	}
	for part := range strings.SplitSeq(match[2], ".") {
		number, _ := strconv.Atoi(part) // A missing number counts as 0.
		id.version = append(id.version, number)
	}
	return id
}

func (t Terminal) fromModel(reply string) identity {
	match := modelReply.FindStringSubmatch(reply)
	model := match[1]
	version := match[2]
	isAlacritty := strings.HasPrefix(t.Getenv("TERM"), "alacritty") || t.Getenv("ALACRITTY_WINDOW_ID") != ""
	switch {
	case model == "61" || model == "65":
		return identity{"vte", unpackVersion(version)}
	case model == "0" && isAlacritty && t.Getenv("TERM_PROGRAM") == "": // Editors use its library, but not its glyphs.
		return identity{"alacritty", unpackVersion(version)}
	case version == "115": // Every Konsole says that.
		return identity{"konsole", unpackVersion(t.Getenv("KONSOLE_VERSION"))}
	}
	return identity{}
}

// fromEnvironment is for a terminal that has not answered. Signs of any other terminal leave it unknown.
func (t Terminal) fromEnvironment() identity {
	for _, other := range []string{"TERM_PROGRAM", "TERMINAL_EMULATOR", "XTERM_VERSION", "ALACRITTY_WINDOW_ID"} {
		if t.Getenv(other) != "" {
			return identity{}
		}
	}
	vte := t.Getenv("VTE_VERSION")
	konsole := t.Getenv("KONSOLE_VERSION")
	switch {
	case !strings.HasPrefix(t.Getenv("TERM"), "xterm") || t.Getenv("TERM") == "xterm-kitty":
		return identity{}
	case vte != "" && konsole == "":
		return identity{"vte", unpackVersion(vte)}
	case konsole != "" && vte == "":
		return identity{"konsole", unpackVersion(konsole)}
	}
	return identity{}
}

// unpackVersion reads a version that has two digits for each of its last two numbers: 7006 is 0.70.6.
func unpackVersion(digits string) []int {
	packed, _ := strconv.Atoi(digits) // What is no number counts as version 0.
	return []int{packed / 10000, packed / 100 % 100, packed % 100}
}
