package cells

import (
	"cmp"
	"io"
	"strconv"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"
	"github.com/lucasb-eyer/go-colorful"
	"github.com/muesli/termenv"

	"github.com/antscope/antscope/internal/picture/ink"
)

// The ramps among 256 colours, each in order of lightness. Rounding the full ramps would put greys in them.
var (
	heat256       = []int{17, 53, 54, 90, 125, 161, 167, 203, 209, 215, 222, 230}
	darkScore256  = []int{17, 18, 24, 30, 36, 42, 78, 120}
	lightScore256 = []int{255, 153, 116, 73, 30, 29, 23, 22}
)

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

// Opaque returns the grid as lines of text in which every cell has the palette's own colours,
// so that it can be read whatever those of the terminal are. It changes the grid.
func (t *Theme) Opaque(g Grid) string {
	for y := range g.H {
		row := g.Row(y)
		for x := range row {
			style := &row[x].Style
			style.Ink = cmp.Or(style.Ink, ink.Fresh)
			style.Paper = cmp.Or(style.Paper, ink.Background)
		}
	}
	return g.Render(t.Begin)
}

// Colourless reports whether the terminal has no colours.
func (t *Theme) Colourless() bool { return t.profile == termenv.Ascii }

// Shaded reports whether the terminal has colours enough for land, washes and a fair scale of heat.
func (t *Theme) Shaded() bool { return t.profile < termenv.ANSI }

// Begin returns the escape sequence that turns on a style.
func (t *Theme) Begin(style ink.Style) string {
	sequence, known := t.sequences[style]
	if !known {
		s := t.renderer.NewStyle().Bold(style.Bold).Reverse(style.Reverse)
		s = s.Foreground(t.colour(style.Ink)).Background(t.colour(style.Paper))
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
	return lipgloss.CompleteColor{
		TrueColor: full.Hex(),
		ANSI256:   strconv.Itoa(t.indexed(colour, full)),
		ANSI:      t.Palette.Basic(colour),
	}
}

// indexed returns the number of an ink among 256 colours.
func (t *Theme) indexed(colour ink.Ink, full colorful.Color) int {
	share, _ := colour.Share()
	pick := func(ramp []int, share float64) int { return ramp[int(share*(float64(len(ramp))-0.01))] }
	switch {
	case colour == ink.Heat(share) && t.Palette.Light:
		return pick(heat256, 1-share)
	case colour == ink.Heat(share):
		return pick(heat256, share)
	case colour == ink.Score(share) && t.Palette.Light:
		return pick(lightScore256, share)
	case colour == ink.Score(share):
		return pick(darkScore256, share)
	case colour == ink.Land || colour == ink.Dim || colour.IsWash():
		// The colour cube has no pale tints, so these are grey.
		const firstGrey = 232
		lightness := 255 * (full.R + full.G + full.B) / 3
		return firstGrey + min(max(int(lightness-3)/10, 0), 23)
	}
	return int(ansi.Convert256(full))
}
