package ui

import (
	"fmt"
	"image"
	"math"
	"slices"

	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/plot"
)

// parameterColumn is the least width of a column of parameters, where there are several.
const parameterColumn = 46

// A parameterRow says where one parameter is drawn inside its panel.
type parameterRow struct {
	index        int
	box          image.Rectangle
	slider       image.Rectangle
	label, value int // The column where the plain name starts, and the one after the value.
}

func parameterColumns(width int) int { return max(width/parameterColumn, 1) }

// parametersHeight returns the height of a panel that shows so many parameters, up to a limit.
func parametersHeight(count, width, limit int) int {
	if count == 0 {
		return 0
	}
	columns := parameterColumns(width - 2)
	return min(max((count+columns-1)/columns, min(count, 4))+4, max(limit, 8))
}

// parameterRows lays out the parameters that fit, scrolled so that the chosen one is among them.
func (m *model) parameterRows(size image.Point) (rows []parameterRow) {
	settings, g := m.tuned().settings(), m.screen.Grid
	columns := max(min(parameterColumns(size.X), (len(settings)+3)/4), 1)
	height := min(size.Y-1, max((len(settings)+columns-1)/columns, 4))
	if height < 1 {
		return nil
	}
	symbols, labels := 0, 0
	for _, s := range settings {
		symbols = max(symbols, g.Width(inkText.In(m.display.Notation.Symbol(s.Parameter))))
		labels = max(labels, g.Width(inkText.In(s.Label)))
	}
	width := min(size.X/columns, 72)
	first := max(m.chosen-height*columns+1, 0)
	for i := first; i < min(len(settings), first+height*columns); i++ {
		box := plot.Box((i-first)/height*width, (i-first)%height, width, 1)
		label := 3 + symbols
		value := min(label+labels+6, width)
		rows = append(rows, parameterRow{i, box, plot.Box(box.Min.X+value+1, box.Min.Y, width-value-7, 1), label, value})
	}
	return rows
}

func (m *model) drawParameters(frame plot.Grid) {
	g, settings := frame.Frame(inkBorder), m.tuned().settings()
	rows := m.parameterRows(image.Pt(g.W, g.H))
	for _, row := range rows {
		m.drawParameter(g, row, settings[row.index])
	}
	var c captions
	if len(rows) > 0 {
		chosen := settings[min(m.chosen, len(settings)-1)]
		g.Text(1, g.H-1, inkDim.In(chosen.Meaning))
		if hidden := len(settings) - 1 - rows[len(rows)-1].index; hidden > 0 {
			c.value = []plot.Span{inkDim.In(fmt.Sprintf("↓ %d more", hidden))}
		} else if rows[0].index > 0 {
			c.value = []plot.Span{inkDim.In(fmt.Sprintf("↑ %d more", rows[0].index))}
		}
	}
	title := []plot.Span{inkText.In("Parameters").Bold()}
	if side := slices.Index(m.stage.sides, m.session); len(m.stage.sides) > 1 {
		title = append(title, seriesInk(side).In(" of "+seriesMark(side)).Bold())
	}
	caption(frame, title, c)
}

func (m *model) drawParameter(panel plot.Grid, row parameterRow, s solver.Setting) {
	g, symbol := panel.Part(row.box), m.display.Notation.Symbol(s.Parameter)
	ink, bar := inkText, inkBest
	if row.index == m.chosen {
		ink, bar = inkAccent, inkAccent
		g.Text(0, 0, ink.In("▸"))
	}
	g.Text(2, 0, ink.In(symbol).Bold())
	g.Text(row.label, 0, ink.In(s.Label))
	value := ink.In(s.Format(s.Value))
	value.Style.Bold = s.Value != s.Default
	if s.Choices != nil {
		g.Text(max(row.value-g.Width(value), row.value-5), 0, value)
		return
	}
	g.TextRight(row.value, 0, value)
	if row.slider.Dx() < 4 {
		return
	}
	drawSlider(panel.Part(row.slider), (s.Value-s.Min)/(sliderEnd(s.Parameter)-s.Min), bar)
	for _, k := range symbolKeys {
		if k.symbol == symbol {
			g.TextRight(g.W-2, 0, inkDim.In(k.down+" "+k.up))
		}
	}
}

func sliderEnd(p solver.Parameter) float64 {
	if p.Usual > 0 {
		return p.Usual
	}
	return p.Max
}

func drawSlider(g plot.Grid, share float64, ink plot.Ink) {
	knob := int(math.Round(min(share, 1) * float64(g.W-1)))
	for x := range g.W {
		switch {
		case x < knob:
			g.Put(x, 0, '━', plot.Style{Ink: ink})
		case x == knob:
			g.Put(x, 0, '●', plot.Style{Ink: ink})
		default:
			g.Put(x, 0, '─', plot.Style{Ink: inkBorder})
		}
	}
}
