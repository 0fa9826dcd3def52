package canvas

import (
	"encoding/binary"
	"image/color"
	"maps"
	"math"
	"slices"
	"testing"

	"github.com/antscope/antscope/internal/browser"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
)

var size = browser.Size{Columns: 20, Rows: 6, CellWidth: 8, CellHeight: 16}

func newGrid() cells.Grid {
	return cells.NewGrid(size.Columns, size.Rows, cells.Abilities{Pixels: true})
}

func TestAFrameHoldsOnlyWhatHasChanged(t *testing.T) {
	line := picture.Lines{Pen: picture.Pen{Ink: ink.Best, Width: 2}, Paths: [][]picture.Point{{{}, {X: 1, Y: 1}}}}
	var drawn cells.Canvas
	drawn.Set(picture.Picture{Bounds: picture.Bounds{MaxX: 1, MaxY: 1}, Marks: []picture.Mark{line}}, newGrid())
	var screen Screen
	show := func(text string, palette ink.Palette) (rows []int, redrawn int) {
		g := newGrid()
		drawn.Draw(g)
		g.Text(1, 2, ink.Plain.In(text))
		frame, _ := screen.Update(g, palette, size)
		if got, changed := frame.Rows[2]; changed && got != " "+text {
			t.Errorf("the row reads %q", got)
		}
		for _, layer := range frame.Layers {
			if layer.Steps != nil {
				redrawn++
			}
		}
		return slices.Sorted(maps.Keys(frame.Rows)), redrawn
	}
	if rows, redrawn := show("東京 1", ink.Palette{}); len(rows) != size.Rows || redrawn != 1 {
		t.Errorf("the first frame has rows %v and %d layers", rows, redrawn)
	}
	if rows, redrawn := show("東京 2", ink.Palette{}); !slices.Equal(rows, []int{2}) || redrawn != 0 {
		t.Errorf("another text gives rows %v and %d layers", rows, redrawn)
	}
	if rows, redrawn := show("東京 2", ink.Palette{Light: true}); len(rows) != size.Rows || redrawn != 1 {
		t.Errorf("another palette gives rows %v and %d layers", rows, redrawn)
	}
}

// The areas are those that the characters' names in Unicode give, of a cell of 8 by 16 pixels.
func TestBlocksAndLinesCoverTheirPartOfACell(t *testing.T) {
	for char, want := range map[rune]float64{
		'█': 128, '▁': 16, '▇': 112, '▏': 16, '▉': 112, '▀': 64, '▐': 64, '▘': 32, '▟': 96, '─': 8, '│': 16, '━': 24,
	} {
		screen := Screen{size: size}
		if !screen.drawShape(char, screen.inPixels(cells.Box(3, 1, 1, 1)), color.NRGBA{A: 255}) {
			t.Errorf("%c is left to the font", char)
		}
		number := func(i int) float64 {
			return float64(math.Float32frombits(binary.LittleEndian.Uint32(screen.steps.data[4*i:])))
		}
		area := 0.0
		for first := 0; first < screen.steps.count(); first += 7 {
			area += number(first+5) * number(first+6)
		}
		if area != want {
			t.Errorf("%c covers %v pixels, not %v", char, area, want)
		}
	}
}
