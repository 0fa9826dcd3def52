package hintline

import (
	"image"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
)

var hints = []keymap.Hint{
	keymap.Hinted("space", "pause", 1),
	keymap.Hinted("+ -", "speed", 2),
	keymap.Hinted("↑↓", "tune", 2),
	keymap.Hinted("?", "help", 0),
}

func TestTheLeastImportantHintsGoFirst(t *testing.T) {
	for size, want := range map[image.Point]string{
		{40, 1}: " space pause  + - speed  ↑↓ tune  ? help",
		{39, 1}: " space pause  + - speed  ? help",
		{20, 1}: " space pause  ? help",
		{19, 1}: " ? help",
		{24, 2}: " space pause  + - speed\n ↑↓ tune  ? help",
	} {
		g := cells.NewGrid(size.X, size.Y, cells.Abilities{})
		Draw(g, hints)
		if got := g.Render(func(ink.Style) string { return "" }); got != want {
			t.Errorf("at %v: %q", size, got)
		}
	}
}

func TestAClickPressesTheKeyThatItIsOn(t *testing.T) {
	g := cells.NewGrid(40, 1, cells.Abilities{})
	var got []string
	for x := range g.W {
		if name, found := KeyAt(g, hints, image.Pt(x, 0)); found {
			got = append(got, name)
		}
	}
	want := strings.Repeat(" |", len("space pause")) + "+|-|up|down" + strings.Repeat("|?", len("? help"))
	if strings.Join(got, "|") != want {
		t.Errorf("%q", got)
	}
}
