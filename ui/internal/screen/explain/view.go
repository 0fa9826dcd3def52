package explain

import (
	"fmt"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver/explain"
	"github.com/antscope/antscope/ui/internal/cells"
)

func (m *model) View(g cells.Grid) {
	m.Sliders.View(g)
	if m.move == nil {
		m.Board.Draw(g, 1)
		frame := g.Part(m.table.Union(m.story))
		frame.Frame(ink.Border).Paragraph(0, ink.Plain.In(fmt.Sprintf(
			"In iteration %d no ant chose its way: it was a warm-up. Press m for the next iteration.", m.iteration.Number)))
		frame.Caption(cells.Title("No moves"), picture.Captions{})
		return
	}
	all, whatIf := choicesOf(m.move, m.Runs.Settings())
	shown := m.drawTable(g.Part(m.table), all, whatIf)
	m.drawMap(g.Part(m.mapBox), shown)
	m.drawStory(g.Part(m.story), all)
}

// verdict is the story of the draw in a few words, for a line of some width.
func (m *model) verdict(all []choice, width int) string {
	taken := all[slices.IndexFunc(all, func(c choice) bool { return c.taken })].letter
	move := m.move
	relation := "≥"
	action := "explores"
	switch {
	case move.Forced:
		return "no choice: it takes " + taken
	case move.Greedy:
		return "list used up: it takes the best, " + taken
	case move.Q0 == 0:
		return "the wheel gives " + taken
	case move.Q < move.Q0:
		relation = "<"
		action = "exploits"
	}
	draw := math.Floor(1000*move.Q) / 1000
	text := fmt.Sprintf("draw %.3f %s q0 %g: it %s", draw, relation, move.Q0, action)
	if whole := text + ", taking " + taken; len(whole) <= width {
		return whole
	}
	return text
}

func (m *model) drawStory(frame cells.Grid, all []choice) {
	g := frame.Frame(ink.Border)
	move := m.move
	g = g.Part(cells.Box(1, 0, g.W-2, g.H))
	taken := all[slices.IndexFunc(all, func(c choice) bool { return c.taken })]
	city := taken.letter + " (" + m.Board.Run().Label(taken.City) + ")"
	draw := math.Floor(1000*move.Q) / 1000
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
	top := 0
	gap := 0
	if !move.Forced && !move.Greedy && move.Q0 > 0 {
		drawDraw(g, move)
		top = 1
	}
	rows := sentenceRows(g.W)
	if g.H >= rows+7 {
		gap = 1
	}
	g.Part(cells.Box(0, top, g.W, rows)).Paragraph(0, ink.Accent.In(text))
	m.drawUpdate(g, 1+rows+gap, "Local, as it crosses: ", "local-decay", move.Local)
	m.drawUpdate(g, 3+rows+2*gap, "Global, at the end: ", "evaporation", move.Global)
	frame.Caption(cells.Title("The choice, and the new pheromone"), picture.Captions{})
}

// drawDraw shows where the draw fell on the line from 0 to 1, which q0 divides.
func drawDraw(g cells.Grid, move *explain.Move) {
	left := g.Text(0, 0, ink.Best.In("exploit "))
	g.TextRight(g.W, 0, ink.Haze.In(" explore"))
	width := g.W - 2*left
	for x := range width {
		if (float64(x)+0.5)/float64(width) < move.Q0 {
			g.Put(left+x, 0, '━', ink.Style{Ink: ink.Best})
		} else {
			g.Put(left+x, 0, '╌', ink.Style{Ink: ink.Haze})
		}
	}
	g.Put(left+int(move.Q*float64(width)), 0, '●', ink.Style{Ink: ink.Accent, Bold: true})
}
