package cells

import (
	"io"
	"strconv"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"
	"github.com/lucasb-eyer/go-colorful"
	"github.com/muesli/termenv"

	"github.com/antscope/antscope/internal/picture/ink"
)

// heat256 is the heat map among 256 colours, in rising lightness. Rounding the full ramp would put greys in it.
var heat256 = []int{17, 53, 54, 90, 125, 161, 167, 203, 209, 215, 222, 230}

// A Theme turns styles into escape sequences for one kind of terminal.
type Theme struct {
	profile   termenv.Profile
	light     bool
	renderer  *lipgloss.Renderer
	sequences map[ink.Style]string
}

// NewTheme returns a theme that uses the colours of a profile. With none, it still uses bold and reverse.
func NewTheme(profile termenv.Profile, light bool) *Theme {
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(min(profile, termenv.ANSI))
	return &Theme{profile, light, renderer, map[ink.Style]string{}}
}

// Colourless reports whether the terminal has no colours.
func (t *Theme) Colourless() bool { return t.profile == termenv.Ascii }

// Begin returns the escape sequence that turns on a style.
func (t *Theme) Begin(style ink.Style) string {
	sequence, known := t.sequences[style]
	if !known {
		s := t.renderer.NewStyle().Bold(style.Bold).Reverse(style.Reverse).
			Foreground(t.colour(style.Ink)).Background(t.colour(style.Paper))
		sequence, _, _ = strings.Cut(s.Render("x"), "x")
		t.sequences[style] = sequence
	}
	return sequence
}

func (t *Theme) colour(colour ink.Ink) lipgloss.TerminalColor {
	switch {
	case colour == ink.Plain || t.Colourless():
		return lipgloss.NoColor{}
	case colour >= ink.Heat:
		level := int(colour - ink.Heat)
		full := ink.HeatColour(float64(level)/(ink.HeatLevels-1), t.light).Hex()
		if t.light {
			level = ink.HeatLevels - 1 - level
		}
		return lipgloss.CompleteColor{TrueColor: full, ANSI256: strconv.Itoa(heat256[level*len(heat256)/ink.HeatLevels])}
	}
	full, basic := colour.Shade(t.light)
	c, _ := colorful.Hex(full) // The palette is all valid.
	return lipgloss.CompleteColor{TrueColor: full, ANSI256: strconv.Itoa(int(ansi.Convert256(c))), ANSI: basic}
}

// HeatRamp returns the inks of the heat map, or nil where there are too few colours for a fair scale.
func (t *Theme) HeatRamp() (ramp []ink.Ink) {
	for level := 0; level < ink.HeatLevels && t.profile < termenv.ANSI; level++ {
		ramp = append(ramp, ink.Heat+ink.Ink(level))
	}
	return ramp
}
