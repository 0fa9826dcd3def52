package bridge

import (
	"fmt"
	"math"
	"unicode/utf8"

	"github.com/antscope/antscope/internal/bridge"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/panel"
)

// A span is a bridge that is so many times as long as a half circle, from the nest at (0, −1) to the food at (0, 1).
// A longer one is drawn out to its side by two straight pieces.
type span struct{ side, ratio float64 }

// at returns the point at a share of the way, and the heading there.
func (s span) at(share float64) (picture.Point, float64) {
	straight := math.Pi * (s.ratio - 1) / 2
	along := math.Pi * s.ratio * share
	turned := min(max(along-straight, 0), math.Pi)
	out := min(along, straight, math.Pi*s.ratio-along) + math.Sin(turned)
	return picture.Point{X: s.side * out, Y: -math.Cos(turned)}, math.Atan2(math.Sin(turned), s.side*math.Cos(turned))
}

func (s span) path() (points []picture.Point) {
	count := math.Ceil(40 * s.ratio)
	for i := 0.0; i <= count; i++ {
		at, _ := s.at(i / count)
		points = append(points, at)
	}
	return points
}

func (b *model) describeBridges(v panel.Input) picture.Picture {
	const deck = 0.24 // The width of a bridge.
	colony := &b.Colonies[0]
	names := b.names()
	spans := [2]span{{-1, 1}, {1, b.Ratio()}}
	far, _ := spans[1].at(0.5)
	p := picture.Picture{Bounds: picture.Bounds{MinX: -1 - deck, MaxX: far.X + deck, MinY: -1 - deck, MaxY: 1 + deck}}
	p.Title = "One colony"
	scale := p.Viewport.Project(p.Bounds, v.Size, 2).Scale.X
	level := func(which int) float64 {
		return (colony.Pheromone[bridge.Nest][which] + colony.Pheromone[bridge.Food][which]) / 2
	}
	for which, s := range spans {
		paths := [][]picture.Point{s.path()}
		closed := which == bridge.Short && b.Tick < b.Opens()
		// A trail thickens with its pheromone, ever more slowly, and never beyond its share.
		strength := level(which) / (level(bridge.Short) + level(bridge.Long) + 150)
		trail := picture.Pen{Ink: ink.Trail(math.Sqrt(strength)), Width: 1 + 8*deck*scale*strength, Solid: strength > 0.15}
		if closed {
			trail = picture.Pen{Ink: ink.Mean, Width: 1.5, Dashed: true}
		} else if v.Fine {
			p.Marks = append(p.Marks, picture.Lines{Pen: picture.Pen{Ink: ink.Land, Width: 14 * deck * scale}, Paths: paths})
		}
		p.Marks = append(p.Marks, picture.Lines{Pen: trail, Paths: paths})
		traffic := fmt.Sprintf("%.0f%%", 100*[]float64{colony.Share, 1 - colony.Share}[which])
		if b.Tick < b.Opens() {
			traffic = []string{"closed", "100%"}[which]
		}
		middle, _ := s.at(0.5)
		for row, text := range []string{names[which], traffic, fmt.Sprintf("τ %.0f", level(which))} {
			clearance := float64(utf8.RuneCountInString(text)+2) / 2 / scale // From the other bridge's label.
			at := picture.Point{X: s.side * max(0.42*math.Abs(middle.X), clearance), Y: 2 * (0.6 - float64(row)) / scale}
			if row < 2 || scale >= 8 {
				p.Marks = append(p.Marks, picture.Label{At: at, Span: bridgeInks[which].In(text).Bold(), Align: picture.Centre})
			}
		}
	}
	b.addAnts(&p, spans, v.Fine, scale)
	for end, name := range []string{" nest ", " food "} {
		label := ink.Span{Text: name, Style: ink.Style{Ink: []ink.Ink{ink.Plain, ink.Accent}[end], Reverse: true, Bold: true}}
		p.Marks = append(p.Marks, picture.Label{At: picture.Point{Y: float64(2*end - 1)}, Span: label, Align: picture.Centre})
	}
	if b.Tick < b.Opens() {
		p.Value = []ink.Span{ink.Accent.In(fmt.Sprint(names[0], " opens at ", b.Opens()))}
	}
	return p
}

// addAnts draws the ants, or some of them where more would hide the trails. Each keeps to its right.
func (b *model) addAnts(p *picture.Picture, spans [2]span, fine bool, scale float64) {
	every := max(int(math.Ceil(55/max(scale, 1))), 1)
	lane := 0.0
	if fine {
		every = max(int(math.Ceil(32/max(scale, 1))), 1)
		lane = 0.085
	}
	ways := [2]picture.Dots{{Ink: ink.Ant, Shape: picture.Ant}, {Ink: ink.Ant, Shape: picture.LadenAnt}}
	for k := 0; k < len(b.Colonies[0].Ants); k += every {
		a := b.Colonies[0].Ants[k]
		at, heading := spans[a.Bridge].at(math.Abs(float64(a.From) - a.Progress))
		heading += math.Pi * float64(a.From)
		at.X += lane * math.Sin(heading)
		at.Y -= lane * math.Cos(heading)
		way := &ways[a.From]
		way.At = append(way.At, at)
		way.Headings = append(way.Headings, heading)
		way.Radius = min(max(0.6*scale, 7), 14)
	}
	p.Marks = append(p.Marks, ways[0], ways[1])
	if fine {
		p.Key(ink.Accent, "•", "carries food home")
	} else {
		p.Key(ink.Ant, "◆", "going")
		p.Key(ink.Ant, "◇", "returning")
	}
	if every > 1 {
		p.Add(ink.Dim, fmt.Sprintf("1 in %d shown", every))
	}
}
