// Package figure describes a chart once, for the terminal and for a file, and writes it as SVG or PNG.
package figure

import (
	"bytes"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/plotutil"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgsvg"

	"github.com/antscope/antscope/internal/format"
)

// Figure is some curves over shared axes.
type Figure struct {
	Name           string // A file's name, without its extension.
	Title          string
	XLabel, YLabel string
	Series         []Series
	Level          *float64 // The optimum, or nil.
	Ceiling        float64  // If not 0, values above this run off the top.
}

// Series is one curve.
type Series struct {
	Label string
	X, Y  []float64
}

// Bounds returns the range to show.
func (f Figure) Bounds() (maxX, minY, maxY float64) {
	minY, maxY = math.Inf(1), math.Inf(-1)
	for _, s := range f.Series {
		if len(s.X) > 0 {
			maxX, minY, maxY = max(maxX, slices.Max(s.X)), min(minY, slices.Min(s.Y)), max(maxY, slices.Max(s.Y))
		}
	}
	if f.Level != nil {
		minY = min(minY, *f.Level)
	}
	if f.Ceiling > minY {
		maxY = min(maxY, f.Ceiling)
	}
	return maxX, minY, maxY
}

// Palette is the Okabe–Ito colours, which people with any common colour blindness can tell apart.
var Palette = []color.RGBA{
	{0, 114, 178, 255}, {230, 159, 0, 255}, {0, 158, 115, 255}, {204, 121, 167, 255},
	{213, 94, 0, 255}, {86, 180, 233, 255}, {90, 90, 90, 255},
}

// NewPlot returns an empty plot in type large enough for a slide.
func NewPlot(title string) *plot.Plot {
	p := plot.New()
	p.Title.Text, p.Title.Padding = title, 8
	sans := func(size font.Length) font.Font {
		return font.Font{Typeface: "Liberation", Variant: "Sans", Size: size}
	}
	p.Title.TextStyle.Font, p.Legend.TextStyle.Font = sans(17), sans(13)
	for _, axis := range []*plot.Axis{&p.X, &p.Y} {
		axis.Label.TextStyle.Font, axis.Tick.Label.Font, axis.Tick.Marker = sans(14), sans(12), roundTicks{}
	}
	p.Legend.Top = true
	return p
}

// roundTicks puts ticks at 1, 2 or 5 times a power of ten, and writes them in full.
type roundTicks struct{}

func (roundTicks) Ticks(low, high float64) (ticks []plot.Tick) {
	step := format.RoundUp((high-low)/8, 1, 2, 5)
	for i := math.Ceil(low / step); i*step <= high && len(ticks) < 20; i++ {
		ticks = append(ticks, plot.Tick{Value: i * step, Label: format.Digits(i*step, 10)})
	}
	return ticks
}

// Plot draws the figure.
func (f Figure) Plot() (*plot.Plot, error) {
	p := NewPlot(f.Title)
	p.X.Label.Text, p.Y.Label.Text = f.XLabel, f.YLabel
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = color.Gray{235}, color.Gray{235}
	p.Add(grid)
	maxX, minY, maxY := f.Bounds()
	series := f.Series
	if f.Level != nil {
		series = append(slices.Clone(series), Series{"optimum", []float64{0, maxX}, []float64{*f.Level, *f.Level}})
	}
	for i, s := range series {
		points := make(plotter.XYs, len(s.X))
		for j := range points {
			points[j] = plotter.XY{X: s.X[j], Y: s.Y[j]}
		}
		line, err := plotter.NewLine(points)
		if err != nil {
			return nil, err
		}
		line.LineStyle = draw.LineStyle{Color: Palette[i%len(Palette)], Width: 1.8, Dashes: plotutil.Dashes(i / len(Palette))}
		if i == len(f.Series) {
			line.LineStyle = draw.LineStyle{Color: color.Black, Width: 1, Dashes: plotutil.Dashes(1)}
		}
		p.Add(line)
		p.Legend.Add(s.Label, line)
	}
	if margin := (maxY - minY) / 30; margin > 1e-9*maxY {
		p.X.Min, p.X.Max, p.Y.Min, p.Y.Max = 0, 1.02*maxX, minY-margin, maxY+margin
	}
	return p, nil
}

// Encode returns a picture of 16:9 in a format, "svg" or "png". paint draws it.
func Encode(format string, paint func(draw.Canvas)) ([]byte, error) {
	const width, height = 960, 540
	var canvas vg.CanvasWriterTo = vgsvg.New(width, height)
	if format == "png" {
		canvas = vgimg.PngCanvas{Canvas: vgimg.NewWith(vgimg.UseWH(width, height), vgimg.UseDPI(144))}
	}
	page := draw.New(canvas)
	page.SetColor(color.White)
	page.Fill(page.Rectangle.Path())
	paint(draw.Crop(page, 14, -20, 12, -12))
	var data bytes.Buffer
	_, err := canvas.WriteTo(&data)
	return data.Bytes(), err
}

// SVG returns the figure as an SVG file.
func (f Figure) SVG() ([]byte, error) {
	p, err := f.Plot()
	if err != nil {
		return nil, err
	}
	return Encode("svg", p.Draw)
}
