package cells

import (
	"math"
	"testing"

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
