package instances

import (
	"encoding/json"
	"math"
	"slices"
	"testing"
)

func TestEditsLandWhereAskedAndCanBeUndone(t *testing.T) {
	geo := loadText(t, "EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 10.30 -20.15\n2 40.45 5.20\n3 25 3")
	for _, in := range []*Instance{mustLoad(t, "grid:9"), mustLoad(t, "europe"), geo} {
		l := in.Layout()
		x, y := (l.X[0]+l.X[1])/2, (l.Y[0]+l.Y[1])/2
		for e, size := range map[Edit]int{in.Adding(l, x, y): in.size + 1, in.Moving(2, l, x, y): in.size, {Action: RemoveCity, City: 1}: in.size - 1} {
			edited, renumbered, err := in.Edited(e)
			if err != nil || edited.size != size || edited.hasOptimum {
				t.Fatalf("%s, %+v: %v", in.name, e, err)
			}
			if after := edited.Layout(); e.Action != RemoveCity && math.Hypot(after.X[e.City]-x, after.Y[e.City]-y) > 1e-9 {
				t.Errorf("%s, %+v: drawn at %v, %v and not at %v, %v", in.name, e, after.X[e.City], after.Y[e.City], x, y)
			}
			for old, city := range renumbered {
				if (city < 0) != (e.Action == RemoveCity && old == 1) || city >= 0 && edited.ID(city) != in.ID(old) {
					t.Errorf("%s, %+v: city %d became %d", in.name, e, old, city)
				}
			}
			if undone, _, err := edited.Edited(in.Undoing(e)); err != nil || undone.Digest() != in.Digest() || !slices.Equal(undone.names, in.names) {
				t.Errorf("%s, %+v: not undone: %v", in.name, e, err)
			}
		}
	}
}

func TestStoredAndWrittenInstancesReadBackTheSame(t *testing.T) {
	for _, in := range []*Instance{mustLoad(t, "europe"), mustLoad(t, "circle:7"), loadText(t, matrixFile("2", "FULL_MATRIX", "0 0.1 2 0"))} {
		var back Instance
		data, err := json.Marshal(in)
		if err == nil {
			err = json.Unmarshal(data, &back)
		}
		if err != nil || back.Digest() != in.Digest() || back.optimum != in.optimum || back.symmetric != in.symmetric || !slices.Equal(back.names, in.names) {
			t.Errorf("%s changed in JSON: %v", in.name, err)
		}
		if written := loadText(t, in.TSPLIB()); written.Digest() != in.Digest() || len(written.notes) > 0 {
			t.Errorf("%s changed in TSPLIB: %v", in.name, written.notes)
		}
	}
}
