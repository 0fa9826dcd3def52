package study

import (
	"fmt"
	"image"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/page"
)

// A rankDiagram is Demšar's critical-difference diagram: an axis of mean ranks, a line from each
// configuration's rank to its label, and a bar across each set of them that Nemenyi's test cannot tell apart.
type rankDiagram struct {
	*Overall
	title  string
	ranks  []float64 // In rising order.
	labels []string
	note   string
}

func (p plotter) criticalDifference() Figure {
	const mostLabels = 24
	d := rankDiagram{Overall: p.Overall, title: fmt.Sprintf("All %d instances: mean ranks", p.Overall.Instances)}
	for _, row := range p.Overall.bestFirst() {
		if slices.Contains(p.labels, row.Label) && (len(d.ranks) < mostLabels || p.Labels != nil) {
			d.ranks = append(d.ranks, row.MeanRank)
			d.labels = append(d.labels, fmt.Sprintf("%s (%.2f)", p.names.label(row.Label), row.MeanRank))
		}
	}
	if len(d.ranks) < len(d.Rows) {
		d.note = fmt.Sprintf("%d of the %d that were ranked", len(d.ranks), len(d.Rows))
	}
	rows := func(columns int) int { return d.layOut(columns, page.Device).rows }
	return Figure{Name: "overall-ranks", Title: d.title, Describe: d.picture, Rows: rows}
}

// bars returns the first and the last of each longest run of ranks that cannot be told apart.
func (d rankDiagram) bars() (bars [][2]int) {
	covered := 0
	for first := range d.ranks {
		last := first
		for last+1 < len(d.ranks) && (d.P >= stats.Significance || d.ranks[last+1]-d.ranks[first] <= d.CriticalDifference) {
			last++
		}
		if last > first && last > covered {
			bars = append(bars, [2]int{first, last})
			covered = last
		}
	}
	return bars
}

// A rankLayout says where the parts of a diagram go. Rows count from the top.
type rankLayout struct {
	left, right float64    // The ends of the axis.
	onLeft      int        // How many labels stand on the left. The others stand on the right.
	lines       [][]string // Of each label.
	firstRow    []int      // Of each label.
	rows        int
}

// The rows above the labels.
const (
	criticalRow = 0
	axisRow     = 3
	barSpacing  = 0.5
)

// layOut puts the better half on the left and the rest on the right or, if the labels are too long for that,
// all on the left.
func (d rankDiagram) layOut(columns int, device picture.Device) rankLayout {
	const shortestAxis = 18
	widest := slices.Max(append(mapped(d.labels, device.Width), 0))
	l := rankLayout{onLeft: (len(d.labels) + 1) / 2, right: float64(columns - widest - 2)}
	if columns-2*(widest+2) < shortestAxis {
		widest = min(widest, columns/2)
		l.onLeft = len(d.labels)
		l.right = float64(columns - 2)
	}
	l.left = float64(widest + 2)
	top := axisRow + 1 + int(math.Ceil(barSpacing*float64(len(d.bars()))))
	l.rows = top
	for i, label := range d.labels {
		lines := wrapped(label, widest, device)
		l.lines = append(l.lines, lines)
		if i < l.onLeft {
			l.firstRow = append(l.firstRow, l.rows)
			l.rows += len(lines)
		} else {
			l.firstRow = append(l.firstRow, top+len(d.labels)-1-i)
		}
	}
	return l
}

// A rankCanvas draws a diagram at one size.
type rankCanvas struct {
	rankDiagram
	rankLayout
	x ruler
	y func(row float64) float64
}

func (d rankDiagram) picture(size image.Point, device picture.Device) picture.Picture {
	c := rankCanvas{rankDiagram: d, rankLayout: d.layOut(size.X, device)}
	stretch := min(max(size.Y/c.rows, 1), 3) // A slide has room to spare.
	c.x = ruler{low: 1, high: float64(len(d.Rows)), from: c.left, to: c.right}
	c.y = func(row float64) float64 { return float64(size.Y) - float64(stretch)*row - 0.5 }
	p := inCells(size, d.title)
	p.Marks = slices.Concat(c.axisMarks(), c.criticalMarks(), c.labelMarks(), c.barMarks())
	p.Key(ink.Best, "━", "cannot be told apart at 5%")
	p.Add(ink.Dim, fmt.Sprintf("mean rank on %d instances; Friedman's %s", d.Instances, PEquals(d.P)))
	if d.note != "" {
		p.Add(ink.Dim, d.note)
	}
	return p
}

func thinLines(paths ...[]picture.Point) picture.Mark {
	return picture.Lines{Pen: picture.Pen{Ink: ink.Plain, Width: 1.3}, Paths: paths}
}

func (c rankCanvas) axisMarks() []picture.Mark {
	const leastApart = 3
	y := c.y(axisRow)
	marks := []picture.Mark{thinLines(line(c.left, y, c.right, y))}
	step := format.RoundUp(max(leastApart*(c.x.high-1)/(c.right-c.left), 1), 1, 2, 5)
	for rank := 1.0; rank <= c.x.high; rank++ {
		if math.Mod(rank, step) == 0 || rank == 1 && step > 2 {
			x := c.x.place(rank)
			marks = append(marks, thinLines(line(x, y, x, y+0.3)), centred(x, y+1, ink.Dim.In(fmt.Sprint(rank))))
		}
	}
	return marks
}

// criticalMarks shows how long the critical difference is. If it is longer than the axis, its right end is open.
func (c rankCanvas) criticalMarks() []picture.Mark {
	y := c.y(criticalRow) - 0.8
	end := c.x.place(1 + c.CriticalDifference)
	paths := [][]picture.Point{line(c.left, y, min(end, c.right), y), line(c.left, y-0.2, c.left, y+0.2)}
	if end <= c.right {
		paths = append(paths, line(end, y-0.2, end, y+0.2))
	}
	text := ink.Plain.In(fmt.Sprintf("CD = %.2f", c.CriticalDifference))
	return []picture.Mark{thinLines(paths...), centred((c.left+min(end, c.right))/2, c.y(criticalRow), text)}
}

func (c rankCanvas) labelMarks() (marks []picture.Mark) {
	for i, rank := range c.ranks {
		x := c.x.place(rank)
		y := c.y(float64(c.firstRow[i]))
		label := picture.Label{At: picture.Point{X: c.left - 2.5}, Align: picture.Right}
		edge := c.left - 1.5
		if i >= c.onLeft {
			label = picture.Label{At: picture.Point{X: c.right + 2.5}}
			edge = c.right + 1.5
		}
		marks = append(marks, thinLines(line(x, c.y(axisRow), x, y), line(x, y, edge, y)))
		for below, text := range c.lines[i] {
			label.At.Y = y - float64(below)
			label.Span = ink.Plain.In(text)
			marks = append(marks, label)
		}
	}
	return marks
}

func (c rankCanvas) barMarks() []picture.Mark {
	const overhang = 0.4
	lines := picture.Lines{Pen: picture.Pen{Ink: ink.Best, Width: 5}}
	for i, bar := range c.bars() {
		y := c.y(axisRow + barSpacing*float64(i+1))
		from := c.x.place(c.ranks[bar[0]]) - overhang
		to := c.x.place(c.ranks[bar[1]]) + overhang
		lines.Paths = append(lines.Paths, line(from, y, to, y))
	}
	return []picture.Mark{lines}
}
