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

// A Theme turns styles into escape sequences for one kind of terminal. It is not safe for concurrent use.
type Theme struct {
	Palette   ink.Palette
	profile   termenv.Profile
	renderer  *lipgloss.Renderer
	sequences map[ink.Style]string
}

// NewTheme returns a theme that uses the colours of a profile. With none, it still uses bold and reverse.
func NewTheme(profile termenv.Profile, palette ink.Palette) *Theme {
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(min(profile, termenv.ANSI))
	return &Theme{palette, profile, renderer, map[ink.Style]string{}}
}

// Use changes the palette.
func (t *Theme) Use(palette ink.Palette) {
	t.Palette = palette
	clear(t.sequences)
}

// Colourless reports whether the terminal has no colours.
func (t *Theme) Colourless() bool { return t.profile == termenv.Ascii }

// Shaded reports whether the terminal has colours enough for land, washes and a fair scale of heat.
func (t *Theme) Shaded() bool { return t.profile < termenv.ANSI }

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
	if colour == ink.Plain || t.Colourless() {
		return lipgloss.NoColor{}
	}
	full, _ := colorful.MakeColor(t.Palette.RGB(colour))
	indexed := int(ansi.Convert256(full))
	switch share, _ := colour.Share(); {
	case colour == ink.Heat(share) && t.Palette.Light:
		indexed = heat256[int((1-share)*(float64(len(heat256))-0.01))]
	case colour == ink.Heat(share):
		indexed = heat256[int(share*(float64(len(heat256))-0.01))]
	case colour == ink.Land || colour == ink.Dim || colour == colour.Wash(): // The cube has no pale tints, so these are grey.
		lightness := 255 * (full.R + full.G + full.B) / 3
		indexed = 232 + min(max(int(lightness-3)/10, 0), 23)
	}
	return lipgloss.CompleteColor{TrueColor: full.Hex(), ANSI256: strconv.Itoa(indexed), ANSI: t.Palette.Basic(colour)}
}
