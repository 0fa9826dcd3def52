// Package ink names every colour by what it is for, and says what it looks like on a dark and on a light background.
package ink

// Ink names a colour. The zero Ink is that of plain text.
type Ink uint8

// Every colour on screen, by what it is for.
const (
	Plain Ink = iota
	Dim
	Border
	Accent
	Best
	Fresh
	Optimal
	Ants
	TrailWeak
	Trail
	TrailStrong
	IterationBest
	Mean
	NATS
	Extreme
	Branching
	Band
	Automatic
	Error
	Lemon
	Violet
	Slate
	Heat // The first of HeatLevels.
)

// HeatLevels is how many inks the heat map has.
const HeatLevels = 24

// AllSeries holds the inks that tell runs, routes or curves apart.
var AllSeries = []Ink{Best, Accent, NATS, Branching, IterationBest, Error, Lemon, Automatic, Violet, Slate}

// Series returns the ink of one of several runs, routes or curves.
func Series(i int) Ink { return AllSeries[i%len(AllSeries)] }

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
