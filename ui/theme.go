package ui

import (
	"io"
	"math"
	"os"
	"strconv"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"
	"github.com/lucasb-eyer/go-colorful"
	"github.com/muesli/termenv"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/ui/internal/plot"
	"github.com/antscope/antscope/ui/internal/terminal"
)

// Every colour on screen, by what it is for.
const (
	inkText plot.Ink = iota
	inkDim
	inkBorder
	inkAccent
	inkBest
	inkFresh
	inkOptimal
	inkAnts
	inkTrailWeak
	inkTrail
	inkTrailStrong
	inkIterationBest
	inkMean
	inkNATS
	inkExtreme
	inkBranching
	inkBand
	inkAutomatic
	inkError
	inkLemon
	inkViolet
	inkSlate
	inkHeat // The first of heatLevels.
)

const heatLevels = 24

// heat256 is the heat map among 256 colours, in rising lightness. Rounding the full ramp would put greys in it.
var heat256 = []int{17, 53, 54, 90, 125, 161, 167, 203, 209, 215, 222, 230}

// A shade is a colour on a dark and on a light background, in full and among the basic 16.
type shade struct{ dark, light, dark16, light16 string }

var shades = [inkHeat]shade{
	inkDim:           {"#969cab", "#5d6370", "7", "8"},
	inkBorder:        {"#555b6b", "#a9aebb", "8", "8"},
	inkAccent:        {"#ffb84d", "#b35900", "11", "1"},
	inkBest:          {"#4fd6f7", "#0057c2", "14", "4"},
	inkFresh:         {"#fff066", "#f03c00", "11", "9"},
	inkOptimal:       {"#7fd968", "#1f9433", "2", "2"},
	inkAnts:          {"#8c7a4a", "#c2a35c", "3", "8"},
	inkTrailWeak:     {"#5a3558", "#e3bfda", "8", "7"},
	inkTrail:         {"#86437a", "#d492c3", "5", "13"},
	inkTrailStrong:   {"#b8549a", "#bf5ca5", "5", "5"},
	inkIterationBest: {"#a08ce8", "#9557d6", "13", "5"},
	inkMean:          {"#767c8c", "#8f95a3", "8", "8"},
	inkNATS:          {"#7ee2a0", "#0a7d3e", "10", "2"},
	inkExtreme:       {"#3b6b4d", "#9ccfaf", "8", "7"},
	inkBranching:     {"#f58fb8", "#c2256f", "13", "5"},
	inkBand:          {"#1f2b2a", "#e4f1e8", "", ""},
	inkAutomatic:     {"#6fa8c7", "#2b85a3", "6", "6"},
	inkError:         {"#ff7b72", "#c4161c", "9", "1"},
	inkLemon:         {"#e6e34f", "#857d00", "3", "3"},
	inkViolet:        {"#e070ff", "#a800c2", "5", "13"},
	inkSlate:         {"#d5d9e3", "#2a2e38", "15", "0"},
}

// A theme turns styles into escape sequences for one kind of terminal.
type theme struct {
	profile   termenv.Profile
	light     bool
	renderer  *lipgloss.Renderer
	sequences map[plot.Style]string
}

// newTheme returns a theme that uses the colours of a profile. With none, it still uses bold and reverse.
func newTheme(profile termenv.Profile, light bool) *theme {
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(min(profile, termenv.ANSI))
	return &theme{profile, light, renderer, map[plot.Style]string{}}
}

// detectTheme returns the theme for standard output, and what the terminal said of itself.
func detectTheme(display *job.Display) (*theme, terminal.Traits) {
	traits := terminal.Probe()
	display.ASCII = display.ASCII || traits.WideGreek
	light := display.Theme == job.Light || display.Theme != job.Dark && traits.Light
	return newTheme(termenv.NewOutput(os.Stdout).EnvColorProfile(), light), traits
}

func (t *theme) colourless() bool { return t.profile == termenv.Ascii }

func (t *theme) begin(style plot.Style) string {
	sequence, known := t.sequences[style]
	if !known {
		s := t.renderer.NewStyle().Bold(style.Bold).Reverse(style.Reverse).
			Foreground(t.colour(style.Ink)).Background(t.colour(style.Paper))
		sequence, _, _ = strings.Cut(s.Render("x"), "x")
		t.sequences[style] = sequence
	}
	return sequence
}

func (t *theme) colour(ink plot.Ink) lipgloss.TerminalColor {
	switch {
	case ink == inkText || t.colourless():
		return lipgloss.NoColor{}
	case ink >= inkHeat:
		level := int(ink - inkHeat)
		full := heatColour(float64(level)/(heatLevels-1), t.light).Hex()
		if t.light {
			level = heatLevels - 1 - level
		}
		return lipgloss.CompleteColor{TrueColor: full, ANSI256: strconv.Itoa(heat256[level*len(heat256)/heatLevels])}
	}
	full, basic := shades[ink].dark, shades[ink].dark16
	if t.light {
		full, basic = shades[ink].light, shades[ink].light16
	}
	c, _ := colorful.Hex(full) // The table above is all valid.
	return lipgloss.CompleteColor{TrueColor: full, ANSI256: strconv.Itoa(int(ansi.Convert256(c))), ANSI: basic}
}

// heatRamp returns the inks of the heat map, or nil where there are too few colours for a fair scale.
func (t *theme) heatRamp() (ramp []plot.Ink) {
	for level := 0; level < heatLevels && t.profile < termenv.ANSI; level++ {
		ramp = append(ramp, inkHeat+plot.Ink(level))
	}
	return ramp
}

// heatColour runs from indigo through red to pale yellow, in even steps of perceived
// (Oklab) lightness. On a light background it runs the other way, so that more is always more visible.
func heatColour(share float64, light bool) colorful.Color {
	pale := 0.055
	if light {
		share, pale = 1-share, 0.02
	}
	lightness, hue := 0.24+0.72*share, math.Mod(285+175*share, 360)
	for chroma := pale + 0.125*math.Sin(math.Pi*share); ; chroma *= 0.95 {
		if c := colorful.OkLch(lightness, chroma, hue); c.IsValid() {
			return c
		}
	}
}

// seriesInks and seriesMarks tell runs, routes or curves apart: by colour, and where there is none by a mark.
var seriesInks = []plot.Ink{inkBest, inkAccent, inkNATS, inkBranching, inkIterationBest, inkError, inkLemon, inkAutomatic, inkViolet, inkSlate}

const seriesMarks = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"

func seriesInk(i int) plot.Ink { return seriesInks[i%len(seriesInks)] }

func seriesMark(i int) string { return string(seriesMarks[i%len(seriesMarks)]) }
