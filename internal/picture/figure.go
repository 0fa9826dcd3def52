// Package picture describes a chart once, for the terminal and for a file, and writes it as SVG or PNG.
package picture

import (
	"bytes"
	"image"
	"image/color"
	imagedraw "image/draw"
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

	"github.com/antscope/antscope/internal/base/format"
)

// Figure is some curves over shared axes.
type Figure struct {
	Name           string // A file's name, without its extension.
	Title          string
	XLabel, YLabel string
	Series         []Series
	Level          *float64  // The optimum, or nil.
	Ceiling        float64   // If not 0, values above this run off the top.
	Headroom       bool      // Whether the axis goes up to the ceiling even if no value does.
	Marks          []float64 // Where to draw vertical lines.
	Grey           bool      // Whether the curves go without colour, which then means something else beside them.
	Frame          *Figure   // If not nil, the figure whose bounds to use.
}

// Series is one curve.
type Series struct {
	Label string
	X, Y  []float64
}

// Bounds returns the range to show.
func (f Figure) Bounds() (maxX, minY, maxY float64) {
	if f.Frame != nil {
		return f.Frame.Bounds()
	}
	minY, maxY = math.Inf(1), math.Inf(-1)
	for _, s := range f.Series {
		if len(s.X) > 0 {
			maxX, minY, maxY = max(maxX, slices.Max(s.X)), min(minY, slices.Min(s.Y)), max(maxY, slices.Max(s.Y))
		}
	}
	if f.Level != nil {
		minY = min(minY, *f.Level)
	}
	if f.Ceiling > minY && (f.Ceiling < maxY || f.Headroom) {
		maxY = f.Ceiling
	}
	return maxX, minY, maxY
}

// Palette starts with the Okabe–Ito colours, which people with any common colour blindness can tell apart.
var Palette = []color.RGBA{
	{0, 114, 178, 255}, {230, 159, 0, 255}, {0, 158, 115, 255}, {204, 121, 167, 255},
	{213, 94, 0, 255}, {86, 180, 233, 255}, {90, 90, 90, 255}, {120, 70, 190, 255}, {150, 140, 0, 255}, {140, 30, 50, 255},
}

func sans(size font.Length) font.Font {
	return font.Font{Typeface: "Liberation", Variant: "Sans", Size: size}
}

// Type returns a style for text that is placed by its top left corner.
func Type(size font.Length, ink color.Color) draw.TextStyle {
	return draw.TextStyle{Color: ink, Font: sans(size), YAlign: draw.YTop, Handler: plot.DefaultTextHandler}
}

// newPlot returns an empty plot in type large enough for a slide.
func newPlot(title string) *plot.Plot {
	p := plot.New()
	p.Title.Text, p.Title.Padding = title, 8
	p.Title.TextStyle.Font, p.Legend.TextStyle.Font = sans(17), sans(13)
	for _, axis := range []*plot.Axis{&p.X, &p.Y} {
		axis.Label.TextStyle.Font, axis.Tick.Label.Font, axis.Tick.Marker = sans(14), sans(12), roundTicks{}
	}
	p.Legend.Top, p.Legend.Padding = true, 3
	return p
}

// roundTicks puts ticks at 1, 2 or 5 times a power of ten, and writes them in full.
type roundTicks struct{}

func (roundTicks) Ticks(low, high float64) (ticks []plot.Tick) {
	step := format.RoundUp((high-low)/6, 1, 2, 5)
	for i := math.Ceil(low / step); i*step <= high && len(ticks) < 20; i++ {
		ticks = append(ticks, plot.Tick{Value: i * step, Label: format.Digits(i*step, 10)})
	}
	return ticks
}

// Plot draws the figure.
func (f Figure) Plot() (*plot.Plot, error) {
	p := newPlot(f.Title)
	p.X.Label.Text, p.Y.Label.Text = f.XLabel, f.YLabel
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = color.Gray{235}, color.Gray{235}
	p.Add(grid)
	maxX, minY, maxY := f.Bounds()
	var lines []plot.Plotter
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
		if f.Grey {
			line.Color = color.Gray{uint8(min(95*i, 200))}
		}
		if i == len(f.Series) {
			line.LineStyle = draw.LineStyle{Color: color.Black, Width: 1, Dashes: plotutil.Dashes(1)}
		}
		if lines = append(lines, line); s.Label != "" {
			p.Legend.Add(s.Label, line)
		}
	}
	for _, x := range f.Marks {
		p.Add(&plotter.Line{XYs: plotter.XYs{{X: x, Y: minY}, {X: x, Y: maxY}}, LineStyle: draw.LineStyle{Color: color.Gray{120}, Width: 1, Dashes: plotutil.Dashes(2)}})
	}
	slices.Reverse(lines) // The first curve is on top.
	p.Add(lines...)
	margin := (maxY - minY) / 30
	if margin <= 1e-9*maxY { // A flat curve.
		margin = max(maxY/20, 1e-9)
	}
	p.X.Min, p.X.Max, p.Y.Min, p.Y.Max = 0, 1.02*maxX, minY-margin, maxY+margin
	return p, nil
}

// The size of a picture, in points.
const width, height = 960, 540

func fill(canvas vg.CanvasSizer, paint func(draw.Canvas)) {
	page := draw.New(canvas)
	page.SetColor(color.White)
	page.Fill(page.Path())
	paint(draw.Crop(page, 14, -20, 12, -12))
}

// Encode returns a picture of 16:9 in a format, "svg" or "png". paint draws it.
func Encode(format string, paint func(draw.Canvas)) ([]byte, error) {
	var canvas vg.CanvasWriterTo = vgsvg.New(width, height)
	if format == "png" {
		canvas = vgimg.PngCanvas{Canvas: vgimg.NewWith(vgimg.UseWH(width, height), vgimg.UseDPI(144))}
	}
	fill(canvas, paint)
	var data bytes.Buffer
	_, err := canvas.WriteTo(&data)
	if format == "svg" { // Arial has the same widths, and is on more machines.
		return bytes.ReplaceAll(data.Bytes(), []byte("font-family:Liberation Sans"), []byte("font-family:Liberation Sans,Arial,sans-serif")), err
	}
	return data.Bytes(), err
}

// Raster returns the same picture as 960×540 pixels.
func Raster(paint func(draw.Canvas)) *image.RGBA {
	canvas, pixels := vgimg.NewWith(vgimg.UseWH(width, height), vgimg.UseDPI(72)), image.NewRGBA(image.Rect(0, 0, width, height))
	fill(canvas, paint)
	imagedraw.Draw(pixels, pixels.Rect, canvas.Image(), image.Point{}, imagedraw.Src)
	return pixels
}

// SVG returns the figure as an SVG file.
func (f Figure) SVG() ([]byte, error) {
	p, err := f.Plot()
	if err != nil {
		return nil, err
	}
	// The legend stands beside the curves, where it hides none.
	legend, room := p.Legend, vg.Length(0)
	legend.Left, p.Legend = true, plot.NewLegend()
	for _, s := range f.Series {
		room = min(max(room, 1.15*legend.TextStyle.Width(s.Label)+50, 110), width/2)
	}
	return Encode("svg", func(c draw.Canvas) {
		p.Draw(draw.Crop(c, 0, -room, 0, 0))
		legend.Draw(draw.Crop(c, c.Size().X-room+14, 0, 0, -30))
	})
}
