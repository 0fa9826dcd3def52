package dashboard

import (
	"fmt"
	"image"
	"slices"
	"strconv"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/cells"
)

// makeRoomForRoutes cuts the bars of the routes from the parameters if those have room to
// spare, or else from the bottom of the map, or from its side if that leaves it clearly larger.
func (m *model) makeRoomForRoutes(l *board.Layout) (routes image.Rectangle) {
	run := m.Board.Run()
	box := l.Tour
	fleet := run.Instance.Fleet()
	if fleet == nil || box.Dx() < 36 {
		return routes
	}
	top, bottom := cells.CutBottom(box, min(fleet.Salesmen+2, max(box.Dy()/3, 5)))
	left, right := cells.CutRight(box, min(max(box.Dx()/4, 18), 40))
	narrow := box.Dx() < 48 && top.Dy() >= 8
	favour := 1.0
	if top.Dy() >= 12 { // A column of a few bars is mostly empty, so a map with rows enough gives up a little size.
		favour = 1.25
	}
	switch {
	case l.Parameters.Dx() >= 78 && l.Parameters.Dy() >= fleet.Salesmen+2:
		l.Parameters, routes = cells.CutRight(l.Parameters, l.Parameters.Dx()*3/8)
	case narrow || favour*run.ScaleIn(top.Dx(), top.Dy()) > run.ScaleIn(left.Dx(), left.Dy()):
		l.Tour = top
		routes = bottom
	default:
		l.Tour = left
		routes = right
	}
	return routes
}

// drawRoutes draws a bar for each salesman. If they do not all fit, it keeps the longest.
func (m *model) drawRoutes(frame cells.Grid) {
	g := frame.Frame(ink.Border)
	lengths := m.Board.Run().RouteLengths()
	var c picture.Captions
	defer func() { frame.Caption(cells.Title("Routes"), c) }()
	if lengths == nil {
		g.Paragraph(0, ink.Dim.In("None yet."))
		return
	}
	shown := make([]int, len(lengths))
	width := 0
	for i, length := range lengths {
		shown[i] = i
		width = max(width, len(format.Digits(length, 4)))
	}
	longest := slices.Index(lengths, slices.Max(lengths))
	c.Key(ink.Plain, "◀", "longest")
	if len(shown) > g.H && g.H > 0 {
		c.Value = []ink.Span{ink.Dim.In(fmt.Sprint(len(shown)-g.H, " more"))}
		shown = shown[:g.H]
		shown[g.H-1] = max(shown[g.H-1], longest)
	}
	left := len(strconv.Itoa(len(lengths))) + 1
	apart := min(max(g.H/len(shown), 1), 2)
	top := min(max(g.H-apart*len(shown), 0), 1)
	for row, i := range shown {
		y := top + row*apart
		colour := ink.Series(i)
		g.Text(0, y, colour.In(strconv.Itoa(i+1)).Bold())
		g.Bar(left, y, g.W-width-2-left, lengths[i]/lengths[longest], colour)
		if text := format.Digits(lengths[i], 4); i == longest {
			g.TextRight(g.W, y, ink.Plain.In(text+"◀").Bold())
		} else {
			g.TextRight(g.W-1, y, ink.Dim.In(text))
		}
	}
}
