package panel

import (
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
)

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
	if v.walking() && v.walk.playing && !v.Fine {
		p.Key(ink.Ant, "━", "one's path")
	}
	if v.Layers.Clusters {
		v.outlineClusters(&p)
	}
	showsChoices := v.Layers.Choices && v.choices != nil && v.hasRoomFor(weakTrails)
	if showsChoices {
		p.Marks = append(p.Marks, v.haze()...)
	}
	showsTrails := v.Layers.Trails && s.Pheromone != nil && (v.hasRoomFor(anyTrails) || !v.Layers.Best)
	var off, on gradedEdges
	if showsTrails {
		off, on = v.trails()
		p.Marks = append(p.Marks, v.trailLines(off, false)...)
	}
	switch {
	case s.Ring != nil && s.StopReason() == solver.NotStopped:
		v.addRing(&p)
	case v.Layers.Best && v.Instance.Fleet() != nil:
		v.addRoutes(&p)
	case v.Layers.Best:
		v.addBest(&p, on)
	default:
		p.Marks = append(p.Marks, v.trailLines(on, false)...)
	}
	if showsTrails {
		p.Legend = append(p.Legend, v.trailKey())
	}
	if showsChoices {
		v.addHazeKey(&p)
	}
	v.addComparisons(&p)
	if v.hasRoomFor(cityMarks) || !v.Layers.Best || s.Tour == nil {
		p.Marks = append(p.Marks, v.Cities())
	}
	v.addLandmarks(&p)
	if v.Layers.Names && v.hasRoomFor(cityNames) && !v.followsOneAnt() {
		p.Marks = append(p.Marks, v.names())
	}
	return p
}

// bestPen returns the pen of the best tour. It has the colour of the run's curve,
// and is wide enough to keep that inside its pheromone.
func (v Input) bestPen() picture.Pen {
	pen := v.Pen(ink.Series(v.Index), 2.2)
	if v.hasRoomFor(cityMarks) {
		pen.Width = max(1.5*pen.Width, 2)
	}
	return pen
}

// addBest draws the best tour. Pixels show its pheromone on both sides of it, for which a character has no room.
func (v Input) addBest(p *picture.Picture, pheromone gradedEdges) {
	if v.Fine {
		p.Marks = append(p.Marks, v.trailLines(pheromone, true)...)
	}
	pen := v.bestPen()
	// While an iteration is played out, the main line in characters is an ant's.
	pen.Solid = !v.walking() || v.walk.phase() == sampling || !v.hasRoomFor(cityMarks)
	p.Marks = append(p.Marks, picture.Lines{Pen: pen, Paths: v.tourPaths(v.mapped.Tour)})
	p.Key(pen.Ink, "━", "best")
	if !v.Fine && 3*len(v.fresh) > len(v.mapped.Tour) {
		return // So many new edges would hide the tour's colour, and single out nothing.
	}
	fresh := slices.Collect(maps.Keys(v.fresh))
	p.Marks = append(p.Marks, picture.Lines{Pen: v.Pen(ink.Fresh, 3.6), Paths: v.lines(fresh)})
}

// addRing draws the ring that an elastic net or a self-organising map deforms, and faintly the tour read from it.
func (v Input) addRing(p *picture.Picture) {
	if v.Layers.Best {
		pen := v.Pen(ink.Series(v.Index), 1)
		pen.Dashed = true
		p.Marks = append(p.Marks, picture.Lines{Pen: pen, Paths: v.tourPaths(v.mapped.Tour)})
		p.Key(pen.Ink, "╌", "best")
	}
	var ring []picture.Point
	for _, at := range v.mapped.Ring {
		ring = append(ring, picture.Point{X: at[0], Y: at[1]})
	}
	ring = append(ring, ring[0])
	p.Marks = append(p.Marks, picture.Lines{Pen: v.Pen(ink.IterationBest, 2.5), Paths: [][]picture.Point{ring}})
	p.Key(ink.IterationBest, "━", "ring")
}

// addComparisons draws the layers that are laid over the best tour. In characters, they show where they leave it.
func (v Input) addComparisons(p *picture.Picture) {
	if s := v.mapped; v.Layers.Raised && s.Algorithm.RaisesEta && s.Pheromone != nil {
		var raised []edge
		for _, e := range s.Pheromone.Raised {
			raised = append(raised, e)
		}
		pen := v.Pen(ink.IterationBest, 1.5)
		pen.Solid = true // Many of them lie on the best tour.
		p.Marks = append(p.Marks, picture.Lines{Pen: pen, Paths: v.lines(raised)})
		keyFirst(p, ink.IterationBest.In("─"), ink.Dim.In(fmt.Sprintf(" η raised (%d)", len(raised))))
	}
	if v.Layers.Optimal && v.Optimal != nil {
		pen := v.Pen(ink.Optimal, 1.8)
		pen.Dashed = v.Fine // Dots with gaps would be too faint.
		p.Marks = append(p.Marks, picture.Lines{Pen: pen, Paths: v.tourPaths(v.Optimal)})
		keyFirst(p, ink.Optimal.In("╌"), ink.Dim.In(" optimal"))
	}
}

// keyFirst puts an item at the start of a legend, where it is the last to be left out.
func keyFirst(p *picture.Picture, item ...ink.Span) { p.Legend = slices.Insert(p.Legend, 0, item) }

func (v Input) names() picture.Names {
	names := picture.Names{
		At:    v.At,
		Name:  v.Label,
		Style: ink.Style{Ink: ink.Dim, Bold: v.Projector},
		Most:  v.Size.X*v.Size.Y/110 + 2,
		Avoid: v.tourPaths(v.mapped.Tour),
	}
	if v.Viewport.Zoom > 0 || v.Instance.Len() <= 30 || v.Instance.CityName(0) == "" {
		names.Most = len(v.At) // Where the user has asked for them, or they are few.
	}
	return names
}

// status says what stands at the top right of the map.
func (v Input) status() []ink.Span {
	switch s := v.Snapshot; {
	case v.walk.phase() == building:
		return []ink.Span{ink.Ant.In(v.inIteration("the ants build their tours"))}
	case v.walk.phase() == laying:
		return []ink.Span{ink.Accent.In(v.inIteration(v.describeLaying()))}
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
	text := fmt.Sprintf("at most %.1f%% above optimal", math.Ceil(percent*10)/10)
	return []ink.Span{ink.OfGap(percent).In(text)}
}

// inIteration puts the number of the iteration before some words, if the map's frame has room for both.
func (v Input) inIteration(words string) string {
	const titleWidth = 12
	if longer := fmt.Sprintf("iteration %d: %s", v.Snapshot.Iteration, words); len(longer)+titleWidth <= v.Size.X {
		return longer
	}
	return words
}
