// Package ink names every colour by what it is for, and says what it looks like on a dark and on a light background.
package ink

// Ink names a colour. The zero Ink is that of plain text.
type Ink uint16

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
	firstScore = firstTrail + TrailLevels
)

// The high bits of an ink say how it is mixed with another.
const (
	washBit      = 1 << 7
	highlightBit = 1 << 8
	fadeShift    = 9
	fadeSteps    = 10
)

// How many inks the ramps have.
const (
	HeatLevels  = 32
	TrailLevels = 12
	ScoreLevels = 32
)

// step returns which of so many steps a share from 0 to 1 falls in.
func step(share float64, steps int) Ink {
	if !(share > 0) {
		return 0
	}
	return Ink(min(share, 0.999) * float64(steps))
}

// Heat returns the ink of the pheromone's matrix for a share of its scale.
func Heat(share float64) Ink { return firstHeat + step(share, HeatLevels) }

// Trail returns the ink of a trail whose strength is from 0 to 1.
func Trail(strength float64) Ink { return firstTrail + step(strength, TrailLevels) }

// Score returns the ink of a sweep's heat map, from 0 for the worst configuration to 1 for the best.
// The better one is, the more it stands out from the background.
func Score(share float64) Ink { return firstScore + step(share, ScoreLevels) }

// Share returns how far up its ramp an ink is, and false if it is in none.
func (i Ink) Share() (share float64, ok bool) {
	switch {
	case i >= firstScore && i < firstScore+ScoreLevels:
		return float64(i-firstScore) / (ScoreLevels - 1), true
	case i >= firstTrail && i < firstTrail+TrailLevels:
		return float64(i-firstTrail) / (TrailLevels - 1), true
	case i >= firstHeat && i < firstTrail:
		return float64(i-firstHeat) / (HeatLevels - 1), true
	}
	return 0, false
}

// Wash returns a pale form of the ink, for an area that lines and text lie on.
func (i Ink) Wash() Ink { return i | washBit }

// IsWash reports whether the ink is the wash of another.
func (i Ink) IsWash() bool { return i&washBit != 0 }

// Faded returns the ink mixed with a share of the background, for characters, which cannot be transparent.
func (i Ink) Faded(share float64) Ink {
	return i.Pure() | step(share+0.5/fadeSteps, fadeSteps)<<fadeShift
}

// Fade returns the share of the background in a faded ink.
func (i Ink) Fade() float64 { return float64(i>>fadeShift) / fadeSteps }

// Highlighted returns the ink mixed with that of text, for a point on a line.
func (i Ink) Highlighted() Ink { return i.Pure() | highlightBit }

// Pure returns the ink of which this is a wash, or a faded or highlighted form.
func (i Ink) Pure() Ink { return i & (washBit - 1) }

var series = []Ink{Best, Accent, Branching, NATS, IterationBest, Error, Lemon, Automatic, Violet, Slate}

// Series returns the ink of one of several runs, routes or curves.
// Each needs a letter too, for those who cannot tell the colours apart.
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
