package panel

import (
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// Sheet returns the empty map.
func (v Input) Sheet() picture.Picture {
	return picture.Picture{Bounds: v.Bounds, Viewport: v.Viewport, Ground: v.ground}
}

// spacing returns roughly how far apart neighbouring cities are drawn, in widths of a cell.
func (v Input) spacing() float64 {
	scale := v.Viewport.Project(v.Bounds, v.Size, 2).Scale.X
	width := scale*(v.Bounds.MaxX-v.Bounds.MinX) + 3
	height := scale*(v.Bounds.MaxY-v.Bounds.MinY) + 3
	return math.Sqrt(width * height / float64(len(v.At)))
}

// crowded reports whether the cities are so close that only thin lines can be told apart.
func (v Input) crowded() bool {
	if v.Fine {
		return v.spacing() < 1.2
	}
	return v.spacing() < 2.2
}

// roomy reports whether the cities can be marked without hiding the tour.
func (v Input) roomy() bool { return !v.crowded() && (v.Fine || v.spacing() >= 3.4) }

// weight returns the width of a thin line on the map, by which all else on it is scaled.
func (v Input) weight() float64 {
	return v.boldness() * min(max(math.Pow(v.spacing()/8, 0.7), 0.3), 1.25)
}

// Pen returns a pen for the map that is so many times as wide as a thin line.
func (v Input) Pen(colour ink.Ink, width float64) picture.Pen {
	return picture.Pen{Ink: colour, Width: max(width*v.weight(), 0.8), Solid: width >= 2 && !v.crowded()}
}

// Cities returns the marks of the cities.
func (v Input) Cities() picture.Dots {
	if v.crowded() {
		return picture.Dots{Shape: picture.Speck, Radius: 0.7, At: v.At}
	}
	return picture.Dots{Shape: picture.Disc, Radius: max(3.4*v.weight(), 2.2), At: v.At}
}

func describeTour(v Input) picture.Picture {
	p := v.Sheet()
	s := v.mapped
	p.Title = "Tour"
	p.Value = v.status()
	if v.Layout.Estimated {
		p.Add(ink.Accent, "scaled layout (MDS)")
	}
	if v.walking() {
		p.Key(ink.Ant, "◆", v.antsKey())
	}
	if v.Layers.Clusters {
		v.outlineClusters(&p)
	}
	hazy := v.Layers.Choices && v.choices != nil && v.roomy()
	if hazy {
		p.Marks = append(p.Marks, v.haze()...)
	}
	trailed := v.Layers.Trails && s.Pheromone != nil
	var off, on grading
	if trailed {
		off, on = v.trails()
		p.Marks = append(p.Marks, v.graded(off, false)...)
	}
	switch {
	case s.Ring != nil && s.StoppedBy == "":
		v.addRing(&p)
	case v.Layers.Best && v.Instance.Fleet() != nil:
		v.addRoutes(&p)
	default:
		v.addBest(&p, on, trailed)
	}
	if trailed {
		p.Legend = append(p.Legend, v.trailKey())
	}
	if hazy {
		p.Key(ink.Haze, "─", "other choices")
	}
	v.addComparisons(&p)
	if v.roomy() || !v.Layers.Best || s.Tour == nil {
		p.Marks = append(p.Marks, v.Cities())
	}
	v.addLandmarks(&p)
	if v.Layers.Names && v.roomy() {
		p.Marks = append(p.Marks, v.names())
	}
	return p
}

// core returns the pen of the best tour, which is wide enough to keep its colour inside its pheromone.
func (v Input) core(colour ink.Ink) picture.Pen {
	pen := v.Pen(colour, 2.2)
	if !v.crowded() {
		pen.Width = max(pen.Width, 2)
	}
	return pen
}

// addBest draws the best tour. Pixels show it as a core inside its pheromone. A character
// has one colour, so there the tour is the solid line, and its pheromone is that line's colour.
func (v Input) addBest(p *picture.Picture, on grading, trailed bool) {
	colour := ink.Series(v.Side)
	if v.Fine && trailed {
		colour = ink.Best // Other sides' colours would be lost in the pheromone's.
	}
	coloured := trailed && !v.Fine && !v.Rival && !v.crowded()
	if v.Fine || coloured || !v.Layers.Best {
		p.Marks = append(p.Marks, v.graded(on, v.Layers.Best)...)
	}
	switch {
	case !v.Layers.Best:
		return
	case coloured:
		p.Key(ink.Trail(0.7), "▄▄", "best")
	default:
		p.Marks = append(p.Marks, picture.Lines{Pen: v.core(colour), Paths: v.ways(v.mapped.Tour)})
		p.Key(colour, "━", "best")
	}
	p.Marks = append(p.Marks, picture.Lines{Pen: v.Pen(ink.Fresh, 3), Paths: v.lines(slices.Collect(maps.Keys(v.fresh)))})
}

// addRing draws the band that an elastic net or a self-organising map deforms.
// The ring is the story, and the tour that is read from it only a shadow.
func (v Input) addRing(p *picture.Picture) {
	if v.Layers.Best {
		shadow := v.Pen(ink.Best, 1)
		shadow.Dashed = true
		p.Marks = append(p.Marks, picture.Lines{Pen: shadow, Paths: v.ways(v.mapped.Tour)})
		p.Key(ink.Best, "╌", "best")
	}
	var ring []picture.Point
	for _, at := range v.mapped.Ring {
		ring = append(ring, picture.Point{X: at[0], Y: at[1]})
	}
	p.Marks = append(p.Marks, picture.Lines{Pen: v.Pen(ink.Accent, 2.5), Paths: [][]picture.Point{append(ring, ring[0])}})
	p.Key(ink.Accent, "━", "ring")
}

// addComparisons draws the layers that are laid over the best tour.
func (v Input) addComparisons(p *picture.Picture) {
	if s := v.mapped; v.Layers.Raised && s.Algorithm.RaisesEta && s.Pheromone != nil {
		var raised []road
		for _, edge := range s.Pheromone.Raised {
			raised = append(raised, edge)
		}
		p.Marks = append(p.Marks, picture.Lines{Pen: v.Pen(ink.IterationBest, 1.5), Paths: v.lines(raised)})
		p.Legend = slices.Insert(p.Legend, 0, []ink.Span{ink.IterationBest.In("─"), ink.Dim.In(fmt.Sprintf(" η raised (%d)", len(raised)))})
	}
	if v.Layers.Optimal && v.Optimal != nil {
		pen := v.Pen(ink.Optimal, 1.8)
		pen.Dashed = true
		p.Marks = append(p.Marks, picture.Lines{Pen: pen, Paths: v.ways(v.Optimal)})
		p.Legend = slices.Insert(p.Legend, 0, []ink.Span{ink.Optimal.In("╌"), ink.Dim.In(" optimal")})
	}
}

func (v Input) names() picture.Names {
	names := picture.Names{
		At:    v.At,
		Name:  v.Label,
		Style: ink.Style{Ink: ink.Dim},
		Most:  v.Size.X*v.Size.Y/110 + 2,
		Avoid: v.ways(v.mapped.Tour),
	}
	if v.Viewport.Zoom > 0 || v.Instance.Len() <= 30 || v.Instance.CityName(0) == "" {
		names.Most = len(v.At) // Where the user has asked for them, or they are few.
	}
	names.Style.Bold = v.Projector
	return names
}

// status says what stands at the top right of the map.
func (v Input) status() []ink.Span {
	switch s := v.Snapshot; {
	case v.walk.phase() == building:
		return []ink.Span{ink.Ant.In(fmt.Sprintf("iteration %d: the ants build their tours", s.Iteration))}
	case v.walk.phase() == laying:
		return []ink.Span{ink.Accent.In(fmt.Sprintf("iteration %d: %s", s.Iteration, v.describeLaying()))}
	case s.Phase != "":
		return []ink.Span{ink.Accent.In(s.Phase)}
	case v.Viewport.Zoom > 0:
		return []ink.Span{ink.Dim.In("zoom ×" + format.Digits(math.Exp2(v.Viewport.Zoom), 2))}
	case v.Bound <= 0 || s.Tour == nil:
		return nil
	}
	percent := 100 * (v.Snapshot.Best/v.Bound - 1)
	if percent < 1e-6 {
		return []ink.Span{ink.Optimal.In("proved optimal")}
	}
	return []ink.Span{ink.Optimal.In(fmt.Sprintf("at most %.1f%% above optimal", math.Ceil(percent*10)/10))}
}
