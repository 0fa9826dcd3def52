package ui

import (
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/ui/internal/plot"
)

var tourPanel = panel{
	number: 1, title: "Tour", draw: drawTour,
	hints: []hint{
		{"z Z", "zoom", 1}, {"←→↑↓", "pan", 2}, {"t", "trails", 2}, {"i", "ants", 2},
		{"v", "names", 3}, {"O", "optimal", 5}, {"T", "best tour", 6},
	},
}

func drawTour(v view, g plot.Grid) (c captions) {
	m, s := newMapper(v, g), v.snapshot
	if v.Estimated {
		c.add(inkAccent, "scaled layout (MDS)")
	}
	if v.layers.best && v.instance.Fleet() == nil {
		c.key(inkBest, "━", "best")
	}
	if v.layers.clusters && v.hulls != nil && m.outlines() {
		c.key(inkBorder, "○", "clusters")
	}
	if v.layers.ants {
		m.tours(inkAnts, m.faint(), s.Ants...)
		c.key(inkAnts, "━", "ants")
	}
	if v.layers.trails && s.Pheromone != nil {
		m.trails()
		c.key(inkTrailStrong, "╌", "trails")
	}
	if v.layers.raised && lacksBoost(v.scene) == "" {
		m.edges(plot.Style{Ink: inkIterationBest}, m.faint(), slices.Values(s.Pheromone.Raised))
		c.key(inkIterationBest, "━", fmt.Sprintf("η raised (%d)", len(s.Pheromone.Raised)))
	}
	if v.layers.optimal && v.optimal != nil {
		m.tours(inkOptimal, m.faint(), v.optimal)
		c.key(inkOptimal, "━", "optimal")
	}
	switch {
	case s.Ring != nil && s.StoppedBy == "": // The ring is the story, and the tour that is read from it only a shadow.
		if v.layers.best {
			m.tours(inkBest, 4, s.Tour)
		}
		m.ring(s.Ring)
		c.key(inkAccent, "━", "ring")
	case v.layers.best && v.instance.Fleet() != nil:
		m.routes(&c)
	case v.layers.best:
		m.tours(seriesInk(v.side), 1, s.Tour)
		m.edges(plot.Style{Ink: inkFresh, Bold: true}, 1, maps.Keys(m.fresh))
		if !v.still {
			c.key(inkFresh, "━", "new")
		}
	}
	m.cities()
	m.landmarks(&c)
	if s.Phase != "" {
		c.value = []plot.Span{inkAccent.In(s.Phase)}
	} else if v.viewport.Zoom > 0 {
		c.value = []plot.Span{inkDim.In("zoom ×" + format.Digits(math.Exp2(v.viewport.Zoom), 2))}
	} else if excess := v.excess(); excess != "" {
		c.value = []plot.Span{inkOptimal.In(excess)}
	}
	return c
}
