package cells

import (
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture/ink"
)

// Chart is curves over a pair of axes.
type Chart struct {
	X, Y   Axis
	XName  string  // A short word.
	Right  *Axis   // A second scale, or nil.
	Curves []Curve // Later ones are drawn on top.
	Levels []Level
	Band   *Band
	Marks  []Mark // In order of X.

	AxisInk, LabelInk, RightInk ink.Ink
}

// Curve is a series of points in order of X.
type Curve struct {
	X, Y    []float64
	Ink     ink.Ink
	Shape   Shape
	Tag     string // If not empty, a letter to write on the curve.
	OnRight bool   // Whether it is read on the second scale.
}

// Shape says how a curve is drawn, and what stands for several points in one column of dots.
type Shape uint8

// The shapes.
const (
	Line    Shape = iota // A line through their mean.
	Dotted               // The same, as dots.
	Steps                // A staircase through the last.
	Lowest               // A dot at the least.
	Highest              // A dot at the greatest.
)

// Level is a dotted horizontal line.
type Level struct {
	Y   float64
	Ink ink.Ink
}

// Band is a range of Y that is shaded.
type Band struct {
	Low, High float64
	Paper     ink.Ink
}

// Draw fills the grid with the chart.
func (c Chart) Draw(g Grid) Ruler {
	rows := g.H - 1 // The last row is for labels, and in a tall chart the one above it is the axis.
	if g.H >= 9 {
		rows--
	}
	if rows < 1 || g.W < 12 {
		return Ruler{}
	}
	y := c.Y.fit(rows)
	c.X, c.Y = c.X.safe(), y.Axis
	left, right := c.drawScale(g, y, rows, false), 0
	if c.Right != nil {
		second := c.Right.fit(rows)
		c.Right, right = &second.Axis, c.drawScale(g, second, rows, true)
	}
	area := g.Part(Box(left, 0, g.W-left-right, rows))
	c.drawXAxis(g.Part(Box(0, rows, g.W, 2)), left, area.W)
	c.drawBand(area)
	for _, level := range c.Levels {
		dots, y := area.Dots(), dotY(c.Y, level.Y, rows)
		dots.Line(0, y, float64(2*area.W), y, 3)
		dots.Draw(ink.Style{Ink: level.Ink})
	}
	c.drawMarks(area)
	for _, curve := range c.Curves {
		c.drawCurve(area, curve)
	}
	c.tagCurves(area)
	c.labelMarks(area)
	return Ruler{c.X, left, area.W}
}

func dotY(a Axis, v float64, rows int) float64 { return (1 - a.share(v)) * float64(4*rows-1) }

func rowOf(a Axis, v float64, rows int) int { return int(math.Floor((dotY(a, v, rows) + 0.5) / 4)) }

func (c Chart) dotX(v float64, columns int) float64 { return c.X.share(v) * float64(2*columns-1) }

func (c Chart) columnOf(v float64, columns int) int { return int(c.dotX(v, columns)+0.5) / 2 }

// drawScale draws a vertical axis at one side, and returns its width.
func (c Chart) drawScale(g Grid, a scale, rows int, onRight bool) int {
	ticks, step := slices.DeleteFunc(a.ticks(a.step), func(v float64) bool { return v < 0 && a.unsigned }), a.step
	width := 4
	for _, v := range ticks {
		width = max(width, len(a.label(v, step)))
	}
	x := width
	if onRight {
		x = g.W - width - 1
	}
	for y := range rows {
		g.Put(x, y, '│', ink.Style{Ink: c.AxisInk})
	}
	for _, v := range ticks {
		if y := rowOf(a.Axis, v, rows); onRight {
			g.Text(x, y, c.AxisInk.In("├"), c.RightInk.In(a.label(v, step)))
		} else {
			g.TextRight(x+1, y, c.LabelInk.In(a.label(v, step)), c.AxisInk.In("┤"))
		}
	}
	return width + 1
}

func (c Chart) drawXAxis(g Grid, left, columns int) {
	style := ink.Style{Ink: c.AxisInk}
	if g.H > 1 {
		g.Put(left-1, 0, '└', style)
		for x := range columns {
			g.Put(left+x, 0, '─', style)
		}
	}
	step := max(format.RoundUp((c.X.Max-c.X.Min)/float64(max(columns/7, 1)), 1, 2, 5), 1)
	free := 0
	if c.XName != "" {
		free = g.Text(0, g.H-1, c.LabelInk.In(c.XName+":"))
	}
	for _, v := range c.X.ticks(step) {
		x, label := left+c.columnOf(v, columns), c.X.label(v, step)
		if g.H > 1 {
			g.Put(x, 0, '┬', style)
		}
		if start := min(x-(len(label)-1)/2, g.W-len(label)); start >= free {
			free = g.Text(start, g.H-1, c.LabelInk.In(label)) + 1
		}
	}
}

// drawBand shades the rows whose middle lies in the band.
func (c Chart) drawBand(area Grid) {
	for y := 0; c.Band != nil && y < area.H; y++ {
		if middle := float64(4*y) + 1.5; middle+0.1 >= dotY(c.Y, c.Band.High, area.H) && middle-0.1 <= dotY(c.Y, c.Band.Low, area.H) {
			for x := range area.W {
				area.Put(x, y, 0, ink.Style{Paper: c.Band.Paper})
			}
		}
	}
}

func (c Chart) drawCurve(area Grid, curve Curve) {
	axis, dots := c.Y, area.Dots()
	if curve.OnRight {
		axis = *c.Right
	}
	lastX, lastY := math.NaN(), math.NaN()
	for i := 0; i < len(curve.X); {
		x, first := math.Round(c.dotX(curve.X[i], area.W)), i
		for i++; i < len(curve.X) && math.Round(c.dotX(curve.X[i], area.W)) == x; {
			i++
		}
		y := dotY(axis, curve.Shape.summarise(curve.Y[first:i]), area.H)
		if curve.Shape != Line && curve.Shape != Steps || first == 0 {
			dots.Point(x, y)
		}
		switch curve.Shape {
		case Line:
			dots.Line(lastX, lastY, x, y, 1)
		case Steps:
			dots.Line(lastX, lastY, x, lastY, 1)
			if math.Round(y) != math.Round(lastY) {
				dots.Line(x, lastY, x, y, 1)
			}
		case Dotted, Lowest, Highest:
		}
		lastX, lastY = x, y
	}
	dots.Draw(ink.Style{Ink: curve.Ink})
}

func (s Shape) summarise(values []float64) (summary float64) {
	switch s {
	case Steps:
		return values[len(values)-1]
	case Lowest:
		return slices.Min(values)
	case Highest:
		return slices.Max(values)
	default:
		for _, v := range values {
			summary += v
		}
		return summary / float64(len(values))
	}
}

// tagCurves writes each tag on its curve, at a place of its own so that curves that coincide can still be told apart.
func (c Chart) tagCurves(area Grid) {
	for i, curve := range c.Curves {
		if curve.Tag != "" && len(curve.X) > 0 {
			at := (len(curve.X) - 1) * (2*len(c.Curves) + i) / (3*len(c.Curves) - 1)
			area.Text(c.columnOf(curve.X[at], area.W), rowOf(c.Y, curve.Y[at], area.H), curve.Ink.In(curve.Tag).Bold())
		}
	}
}
