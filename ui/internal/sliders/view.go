package sliders

import (
	"fmt"
	"math"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/cells"
)

// leastSlider is the width below which a slider is not drawn.
const leastSlider = 4

// View draws the panel in its place, with some words after its title.
func (m *Model) View(body cells.Grid, whose ...ink.Span) {
	frame := body.Part(m.box)
	g := frame.Frame(ink.Border)
	settings := m.simulation.Settings()
	lines := m.lines(g.Size())
	used := 0
	for _, l := range lines {
		m.drawParameter(g, l, settings[l.index])
		used = max(used, l.box.Max.Y)
	}
	var c picture.Captions
	if len(lines) > 0 {
		c.Value = m.more(lines)
		meaning := settings[min(m.chosen, len(settings)-1)].Meaning
		beneath := g.Part(cells.Box(1, used, g.W-2, g.H-used))
		if rows := len(g.Wrap(meaning, g.W-2)); rows <= beneath.H {
			beneath.Paragraph(beneath.H-rows, ink.Dim.In(meaning))
		} else if beneath.H > 0 {
			beneath.Text(0, beneath.H-1, ink.Dim.In(meaning))
		} else {
			c.Add(ink.Dim, ansi.Truncate(meaning, g.W-2, "…"))
		}
	}
	frame.Caption(append(cells.Title("Parameters"), whose...), c)
}

// more returns the words that tell of the parameters out of sight, and of the key that shows or hides them.
func (m *Model) more(lines []line) []ink.Span {
	count := len(m.simulation.Settings())
	key := ink.Accent.In(allKey + " ")
	switch hidden := count - len(lines); {
	case !m.showsAll && hidden > 0:
		return []ink.Span{key, ink.Dim.In(fmt.Sprint(hidden, " more"))}
	case !m.showsAll:
		return nil
	}
	words := []ink.Span{key, ink.Dim.In("fewer")}
	if below := count - 1 - lines[len(lines)-1].index; below > 0 {
		return append(words, ink.Dim.In(fmt.Sprint("  ↓ ", below)))
	}
	if above := lines[0].index; above > 0 {
		return append(words, ink.Dim.In(fmt.Sprint("  ↑ ", above)))
	}
	return words
}

func (m *Model) drawParameter(panel cells.Grid, l line, s solver.Setting) {
	g := panel.Part(l.box)
	symbol := m.options.Notation.Symbol(s.Parameter)
	colour := ink.Plain
	bar := ink.Dim
	if l.index == m.chosen {
		colour = ink.Accent
		bar = ink.Accent
		g.Text(0, 0, colour.In("▸"))
	}
	g.Text(2, 0, colour.In(symbol).Bold())
	g.Text(l.label, 0, colour.In(s.Label))
	value := colour.In(format.Compact(s.Format(s.Value)))
	value.Style.Bold = s.Value != s.Default
	if s.Choices != nil { // A long word goes on into the room of the slider.
		g.Text(l.valueEnd-min(g.Width(value), valueWidth-1), 0, value)
		return
	}
	g.TextRight(l.valueEnd, 0, value)
	if l.slider.Dx() < leastSlider {
		return
	}
	share := (s.Value - s.Min) / (sliderEnd(s.Parameter) - s.Min)
	drawSlider(panel.Part(l.slider), share, bar)
	for _, k := range symbolKeys {
		if k.symbol == symbol && l.keys {
			g.TextRight(g.W-2, 0, ink.Dim.In(k.down+" "+k.up))
		}
	}
}

// sliderEnd returns the value at the right end of a parameter's slider.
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
