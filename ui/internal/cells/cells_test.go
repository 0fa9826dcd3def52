package cells

import (
	"io"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/NimbleMarkets/ntcharts/canvas"
	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
)

func plain(g Grid) []string {
	return strings.Split(g.Render(func(ink.Style) string { return "" }), "\n")
}

func TestEachPenHasItsOwnCharacters(t *testing.T) {
	across := [][]picture.Point{{{X: -1e9, Y: 0.9}, {X: 1e9, Y: 0.9}}, {{Y: math.NaN()}, {X: 1}}}
	for want, c := range map[string]struct {
		pen picture.Pen
		can Abilities
	}{
		"▀▀▀": {pen: picture.Pen{Solid: true}}, "⠉⠉⠉": {}, "⠉ ⠉": {pen: picture.Pen{Dashed: true}}, "'''": {can: Abilities{ASCII: true}},
	} {
		g := NewGrid(3, 1, c.can)
		g.Draw(picture.Picture{Stretch: true, Bounds: picture.Bounds{MaxX: 1, MaxY: 1}, Marks: []picture.Mark{picture.Lines{Pen: c.pen, Paths: across}}})
		if got := plain(g)[0]; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestABarIsAsLongAsItsShare(t *testing.T) {
	for share, want := range map[float64]string{0: "", 0.5: "██", 0.625: "██▌", 1: "████", 7: "████"} {
		g := NewGrid(4, 1, Abilities{})
		g.Bar(0, 0, 4, share, ink.Plain)
		if plain(g)[0] != want {
			t.Errorf("%v gives %q", share, plain(g)[0])
		}
	}
}

func TestATableCutsOnlyItsFirstColumn(t *testing.T) {
	g := NewGrid(16, 2, Abilities{})
	g.Table([][]ink.Span{{{Text: "a"}, {Text: "1"}, {Text: "22"}}, {{Text: "a very long name"}, {Text: "333"}, {Text: ""}}})
	if got := plain(g); !slices.Equal(got, []string{"a          1  22", "a very…  333    "}) {
		t.Errorf("got %q", got)
	}
}

// BenchmarkLibraries makes a frame of 160×45 from four framed panels of coloured characters.
func BenchmarkLibraries(b *testing.B) {
	const w, h = 78, 20
	theme := NewTheme(termenv.TrueColor, ink.Palette{})
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(termenv.TrueColor)
	fill := func(g Grid) Grid {
		for i := range w * h {
			g.Put(i%w, i/w, '▀', ink.Style{Ink: ink.Series(i / 5)})
		}
		return g
	}
	b.Run("grid", func(b *testing.B) {
		for b.Loop() {
			g := NewGrid(160, 45, Abilities{})
			for i := range 4 {
				fill(g.Part(Box(i%2*(w+2), i/2*(h+2), w+2, h+2)).Frame(ink.Border))
			}
			g.Render(theme.Begin)
		}
	})
	join := func(b *testing.B, panel func() string) {
		border := renderer.NewStyle().Border(lipgloss.RoundedBorder()).BorderForeground(lipgloss.Color("#555b6b"))
		row := func() string {
			return lipgloss.JoinHorizontal(lipgloss.Top, border.Render(panel()), border.Render(panel()))
		}
		for b.Loop() {
			lipgloss.JoinVertical(lipgloss.Left, row(), row())
		}
	}
	b.Run("lipgloss", func(b *testing.B) {
		join(b, func() string { return fill(NewGrid(w, h, Abilities{})).Render(theme.Begin) })
	})
	b.Run("lipgloss and ntcharts", func(b *testing.B) {
		style := renderer.NewStyle().Foreground(lipgloss.Color("#4fd6f7"))
		join(b, func() string {
			c := canvas.New(w, h)
			c.Fill(canvas.NewCellWithStyle('▀', style))
			return c.View()
		})
	})
}

func TestWideCharactersKeepTheLayout(t *testing.T) {
	g := NewGrid(6, 3, Abilities{})
	g.Text(0, 0, ink.Span{Text: "東京x"})
	g.Text(0, 1, ink.Span{Text: "東京大阪"})
	g.Text(0, 2, ink.Span{Text: "東京x"})
	g.Put(1, 2, '!', ink.Style{})
	if got := plain(g); !slices.Equal(got, []string{"東京x", "東京 …", " !京x"}) {
		t.Errorf("got %q", got)
	}
}
