package sliders

import (
	"fmt"
	"image"
	"math"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/cells"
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

// Height returns the height of a panel that shows so many parameters, up to a limit.
func Height(count, width, limit int) int {
	if count == 0 {
		return 0
	}
	columns := parameterColumns(width - 2)
	return min(max((count+columns-1)/columns, min(count, 4))+4, max(limit, 8))
}

// rows lays out the parameters that fit, scrolled so that the chosen one is among them.
func (m *Model) rows(size image.Point) (rows []parameterRow) {
	settings := m.player.Settings()
	g := cells.Grid{Abilities: cells.Abilities{ASCII: m.options.ASCII}}
	columns := max(min(parameterColumns(size.X), (len(settings)+3)/4), 1)
	height := min(max(size.Y-1, min(size.Y, 4)), max((len(settings)+columns-1)/columns, 4))
	if height < 1 {
		return nil
	}
	symbols := 0
	labels := 0
	for _, s := range settings {
		symbols = max(symbols, g.Width(ink.Plain.In(m.options.Notation.Symbol(s.Parameter))))
		labels = max(labels, g.Width(ink.Plain.In(s.Label)))
	}
	width := min(size.X/columns, 72)
	first := max(m.chosen-height*columns+1, 0)
	for i := first; i < min(len(settings), first+height*columns); i++ {
		box := cells.Box((i-first)/height*width, (i-first)%height, width, 1)
		label := 3 + symbols
		value := min(label+labels+6, width)
		rows = append(rows, parameterRow{i, box, cells.Box(box.Min.X+value+1, box.Min.Y, width-value-7, 1), label, value})
	}
	return rows
}

// View draws the panel in its place, with some words after its title.
func (m *Model) View(body cells.Grid, whose ...ink.Span) {
	frame := body.Part(m.box)
	g := frame.Frame(ink.Border)
	settings := m.player.Settings()
	rows := m.rows(image.Pt(g.W, g.H))
	for _, row := range rows {
		m.drawParameter(g, row, settings[row.index])
	}
	var c picture.Captions
	if len(rows) > 0 {
		chosen := settings[min(m.chosen, len(settings)-1)]
		if g.H > 4 {
			g.Text(1, g.H-1, ink.Dim.In(chosen.Meaning))
		} else {
			c.Add(ink.Dim, ansi.Truncate(chosen.Meaning, g.W-2, "…"))
		}
		if hidden := len(settings) - 1 - rows[len(rows)-1].index; hidden > 0 {
			c.Value = []ink.Span{ink.Dim.In(fmt.Sprintf("↓ %d more", hidden))}
		} else if rows[0].index > 0 {
			c.Value = []ink.Span{ink.Dim.In(fmt.Sprintf("↑ %d more", rows[0].index))}
		}
	}
	frame.Caption(append(cells.Title("Parameters"), whose...), c)
}

func (m *Model) drawParameter(panel cells.Grid, row parameterRow, s solver.Setting) {
	g := panel.Part(row.box)
	symbol := m.options.Notation.Symbol(s.Parameter)
	colour := ink.Plain
	bar := ink.Best
	if row.index == m.chosen {
		colour = ink.Accent
		bar = ink.Accent
		g.Text(0, 0, colour.In("▸"))
	}
	g.Text(2, 0, colour.In(symbol).Bold())
	g.Text(row.label, 0, colour.In(s.Label))
	value := colour.In(format.Compact(s.Format(s.Value)))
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
			g.TextRight(g.W-2, 0, ink.Dim.In(k.down+" "+k.up))
		}
	}
}

func sliderEnd(p solver.Parameter) float64 {
	if p.Usual > 0 {
		return p.Usual
	}
	return p.Max
}

func drawSlider(g cells.Grid, share float64, colour ink.Ink) {
	knob := int(math.Round(min(share, 1) * float64(g.W-1)))
	for x := range g.W {
		switch {
		case x < knob:
			g.Put(x, 0, '━', ink.Style{Ink: colour})
		case x == knob:
			g.Put(x, 0, '●', ink.Style{Ink: colour})
		default:
			g.Put(x, 0, '─', ink.Style{Ink: ink.Border})
		}
	}
}
