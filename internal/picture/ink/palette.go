package ink

import (
	"math"

	"github.com/lucasb-eyer/go-colorful"
)

// A shade is a colour on a dark and on a light background, in full and among the basic 16.
type shade struct{ dark, light, dark16, light16 string }

var shades = [Heat]shade{
	Dim:           {"#969cab", "#5d6370", "7", "8"},
	Border:        {"#555b6b", "#a9aebb", "8", "8"},
	Accent:        {"#ffb84d", "#b35900", "11", "1"},
	Best:          {"#4fd6f7", "#0057c2", "14", "4"},
	Fresh:         {"#fff066", "#f03c00", "11", "9"},
	Optimal:       {"#7fd968", "#1f9433", "2", "2"},
	Ants:          {"#8c7a4a", "#c2a35c", "3", "8"},
	TrailWeak:     {"#5a3558", "#e3bfda", "8", "7"},
	Trail:         {"#86437a", "#d492c3", "5", "13"},
	TrailStrong:   {"#b8549a", "#bf5ca5", "5", "5"},
	IterationBest: {"#a08ce8", "#9557d6", "13", "5"},
	Mean:          {"#767c8c", "#8f95a3", "8", "8"},
	NATS:          {"#7ee2a0", "#0a7d3e", "10", "2"},
	Extreme:       {"#3b6b4d", "#9ccfaf", "8", "7"},
	Branching:     {"#f58fb8", "#c2256f", "13", "5"},
	Band:          {"#1f2b2a", "#e4f1e8", "", ""},
	Automatic:     {"#6fa8c7", "#2b85a3", "6", "6"},
	Error:         {"#ff7b72", "#c4161c", "9", "1"},
	Lemon:         {"#e6e34f", "#857d00", "3", "3"},
	Violet:        {"#e070ff", "#a800c2", "5", "13"},
	Slate:         {"#d5d9e3", "#2a2e38", "15", "0"},
}

// Shade returns an ink below Heat as "#rrggbb", and as the number of one of the basic 16 colours.
func (i Ink) Shade(light bool) (full, basic string) {
	if light {
		return shades[i].light, shades[i].light16
	}
	return shades[i].dark, shades[i].dark16
}

// HeatColour runs from indigo through red to pale yellow, in even steps of perceived
// (Oklab) lightness. On a light background it runs the other way, so that more is always more visible.
func HeatColour(share float64, light bool) colorful.Color {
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
