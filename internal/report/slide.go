package report

import (
	"fmt"
	"image"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/page"
	"github.com/antscope/antscope/internal/picture/panel"
)

// A View is how a run looked on screen.
type View struct {
	Run     *panel.Run
	Look    panel.Look
	Palette ink.Palette
	Bound   float64     // A length that no tour can beat, or 0.
	Race    *panel.Race // If not nil, a slide shows all of it, and not only the run.
}

// orPlain returns a view of a result: this one, or if it is nil the usual layers on white.
func (v *View) orPlain(r job.Result) View {
	if v != nil {
		return *v
	}
	plain := View{Run: panel.NewRun(panel.NewMap(r.Instance), r.Snapshot), Palette: ink.Palette{Light: true}}
	plain.Look.Notation = r.Notation
	plain.Look.Layers = panel.UsualLayers(r.Instance)
	// They belong to a run that goes on.
	plain.Look.Layers.Ants = false
	plain.Look.Layers.Choices = false
	return plain
}

// slide returns the map beside the curves, or alone.
func slide(v View, mapOnly bool) page.Sheet {
	s := v.Run.Snapshot
	in := s.Instance
	measure := "length"
	if in.Fleet() != nil {
		measure = "longest route"
	}
	sheet := page.Sheet{
		Palette: v.Palette, Heading: fmt.Sprintf("%s: %s %s%s", in.Name(), measure, format.Digits(s.Best, 6), job.Unit(in)),
		Under: fmt.Sprintf("%s%s, iteration %d", s.Algorithm.Name, job.SeedOf(s, ", "), s.Iteration),
	}
	if gap, known := in.Gap(s.Best); known {
		sheet.Heading += " (" + format.Gap(gap) + ")"
	}
	if v.Run.Layout.Estimated {
		sheet.Under += "; positions estimated by multidimensional scaling"
	}
	boxes := []image.Rectangle{page.Body}
	if b := page.Body; !mapOnly {
		split := b.Min.X + b.Dx()*13/20
		middle := (b.Min.Y + b.Max.Y) / 2
		boxes = []image.Rectangle{
			image.Rect(b.Min.X, b.Min.Y, split, b.Max.Y),
			image.Rect(split+3, b.Min.Y, b.Max.X, middle+1),
			image.Rect(split+3, middle+2, b.Max.X, b.Max.Y),
		}
	}
	for i, box := range boxes {
		input := panel.Input{Run: v.Run, Look: v.Look, Size: page.Inside(box), Fine: true, Still: true, Bound: v.Bound}
		if p := panel.For(input, i+1); p != nil {
			sheet.Parts = append(sheet.Parts, page.Part{Box: box, Picture: p.Describe(input)})
		}
		if i == 0 {
			sheet.Parts[0].Moving = panel.Ants(input)
		}
	}
	return sheet
}

// slideAs returns the encoder of a slide in a kind of file.
func slideAs(kind string) func(job.Result, *View) ([]byte, error) {
	return func(r job.Result, v *View) ([]byte, error) {
		if v != nil && v.Race != nil {
			return raceSlide(*v).Encode(kind)
		}
		return slide(v.orPlain(r), r.MapOnly || r.Iteration == 1).Encode(kind)
	}
}
