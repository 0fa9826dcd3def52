// Package ink names every colour by what it is for, and says what it looks like on a dark and on a light background.
package ink

// Ink names a colour. The zero Ink is that of plain text.
type Ink uint8

// Every colour, by what it is for.
const (
	Plain Ink = iota
	Dim
	Border
	Grid
	Accent
	Best
	Fresh
	Optimal
	Ant
	Haze
	Land
	Background
	IterationBest
	Mean
	NATS
	Branching
	Automatic
	Error
	Lemon
	Violet
	Slate

	firstHeat
	firstTrail = firstHeat + HeatLevels
	pale       = 128 // Added to an ink, it gives that ink's wash.
)

// How many inks the two ramps have.
const (
	HeatLevels  = 32
	TrailLevels = 12
)

func level(share float64, levels int) Ink {
	if !(share > 0) {
		return 0
	}
	return Ink(min(share, 0.999) * float64(levels))
}

// Heat returns the ink of a heat map for a share of its scale.
func Heat(share float64) Ink { return firstHeat + level(share, HeatLevels) }

// Trail returns the ink of a trail whose strength is from 0 to 1.
func Trail(strength float64) Ink { return firstTrail + level(strength, TrailLevels) }

// Share returns how far up its ramp an ink is, and false if it is in none.
func (i Ink) Share() (share float64, ok bool) {
	switch {
	case i >= firstTrail && i < firstTrail+TrailLevels:
		return float64(i-firstTrail) / (TrailLevels - 1), true
	case i >= firstHeat && i < firstTrail:
		return float64(i-firstHeat) / (HeatLevels - 1), true
	}
	return 0, false
}

// Wash returns a pale form of the ink, for an area that lines and text lie on.
func (i Ink) Wash() Ink { return i | pale }

var series = []Ink{Best, Accent, Branching, NATS, IterationBest, Error, Lemon, Automatic, Violet, Slate}

// Series returns the ink of one of several runs, routes or curves. Each needs a letter too, for those who cannot tell them apart.
func Series(i int) Ink { return series[i%len(series)] }

// Style is how text looks.
type Style struct {
	Ink, Paper    Ink
	Bold, Reverse bool
}

// Span is text in one style.
type Span struct {
	Text  string
	Style Style
}

// In returns text as a span of this ink.
func (i Ink) In(text string) Span { return Span{text, Style{Ink: i}} }

// Bold returns the span in bold.
func (s Span) Bold() Span {
	s.Style.Bold = true
	return s
}
