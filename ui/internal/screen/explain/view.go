package explain

import (
	"fmt"
	"image"
	"math"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver/explain"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/panel"
)

func (m *model) View(g cells.Grid) {
	m.Sliders.View(g)
	if m.move == nil {
		m.Board.Draw(g, 1)
		frame := g.Part(m.table.Union(m.story))
		frame.Frame(ink.Border).Paragraph(0, ink.Plain.In(fmt.Sprintf(
			"In iteration %d no ant chose its way: it was a warm-up. Press m for the next iteration.", m.iteration.Number)))
		frame.Caption(cells.Title("No moves"), cells.Captions{})
		return
	}
	all, whatIf := choicesOf(m.move, m.Stage.Settings())
	shown := m.drawTable(g.Part(m.table), all, whatIf)
	m.drawMap(g.Part(m.mapBox), shown)
	m.drawStory(g.Part(m.story), all)
}

// drawMap shows the ant, its way so far and its options. Where the whole map would be too crowded, it closes in on them.
func (m *model) drawMap(frame cells.Grid, options []choice) {
	v, g, path := m.Board.Input(), frame.Frame(ink.Border), m.move.Path
	here := path[len(path)-1]
	v.Viewport, v.Layers = cells.Viewport{}, panel.Layers{}
	mp := panel.NewMapper(v, g)
	if g.W*g.H < 24*len(v.X) {
		xs, ys := []float64{v.X[here]}, []float64{v.Y[here]}
		for _, o := range options {
			xs, ys = append(xs, v.X[o.City]), append(ys, v.Y[o.City])
		}
		if near := v.Viewport.Project(cells.BoundsOf(xs, ys).Padded(0.12), g.W, g.H); near.Scale > mp.Scale {
			mp.Projection = near
		}
	}
	others, way, taken := g.Dots(), g.Dots(), g.Dots()
	for _, o := range options {
		if o.taken {
			mp.Edge(taken, here, o.City, 1)
		} else {
			mp.Edge(others, here, o.City, 3)
		}
	}
	for i := 1; i < len(path); i++ {
		mp.Edge(way, path[i-1], path[i], 1)
	}
	others.Draw(ink.Style{Ink: ink.TrailStrong})
	way.Draw(ink.Style{Ink: ink.Best})
	taken.Draw(ink.Style{Ink: ink.Accent})
	mp.Cities()
	var lettered []image.Point
	put := func(city int, char rune, style ink.Style) {
		x, y := mp.Cell(v.X[city], v.Y[city])
		for slices.Contains(lettered, image.Pt(x, y)) {
			x++
		}
		lettered = append(lettered, image.Pt(x, y))
		g.Put(x, y, char, style)
	}
	put(here, '◆', ink.Style{Ink: ink.Best, Bold: true})
	for _, o := range options {
		put(o.City, rune(o.letter[0]), ink.Style{Ink: o.ink(), Bold: true, Reverse: o.taken})
	}
	var c cells.Captions
	c.Key(ink.Best, "◆", v.Label(here))
	c.Key(ink.Best, "━", "its way so far")
	c.Key(ink.Accent, "━", "this move")
	title := fmt.Sprintf("Ant %d, move %d of %d", m.ant+1, m.number, v.Instance.Len())
	frame.Caption(cells.Title(title), c)
}

// verdict is the story of the draw in a few words.
func (m *model) verdict(all []choice) string {
	taken := all[slices.IndexFunc(all, func(c choice) bool { return c.taken })].letter
	switch move := m.move; {
	case move.Forced:
		return "no choice: it takes " + taken
	case move.Greedy:
		return "its list is used up: it takes the best, " + taken
	case move.Q0 == 0:
		return "the wheel gives " + taken
	case move.Q < move.Q0:
		return fmt.Sprintf("draw %.3f < q0 %g: it exploits, taking %s", math.Floor(1000*move.Q)/1000, move.Q0, taken)
	default:
		return fmt.Sprintf("draw %.3f ≥ q0 %g: it explores, taking %s", math.Floor(1000*move.Q)/1000, move.Q0, taken)
	}
}

func (m *model) drawStory(frame cells.Grid, all []choice) {
	g, move := frame.Frame(ink.Border), m.move
	g = g.Part(cells.Box(1, 0, g.W-2, g.H))
	taken := all[slices.IndexFunc(all, func(c choice) bool { return c.taken })]
	city, draw := taken.letter+" ("+m.Board.Run().Label(taken.City)+")", math.Floor(1000*move.Q)/1000
	var text string
	switch {
	case move.Forced && !move.Beyond:
		text = "It has seen every city, and goes home to " + city + "."
	case move.Forced:
		text = "It has seen all of its candidates, and takes the nearest city left, " + city + "."
	case move.Greedy:
		text = "It has seen all of its candidates, and takes the most attractive city left, " + city + "."
	case move.Q0 == 0:
		text = "It spins a wheel with a slice for each option, as wide as its chance, and gets " + city + "."
	case move.Q < move.Q0:
		text = fmt.Sprintf("Draw %.3f < q0 = %g, so it exploits: it takes the most attractive, %s.", draw, move.Q0, city)
	default:
		text = fmt.Sprintf("Draw %.3f ≥ q0 = %g, so it explores: a wheel sliced by attraction gives %s.", draw, move.Q0, city)
	}
	top, gap := 0, 0
	if !move.Forced && !move.Greedy && move.Q0 > 0 {
		drawDraw(g, move)
		top = 1
	}
	if g.H >= 9 {
		gap = 1
	}
	g.Part(cells.Box(0, top, g.W, 2)).Paragraph(0, ink.Accent.In(text))
	m.drawUpdate(g, 3+gap, "Local, as it crosses: ", "local-decay", move.Local)
	m.drawUpdate(g, 5+2*gap, "Global, at the end: ", "evaporation", move.Global)
	frame.Caption(cells.Title("The choice, and the edge's pheromone"), cells.Captions{})
}

// drawDraw shows where the draw fell on the line from 0 to 1, which q0 divides.
func drawDraw(g cells.Grid, move *explain.Move) {
	left := g.Text(0, 0, ink.Best.In("exploit "))
	g.TextRight(g.W, 0, ink.TrailStrong.In(" explore"))
	width := g.W - 2*left
	for x := range width {
		if (float64(x)+0.5)/float64(width) < move.Q0 {
			g.Put(left+x, 0, '━', ink.Style{Ink: ink.Best})
		} else {
			g.Put(left+x, 0, '╌', ink.Style{Ink: ink.TrailStrong})
		}
	}
	g.Put(left+int(move.Q*float64(width)), 0, '●', ink.Style{Ink: ink.Accent, Bold: true})
}

// drawUpdate writes an update's formula, and under it the same with its numbers.
func (m *model) drawUpdate(g cells.Grid, y int, title, parameter string, u *explain.Update) {
	x := g.Text(0, y, ink.Plain.In(title).Bold())
	p, lacking := m.Stage.Algorithm().Parameter(parameter)
	if u == nil {
		g.Text(x, y, ink.Dim.In("no change"))
		if lacking == nil && parameter == "evaporation" {
			g.Text(2, y+1, ink.Dim.In("the edge is not in the tour that is rewarded"))
		}
		return
	}
	number, rate := func(v float64) string { return format.Digits(v, 3) }, m.Display.Notation.Name(p)
	if lacking != nil {
		rate = "ρ"
	}
	added, sum := "Δτ", number(1-u.Rate)+" × "+number(u.Before)+" + "
	if u.Blend {
		added, sum = rate+"·Δτ", sum+number(u.Rate)+" × "
		if parameter == "local-decay" && u.Amount == 1 {
			added = rate + "·τ0"
		}
	}
	formula, note := fmt.Sprintf("τ ← (1−%s)·τ + %s", rate, added), ""
	if x+g.Width(ink.Plain.In(formula)) > g.W { // Greek is long in ASCII.
		g.Part(cells.Box(0, y, g.W, 1)).Clear()
		short, _, _ := strings.Cut(title, ",")
		x = g.Text(0, y, ink.Plain.In(short+": ").Bold())
	}
	g.Text(x, y, ink.Plain.In(formula))
	switch plain := (1-u.Rate)*u.Before + u.Amount; {
	case u.Adjusted != 0:
		note = fmt.Sprintf(", with %+.3g by punishment or mutation", u.Adjusted)
	case !u.Blend && u.High > 0 && plain > u.High:
		note = ", held at τmax"
	case !u.Blend && u.High > 0 && plain < u.Low:
		note = ", held at τmin"
	case !u.Blend:
		note = ", laid by " + format.Count(u.Tours, "tour", "tours")
	}
	g.Text(2, y+1, ink.Dim.In(sum+number(u.Amount)+" = "), ink.NATS.In(number(u.After)).Bold(), ink.Dim.In(note))
}
