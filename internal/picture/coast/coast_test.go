package coast

import (
	"testing"

	"github.com/antscope/antscope/internal/picture"
)

// onLand reports whether a place is on land in a view that is so many degrees wide, by counting the coasts to its east.
func onLand(longitude, latitude, width float64) (land bool) {
	view := picture.Bounds{MinX: longitude - width/2, MaxX: longitude + width/2, MinY: latitude - width/4, MaxY: latitude + width/4}
	for _, ring := range Ground(360).Within(view, width/1000) {
		for i, a := range ring {
			if b := ring[(i+1)%len(ring)]; (a.Y > latitude) != (b.Y > latitude) && longitude < a.X+(b.X-a.X)*(latitude-a.Y)/(b.Y-a.Y) {
				land = !land
			}
		}
	}
	return land
}

func TestKnownPlacesAreOnLandOrAtSeaAtAnyZoomAndTurn(t *testing.T) {
	for name, c := range map[string]struct {
		longitude, latitude float64
		land                bool
	}{
		"Madrid": {-3.7, 40.4, true}, "Ulaanbaatar": {106.9, 47.9, true}, "Alice Springs": {133.9, -23.7, true}, "Brasília": {-47.9, -15.8, true},
		"Chukotka, west of the date line": {179, 67, true}, "Chukotka, east of it": {-177, 67, true}, "Viti Levu": {178, -17.8, true}, "Vostok": {106.8, -78.5, true},
		"the Caspian": {51, 42, false}, "the Bering Sea": {179.9, 57, false}, "the North Sea": {3, 56, false}, "the Atlantic at Fiji's latitude": {-20, -16.6, false},
	} {
		for _, turn := range []float64{-360, 0, 360} {
			for _, width := range []float64{0.1, 8, 200} {
				if onLand(c.longitude+turn, c.latitude, width) != c.land {
					t.Errorf("%s, turned by %v in a view of %v°: land should be %v", name, turn, width, c.land)
				}
			}
		}
	}
	if len(data) > 300_000 {
		t.Errorf("the outlines take %d bytes", len(data))
	}
}
