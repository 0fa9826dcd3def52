package panel

import (
	"math"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

// trailStrength returns the function that says how strongly to draw an amount of pheromone, from 0 to 1.
//
// With a local update, τ stays between τ0 and about n·τ0 whatever the parameters, so the scale is fixed, and a
// change of ρ shows. Elsewhere everything evaporates, and what counts is a trail's lead as a share of the strongest.
func (v Input) trailStrength() func(tau float64) float64 {
	p := v.mapped.Pheromone
	if v.mapped.Algorithm.WearsTrails {
		top := 0.8 * math.Log(max(float64(v.Instance.Len()), 4))
		return func(tau float64) float64 { return math.Log(tau) / top }
	}
	top := p.Background
	for _, t := range p.Trails {
		top = max(top, t.Level)
	}
	return func(tau float64) float64 { return math.Pow(max(tau-p.Background, 0)/top, 0.7) }
}

// trailRoom is the share of the map that trails off the best tour may take in characters.
const trailRoom = 0.3

// gradedEdges are edges by the strength of their pheromone.
type gradedEdges [ink.TrailLevels][]edge

// trails grades the pheromone off the best tour and on it. The weakest trails would only be clutter, and are left out.
func (v Input) trails() (off, on gradedEdges) {
	strength := v.trailStrength()
	showsBest := !v.Layers.Best || v.Fine && v.hasRoomFor(cityMarks) // Whether the best tour's pheromone can be seen.
	weakest := 1
	if !v.Fine || v.Projector || !v.hasRoomFor(weakTrails) {
		weakest = 3
	}
	gradeOf := func(strength float64) int { return int(min(strength, 0.999) * ink.TrailLevels) }
	onTour := map[edge]float64{}
	var offTour []weightedEdge
	for _, t := range v.mapped.Pheromone.Trails {
		e := edgeOf(t.From, t.To)
		s := strength(t.Level)
		if !(s > 0) {
			continue
		}
		switch isBest := v.inTour(e); {
		case !isBest && gradeOf(s) >= weakest:
			offTour = append(offTour, weightedEdge{e, s})
		case isBest && showsBest:
			onTour[e] = max(onTour[e], s) // The stronger direction, if the two differ.
		}
	}
	for _, e := range v.withinRoom(offTour, trailRoom) {
		grade := gradeOf(e.weight)
		off[grade] = append(off[grade], e.edge)
	}
	if showsBest {
		for e := range v.edgesOf(v.mapped.Tour) {
			grade := gradeOf(onTour[e])
			on[grade] = append(on[grade], e)
		}
	}
	return off, on
}

// trailInk returns the colour of a trail. In a race a colour stands for a configuration,
// so there a trail is a fainter form of its best tour.
func (v Input) trailInk(strength float64) ink.Ink {
	if v.InRace {
		return ink.Series(v.Index).Faded(0.6 - 0.2*strength)
	}
	return ink.Trail(strength)
}

// trailLines returns the lines of some trails, with width and colour following their pheromone.
// Those that lie beneath the best tour are wider, so that they show on both sides of it.
func (v Input) trailLines(graded gradedEdges, beneathBest bool) (marks []picture.Mark) {
	for grade, edges := range graded {
		s := (float64(grade) + 0.5) / ink.TrailLevels
		pen := picture.Pen{Ink: v.trailInk(s), Width: v.thinWidth() * (0.8 + 4*s*s)}
		switch {
		case beneathBest:
			pen.Width = v.bestPen().Width + v.thinWidth()*min(v.spacing()/7, 1)*(0.6+7*s*s)
			if !v.InRace { // At full strength, orange and blue would blend to grey.
				pen.Ink = pen.Ink.Faded(0.6)
			}
		case !v.InRace:
			pen.Fade = max(0.6-0.9*s, 0)
		}
		// In characters, strong trails are the main lines only while the best tour is hidden.
		pen.Solid = !v.Layers.Best && s >= 0.5
		pen.Dashed = v.needsDashes() && !pen.Solid
		marks = append(marks, picture.Lines{Pen: pen, Paths: v.lines(edges)})
	}
	return marks
}

// trailKey returns the legend's item for the pheromone.
func (v Input) trailKey() []ink.Span {
	key := []ink.Span{ink.Dim.In("pheromone weak ")}
	if v.Size.X < 64 {
		key = []ink.Span{ink.Dim.In("τ ")}
	}
	samples := []string{"╌", "─", "━", "━"}
	if !v.Fine {
		samples = []string{"╌", "╌", "╌", "╌"}
	}
	for i, sample := range samples {
		key = append(key, v.trailInk(0.15+0.27*float64(i)).In(sample))
	}
	if v.Size.X < 64 {
		return key
	}
	return append(key, ink.Dim.In(" strong"))
}
