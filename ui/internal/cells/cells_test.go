package cells

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/picture/ink"
)

func plain(g Grid) []string {
	return strings.Split(g.Render(func(ink.Style) string { return "" }), "\n")
}

func TestALevelLineIsDrawnOnTheRowThatIsLabelledWithItsValue(t *testing.T) {
	random := repro.NewStream(1)
	for range 500 {
		low := 1000 * random.Float()
		axis, g := Axis{Min: low, Max: low + math.Pow(10, 5*random.Float()-2), Capped: random.Below(2) == 0}, NewGrid(40, 4+random.Below(30), false)
		Chart{X: Axis{Max: 10}, Y: axis}.Draw(g)
		labelled := 0
		for row, line := range plain(g) {
			label, _, isTick := strings.Cut(line, "┤")
			value, err := strconv.ParseFloat(strings.TrimSpace(label), 64)
			if !isTick || err != nil {
				continue
			}
			labelled++
			with := NewGrid(g.W, g.H, false)
			Chart{X: Axis{Max: 10}, Y: axis, Curves: []Curve{{X: []float64{0, 10}, Y: []float64{value, value}}}}.Draw(with)
			if !strings.ContainsAny(plain(with)[row], "⠒⠤") { // The two middle rows of dots.
				t.Fatalf("%v is not on its row:\n%s", value, strings.Join(plain(with), "\n"))
			}
		}
		if fitted := axis.fit(g.H - 1); labelled < 2 || fitted.Min > axis.Min+1e-6 || fitted.Max < axis.Max-1e-6 {
			t.Fatalf("%+v became %+v:\n%s", axis, fitted, strings.Join(plain(g), "\n"))
		}
	}
}

func TestLinesAreClippedAndBadNumbersLeftOut(t *testing.T) {
	g := NewGrid(3, 1, false)
	dots := g.Dots()
	dots.Line(-1e9, 0, 1e9, 0, 1)
	dots.Line(0, math.NaN(), 5, 3, 1)
	dots.Line(0, 3, math.Inf(1), 3, 1)
	dots.Line(0, 9, 5, 9, 1)
	dots.Draw(ink.Style{})
	if got := plain(g)[0]; got != "⠉⠉⠉" {
		t.Errorf("got %q", got)
	}
}

func TestMapsKeepTrueProportionsWithYUp(t *testing.T) {
	p := Viewport{}.Project(Bounds{0, 10, 0, 10}, 100, 11)
	x0, y0 := p.Dot(0, 0)
	x1, y1 := p.Dot(10, 10)
	if math.Abs((x1-x0)-(y0-y1)) > 1e-9 || y0-y1 < 40 {
		t.Errorf("a square runs from %v, %v to %v, %v", x0, y0, x1, y1)
	}
}

func TestHeatBinsByMaximum(t *testing.T) {
	h := Heat{Size: 4, Background: 2, Entries: []Entry{{0, 0, 3}, {1, 1, 9}, {0, 3, 1}, {2, 2, 1}, {2, 3, 1}, {3, 2, 1}, {3, 3, 1}}}
	if got := h.bin(2); !slices.Equal(got, []float64{9, 2, 2, 1}) {
		t.Errorf("got %v", got)
	}
}

func TestWideCharactersKeepTheLayout(t *testing.T) {
	g := NewGrid(6, 3, false)
	g.Text(0, 0, ink.Span{Text: "東京x"})
	g.Text(0, 1, ink.Span{Text: "東京大阪"})
	g.Text(0, 2, ink.Span{Text: "東京x"})
	g.Put(1, 2, '!', ink.Style{})
	if got := plain(g); !slices.Equal(got, []string{"東京x", "東京 …", " !京x"}) {
		t.Errorf("got %q", got)
	}
}

func TestHullKeepsOnlyTheCorners(t *testing.T) {
	got := Hull([][2]float64{{1, 1}, {0, 2}, {2, 2}, {1, 0}, {0, 0}, {2, 0}, {0, 0}})
	if want := [][2]float64{{0, 0}, {2, 0}, {2, 2}, {0, 2}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
