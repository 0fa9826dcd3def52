package layout

import (
	"image"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
)

func TestAStackFillsItsBoxAndLeavesOutOnlyWhatItMust(t *testing.T) {
	random := repro.NewStream(1)
	for range 2000 {
		box := image.Rect(3, 5, 43, 6+random.Below(60))
		rows := make([]Row, 1+random.Below(5))
		for i := range rows {
			rows[i] = Row{new(image.Rectangle), 1 + random.Below(12), random.Below(20), i, random.Below(3) == 0}
		}
		Stack(box, rows...)
		top := box.Min.Y
		needed := 0
		someoneWants := false
		someoneHasExtra := false
		for i, row := range rows {
			needed += row.Least
			if kept := !row.Box.Empty(); kept != (needed <= box.Dy() || i == 0) {
				t.Fatalf("in %d lines, row %d of %+v is at %v", box.Dy(), i, rows, row.Box)
			} else if !kept {
				continue
			}
			height := row.Box.Dy()
			if row.Box.Min != image.Pt(3, top) || row.Box.Dx() != 40 || height < min(row.Least, box.Dy()) {
				t.Fatalf("in %d lines, row %d of %+v is at %v", box.Dy(), i, rows, row.Box)
			}
			top = row.Box.Max.Y
			someoneWants = someoneWants || height < row.Wanted
			someoneHasExtra = someoneHasExtra || height > max(row.Least, row.Wanted)
		}
		if top != box.Max.Y || someoneWants && someoneHasExtra {
			t.Fatalf("%+v share %d lines badly", rows, box.Dy())
		}
	}
}

func TestARowOfAHigherRankIsLeftOutWhereverItStands(t *testing.T) {
	var first, absent, last image.Rectangle
	absent = image.Rect(0, 0, 1, 1)
	Stack(image.Rect(0, 0, 10, 8), Row{Box: &first, Least: 5, Rank: 1}, Row{Box: &absent}, Row{Box: &last, Least: 5})
	if !first.Empty() || !absent.Empty() || last != image.Rect(0, 0, 10, 8) {
		t.Error(first, absent, last)
	}
}

func TestTilesCoverTheirBox(t *testing.T) {
	box := image.Rect(2, 1, 43, 18)
	for _, columns := range []int{1, 2, 4} {
		area := 0
		var union image.Rectangle
		for _, tile := range Grid(box, 4, columns) {
			area += tile.Dx() * tile.Dy()
			union = union.Union(tile)
		}
		if union != box || area != 41*17 {
			t.Errorf("%d columns cover %d cells of %v", columns, area, union)
		}
	}
}
