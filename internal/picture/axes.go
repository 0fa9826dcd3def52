package picture

import (
	"image"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture/ink"
)

// fitAxes makes room for the axes, labels them and sets the projection. It returns the scale on the left.
func (l *layout) fitAxes(axes *Axes, second *scale) scale {
	axes.X = axes.X.safe()
	if l.Size.Y < 3 || l.Size.X < 12 {
		y := scale{Axis: axes.Y.safe()}
		l.Projection = stretch(Bounds{axes.X.Min, axes.X.Max, y.Min, y.Max}, l.whole())
		*second = y
		return y
	}
	l.Ticks = &Ticks{Baseline: l.Size.Y >= 9 && !l.Fine}
	l.writeTitles(*axes)
	l.Plot.Max.Y--
	labelRow := l.Plot.Max.Y
	if l.Ticks.Baseline {
		l.Plot.Max.Y--
	}
	y := axes.Y.fit(l.Plot.Dy())
	l.Plot.Min.X = min(l.labelWidth(y), l.Size.X/3) + 1
	if axes.Right != nil {
		*second = axes.Right.fit(l.Plot.Dy())
		l.Plot.Max.X = max(l.Size.X-l.labelWidth(*second)-1, l.Plot.Min.X+1)
	}
	margin := 0.5 - overhang(l.Plot.Dy())
	onto := Bounds{
		MinX: float64(l.Plot.Min.X) + 0.25,
		MaxX: float64(l.Plot.Max.X) - 0.5,
		MinY: float64(l.Plot.Min.Y) + margin,
		MaxY: float64(l.Plot.Max.Y) - margin,
	}
	if axes.Right != nil {
		l.Projection = stretch(Bounds{0, 1, second.Min, second.Max}, onto)
		l.Ticks.RightRows = l.labelRows(*second, l.Plot.Max.X+1, Left, axes.RightInk)
	}
	l.Projection = stretch(Bounds{axes.X.Min, axes.X.Max, y.Min, y.Max}, onto)
	l.Ticks.Rows = l.labelRows(y, l.Plot.Min.X-2, Right, ink.Dim)
	columns := l.labelColumns(*axes, labelRow)
	if l.Fine {
		l.addGrid(*axes, y, columns)
	}
	return y
}

// writeTitles takes the rows for the titles of the axes from the plot, if it can spare them.
func (l *layout) writeTitles(axes Axes) {
	if axes.XTitle == "" || l.Size.Y < 9 {
		return
	}
	up := ink.Plain.In("↑ " + axes.YTitle).Bold()
	across := ink.Plain.In(axes.XTitle + " →").Bold()
	l.write(l.boxOf(up, image.Pt(0, 0), Left), up, Left)
	l.write(l.boxOf(across, image.Pt(l.Size.X/2, l.Size.Y-1), Centre), across, Centre)
	l.Plot.Min.Y++
	l.Plot.Max.Y--
}

// addGrid draws a line across at each number on the left. Each number below gets one up the
// whole plot where values are read off it, as in a report, and otherwise just a tick.
func (l *layout) addGrid(axes Axes, y scale, columns []float64) {
	grid := Lines{Pen: Pen{Ink: ink.Grid, Width: 1}}
	top := y.Min + 0.4/l.Scale.Y
	if y.Names != nil || axes.XTitle != "" {
		top = y.Max
	}
	for _, x := range columns {
		grid.Paths = append(grid.Paths, []Point{{x, y.Min}, {x, top}})
	}
	if y.Names == nil {
		for _, v := range y.values() {
			grid.Paths = append(grid.Paths, []Point{{axes.X.Min, v}, {axes.X.Max, v}})
		}
	}
	l.Marks = append(l.Marks, grid)
}

// values returns those that get a label.
func (s scale) values() []float64 {
	return slices.DeleteFunc(s.ticks(s.step), func(v float64) bool { return v < 0 && s.unsigned })
}

func (l *layout) labelWidth(s scale) int {
	width := 4
	for _, v := range s.values() {
		width = max(width, l.Width(s.label(v, s.step)))
	}
	return width
}

func (l *layout) labelRows(s scale, column int, align Align, colour ink.Ink) (rows []int) {
	for _, v := range s.values() {
		label := colour.In(s.label(v, s.step))
		row := l.Cell(Point{0, v}).Y
		if !slices.Contains(rows, row) {
			l.write(l.boxOf(label, image.Pt(column, row), align), label, align)
			rows = append(rows, row)
		}
	}
	return rows
}

// labelColumns writes the numbers of the X axis in a row, and returns them.
func (l *layout) labelColumns(axes Axes, row int) []float64 {
	x := axes.X
	free := 0
	step := format.RoundUp((x.Max-x.Min)/float64(max(l.Plot.Dx()/7, 1)), 1, 2, 5)
	if x.Names != nil || x.Max-x.Min >= 2 && step < 1 {
		step = 1
	}
	if name := ink.Dim.In(axes.XName); name.Text != "" {
		box := l.boxOf(name, image.Pt(0, row), Left)
		l.write(box, name, Left)
		free = box.Max.X + 1
	}
	var values []float64
	for _, tick := range x.labelled(step) {
		v := tick.At
		values = append(values, v)
		label := ink.Dim.In(tick.Label)
		column := l.Cell(Point{v, 0}).X
		box := l.boxOf(label, image.Pt(column, row), Centre)
		l.Ticks.Columns = append(l.Ticks.Columns, column)
		box = box.Sub(image.Pt(max(box.Max.X-l.Size.X, 0), 0))
		if box.Min.X >= free {
			l.writeAround(Point{l.Place(Point{v, 0}).X, float64(row) + 0.5}, box, label)
			free = box.Max.X + 1
		}
	}
	return values
}
