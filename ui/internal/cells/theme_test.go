package cells

import (
	"math"
	"strings"
	"testing"

	"github.com/charmbracelet/x/vt"
	"github.com/lucasb-eyer/go-colorful"
	"github.com/muesli/termenv"

	"github.com/antscope/antscope/internal/picture/ink"
)

func TestHeatRisesEvenlyInLightness(t *testing.T) {
	lightness := func(c colorful.Color) float64 { l, _, _ := c.OkLab(); return l }
	at := func(level float64) float64 {
		c, _ := colorful.MakeColor(ink.Palette{}.RGB(ink.Heat(level / (ink.HeatLevels - 1))))
		return lightness(c)
	}
	for level := 1.0; level < ink.HeatLevels; level++ {
		if rise := at(level) - at(level-1); math.Abs(rise-0.72/(ink.HeatLevels-1)) > 0.004 {
			t.Errorf("level %v rises by %v", level, rise)
		}
	}
	indexed := func(i int) float64 { return lightness(termenv.ConvertToRGB(termenv.ANSI256Color(heat256[i]))) }
	for i := 1; i < len(heat256); i++ {
		if indexed(i) <= indexed(i-1) {
			t.Errorf("colour %d is no lighter than %d", heat256[i], heat256[i-1])
		}
	}
}

func TestBetterStandsOutMoreAndIsNeverRed(t *testing.T) {
	for _, light := range []bool{false, true} {
		theme := NewTheme(termenv.ANSI256, ink.Palette{Light: light})
		paper, _ := colorful.MakeColor(theme.Palette.RGB(ink.Background))
		paperLightness, _, _ := paper.OkLab()
		var before [2]float64
		for level := range ink.ScoreLevels {
			score := ink.Score((float64(level) + 0.5) / ink.ScoreLevels)
			full, _ := colorful.MakeColor(theme.Palette.RGB(score))
			indexed := termenv.ConvertToRGB(termenv.ANSI256Color(theme.indexed(score, full)))
			for i, c := range []colorful.Color{full, indexed} {
				lightness, _, _ := c.OkLab()
				contrast := math.Abs(lightness - paperLightness)
				if contrast < before[i] || c.R > max(c.G, c.B) {
					t.Errorf("on light %v, level %d is %s", light, level, c.Hex())
				}
				before[i] = contrast
			}
		}
	}
}

func TestAnOpaqueScreenLeavesNoCellToTheTerminalsColours(t *testing.T) {
	g := NewGrid(6, 2, Abilities{})
	g.Text(1, 0, ink.Plain.In("a b"))
	shown := vt.NewEmulator(g.W, g.H)
	text := NewTheme(termenv.TrueColor, ink.Palette{}).Opaque(g)
	_, _ = shown.WriteString(strings.ReplaceAll(text, "\n", "\r\n"))
	for i := range g.W * g.H {
		if style := shown.CellAt(i%g.W, i/g.W).Style; style.Fg == nil || style.Bg == nil {
			t.Errorf("cell %d has the style %+v", i, style)
		}
	}
}
