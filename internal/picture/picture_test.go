package picture

import (
	"fmt"
	"image"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/antscope/antscope/internal/base/repro"
)

func device(fine bool) Device { return Device{Fine: fine, Aspect: 2, Width: utf8.RuneCountInString} }

func TestATickIsInTheMiddleOfTheRowThatHasItsLabel(t *testing.T) {
	random := repro.NewStream(1)
	for i := range 500 {
		low := 1000 * random.Float()
		axis := Axis{Min: low, Max: low + math.Pow(10, 5*random.Float()-2), Capped: random.Below(2) == 0}
		d := Picture{Axes: &Axes{X: Axis{Max: 10}, Y: axis}}.Fit(image.Pt(40, 4+random.Below(30)), device(i%2 == 0))
		labelled := 0
		for _, text := range d.Texts {
			if value, err := strconv.ParseFloat(text.Span.Text, 64); err == nil && text.Align == Right {
				labelled++
				if math.Abs(d.Place(Point{0, value}).Y-float64(text.Box.Min.Y)-0.5) > 1e-3 {
					t.Fatalf("%+v: %v is at %v, and its label on row %d", axis, value, d.Place(Point{0, value}), text.Box.Min.Y)
				}
			}
		}
		if labelled < 2 || !d.Cell(Point{0, axis.Min}).In(d.Plot) || !d.Cell(Point{10, axis.Max}).In(d.Plot) {
			t.Fatalf("%+v at %v has %d labels, or does not fit", axis, d.Size, labelled)
		}
	}
}

func TestMapsKeepTrueProportionsWithYUp(t *testing.T) {
	for _, aspect := range []float64{1.7, 2, 2.3} {
		p := Viewport{}.Project(Bounds{0, 10, 0, 10}, image.Pt(100, 11), aspect)
		low := p.Place(Point{0, 0})
		high := p.Place(Point{10, 10})
		if math.Abs((high.X-low.X)-aspect*(low.Y-high.Y)) > 1e-9 || low.Y-high.Y < 9.5 || p.At(high).Distance(Point{10, 10}) > 1e-9 {
			t.Errorf("at an aspect of %v a square runs from %v to %v", aspect, low, high)
		}
	}
}

func TestLinesAreClippedAndBadNumbersLeftOut(t *testing.T) {
	b := Bounds{0, 4, 0, 2}
	if from, to, ok := b.Clip(Point{-1e9, 1}, Point{1e9, 1}); !ok || from.Distance(Point{0, 1}) > 1e-6 || to.Distance(Point{4, 1}) > 1e-6 {
		t.Errorf("got %v to %v", from, to)
	}
	for _, line := range [][2]Point{{{0, math.NaN()}, {1, 1}}, {{0, 1}, {math.Inf(1), 1}}, {{0, 9}, {5, 9}}, {{3, 4}, {7, 0}}} {
		if _, _, ok := b.Clip(line[0], line[1]); ok {
			t.Errorf("%v is kept", line)
		}
	}
}

func TestHullKeepsOnlyTheCorners(t *testing.T) {
	got := Hull([]Point{{1, 1}, {0, 2}, {2, 2}, {1, 0}, {0, 0}, {2, 0}, {0, 0}})
	if want := []Point{{0, 0}, {2, 0}, {2, 2}, {0, 2}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestNamesCoverNothingAndAreNearestToTheirOwnPoints(t *testing.T) {
	random := repro.NewStream(2)
	written := 0
	for round := range 200 {
		points := make([]Point, 2+random.Below(120))
		for i := range points {
			points[i] = Point{random.Float(), random.Float()}
		}
		names := Names{At: points, Most: len(points), Name: func(i int) string { return fmt.Sprint(i, strings.Repeat("x", i%9)) }}
		p := Picture{Bounds: BoundsOf(points...), Viewport: Viewport{Zoom: float64(round % 3)}, Marks: []Mark{names}}
		d := p.Fit(image.Pt(20+random.Below(120), 5+random.Below(40)), device(round%2 == 0))
		for i, text := range d.Texts {
			own, _ := strconv.Atoi(strings.TrimRight(text.Span.Text, "x"))
			away := func(point Point) float64 { // From the nearest of the label's cells.
				at := d.Place(point)
				if round%2 == 1 {
					at = Point{math.Floor(at.X) + 0.5, math.Floor(at.Y) + 0.5}
				}
				box := text.Box
				return math.Hypot(max(float64(box.Min.X)-at.X, at.X-float64(box.Max.X), 0), 2*max(float64(box.Min.Y)-at.Y, at.Y-float64(box.Max.Y), 0))
			}
			for other, point := range points {
				if d.Cell(point).In(text.Box) || other != own && d.Cell(point).In(d.Plot) && away(point) <= away(points[own]) {
					t.Fatalf("round %d: %q covers point %d, or is as near to it", round, text.Span.Text, other)
				}
			}
			if slices.ContainsFunc(d.Texts[:i], func(earlier Text) bool { return earlier.Box.Overlaps(text.Box) }) {
				t.Fatalf("round %d: %q covers another name", round, text.Span.Text)
			}
		}
		written += len(d.Texts)
	}
	if written < 2000 {
		t.Errorf("only %d names were written", written)
	}
}
