package sliders

import (
	"image"
	"slices"

	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/layout"
)

const (
	leastColumn = 46 // The width of a column of parameters, where there are several.
	mostColumn  = 72
	valueWidth  = 6
	keysWidth   = 6 // Of the two keys after a slider, with their margins.
	frameRows   = 2
)

// A line says where one parameter is drawn inside the panel.
type line struct {
	index    int
	box      image.Rectangle
	slider   image.Rectangle
	label    int  // The column at which the plain name starts.
	valueEnd int  // The column after the value.
	keys     bool // Whether there is room to show its keys.
}

// columnsFor returns how many columns some parameters take in a width. A column has at least a few.
func columnsFor(count, width int) int {
	return max(min(width/leastColumn, (count+fewest-1)/fewest), 1)
}

// Row returns the panel as a row of a stack that has some room.
// While it lists all the parameters it takes up to half of that, and is never left out.
func (m *Model) Row(box *image.Rectangle, room image.Point, rank int) layout.Row {
	row := layout.Row{Box: box, Rank: rank}
	count := len(m.shown())
	if count == 0 {
		return row
	}
	columns := columnsFor(count, room.X-2)
	listed := (count + columns - 1) / columns
	row.Least = min(listed, fewest+1) + frameRows
	row.Wanted = listed + frameRows
	if room.Y >= 28 {
		row.Wanted += m.meaningRows(room.X - 2)
	}
	if m.showsAll {
		row.Wanted = min(row.Wanted, max(room.Y/2, row.Least))
		row.Least = row.Wanted
		row.Rank = 0
	} else {
		row.Wanted = min(row.Wanted, max(room.Y/3, row.Least))
	}
	return row
}

// Height returns the rows that the panel should have in some room.
func (m *Model) Height(room image.Point) int { return m.Row(nil, room, 0).Wanted }

// meaningRows returns the rows for the sentence that explains a parameter.
func (*Model) meaningRows(width int) int {
	if width < layout.Narrow {
		return 2
	}
	return 1
}

// lines lays out the parameters that fit a size, scrolled so that the chosen one is among them.
func (m *Model) lines(size image.Point) (lines []line) {
	shown := m.shown()
	columns := columnsFor(len(shown), size.X)
	height := min((len(shown)+columns-1)/columns, size.Y)
	if height < 1 {
		return nil
	}
	width := min(size.X/columns, mostColumn)
	label, valueEnd := m.tabStops(shown)
	valueEnd = min(valueEnd, width)
	sliderWidth := width - valueEnd - 2
	keys := sliderWidth-keysWidth >= leastSlider
	if keys {
		sliderWidth -= keysWidth - 1
	}
	room := height * columns
	first := m.scrollTo(slices.Index(shown, m.chosen), room, len(shown))
	for place, index := range shown[first:min(first+room, len(shown))] {
		x := place / height * width
		y := place % height
		lines = append(lines, line{
			index:    index,
			box:      cells.Box(x, y, width, 1),
			slider:   cells.Box(x+valueEnd+1, y, sliderWidth, 1),
			label:    label,
			valueEnd: valueEnd,
			keys:     keys,
		})
	}
	return lines
}

// scrollTo moves the list no further than it must to have a place in sight, and returns the first place in sight.
func (m *Model) scrollTo(place, room, count int) int {
	m.first = min(m.first, place, count-room)
	m.first = max(m.first, place-room+1, 0)
	return m.first
}

// tabStops returns the column at which the names of some parameters start, and the one after their values.
func (m *Model) tabStops(shown []int) (label, valueEnd int) {
	settings := m.simulation.Settings()
	g := cells.Grid{Abilities: cells.Abilities{ASCII: m.options.ASCII}}
	symbols := 0
	labels := 0
	for _, i := range shown {
		symbols = max(symbols, g.Width(ink.Plain.In(m.options.Notation.Symbol(settings[i].Parameter))))
		labels = max(labels, g.Width(ink.Plain.In(settings[i].Label)))
	}
	label = len("> ") + symbols + 1
	return label, label + labels + valueWidth
}
