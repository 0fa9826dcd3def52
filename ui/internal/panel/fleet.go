package panel

import (
	"fmt"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
)

// hullsOf returns the convex hull of each cluster, if the instance declares any.
func hullsOf(a *Map) (hulls [][][2]float64) {
	if fleet := a.Instance.Fleet(); fleet != nil && fleet.Declared {
		for _, cluster := range fleet.Clusters {
			var points [][2]float64
			for _, city := range cluster {
				points = append(points, [2]float64{a.X[city], a.Y[city]})
			}
			hulls = append(hulls, cells.Hull(points))
		}
	}
	return hulls
}

// outlines draws a line round each cluster, and reports whether there was room for that.
func (m Mapper) outlines() bool {
	if float64(8*len(m.Hulls)) > (m.Bounds.MaxX-m.Bounds.MinX)*(m.Bounds.MaxY-m.Bounds.MinY)*m.Scale*m.Scale/8 {
		return false
	}
	dots := m.grid.Dots()
	for _, hull := range m.Hulls {
		points := make([][2]float64, len(hull))
		for i, p := range hull {
			points[i][0], points[i][1] = m.Dot(p[0], p[1])
		}
		dots.Outline(points, 2.5, m.faint())
	}
	dots.Draw(ink.Style{Ink: ink.Border})
	return true
}

// closingCycles reports whether the algorithm is still at work inside the clusters, before it joins them.
func (s *Run) closingCycles() bool {
	return s.Snapshot.Cycles != nil && s.Snapshot.Phase == "stage 1"
}

// routes draws each salesman's route in a colour of its own, or before that the cycles in the clusters.
func (m Mapper) routes(c *cells.Captions) {
	if m.closingCycles() {
		m.tours(ink.Best, 1, m.Snapshot.Cycles...)
		c.Key(ink.Best, "━", "a cycle in each cluster")
		return
	}
	for i, route := range m.Snapshot.Routes {
		m.tours(ink.Series(i), 1, route)
	}
}

// landmarks marks the depot or the ends of a path, and writes each salesman's letter along the route.
func (m Mapper) landmarks(c *cells.Captions) {
	put := func(city int, char rune, colour ink.Ink) {
		x, y := m.Cell(m.X[city], m.Y[city])
		m.grid.Put(x, y, char, ink.Style{Ink: colour, Bold: true})
	}
	for i, route := range m.Snapshot.Routes {
		count := 1
		if m.Theme.Colourless() {
			count += m.grid.W * m.grid.H / 40 / len(m.Snapshot.Routes)
		}
		count = min(count, len(route)-1)
		for k := 0; k < count && m.Layers.Best && !m.Rival && !m.closingCycles(); k++ {
			put(route[1+(2*k+1)*(len(route)-1)/(2*count)], rune(format.Letter(i)[0]), ink.Series(i))
		}
	}
	tour := m.Snapshot.Tour
	if fleet := m.Instance.Fleet(); fleet != nil {
		put(fleet.Depot, '■', ink.Plain)
		c.Legend = slices.Insert(c.Legend, 0, []ink.Span{ink.Plain.In("■"), ink.Dim.In(" depot")})
	} else if open, _, _ := m.Instance.Path(); open && tour != nil {
		put(tour[len(tour)-1], '■', ink.Accent)
		put(tour[0], '▶', ink.Accent)
		c.Legend = slices.Insert(c.Legend, 0, []ink.Span{ink.Accent.In("▶"), ink.Dim.In(" start "), ink.Accent.In("■"), ink.Dim.In(" end")})
	}
}

// DrawRoutes draws a bar for each salesman. If they do not all fit, it keeps the longest.
func DrawRoutes(v Input, frame cells.Grid) {
	g, routes := frame.Frame(ink.Border), v.Snapshot.Routes
	var c cells.Captions
	defer func() { frame.Caption(cells.Title("Routes"), c) }()
	if routes == nil || v.closingCycles() {
		g.Paragraph(0, ink.Dim.In("None yet."))
		return
	}
	lengths, shown, width := make([]float64, len(routes)), make([]int, len(routes)), 0
	for i, route := range routes {
		lengths[i], shown[i] = v.Instance.Length(route), i
		width = max(width, len(format.Digits(lengths[i], 4)))
	}
	longest := slices.Index(lengths, slices.Max(lengths))
	if c.Key(ink.Plain, "◀", "longest"); len(shown) > g.H && g.H > 0 {
		shown, c.Value = shown[:g.H], []ink.Span{ink.Dim.In(fmt.Sprint("+", len(shown)-g.H))}
		shown[g.H-1] = max(shown[g.H-1], longest)
	}
	apart := min(max(g.H/len(shown), 1), 2)
	for row, i := range shown {
		y, colour := row*apart+min(max(g.H-apart*len(shown), 0), 1), ink.Series(i)
		g.Text(0, y, colour.In(format.Letter(i)).Bold())
		g.Bar(2, y, g.W-width-4, lengths[i]/lengths[longest], colour)
		if text := format.Digits(lengths[i], 4); i == longest {
			g.TextRight(g.W, y, ink.Plain.In(text+"◀").Bold())
		} else {
			g.TextRight(g.W-1, y, ink.Dim.In(text))
		}
	}
}
