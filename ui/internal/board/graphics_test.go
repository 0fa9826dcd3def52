package board

import (
	"slices"
	"testing"
)

func TestTheGraphicsKeyOffersEveryWayOnceAndReturns(t *testing.T) {
	for _, c := range []struct {
		pixels *Pixels
		want   []string
	}{
		{nil, []string{"braille", "octants", "sextants", "quadrants", "braille"}},
		{&Pixels{Aspect: 2, Optional: true}, []string{"quadrants", "braille", "octants", "sextants", "pixels", "quadrants"}},
		{&Pixels{Aspect: 2}, []string{"pixels", "pixels"}},
	} {
		m, _ := newBoard(t, "europe", "acs")
		var got []string
		for range c.want {
			if c.pixels != nil {
				m.Update(*c.pixels) // As at the start, and after each change of font.
			}
			m.nextGraphics()
			way := m.Abilities().Characters.String()
			if m.Abilities().Pixels {
				way = "pixels"
			}
			got = append(got, way)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("with pixels %+v: got %v, want %v", c.pixels, got, c.want)
		}
	}
}
