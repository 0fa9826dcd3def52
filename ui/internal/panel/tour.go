package panel

import (
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
)

// Tour is the map.
var Tour = Panel{
	number: 1, title: "Tour", Draw: drawTour,
	Hints: []keymap.Hint{
		keymap.Hinted("z Z", "zoom", 1), keymap.Hinted("←→↑↓", "pan", 2), keymap.Hinted("t", "trails", 2), keymap.Hinted("i", "ants", 2),
		keymap.Hinted("v", "names", 3), keymap.Hinted("O", "optimal", 5), keymap.Hinted("T", "best tour", 6),
	},
}

func drawTour(v Input, g cells.Grid) (c cells.Captions) {
	m, s := NewMapper(v, g), v.Snapshot
	if v.Estimated {
		c.Add(ink.Accent, "scaled layout (MDS)")
	}
	if v.Layers.Best && v.Instance.Fleet() == nil {
		c.Key(ink.Best, "━", "best")
	}
	if v.Layers.Clusters && v.Hulls != nil && m.outlines() {
		c.Key(ink.Border, "○", "clusters")
	}
	if v.Layers.Ants {
		m.tours(ink.Ants, m.faint(), s.Ants...)
		c.Key(ink.Ants, "━", "ants")
	}
	if v.Layers.Trails && s.Pheromone != nil {
		m.trails()
		c.Key(ink.TrailStrong, "╌", "trails")
	}
	if v.Layers.Raised && s.Algorithm.RaisesEta {
		m.edges(ink.Style{Ink: ink.IterationBest}, m.faint(), slices.Values(s.Pheromone.Raised))
		c.Key(ink.IterationBest, "━", fmt.Sprintf("η raised (%d)", len(s.Pheromone.Raised)))
	}
	if v.Layers.Optimal && v.Optimal != nil {
		m.tours(ink.Optimal, m.faint(), v.Optimal)
		c.Key(ink.Optimal, "━", "optimal")
	}
	switch {
	case s.Ring != nil && s.StoppedBy == "": // The ring is the story, and the tour that is read from it only a shadow.
		if v.Layers.Best {
			m.tours(ink.Best, 4, s.Tour)
		}
		m.ring(s.Ring)
		c.Key(ink.Accent, "━", "ring")
	case v.Layers.Best && v.Instance.Fleet() != nil:
		m.routes(&c)
	case v.Layers.Best:
		m.tours(ink.Series(v.Side), 1, s.Tour)
		m.edges(ink.Style{Ink: ink.Fresh, Bold: true}, 1, maps.Keys(m.fresh))
		if !v.Still {
			c.Key(ink.Fresh, "━", "new")
		}
	}
	m.Cities()
	m.landmarks(&c)
	if s.Phase != "" {
		c.Value = []ink.Span{ink.Accent.In(s.Phase)}
	} else if v.Viewport.Zoom > 0 {
		c.Value = []ink.Span{ink.Dim.In("zoom ×" + format.Digits(math.Exp2(v.Viewport.Zoom), 2))}
	} else if excess := v.excess(); excess != "" {
		c.Value = []ink.Span{ink.Optimal.In(excess)}
	}
	return c
}

// excess says how far above the optimum the best tour can be, rounded up, or returns "" if that is not known.
func (v Input) excess() string {
	if v.Bound <= 0 || v.Snapshot.Tour == nil {
		return ""
	}
	percent := 100 * (v.Snapshot.Best/v.Bound - 1)
	if percent < 1e-6 {
		return "proved optimal"
	}
	return fmt.Sprintf("at most %.1f%% above optimal", math.Ceil(percent*10)/10)
}
