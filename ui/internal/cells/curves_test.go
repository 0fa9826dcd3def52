package cells

import (
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

func chartOf(curves ...picture.Mark) picture.Picture {
	return picture.Picture{Axes: &picture.Axes{X: picture.Axis{Max: 10}, Y: picture.Axis{Max: 10}}, Marks: curves}
}

func TestCurvesThatCoincideAreAllVisible(t *testing.T) {
	points := []picture.Point{{X: 0, Y: 9}, {X: 2, Y: 3}, {X: 10, Y: 3}}
	for count := 2; count <= 4; count++ {
		var curves []picture.Mark
		for i := range count {
			pen := picture.Pen{Ink: ink.Series(i), Width: 3.6, Solid: true}
			curves = append(curves, picture.Curve{Pen: pen, Points: points, Steps: true, Tag: format.Letter(i)})
		}
		for _, set := range display.AllCharacters() {
			for _, rows := range []int{5, 20} {
				g := NewGrid(60, rows, Abilities{Shaded: true, Characters: set})
				plot := g.Draw(chartOf(curves...)).Plot
				for i := range count {
					seen := countCells(g, func(c Cell) bool { return c.Style.Ink == ink.Series(i) })
					if seen < plot.Dx()/count*2/3 {
						t.Errorf("in %v and %d rows, curve %d of %d has %d cells", set, rows, i, count, seen)
					}
				}
			}
		}
	}
}

func TestATallChartInQuadrantsHasAnUnbrokenLineAtTheRightHeight(t *testing.T) {
	points := []picture.Point{{X: 0, Y: 8}, {X: 5, Y: 2}, {X: 10, Y: 2}}
	g := NewGrid(20, 14, Abilities{})
	d := g.Draw(chartOf(picture.Curve{Pen: picture.Pen{Solid: true}, Points: points, Steps: true}))
	rows := plain(g.Part(d.Plot))
	high := d.Cell(points[0]).Y
	low := d.Cell(points[1]).Y
	fall := d.Cell(points[1]).X - d.Plot.Min.X
	want := make([]string, len(rows))
	for y := high; y < low; y++ {
		want[y] = strings.Repeat(" ", fall) + "│"
	}
	want[high] = strings.Repeat("─", fall) + "╮"
	want[low] = strings.Repeat(" ", fall) + "╰" + strings.Repeat("─", d.Plot.Dx()-fall-1)
	if !slices.Equal(rows, want) {
		t.Errorf("got\n%s\nwant\n%s", strings.Join(rows, "\n"), strings.Join(want, "\n"))
	}
}

func TestAMatrixKeepsEveryHighEntry(t *testing.T) {
	const n = 60
	for _, set := range display.AllCharacters() {
		for entry := 0; entry < n*n; entry += 37 {
			tiles := picture.Tiles{Columns: n, Inks: slices.Repeat([]ink.Ink{ink.Heat(0)}, n*n)}
			tiles.Inks[entry] = ink.Heat(1)
			g := NewGrid(10, 5, Abilities{Shaded: true, Characters: set})
			g.tiles(tiles)
			isHigh := func(c Cell) bool { return c.Style.Ink == ink.Heat(1) }
			if !isHigh(g.Row(entry / n / 12)[entry%n/6]) || countCells(g, isHigh) != 1 {
				t.Fatalf("in %v, entry %d gives %q", set, entry, plain(g))
			}
		}
	}
}
