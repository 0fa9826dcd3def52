package ui

import (
	"fmt"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/ui/internal/plot"
)

// hullsOf returns the convex hull of each cluster, if the instance declares any.
func hullsOf(a *atlas) (hulls [][][2]float64) {
	if fleet := a.instance.Fleet(); fleet != nil && fleet.Declared {
		for _, cluster := range fleet.Clusters {
			var points [][2]float64
			for _, city := range cluster {
				points = append(points, [2]float64{a.X[city], a.Y[city]})
			}
			hulls = append(hulls, plot.Hull(points))
		}
	}
	return hulls
}

// outlines draws a line round each cluster, and reports whether there was room for that.
func (m mapper) outlines() bool {
	if float64(8*len(m.hulls)) > (m.bounds.MaxX-m.bounds.MinX)*(m.bounds.MaxY-m.bounds.MinY)*m.Scale*m.Scale/8 {
		return false
	}
	dots := m.grid.Dots()
	for _, hull := range m.hulls {
		points := make([][2]float64, len(hull))
		for i, p := range hull {
			points[i][0], points[i][1] = m.Dot(p[0], p[1])
		}
		dots.Outline(points, 2.5, m.faint())
	}
	dots.Draw(plot.Style{Ink: inkBorder})
	return true
}

// closingCycles reports whether the algorithm is still at work inside the clusters, before it joins them.
func (s *scene) closingCycles() bool {
	return s.snapshot.Cycles != nil && s.snapshot.Phase == "stage 1"
}

// routes draws each salesman's route in a colour of its own, or before that the cycles in the clusters.
func (m mapper) routes(c *captions) {
	if m.closingCycles() {
		m.tours(inkBest, 1, m.snapshot.Cycles...)
		c.key(inkBest, "━", "a cycle in each cluster")
		return
	}
	for i, route := range m.snapshot.Routes {
		m.tours(seriesInk(i), 1, route)
	}
}

// landmarks marks the depot or the ends of a path, and writes each salesman's letter along the route.
func (m mapper) landmarks(c *captions) {
	put := func(city int, char rune, ink plot.Ink) {
		x, y := m.Cell(m.X[city], m.Y[city])
		m.grid.Put(x, y, char, plot.Style{Ink: ink, Bold: true})
	}
	for i, route := range m.snapshot.Routes {
		count := min(len(route)-1, 1+one(m.theme.colourless())*m.grid.W*m.grid.H/40/len(m.snapshot.Routes))
		for k := 0; k < count && m.layers.best && !m.rival && !m.closingCycles(); k++ {
			put(route[1+(2*k+1)*(len(route)-1)/(2*count)], rune(seriesMark(i)[0]), seriesInk(i))
		}
	}
	tour := m.snapshot.Tour
	if fleet := m.instance.Fleet(); fleet != nil {
		put(fleet.Depot, '■', inkText)
		c.legend = slices.Insert(c.legend, 0, []plot.Span{inkText.In("■"), inkDim.In(" depot")})
	} else if open, _, _ := m.instance.Path(); open && tour != nil {
		put(tour[len(tour)-1], '■', inkAccent)
		put(tour[0], '▶', inkAccent)
		c.legend = slices.Insert(c.legend, 0, []plot.Span{inkAccent.In("▶"), inkDim.In(" start "), inkAccent.In("■"), inkDim.In(" end")})
	}
}

// makeRoomForRoutes cuts the bars of the routes from the parameters if those have room to
// spare, or else from the side of the map or from its bottom, whichever shrinks it less.
func (m *model) makeRoomForRoutes(a *arrangement) {
	fleet, box := m.session.instance.Fleet(), a.panels[0]
	if fleet == nil || box.Dx() < 36 {
		return
	}
	top, bottom := cutBottom(box, fleet.Salesmen+2)
	switch left, right := cutRight(box, min(max(box.Dx()/4, 18), 40)); {
	case a.parameters.Dx() >= 78 && a.parameters.Dy() >= fleet.Salesmen+2:
		a.parameters, a.table = cutRight(a.parameters, a.parameters.Dx()*3/8)
	case m.session.scaleIn(top.Dx(), top.Dy()) > m.session.scaleIn(left.Dx(), left.Dy()):
		a.panels[0], a.table = top, bottom
	default:
		a.panels[0], a.table = left, right
	}
}

// drawRoutes draws a bar for each salesman. If they do not all fit, it keeps the longest.
func drawRoutes(v view, frame plot.Grid) {
	g, routes := frame.Frame(inkBorder), v.snapshot.Routes
	var c captions
	defer func() { caption(frame, numbered(0, "Routes"), c) }()
	if routes == nil || v.closingCycles() {
		g.Paragraph(0, inkDim.In("None yet."))
		return
	}
	lengths, shown, width := make([]float64, len(routes)), make([]int, len(routes)), 0
	for i, route := range routes {
		lengths[i], shown[i] = v.instance.Length(route), i
		width = max(width, len(format.Digits(lengths[i], 4)))
	}
	longest := slices.Index(lengths, slices.Max(lengths))
	if c.key(inkText, "◀", "longest"); len(shown) > g.H && g.H > 0 {
		shown, c.value = shown[:g.H], []plot.Span{inkDim.In(fmt.Sprint("+", len(shown)-g.H))}
		shown[g.H-1] = max(shown[g.H-1], longest)
	}
	apart := min(max(g.H/len(shown), 1), 2)
	for row, i := range shown {
		y, ink := row*apart+one(g.H > apart*len(shown)), seriesInk(i)
		g.Text(0, y, ink.In(seriesMark(i)).Bold())
		g.Bar(2, y, g.W-width-4, lengths[i]/lengths[longest], ink)
		if text := format.Digits(lengths[i], 4); i == longest {
			g.TextRight(g.W, y, inkText.In(text+"◀").Bold())
		} else {
			g.TextRight(g.W-1, y, inkDim.In(text))
		}
	}
}
