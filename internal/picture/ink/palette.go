package ink

import (
	"image/color"
	"math"

	"github.com/lucasb-eyer/go-colorful"
)

// A Palette says what the inks look like on one background.
type Palette struct {
	Light  bool
	Strong bool       // Whether there is to be much contrast, as for a projector.
	Paper  color.RGBA // The background, if it is known exactly.
}

// IsLight reports whether a background is a light one.
func IsLight(paper color.RGBA) bool { return color.GrayModel.Convert(paper).(color.Gray).Y > 128 }

// A shade is a colour on a dark and on a light background, in full and among the basic 16.
type shade struct{ dark, light, dark16, light16 string }

var shades = [firstHeat]shade{
	Plain:         {"#eef0f4", "#16181d", "", ""},
	Dim:           {"#9ea2ac", "#585c66", "7", "8"},
	Border:        {"#555b6b", "#a9aebb", "8", "8"},
	Accent:        {"#ffb84d", "#b35900", "11", "1"},
	Best:          {"#4fd6f7", "#0057c2", "14", "4"},
	Fresh:         {"#ffffff", "#000000", "15", "0"},
	Optimal:       {"#7fd968", "#1f9433", "2", "2"},
	Ant:           {"#9dffb8", "#067a35", "10", "2"},
	Haze:          {"#a868d8", "#8b4cc4", "5", "5"},
	Background:    {"#000000", "#ffffff", "", ""},
	IterationBest: {"#a08ce8", "#8746cc", "13", "5"},
	Mean:          {"#8d93a3", "#767c8a", "8", "8"},
	NATS:          {"#7ee2a0", "#0a7d3e", "10", "2"},
	Branching:     {"#f58fb8", "#c2256f", "13", "5"},
	Automatic:     {"#6fa8c7", "#2b85a3", "6", "6"},
	Error:         {"#ff7b72", "#c4161c", "9", "1"},
	Lemon:         {"#e6e34f", "#857d00", "3", "3"},
	Violet:        {"#e070ff", "#a800c2", "5", "13"},
	Slate:         {"#d5d9e3", "#2a2e38", "15", "0"},
}

// RGB returns the colour of an ink.
func (p Palette) RGB(i Ink) color.RGBA {
	r, g, b := p.colour(i).Clamped().RGB255()
	return color.RGBA{r, g, b, 255}
}

func (p Palette) colour(i Ink) colorful.Color {
	tint := func(of Ink, share, strongShare float64) colorful.Color {
		if p.Strong {
			share = strongShare
		}
		return p.colour(Background).BlendRgb(p.colour(of), share)
	}
	share, _ := i.Share()
	switch {
	case i.IsWash():
		return tint(i.Pure(), 0.22, 0.3)
	case i&highlightBit != 0:
		return p.colour(i.Pure()).BlendRgb(p.colour(Fresh), 0.72)
	case i.Fade() > 0:
		return tint(i.Pure(), 1-i.Fade(), 1-0.8*i.Fade())
	case i >= firstScore:
		return p.score(share)
	case i >= firstTrail:
		return p.trail(share)
	case i >= firstHeat:
		return p.heat(share)
	case i == Background && p.Paper.A > 0:
		paper, _ := colorful.MakeColor(p.Paper)
		return paper
	case i == Land && p.Light:
		return tint(Mean, 0.15, 0.22)
	case i == Land:
		return tint(Mean, 0.22, 0.3)
	case i == Grid:
		return tint(Mean, 0.24, 0.36)
	case p.Strong && i == Dim:
		i = Slate
	case p.Strong && i == Border:
		i = Dim
	}
	hex := shades[i].dark
	if p.Light {
		hex = shades[i].light
	}
	c, _ := colorful.Hex(hex) // The table is all valid.
	return c
}

// Basic returns the number of an ink among the basic 16 colours, or "" if it has none.
func (p Palette) Basic(i Ink) string {
	share, _ := i.Share()
	switch {
	case i&highlightBit != 0:
		return p.Basic(Fresh)
	case i.Fade() > 0:
		return p.Basic(i.Pure())
	case i >= firstScore || i >= firstHeat && i < firstTrail: // Washes too.
		return ""
	case i >= firstTrail && p.Light:
		return []string{"13", "5", "1"}[step(share, 3)]
	case i >= firstTrail:
		return []string{"5", "9", "11"}[step(share, 3)]
	case p.Light:
		return shades[i].light16
	}
	return shades[i].dark16
}

// heat runs from indigo through red to pale yellow, in even steps of perceived (Oklab)
// lightness. On a light background it runs the other way, so that more is always more visible.
func (p Palette) heat(share float64) colorful.Color {
	least := 0.055
	if p.Light {
		share = 1 - share
		least = 0.02
	}
	return inGamut(0.24+0.72*share, least+0.125*math.Sin(math.Pi*share), 285+175*share)
}

// score runs through blue and green, and has none of the pheromone's reds. As with heat, it runs from dark to light
// on a dark background and from light to dark on a light one. The best end is green on both.
func (p Palette) score(share float64) colorful.Color {
	if p.Light {
		return inGamut(0.96-0.53*share, 0.02+0.11*math.Sqrt(share), 265-115*share)
	}
	return inGamut(0.27+0.62*share, 0.05+0.13*share, 270-130*share)
}

// trail is the part of the heat ramp which stands out as a line:
// from purple to amber, or on light from straw to orange.
func (p Palette) trail(strength float64) colorful.Color {
	if p.Light && p.Strong {
		return inGamut(0.8-0.2*strength, 0.2, 85-50*strength)
	} else if p.Light {
		return inGamut(0.83-0.18*strength, 0.19, 88-45*strength)
	}
	return inGamut(0.47+0.38*strength, 0.18, 315+130*strength)
}

// inGamut returns the colour with a lightness and a hue, and as much of a chroma as a screen can show.
func inGamut(lightness, chroma, hue float64) colorful.Color {
	for ; ; chroma *= 0.95 {
		if c := colorful.OkLch(lightness, chroma, math.Mod(hue, 360)); c.IsValid() {
			return c
		}
	}
}
