package ui

import (
	"fmt"
	"image"
	"math"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/solver/explain"
	"github.com/antscope/antscope/ui/internal/plot"
)

func (e *explainer) draw(m *model, g plot.Grid, a arrangement) {
	if e.move == nil {
		dashboard{}.draw(m, g, arrangement{panels: a.panels})
		frame := g.Part(a.table.Union(a.story))
		frame.Frame(inkBorder).Paragraph(0, inkText.In(fmt.Sprintf(
			"In iteration %d no ant chose its way: it was a warm-up. Press m for the next iteration.", e.explanation.Number)))
		caption(frame, numbered(0, "No moves"), captions{})
		return
	}
	all, whatIf := e.choices(m)
	shown := e.drawTable(m, g.Part(a.table), all, whatIf)
	e.drawMap(m, g.Part(a.panels[0]), shown)
	e.drawStory(m, g.Part(a.story), all)
}

// drawMap shows the ant, its way so far and its options. Where the whole map would be too crowded, it closes in on them.
func (e *explainer) drawMap(m *model, frame plot.Grid, options []choice) {
	v, g, path := m.view(), frame.Frame(inkBorder), e.move.Path
	here := path[len(path)-1]
	v.viewport, v.layers = plot.Viewport{}, layers{}
	mp := newMapper(v, g)
	if g.W*g.H < 24*len(v.X) {
		xs, ys := []float64{v.X[here]}, []float64{v.Y[here]}
		for _, o := range options {
			xs, ys = append(xs, v.X[o.City]), append(ys, v.Y[o.City])
		}
		if near := v.viewport.Project(plot.BoundsOf(xs, ys).Padded(0.12), g.W, g.H); near.Scale > mp.Scale {
			mp.Projection = near
		}
	}
	others, way, taken := g.Dots(), g.Dots(), g.Dots()
	for _, o := range options {
		if o.taken {
			mp.edge(taken, here, o.City, 1)
		} else {
			mp.edge(others, here, o.City, 3)
		}
	}
	for i := 1; i < len(path); i++ {
		mp.edge(way, path[i-1], path[i], 1)
	}
	others.Draw(plot.Style{Ink: inkTrailStrong})
	way.Draw(plot.Style{Ink: inkBest})
	taken.Draw(plot.Style{Ink: inkAccent})
	mp.cities()
	var lettered []image.Point
	put := func(city int, char rune, style plot.Style) {
		x, y := mp.Cell(v.X[city], v.Y[city])
		for slices.Contains(lettered, image.Pt(x, y)) {
			x++
		}
		lettered = append(lettered, image.Pt(x, y))
		g.Put(x, y, char, style)
	}
	put(here, '◆', plot.Style{Ink: inkBest, Bold: true})
	for _, o := range options {
		put(o.City, rune(o.letter[0]), plot.Style{Ink: o.ink(), Bold: true, Reverse: o.taken})
	}
	var c captions
	c.key(inkBest, "◆", v.label(here))
	c.key(inkBest, "━", "its way so far")
	c.key(inkAccent, "━", "this move")
	title := fmt.Sprintf("Ant %d, move %d of %d", e.ant+1, e.number, v.instance.Len())
	caption(frame, numbered(0, title), c)
}

// verdict is the story of the draw in a few words.
func (e *explainer) verdict(all []choice) string {
	taken := all[slices.IndexFunc(all, func(c choice) bool { return c.taken })].letter
	switch move := e.move; {
	case move.Forced:
		return "no choice: it takes " + taken
	case move.Q0 == 0:
		return "the wheel gives " + taken
	case move.Q < move.Q0:
		return fmt.Sprintf("draw %.3f < q0 %g: it exploits, taking %s", math.Floor(1000*move.Q)/1000, move.Q0, taken)
	default:
		return fmt.Sprintf("draw %.3f ≥ q0 %g: it explores, taking %s", math.Floor(1000*move.Q)/1000, move.Q0, taken)
	}
}

func (e *explainer) drawStory(m *model, frame plot.Grid, all []choice) {
	g, move := frame.Frame(inkBorder), e.move
	g = g.Part(plot.Box(1, 0, g.W-2, g.H))
	taken := all[slices.IndexFunc(all, func(c choice) bool { return c.taken })]
	city, draw := taken.letter+" ("+m.session.label(taken.City)+")", math.Floor(1000*move.Q)/1000
	var text string
	switch {
	case move.Forced && !move.Beyond:
		text = "It has seen every city, and goes home to " + city + "."
	case move.Forced:
		text = "It has seen all of its candidates, and takes the nearest city left, " + city + "."
	case move.Q0 == 0:
		text = "It spins a wheel with a slice for each option, as wide as its chance, and gets " + city + "."
	case move.Q < move.Q0:
		text = fmt.Sprintf("Draw %.3f < q0 = %g, so it exploits: it takes the most attractive, %s.", draw, move.Q0, city)
	default:
		text = fmt.Sprintf("Draw %.3f ≥ q0 = %g, so it explores: a wheel sliced by attraction gives %s.", draw, move.Q0, city)
	}
	gap := one(g.H >= 9)
	if !move.Forced && move.Q0 > 0 {
		drawDraw(g, move)
	}
	g.Part(plot.Box(0, one(!move.Forced && move.Q0 > 0), g.W, 2)).Paragraph(0, inkAccent.In(text))
	e.drawUpdate(m, g, 3+gap, "Local, as it crosses: ", "local-decay", move.Local)
	e.drawUpdate(m, g, 5+2*gap, "Global, at the end: ", "evaporation", move.Global)
	caption(frame, numbered(0, "The choice, and the edge's pheromone"), captions{})
}

// drawDraw shows where the draw fell on the line from 0 to 1, which q0 divides.
func drawDraw(g plot.Grid, move *explain.Move) {
	left := g.Text(0, 0, inkBest.In("exploit "))
	g.TextRight(g.W, 0, inkTrailStrong.In(" explore"))
	width := g.W - 2*left
	for x := range width {
		if (float64(x)+0.5)/float64(width) < move.Q0 {
			g.Put(left+x, 0, '━', plot.Style{Ink: inkBest})
		} else {
			g.Put(left+x, 0, '╌', plot.Style{Ink: inkTrailStrong})
		}
	}
	g.Put(left+int(move.Q*float64(width)), 0, '●', plot.Style{Ink: inkAccent, Bold: true})
}

// drawUpdate writes an update's formula, and under it the same with its numbers.
func (e *explainer) drawUpdate(m *model, g plot.Grid, y int, title, parameter string, u *explain.Update) {
	x := g.Text(0, y, inkText.In(title).Bold())
	p, lacking := m.session.algorithm().Parameter(parameter)
	if u == nil {
		g.Text(x, y, inkDim.In("no change"))
		if lacking == nil && parameter == "evaporation" {
			g.Text(2, y+1, inkDim.In("the edge is not in the tour that is rewarded"))
		}
		return
	}
	number, rate := func(v float64) string { return format.Digits(v, 3) }, m.display.Notation.Name(p)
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
	if x+g.Width(inkText.In(formula)) > g.W { // Greek is long in ASCII.
		g.Part(plot.Box(0, y, g.W, 1)).Clear()
		short, _, _ := strings.Cut(title, ",")
		x = g.Text(0, y, inkText.In(short+": ").Bold())
	}
	g.Text(x, y, inkText.In(formula))
	switch plain := (1-u.Rate)*u.Before + u.Amount; {
	case !u.Blend && u.High > 0 && plain > u.High:
		note = ", held at τmax"
	case !u.Blend && u.High > 0 && plain < u.Low:
		note = ", held at τmin"
	case !u.Blend:
		note = ", laid by " + format.Count(u.Tours, "tour", "tours")
	}
	g.Text(2, y+1, inkDim.In(sum+number(u.Amount)+" = "), inkNATS.In(number(u.After)).Bold(), inkDim.In(note))
}
